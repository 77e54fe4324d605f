package dev.fairdraw.sampling;

import dev.fairdraw.block.Scratch;
import dev.fairdraw.feed.Words;
import dev.fairdraw.kernel.Uniforms;
import dev.fairdraw.kernel.Weights;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Resampling with one point in each of k strata of length 1, over which the weights are laid end to
 * end.
 *
 * <p>A search for each point's weight would branch unpredictably. Instead, the end of each weight
 * gives the number of points before it, which is where the next index starts in the output. That
 * place is marked with the index, and a running maximum fills the places between the marks. An
 * index with no point is overwritten by the next.
 */
final class Strata {
  private Strata() {}

  /** Resamples with the same uniform in every stratum. */
  static void systematic(RandomGenerator rng, double[] weights, int[] out) {
    double largest = Weights.PLAIN.largest("weights", weights);
    int last = lastPositive(weights);
    double[] ends = Scratch.borrowReals();
    double total = 0;
    for (int done = 0; done <= last; done += Math.min(ends.length, last + 1 - done)) {
      total = accumulate(weights, done, largest, total, ends);
    }
    double stretch = out.length / total;
    double u = Uniforms.unit(Words.next(rng));
    Arrays.fill(out, 0);
    double sum = 0;
    for (int done = 0, n; done < last; done += n) {
      n = Math.min(last - done, ends.length);
      if (last >= ends.length) {
        sum = accumulate(weights, done, largest, sum, ends);
      }
      mark(ends, n, stretch, u, done + 1, out);
    }
    Scratch.release(ends);
    spreadMarks(out);
  }

  /** Writes a block's running sums of weight/largest, and returns the last of them. */
  private static double accumulate(
      double[] weights, int from, double largest, double start, double[] sums) {
    int n = Math.min(weights.length - from, sums.length);
    // Alone in a loop, the divisions are vectorised.
    System.arraycopy(weights, from, sums, 0, n);
    for (int i = 0; i < n; i++) {
      sums[i] /= largest;
    }
    double sum = start;
    for (int i = 0; i < n; i++) {
      sum += sums[i];
      sums[i] = sum;
    }
    return sum;
  }

  /** Marks where each index from {@code first} on starts, and uses up the running sums. */
  private static void mark(double[] sums, int n, double stretch, double u, int first, int[] out) {
    // This is pointsBefore in doubles, which the JVM vectorises.
    for (int i = 0; i < n; i++) {
      double x = sums[i] * stretch;
      double stratum = Math.floor(x);
      sums[i] = stratum - Math.floor(u - (x - stratum)) + 0x1p52;
    }
    for (int i = 0; i < n; i++) {
      int start = (int) Double.doubleToRawLongBits(sums[i]);
      if (start >= 0 && start < out.length) {
        out[start] = first + i;
      }
    }
  }

  /** Resamples with a uniform for each stratum. */
  static void stratified(RandomGenerator rng, double[] weights, int[] out) {
    double largest = Weights.PLAIN.largest("weights", weights);
    double stretch = out.length / Weights.PLAIN.total(weights, largest);
    int last = lastPositive(weights);
    Arrays.fill(out, 0);
    long[] words = Scratch.borrow();
    int index = 0;
    double sum = weights[0] / largest;
    for (int done = 0, n; done < out.length; done += n) {
      n = Words.drawMended(rng, words, out.length - done);
      while (index < last && (int) (sum * stretch) < done + n) {
        double end = sum * stretch;
        int start = pointsBefore(end, Uniforms.unit(words[(int) end - done]));
        sum += weights[++index] / largest;
        if (start < out.length) {
          out[start] = index;
        }
      }
    }
    Scratch.release(words);
    spreadMarks(out);
  }

  /** Returns the last weight that counts, which takes whatever rounding leaves at the end. */
  private static int lastPositive(double[] weights) {
    int last = weights.length - 1;
    while (weights[last] == 0) {
      last--;
    }
    return last;
  }

  /**
   * Returns the number of points below x, given the uniform of the stratum that x lies in. The
   * fraction of x is exact, whereas stratum + u could round up into the next stratum.
   */
  private static int pointsBefore(double x, double u) {
    int stratum = (int) x;
    double fraction = x - Uniforms.exactly(stratum);
    return stratum + (int) (Double.doubleToRawLongBits(u - fraction) >>> 63);
  }

  private static void spreadMarks(int[] out) {
    int index = 0;
    for (int i = 0; i < out.length; i++) {
      index = Math.max(index, out[i]);
      out[i] = index;
    }
  }
}
