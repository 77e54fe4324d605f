package dev.fairdraw.kernel;

import static dev.fairdraw.math.function.BesselKExponent.quickBend;

import dev.fairdraw.block.SideWords;
import dev.fairdraw.math.Overflow;
import dev.fairdraw.math.PortableMath;

/**
 * Generalised inverse Gaussian variates with no set-up and no allocation. The envelope is the
 * distribution's own, after Devroye (2014), but for the ends of its flat part. Those need only lie
 * beyond the points where the density of ln X has fallen by a factor of e, so bounds in closed form
 * replace the search for them. Mirrored in {@code generalized_inverse_gaussian.fd}.
 */
public final class GigSampler {
  /** The area under the envelope on one side, over the length of its flat part: 1 + 1/e. */
  private static final double AREA = 1.3678794411714423;

  private GigSampler() {}

  /** Returns whether the parameters are so moderate that no step of {@link #sample} overflows. */
  public static boolean takes(double p, double a, double b) {
    return Math.abs(p) <= 1e50 && a >= 1e-100 && a <= 1e100 && b >= 1e-100 && b <= 1e100;
  }

  /** Returns the variate of one word, for parameters that it {@link #takes}. */
  public static double sample(long word, double p, double a, double b) {
    double sum = Math.sqrt(p * p + a * b) + Math.abs(p);
    double larger = 0.5 * sum;
    double smaller = 0.5 * (a * b) / sum;
    double rising = p >= 0 ? larger : smaller;
    double falling = p >= 0 ? smaller : larger;
    double centre = p >= 0 ? sum / a : b / sum;
    // The margin covers the rounding of 1 + s, and ln(1 + s) is less than s.
    double shorter = Math.min(span(rising), span(falling));
    double left = Math.min(PortableMath.log(1 + span(falling)) + 0x1p-50, shorter);
    double right = Math.min(PortableMath.log(1 + span(rising)) + 0x1p-50, shorter);
    for (long index = 1; ; index += 3) {
      double place = (left + right) * Uniforms.open(SideWords.fork(word, index)) - left;
      double t = AREA * place;
      double allowed = ExponentialKernel.standard(SideWords.fork(word, index + 1));
      if (Math.max(t - right, -left - t) > 0) {
        double beyond = 1 + ExponentialKernel.standard(SideWords.fork(word, index + 2));
        t = (place < 0 ? -left : right) * beyond;
        allowed += beyond;
      }
      double power = PortableMath.exp(t);
      double drop =
          Math.abs(t) < 0x1p-4
              ? rising * quickBend(t) + falling * quickBend(-t)
              : rising * (power - 1 - t) + falling * (1 / power - 1 + t);
      if (drop <= allowed) {
        return Math.abs(t) < 0x1p-10
            ? centre + centre * (t + quickBend(t))
            : Overflow.saturate(centre * power);
      }
    }
  }

  /**
   * Returns an s at which weight·(e^−s − 1 + s) has reached 1. So has weight·(e^t − 1 − t) at t =
   * ln(1 + s).
   */
  private static double span(double weight) {
    return 1 / weight + Math.sqrt(2 * (1 / weight));
  }
}
