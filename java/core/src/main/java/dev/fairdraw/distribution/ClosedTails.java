package dev.fairdraw.distribution;

import dev.fairdraw.elementwise.ArrayFunction;
import dev.fairdraw.elementwise.FormulaFunction;
import dev.fairdraw.formula.generated.Formula;
import dev.fairdraw.math.LogScale;
import dev.fairdraw.math.Tail;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The CDFs and survival functions that are cheaper than a table. Most have a formula in {@code
 * tails.fd}. Those of a few multiplications are loops with no branch, which the JVM vectorises.
 */
final class ClosedTails {
  /** The logarithm of a rounded ratio has 12 good digits from this size on. */
  private static final double LEAST_LOG = 0x1p-10;

  private ClosedTails() {}

  /** Returns the array form of one tail, or null if the distribution has no formula. */
  static @Nullable ArrayFunction of(NamedDistribution law, Tail tail, DoubleUnaryOperator single) {
    double[] p = law.parameters();
    if (!ClosedLogDensity.areModerate(p)) {
      return null;
    }
    boolean upper = tail.isUpper();
    double sign = upper ? -1 : 1;
    double end = upper ? law.supportHigh() : law.supportLow();
    return switch (law.name()) {
      case "uniform" -> uniform(end, sign * (p[1] - p[0]));
      case "loguniform" -> {
        double rate = 1 / LogScale.ratio(p[1], p[0]);
        double reach = 0.5 - LEAST_LOG * rate;
        yield new FormulaFunction(Formula.LOG_UNIFORM_TAIL, single, 1 / end, sign * rate, reach);
      }
      case "triangular", "trapezoidal" -> {
        // In so small a unit, no area underflows unless the probability does.
        double scale = sign * 0x1p200;
        double first = scale * p[0];
        double left = scale * p[1];
        double right = scale * p[p.length - 2];
        double last = scale * p[p.length - 1];
        yield upper
            ? trapezoid(scale, last, right, left, first)
            : trapezoid(scale, first, left, right, last);
      }
      case "laplace" -> new FormulaFunction(Formula.LAPLACE_TAIL, single, p[0], sign / p[1]);
      case "logistic" -> new FormulaFunction(Formula.LOGISTIC_TAIL, single, p[0], sign / p[1]);
      case "exponential" ->
          new FormulaFunction(
              upper ? Formula.EXPONENTIAL_SURVIVAL : Formula.EXPONENTIAL_CDF, single, 1 / p[0]);
      case "gumbel" ->
          new FormulaFunction(
              upper ? Formula.GUMBEL_SURVIVAL : Formula.GUMBEL_CDF, single, p[0], 1 / p[1]);
      default -> null;
    };
  }

  private static ArrayFunction uniform(double end, double width) {
    return (backend, x, out, offset, length) -> {
      for (int i = offset; i < offset + length; i++) {
        out[i] = Math.max(0, Math.min((x[i] - end) / width, 1));
      }
    };
  }

  /** The CDF at scale·x, with corners a to d: the area up to there, over the whole area. */
  private static ArrayFunction trapezoid(double scale, double a, double b, double c, double d) {
    double rise = b > a ? 0.5 / (b - a) : 0;
    double fall = d > c ? 0.5 / (d - c) : 0;
    double whole = area(d, a, b, c, d, rise, fall);
    return (backend, x, out, offset, length) -> {
      for (int i = offset; i < offset + length; i++) {
        out[i] = Math.min(1, area(scale * x[i], a, b, c, d, rise, fall) / whole);
      }
    };
  }

  private static double area(
      double x, double a, double b, double c, double d, double rise, double fall) {
    double y = Math.max(a, Math.min(x, d));
    double up = Math.min(y, b) - a;
    double down = Math.max(y, c) - c;
    return up * (up * rise) + (Math.max(y, b) - b) - down * (down * fall);
  }
}
