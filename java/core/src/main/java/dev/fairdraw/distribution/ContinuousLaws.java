package dev.fairdraw.distribution;

import java.util.List;

/** The registry's lines for the continuous laws. */
final class ContinuousLaws {
  static final List<Law> ALL =
      List.of(
          Law.of("uniform", "low, high", a -> Uniform.of(a.real(0), a.real(1))),
          Law.of("normal", "mean, deviation", a -> Normal.of(a.real(0), a.real(1))),
          Law.of("exponential", "mean", a -> Exponential.of(a.real(0))));

  private ContinuousLaws() {}
}
