package dev.fairdraw.kernel;

import dev.fairdraw.Backend;
import dev.fairdraw.jni.NativeKernels;
import dev.fairdraw.math.Unsigned;

/**
 * Uniform reals and unbiased bounded integers from one word each. The twin of {@code uniform.c}.
 * Bulk methods read {@code words} from index 0, and trust their caller with every bound.
 */
public final class Uniforms {
  private Uniforms() {}

  /** Returns a multiple of 2^-53 in [0, 1). */
  public static double unit(long word) {
    return (double) (word >>> 11) * 0x1p-53;
  }

  /** Returns an odd multiple of 2^-53, so in (0, 1); the word's complement gives 1 minus that. */
  public static double open(long word) {
    return (double) ((word >>> 11) | 1) * 0x1p-53;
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

  private static long belowWithRetries(long word, long range) {
    long surplus = Long.remainderUnsigned(-range, range);
    long attempt = word;
    for (long index = 1; Unsigned.below(attempt * range, surplus); index++) {
      attempt = Side.word(word, index);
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
    int isa = Dispatch.isa(backend, length);
    double width = high - low;
    if (isa != Dispatch.JAVA && width < Double.POSITIVE_INFINITY) {
      NativeKernels.uniform(isa, words, low, width, Math.nextDown(high), out, offset, length);
      return;
    }
    for (int i = 0; i < length; i++) {
      out[offset + i] = between(words[i], low, high);
    }
  }

  /** {@link #unitFloat} in bulk. */
  public static void fill(Backend backend, long[] words, float[] out, int offset, int length) {
    int isa = Dispatch.isa(backend, length);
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
    for (int i = 0; i < length; i++) {
      out[offset + i] = origin + below(words[i], range);
    }
  }

  /** {@code origin +} {@link #below} in bulk, for a range from 1 to 2^32. */
  public static void fill(
      Backend backend, long[] words, long origin, long range, int[] out, int offset, int length) {
    int isa = Dispatch.isa(backend, length);
    if (isa != Dispatch.JAVA) {
      NativeKernels.bounded(isa, words, origin, range, out, offset, length);
      return;
    }
    for (int i = 0; i < length; i++) {
      out[offset + i] = (int) (origin + below(words[i], range));
    }
  }
}
