package dev.fairdraw.distribution;

import java.util.List;

/** The registry's lines for the continuous laws. */
final class ContinuousLaws {
  static final List<Law> ALL =
      List.of(
          Law.of("uniform", "low, high", a -> Uniform.of(a.real(0), a.real(1))),
          Law.of("normal", "mean, deviation", a -> Normal.of(a.real(0), a.real(1))),
          Law.of("halfnormal", "scale", a -> HalfNormal.of(a.real(0))),
          Law.of(
              "truncnormal",
              "mean, deviation, low, high",
              a -> TruncatedNormal.of(a.real(0), a.real(1), a.real(2), a.real(3))),
          Law.of("lognormal", "location, scale", a -> Lognormal.of(a.real(0), a.real(1))),
          Law.of("exponential", "mean", a -> Exponential.of(a.real(0))),
          Law.of("gamma", "shape, scale", a -> Gamma.of(a.real(0), a.real(1))),
          Law.of("loggamma", "shape, scale", a -> LogGamma.of(a.real(0), a.real(1))),
          Law.of("inversegamma", "shape, scale", a -> InverseGamma.of(a.real(0), a.real(1))),
          Law.of("erlang", "shape, scale", a -> Erlang.of(a.whole(0), a.real(1))),
          Law.of("chisquared", "freedom", a -> ChiSquared.of(a.real(0))),
          Law.of("beta", "a, b", a -> Beta.of(a.real(0), a.real(1))),
          Law.of("student", "freedom", a -> Student.of(a.real(0))),
          Law.of("f", "numerator, denominator", a -> F.of(a.real(0), a.real(1))),
          Law.of("cauchy", "location, scale", a -> Cauchy.of(a.real(0), a.real(1))),
          Law.of("laplace", "location, scale", a -> Laplace.of(a.real(0), a.real(1))),
          Law.of("logistic", "location, scale", a -> Logistic.of(a.real(0), a.real(1))),
          Law.of("gumbel", "location, scale", a -> Gumbel.of(a.real(0), a.real(1))),
          Law.of("weibull", "shape, scale", a -> Weibull.of(a.real(0), a.real(1))),
          Law.of("pareto", "shape, scale", a -> Pareto.of(a.real(0), a.real(1))),
          Law.of("lomax", "shape, scale", a -> Lomax.of(a.real(0), a.real(1))),
          Law.of("rayleigh", "scale", a -> Rayleigh.of(a.real(0))),
          Law.of("maxwell", "scale", a -> Maxwell.of(a.real(0))),
          Law.of(
              "triangular", "low, mode, high", a -> Triangular.of(a.real(0), a.real(1), a.real(2))),
          Law.of(
              "trapezoidal",
              "low, left, right, high",
              a -> Trapezoidal.of(a.real(0), a.real(1), a.real(2), a.real(3))),
          Law.of("arcsine", "low, high", a -> Arcsine.of(a.real(0), a.real(1))),
          Law.of("epanechnikov", "location, scale", a -> Epanechnikov.of(a.real(0), a.real(1))),
          Law.of(
              "pgaussian",
              "p, location, scale",
              a -> PGaussian.of(a.real(0), a.real(1), a.real(2))),
          Law.of("vonmises", "direction, concentration", a -> VonMises.of(a.real(0), a.real(1))),
          Law.of("inversegaussian", "mean, shape", a -> InverseGaussian.of(a.real(0), a.real(1))),
          Law.of(
              "gig",
              "p, a, b",
              a -> GeneralizedInverseGaussian.of(a.real(0), a.real(1), a.real(2))),
          Law.of("rice", "distance, scale", a -> Rice.of(a.real(0), a.real(1))),
          Law.of(
              "noncentralchisquared",
              "freedom, noncentrality",
              a -> NoncentralChiSquared.of(a.real(0), a.real(1))));

  private ContinuousLaws() {}
}
