package dev.fairdraw.testing;

import dev.fairdraw.distribution.DiscreteDistribution;

/** A law as a user would write it, outside the library's package: always 7. */
public final class Seven extends DiscreteDistribution {
  private static final long serialVersionUID = 1;

  @Override
  public long fromWord(long word) {
    return 7;
  }

  @Override
  public double logProbability(long k) {
    return k == 7 ? 0 : Double.NEGATIVE_INFINITY;
  }

  @Override
  public double cdf(long k) {
    return k < 7 ? 0 : 1;
  }

  @Override
  public double survival(long k) {
    return 1 - cdf(k);
  }

  @Override
  public long supportLow() {
    return 7;
  }

  @Override
  public long supportHigh() {
    return 7;
  }

  @Override
  public double mean() {
    return 7;
  }

  @Override
  public double variance() {
    return 0;
  }

  @Override
  public String toString() {
    return "seven";
  }
}
