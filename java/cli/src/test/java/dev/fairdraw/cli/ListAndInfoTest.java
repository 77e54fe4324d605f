package dev.fairdraw.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fairdraw.Backend;
import dev.fairdraw.Fairdraw;
import dev.fairdraw.distribution.Distributions;
import dev.fairdraw.engine.Engines;
import dev.fairdraw.method.Methods;
import java.util.List;
import org.junit.jupiter.api.Test;

class ListAndInfoTest {
  @Test
  void enginesAreListedWithTheirDescriptions() {
    List<List<String>> rows =
        Run.of("list engines")
            .text()
            .lines()
            .skip(1)
            .map(s -> List.of(s.split("  +", -1)))
            .toList();
    assertEquals(Engines.ids(), rows.stream().map(row -> row.get(0)).toList());
    assertEquals(
        List.of("xoshiro256++", "recommended", "256", "logarithmic", "256.0", "2^256-1"),
        rows.get(0).subList(0, 6));
    rows.forEach(row -> assertEquals(Engines.describe(row.get(0)).source(), row.get(6)));
  }

  @Test
  void distributionsAreListedWithTheirParameters() {
    List<String> lines = Run.of("list distributions").text().lines().toList();
    assertEquals(Distributions.names().size(), lines.size());
    assertTrue(lines.contains("normal(mean, deviation)"));
  }

  @Test
  void methodsAreListedWithTheirErrors() {
    List<String> lines =
        Run.of("list methods").text().lines().map(line -> line.replaceAll("  +", "|")).toList();
    assertEquals(Methods.all().size() + 1, lines.size());
    assertTrue(lines.contains("normal|polar|pair|exact|Marsaglia, Bray 1964"));
    assertTrue(lines.contains("normal|sum-of-uniforms|single|1.4e-03|Mohazzabi, Connolly 2019"));
  }

  @Test
  void infoNamesTheInstructionSetOrTheFallback() {
    String info = Run.of("info --backend auto").text();
    assertTrue(info.contains(Fairdraw.version()), info);
    assertTrue(info.contains(Backend.AUTO.resolve().toString()), info);
    assertEquals(!Backend.NATIVE.isAvailable(), info.contains("fallback:"), info);
    assertFalse(Run.of("info --backend java").text().contains("fallback:"));
  }

  @Test
  void helpAndVersionGoToStandardOutput() {
    assertTrue(Run.of("--help").text().contains("sample"));
    assertTrue(Run.of("sample --help").text().contains("--seed"));
    assertEquals("fairdraw " + Fairdraw.version(), Run.of("--version").text().strip());
  }
}
