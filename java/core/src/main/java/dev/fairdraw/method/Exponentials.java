package dev.fairdraw.method;

import dev.fairdraw.math.LogScale;
import dev.fairdraw.math.PortableMath;
import java.util.random.RandomGenerator;

/** The standard exponential methods. */
final class Exponentials {
  /** The sums of (ln 2)^i/i! for i up to each index; the last is 1. */
  private static final double[] SUMS = new double[17];

  static {
    double term = 1;
    for (int k = 1; k < SUMS.length; k++) {
      term *= LogScale.LN2 / k;
      SUMS[k] = SUMS[k - 1] + term;
    }
    SUMS[SUMS.length - 1] = 1;
  }

  private Exponentials() {}

  static double logarithm(RandomGenerator rng) {
    return -PortableMath.log(Trials.positive(rng));
  }

  /** Each rejected fraction adds one to the whole part. */
  static double vonNeumann(RandomGenerator rng) {
    for (int whole = 0; ; whole = Trials.after(whole)) {
      double fraction = rng.nextDouble();
      if (Trials.oddRun(rng, fraction)) {
        return whole + fraction;
      }
    }
  }

  /** Knuth's Algorithm S. */
  static double randomMinimization(RandomGenerator rng) {
    double u = 2 * rng.nextDouble();
    int ones = 0;
    for (; u >= 1; ones++) {
      u = 2 * (u - 1);
    }
    if (u < LogScale.LN2) {
      return ones * LogScale.LN2 + u;
    }
    double least = rng.nextDouble();
    for (int k = 1; u >= SUMS[k]; k++) {
      least = Math.min(least, rng.nextDouble());
    }
    return (ones + least) * LogScale.LN2;
  }
}
