package dev.fairdraw.distribution;

import static dev.fairdraw.formula.machine.Passes.log;
import static dev.fairdraw.math.TableExp.exp;

import dev.fairdraw.elementwise.ArrayFunction;
import dev.fairdraw.elementwise.FormulaFunction;
import dev.fairdraw.formula.generated.Formula;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A log-density by its textbook formula: a constant <i>level</i> less a <i>drop</i> that depends on
 * x. The level comes from {@link NamedDistribution#carefulLogDensity} at one likely point. That
 * method also serves parameters for which the formula would lose digits, and every x at which the
 * formula is not finite, as it is outside the support. Mirrored in {@code log_densities.fd}.
 */
final class ClosedLogDensity {
  private static final ClosedLogDensity NONE = new ClosedLogDensity(0, null);

  /** The error of a power is about its exponent times 2^-53. */
  private static final double MAX_POWER = 128;

  /** The error of a gamma density grows with the root of its shape. */
  private static final double MAX_SHAPE = 4096;

  private final double level;
  private final DoubleUnaryOperator drop;
  private final boolean total;
  private final @Nullable ArrayForm arrays;

  /** Makes an array form, which gives the single call what it cannot work out. */
  private interface ArrayForm {
    ArrayFunction of(double level, DoubleUnaryOperator single);
  }

  /** A drop and its array form. A total one is right at every x, and needs no careful method. */
  private record Form(DoubleUnaryOperator drop, boolean total, ArrayForm arrays) {
    /** Takes the formula that mirrors the drop, and that formula's arguments after the level. */
    Form(Formula formula, DoubleUnaryOperator drop, double... constants) {
      this(
          drop,
          false,
          (level, single) -> {
            double[] arguments = new double[1 + constants.length];
            arguments[0] = level;
            System.arraycopy(constants, 0, arguments, 1, constants.length);
            return new FormulaFunction(formula, single, arguments);
          });
    }

    /**
     * For a drop of a few multiplications and no branch. Each has a loop of its own, as the JVM
     * vectorises none that several share.
     */
    static Form total(DoubleUnaryOperator drop, DoubleFunction<ArrayFunction> loop) {
      return new Form(drop, true, (level, unused) -> loop.apply(level));
    }

    ClosedLogDensity through(NamedDistribution law, double x) {
      double level = law.carefulLogDensity(x) + drop.applyAsDouble(x);
      return Double.isFinite(level) ? new ClosedLogDensity(level, this) : NONE;
    }
  }

  private ClosedLogDensity(double level, @Nullable Form form) {
    this.level = level;
    drop = form == null ? x -> Double.NaN : form.drop;
    total = form != null && form.total;
    arrays = form == null ? null : form.arrays;
  }

  /** Returns the log-density of the distribution that this was made for. */
  double at(NamedDistribution law, double x) {
    double quick = level - drop.applyAsDouble(x);
    return total || Double.isFinite(quick) ? quick : law.carefulLogDensity(x);
  }

  /** Returns the array form, or null if the distribution has no formula. */
  @Nullable ArrayFunction arrayForm(DoubleUnaryOperator single) {
    return arrays == null ? null : arrays.of(level, single);
  }

  /** Returns whether no product or quotient of a few parameters can overflow or underflow. */
  static boolean areModerate(double[] parameters) {
    for (double parameter : parameters) {
      double size = Math.abs(parameter);
      if (size != 0 && Double.isFinite(size) && (size < 1e-30 || size > 1e30)) {
        return false;
      }
    }
    return true;
  }

  /** Returns a distribution's formula, or one that is NaN everywhere. */
  static ClosedLogDensity of(NamedDistribution law) {
    double[] p = law.parameters();
    if (!areModerate(p)) {
      return NONE;
    }
    return switch (law.name()) {
      case "normal" -> normal(p[0], 1 / p[1]).through(law, p[0]);
      case "halfnormal" -> truncatedNormal(law, 0, p[0]);
      case "truncnormal" -> truncatedNormal(law, p[0], p[1]);
      case "foldednormal" -> foldedNormal(Math.abs(p[0]), 1 / p[1]).through(law, Math.abs(p[0]));
      case "lognormal" ->
          Math.abs(p[0]) <= MAX_POWER ? lognormal(p[0], 1 / p[1]).through(law, exp(p[0])) : NONE;
      case "student" -> student(0, 1 / Math.sqrt(p[0]), 0.5 * (p[0] + 1)).through(law, 0);
      case "cauchy" -> student(p[0], 1 / p[1], 1).through(law, p[0]);
      case "gamma", "erlang" -> gamma(law, p[0], p[0] * p[1]);
      case "chisquared" -> gamma(law, 0.5 * p[0], p[0]);
      case "nakagami" -> nakagami(law, p[0], Math.sqrt(p[1]));
      case "rayleigh" -> nakagami(law, 1, Math.sqrt(2) * p[0]);
      case "maxwell" -> nakagami(law, 1.5, Math.sqrt(3) * p[0]);
      case "inversegamma" -> inverseGamma(law, 0, p[1] / p[0], p[0]);
      case "levy" -> inverseGamma(law, p[0], p[1], 0.5);
      case "beta" ->
          p[0] + p[1] <= MAX_POWER
              ? beta(1 - p[0], -1, 1 - p[1]).through(law, (p[0] + 1) / (p[0] + p[1] + 2))
              : NONE;
      case "f" ->
          p[0] + p[1] <= MAX_POWER
              ? beta(1 - 0.5 * p[0], p[0] / p[1], 0.5 * (p[0] + p[1])).through(law, 1)
              : NONE;
      case "pareto" -> p[0] <= MAX_POWER ? power(law, p[0] + 1) : NONE;
      case "loguniform" -> power(law, 1);
      case "weibull" -> p[0] <= MAX_POWER ? weibull(1 / p[1], p[0]).through(law, p[1]) : NONE;
      case "gumbel" -> gumbel(p[0], 1 / p[1]).through(law, p[0]);
      case "logistic" -> logistic(p[0], 1 / p[1]).through(law, p[0]);
      case "laplace" -> laplace(p[0], 1 / p[1]).through(law, p[0]);
      case "exponential" -> exponential(1 / p[0]).through(law, 0);
      case "uniform" -> uniform(p[0], p[1]).through(law, p[0]);
      case "triangular" -> trapezoid(p[0], p[1], p[1], p[2]).through(law, 0.5 * (p[0] + p[2]));
      case "trapezoidal" -> trapezoid(p[0], p[1], p[2], p[3]).through(law, 0.5 * (p[0] + p[3]));
      default -> NONE;
    };
  }

  private static double normalDrop(double z, double slope) {
    return z * (slope + 0.5 * z);
  }

  /** Returns 0 for a margin of at least 0, and infinity for a negative one, with no branch. */
  private static double wall(double margin) {
    return Math.min(margin, 0) * -0x1p1000 * 0x1p1000 * 0x1p1000;
  }

  private static Form normal(double mean, double rate) {
    return Form.total(
        x -> normalDrop((x - mean) * rate, -0.0),
        level ->
            (backend, x, out, offset, length) -> {
              for (int i = offset; i < offset + length; i++) {
                out[i] = level - normalDrop((x[i] - mean) * rate, -0.0);
              }
            });
  }

  private static ClosedLogDensity truncatedNormal(
      NamedDistribution law, double mean, double deviation) {
    double low = Math.max(law.supportLow(), -Double.MAX_VALUE);
    double high = Math.min(law.supportHigh(), Double.MAX_VALUE);
    double mode = Math.max(low, Math.min(high, mean));
    double rate = 1 / deviation;
    double slope = (mode - mean) / deviation;
    return Form.total(
            x -> normalDrop((x - mode) * rate, slope) + wall(Math.min(x - low, high - x)),
            level ->
                (backend, x, out, offset, length) -> {
                  for (int i = offset; i < offset + length; i++) {
                    out[i] =
                        level
                            - (normalDrop((x[i] - mode) * rate, slope)
                                + wall(Math.min(x[i] - low, high - x[i])));
                  }
                })
        .through(law, mode);
  }

  private static Form foldedNormal(double mean, double rate) {
    double decay = -2 * mean * rate * rate;
    DoubleUnaryOperator drop =
        x -> {
          double z = (x - mean) * rate;
          return x >= 0 ? 0.5 * z * z - log(1 + exp(decay * x)) : Double.NaN;
        };
    return new Form(Formula.FOLDED_NORMAL_LOG_DENSITY, drop, mean, rate, decay);
  }

  private static Form lognormal(double location, double rate) {
    DoubleUnaryOperator drop =
        x -> {
          double logX = log(x);
          double z = (logX - location) * rate;
          return 0.5 * z * z + logX;
        };
    return new Form(Formula.LOGNORMAL_LOG_DENSITY, drop, location, rate);
  }

  private static Form student(double location, double rate, double power) {
    DoubleUnaryOperator drop =
        x -> {
          double z = (x - location) * rate;
          double square = z * z;
          double sum = 1 + square;
          // The second term gives back what the sum's rounding took.
          return power * (log(sum) + (square - (sum - 1)) / sum);
        };
    return new Form(Formula.STUDENT_LOG_DENSITY, drop, location, rate, power);
  }

  /** Takes a y that is near 1 in the bulk, where both terms are then small. */
  private static double gammaDrop(double y, double shape, double power) {
    return shape * (y - 1) - power * log(y);
  }

  private static ClosedLogDensity gamma(NamedDistribution law, double shape, double mean) {
    double rate = 1 / mean;
    double power = shape - 1;
    DoubleUnaryOperator drop = x -> gammaDrop(x * rate, shape, power);
    return shape <= MAX_SHAPE
        ? new Form(Formula.GAMMA_LOG_DENSITY, drop, rate, shape, power).through(law, mean)
        : NONE;
  }

  private static ClosedLogDensity nakagami(NamedDistribution law, double shape, double scale) {
    double rate = 1 / scale;
    double power = shape - 0.5;
    DoubleUnaryOperator drop = x -> gammaDrop(x * rate * Math.abs(x * rate), shape, power);
    return shape <= MAX_SHAPE
        ? new Form(Formula.NAKAGAMI_LOG_DENSITY, drop, rate, shape, power).through(law, scale)
        : NONE;
  }

  private static ClosedLogDensity inverseGamma(
      NamedDistribution law, double location, double scale, double shape) {
    double power = shape + 1;
    DoubleUnaryOperator drop = x -> gammaDrop(scale / (x - location), shape, power);
    return shape <= MAX_SHAPE
        ? new Form(Formula.INVERSE_GAMMA_LOG_DENSITY, drop, location, scale, shape, power)
            .through(law, location + scale)
        : NONE;
  }

  private static Form beta(double first, double slope, double second) {
    DoubleUnaryOperator drop = x -> first * log(x) + second * log(1 + slope * x);
    return new Form(Formula.BETA_LOG_DENSITY, drop, first, slope, second);
  }

  private static ClosedLogDensity power(NamedDistribution law, double power) {
    double low = law.supportLow();
    double high = law.supportHigh();
    double rate = 1 / low;
    DoubleUnaryOperator drop = x -> x >= low && x <= high ? power * log(x * rate) : Double.NaN;
    return new Form(Formula.POWER_LOG_DENSITY, drop, rate, power, low, high).through(law, low);
  }

  private static Form weibull(double rate, double shape) {
    double power = shape - 1;
    DoubleUnaryOperator drop =
        x -> {
          double logY = log(x * rate);
          return exp(shape * logY) - power * logY;
        };
    return new Form(Formula.WEIBULL_LOG_DENSITY, drop, rate, shape, power);
  }

  private static Form gumbel(double location, double rate) {
    DoubleUnaryOperator drop =
        x -> {
          double z = (location - x) * rate;
          return exp(z) - z;
        };
    return new Form(Formula.GUMBEL_LOG_DENSITY, drop, location, rate);
  }

  private static Form logistic(double location, double rate) {
    DoubleUnaryOperator drop =
        x -> {
          double size = Math.abs(x - location) * rate;
          return size + 2 * log(1 + exp(-size));
        };
    return new Form(Formula.LOGISTIC_LOG_DENSITY, drop, location, rate);
  }

  private static Form laplace(double location, double rate) {
    return Form.total(
        x -> Math.abs(x - location) * rate,
        level ->
            (backend, x, out, offset, length) -> {
              for (int i = offset; i < offset + length; i++) {
                out[i] = level - Math.abs(x[i] - location) * rate;
              }
            });
  }

  private static Form exponential(double rate) {
    return Form.total(
        x -> Math.abs(x) * rate + wall(x),
        level ->
            (backend, x, out, offset, length) -> {
              for (int i = offset; i < offset + length; i++) {
                out[i] = level - (Math.abs(x[i]) * rate + wall(x[i]));
              }
            });
  }

  private static Form uniform(double low, double high) {
    double last = Math.nextDown(high);
    return Form.total(
        x -> wall(Math.min(x - low, last - x)),
        level ->
            (backend, x, out, offset, length) -> {
              for (int i = offset; i < offset + length; i++) {
                out[i] = level - wall(Math.min(x[i] - low, last - x[i]));
              }
            });
  }

  /** An upright edge has an infinite slope. */
  private static Form trapezoid(double low, double left, double right, double high) {
    double rise = 1 / Math.abs(left - low);
    double fall = 1 / Math.abs(high - right);
    DoubleUnaryOperator drop =
        x -> -log(Math.min(1, Math.min((x - low) * rise, (high - x) * fall)));
    return new Form(Formula.TRAPEZOID_LOG_DENSITY, drop, low, rise, high, fall);
  }
}
