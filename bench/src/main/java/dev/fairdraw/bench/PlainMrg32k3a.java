package dev.fairdraw.bench;

/** The peer of mrg32k3a: its two recurrences as a plain loop with {@code %}. */
final class PlainMrg32k3a {
  private static final long M1 = 4294967087L;
  private static final long M2 = 4294944443L;

  private final double[] out = new double[Loops.LENGTH];
  private long[] state = {12345, 12345, 12345, 12345, 12345, 12345};

  void fill() {
    long x3 = state[0];
    long x2 = state[1];
    long x1 = state[2];
    long y3 = state[3];
    long y2 = state[4];
    long y1 = state[5];
    for (int i = 0; i < out.length; i++) {
      long x = (1403580 * x2 + 810728 * (M1 - x3)) % M1;
      long y = (527612 * y1 + 1370589 * (M2 - y3)) % M2;
      x3 = x2;
      x2 = x1;
      x1 = x;
      y3 = y2;
      y2 = y1;
      y1 = y;
      out[i] = (double) (x - y + (M1 & ((x - y - 1) >> 63))) * (1.0 / (M1 + 1));
    }
    state = new long[] {x3, x2, x1, y3, y2, y1};
  }
}
