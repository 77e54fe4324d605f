package dev.fairdraw.kernel;

import dev.fairdraw.Backend;
import dev.fairdraw.jni.NativeKernels;
import dev.fairdraw.math.PortableMath;

/** The exponential of a Ziggurat normal. The twin of {@code powers.c}. */
public final class LognormalKernel implements Kernel {
  private final double location;
  private final double scale;

  /** Takes the mean and the deviation of the logarithm. */
  public LognormalKernel(double location, double scale) {
    this.location = location;
    this.scale = scale;
  }

  @Override
  public double sample(long word) {
    return PortableMath.exp(location + scale * NormalKernel.standard(word));
  }

  @Override
  public void fill(Backend backend, long[] words, double[] out, int offset, int length) {
    int isa = Dispatch.isa(backend, length, Dispatch.COSTLY);
    if (isa != Dispatch.JAVA) {
      NativeKernels.lognormal(isa, words, location, scale, out, offset, length);
      return;
    }
    for (int i = 0; i < length; i++) {
      out[offset + i] = sample(words[i]);
    }
  }
}
