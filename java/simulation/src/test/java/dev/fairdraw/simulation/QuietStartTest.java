package dev.fairdraw.simulation;

import static dev.fairdraw.simulation.Checks.assertFits;
import static dev.fairdraw.simulation.Checks.assertMean;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fairdraw.distribution.Normal;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

class QuietStartTest {
  private static final NormalDistribution Z = NormalDistribution.of(0, 1);
  private final Engine rng = Engines.create(42);

  @Test
  void everyCellOfEveryCoordinateHoldsOnePoint() {
    for (long word : new long[] {0, -1, 1, Long.MIN_VALUE, Long.MAX_VALUE}) {
      double[] points = new double[3 * 64];
      QuietStart.latinHypercube(() -> word, 3, points);
      assertTrue(Arrays.stream(points).allMatch(x -> x > 0 && x < 1));
      assertEquals(
          points.length,
          IntStream.range(0, points.length)
              .map(i -> i % 3 * 64 + (int) (64 * points[i]))
              .distinct()
              .count());
    }
    Engine twin = rng.copy();
    QuietStart.latinHypercube(rng, 2, new double[2 * 7]);
    twin.skipWords(2 * (1 + 3));
    assertEquals(twin.nextLong(), rng.nextLong());
  }

  /** The root mean square error of the counts in 100 bins on [−5, 5]. */
  private static double histogramError(double[] values) {
    double squares = 0;
    int[] counts = new int[100];
    Arrays.stream(values).forEach(x -> counts[Math.max(0, Math.min(99, (int) (10 * x + 50)))]++);
    for (int i = 0; i < 100; i++) {
      squares +=
          Math.pow(counts[i] - values.length * Z.probability(i / 10.0 - 5, i / 10.0 - 4.9), 2);
    }
    return Math.sqrt(squares / 100);
  }

  @Test
  void oneDimensionIsFarQuieterThanIndependentDraws() {
    // No quiet count is off by 1 or more, where independent ones are off by about √(n/100).
    for (int n : new int[] {10_000, 100_000}) {
      double[] values = new double[n];
      QuietStart.maxwellian(rng, 1, 1, values);
      double quiet = histogramError(values);
      Normal.of(0, 1).fill(rng, values);
      assertTrue(quiet < 1 && histogramError(values) > 0.4 * Math.sqrt(n / 100.0));
    }
  }

  @Test
  void velocitiesAreMaxwellianWithQuietSpeeds() {
    for (int d : new int[] {2, 3}) {
      double[] flat = new double[d * 5000];
      if (d == 2) {
        QuietStart.maxwellianPolar(rng, 2, flat);
      } else {
        QuietStart.maxwellianSpherical(rng, 2, flat);
      }
      double[][] velocities =
          IntStream.range(0, 5000)
              .mapToObj(i -> Arrays.copyOfRange(flat, i * d, i * d + d))
              .toArray(double[][]::new);
      for (int k : IntStream.range(0, d).toArray()) {
        assertFits(velocities, v -> Z.cumulativeProbability(v[k] / 2));
        assertMean(0, velocities, v -> v[k] * v[(k + 1) % d]);
      }
      double[] ranks =
          Arrays.stream(velocities)
              .mapToDouble(v -> Arrays.stream(v).map(x -> x * x / 4).sum())
              .map(ChiSquaredDistribution.of(d)::cumulativeProbability)
              .sorted()
              .toArray();
      IntStream.range(1, 5000).forEach(i -> assertEquals(2e-4, ranks[i] - ranks[i - 1], 1e-13));
    }
  }

  @Test
  void theSpeedIsRightInBothTails() {
    ChiSquaredDistribution square = ChiSquaredDistribution.of(3);
    for (double tail = 0.5; tail >= 0x1p-53; tail /= 2) {
      assertEquals(
          1, square.cumulativeProbability(Math.pow(MaxwellQuantile.of(tail), 2)) / tail, 1e-13);
      assertEquals(
          1, square.survivalProbability(Math.pow(MaxwellQuantile.of(1 - tail), 2)) / tail, 1e-13);
    }
  }
}
