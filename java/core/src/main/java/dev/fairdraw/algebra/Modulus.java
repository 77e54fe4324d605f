package dev.fairdraw.algebra;

import dev.fairdraw.math.Unsigned;
import java.math.BigInteger;

/** Arithmetic on unsigned residues in [0, m), for any m from 2 to 2^64. */
public final class Modulus {
  private static final long LOW_HALF = 0xffffffffL;

  private final long m;
  private final boolean binary;

  /** Whether a product of two residues fits in one word. */
  private final boolean narrow;

  private final int shift;

  /** ⌊(2^64 − 1)/m⌋, for Barrett's reduction of one word. */
  private final long barrett;

  /** The reciprocal of m·2^shift, for Möller and Granlund's division of two words by one. */
  private final long reciprocal;

  /** Takes an unsigned m ≥ 2, with 0 for 2^64. */
  public Modulus(long m) {
    this.m = m;
    binary = (m & (m - 1)) == 0;
    narrow = (m - 1) >>> 32 == 0;
    shift = Long.numberOfLeadingZeros(m);
    barrett = binary ? 0 : Long.divideUnsigned(-1, m);
    BigInteger ones = BigInteger.ONE.shiftLeft(128).subtract(BigInteger.ONE);
    reciprocal = binary || narrow ? 0 : ones.divide(Unsigned.toBig(m << shift)).longValue();
  }

  /** Returns m, unsigned, with 0 for 2^64. */
  public long value() {
    return m;
  }

  /** Returns m. */
  public BigInteger toBig() {
    return Unsigned.toBig(m - 1).add(BigInteger.ONE);
  }

  /** Returns the number of bits that hold a residue. */
  public int bits() {
    return Long.SIZE - Long.numberOfLeadingZeros(m - 1);
  }

  /** Returns whether m is a power of two. */
  public boolean isBinary() {
    return binary;
  }

  /** Returns any unsigned x mod m. */
  public long reduce(long x) {
    if (binary) {
      return x & (m - 1);
    }
    long remainder = x - Unsigned.multiplyHigh(x, barrett) * m;
    return Unsigned.below(remainder, m) ? remainder : remainder - m;
  }

  /** Returns a + b. */
  public long add(long a, long b) {
    return subtract(a, m - b);
  }

  /** Returns a − b. */
  public long subtract(long a, long b) {
    long difference = a - b;
    // The borrow comes from bit operations, since a branch on it could not be predicted.
    long borrow = (~a & b) | (~(a ^ b) & difference);
    return difference + ((borrow >> 63) & m);
  }

  /** Returns a·b. */
  public long multiply(long a, long b) {
    return binary || narrow ? reduce(a * b) : multiplyWide(a, b);
  }

  private long multiplyWide(long a, long b) {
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

  /** Returns the sum of {@code a[i + t]·b[j + t]} over 0 ≤ t &lt; n. */
  public long dot(long[] a, int i, long[] b, int j, int n) {
    long sum = 0;
    if (binary) {
      for (int t = 0; t < n; t++) {
        sum += a[i + t] * b[j + t];
      }
      return reduce(sum);
    }
    if (narrow) {
      // Summing the halves of the products apart leaves just two reductions.
      long high = 0;
      for (int t = 0; t < n; t++) {
        long product = a[i + t] * b[j + t];
        sum += product & LOW_HALF;
        high += product >>> 32;
      }
      return reduce((reduce(high + (sum >>> 32)) << 32) | (sum & LOW_HALF));
    }
    for (int t = 0; t < n; t++) {
      sum = add(sum, multiplyWide(a[i + t], b[j + t]));
    }
    return sum;
  }

  /** Returns base^exponent, for an unsigned exponent. */
  public long power(long base, long exponent) {
    long result = 1;
    for (long rest = exponent, square = base; rest != 0; rest >>>= 1) {
      if ((rest & 1) != 0) {
        result = multiply(result, square);
      }
      square = multiply(square, square);
    }
    return result;
  }

  /** Returns 1/a for an a that is coprime to m, and 0 for 0. */
  public long inverse(long a) {
    if (m <= 0) {
      return a == 0 ? 0 : Unsigned.toBig(a).modInverse(toBig()).longValue();
    }
    long factor = 0;
    long nextFactor = 1;
    for (long rest = m, next = a; next != 0; ) {
      long quotient = rest / next;
      long remainder = rest - quotient * next;
      long newFactor = factor - quotient * nextFactor;
      rest = next;
      next = remainder;
      factor = nextFactor;
      nextFactor = newFactor;
    }
    return factor < 0 ? factor + m : factor;
  }

  /** Returns whether a is coprime to m. */
  public boolean isUnit(long a) {
    return Unsigned.toBig(a).gcd(toBig()).equals(BigInteger.ONE);
  }
}
