package dev.fairdraw.method;

import java.util.random.RandomGenerator;

/** A method that yields two values at a time. */
@FunctionalInterface
interface Pair extends Draw {
  /** Returns the first value, and stores the second at the index. */
  double next(RandomGenerator rng, double[] second, int index);

  @Override
  default double next(RandomGenerator rng) {
    return next(rng, new double[1], 0);
  }

  @Override
  default void fill(RandomGenerator rng, double[] out, int offset, int length) {
    for (int left = length; left > 0; left -= 2) {
      int i = offset + (length - left);
      // At an odd end the first value overwrites the second.
      out[i] = next(rng, out, left > 1 ? i + 1 : i);
    }
  }
}
