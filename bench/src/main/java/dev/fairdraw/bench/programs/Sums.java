package dev.fairdraw.bench.programs;

/** Plain sums of arrays. */
final class Sums {
  private Sums() {}

  static double of(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  /** Returns the sum of max(value − threshold, 0). */
  static double ofExcess(double[] values, double threshold) {
    double twice = 0;
    for (double value : values) {
      twice += (value - threshold) + Math.abs(value - threshold);
    }
    return twice / 2;
  }
}
