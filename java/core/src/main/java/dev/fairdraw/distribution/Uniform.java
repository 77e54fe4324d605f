package dev.fairdraw.distribution;

import dev.fairdraw.Backend;
import dev.fairdraw.kernel.Uniforms;
import dev.fairdraw.text.Require;

/** The uniform law on [low, high), from a word's top 53 bits. */
public final class Uniform extends ContinuousDistribution {
  private static final long serialVersionUID = 1;

  private final double low;
  private final double high;

  private Uniform(double low, double high) {
    this.low = low;
    this.high = high;
  }

  /** Takes finite ends with low &lt; high. */
  public static Uniform of(double low, double high) {
    Require.interval("low", low, "high", high);
    return new Uniform(low, high);
  }

  @Override
  public double fromWord(long word) {
    return Uniforms.between(word, low, high);
  }

  @Override
  void transform(Backend backend, long[] words, double[] out, int offset, int length) {
    Uniforms.fill(backend, words, low, high, out, offset, length);
  }

  @Override
  public double logDensity(double x) {
    return x < low || x >= high ? Double.NEGATIVE_INFINITY : -Math.log(high - low);
  }

  @Override
  public double cdf(double x) {
    return Math.max(0, Math.min(1, (x - low) / (high - low)));
  }

  @Override
  public double survival(double x) {
    return Math.max(0, Math.min(1, (high - x) / (high - low)));
  }

  @Override
  public double quantile(double p) {
    return low + Require.probability("p", p) * (high - low);
  }

  @Override
  public double inverseSurvival(double q) {
    return high - Require.probability("q", q) * (high - low);
  }

  @Override
  public double mean() {
    return 0.5 * low + 0.5 * high;
  }

  @Override
  public double variance() {
    return (high - low) * (high - low) / 12;
  }

  @Override
  public double supportLow() {
    return low;
  }

  @Override
  public double supportHigh() {
    return high;
  }

  @Override
  public String toString() {
    return Law.text("uniform", low, high);
  }
}
