package dev.fairdraw.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.fairdraw.distribution.Normal;
import dev.fairdraw.distribution.Poisson;
import dev.fairdraw.engine.Engines;
import dev.fairdraw.method.Methods;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SampleMethodTest {
  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource({"polar, 1", "polar, 2", "brent-b3, 1", "brent-p2, 2", "grand, 2"})
  void theValuesAreOneFillWhateverTheThreads(String name, int threads) {
    // Odd, and longer than a batch.
    double[] expected = new double[270_001];
    Methods.of(Normal.of(3, 2), name).fill(Engines.create(7), expected);
    byte[] bytes =
        Run.of(
                "sample normal(3,2) -n 270001 --seed 7 --format f64 --method",
                name,
                "--threads",
                threads)
            .bytes();
    double[] written = new double[bytes.length / Double.BYTES];
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().get(written);
    assertArrayEquals(expected, written);
  }

  @Test
  void aDiscreteMethodWritesIntegers() {
    long[] expected = new long[20];
    Methods.of(Poisson.of(300), "recursive").fill(Engines.create(7), expected);
    String text = Run.of("sample poisson(300) -n 20 --seed 7 --method recursive").text();
    assertArrayEquals(expected, text.lines().mapToLong(Long::parseLong).toArray());
  }

  @Test
  void rInversionGivesTheValuesOfR() {
    // set.seed(42); rnorm(2)
    String text =
        Run.of("sample normal(0,1) -n 2 --engine mt19937;r-set.seed=42 --method r-inversion")
            .text();
    assertArrayEquals(
        new double[] {1.37095845, -0.56469817},
        text.lines().mapToDouble(Double::parseDouble).toArray(),
        1e-8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          normal(0,1) --method brent-p2         | 40
          normal(0,1) --method ratio            | 41
          normal(0,1) --method polar --one-word | 41
          pcircle(3) --method rejecting-polar   | 40
          pgaussiantail(0.5,9) --method tail    | 41
          """)
  void aSavedStateContinuesTheOutput(String choice, int first) {
    String command = "sample " + choice + " -n ";
    Path state = directory.resolve("state");
    String start = Run.of(command + first + " --seed 1 --save-state", state).text();
    String rest = Run.of(command + (99 - first) + " --load-state", state).text();
    assertEquals(Run.of(command + "99 --seed 1").text(), start + rest);
  }

  @ParameterizedTest
  @ValueSource(strings = {"normal(0,1) --method polar", "binomial(99,0.3) --method recursive"})
  void oneWordMakesSkipsCountValues(String choice) {
    String command = "sample " + choice + " --one-word --seed 1 -n ";
    assertEquals(
        Run.of(command + 12).text(),
        Run.of(command + 5).text() + Run.of(command + "7 --skip 5").text());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          normal(0,1) --method polr                       | the nearest are polar
          cauchy(0,1) --method polar                      | must have named methods: normal,
          gamma(0.5,1) --method cheng-feast               | shape is 0.5 but must lie in (1,
          normal(0,-1) --method polar                     | deviation is -1
          pcircle(1,2) --method rejecting-polar           | pcircle takes (p)
          normal(0,1) --method ratio --skip 2             | --skip does not go with --method
          normal(0,1) --method polar --save-state - -o x  | -n is 3 but must be even
          pcircle(3) --method rejecting-polar --one-word  | a point is two values
          """)
  void whatCouldNotGiveTheSameValuesIsRefused(String choice, String cause) {
    Run.of("sample -n 3 --seed 1 " + choice).assertRefused(cause);
  }
}
