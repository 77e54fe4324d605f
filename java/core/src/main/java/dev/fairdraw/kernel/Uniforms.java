package dev.fairdraw.kernel;

import dev.fairdraw.Backend;
import dev.fairdraw.block.Dispatch;
import dev.fairdraw.block.Scratch;
import dev.fairdraw.block.SideWords;
import dev.fairdraw.jni.NativeKernels;
import dev.fairdraw.math.Unsigned;

/**
 * Uniform reals and unbiased bounded integers from one word each. Mirrors {@code uniform.c}. Bulk
 * methods read {@code words} from index 0, and rely on their caller to check the bounds.
 */
public final class Uniforms {
  /** Up to this range, the top half of a word nearly always settles a bounded integer. */
  private static final long SMALL_RANGE = 1 << 20;

  /** Up to this range, the top halves nearly always settle a whole buffer of them. */
  private static final long BLOCK_RANGE = 1 << 17;

  private static final long LOW_HALF = 0xffffffffL;

  private Uniforms() {}

  /** Returns a multiple of 2^-53 in [0, 1). */
  public static double unit(long word) {
    return (double) (word >>> 11) * 0x1p-53;
  }

  /** Returns an odd multiple of 2^-53, so in (0, 1); the word's complement gives 1 minus that. */
  public static double open(long word) {
    // By way of [1, 2), since JDK 17 makes a conversion wait for its register's last value.
    return Double.longBitsToDouble((word >>> 12) | 0x3ffL << 52) - (1 - 0x1p-53);
  }

  /** Returns an odd multiple of 2^-53 in (−1, 1), which rises with the signed word. */
  public static double signed(long word) {
    return (double) ((word >> 10) | 1) * 0x1p-53;
  }

  /** Returns the share of the unsigned words that lie beyond this one, towards the nearer end. */
  public static double tail(long word) {
    return ((double) (word ^ (word >> 63)) + 0.5) * 0x1p-64;
  }

  /** Returns an integer in [0, 2^52) as a double, without the conversion that JDK 17 is slow at. */
  public static double exactly(long x) {
    return Double.longBitsToDouble(x | 0x433L << 52) - 0x1p52;
  }

  /** Returns a multiple of 2^-24 in [0, 1). */
  public static float unitFloat(long word) {
    return (float) (int) (word >>> 40) * 0x1p-24f;
  }

  /** Returns a value in [low, high), for any finite low &lt; high. */
  public static double between(long word, double low, double high) {
    double width = high - low;
    double x =
        width < Double.POSITIVE_INFINITY
            ? low + unit(word) * width
            : 2 * (0.5 * low + unit(word) * (0.5 * high - 0.5 * low));
    return x < high ? x : Math.nextDown(high);
  }

  /** Returns a float in [low, high), for any finite low &lt; high. */
  public static float betweenFloats(long word, float low, float high) {
    float x = (float) (low + unitFloat(word) * ((double) high - low));
    return x < high ? x : Math.nextDown(high);
  }

  /**
   * Returns an integer in [0, range), both unsigned, by Lemire's multiplication with retries from
   * the side generator. A range of 0 stands for 2^64.
   */
  public static long below(long word, long range) {
    if (Unsigned.below(word * range, range)) {
      return belowWithRetries(word, range);
    }
    return range == 0 ? word : Unsigned.multiplyHigh(word, range);
  }

  /**
   * {@link #below} for a range from 1 to 2^32, where two plain products are enough, and for a small
   * range mostly one. The word's bottom half must count, for {@code nextInt} and {@code nextLong}
   * to agree.
   */
  public static int intBelow(long word, long range) {
    long top = (word >>> 32) * range + (range - 1);
    if (range <= SMALL_RANGE && (top & LOW_HALF) >= range) {
      return (int) (top >>> 32);
    }
    long low = word * range;
    if (Unsigned.below(low, range)) {
      return (int) belowWithRetries(word, range);
    }
    // The bottom half of the word adds less than the range, and the exact low bits show whether it
    // carried.
    return (int) ((top - (low >>> 32)) >>> 32);
  }

  private static long belowWithRetries(long word, long range) {
    long surplus = Long.remainderUnsigned(-range, range);
    long attempt = word;
    for (long index = 1; Unsigned.below(attempt * range, surplus); index++) {
      attempt = SideWords.word(word, index);
    }
    return Unsigned.multiplyHigh(attempt, range);
  }

