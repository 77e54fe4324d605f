package dev.fairdraw.spark;

import dev.fairdraw.distribution.ContinuousDistribution;

/** A law of a user's own, which has no text: level on [0, 2). */
final class Doubled extends ContinuousDistribution {
  private static final long serialVersionUID = 1;

  @Override
  public double fromWord(long word) {
    return (word >>> 11) * 0x1p-52;
  }

  @Override
  public double logDensity(double x) {
    return Math.log(x >= 0 && x < 2 ? 0.5 : 0);
  }

  @Override
  public double cdf(double x) {
    return Math.max(0, Math.min(1, x / 2));
  }

  @Override
  public double survival(double x) {
    return 1 - cdf(x);
  }

  @Override
  public double supportLow() {
    return 0;
  }

  @Override
  public double supportHigh() {
    return 2;
  }

  @Override
  public double mean() {
    return 1;
  }

  @Override
  public double variance() {
    return 1.0 / 3;
  }
}
