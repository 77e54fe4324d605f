package dev.fairdraw.kernel;

import dev.fairdraw.Backend;
import dev.fairdraw.jni.NativeKernels;

/**
 * The normal Ziggurat. A word's low 10 bits choose the layer, and its top bits give the sign and an
 * odd 53-bit place in it. The twin of {@code ziggurat.c}.
 */
public final class NormalKernel {
  private static final ZigguratTable TABLE = new ZigguratTable(true);
  private static final double[] WIDTHS = TABLE.widths;
  static final int LAYERS = TABLE.layers;

  private NormalKernel() {}

  /** Returns a standard normal value, never zero. */
  public static double standard(long word) {
    int layer = (int) word & (ZigguratTable.SLOTS - 1);
    if (layer < LAYERS) {
      return (double) ((word >> 10) | 1) * WIDTHS[layer];
    }
    return Math.copySign(TABLE.edge(word), (double) word);
  }

  /** Writes {@code mean + deviation * standard(words[i])}; the caller has checked the bounds. */
  public static void fill(
      Backend backend,
      long[] words,
      double mean,
      double deviation,
      double[] out,
      int offset,
      int length) {
    int isa = Dispatch.isa(backend, length);
    if (isa != Dispatch.JAVA) {
      NativeKernels.normal(isa, words, mean, deviation, out, offset, length);
      return;
    }
    for (int i = 0; i < length; i++) {
      out[offset + i] = mean + deviation * standard(words[i]);
    }
  }
}
