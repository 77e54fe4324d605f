package dev.fairdraw.kernel;

import dev.fairdraw.Backend;
import dev.fairdraw.jni.NativeKernels;
import dev.fairdraw.math.PortableMath;

/**
 * Student's t as a normal over the root of a scaled gamma, from two forks of the word. A value too
 * large for a double becomes the largest one. The twin of {@code gamma_ratios.c}.
 */
public final class StudentKernel implements Kernel {
  private final double freedom;
  private final double half;
  private final GammaKernel gamma;

  /** Takes positive finite degrees of freedom. */
  public StudentKernel(double freedom) {
    this.freedom = freedom;
    half = Math.max(0.5 * freedom, Double.MIN_VALUE);
    gamma = new GammaKernel(half, 1);
  }

  @Override
  public double sample(long word) {
    double z = NormalKernel.standard(Side.fork(word, 1));
    if (half >= GammaKernel.TINY) {
      return z * Math.sqrt(half / gamma.sample(Side.fork(word, 2)));
    }
    double logRatio = PortableMath.log(half) - GammaKernel.logStandard(Side.fork(word, 2), half);
    double size = PortableMath.exp(PortableMath.log(Math.abs(z)) + 0.5 * logRatio);
    return Math.copySign(Math.min(size, Double.MAX_VALUE), z);
  }

  @Override
  public void fill(Backend backend, long[] words, double[] out, int offset, int length) {
    int isa =
        GammaKernel.isOrdinary(half)
            ? Dispatch.isa(backend, length, Dispatch.COSTLY)
            : Dispatch.JAVA;
    if (isa != Dispatch.JAVA) {
      NativeKernels.student(isa, words, freedom, out, offset, length);
      return;
    }
    for (int i = 0; i < length; i++) {
      out[offset + i] = sample(words[i]);
    }
  }
}
