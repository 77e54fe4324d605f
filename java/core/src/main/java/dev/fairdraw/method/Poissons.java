package dev.fairdraw.method;

import dev.fairdraw.math.PortableMath;
import java.util.function.ToLongFunction;
import java.util.random.RandomGenerator;

/** The Poisson methods. Each factory checks the mean. */
final class Poissons {
  /** Beyond this mean, e^−mean nears underflow. */
  private static final double MOST_DIRECT = 700;

  private Poissons() {}

  static ToLongFunction<RandomGenerator> direct(double mean) {
    double bound = PortableMath.exp(-Limits.within("mean", mean, 0, MOST_DIRECT));
    return rng -> productsAbove(rng, bound);
  }

  private static long productsAbove(RandomGenerator rng, double bound) {
    int count = 0;
    for (double product = rng.nextDouble(); product > bound; product *= rng.nextDouble()) {
      count = Trials.after(count);
    }
    return count;
  }

  /** Ahrens and Dieter's method, which leaps over 7/8 of the expected arrivals at a time. */
  static ToLongFunction<RandomGenerator> recursive(double mean) {
    return leaping(mean, 0.875, 16, Binomials::recursive);
  }

  /** Leaps over all the expected arrivals. */
  static ToLongFunction<RandomGenerator> guessing(double mean) {
    return leaping(mean, 1, 10, Binomials::guessing);
  }

  /**
   * A gamma value is the time of the m-th arrival; if that is too late, the others are binomial.
   */
  private static ToLongFunction<RandomGenerator> leaping(
      double mean, double share, double smallMean, Binomials.Counter binomial) {
    Limits.within("mean", mean, 0, Limits.LARGEST);
    return rng -> {
      long count = 0;
      double left = mean;
      for (int leap = 1; left > smallMean; leap = Trials.after(leap)) {
        long m = (long) (share * left);
        double time = Gammas.chengFeast(rng, (double) m);
        if (time >= left) {
          return count + binomial.count(rng, m - 1, left / time);
        }
        count += m;
        left -= time;
      }
      return count + productsAbove(rng, PortableMath.exp(-left));
    };
  }
}
