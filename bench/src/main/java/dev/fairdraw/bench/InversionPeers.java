package dev.fairdraw.bench;

import static dev.fairdraw.bench.DistributionPeers.power;
import static dev.fairdraw.bench.DistributionPeers.square;

import dev.fairdraw.distribution.ContinuousDistribution;
import dev.fairdraw.distribution.Distributions;
import dev.fairdraw.text.Term;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.statistics.distribution.LevyDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TrapezoidalDistribution;
import org.apache.commons.statistics.distribution.TriangularDistribution;
import umontreal.ssj.functions.MathFunction;
import umontreal.ssj.probdist.InverseDistFromDensity;

/**
 * The peers that turn one uniform value into one variate, monotonically: a quantile's formula where
 * it has one, a guide table for counts, and otherwise SSJ's interpolation of the quantile.
 */
final class InversionPeers {
  static final String NUMERICAL = "SSJ InverseDistFromDensity";

  /** The error in probability and the degree that the method's authors advise. */
  private static final double ERROR = 1e-10;

  private static final int DEGREE = 5;

  private InversionPeers() {}

  /** Takes the text of the distribution that is inverted, with no spaces. */
  static Peers of(String text) {
    Term term = Term.parse(text);
    if (CountPeers.NAMES.contains(term.name()) && !term.name().equals("discreteuniform")) {
      return new Peers().counts(CountPeers.GUIDE, r -> CountPeers.guide(r, text));
    }
    if (term.name().equals("mixture")) {
      return numerical(text);
    }
    double[] x = DistributionPeers.numbers(term);
    double a = x[0];
    double b = x.length > 1 ? x[1] : Double.NaN;
    double c = x.length > 2 ? x[2] : Double.NaN;
    return switch (term.name()) {
      case "uniform", "discreteuniform" -> DistributionPeers.of(text);
      case "empirical" -> {
        Arrays.sort(x);
        yield new Peers()
            .reals("Commons RNG nextInt as an index", r -> () -> x[r.nextInt(x.length)]);
      }
      case "normal" ->
          numerical(text)
              .reals(
                  "Commons Statistics NormalDistribution",
                  r -> inverting(r, NormalDistribution.of(a, b)::inverseCumulativeProbability));
      case "triangular" ->
          new Peers()
              .reals(
                  "Commons Statistics TriangularDistribution",
                  r -> TriangularDistribution.of(a, b, c).createSampler(r)::sample);
      case "trapezoidal" ->
          new Peers()
              .reals(
                  "Commons Statistics TrapezoidalDistribution",
                  r -> TrapezoidalDistribution.of(a, b, c, x[3]).createSampler(r)::sample);
      case "exponential" -> formula(u -> -a * Math.log(1 - u));
      case "rayleigh" -> formula(u -> a * Math.sqrt(-2 * Math.log(1 - u)));
      case "laplace" ->
          formula(u -> a + b * Math.copySign(Math.log(1 - Math.abs(2 * u - 1)), u - 0.5));
      case "logistic" -> formula(u -> a + b * Math.log(u / (1 - u)));
      case "gumbel" -> formula(u -> a - b * Math.log(-Math.log(u)));
      case "cauchy" -> formula(u -> a + b * Math.tan(Math.PI * (u - 0.5)));
      case "arcsine" -> formula(u -> a + (b - a) * square(Math.sin(Math.PI / 2 * u)));
      case "pareto" -> formula(u -> b * power(1 - u, -1 / a));
      case "lomax" -> formula(u -> b * (power(1 - u, -1 / a) - 1));
      case "gev" -> formula(u -> a + b / c * (power(-Math.log(u), -c) - 1));
      case "gpd" -> formula(u -> a + b / c * (power(1 - u, -c) - 1));
      case "loguniform" -> {
        double low = Math.log(a);
        double width = Math.log(b) - low;
        yield formula(u -> Math.exp(low + width * u));
      }
      case "levy" ->
          new Peers()
              .reals(
                  "Commons Statistics LevyDistribution",
                  r -> inverting(r, LevyDistribution.of(a, b)::inverseCumulativeProbability));
      // A density with a pole is interpolated on the log scale.
      case "gamma" ->
          a < 1
              ? new Peers()
                  .mapped(
                      "exp of " + NUMERICAL, r -> inverting(r, quantile("log" + text)), Math::exp)
              : numerical(text);
      case "inversegamma", "stable" -> heavyTailed(text);
      default -> numerical(text);
    };
  }

  static Peers numerical(String text) {
    return new Peers().reals(NUMERICAL, r -> inverting(r, quantile(text)));
  }

  /** SSJ cannot integrate these tails, so it gets the density of the inverse hyperbolic sine. */
  static Peers heavyTailed(String text) {
    return new Peers()
        .mapped(
            "sinh of " + NUMERICAL,
            r -> {
              var source = (ContinuousDistribution) Distributions.parse(text);
              return inverting(
                  r,
                  quantile(
                      source, t -> source.density(Math.sinh(t)) * Math.cosh(t), FastMath::asinh));
            },
            t -> {
              double e = Math.exp(t);
              return 0.5 * (e - 1 / e);
            });
  }

  /** SSJ gets the density from us, before the clock starts. */
  static DoubleUnaryOperator quantile(String text) {
    var source = (ContinuousDistribution) Distributions.parse(text);
    return quantile(source, source::density, x -> x);
  }

  private static DoubleUnaryOperator quantile(
      ContinuousDistribution source, MathFunction density, DoubleUnaryOperator scale) {
    return quantile(
        density,
        scale.applyAsDouble(source.quantile(0.5)),
        scale.applyAsDouble(source.quantile(ERROR / 10)),
        scale.applyAsDouble(source.inverseSurvival(ERROR / 10)));
  }

  static DoubleUnaryOperator quantile(
      MathFunction density, double center, double low, double high) {
    return new InverseDistFromDensity(density, center, ERROR, DEGREE, low, high)::inverseF;
  }

  static ContinuousSampler inverting(UniformRandomProvider rng, DoubleUnaryOperator quantile) {
    return () -> quantile.applyAsDouble(rng.nextDouble());
  }

  private static Peers formula(DoubleUnaryOperator quantile) {
    return new Peers()
        .mapped("quantile's formula on Commons RNG uniform", r -> r::nextDouble, quantile);
  }
}
