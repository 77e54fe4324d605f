package dev.fairdraw.jni;

import org.bytedeco.javacpp.annotation.Namespace;
import org.bytedeco.javacpp.annotation.NoException;
import org.bytedeco.javacpp.annotation.Platform;
import org.bytedeco.javacpp.annotation.Raw;

/**
 * The C core, as JavaCPP binds it through {@code native/jni/bridge.h}. The contracts are in {@code
 * fairdraw.h}.
 *
 * <p>Every entry checks its arrays' lengths and its instruction set, and throws before it writes.
 * The collector waits while arrays are pinned, so callers keep calls short. An engine writes words
 * to a {@code long[]} and its doubles to a {@code double[]}.
 */
@Platform(include = "bridge.h")
@Namespace("bridge")
@NoException
public final class NativeKernels {
  // The engines of engine().
  public static final int XOSHIRO_PLUS_PLUS = 0;
  public static final int XOSHIRO_STAR_STAR = 1;
  public static final int SPLITMIX = 2;
  public static final int PCG64 = 3;
  public static final int PCG64_DXSM = 4;
  public static final int PHILOX4X32 = 5;
  public static final int PHILOX4X64 = 6;
  public static final int XOSHIRO_WIDE = 7;

  private NativeKernels() {}

  /**
   * Computes the tables, and decides whether arrays are pinned. JavaCPP passes on the JNIEnv only
   * beside an array.
   */
  static native void init(@Raw(withEnv = true) long[] unused, boolean mayPin);

  static native boolean supports(int isa);

  /** Returns whether arrays are copied for C, and not pinned. */
  public static native boolean copies();

  public static native int mrgPlanLength(int order);

  /** Runs one of the engines whose state is all their input; {@code which} is a constant above. */
  public static native void engine(
      int isa, int which, @Raw(withEnv = true) long[] state, @Raw long[] out, int offset, int n);

  /** Runs one of the engines whose state is all their input; {@code which} is a constant above. */
  public static native void engine(
      int isa, int which, @Raw(withEnv = true) long[] state, @Raw double[] out, int offset, int n);

  public static native void twister32(
      int isa, @Raw(withEnv = true) int[] state, int position, @Raw long[] out, int offset, int n);

  public static native void twister32(
      int isa,
      @Raw(withEnv = true) int[] state,
      int position,
      @Raw double[] out,
      int offset,
      int n);

  public static native void twister64(
      int isa, @Raw(withEnv = true) long[] state, int position, @Raw long[] out, int offset, int n);

  public static native void twister64(
      int isa,
      @Raw(withEnv = true) long[] state,
      int position,
      @Raw double[] out,
      int offset,
      int n);

  public static native void mrg(
      int isa,
      @Raw(withEnv = true) long[] plan,
      @Raw long[] state,
      double scale,
      @Raw long[] out,
      int offset,
      int n);

  public static native void mrg(
      int isa,
      @Raw(withEnv = true) long[] plan,
      @Raw long[] state,
      double scale,
      @Raw double[] out,
      int offset,
      int n);

  public static native void yarn(
      int isa,
      @Raw(withEnv = true) long[] plan,
      @Raw int[] powers,
      @Raw long[] state,
      double scale,
      @Raw long[] out,
      int offset,
      int n);

  public static native void yarn(
      int isa,
      @Raw(withEnv = true) long[] plan,
      @Raw int[] powers,
      @Raw long[] state,
      double scale,
      @Raw double[] out,
      int offset,
      int n);

  public static native void combinedMrg(
      int isa,
      @Raw(withEnv = true) long[] firstPlan,
      @Raw long[] secondPlan,
      @Raw long[] first,
      @Raw long[] second,
      double scale,
      @Raw long[] out,
      int offset,
      int n);

  public static native void combinedMrg(
      int isa,
      @Raw(withEnv = true) long[] firstPlan,
      @Raw long[] secondPlan,
      @Raw long[] first,
      @Raw long[] second,
      double scale,
      @Raw double[] out,
      int offset,
      int n);

  public static native void mrg63(
      int isa,
      @Raw(withEnv = true) long[] multipliers,
      @Raw long[] state,
      @Raw long[] out,
      int offset,
      int n);

  public static native void mrg63(
      int isa,
      @Raw(withEnv = true) long[] multipliers,
      @Raw long[] state,
      @Raw double[] out,
      int offset,
      int n);

  public static native void tausworthe(
      int isa, @Raw(withEnv = true) long[] plan, @Raw long[] state, @Raw long[] out, int n);

  public static native void mrgPlan(
      long modulus, @Raw(withEnv = true) long[] multipliers, int order, @Raw long[] plan);

  /**
   * Runs a distribution that has a kernel of its own; {@code which} is its place in {@code
   * NativeSampler}.
   */
  public static native void sample(
      int isa,
      int which,
      @Raw(withEnv = true) long[] words,
      double a,
      double b,
      double c,
      double d,
      @Raw double[] out,
      int offset,
      int n);

