package dev.fairdraw.distribution;

import java.util.List;

/** The registry's lines for the discrete laws. */
final class DiscreteLaws {
  static final List<Law> ALL =
      List.of(
          Law.of("bernoulli", "p", a -> Bernoulli.of(a.real(0))),
          Law.of("discreteuniform", "low, high", a -> DiscreteUniform.of(a.whole(0), a.whole(1))),
          Law.of("categorical", "weight, ...", a -> Categorical.of(a.reals())),
          Law.of("logcategorical", "logweight, ...", a -> Categorical.ofLogWeights(a.reals())),
          Law.of("empirical", "value, ...", a -> Empirical.of(a.reals())),
          Law.of("poisson", "mean", a -> Poisson.of(a.real(0))),
          Law.of("binomial", "trials, p", a -> Binomial.of(a.whole(0), a.real(1))),
          Law.of("geometric", "p", a -> Geometric.of(a.real(0))),
          Law.of("negbinomial", "r, p", a -> NegativeBinomial.of(a.real(0), a.real(1))),
          Law.of(
              "hypergeometric",
              "population, good, draws",
              a -> Hypergeometric.of(a.whole(0), a.whole(1), a.whole(2))),
          Law.of("logarithmic", "theta", a -> Logarithmic.of(a.real(0))),
          Law.of("zipf", "n, exponent", a -> Zipf.of(a.whole(0), a.real(1))));

  private DiscreteLaws() {}
}
