package dev.fairdraw.kernel;

import dev.fairdraw.Backend;
import dev.fairdraw.jni.NativeKernels;

/**
 * The places of a shuffle, two to a word, by Lemire's multiplication on each half. A rejected half
 * gives way to a whole side word. The twin of {@code shuffle.c}.
 */
public final class ShufflePlaces {
  private static final long HALF = 0xffffffffL;

  /** Above this size, the words that need a second look are too close for native runs to pay. */
  private static final int MAX_NATIVE_SIZE = 1 << 23;

  private ShufflePlaces() {}

  /**
   * Turns each of the first {@code length} words into a place below size − 2i, in its high half,
   * and one below size − 2i − 1. The caller has checked that these bounds are positive.
   */
  public static void convert(Backend backend, long[] words, int size, int length) {
    for (int i = 0; i < length; i++) {
      int isa = size <= MAX_NATIVE_SIZE ? Dispatch.isa(backend, length - i) : Dispatch.JAVA;
      if (isa != Dispatch.JAVA) {
        i += NativeKernels.shufflePlaces(isa, words, i, size - 2 * i, length - i);
      }
      i = convertSure(words, size, i, length);
      if (i < length) {
        int left = size - 2 * i;
        long word = words[i];
        words[i] = place(word >>> 32, left, word, 1) << 32 | place(word & HALF, left - 1, word, 2);
      }
    }
  }

  /** Stops at a word that might be rejected, and returns where it stopped. */
  private static int convertSure(long[] words, int size, int from, int to) {
    long left = size - 2L * from;
    for (int i = from; i < to; i++, left -= 2) {
      long first = (words[i] >>> 32) * left;
      long second = (words[i] & HALF) * (left - 1);
      if ((first & HALF) < left || (second & HALF) < left) {
        return i;
      }
      words[i] = (first & ~HALF) | (second >>> 32);
    }
    return to;
  }

  private static long place(long half, int size, long word, int fork) {
    long product = half * size;
    return (product & HALF) < (1L << 32) % size
        ? Uniforms.below(Side.fork(word, fork), size)
        : product >>> 32;
  }
}
