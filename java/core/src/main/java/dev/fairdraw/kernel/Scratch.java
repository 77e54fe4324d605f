package dev.fairdraw.kernel;

import org.jspecify.annotations.Nullable;

/**
 * Each thread's buffers for the words between an engine and a sampler, and for the values between
 * the parts of a combined law, so that fills allocate nothing.
 */
public final class Scratch {
  /** The number of elements in a buffer. */
  public static final int LENGTH = 4096;

  /** A nesting that needs more buffers of one type than this makes the others anew. */
  private static final int KEPT = 24;

  // They hold arrays alone, so that a pooled thread does not keep our class loader alive.
  private static final ThreadLocal<@Nullable Object[]> WORDS =
      ThreadLocal.withInitial(() -> new Object[KEPT]);
  private static final ThreadLocal<@Nullable Object[]> REALS =
      ThreadLocal.withInitial(() -> new Object[KEPT]);

  private Scratch() {}

  /** Returns whether so many values fit a buffer, and are enough to pay for borrowing one. */
  static boolean suits(int length) {
    return length >= 128 && length <= LENGTH;
  }

  /** Returns a buffer that is the caller's until {@link #release(long[])}. */
  public static long[] borrow() {
    return take(WORDS.get()) instanceof long[] words ? words : new long[LENGTH];
  }

  /** Returns a buffer that is the caller's until {@link #release(double[])}. */
  public static double[] borrowReals() {
    return take(REALS.get()) instanceof double[] reals ? reals : new double[LENGTH];
  }

  /** Takes a buffer back. One that an exception keeps from coming back is merely replaced. */
  public static void release(long[] words) {
    put(WORDS.get(), words);
  }

  /** Takes a buffer back. */
  public static void release(double[] reals) {
    put(REALS.get(), reals);
  }

  /** The last buffer back is the first out again, as it is the likeliest to be in the cache. */
  private static @Nullable Object take(@Nullable Object[] stack) {
    int free = count(stack);
    if (free == 0) {
      return null;
    }
    Object buffer = stack[free - 1];
    stack[free - 1] = null;
    return buffer;
  }

  private static void put(@Nullable Object[] stack, Object buffer) {
    stack[Math.min(count(stack), KEPT - 1)] = buffer;
  }

  private static int count(@Nullable Object[] stack) {
    int count = 0;
    while (count < KEPT && stack[count] != null) {
      count++;
    }
    return count;
  }
}