  /** Runs a generated formula, and returns whether it resolved every value. */
  public static native boolean formula(
      int isa,
      int id,
      boolean varying,
      @Raw(withEnv = true) double[] arguments,
      int count,
      @Raw long[] words,
      @Raw long[] out,
      int offset,
      int n);

  /** Runs a generated formula, and returns whether it resolved every value. */
  public static native boolean formula(
      int isa,
      int id,
      boolean varying,
      @Raw(withEnv = true) double[] arguments,
      int count,
      @Raw long[] words,
      @Raw double[] out,
      int offset,
      int n);

  public static native void floats(
      int isa, @Raw(withEnv = true) long[] words, @Raw float[] out, int offset, int n);

  public static native void toFloats(
      int isa,
      @Raw(withEnv = true) double[] values,
      double low,
      double min,
      double max,
      double high,
      @Raw float[] out,
      int offset,
      int n);

  public static native void toInts(
      int isa, @Raw(withEnv = true) long[] values, @Raw int[] out, int offset, int n);

  public static native void toReals(
      int isa, @Raw(withEnv = true) long[] values, @Raw double[] out, int offset, int n);

  public static native boolean areWithin(
      int isa,
      @Raw(withEnv = true) double[] values,
      int offset,
      int n,
      long mask,
      long least,
      long span);

  public static native void scaleRows(
      int isa,
      int by,
      double weight,
      @Raw(withEnv = true) double[] x,
      int width,
      int kept,
      @Raw double[] out,
      int offset,
      int n);

  public static native void flags(
      int isa,
      @Raw(withEnv = true) long[] words,
      long threshold,
      @Raw boolean[] out,
      int offset,
      int n);

  public static native void bounded(
      int isa,
      @Raw(withEnv = true) long[] words,
      long origin,
      long range,
      @Raw long[] out,
      int offset,
      int n);

  public static native void bounded(
      int isa,
      @Raw(withEnv = true) long[] words,
      long origin,
      long range,
      @Raw int[] out,
      int offset,
      int n);

  public static native void pick(
      int isa,
      @Raw(withEnv = true) long[] words,
      @Raw double[] table,
      int size,
      @Raw double[] out,
      int offset,
      int n);

  public static native void alias(
      int isa,
      @Raw(withEnv = true) long[] words,
      @Raw long[] cells,
      int bits,
      long origin,
      @Raw long[] out,
      int offset,
      int n);

  public static native void inversion(
      int isa,
      @Raw(withEnv = true) long[] words,
      int bits,
      @Raw double[] cells,
      int pieceCount,
      @Raw long[] starts,
      @Raw double[] pieces,
      @Raw double[] out,
      int offset,
      int n);

  /** Returns whether it resolved every value. */
  public static native boolean quantiles(
      int isa,
      @Raw(withEnv = true) long[] words,
      @Raw int[] guide,
      @Raw double[] rows,
      @Raw double[] out,
      int offset,
      int n);

  /** Returns whether it resolved every value. */
  public static native boolean quantiles(
      int isa,
      @Raw(withEnv = true) double[] levels,
      @Raw int[] guide,
      @Raw double[] rows,
      @Raw double[] out,
      int offset,
      int n);

  public static native void brentBoxMuller(
      int isa,
      @Raw(withEnv = true) double[] c,
      double mean,
      double deviation,
      @Raw double[] values,
      int offset,
      int triples);

  public static native int brentPolar(
      int isa,
      @Raw(withEnv = true) double[] c,
      double mean,
      double deviation,
      @Raw double[] values,
      int offset,
      int pairs);

  public static native int shufflePlaces(
      int isa, @Raw(withEnv = true) long[] words, int offset, int size, int n);

  public static native void forks(
      int isa, @Raw(withEnv = true) long[] words, long index, @Raw long[] out, int n);

  public static native void affine(
      int isa,
      @Raw(withEnv = true) double[] panels,
      int rows,
      int columns,
      boolean triangular,
      @Raw double[] z,
      int from,
      int stride,
      @Raw double[] out,
      int offset,
      int n);

  public static native void sobol(
      int isa,
      @Raw(withEnv = true) long[] table,
      int dimension,
      double origin,
      long first,
      @Raw double[] out,
      int offset,
      int n);

  /** Returns whether it resolved every value. */
  public static native boolean polynomials(
      int isa,
      int output,
      double low,
      double median,
      double high,
      double unit,
      @Raw(withEnv = true) double[] x,
      @Raw int[] guide,
      @Raw double[] rows,
      int rowsLength,
      @Raw double[] out,
      int offset,
      int n);

  /** The slice is the same in both arrays, which may be one. */
  public static native void expEach(
      int isa, @Raw(withEnv = true) double[] x, @Raw double[] out, int offset, int n);

  public static native void tripleForks(
      int isa,
      @Raw(withEnv = true) long[] words,
      long first,
      long second,
      long third,
      @Raw long[] out,
      int offset,
      int n);

  public static native void varyingFlags(
      int isa,
      @Raw(withEnv = true) long[] words,
      @Raw double[] p,
      @Raw boolean[] out,
      int offset,
      int n);
}
