package dev.fairdraw.quality;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.fairdraw.engine.EngineInfo;
import dev.fairdraw.engine.Engines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The default battery on every named engine. Writes the rows of docs/verdicts.md. */
@Tag("long")
class EveryEngineTest {
  @Test
  void recommendedEnginesPassAndTheClassicBadOnesFail() throws IOException {
    Map<String, List<String>> failures = new HashMap<>();
    try (var rows = Files.newBufferedWriter(Path.of("target", "verdicts.md"))) {
      for (String id : ids()) {
        BatteryResult result = Battery.standard().run(Engines.create(id, 1));
        failures.put(id, result.failures());
        rows.write(row(id, result));
        rows.flush();
      }
    }
    for (String id : ids()) {
      if (Engines.describe(id).status() == EngineInfo.Status.RECOMMENDED) {
        assertEquals(List.of(), failures.get(id), id);
      }
    }
    for (String id : List.of("randu", "minstd", "r250", "ran3")) {
      assertNotEquals(List.of(), failures.get(id), id);
    }
    for (String id : List.of("mt19937", "mt19937-64")) {
      assertEquals(List.of("linear-complexity-high", "linear-complexity-low"), failures.get(id));
    }
  }

  /** The manual's table, unlike {@link Engines#ids}, has every parameter set. */
  private static List<String> ids() throws IOException {
    Path manual = Path.of(System.getProperty("fairdraw.root"), "docs", "engines.md");
    return Files.readAllLines(manual).stream()
        .filter(line -> line.contains("| recommended |") || line.contains("| legacy |"))
        .map(line -> line.substring(3, line.indexOf('`', 3)))
        .toList();
  }

  private static String row(String id, BatteryResult result) {
    return String.format(
        Locale.ROOT,
        "| `%s` | %s | %d | %d | %s |\n",
        id,
        Engines.describe(id).status().name().toLowerCase(Locale.ROOT),
        result.bits(),
        result.outcomes().size(),
        result.passed() ? "pass" : "**fail**: " + String.join(", ", result.failures()));
  }
}
