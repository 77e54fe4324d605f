package dev.fairdraw.kernel;

import dev.fairdraw.Backend;
import dev.fairdraw.jni.NativeKernels;

/**
 * The exponential Ziggurat. A word's low 10 bits choose the layer, and its top bits give an odd
 * 53-bit place in it. The twin of {@code ziggurat.c}.
 */
public final class ExponentialKernel {
  private static final ZigguratTable TABLE = new ZigguratTable(false);
  private static final double[] WIDTHS = TABLE.widths;
  static final int LAYERS = TABLE.layers;

  private ExponentialKernel() {}

  /** Returns a standard exponential value, never zero. */
  public static double standard(long word) {
    int layer = (int) word & (ZigguratTable.SLOTS - 1);
    if (layer < LAYERS) {
      return (double) ((word >>> 11) | 1) * WIDTHS[layer];
    }
    return TABLE.edge(word);
  }

  /** Writes {@code mean * standard(words[i])}; the caller has checked the bounds. */
  public static void fill(
      Backend backend, long[] words, double mean, double[] out, int offset, int length) {
    int isa = Dispatch.isa(backend, length);
    if (isa != Dispatch.JAVA) {
      NativeKernels.exponential(isa, words, mean, out, offset, length);
      return;
    }
    for (int i = 0; i < length; i++) {
      out[offset + i] = mean * standard(words[i]);
    }
  }
}
