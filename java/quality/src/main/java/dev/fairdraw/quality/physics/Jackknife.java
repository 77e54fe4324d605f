package dev.fairdraw.quality.physics;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;

/**
 * A run of paired measurements, summed in consecutive blocks. Blocks much longer than the
 * autocorrelation time are as good as independent, so leaving each out in turn gives the error of
 * any smooth function of the two means.
 */
final class Jackknife {
  static final int BLOCKS = 100;

  private final long total;
  private final double[] first = new double[BLOCKS];
  private final double[] second = new double[BLOCKS];
  private int block;
  private long filled;

  /** Expects so many measurements, at least one for each block. */
  Jackknife(long total) {
    this.total = total;
  }

  void add(double x, double y) {
    first[block] += x;
    second[block] += y;
    if (++filled == size(block)) {
      block++;
      filled = 0;
    }
  }

  private long size(int index) {
    return total / BLOCKS + (index < total % BLOCKS ? 1 : 0);
  }

  Estimate estimate(DoubleBinaryOperator ofMeans, double exact) {
    double x = Arrays.stream(first).sum();
    double y = Arrays.stream(second).sum();
    double[] without = new double[BLOCKS];
    for (int i = 0; i < BLOCKS; i++) {
      double rest = (double) (total - size(i));
      without[i] = ofMeans.applyAsDouble((x - first[i]) / rest, (y - second[i]) / rest);
    }
    double mean = Arrays.stream(without).sum() / BLOCKS;
    double squares = Arrays.stream(without).map(v -> (v - mean) * (v - mean)).sum();
    double value = ofMeans.applyAsDouble(x / (double) total, y / (double) total);
    return new Estimate(value, Math.sqrt(squares * (BLOCKS - 1) / BLOCKS), exact);
  }

  /** Returns the function of each block's own means. */
  double[] byBlock(DoubleBinaryOperator ofMeans) {
    double[] values = new double[BLOCKS];
    Arrays.setAll(
        values,
        i -> ofMeans.applyAsDouble(first[i] / (double) size(i), second[i] / (double) size(i)));
    return values;
  }
}
