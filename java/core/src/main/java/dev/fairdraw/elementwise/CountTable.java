package dev.fairdraw.elementwise;

import dev.fairdraw.math.Longs;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.function.LongSupplier;
import java.util.function.LongToDoubleFunction;

/**
 * A function of counts that remembers its values near a center. It gives the bits of the single
 * call, so its size is a matter of speed alone, and grows with the number of values that it could
 * not hold. Thread-safe: a value that is lost in a race is computed again.
 */
public final class CountTable {
  private static final int MOST = 1 << 16;
  private static final long INFINITY_BITS = 0x7ffL << 52;

  /** Plain access to a double need not be atomic. */
  private static final VarHandle VALUE = MethodHandles.arrayElementVarHandle(double[].class);

  /** The values from a first count on, with NaN for those not yet known. */
  private static final class Window {
    final long first;
    final double[] values;

    Window(long first, double[] values) {
      this.first = first;
      this.values = values;
    }

    double get(long k) {
      long place = k - first;
      return place >= 0 && place < values.length
          ? (double) VALUE.getOpaque(values, (int) place)
          : Double.NaN;
    }
  }

  private static final Window EMPTY = new Window(0, new double[0]);

  private final LongToDoubleFunction single;
  private final long low;
  private final LongSupplier center;
  private volatile Window window = EMPTY;

  /** How many counts fell outside the window. Threads may lose each other's updates. */
  private int missed;

  /** Takes the least count worth holding, and a likely one. */
  public CountTable(LongToDoubleFunction single, long low, LongSupplier center) {
    this.single = single;
    this.low = low;
    this.center = center;
  }

  /** Returns the value at one count. */
  public double at(long k) {
    double value = window.get(k);
    return Double.isNaN(value) ? compute(k) : value;
  }

  /** Writes each value to its count's place, on checked bounds. */
  public void apply(long[] k, double[] out, int offset, int length) {
    if (copyKnown(window, k, out, offset, offset + length)) {
      return;
    }
    for (int i = offset; i < offset + length; i++) {
      if (Double.isNaN(out[i])) {
        out[i] = at(k[i]);
      }
    }
  }

  /**
   * Returns whether all values were known. The loop has no early exit, which the JVM would compile
   * for the time when the table was empty.
   */
  private static boolean copyKnown(Window known, long[] k, double[] out, int from, int to) {
    long unknown = 0;
    for (int i = from; i < to; i++) {
      double value = known.get(k[i]);
      out[i] = value;
      unknown |= INFINITY_BITS - (Double.doubleToRawLongBits(value) & Long.MAX_VALUE);
    }
    return unknown >= 0;
  }

  private double compute(long k) {
    double value = single.applyAsDouble(k);
    Window known = window;
    long place = k - known.first;
    int size = known.values.length;
    if (place >= 0 && place < size) {
      VALUE.setOpaque(known.values, (int) place, value);
    } else if (size < MOST && ++missed > 16 + size / 2) {
      missed = 0;
      window = widened(known);
    }
    return value;
  }

  private Window widened(Window old) {
    double[] values = new double[Math.max(64, 4 * old.values.length)];
    Arrays.fill(values, Double.NaN);
    long first = Math.max(low, Longs.add(center.getAsLong(), -values.length / 2));
    for (int i = 0; i < old.values.length; i++) {
      values[(int) (old.first - first) + i] = (double) VALUE.getOpaque(old.values, i);
    }
    return new Window(first, values);
  }
}
