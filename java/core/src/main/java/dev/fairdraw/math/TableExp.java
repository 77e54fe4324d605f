package dev.fairdraw.math;

import static dev.fairdraw.math.PortableMath.LN2_HIGH;
import static dev.fairdraw.math.PortableMath.LN2_LOW;
import static dev.fairdraw.math.PortableMath.LOG2_E;
import static dev.fairdraw.math.PortableMath.ROUNDER;

/**
 * The exponential by Tang's (1989) method: a power of 2^(1/128) from a table, times a short series.
 * It is quicker and more accurate than {@link PortableMath#exp}, whose bits the released samplers
 * must keep. Mirrored in {@code table_exp.c}.
 */
public final class TableExp {
  private static final int BITS = 7;
  private static final int SIZE = 1 << BITS;

  /** 2^(1/128) − 1, in units of 2^-64. */
  private static final long STEP = 0x163da9fb33356d8L;

  /** The leading 53 bits of each power, and the 12 that follow them. */
  private static final double[] HIGH = new double[SIZE];

  private static final double[] LOW = new double[SIZE];

  static {
    // The products' errors add up to less than 1/32 of an ulp.
    long fraction = 0;
    for (int j = 0; j < SIZE; j++) {
      HIGH[j] = 1 + (double) (fraction >>> 12) * 0x1p-52;
      LOW[j] = (double) (fraction & 0xfff) * 0x1p-64;
      fraction += STEP + Unsigned.multiplyHigh(fraction, STEP);
    }
  }

  private TableExp() {}

  /** Returns e^x within one ulp, with {@link Math#exp}'s special cases. */
  public static double exp(double x) {
    if (Math.abs(x) < 700) {
      double shifted = x * (SIZE * LOG2_E) + ROUNDER;
      long exponent = Double.doubleToRawLongBits(shifted) >>> BITS;
      return mantissa(x, shifted) * Double.longBitsToDouble((exponent + 1023) << 52);
    }
    return extreme(Math.max(-750, Math.min(x, 750)));
  }

  private static double extreme(double x) {
    double shifted = x * (SIZE * LOG2_E) + ROUNDER;
    double exponent = Math.floor((shifted - ROUNDER) / SIZE);
    return PortableMath.scaled(mantissa(x, shifted), exponent + ROUNDER);
  }

  /** Returns e^x but for a power of 2, given k + ROUNDER for the k nearest to 128·x/ln 2. */
  private static double mantissa(double x, double shifted) {
    double k = shifted - ROUNDER;
    double r = (x - k * (LN2_HIGH / SIZE)) - k * (LN2_LOW / SIZE);
    double r2 = r * r;
    double growth = r + r2 * ((1.0 / 2 + r * (1.0 / 6)) + r2 * (1.0 / 24 + r * (1.0 / 120)));
    int j = (int) Double.doubleToRawLongBits(shifted) & (SIZE - 1);
    return HIGH[j] + (LOW[j] + HIGH[j] * growth);
  }

  /** Writes the exponential of each element of a slice to its place. The arrays may be the same. */
  public static void exp(double[] x, double[] out, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = exp(x[i]);
    }
  }
}
