package dev.fairdraw.spark;

import dev.fairdraw.text.Numbers;
import dev.fairdraw.text.Require;
import java.math.BigInteger;

/** Seeds as options and SQL give them. */
final class Seeds {
  private Seeds() {}

  /** Reads a 64-bit integer, unsigned or negative. */
  static long parse(String text) {
    BigInteger seed = Numbers.integer("seed", text);
    if (seed.compareTo(BigInteger.valueOf(Long.MIN_VALUE)) < 0 || seed.bitLength() > Long.SIZE) {
      throw Require.refusal("seed", seed, "lie in [-2^63, 2^64-1]");
    }
    return seed.longValue();
  }
}
