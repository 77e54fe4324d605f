package dev.fairdraw.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;

/**
 * Arithmetic on polynomials in z over GF(2), modulo a fixed one. Bit i of a number, or of an array
 * of words that lists the lowest first, is the coefficient of z^i. A reduction costs the number of
 * words times the number of terms of the modulus, so a sparse one is quick. Immutable.
 */
public final class BinaryModulus {
  /** The words that are reduced together, where no term lies that close to the leading one. */
  private static final int BLOCK = 4;

  private final int degree;
  private final int words;

  /** Reduction works on polynomials times z^pad, which puts the leading term on a word's edge. */
  private final int pad;

  /** For each bit of a word, the words in which the padded modulus has a lower term at that bit. */
  private final int[][] terms = new int[64][];

  /** The word just under the padded leading term. */
  private final long near;

  private final boolean blockwise;

  /** Takes a polynomial of degree 1 or more. */
  public BinaryModulus(BigInteger polynomial) {
    degree = polynomial.bitLength() - 1;
    words = (degree + 63) / 64;
    pad = 64 * words - degree;
    BigInteger lower = polynomial.clearBit(degree).shiftLeft(pad);
    Arrays.setAll(
        terms, bit -> IntStream.range(0, words).filter(i -> lower.testBit(64 * i + bit)).toArray());
    near = lower.shiftRight(64 * (words - 1)).longValue();
    blockwise = words > BLOCK && lower.bitLength() <= 64 * (words - BLOCK);
  }

  /**
   * Returns the minimal polynomial of the lowest bits of a sequence that is known to obey a linear
   * recurrence of at most that order, by the algorithm of Berlekamp and Massey.
   */
  public static BinaryModulus minimal(LongSupplier sequence, int order) {
    BigInteger history = BigInteger.ZERO;
    BigInteger connection = BigInteger.ONE;
    BigInteger correction = BigInteger.ONE;
    int length = 0;
    for (int n = 0; n < 2 * order; n++) {
      history = history.shiftLeft(1).or(BigInteger.valueOf(sequence.getAsLong() & 1));
      correction = correction.shiftLeft(1);
      if ((history.and(connection).bitCount() & 1) != 0) {
        BigInteger previous = connection;
        connection = connection.xor(correction);
        if (2 * length <= n) {
          length = n + 1 - length;
          correction = previous;
        }
      }
    }
    BigInteger reversed = BigInteger.ZERO;
    for (int i = 0; i <= length; i++) {
      reversed = connection.testBit(i) ? reversed.setBit(length - i) : reversed;
    }
    return new BinaryModulus(reversed);
  }

  /** Returns the degree of the modulus. */
  public int degree() {
    return degree;
  }

  /** Returns z^n, for n ≥ 0. */
  public long[] powerOfZ(BigInteger n) {
    // The leading bits of n give a power that needs no reduction.
    int bit = Math.max(0, n.bitLength() - (31 - Integer.numberOfLeadingZeros(degree)));
    int start = n.shiftRight(bit).intValue();
    long[] power = new long[words];
    power[start / 64] = 1L << start;
    long[] wide = wide();
    while (--bit >= 0) {
      int odd = n.testBit(bit) ? 1 : 0;
      for (int i = 0; i < words; i++) {
        wide[2 * i] = spread(power[i] & 0xffffffffL) << odd;
        wide[2 * i + 1] = spread(power[i] >>> 32) << odd;
      }
      reduce(wide, power);
    }
    return power;
  }

  /** Returns the product of two reduced polynomials. */
  public long[] multiply(long[] a, long[] b) {
    long[] wide = wide();
    for (int i = 0; i < words; i++) {
      for (long bits = a[i]; bits != 0; bits &= bits - 1) {
        int bit = Long.numberOfTrailingZeros(bits);
        for (int j = 0; j < words; j++) {
          wide[i + j] ^= b[j] << bit;
          wide[i + j + 1] ^= spill(b[j], bit);
        }
      }
    }
    long[] product = new long[words];
    reduce(wide, product);
    return product;
  }

  private long[] wide() {
    return new long[2 * words + BLOCK];
  }

  /** Reduces a polynomial of less than twice the degree, and leaves its upper half zero. */
  private void reduce(long[] wide, long[] out) {
    for (int i = 2 * words - 1; i > 0; i--) {
      wide[i] = (wide[i] << pad) | spill(wide[i - 1], pad);
    }
    wide[0] <<= pad;
    if (blockwise) {
      for (int at = (words - 1) / BLOCK * BLOCK; at >= 0; at -= BLOCK) {
        foldBlock(wide, at);
      }
    } else {
      for (int at = words - 1; at >= 0; at--) {
        foldWord(wide, at);
      }
    }
    Arrays.fill(wide, words, wide.length, 0);
    for (int i = 0; i < words; i++) {
      out[i] = (wide[i] >>> pad) | (wide[i + 1] << 1 << (63 - pad));
    }
  }

  /** Adds the lower terms times four words of the quotient, shifted once for all that share it. */
  private void foldBlock(long[] wide, int at) {
    long q0 = wide[words + at];
    long q1 = wide[words + at + 1];
    long q2 = wide[words + at + 2];
    long q3 = wide[words + at + 3];
    for (int bit = 0; bit < 64; bit++) {
      long s0 = q0 << bit;
      long s1 = (q1 << bit) | spill(q0, bit);
      long s2 = (q2 << bit) | spill(q1, bit);
      long s3 = (q3 << bit) | spill(q2, bit);
      long s4 = spill(q3, bit);
      for (int word : terms[bit]) {
        int i = at + word;
        wide[i + 4] ^= s4;
        wide[i] ^= s0;
        wide[i + 1] ^= s1;
        wide[i + 2] ^= s2;
        wide[i + 3] ^= s3;
      }
    }
  }

  private void foldWord(long[] wide, int at) {
    long quotient = wide[words + at];
    // Terms within a word of the leading one feed back into this word of the quotient.
    for (int bit = 63; bit > 0 && near != 0; bit--) {
      quotient ^= -((quotient >>> bit) & 1) & spill(near, bit);
    }
    for (int bit = 0; bit < 64; bit++) {
      for (int word : terms[bit]) {
        wide[at + word] ^= quotient << bit;
        wide[at + word + 1] ^= spill(quotient, bit);
      }
    }
  }

  /** Returns what a left shift by 0 to 63 pushes out of the word. */
  private static long spill(long word, int shift) {
    return word >>> 1 >>> (63 - shift);
  }

  /** Squares 32 coefficients, which moves bit i to bit 2i. */
  private static long spread(long x) {
    x = (x | (x << 16)) & 0x0000ffff0000ffffL;
    x = (x | (x << 8)) & 0x00ff00ff00ff00ffL;
    x = (x | (x << 4)) & 0x0f0f0f0f0f0f0f0fL;
    x = (x | (x << 2)) & 0x3333333333333333L;
    return (x | (x << 1)) & 0x5555555555555555L;
  }
}
