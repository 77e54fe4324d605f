package dev.fairdraw.formula.machine;

import dev.fairdraw.Backend;
import dev.fairdraw.block.SideWords;
import dev.fairdraw.kernel.AliasTable;
import dev.fairdraw.kernel.ExponentialKernel;
import dev.fairdraw.kernel.GammaBlocks;
import dev.fairdraw.kernel.NormalKernel;
import dev.fairdraw.kernel.Uniforms;
import dev.fairdraw.math.PortableMath;
import dev.fairdraw.math.TableExp;
import java.util.Arrays;

/**
 * The operations of formulas, each a loop of its own with no branch on the data, which the JVM
 * vectorises where it can. Each reads and writes the first n elements of its arrays. Mirrors {@code
 * lanes.h} and {@code operations.c}.
 */
public final class Passes {
  private static final long INFINITY_BITS = 0x7ffL << 52;

  private Passes() {}

  /** As the loop, it gives NaN for all but positive normal numbers. */
  public static double log(double x) {
    return PortableMath.logOfNormal(x);
  }

  public static double exp(double x) {
    return PortableMath.exp(x);
  }

  public static void tableExp(double[] a, double[] out, int n) {
    TableExp.exp(a, out, 0, n);
  }

  public static void fork(long[] v, double index, long[] out, int n) {
    sideOutputs(v, SideWords.FORK_GAMMA * (long) index, out, n);
  }

  public static void side(long[] v, double index, long[] out, int n) {
    sideOutputs(v, SideWords.GAMMA * (long) index, out, n);
  }

  public static void normal(long[] v, double[] out, int n) {
    NormalKernel.fill(Backend.JAVA, v, -0.0, 1, out, 0, n);
  }

  public static void exponential(long[] v, double[] out, int n) {
    ExponentialKernel.fill(Backend.JAVA, v, 1, out, 0, n);
  }

  public static void gamma(long[] v, double shape, double[] out, int n) {
    GammaBlocks.fill(v, shape, out, n);
  }

  public static void gamma(long[] v, double[] shapes, double[] out, int n) {
    // A compound distribution passes even its fixed parameters as columns.
    if (Arrays.equals(shapes, 0, n - 1, shapes, 1, n)) {
      GammaBlocks.fill(v, shapes[0], out, n);
    } else {
      GammaBlocks.fill(v, shapes, out, n);
    }
  }

  public static void outcome(long[] v, double[] arguments, int start, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = AliasTable.outcome(arguments, start, v[i]);
    }
  }

  private static void sideOutputs(long[] v, long step, long[] out, int n) {
    if (step == 0) {
      System.arraycopy(v, 0, out, 0, n);
      return;
    }
    for (int i = 0; i < n; i++) {
      out[i] = SideWords.mix(v[i] + step);
    }
  }

  public static void shift(long[] v, double places, long[] out, int n) {
    int count = (int) places;
    for (int i = 0; i < n; i++) {
      out[i] = v[i] << count;
    }
  }

  private static double search(double u, double term, double rate, double decline) {
    for (int k = 0; term > 0x1p-70; k++) {
      if (u < term) {
        return k;
      }
      u -= term;
      term *= (rate - decline * k) / (k + 1);
    }
    return Double.NaN;
  }

  /** The sign of the difference, unless that is NaN. Adding zero turns −0 into 0. */
  private static long less(double a, double b) {
    long bits = Double.doubleToRawLongBits((a - b) + 0.0);
    return bits & ((bits & Long.MAX_VALUE) - (INFINITY_BITS + 1));
  }

  private static long atMost(double a, double b) {
    return less(a, b) | (a == b ? -1 : 0);
  }

  private static double select(long condition, double yes, double no) {
    long other = Double.doubleToRawLongBits(no);
    return Double.longBitsToDouble(
        other ^ ((other ^ Double.doubleToRawLongBits(yes)) & (condition >> 63)));
  }

  public static void both(long[] v, long[] w, long[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = v[i] & w[i];
    }
  }

  public static void either(long[] v, long[] w, long[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = v[i] | w[i];
    }
  }

  public static void negateTruth(long[] v, long[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = ~v[i];
    }
  }

  public static void open(long[] v, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Uniforms.open(v[i]);
    }
  }

  public static void unit(long[] v, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Uniforms.unit(v[i]);
    }
  }

  public static void signedUnit(long[] v, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Uniforms.signed(v[i]);
    }
  }

  public static void tail(long[] v, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Uniforms.tail(v[i]);
    }
  }

  public static void below(long[] v, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = (double) Uniforms.below(v[i], (long) b[i]);
    }
  }

  public static void search(double[] a, double[] b, double[] c, double[] d, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = search(a[i], b[i], c[i], d[i]);
    }
  }

  public static void add(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] + b[i];
    }
  }

  public static void subtract(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] - b[i];
    }
  }

  public static void multiply(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] * b[i];
    }
  }

  public static void divide(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] / b[i];
    }
  }

  public static void multiplyAdd(double[] a, double[] b, double[] c, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] * b[i] + c[i];
    }
  }

  public static void multiplySubtract(double[] a, double[] b, double[] c, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = c[i] - a[i] * b[i];
    }
  }

  public static void negate(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = -a[i];
    }
  }

  public static void abs(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Math.abs(a[i]);
    }
  }

  public static void sqrt(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Math.sqrt(a[i]);
    }
  }

  public static void min(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Math.min(a[i], b[i]);
    }
  }

  public static void max(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Math.max(a[i], b[i]);
    }
  }

  public static void floor(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Math.floor(a[i]);
    }
  }

  public static double powerOfTwo(double a) {
    return Double.longBitsToDouble(((long) a + 1023) << 52);
  }

  public static void powerOfTwo(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = powerOfTwo(a[i]);
    }
  }

  public static void atan(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = PortableMath.atan(a[i]);
    }
  }

  public static void less(double[] a, double[] b, long[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = less(a[i], b[i]);
    }
  }

  public static void atMost(double[] a, double[] b, long[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = atMost(a[i], b[i]);
    }
  }

  public static void select(long[] v, double[] b, double[] c, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = select(v[i], b[i], c[i]);
    }
  }
}
