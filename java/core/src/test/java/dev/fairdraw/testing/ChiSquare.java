package dev.fairdraw.testing;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/** Pearson's test of fit. */
public final class ChiSquare {
  /** The chance that one test of fit fails a right sampler. */
  public static final double FALSE_ALARM = 1e-7;

  /** Neighbours are pooled up to this expected count, so that the far tail of χ² applies. */
  private static final double LEAST_EXPECTED = 50;

  private ChiSquare() {}

  /** Returns the p-value of counts against the chances of their cells, which sum to 1. */
  public static double pValue(long[] counts, double[] chances) {
    double total = (double) Arrays.stream(counts).sum();
    double statistic = 0;
    int cells = 0;
    double observed = 0;
    double expected = 0;
    double left = total;
    for (int i = 0; i < counts.length; i++) {
      if (chances[i] == 0 && counts[i] > 0) {
        return 0;
      }
      observed += (double) counts[i];
      expected += chances[i] * total;
      left -= chances[i] * total;
      if (i == counts.length - 1 || (expected >= LEAST_EXPECTED && left >= LEAST_EXPECTED)) {
        statistic += (observed - expected) * (observed - expected) / expected;
        cells++;
        observed = 0;
        expected = 0;
      }
    }
    return cells < 2 ? 1 : ChiSquaredDistribution.of(cells - 1).survivalProbability(statistic);
  }

  /** Counts values in the cells (−∞, edges[0]], (edges[0], edges[1]], …, (last edge, ∞). */
  public static void count(double[] values, double[] edges, long[] counts) {
    for (double value : values) {
      if (Double.isNaN(value)) {
        throw new AssertionError("a sampled value is NaN");
      }
      int found = Arrays.binarySearch(edges, value + 0.0);
      counts[found >= 0 ? found : -found - 1]++;
    }
  }
}
