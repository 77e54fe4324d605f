package dev.fairdraw.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fairdraw.engine.Engines;
import dev.fairdraw.quality.Battery;
import dev.fairdraw.quality.Trial;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatteryCommandsTest {
  @TempDir Path directory;

  @Test
  void bitsAreTheEnginesBytes() throws IOException {
    byte[] expected = new byte[200_003];
    Engines.create("yarn3", 7).fill(expected);
    assertArrayEquals(expected, Run.of("bits --engine yarn3 --seed 7 -n 200003").bytes());
    Path file = directory.resolve("bits");
    Run.of("bits --engine yarn3 --seed 7 --bytes 200003 -o", file).bytes();
    assertArrayEquals(expected, Files.readAllBytes(file));
  }

  @Test
  void theStatusIsTheVerdict() {
    String passed = Run.of("test --seed 1 --only close-pairs-5").text();
    assertTrue(passed.contains("PASS: xoshiro256++ failed 0 of 1 tests"), passed);
    Run failed = Run.of("test --engine minstd --seed 1 --only close-pairs-5,seeds --threads 1");
    String text = new String(failed.out, StandardCharsets.UTF_8);
    assertEquals(1, failed.status);
    assertTrue(text.contains("FAIL: minstd failed 1 of 3 tests"), text);
    assertTrue(text.contains("Skipped substreams: minstd has too short a period"), text);
  }

  @Test
  void jsonCarriesTheLibrarysResult() {
    Trial trial =
        Battery.standard().only("triplets-folded").run(Engines.create(1)).outcomes().get(0).last();
    assertEquals(
        "{'source':'xoshiro256++','size':'default','bits':53,'verdict':'pass','tests':["
            + "{'test':'triplets-folded','parameters':'the worst lags up to 1279',"
            + ("'verdict':'pass','trials':[{'uniforms':262144,'lower':" + trial.lower())
            + (",'upper':" + trial.upper() + "}]}],'skipped':[]}\n"),
        Run.of("test --seed 1 --only triplets-folded --json").text().replace('"', '\''));
  }

  @Test
  void theReportHoldsVerdictsAndPlots() throws IOException {
    Path page = directory.resolve("randu.html");
    assertEquals(1, Run.of("test --engine randu --seed 1 --only leapfrog --report", page).status);
    String html = Files.readString(page);
    assertTrue(html.contains("FAIL: randu failed") && html.contains("leapfrog-birthday"));
    assertTrue(html.contains("&lt;1e-290"));
    assertEquals(3, html.split("data:image/png", -1).length);
  }

  @Test
  void standardInputIsTestedUntilItRunsOut() throws IOException {
    String command = "test --stdin --only close-pairs-5";
    assertTrue(fed(Run.of("bits --seed 1 -n 2^22").bytes(), command).text().contains("PASS"));
    assertEquals(1, fed(new byte[1 << 22], command).status);
    fed(new byte[10], command + " --report", directory.resolve("never.html"))
        .assertRefused("the input ended after 10 bytes");
    assertEquals(List.of(), Run.namesIn(directory));
  }

  @Test
  void badOptionsAreRefused() {
    Run.of("test --stdin --seed 1").assertRefused("--stdin does not go with");
    Run.of("test --only gaps").assertRefused("gaps");
    Run.of("test --threads 0").assertRefused("--threads is 0");
    Run.of("test --report", directory.resolve("no/page.html")).assertRefused("cannot write");
    Run.of("bits -n -1").assertRefused("--bytes is -1");
    Run.of("bits -o", directory.resolve("endless")).assertRefused("--output needs --bytes");
  }

  private static Run fed(byte[] input, String line, Object... more) {
    InputStream before = System.in;
    System.setIn(new ByteArrayInputStream(input));
    try {
      return Run.of(line, more);
    } finally {
      System.setIn(before);
    }
  }
}
