package dev.fairdraw.simulation;

/**
 * Scales vectors that lie one after another in an array, in place or into another, on checked
 * bounds. The JVM is slow to enter a short loop, so each loop serves four vectors; past the end,
 * the last repeats.
 */
final class Rows {
  private Rows() {}

  /** Writes each of {@code count} vectors over its sum. */
  static void divideBySums(double[] x, int from, int width, int count, double[] out, int to) {
    divide(false, x, from, width, count, out, to, width);
  }

  /**
   * Writes the first {@code kept} values of each vector over the length of it all, to another
   * array.
   */
  static void divideByLengths(double[] x, int width, int count, double[] out, int to, int kept) {
    divide(true, x, 0, width, count, out, to, kept);
  }

  private static void divide(
      boolean squares, double[] x, int from, int width, int count, double[] out, int to, int kept) {
    for (int v = 0; v < count; v += 4) {
      int second = Math.min(1, count - 1 - v);
      int third = Math.min(2, count - 1 - v);
      int fourth = Math.min(3, count - 1 - v);
      int start = from + v * width;
      double sum0 = 0;
      double sum1 = 0;
      double sum2 = 0;
      double sum3 = 0;
      for (int at = start; at < start + width; at++) {
        sum0 += term(squares, x[at]);
        sum1 += term(squares, x[at + second * width]);
        sum2 += term(squares, x[at + third * width]);
        sum3 += term(squares, x[at + fourth * width]);
      }
      if (squares) {
        sum0 = Math.sqrt(sum0);
        sum1 = Math.sqrt(sum1);
        sum2 = Math.sqrt(sum2);
        sum3 = Math.sqrt(sum3);
      }
      for (int at = start, place = to + v * kept; at < start + kept; at++, place++) {
        double y0 = x[at] / sum0;
        double y1 = x[at + second * width] / sum1;
        double y2 = x[at + third * width] / sum2;
        double y3 = x[at + fourth * width] / sum3;
        out[place] = y0;
        out[place + second * kept] = y1;
        out[place + third * kept] = y2;
        out[place + fourth * kept] = y3;
      }
    }
  }

  private static double term(boolean squares, double x) {
    return squares ? x * x : x;
  }
}
