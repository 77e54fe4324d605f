package dev.fairdraw.bench;

import dev.fairdraw.text.Term;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.MarsagliaTsangWangDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.StableSampler;
import org.apache.commons.rng.sampling.distribution.TSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import umontreal.ssj.randvar.StudentPolarGen;

/**
 * The peers of each distribution. Where a library inverts a CDF or runs a slow rejection, a few
 * lines over a ziggurat or a gamma take its place. A density with no short sampler goes to SSJ's
 * numerical inversion.
 */
final class DistributionPeers {
  static final String UNIFORM = "Commons RNG XoShiRo256PlusPlus";
  static final String ZIGGURAT = "Commons RNG ZigguratSampler";
  static final String GAMMA = "Commons RNG MarsagliaTsangGammaSampler";
  static final String EXPONENTIAL = "JDK nextExponential";
  static final String TWO_GAMMAS = "two Commons RNG gammas";
  private static final String TWO_NORMALS = "two Commons RNG normals";

  private DistributionPeers() {}

  /** Takes the text of an example, with no spaces. */
  static Peers of(String text) {
    Term term = Term.parse(text);
    if (term.name().equals("inversion")) {
      return InversionPeers.of(text.substring("inversion(".length(), text.length() - 1));
    }
    if (term.arguments().stream().anyMatch(argument -> !argument.arguments().isEmpty())) {
      return combined(text, new Peers());
    }
    return CountPeers.NAMES.contains(term.name())
        ? CountPeers.of(text, term.name(), numbers(term))
        : continuous(text, term.name(), numbers(term), new Peers());
  }

  static double[] numbers(Term term) {
    return term.arguments().stream()
        .mapToDouble(number -> Double.parseDouble(number.name().replace("inf", "Infinity")))
        .toArray();
  }

