package dev.fairdraw.math;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;

/** The upper tail of the standard normal law. The last bits may vary with the platform. */
public final class NormalTail {
  private static final double ROOT_HALF = Math.sqrt(0.5);
  private static final double ROOT_HALF_PI = Math.sqrt(Math.PI / 2);

  private NormalTail() {}

  /** Returns P(Z &gt; z). */
  public static double of(double z) {
    return 0.5 * Erfc.value(z * ROOT_HALF);
  }

  /** Returns ln P(Z &gt; z), also where the probability underflows. */
  public static double log(double z) {
    return z < 0 ? Math.log1p(-of(-z)) : logDensity(z) + Math.log(millsRatio(z));
  }

  /** Returns the logarithm of the density. */
  public static double logDensity(double z) {
    return -0.5 * z * z - SaddlePoint.LOG_ROOT_TWO_PI;
  }

  /** Returns the mean of Z − z, given Z &gt; z. */
  public static double meanExcess(double z) {
    if (z < 4) {
      return 1 / millsRatio(z) - z;
    }
    // Laplace's continued fraction, without the leading z that would cancel.
    double fraction = z;
    for (int n = 40; n > 1; n--) {
      fraction = z + n / fraction;
    }
    return 1 / fraction;
  }

  /** Returns the tail over the density. */
  public static double millsRatio(double z) {
    return ROOT_HALF_PI * Erfcx.value(z * ROOT_HALF);
  }
}
