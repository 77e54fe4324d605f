package dev.fairdraw.math;

import java.math.BigInteger;

/** Unsigned 64-bit operations that Java 17 lacks or does not compile to a few instructions. */
public final class Unsigned {
  private Unsigned() {}

  /** Returns a &lt; b. */
  public static boolean below(long a, long b) {
    return a + Long.MIN_VALUE < b + Long.MIN_VALUE;
  }

  /** Returns the high half of the 128-bit product. */
  public static long multiplyHigh(long a, long b) {
    return Math.multiplyHigh(a, b) + ((a >> 63) & b) + ((b >> 63) & a);
  }

  /** Returns the value, never negative. */
  public static BigInteger toBig(long value) {
    BigInteger low = BigInteger.valueOf(value & Long.MAX_VALUE);
    return value < 0 ? low.setBit(63) : low;
  }
}
