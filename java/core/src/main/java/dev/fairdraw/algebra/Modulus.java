package dev.fairdraw.algebra;

import dev.fairdraw.math.Unsigned;
import java.math.BigInteger;

/** Arithmetic on residues in [0, m), for any m from 2 to 2^63 − 1. */
public final class Modulus {
  private final long m;
  private final int shift;

  /** The reciprocal of m·2^shift, for Möller and Granlund's division of two words by one. */
  private final long reciprocal;

  /** Takes m ≥ 2. */
  public Modulus(long m) {
    this.m = m;
    shift = Long.numberOfLeadingZeros(m);
    BigInteger ones = BigInteger.ONE.shiftLeft(128).subtract(BigInteger.ONE);
    reciprocal = ones.divide(Unsigned.toBig(m << shift)).longValue();
  }

  /** Returns m. */
  public long value() {
    return m;
  }

  /** Returns a + b. */
  public long add(long a, long b) {
    return subtract(a, m - b);
  }

  /** Returns a − b. */
  public long subtract(long a, long b) {
    long difference = a - b;
    return difference + ((difference >> 63) & m);
  }

  /** Returns a·b. */
  public long multiply(long a, long b) {
    if (m <= 1L << 31) {
      return a * b % m;
    }
    long divisor = m << shift;
    long high = Unsigned.multiplyHigh(a << shift, b);
    long low = (a << shift) * b;
    long fraction = reciprocal * high + low;
    long carry = Unsigned.below(fraction, low) ? 1 : 0;
    long quotient = Unsigned.multiplyHigh(reciprocal, high) + high + carry + 1;
    long remainder = low - quotient * divisor;
    if (Unsigned.below(fraction, remainder)) {
      remainder += divisor;
    }
    if (!Unsigned.below(remainder, divisor)) {
      remainder -= divisor;
    }
    return remainder >>> shift;
  }

  /** Returns base^exponent, for an exponent that is not negative. */
  public long power(long base, long exponent) {
    long result = 1;
    for (long rest = exponent, square = base; rest > 0; rest >>= 1) {
      if ((rest & 1) != 0) {
        result = multiply(result, square);
      }
      square = multiply(square, square);
    }
    return result;
  }

  /** Returns 1/a, for an a that is coprime to m. */
  public long inverse(long a) {
    return BigInteger.valueOf(a).modInverse(BigInteger.valueOf(m)).longValue();
  }
}
