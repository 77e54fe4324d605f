package dev.fairdraw.kernel;

import dev.fairdraw.Backend;
import dev.fairdraw.block.Dispatch;
import dev.fairdraw.jni.NativeKernels;

/**
 * Converts the counts or words at the start of an internal buffer to an array of another type. The
 * caller has checked the bounds. Mirrored in {@code narrow.c}.
 */
public final class NarrowKernel {
  private NarrowKernel() {}

  /** Writes the nearest int to each value. */
  public static void toInts(Backend backend, long[] values, int[] out, int offset, int length) {
    int isa = Dispatch.isa(backend, length, Dispatch.SLIGHT);
    if (isa != Dispatch.JAVA) {
      NativeKernels.toInts(isa, values, out, offset, length);
      return;
    }
    for (int i = 0; i < length; i++) {
      long x = values[i];
      out[offset + i] = (int) x == x ? (int) x : x < 0 ? Integer.MIN_VALUE : Integer.MAX_VALUE;
    }
  }

  /** Writes the nearest double to each value. */
  public static void toReals(Backend backend, long[] values, double[] out, int offset, int length) {
    int isa = Dispatch.isa(backend, length, Dispatch.SLIGHT);
    if (isa != Dispatch.JAVA) {
      NativeKernels.toReals(isa, values, out, offset, length);
      return;
    }
    for (int i = 0; i < length; i++) {
      out[offset + i] = (double) values[i];
    }
  }

  /**
   * Returns 1 for the highest words, which make up the share threshold/2^62 of all words, and
   * otherwise 0.
   */
  public static long flag(long word, long threshold) {
    return ((~word >>> 2) - threshold) >>> 63;
  }

  /** Writes whether each word's {@link #flag} is 1. */
  public static void flags(
      Backend backend, long[] words, long threshold, boolean[] out, int offset, int length) {
    int isa = Dispatch.isa(backend, length, Dispatch.SLIGHT);
    if (isa != Dispatch.JAVA) {
      NativeKernels.flags(isa, words, threshold, out, offset, length);
      return;
    }
    for (int i = 0; i < length; i++) {
      out[offset + i] = flag(words[i], threshold) != 0;
    }
  }

  /** Returns whether a word's {@link #flag} is 1 for the threshold round(p·2^62). */
  public static boolean happens(long word, double p) {
    return ((long) (p * 0x1p63) - (~word >>> 1 | 1)) >>> 63 == 0;
  }

  /** Writes {@link #happens} of each word, for the probability at its place in the output. */
  public static void flags(
      Backend backend, long[] words, double[] p, boolean[] out, int offset, int length) {
    int isa = Dispatch.isa(backend, length, Dispatch.SLIGHT);
    if (isa != Dispatch.JAVA) {
      NativeKernels.varyingFlags(isa, words, p, out, offset, length);
      return;
    }
    for (int i = 0; i < length; i++) {
      out[offset + i] = happens(words[i], p[offset + i]);
    }
  }
}
