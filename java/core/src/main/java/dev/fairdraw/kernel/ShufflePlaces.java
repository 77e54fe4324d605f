package dev.fairdraw.kernel;

import dev.fairdraw.Backend;
import dev.fairdraw.block.Dispatch;
import dev.fairdraw.block.SideWords;
import dev.fairdraw.jni.NativeKernels;

/**
 * Computes the swap positions of a shuffle, two from each word, by Lemire's multiplication on each
 * half. A rejected half is replaced by a whole side word. Mirrors {@code shuffle.c}.
 */
public final class ShufflePlaces {
  private static final long HALF = 0xffffffffL;

  /**
   * Above this size, possible rejections interrupt the native loop too often for it to be faster.
   */
  private static final int MAX_NATIVE_SIZE = 1 << 23;

  private ShufflePlaces() {}

  /**
   * Replaces word i, for i below {@code length}, by its two positions: one below size − 2i in the
   * high half, and one below size − 2i − 1 in the low half.
   */
  public static void convert(Backend backend, long[] words, int size, int length) {
    int isa = size <= MAX_NATIVE_SIZE ? Dispatch.isa(backend, length) : Dispatch.JAVA;
    for (int i = 0; i < length; i++) {
      // The kernel stops at a word that might be rejected, or short of a whole vector.
      i =
          isa != Dispatch.JAVA && length - i >= Dispatch.COSTLY
              ? i + NativeKernels.shufflePlaces(isa, words, i, size - 2 * i, length - i)
              : convertAccepted(words, size, i, length);
      if (i < length) {
        long word = words[i];
        long first = place(word >>> 32, size - 2 * i, word, 1);
        words[i] = first << 32 | place(word & HALF, size - 2 * i - 1, word, 2);
      }
    }
  }

  /**
   * Converts until a word might be rejected, and returns its index, or {@code to}. The loop has no
   * call and no division, so the JVM unrolls it.
   */
  private static int convertAccepted(long[] words, int size, int from, int to) {
    long left = size - 2L * from;
    for (int i = from; i < to; i++, left -= 2) {
      long first = (words[i] >>> 32) * left;
      long second = (words[i] & HALF) * (left - 1);
      if ((first & HALF) < left || (second & HALF) < left) {
        return i;
      }
      words[i] = (first & ~HALF) | second >>> 32;
    }
    return to;
  }

  private static int place(long half, int size, long word, int fork) {
    long product = half * size;
    return (product & HALF) < size && (product & HALF) < (1L << 32) % size
        ? (int) Uniforms.below(SideWords.fork(word, fork), size)
        : (int) (product >>> 32);
  }
}