  private static Peers continuous(String text, String name, double[] x, Peers peers) {
    double a = x[0];
    double b = x.length > 1 ? x[1] : Double.NaN;
    double c = x.length > 2 ? x[2] : Double.NaN;
    return switch (name) {
      case "uniform" ->
          peers
              .reals(UNIFORM, r -> affine(r::nextDouble, a, b - a))
              .jdk(
                  "JDK Xoshiro256PlusPlus",
                  g -> Loops.doubles(affine(g::nextDouble, a, b - a)::sample));
      case "normal" ->
          peers
              .reals(ZIGGURAT, r -> affine(normal(r), a, b))
              .jdk("JDK nextGaussian", g -> Loops.doubles(affine(g::nextGaussian, a, b)::sample));
      case "exponential" ->
          peers
              .reals(ZIGGURAT, r -> affine(ZigguratSampler.Exponential.of(r), 0, a))
              .jdk(EXPONENTIAL, g -> Loops.doubles(affine(g::nextExponential, 0, a)::sample));
      case "halfnormal" -> ofNormal("magnitude", z -> a * Math.abs(z));
      case "foldednormal" -> ofNormal("magnitude", z -> Math.abs(a + b * z));
      case "lognormal" -> ofNormal("exp", z -> Math.exp(a + b * z));
      case "levy" -> ofNormal("inverse square", z -> a + b / (z * z));
      case "truncnormal" ->
          peers.reals(
              DrawPeers.TRUNCATED,
              r -> {
                DrawPeers draws = new DrawPeers(r);
                return affine(draws.truncatedNormal((c - a) / b, (x[3] - a) / b), a, b);
              });
      case "cauchy" -> ofNormals((y, z) -> a + b * y / z);
      case "arcsine" -> ofNormals((y, z) -> a + (b - a) * y * y / (y * y + z * z));
      case "rice" -> ofNormals((y, z) -> Math.sqrt(square(a + b * y) + square(b * z)));
      case "skewnormal" -> {
        double unit = b / Math.sqrt(1 + c * c);
        yield ofNormals((y, z) -> a + unit * (c * Math.abs(y) + z));
      }
      case "maxwell" ->
          peers.reals(
              "Commons RNG normal and exponential",
              r ->
                  both(
                      normal(r),
                      ZigguratSampler.Exponential.of(r),
                      (z, e) -> a * Math.sqrt(z * z + 2 * e)));
      case "inversegaussian" ->
          peers.reals(
              "Commons RNG normal and uniform",
              r -> both(normal(r), r::nextDouble, (z, u) -> inverseGaussian(a, b, z, u)));
      case "laplace" ->
          peers.jdk(
              EXPONENTIAL + " with a sign",
              g ->
                  Loops.doubles(
                      () -> a + b * Math.copySign(g.nextExponential(), (double) g.nextInt())));
      case "rayleigh" -> ofExponential("root", e -> a * Math.sqrt(2 * e));
      case "gumbel" -> ofExponential("log", e -> a - b * Math.log(e));
      case "weibull" -> ofExponential("power", e -> b * power(e, 1 / a));
      case "pareto" -> ofExponential("exp", e -> b * Math.exp(e / a));
      case "lomax" -> ofExponential("exp", e -> b * (Math.exp(e / a) - 1));
      case "gev" ->
          c == 0
              ? ofExponential("log", e -> a - b * Math.log(e))
              : ofExponential("power", e -> a + b / c * (power(e, -c) - 1));
      case "gpd" ->
          c == 0
              ? ofExponential("multiple", e -> a + b * e)
              : ofExponential("exp", e -> a + b / c * (Math.exp(c * e) - 1));
      case "gamma" -> gammas(a, b);
      case "chisquared" -> gammas(a / 2, 2);
      case "erlang" ->
          gammas(a, b)
              .jdk(
                  "sum of " + EXPONENTIAL,
                  g ->
                      Loops.doubles(
                          () -> {
                            double sum = 0;
                            for (int i = (int) a; i > 0; i--) {
                              sum += g.nextExponential();
                            }
                            return b * sum;
                          }));
      case "loggamma" -> peers.mapped("log of Commons RNG gamma", r -> gamma(r, a, b), Math::log);
      case "inversegamma" ->
          peers.mapped("reciprocal of Commons RNG gamma", r -> gamma(r, a, 1), y -> b / y);
      case "nakagami" ->
          peers.mapped("root of Commons RNG gamma", r -> gamma(r, a, b / a), Math::sqrt);
      case "beta" -> peers.reals(TWO_GAMMAS, r -> beta(r, a, b));
      case "pert" -> {
        double shape = 1 + 4 * (b - a) / (c - a);
        yield peers.reals(TWO_GAMMAS, r -> affine(beta(r, shape, 6 - shape), a, c - a));
      }
      case "f" ->
          peers.reals(
              TWO_GAMMAS,
              r -> both(gamma(r, a / 2, 2 / a), gamma(r, b / 2, 2 / b), (y, z) -> y / z));
      case "student" -> {
        peers.reals(
            "Commons RNG normal over root of gamma",
            r -> both(normal(r), gamma(r, a / 2, 2 / a), (z, y) -> z / Math.sqrt(y)));
        yield a == Math.rint(a)
            ? peers.reals(
                "SSJ StudentPolarGen", r -> new StudentPolarGen(Peers.ssj(r), (int) a)::nextDouble)
            : peers.reals("Commons RNG TSampler", r -> TSampler.of(r, a));
      }
      case "noncentralchisquared" -> {
        double shift = Math.sqrt(b);
        yield a == 1
            ? ofNormal("square", z -> square(z + shift))
            : peers.reals(
                "Commons RNG normal and gamma",
                r -> both(normal(r), gamma(r, (a - 1) / 2, 2), (z, y) -> square(z + shift) + y));
      }
      case "pgaussian" ->
          InversionPeers.numerical(text)
              .reals(
                  "Commons RNG uniform times power of gamma",
                  r ->
                      both(
                          r::nextDouble,
                          gamma(r, 1 + 1 / a, a),
                          (u, y) -> b + c * (2 * u - 1) * power(y, 1 / a)));
      case "triangular" ->
          peers.reals(
              "two Commons RNG uniforms",
              r ->
                  both(
                      r::nextDouble,
                      r::nextDouble,
                      (u, v) -> a + (c - b) * Math.min(u, v) + (b - a) * Math.max(u, v)));
      case "epanechnikov" ->
          peers.reals(
              "median of three Commons RNG uniforms",
              r ->
                  both(
                      r::nextDouble,
                      r::nextDouble,
                      (u, v) ->
                          a
                              + b
                                  * (2
                                          * Math.max(
                                              Math.min(u, v),
                                              Math.min(Math.max(u, v), r.nextDouble()))
                                      - 1)));
      case "logistic", "loguniform", "trapezoidal" -> InversionPeers.of(text);
      case "stable" ->
          peers.reals("Commons RNG StableSampler", r -> StableSampler.of(r, a, b, x[3], c));
      case "empirical" ->
          peers.reals("Commons RNG nextInt as an index", r -> () -> x[r.nextInt(x.length)]);
      default -> InversionPeers.numerical(text);
    };
  }

