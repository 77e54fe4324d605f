package dev.fairdraw.math;

import org.apache.commons.numbers.gamma.RegularizedBeta;

/**
 * The regularised incomplete beta function I_x(a, b) and its complement, for any a, b &gt; 0 with a
 * finite sum, each to a small relative error in bounded time. The last bits may vary with the
 * platform.
 *
 * <p>Both x and y = 1 − x are given, and the smaller is taken as exact. A parameter {@code excess}
 * is (a + b)·x − a, from a caller who knows it better than the rounded a, b and x do.
 */
public final class IncompleteBeta {
  /** Beyond this factor from 1, a shape acts as its limit does. */
  private static final double LIMIT = 1e25;

  /** Below this point I_x is a power of x, and Commons Numbers' products could underflow. */
  private static final double FLOOR = 1e-200;

  private IncompleteBeta() {}

  /** Returns I_x(a, b). */
  public static double lower(double a, double b, double x, double y) {
    return lower(a, b, x, y, excess(a, b, x, y));
  }

  /** Returns I_x(a, b). */
  public static double lower(double a, double b, double x, double y, double excess) {
    return Math.exp(logLower(a, b, x, y, excess));
  }

  /** Returns 1 − I_x(a, b). */
  public static double upper(double a, double b, double x, double y) {
    return upper(a, b, x, y, excess(a, b, x, y));
  }

  /** Returns 1 − I_x(a, b). */
  public static double upper(double a, double b, double x, double y, double excess) {
    return Math.exp(logUpper(a, b, x, y, excess));
  }

  /** Returns ln I_x(a, b), also where I_x underflows. */
  public static double logLower(double a, double b, double x, double y, double excess) {
    if (!(x > 0 && y > 0)) {
      return x <= 0 ? Double.NEGATIVE_INFINITY : y <= 0 ? 0 : Double.NaN;
    }
    if (Math.min(a, b) < 1 && Math.abs(excess) < 0.75) {
      double log = logNearPole(a, b, x, y);
      return log < -LogScale.LN2 ? log : LogScale.complement(logNearPole(b, a, y, x));
    }
    return excess <= 0
        ? logTail(a, b, x, y, excess)
        : LogScale.complement(logTail(b, a, y, x, -excess));
  }

  /** Returns ln(1 − I_x(a, b)), also where that underflows. */
  public static double logUpper(double a, double b, double x, double y, double excess) {
    return logLower(b, a, y, x, -excess);
  }

  /** Returns (a + b)·x − a, with no cancellation. */
  public static double excess(double a, double b, double x, double y) {
    if (y < x) {
      return -excess(b, a, y, x);
    }
    double sum = a + b;
    double lost = Math.min(a, b) - (sum - Math.max(a, b));
    return Math.fma(sum, x, -a) + lost * x;
  }

  /** Returns ln(x^a·y^b/B(a, b)), which is the logarithm of x·y times the density. */
  public static double logPower(double a, double b, double x, double y, double excess) {
    double sum = a + b;
    double stirling =
        SaddlePoint.stirlingError(sum)
            - SaddlePoint.stirlingError(a)
            - SaddlePoint.stirlingError(b);
    double logSpread = Math.log(Math.min(a, b)) + Math.log(Math.max(a, b) / sum);
    return (0.5 * logSpread - SaddlePoint.LOG_ROOT_TWO_PI + stirling)
        - deviance(a, sum, x, -excess)
        - deviance(b, sum, y, excess);
  }

  private static double deviance(double count, double sum, double share, double difference) {
    double mean = sum * share;
    return mean >= Double.MIN_NORMAL
        ? SaddlePoint.deviance(count, mean, difference)
        : count * (LogScale.ratio(count, sum) - Math.log(share) - 1);
  }

  /** Takes an x at or below the mean. */
  private static double logTail(double a, double b, double x, double y, double excess) {
    if (Math.min(a, b) >= Expansions.HUGE
        && -excess * Math.sqrt(1 / a + 1 / b) < Expansions.CENTRE) {
      return Expansions.logUniform(a, b, excess);
    }
    // The continued fraction of DiDonato and Morris (1992), in an order that cannot overflow.
    double scale = 1 - excess;
    return logPower(a, b, x, y, excess)
        - Expansions.logFraction(
            n -> {
              double odd = a + (2 * n - 1);
              return (a + (n - 1))
                  / odd
                  * ((a + b + (n - 1)) * x / odd)
                  * ((b - n) * x / scale)
                  * n;
            },
            n ->
                (n == 0 ? 0 : n + n * ((b - n) * x / (a + (2 * n - 1))))
                    + (a + n) / (a + (2 * n + 1)) * (scale + n * (1 + y)),
            scale);
  }

  /** For a shape below 1 and an x near the mean, where the continued fraction is slow. */
  private static double logNearPole(double a, double b, double x, double y) {
    if (Math.max(a, b) < 1 / LIMIT) {
      return LogScale.ratio(b, a + b);
    }
    if (b > LIMIT) {
      return IncompleteGamma.logLower(a, b * x, b * x - a);
    }
    if (a > LIMIT) {
      return IncompleteGamma.logUpper(b, a * y, a * y - b);
    }
    if (x < FLOOR) {
      return logLower(a, b, FLOOR, 1, -a) + a * LogScale.ratio(x, FLOOR);
    }
    if (y < FLOOR) {
      return LogScale.complement(logNearPole(b, a, y, x));
    }
    double negligible = 1 / (LIMIT * LIMIT);
    if (a < negligible) {
      return 0;
    }
    if (b < negligible) {
      return logNearPole(a, negligible, x, y) + LogScale.ratio(b, negligible);
    }
    return Math.log(x <= y ? RegularizedBeta.value(x, a, b) : RegularizedBeta.complement(y, b, a));
  }
}
