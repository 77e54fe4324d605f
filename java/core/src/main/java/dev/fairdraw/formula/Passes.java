package dev.fairdraw.formula;

import dev.fairdraw.Backend;
import dev.fairdraw.kernel.AliasTable;
import dev.fairdraw.kernel.ExponentialKernel;
import dev.fairdraw.kernel.GammaBlocks;
import dev.fairdraw.kernel.NormalKernel;
import dev.fairdraw.kernel.Side;
import dev.fairdraw.kernel.Uniforms;
import dev.fairdraw.math.BlockMath;
import dev.fairdraw.math.PortableMath;

/**
 * The operations of formulas, each a loop of its own with no branch on the data, which the JVM
 * vectorises where it can. The twin of {@code operations.c}.
 */
final class Passes {
  private static final long INFINITY_BITS = 0x7ffL << 52;

  private Passes() {}

  /**
   * One operation over n lanes. Behind this interface the JVM compiles each alone, which it does in
   * milliseconds; as the cases of one method, they would all wait for a single long compilation.
   */
  interface Pass {
    void run(Registers x, int n);
  }

  static Pass of(Op op) {
    return switch (op) {
      case FORK -> (x, n) -> sideOutputs(x.v(), Side.FORK_GAMMA * (long) x.b()[0], x.bits(), n);
      case SIDE -> (x, n) -> sideOutputs(x.v(), Side.GAMMA * (long) x.b()[0], x.bits(), n);
      case SHIFT -> (x, n) -> shift(x.v(), (int) x.b()[0], x.bits(), n);
      case NORMAL -> (x, n) -> NormalKernel.fill(Backend.JAVA, x.v(), -0.0, 1, x.out(), 0, n);
      case EXPONENTIAL -> (x, n) -> ExponentialKernel.fill(Backend.JAVA, x.v(), 1, x.out(), 0, n);
      case GAMMA -> (x, n) -> gamma(x, n);
      case BOTH -> (x, n) -> both(x.v(), x.w(), x.bits(), n);
      case EITHER -> (x, n) -> either(x.v(), x.w(), x.bits(), n);
      case NEGATE_TRUTH -> (x, n) -> negateTruth(x.v(), x.bits(), n);
      case OPEN -> (x, n) -> open(x.v(), x.out(), n);
      case UNIT -> (x, n) -> unit(x.v(), x.out(), n);
      case SIGNED_UNIT -> (x, n) -> signedUnit(x.v(), x.out(), n);
      case TAIL -> (x, n) -> tail(x.v(), x.out(), n);
      case BELOW -> (x, n) -> below(x.v(), x.b(), x.out(), n);
      case SEARCH -> (x, n) -> search(x.a(), x.b(), x.c(), x.d(), x.out(), n);
      case ADD -> (x, n) -> add(x.a(), x.b(), x.out(), n);
      case SUBTRACT -> (x, n) -> subtract(x.a(), x.b(), x.out(), n);
      case MULTIPLY -> (x, n) -> multiply(x.a(), x.b(), x.out(), n);
      case DIVIDE -> (x, n) -> divide(x.a(), x.b(), x.out(), n);
      case MULTIPLY_ADD -> (x, n) -> multiplyAdd(x.a(), x.b(), x.c(), x.out(), n);
      case MULTIPLY_SUBTRACT -> (x, n) -> multiplySubtract(x.a(), x.b(), x.c(), x.out(), n);
      case NEGATE -> (x, n) -> negate(x.a(), x.out(), n);
      case ABS -> (x, n) -> abs(x.a(), x.out(), n);
      case SQRT -> (x, n) -> sqrt(x.a(), x.out(), n);
      case MIN -> (x, n) -> min(x.a(), x.b(), x.out(), n);
      case MAX -> (x, n) -> max(x.a(), x.b(), x.out(), n);
      case FLOOR -> (x, n) -> floor(x.a(), x.out(), n);
      case POWER_OF_TWO -> (x, n) -> powerOfTwo(x.a(), x.out(), n);
      case LOG -> (x, n) -> BlockMath.log(x.a(), x.out(), x.room, n);
      case EXP -> (x, n) -> BlockMath.exp(x.a(), x.out(), x.room, x.moreRoom, n);
      case ATAN -> (x, n) -> atan(x.a(), x.out(), n);
      case LESS -> (x, n) -> less(x.a(), x.b(), x.bits(), n);
      case AT_MOST -> (x, n) -> atMost(x.a(), x.b(), x.bits(), n);
      case SELECT -> (x, n) -> select(x.v(), x.b(), x.c(), x.out(), n);
      case CONSTANT -> (x, n) -> x.out()[0] = x.number();
      case ARGUMENT -> (x, n) -> x.out()[0] = x.arguments[(int) x.number()];
      case ROUND -> (x, n) -> x.out()[0] = x.round;
      case WORD -> (x, n) -> x.block.gather(x.input, x.bits(), n);
      case COLUMN -> (x, n) -> x.block.gather(x.arguments, x.columnStart(), x.out(), n);
      case OUTCOME -> (x, n) -> outcome(x.v(), x.arguments, (int) x.number(), x.out(), n);
    };
  }

