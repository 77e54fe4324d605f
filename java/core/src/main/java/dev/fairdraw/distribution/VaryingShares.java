package dev.fairdraw.distribution;

import dev.fairdraw.feed.Words;
import dev.fairdraw.kernel.GammaKernel;
import dev.fairdraw.kernel.GammaShares;
import dev.fairdraw.math.PortableMath;
import java.util.random.RandomGenerator;

/** The Dirichlet vector of {@link Draws}, for checked alphas. */
final class VaryingShares {
  private VaryingShares() {}

  /** {@code out} may be {@code alphas}. */
  static void dirichlet(RandomGenerator rng, double[] alphas, double largest, double[] out) {
    double scale = GammaShares.scale(largest);
    if (GammaShares.needLogarithms(alphas)) {
      fromLogarithms(rng, alphas, scale, GammaShares.weight(largest), out);
    } else {
      for (int i = 0; i < out.length; i++) {
        long word = Words.next(rng);
        out[i] = alphas[i] == 0 ? 0 : scale * GammaKernel.standard(word, alphas[i]);
      }
    }
    double sum = 0;
    for (double x : out) {
      sum += x;
    }
    for (int i = 0; i < out.length; i++) {
      out[i] /= sum;
    }
  }

  private static void fromLogarithms(
      RandomGenerator rng, double[] alphas, double scale, double weight, double[] out) {
    for (int i = 0; i < out.length; i++) {
      long key = rng.nextLong();
      out[i] =
          alphas[i] == 0
              ? Double.NEGATIVE_INFINITY
              : GammaShares.weightedLog(key, alphas[i], scale, weight);
    }
    GammaShares.subtractLargest(out, 0, out.length, weight);
    for (int i = 0; i < out.length; i++) {
      out[i] = PortableMath.exp(out[i]);
    }
  }
}
