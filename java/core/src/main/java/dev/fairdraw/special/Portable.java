package dev.fairdraw.special;

import dev.fairdraw.Backend;
import dev.fairdraw.elementwise.ArrayExp;
import dev.fairdraw.elementwise.ArrayFunction;
import dev.fairdraw.elementwise.FormulaFunction;
import dev.fairdraw.formula.generated.Formula;
import dev.fairdraw.math.PortableMath;
import dev.fairdraw.math.TableExp;

/**
 * The exponential and the logarithm, with the same bits on every JVM, processor and back end.
 * {@link Math#exp} and {@link Math#log} may differ in the last bit from one machine to another, so
 * a simulation that uses them can give two results for one seed.
 *
 * <p>Each result is within one ulp of the true value, and the special cases are those of {@link
 * Math}. The array forms give the bits of the single calls, several times as fast.
 *
 * <pre>{@code
 * double[] values = {0, 1, 2};
 * Portable.exp(values, values);
 * System.out.println(values[1] == Portable.exp(1)); // prints true
 * }</pre>
 */
public final class Portable {
  /** Below this many values, a loop of single calls is the quicker. */
  private static final int SHORT = 32;

  private Portable() {}

  /**
   * Returns e to the power x.
   *
   * @param x any number
   * @return e^x, which is 0 if it underflows, infinity if it overflows, and NaN for NaN
   */
  public static double exp(double x) {
    return TableExp.exp(x);
  }

  /**
   * Writes {@link #exp(double)} of each element to the same place of {@code out}.
   *
   * @param x the exponents
   * @param out receives the results, and may be {@code x} itself
   * @throws IllegalArgumentException if the lengths differ
   */
  public static void exp(double[] x, double[] out) {
    exp(x, out, 0, ArrayFunction.sharedLength("x", x.length, out));
  }

  /**
   * Writes {@link #exp(double)} of each element of a slice to the same place of {@code out}.
   *
   * @param x the exponents
   * @param out receives the results, and may be {@code x} itself
   * @param offset where the slice starts in both arrays
   * @param length the number of elements
   * @throws IndexOutOfBoundsException unless the slice lies within both arrays
   */
  public static void exp(double[] x, double[] out, int offset, int length) {
    ArrayFunction.requireSlice(x.length, out, offset, length);
    ArrayExp.apply(Backend.current(), x, out, offset, length);
  }

  /**
   * Returns the natural logarithm.
   *
   * @param x any number
   * @return ln x, which is −∞ for either zero, and NaN for a negative number or NaN
   */
  public static double log(double x) {
    return PortableMath.log(x);
  }

  /**
   * Writes {@link #log(double)} of each element to the same place of {@code out}.
   *
   * @param x the numbers
   * @param out receives the results, and may be {@code x} itself
   * @throws IllegalArgumentException if the lengths differ
   */
  public static void log(double[] x, double[] out) {
    log(x, out, 0, ArrayFunction.sharedLength("x", x.length, out));
  }

  /**
   * Writes {@link #log(double)} of each element of a slice to the same place of {@code out}.
   *
   * @param x the numbers
   * @param out receives the results, and may be {@code x} itself
   * @param offset where the slice starts in both arrays
   * @param length the number of elements
   * @throws IndexOutOfBoundsException unless the slice lies within both arrays
   */
  public static void log(double[] x, double[] out, int offset, int length) {
    ArrayFunction.requireSlice(x.length, out, offset, length);
    if (length >= SHORT) {
      Blocks.LOG.apply(Backend.current(), x, out, offset, length);
      return;
    }
    for (int i = offset; i < offset + length; i++) {
      out[i] = log(x[i]);
    }
  }

  /** A class of its own, so that single calls load no formula. */
  private static final class Blocks {
    static final ArrayFunction LOG = new FormulaFunction(Formula.ARRAY_LOG, PortableMath::log);
  }
}
