package dev.fairdraw.jni;

import org.bytedeco.javacpp.annotation.CriticalRegion;
import org.bytedeco.javacpp.annotation.Namespace;
import org.bytedeco.javacpp.annotation.NoException;
import org.bytedeco.javacpp.annotation.Platform;

/**
 * The C core, as JavaCPP binds it through {@code native/jni/bridge.h}. The contracts are in {@code
 * fairdraw.h}.
 *
 * <p>Nothing here checks a bound: callers validate every array, and pass an {@code isa} that {@link
 * #supports} accepts. Arrays are pinned, not copied, so the collector waits for each call; callers
 * keep calls short. An engine writes words to a {@code long[]} and its doubles to a {@code
 * double[]}.
 */
@Platform(include = "bridge.h")
@Namespace("bridge")
@NoException
@CriticalRegion
public final class NativeKernels {
  private NativeKernels() {}

  static native void init();

  static native boolean supports(int isa);

  public static native void xoshiroPlusPlus(
      int isa, long[] state, long[] out, int offset, int length);

  public static native void xoshiroPlusPlus(
      int isa, long[] state, double[] out, int offset, int length);

  public static native void twister32(
      int isa, int[] state, int position, long[] out, int offset, int length);

  public static native void twister32(
      int isa, int[] state, int position, double[] out, int offset, int length);

  public static native void twister64(
      int isa, long[] state, int position, long[] out, int offset, int length);

  public static native void twister64(
      int isa, long[] state, int position, double[] out, int offset, int length);

  public static native void philox4x32(int isa, long[] state, long[] out, int offset, int length);

  public static native void philox4x32(int isa, long[] state, double[] out, int offset, int length);

  public static native void xoshiroStarStar(
      int isa, long[] state, long[] out, int offset, int length);

  public static native void xoshiroStarStar(
      int isa, long[] state, double[] out, int offset, int length);

  public static native void splitmix(int isa, long[] state, long[] out, int offset, int length);

  public static native void splitmix(int isa, long[] state, double[] out, int offset, int length);

  public static native void pcg64(int isa, long[] state, long[] out, int offset, int length);

  public static native void pcg64(int isa, long[] state, double[] out, int offset, int length);

  public static native void pcg64Dxsm(int isa, long[] state, long[] out, int offset, int length);

  public static native void pcg64Dxsm(int isa, long[] state, double[] out, int offset, int length);

  public static native void philox4x64(int isa, long[] state, long[] out, int offset, int length);

  public static native void philox4x64(int isa, long[] state, double[] out, int offset, int length);

  public static native int mrgPlanLength(int order);

  public static native void mrgPlan(long modulus, long[] multipliers, int order, long[] plan);

  public static native void mrg(
      int isa, long[] plan, long[] state, double scale, long[] out, int offset, int length);

  public static native void mrg(
      int isa, long[] plan, long[] state, double scale, double[] out, int offset, int length);

  public static native void yarn(
      int isa,
      long[] plan,
      int[] powers,
      long[] state,
      double scale,
      long[] out,
      int offset,
      int length);

  public static native void yarn(
      int isa,
      long[] plan,
      int[] powers,
      long[] state,
      double scale,
      double[] out,
      int offset,
      int length);

  public static native void combinedMrg(
      int isa,
      long[] firstPlan,
      long[] secondPlan,
      long[] first,
      long[] second,
      double scale,
      long[] out,
      int offset,
      int length);

  public static native void combinedMrg(
      int isa,
      long[] firstPlan,
      long[] secondPlan,
      long[] first,
      long[] second,
      double scale,
      double[] out,
      int offset,
      int length);

  public static native void uniform(
      int isa,
      long[] words,
      double low,
      double width,
      double top,
      double[] out,
      int offset,
      int length);

  public static native void floats(int isa, long[] words, float[] out, int offset, int length);

  public static native void bounded(
      int isa, long[] words, long origin, long range, long[] out, int offset, int length);

  public static native void bounded(
      int isa, long[] words, long origin, long range, int[] out, int offset, int length);

  public static native void normal(
      int isa, long[] words, double mean, double deviation, double[] out, int offset, int length);

  public static native void exponential(
      int isa, long[] words, double mean, double[] out, int offset, int length);

  public static native void alias(
      int isa,
      long[] words,
      long[] cells,
      int bits,
      long origin,
      long[] out,
      int offset,
      int length);

  public static native void gamma(
      int isa, long[] words, double shape, double scale, double[] out, int offset, int length);

  public static native void beta(
      int isa, long[] words, double a, double b, double[] out, int offset, int length);

  public static native void student(
      int isa, long[] words, double freedom, double[] out, int offset, int length);

  public static native void fisher(
      int isa,
      long[] words,
      double numerator,
      double denominator,
      double[] out,
      int offset,
      int length);

  public static native void lognormal(
      int isa, long[] words, double location, double scale, double[] out, int offset, int length);

  public static native void weibull(
      int isa, long[] words, double shape, double scale, double[] out, int offset, int length);

  public static native void normalInversion(
      int isa, long[] words, double mean, double deviation, double[] out, int offset, int length);

  public static native void truncatedNormal(
      int isa,
      long[] words,
      double mean,
      double deviation,
      double low,
      double high,
      double[] out,
      int offset,
      int length);

  public static native void mrg63(
      int isa, long[] multipliers, long[] state, long[] out, int offset, int length);

  public static native void mrg63(
      int isa, long[] multipliers, long[] state, double[] out, int offset, int length);

  public static native void brentBoxMuller(
      int isa, double[] c, double mean, double deviation, double[] values, int offset, int triples);

  public static native int brentPolar(
      int isa, double[] c, double mean, double deviation, double[] values, int offset, int pairs);

  public static native int shufflePlaces(int isa, long[] words, int offset, int size, int n);

  public static native void inversion(
      int isa,
      long[] words,
      int bits,
      double[] cells,
      int pieceCount,
      long[] starts,
      double[] pieces,
      double[] out,
      int offset,
      int length);
}
