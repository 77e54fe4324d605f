package dev.fairdraw.replication;

import static dev.fairdraw.testing.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.statistics.distribution.TDistribution;
import org.junit.jupiter.api.Test;

class SummaryTest {
  /** Deviations of −6, −3, 3 and 6, which a sum of squares would lose beside 10^9. */
  @Test
  void varianceSurvivesALargeMean() {
    Summary summary = Summary.of(1e9 + 4).merge(Summary.of(1e9 + 7, 1e9 + 13, 1e9 + 16));
    assertEquals(new Summary(4, 1e9 + 10, 90, 1e9 + 4, 1e9 + 16), summary);
    assertEquals(30, summary.variance());
    assertEquals(Math.sqrt(30), summary.standardDeviation());
    assertEquals(Math.sqrt(7.5), summary.standardError());
  }

  @Test
  void theIntervalIsStudents() {
    for (long count : new long[] {2, 3, 10, 1000, 1_000_000}) {
      Summary summary = new Summary(count, 5, (double) (count * (count - 1)), 0, 9);
      for (double level : new double[] {0.5, 0.95, 0.999}) {
        double t =
            TDistribution.of((double) (count - 1)).inverseSurvivalProbability((1 - level) / 2);
        assertEquals(5 - t, summary.confidenceInterval(level).low(), 1e-8 * t);
        assertEquals(5 + t, summary.confidenceInterval(level).high(), 1e-8 * t);
      }
    }
    // The normal law's 0.975 quantile.
    Summary huge = new Summary(1L << 50, 0, 0x1p100, 0, 0);
    assertEquals(1.959963984540054, huge.confidenceInterval(0.95).high(), 1e-9);
    assertRefused("level is 95", () -> huge.confidenceInterval(95));
    assertRefused("level is NaN", () -> huge.confidenceInterval(Double.NaN));
  }

  @Test
  void fewAndExtremeValues() {
    assertEquals(Double.NaN, Summary.of().mean());
    assertEquals(Summary.of(3), Summary.of().merge(Summary.of(3)).merge(Summary.of()));
    assertEquals(Double.NaN, Summary.of(3).variance());
    assertEquals(Double.NaN, Summary.of(3).confidenceInterval(0.9).low());
    assertEquals(0, Summary.of(Double.MAX_VALUE, -Double.MAX_VALUE).mean());
    assertEquals(Double.POSITIVE_INFINITY, Summary.of(Double.POSITIVE_INFINITY, 1, 2).mean());
    assertEquals(Double.NaN, Summary.of(1, Double.NaN, 2).mean());
  }
}
