package dev.fairdraw.distribution;

import dev.fairdraw.Backend;
import dev.fairdraw.block.Dispatch;
import dev.fairdraw.block.Scratch;
import dev.fairdraw.elementwise.ArrayExp;
import dev.fairdraw.feed.Words;
import dev.fairdraw.formula.Arguments;
import dev.fairdraw.formula.BlockSampler;
import dev.fairdraw.formula.BlockSampler.Gain;
import dev.fairdraw.formula.generated.Formula;
import dev.fairdraw.kernel.GammaKernel;
import dev.fairdraw.kernel.GammaShares;
import dev.fairdraw.math.function.SaddlePoint;
import java.util.random.RandomGenerator;

/** The Dirichlet vector of {@link Draws} on the log scale, for checked alphas. */
final class VaryingLogShares {
  private static final BlockSampler.Reals LOGS =
      new BlockSampler.Reals(
          Formula.LOG_SHARE,
          Gain.IN_C_AND_JAVA,
          (word, x, i) -> weightedLog(word, x.get(0, i), x.get(1, i)));

  private VaryingLogShares() {}

  /** {@code out} may be {@code alphas}. */
  static void draw(RandomGenerator rng, double[] alphas, double largest, double[] out) {
    double weight = GammaShares.weight(largest);
    if (out.length >= Dispatch.COSTLY) {
      weightedLogs(rng, alphas, weight, out);
    } else {
      for (int i = 0; i < out.length; i++) {
        out[i] = weightedLog(Words.next(rng), alphas[i], weight);
      }
    }
    int top = 0;
    double peak = out[0];
    for (int i = 1; i < out.length; i++) {
      if (out[i] > peak) {
        top = i;
        peak = out[i];
      }
    }
    for (int i = 0; i < out.length; i++) {
      double log = (out[i] - peak) / weight;
      out[i] = log < -Double.MAX_VALUE && out[i] >= -Double.MAX_VALUE ? -Double.MAX_VALUE : log;
    }
    // The largest is left out of the sum, so that the logarithm of a share near 1 keeps its digits.
    out[top] = Double.NEGATIVE_INFINITY;
    double logTotal = SaddlePoint.log1p(sumOfPowers(Words.backend(rng), out));
    out[top] = 0;
    for (int i = 0; i < out.length; i++) {
      out[i] -= logTotal;
    }
  }

  /** Returns weight·ln G(alpha), which is infinite for an alpha of 0 alone. */
  private static double weightedLog(long word, double alpha, double weight) {
    return alpha == 0
        ? Double.NEGATIVE_INFINITY
        : Math.max(-Double.MAX_VALUE, GammaKernel.weightedLog(word, alpha, weight));
  }

  private static void weightedLogs(
      RandomGenerator rng, double[] alphas, double weight, double[] out) {
    long[] words = Scratch.borrow();
    for (int done = 0, n; done < out.length; done += n) {
      n = Words.drawMended(rng, words, out.length - done);
      Arguments columns = Arguments.borrowColumns(2, n);
      columns.set(0, alphas, done);
      columns.setAll(1, weight);
      LOGS.fill(Words.backend(rng), words, columns, out, done, n);
      columns.release();
    }
    Scratch.release(words);
  }

  private static double sumOfPowers(Backend backend, double[] logs) {
    double sum = 0;
    double[] powers = Scratch.borrowReals();
    for (int done = 0, n; done < logs.length; done += n) {
      n = Math.min(logs.length - done, powers.length);
      System.arraycopy(logs, done, powers, 0, n);
      ArrayExp.apply(backend, powers, powers, 0, n);
      for (int i = 0; i < n; i++) {
        sum += powers[i];
      }
    }
    Scratch.release(powers);
    return sum;
  }
}
