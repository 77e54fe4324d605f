package dev.fairdraw.distribution;

import dev.fairdraw.Backend;
import dev.fairdraw.kernel.NormalKernel;
import dev.fairdraw.text.Require;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;

/** The normal law, sampled by a Ziggurat. */
public final class Normal extends ContinuousDistribution {
  private static final long serialVersionUID = 1;

  private final double mean;
  private final double deviation;

  private Normal(double mean, double deviation) {
    this.mean = mean;
    this.deviation = deviation;
  }

  /** Takes a finite mean and a positive standard deviation. */
  public static Normal of(double mean, double deviation) {
    Require.finite("mean", mean);
    Require.positive("deviation", deviation);
    return new Normal(mean, deviation);
  }

  @Override
  public double fromWord(long word) {
    return mean + deviation * NormalKernel.standard(word);
  }

  @Override
  void transform(Backend backend, long[] words, double[] out, int offset, int length) {
    NormalKernel.fill(backend, words, mean, deviation, out, offset, length);
  }

  @Override
  public double logDensity(double x) {
    return -0.5 * Math.pow((x - mean) / deviation, 2)
        - Math.log(deviation)
        - 0.5 * Math.log(2 * Math.PI);
  }

  @Override
  public double cdf(double x) {
    return 0.5 * Erfc.value((mean - x) / deviation / Math.sqrt(2));
  }

  @Override
  public double survival(double x) {
    return 0.5 * Erfc.value((x - mean) / deviation / Math.sqrt(2));
  }

  @Override
  public double quantile(double p) {
    return mean - deviation * Math.sqrt(2) * InverseErfc.value(2 * Require.probability("p", p));
  }

  @Override
  public double inverseSurvival(double q) {
    return mean + deviation * Math.sqrt(2) * InverseErfc.value(2 * Require.probability("q", q));
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double variance() {
    return deviation * deviation;
  }

  @Override
  public double supportLow() {
    return Double.NEGATIVE_INFINITY;
  }

  @Override
  public double supportHigh() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public String toString() {
    return Law.text("normal", mean, deviation);
  }
}
