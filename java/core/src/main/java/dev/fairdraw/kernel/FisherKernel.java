package dev.fairdraw.kernel;

import dev.fairdraw.Backend;
import dev.fairdraw.jni.NativeKernels;
import dev.fairdraw.math.PortableMath;

/**
 * The F law as a ratio of scaled gammas, from two forks of the word. A value too large for a double
 * becomes the largest one. The twin of {@code gamma_ratios.c}.
 */
public final class FisherKernel implements Kernel {
  private final double numerator;
  private final double denominator;
  private final double a;
  private final double b;
  private final GammaKernel first;
  private final GammaKernel second;

  /** Takes positive finite degrees of freedom. */
  public FisherKernel(double numerator, double denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
    a = Math.max(0.5 * numerator, Double.MIN_VALUE);
    b = Math.max(0.5 * denominator, Double.MIN_VALUE);
    first = new GammaKernel(a, 1);
    second = new GammaKernel(b, 1);
  }

  @Override
  public double sample(long word) {
    double least = Math.min(a, b);
    if (least >= GammaKernel.TINY) {
      double x = first.sample(Side.fork(word, 1));
      double y = second.sample(Side.fork(word, 2));
      return (x / a) / (y / b);
    }
    double logX = GammaKernel.weightedLog(Side.fork(word, 1), a, least);
    double logY = GammaKernel.weightedLog(Side.fork(word, 2), b, least);
    double log = (logX - logY) / least + (PortableMath.log(b) - PortableMath.log(a));
    return Math.min(PortableMath.exp(log), Double.MAX_VALUE);
  }

  @Override
  public void fill(Backend backend, long[] words, double[] out, int offset, int length) {
    int isa =
        GammaKernel.isOrdinary(a) && GammaKernel.isOrdinary(b)
            ? Dispatch.isa(backend, length, Dispatch.COSTLY)
            : Dispatch.JAVA;
    if (isa != Dispatch.JAVA) {
      NativeKernels.fisher(isa, words, numerator, denominator, out, offset, length);
      return;
    }
    for (int i = 0; i < length; i++) {
      out[offset + i] = sample(words[i]);
    }
  }
}
