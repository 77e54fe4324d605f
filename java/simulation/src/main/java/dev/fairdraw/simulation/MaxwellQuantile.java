package dev.fairdraw.simulation;

import dev.fairdraw.math.PortableMath;

/**
 * The quantile of the length of three standard normal values, the same bits on every platform. Half
 * its square, y, is gamma of shape 3/2. Newton's method works on the logarithm of a tail, which is
 * concave, so it converges from any start.
 */
final class MaxwellQuantile {
  private static final double LOG_GAMMA_THREE_HALVES = -0.12078223763524522;
  private static final double LOG_GAMMA_FIVE_HALVES = 0.2846828704729192;

  /** The error after a step is about the square of the step. */
  private static final double SETTLED = 1e-9;

  /** Enough for the series below p = 0.9, and for the continued fraction above. */
  private static final int TERMS = 36;

  private MaxwellQuantile() {}

  /** Takes p in (0, 1). */
  static double of(double p) {
    return Math.sqrt(2 * (p < 0.9 ? lower(PortableMath.log(p)) : upper(PortableMath.log(1 - p))));
  }

  private static double lower(double logChance) {
    double logY = (logChance + LOG_GAMMA_FIVE_HALVES) / 1.5;
    double step;
    do {
      double y = PortableMath.exp(logY);
      double series = 1;
      double term = 1;
      for (int k = 1; k <= TERMS && term > 0x1p-56; k++) {
        term *= y / (1.5 + k);
        series += term;
      }
      double logTail = 1.5 * logY - y + PortableMath.log(series) - LOG_GAMMA_FIVE_HALVES;
      step = (logChance - logTail) * series / 1.5;
      logY += step;
    } while (Math.abs(step) > SETTLED);
    return PortableMath.exp(logY);
  }

  private static double upper(double logChance) {
    double y = 1 - logChance;
    double step;
    do {
      double fraction = y + 2 * TERMS;
      for (int k = TERMS; k >= 1; k--) {
        fraction = y + (2 * k - 2.5) - k * (k - 1.5) / fraction;
      }
      double logTail = PortableMath.log(y * Math.sqrt(y) / fraction) - y - LOG_GAMMA_THREE_HALVES;
      step = (logTail - logChance) * y / fraction;
      y += step;
    } while (Math.abs(step) > SETTLED);
    return y;
  }
}
