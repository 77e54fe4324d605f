package dev.fairdraw.math;

import org.apache.commons.numbers.gamma.LogGamma;

/** Arithmetic on logarithms of probabilities. The last bits may vary with the platform. */
public final class LogScale {
  /** ln 2. */
  public static final double LN2 = 0.6931471805599453;

  private LogScale() {}

  /** Returns ln(1 − e^log); a logarithm that rounding has left above 0 counts as 0. */
  public static double complement(double log) {
    return log < -LN2 ? Math.log1p(-Math.exp(log)) : Math.log(Math.max(0, -Math.expm1(log)));
  }

  /** Returns ln(e^a + e^b). */
  public static double sum(double a, double b) {
    double larger = Math.max(a, b);
    return Double.isInfinite(larger) ? larger : larger + Math.log1p(Math.exp(-Math.abs(a - b)));
  }

  /** Returns ln Γ(1 + x), for x ≥ 0. */
  public static double factorial(double x) {
    return x < 1e305 ? LogGamma.value(1 + x) : Double.POSITIVE_INFINITY;
  }

  /** Returns ln(x/y) for x ≥ 0 and y &gt; 0, also where the quotient is near 1 or is no double. */
  public static double ratio(double x, double y) {
    double ratio = x / y;
    if (ratio > 0.5 && ratio < 2) {
      return Math.log1p((x - y) / y);
    }
    return ratio >= Double.MIN_NORMAL && ratio < Double.POSITIVE_INFINITY
        ? Math.log(ratio)
        : Math.log(x) - Math.log(y);
  }
}
