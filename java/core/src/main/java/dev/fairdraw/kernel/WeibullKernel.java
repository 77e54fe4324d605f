package dev.fairdraw.kernel;

import dev.fairdraw.Backend;
import dev.fairdraw.jni.NativeKernels;
import dev.fairdraw.math.PortableMath;

/** A power of a Ziggurat exponential. The twin of {@code powers.c}. */
public final class WeibullKernel implements Kernel {
  /** Below this shape, the power can leave the doubles although its scaled value does not. */
  private static final double TINY = 1.0 / 16;

  private final double shape;
  private final double scale;

  /** Takes a positive finite shape and scale. */
  public WeibullKernel(double shape, double scale) {
    this.shape = shape;
    this.scale = scale;
  }

  @Override
  public double sample(long word) {
    double log = PortableMath.log(ExponentialKernel.standard(word)) / shape;
    return shape >= TINY
        ? scale * PortableMath.exp(log)
        : PortableMath.exp(log + PortableMath.log(scale));
  }

  @Override
  public void fill(Backend backend, long[] words, double[] out, int offset, int length) {
    int isa = shape >= TINY ? Dispatch.isa(backend, length, Dispatch.COSTLY) : Dispatch.JAVA;
    if (isa != Dispatch.JAVA) {
      NativeKernels.weibull(isa, words, shape, scale, out, offset, length);
      return;
    }
    for (int i = 0; i < length; i++) {
      out[offset + i] = sample(words[i]);
    }
  }
}