  private static Peers combined(String text, Peers peers) {
    return switch (text) {
      case "affine(gamma(2.5,1),3,-2)" -> peers.reals(GAMMA, r -> affine(gamma(r, 2.5, 1), 3, -2));
      case "mixture(1,normal(0,1),2,exponential(3))" ->
          peers.reals(
              "choice of two Commons RNG ziggurats",
              r -> {
                ContinuousSampler z = normal(r);
                ContinuousSampler e = ZigguratSampler.Exponential.of(r);
                return () -> r.nextDouble() < 1.0 / 3 ? z.sample() : 3 * e.sample();
              });
      case "sum(normal(0,1),uniform(0,1))" ->
          peers.reals(
              "Commons RNG normal and uniform", r -> both(normal(r), r::nextDouble, Double::sum));
      case "compound(normal(0,_),gamma(3,2))" ->
          peers.reals(
              "Commons RNG normal and gamma",
              r -> both(normal(r), gamma(r, 3, 2), (z, y) -> z * y));
      case "order(normal(0,1),4,5)" ->
          InversionPeers.numerical(text)
              .reals("five Commons RNG normals", r -> secondLargest(normal(r), 5));
      // Beyond 10, the density is a mixture of 10 parts of one exponential and 1 part of two.
      case "truncated(gamma(2,1),10,inf)" ->
          peers.jdk(
              "one or two of " + EXPONENTIAL,
              g ->
                  Loops.doubles(
                      () ->
                          10
                              + g.nextExponential()
                              + (g.nextDouble() < 1.0 / 11 ? g.nextExponential() : 0)));
      case "real(poisson(3))" ->
          peers.reals(
              CountPeers.MARSAGLIA,
              r -> MarsagliaTsangWangDiscreteSampler.Poisson.of(r, 3)::sample);
      case "compound(poisson(_),gamma(3,4))" -> CountPeers.tables("negbinomial(3,0.2)");
      case "sum(poisson(3),geometric(0.2))" ->
          peers.counts(
              "two of " + CountPeers.MARSAGLIA,
              r -> {
                DiscreteSampler first = CountPeers.marsaglia(r, "poisson(3)");
                DiscreteSampler second = CountPeers.marsaglia(r, "geometric(0.2)");
                return () -> first.sample() + second.sample();
              });
      case "affine(poisson(9),5,-3)",
          "mixture(1,bernoulli(0.5),3,poisson(6))",
          "order(poisson(9),2,5)",
          "order(poisson(9),64,1000)",
          "truncated(poisson(4),1,inf)",
          "truncated(poisson(4),12,inf)" ->
          CountPeers.tables(text);
      default -> InversionPeers.numerical(text);
    };
  }

  private static Peers ofNormal(String what, DoubleUnaryOperator f) {
    return new Peers().mapped(what + " of Commons RNG normal", DistributionPeers::normal, f);
  }

  private static Peers ofNormals(DoubleBinaryOperator f) {
    return new Peers()
        .reals(
            TWO_NORMALS,
            r -> {
              ContinuousSampler z = normal(r);
              return () -> f.applyAsDouble(z.sample(), z.sample());
            });
  }

  private static Peers ofExponential(String what, DoubleUnaryOperator f) {
    return new Peers().jdk(what + " of " + EXPONENTIAL, g -> Loops.mapped(g::nextExponential, f));
  }

  private static Peers gammas(double shape, double scale) {
    String name =
        shape == 0.5
            ? "square of Commons RNG normal"
            : shape < 1 ? "Commons RNG gamma of shape + 1, scaled down" : GAMMA;
    return new Peers().reals(name, r -> gamma(r, shape, scale));
  }

  static ContinuousSampler normal(UniformRandomProvider rng) {
    return ZigguratSampler.NormalizedGaussian.of(rng);
  }

  /** Below shape 1 the library takes Ahrens and Dieter's method, which these lines beat. */
  static ContinuousSampler gamma(UniformRandomProvider rng, double shape, double scale) {
    if (shape == 0.5) {
      ContinuousSampler z = normal(rng);
      return () -> 0.5 * scale * square(z.sample());
    }
    if (shape >= 1) {
      return AhrensDieterMarsagliaTsangGammaSampler.of(rng, shape, scale);
    }
    ContinuousSampler larger = gamma(rng, shape + 1, scale);
    ContinuousSampler e = ZigguratSampler.Exponential.of(rng);
    double rate = -1 / shape;
    return () -> larger.sample() * Math.exp(rate * e.sample());
  }

  static ContinuousSampler beta(UniformRandomProvider rng, double a, double b) {
    return both(gamma(rng, a, 1), gamma(rng, b, 1), (y, z) -> y / (y + z));
  }

  /** The method of Michael, Schucany and Haas, from a normal and a uniform value. */
  private static double inverseGaussian(double mean, double shape, double z, double u) {
    double w = mean / (2 * shape) * z * z;
    double larger = 1 + w + Math.sqrt(w * (w + 2));
    return u * (1 + larger) < 1 ? mean * larger : mean / larger;
  }

  private static ContinuousSampler secondLargest(ContinuousSampler part, int count) {
    return () -> {
      double first = part.sample();
      double second = Double.NEGATIVE_INFINITY;
      for (int i = 1; i < count; i++) {
        double next = part.sample();
        second = Math.max(second, Math.min(first, next));
        first = Math.max(first, next);
      }
      return second;
    };
  }

  /** Quicker than {@code Math.pow}, and nearly as accurate. */
  static double power(double x, double exponent) {
    return Math.exp(exponent * Math.log(x));
  }

  static double square(double x) {
    return x * x;
  }

  private static ContinuousSampler affine(ContinuousSampler part, double shift, double scale) {
    return shift == 0 && scale == 1 ? part : () -> shift + scale * part.sample();
  }

  private static ContinuousSampler both(
      ContinuousSampler first, ContinuousSampler second, DoubleBinaryOperator f) {
    return () -> f.applyAsDouble(first.sample(), second.sample());
  }
}
