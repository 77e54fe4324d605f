package dev.fairdraw.math;

import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * The regularised incomplete gamma functions P(a, x) and Q(a, x), for any finite a &gt; 0 and any x
 * ≥ 0, each to a small relative error in bounded time. The last bits may vary with the platform.
 *
 * <p>A parameter {@code excess} is x − a, from a caller who knows it better than the rounded a and
 * x do.
 */
public final class IncompleteGamma {
  /** Below this shape, Commons Numbers serves, until its result underflows. */
  private static final double SMALL = 20;

  /** Below this shape, Q is proportional to the shape. */
  private static final double TINY = 1e-25;

  private IncompleteGamma() {}

  /** Returns P(a, x). */
  public static double lower(double a, double x) {
    return lower(a, x, x - a);
  }

  /** Returns P(a, x). */
  public static double lower(double a, double x, double excess) {
    return Math.exp(logLower(a, x, excess));
  }

  /** Returns Q(a, x) = 1 − P(a, x). */
  public static double upper(double a, double x) {
    return upper(a, x, x - a);
  }

  /** Returns Q(a, x) = 1 − P(a, x). */
  public static double upper(double a, double x, double excess) {
    return Math.exp(logUpper(a, x, excess));
  }

  /** Returns ln P(a, x), also where P underflows. */
  public static double logLower(double a, double x, double excess) {
    return isLowerSmaller(a, x, excess)
        ? logLowerTail(a, x, excess)
        : LogScale.complement(logUpperTail(a, x, excess));
  }

  /** Returns ln Q(a, x), also where Q underflows. */
  public static double logUpper(double a, double x, double excess) {
    return isLowerSmaller(a, x, excess)
        ? LogScale.complement(logLowerTail(a, x, excess))
        : logUpperTail(a, x, excess);
  }

  /** Returns ln(x^a·e^−x/Γ(a)), which is the logarithm of x times the density. */
  public static double logPower(double a, double x, double excess) {
    if (x == 0 || x == Double.POSITIVE_INFINITY) {
      return Double.NEGATIVE_INFINITY;
    }
    return (0.5 * Math.log(a) - SaddlePoint.LOG_ROOT_TWO_PI - SaddlePoint.stirlingError(a))
        - SaddlePoint.deviance(a, x, -excess);
  }

  /** Compares x with a rough median. */
  private static boolean isLowerSmaller(double a, double x, double excess) {
    return a < 1 ? a * Math.log(x) < -LogScale.LN2 : excess < 0;
  }

  private static double logLowerTail(double a, double x, double excess) {
    if (x == 0) {
      return Double.NEGATIVE_INFINITY;
    }
    if (isCentral(a, excess)) {
      return Expansions.logUniform(a, Double.POSITIVE_INFINITY, excess);
    }
    double plain = a < SMALL ? RegularizedGamma.P.value(a, x) : 0;
    if (plain > 1e-290) {
      return Math.log(plain);
    }
    double scale = 1 - excess;
    return logPower(a, x, excess)
        - Expansions.logFraction(n -> n * (x / scale), n -> n - excess, scale);
  }

  private static double logUpperTail(double a, double x, double excess) {
    if (!(x < Double.POSITIVE_INFINITY)) {
      return -x;
    }
    if (a < TINY) {
      return logUpperTail(TINY, x, x - TINY) + LogScale.ratio(a, TINY);
    }
    if (isCentral(a, excess)) {
      return Expansions.logUniform(Double.POSITIVE_INFINITY, a, -excess);
    }
    if (a < SMALL && x < 500) {
      return Math.log(RegularizedGamma.Q.value(a, x));
    }
    // Legendre's continued fraction.
    double scale = 1 + excess;
    return logPower(a, x, excess)
        - Expansions.logFraction(n -> n * ((a - n) / scale), n -> excess + (2 * n + 1), scale);
  }

  private static boolean isCentral(double a, double excess) {
    return a >= Expansions.HUGE && Math.abs(excess) < Expansions.CENTRE * Math.sqrt(a);
  }
}
