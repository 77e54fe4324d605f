package dev.fairdraw.method;

import dev.fairdraw.math.PortableMath;
import java.util.random.RandomGenerator;

/**
 * Cheng's (1978) beta algorithms BB, and BC for a shape of at most 1: a logistic envelope for the
 * log-odds. The exact test is arranged so that it neither overflows nor cancels, and decides alone.
 */
final class Cheng implements Draw {
  private final double least;
  private final double most;
  private final double spread;
  private final double logRatio;
  private final boolean swapped;

  Cheng(double a, double b) {
    Limits.shape("a", a);
    Limits.shape("b", b);
    least = Math.min(a, b);
    most = Math.max(a, b);
    // BC proposes for the larger shape, which mirrors the log-odds.
    spread = least > 1 ? Math.sqrt(((a - 1) + (b - 1)) / (a * (b - 1) + b * (a - 1))) : -1 / least;
    logRatio = PortableMath.log(least / most);
    swapped = least > 1 ? a > b : a >= b;
  }

  @Override
  public double next(RandomGenerator rng) {
    for (int trial = 1; ; trial = Trials.after(trial)) {
      double u = Trials.positive(rng);
      double v = spread * PortableMath.log(u / (1 - u));
      if (PortableMath.log(4 * u * (1 - u) * Trials.positive(rng)) <= fall(v)) {
        return LogOdds.share(swapped ? -(v + logRatio) : v + logRatio);
      }
    }
  }

  /** Returns the log-density of the log-odds at v from their mode, less that at the mode. */
  private double fall(double v) {
    double sum = least + most;
    double share = least / sum;
    return v < 600
        ? least * v - sum * StrictMath.log1p(share * StrictMath.expm1(v))
        : -most * v - sum * PortableMath.log(share);
  }
}