  private static void gamma(Registers x, int n) {
    if (x.isSecondShared()) {
      GammaBlocks.fill(x.v(), x.b()[0], x.out(), n);
    } else {
      GammaBlocks.fill(x.v(), x.b(), x.out(), n);
    }
  }

  /** Returns whether no count is open. */
  static boolean toCounts(double[] values, long[] out, int offset, int n) {
    boolean complete = true;
    for (int i = 0; i < n; i++) {
      if (Math.abs(values[i]) < 0x1p51) {
        // The values are whole, and this is quicker than a cast.
        out[offset + i] = Double.doubleToRawLongBits(values[i] + 0x1.8p52) - (0x4338L << 48);
      } else {
        out[offset + i] = Formula.OPEN;
        complete = false;
      }
    }
    return complete;
  }

  private static void outcome(long[] v, double[] arguments, int start, double[] out, int n) {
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
      out[i] = Side.mix(v[i] + step);
    }
  }

  private static void shift(long[] v, int count, long[] out, int n) {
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

  private static void both(long[] v, long[] w, long[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = v[i] & w[i];
    }
  }

  private static void either(long[] v, long[] w, long[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = v[i] | w[i];
    }
  }

  private static void negateTruth(long[] v, long[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = ~v[i];
    }
  }

  private static void open(long[] v, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Uniforms.open(v[i]);
    }
  }

  private static void unit(long[] v, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Uniforms.unit(v[i]);
    }
  }

  private static void signedUnit(long[] v, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Uniforms.signed(v[i]);
    }
  }

  private static void tail(long[] v, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Uniforms.tail(v[i]);
    }
  }

  private static void below(long[] v, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = (double) Uniforms.below(v[i], (long) b[i]);
    }
  }

  private static void search(double[] a, double[] b, double[] c, double[] d, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = search(a[i], b[i], c[i], d[i]);
    }
  }

  private static void add(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] + b[i];
    }
  }

  private static void subtract(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] - b[i];
    }
  }

  private static void multiply(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] * b[i];
    }
  }

  private static void divide(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] / b[i];
    }
  }

  private static void multiplyAdd(double[] a, double[] b, double[] c, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] * b[i] + c[i];
    }
  }

  private static void multiplySubtract(double[] a, double[] b, double[] c, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = c[i] - a[i] * b[i];
    }
  }

  private static void negate(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = -a[i];
    }
  }

  private static void abs(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Math.abs(a[i]);
    }
  }

  private static void sqrt(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Math.sqrt(a[i]);
    }
  }

  private static void min(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Math.min(a[i], b[i]);
    }
  }

  private static void max(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Math.max(a[i], b[i]);
    }
  }

  private static void floor(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Math.floor(a[i]);
    }
  }

  private static void powerOfTwo(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Double.longBitsToDouble(((long) a[i] + 1023) << 52);
    }
  }

  private static void atan(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = PortableMath.atan(a[i]);
    }
  }

  private static void less(double[] a, double[] b, long[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = less(a[i], b[i]);
    }
  }

  private static void atMost(double[] a, double[] b, long[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = atMost(a[i], b[i]);
    }
  }

  private static void select(long[] v, double[] b, double[] c, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = select(v[i], b[i], c[i]);
    }
  }
}
