package dev.fairdraw.block;

import dev.fairdraw.Backend;
import dev.fairdraw.jni.NativeKernels;

/**
 * Fast range checks of whole arrays. They save most fills a slower pass that reports or corrects a
 * bad value. They compare bit patterns, in which NaN is greater than infinity. Mirrored in {@code
 * ranges.c}.
 */
public final class BulkChecks {
  private BulkChecks() {}

  /** Returns whether no value is infinite or NaN. The caller has checked the bounds. */
  public static boolean areFinite(Backend backend, double[] values, int offset, int length) {
    return areWithin(backend, values, offset, length, Long.MAX_VALUE, 0, Double.MAX_VALUE);
  }

  /** Returns whether all values lie in (0, max], for a positive max. */
  public static boolean arePositive(Backend backend, double[] values, double max) {
    return areWithin(backend, values, 0, values.length, -1, 1, max);
  }

  /** Returns whether all values lie in [least, max], where least is not negative. −0 does not. */
  public static boolean areBetween(Backend backend, double[] values, double least, double max) {
    return areWithin(backend, values, 0, values.length, -1, Double.doubleToRawLongBits(least), max);
  }

  private static boolean areWithin(
      Backend backend, double[] values, int offset, int length, long mask, long least, double max) {
    long span = Double.doubleToRawLongBits(max) - least;
    int isa = Dispatch.isaForTable(backend, length, values.length);
    if (isa == Dispatch.JAVA) {
      long faults = 0;
      for (int i = offset; i < offset + length; i++) {
        long above = (Double.doubleToRawLongBits(values[i]) & mask) - least;
        faults |= above | (span - above);
      }
      return faults >= 0;
    }
    boolean within = true;
    for (int done = 0, n; within && done < length; done += n) {
      n = Math.min(length - done, Scratch.LENGTH);
      within = NativeKernels.areWithin(isa, values, offset + done, n, mask, least, span);
    }
    return within;
  }

  /** Returns the bitwise or of the values. The caller has checked the bounds. */
  public static long union(long[] values, int offset, int length) {
    long all = 0;
    for (int i = offset; i < offset + length; i++) {
      all |= values[i];
    }
    return all;
  }

  /** Returns whether each low lies below the high of the same index. */
  public static boolean areRising(double[] lows, double[] highs) {
    for (int i = 0; i < lows.length; i++) {
      if (!(lows[i] < highs[i])) {
        return false;
      }
    }
    return true;
  }
}
