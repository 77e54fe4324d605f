package dev.fairdraw.engine;

import dev.fairdraw.math.Unsigned;
import java.math.BigInteger;

/**
 * The range of an engine's raw outputs, and the rule that makes words of them.
 *
 * <p>Outputs of w bits are joined, first one highest, and the top 64 bits kept. Outputs in any
 * other range are digits in that base, first one highest: enough of them to reach 2^92, which
 * brings the bias under 2^-28, and the low 64 bits are kept.
 */
final class Outputs {
  static final Outputs BITS_32 = bits(32);
  static final Outputs BITS_64 = bits(64);

  /** The least output. */
  final long min;

  /** The number of possible outputs, unsigned; 0 stands for 2^64. */
  final long size;

  /** The raw outputs in one word. */
  final int perWord;

  /** The bits in an output if the size is a power of two, and otherwise 0. */
  private final int width;

  private Outputs(long min, long size) {
    this.min = min;
    this.size = size;
    width = (size & (size - 1)) == 0 ? Long.numberOfTrailingZeros(size) : 0;
    perWord = width > 0 ? (63 + width) / width : digits(size);
  }

  /** Outputs in [0, 2^width). */
  static Outputs bits(int width) {
    return new Outputs(0, width == 64 ? 0 : 1L << width);
  }

  /** Outputs in [min, max], unsigned, with min &lt; max. */
  static Outputs between(long min, long max) {
    return new Outputs(min, max - min + 1);
  }

  long word(Engine source) {
    long word = 0;
    if (width == 0) {
      for (int i = 0; i < perWord; i++) {
        word = word * size + (source.nextRaw() - min);
      }
      return word;
    }
    for (int shift = 64 - width; shift > -width; shift -= width) {
      long digit = source.nextRaw() - min;
      word |= shift >= 0 ? digit << shift : digit >>> -shift;
    }
    return word;
  }

  private static int digits(long size) {
    BigInteger base = Unsigned.toBig(size);
    int count = 1;
    for (BigInteger span = base; span.bitLength() <= 92; span = span.multiply(base)) {
      count++;
    }
    return count;
  }
}
