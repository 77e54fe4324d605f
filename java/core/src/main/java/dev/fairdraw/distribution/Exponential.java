package dev.fairdraw.distribution;

import dev.fairdraw.Backend;
import dev.fairdraw.kernel.ExponentialKernel;
import dev.fairdraw.text.Require;

/** The exponential law on (0, ∞), sampled by a Ziggurat. */
public final class Exponential extends ContinuousDistribution {
  private static final long serialVersionUID = 1;

  private final double mean;

  private Exponential(double mean) {
    this.mean = mean;
  }

  /** Takes a positive mean. */
  public static Exponential of(double mean) {
    Require.positive("mean", mean);
    return new Exponential(mean);
  }

  @Override
  public double fromWord(long word) {
    return mean * ExponentialKernel.standard(word);
  }

  @Override
  void transform(Backend backend, long[] words, double[] out, int offset, int length) {
    ExponentialKernel.fill(backend, words, mean, out, offset, length);
  }

  @Override
  public double logDensity(double x) {
    return x < 0 ? Double.NEGATIVE_INFINITY : -x / mean - Math.log(mean);
  }

  @Override
  public double cdf(double x) {
    return x <= 0 ? 0 : -Math.expm1(-x / mean);
  }

  @Override
  public double survival(double x) {
    return x <= 0 ? 1 : Math.exp(-x / mean);
  }

  @Override
  public double quantile(double p) {
    return -mean * Math.log1p(-Require.probability("p", p));
  }

  @Override
  public double inverseSurvival(double q) {
    return 0 - mean * Math.log(Require.probability("q", q));
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double variance() {
    return mean * mean;
  }

  @Override
  public double supportLow() {
    return 0;
  }

  @Override
  public double supportHigh() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public String toString() {
    return Law.text("exponential", mean);
  }
}
