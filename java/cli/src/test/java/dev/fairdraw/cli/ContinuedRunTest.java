package dev.fairdraw.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import dev.fairdraw.stream.Streams;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigInteger;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The options of {@code sample} that start or end in the middle of a sequence. */
class ContinuedRunTest {
  private static final String SAMPLE = "sample normal(0,1) ";

  @TempDir Path directory;
  private Path state;

  @BeforeEach
  void nameTheState() {
    state = directory.resolve("state");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xoshiro256++", "mt19937", "yarn3", "philox4x32-10"})
  void continuedAndSkippedRunsEqualOneLongRun(String id) {
    String seeded = SAMPLE + "--seed 9 --stream 2 --engine " + id;
    String first = Run.of(seeded + " -n 333 --save-state", state).text();
    String second = Run.of(SAMPLE + "-n 1 --load-state", state, "--save-state", state).text();
    String third = Run.of(SAMPLE + "-n 666 --threads 2 --load-state", state).text();
    assertEquals(Run.of(seeded + " -n 1000").text(), first + second + third);
    assertEquals(third, Run.of(seeded + " -n 666 --skip 334").text());
  }

  @Test
  void streamsAndStatesAreTheLibrarys() throws IOException {
    Run.of(SAMPLE + "-n 0 --seed 9 --stream 3 --skip 2^70 --save-state", state).bytes();
    Engine expected = Streams.of(9).stream(3);
    expected.skipWords(BigInteger.TWO.pow(70));
    assertEquals(expected.saveText(), Engines.restore(state).saveText());
    expected.save(state);
    assertEquals(
        expected.nextGaussian(),
        Double.parseDouble(Run.of(SAMPLE + "-n 1 --load-state", state).text()));
  }

  @Test
  void stateSurvivesAWindowsEditor() throws IOException {
    String text = "\ufeff" + Engines.create(9).saveText() + " \r\n\r\n";
    for (var charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
      Files.writeString(state, text, charset);
      assertEquals(
          Run.of(SAMPLE + "-n 3 --seed 9").text(),
          Run.of(SAMPLE + "-n 3 --load-state", state).text());
    }
  }

  @Test
  void conflictsAreRefusedAndTouchNothing() throws IOException {
    String saved = Engines.create(9).saveText();
    Files.writeString(state, saved);
    Path alias = directory.resolve("./state");
    for (String other : List.of("--seed 1", "--engine mrg3", "--stream 0")) {
      Run.of(SAMPLE + "-n 1 " + other, "--load-state", state).assertRefused("does not go with");
    }
    Run.of(SAMPLE + "-n 1 -o", alias, "--load-state", state).assertRefused("where the values go");
    Run.of(SAMPLE + "-n 1 -o", alias, "--save-state", state).assertRefused("where the values go");
    Run.of(SAMPLE + "-n 1 --save-state -").assertRefused("where the values go");
    Run.of(SAMPLE + "-n 1 --save-state", state, "-o", directory).assertRefused("a directory");
    Run.of(SAMPLE + "-n 1 --save-state", directory).assertRefused("a directory");
    Run.of(SAMPLE + "-n 1 --skip -1").assertRefused("--skip is -1");
    Run.of(SAMPLE + "-n 1 --stream -1").assertRefused("--stream -1");
    assertEquals(saved, Files.readString(state));
    assertEquals(List.of("state"), Run.namesIn(directory));
  }

  @Test
  void missingOrDamagedStateIsNamed() throws IOException {
    Run.of(SAMPLE + "-n 1 --load-state", state).assertRefused("state': no such file");
    Files.writeString(state, Engines.create(9).saveText().substring(0, 41));
    Run.of(SAMPLE + "-n 1 --load-state", state).assertRefused("cannot load the state");
  }

  @Test
  void closedPipeSavesNoStateAndSaysSo() throws IOException {
    Pipe pipe = Pipe.open();
    pipe.source().close();
    StringWriter err = new StringWriter();
    List<String> args = Run.words(SAMPLE + "-n 1e6 --seed 1 --save-state", state);
    try (Pipe.SinkChannel sink = pipe.sink()) {
      assertEquals(2, Main.run(sink, new PrintWriter(err), args.toArray(String[]::new)));
    }
    assertTrue(err.toString().contains("no state is saved"), err.toString());
    assertEquals(List.of(), Run.namesIn(directory));
  }
}
