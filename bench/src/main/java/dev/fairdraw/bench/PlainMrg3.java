package dev.fairdraw.bench;

import java.math.BigInteger;
import java.util.Arrays;

/** The peers of mrg3 and yarn3: the same recurrence as a plain loop with {@code %}. */
final class PlainMrg3 {
  private static final long M = Integer.MAX_VALUE;
  private static final long G = 123567893;

  private final double[] out = new double[Loops.LENGTH];
  private final int[] low = powers(G, 1 << 16);
  private final int[] high =
      powers(
          BigInteger.valueOf(G)
              .modPow(BigInteger.valueOf(1 << 16), BigInteger.valueOf(M))
              .longValue(),
          1 << 15);
  private final long[] state = {0, 1, 1};

  private static int[] powers(long base, int count) {
    int[] powers = new int[count];
    Arrays.setAll(powers, i -> i == 0 ? 1 : (int) (powers[i - 1] * base % M));
    return powers;
  }

  void fill(boolean yarn) {
    long x1 = state[0];
    long x2 = state[1];
    long x3 = state[2];
    for (int i = 0; i < out.length; i++) {
      long x = ((1826992351 * x2 + 1977753457 * x3) % M + 2021422057 * x1) % M;
      x3 = x2;
      x2 = x1;
      x1 = x;
      if (yarn && x != 0) {
        x = (long) low[(int) x & 0xffff] * high[(int) x >> 16] % M;
      }
      out[i] = (double) x * (1.0 / M);
    }
    state[0] = x1;
    state[1] = x2;
    state[2] = x3;
  }
}
