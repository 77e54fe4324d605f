package dev.fairdraw.kernel;

import dev.fairdraw.Backend;
import dev.fairdraw.jni.NativeKernels;
import dev.fairdraw.math.PortableMath;

/**
 * Beta variates as G1/(G1 + G2), from two forks of the word; on the log scale where a gamma could
 * underflow. The twin of {@code gamma_ratios.c}.
 */
public final class BetaKernel implements Kernel {
  private final double a;
  private final double b;
  private final GammaKernel first;
  private final GammaKernel second;

  /** Takes positive finite shapes. */
  public BetaKernel(double a, double b) {
    this.a = a;
    this.b = b;
    first = new GammaKernel(a, 1);
    second = new GammaKernel(b, 1);
  }

  @Override
  public double sample(long word) {
    if (Math.min(a, b) < GammaKernel.TINY) {
      return sample(word, a, b);
    }
    double x = first.sample(Side.fork(word, 1));
    double y = second.sample(Side.fork(word, 2));
    return share(x, y);
  }

  @Override
  public void fill(Backend backend, long[] words, double[] out, int offset, int length) {
    int isa =
        GammaKernel.isOrdinary(a) && GammaKernel.isOrdinary(b)
            ? Dispatch.isa(backend, length, Dispatch.COSTLY)
            : Dispatch.JAVA;
    if (isa != Dispatch.JAVA) {
      NativeKernels.beta(isa, words, a, b, out, offset, length);
      return;
    }
    for (int i = 0; i < length; i++) {
      out[offset + i] = sample(words[i]);
    }
  }

  /** Returns a variate with no set-up. */
  public static double sample(long word, double a, double b) {
    double least = Math.min(a, b);
    if (least >= GammaKernel.TINY) {
      double x = GammaKernel.standard(Side.fork(word, 1), a);
      double y = GammaKernel.standard(Side.fork(word, 2), b);
      return share(x, y);
    }
    double logX = GammaKernel.weightedLog(Side.fork(word, 1), a, least);
    double logY = GammaKernel.weightedLog(Side.fork(word, 2), b, least);
    double ratio = PortableMath.exp(-Math.abs(logX - logY) / least);
    return logX < logY ? share(ratio, 1) : share(1, ratio);
  }

  /** Works out the smaller share, so that values near 1 round as well as those near 0. */
  private static double share(double x, double y) {
    double sum = x + y;
    if (Double.isInfinite(sum)) {
      return share(0.5 * x, 0.5 * y);
    }
    return x < y ? x / sum : 1 - y / sum;
  }
}
