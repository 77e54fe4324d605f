package dev.fairdraw.bench.programs;

/** Plain sums of arrays. */
final class Sums {
  private Sums() {}

  /** Keeps two sums, so that an addition need not wait for the one before it. */
  static double of(double[] values) {
    double even = values.length % 2 == 0 ? 0 : values[values.length - 1];
    double odd = 0;
    for (int i = 1; i < values.length; i += 2) {
      even += values[i - 1];
      odd += values[i];
    }
    return even + odd;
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