  /** {@link #between} in bulk. */
  public static void fill(
      Backend backend,
      long[] words,
      double low,
      double high,
      double[] out,
      int offset,
      int length) {
    double width = high - low;
    if (width < Double.POSITIVE_INFINITY
        && NativeSampler.UNIFORM.fill(
            backend, words, low, width, Math.nextDown(high), 0, out, offset, length)) {
      return;
    }
    for (int i = 0; i < length; i++) {
      out[offset + i] = between(words[i], low, high);
    }
  }

  /** {@link #unitFloat} in bulk. */
  public static void fill(Backend backend, long[] words, float[] out, int offset, int length) {
    int isa = Dispatch.isa(backend, length, Dispatch.SLIGHT);
    if (isa != Dispatch.JAVA) {
      NativeKernels.floats(isa, words, out, offset, length);
      return;
    }
    for (int i = 0; i < length; i++) {
      out[offset + i] = unitFloat(words[i]);
    }
  }

  /** {@code origin +} {@link #below} in bulk. */
  public static void fill(
      Backend backend, long[] words, long origin, long range, long[] out, int offset, int length) {
    int isa = Dispatch.isa(backend, length);
    if (isa != Dispatch.JAVA && range != 0) {
      NativeKernels.bounded(isa, words, origin, range, out, offset, length);
      return;
    }
    boolean small = range > 0 && range <= SMALL_RANGE;
    if (small && range <= BLOCK_RANGE && Scratch.suits(length)) {
      long[] values = smallBlock(words, origin, range, length);
      System.arraycopy(values, 0, out, offset, length);
      Scratch.release(values);
      return;
    }
    for (int i = 0; i < length; i++) {
      out[offset + i] = origin + (small ? intBelow(words[i], range) : below(words[i], range));
    }
  }

  /**
   * Returns {@code origin +} {@link #intBelow} of each word, in a buffer that the caller must
   * release. The JVM vectorises the pass over the words' top halves.
   */
  private static long[] smallBlock(long[] words, long origin, long range, int length) {
    long[] values = Scratch.borrow();
    long unresolved = 0;
    for (int i = 0; i < length; i++) {
      long top = (words[i] >>> 32) * range + (range - 1);
      values[i] = origin + (top >>> 32);
      unresolved |= (top & LOW_HALF) - range;
    }
    for (int i = 0; unresolved < 0 && i < length; i++) {
      values[i] = origin + intBelow(words[i], range);
    }
    return values;
  }

  /** {@code origin +} {@link #below} in bulk, for a range from 1 to 2^32. */
  public static void fill(
      Backend backend, long[] words, long origin, long range, int[] out, int offset, int length) {
    int isa = Dispatch.isa(backend, length);
    if (isa != Dispatch.JAVA) {
      NativeKernels.bounded(isa, words, origin, range, out, offset, length);
      return;
    }
    if (range == 1L << 32) {
      for (int i = 0; i < length; i++) {
        out[offset + i] = (int) origin + (int) (words[i] >>> 32);
      }
    } else if (range <= SMALL_RANGE) {
      for (int i = 0; i < length; i++) {
        i = fillFromTopHalves(words, origin, range, out, offset, i, length - 1);
        out[offset + i] = (int) origin + intBelow(words[i], range);
      }
    } else {
      for (int i = 0; i < length; i++) {
        out[offset + i] = (int) origin + intBelow(words[i], range);
      }
    }
  }

  /**
   * Fills until a word's top half does not settle {@link #intBelow}, and returns its index, or
   * {@code to}. The loop has one product and no call, so the JVM unrolls it.
   */
  private static int fillFromTopHalves(
      long[] words, long origin, long range, int[] out, int offset, int from, int to) {
    long addend = (origin << 32) + (range - 1);
    for (int i = from; i < to; i++) {
      long top = (words[i] >>> 32) * range + addend;
      if ((top & LOW_HALF) < range) {
        return i;
      }
      out[offset + i] = (int) (top >>> 32);
    }
    return to;
  }

  /** Writes the entry at {@link #below} the table's length, which is at least 1, for each word. */
  public static void pick(
      Backend backend, long[] words, double[] table, double[] out, int offset, int length) {
    int isa = Dispatch.isaForTable(backend, length, table.length);
    if (isa != Dispatch.JAVA) {
      NativeKernels.pick(isa, words, table, table.length, out, offset, length);
      return;
    }
    if (table.length > BLOCK_RANGE || !Scratch.suits(length)) {
      for (int i = 0; i < length; i++) {
        out[offset + i] = table[intBelow(words[i], table.length)];
      }
      return;
    }
    long[] places = smallBlock(words, 0, table.length, length);
    for (int i = 0; i < length; i++) {
      out[offset + i] = table[(int) places[i]];
    }
    Scratch.release(places);
  }
}
