package dev.fairdraw.kernel;

/**
 * Each thread's buffer for the words between an engine and a sampler, so that fills allocate
 * nothing. A nested fill finds the buffer lent out and makes its own.
 */
public final class Scratch {
  /** The number of words in a buffer. */
  public static final int LENGTH = 4096;

  private static final long[] LENT = {};

  /** Holds arrays alone, so that a pooled thread does not keep our class loader alive. */
  private static final ThreadLocal<long[][]> SLOT =
      ThreadLocal.withInitial(() -> new long[][] {LENT});

  private Scratch() {}

  /** Returns a buffer that is the caller's until {@link #release}. */
  public static long[] borrow() {
    long[][] slot = SLOT.get();
    long[] words = slot[0];
    slot[0] = LENT;
    return words.length == 0 ? new long[LENGTH] : words;
  }

  /** Takes a buffer back. One that an exception keeps from coming back is merely replaced. */
  public static void release(long[] words) {
    SLOT.get()[0] = words;
  }
}
