package dev.fairdraw.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fairdraw.engine.Engines;
import dev.fairdraw.replication.Summary;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.function.Executable;

/** Statistical checks, each of which fails a right sampler with a chance of about 1e-7. */
final class Checks {
  static final int TRIALS = 20_000;

  private Checks() {}

  static double[][] draw(VectorDistribution law) {
    int d = law.dimension();
    double[] flat = new double[TRIALS * d];
    law.fill(Engines.create(42), flat);
    return IntStream.range(0, TRIALS)
        .mapToObj(i -> Arrays.copyOfRange(flat, i * d, i * d + d))
        .toArray(double[][]::new);
  }

  static void assertMean(double expected, double[][] vectors, ToDoubleFunction<double[]> figure) {
    assertMean(expected, Arrays.stream(vectors).mapToDouble(figure));
  }

  static void assertMean(double expected, DoubleSupplier draw) {
    assertMean(expected, DoubleStream.generate(draw).limit(TRIALS));
  }

  private static void assertMean(double expected, DoubleStream values) {
    Summary summary = Summary.of(values.toArray());
    assertEquals(expected, summary.mean(), 5.4 * summary.standardError());
  }

  /** Takes a figure that is uniform on [0, 1] under the right law; Kolmogorov's test, by DKW. */
  static void assertFits(double[][] vectors, ToDoubleFunction<double[]> rank) {
    double[] ranks = Arrays.stream(vectors).mapToDouble(rank).sorted().toArray();
    int n = ranks.length;
    double distance =
        IntStream.range(0, n)
            .mapToDouble(i -> Math.abs(ranks[i] - (i + 0.5) / n))
            .max()
            .orElseThrow();
    assertTrue(distance < 2.9 / Math.sqrt(n), "the cdf is off by " + distance);
  }

  /** The same test for counts, at 0 to 200. */
  static void assertCounts(LongSupplier draw, IntToDoubleFunction cdf) {
    int[] counts = new int[202];
    for (int i = 0; i < TRIALS; i++) {
      counts[(int) Math.min(201, draw.getAsLong())]++;
    }
    double seen = 0;
    for (int k = 0; k <= 200; k++) {
      seen += counts[k];
      assertEquals(cdf.applyAsDouble(k), seen / TRIALS, 2.9 / Math.sqrt(TRIALS), "cdf at " + k);
    }
  }

  static void assertRefused(String phrase, Executable call) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.contains(phrase), message);
  }
}
