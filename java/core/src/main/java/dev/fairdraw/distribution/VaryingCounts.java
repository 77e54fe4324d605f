package dev.fairdraw.distribution;

import dev.fairdraw.Backend;
import dev.fairdraw.feed.Words;
import dev.fairdraw.formula.Columns;
import dev.fairdraw.formula.Formula;
import dev.fairdraw.kernel.NarrowKernel;
import dev.fairdraw.kernel.Scratch;
import dev.fairdraw.numeric.CountSamplers;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/** The fills of counts in {@link Draws}, for checked parameters. */
final class VaryingCounts {
  static final Columns POISSON = Columns.all(Poisson.FORMULA);
  private static final Columns BINOMIAL = Columns.all(Binomial.FORMULA);

  private VaryingCounts() {}

  static void poisson(RandomGenerator rng, double[] means, long[] out) {
    long[] words = Scratch.borrow();
    for (int done = 0, n; done < out.length; done += n) {
      n = Words.drawMended(rng, words, out.length - done);
      POISSON.set(0, means, done, n);
      if (!settles(POISSON, Words.backend(rng), words, out, done, n)) {
        for (int i = done; (i = Formula.nextOpen(out, i, done + n)) < done + n; i++) {
          out[i] = CountSamplers.poisson(words[i - done], means[i]);
        }
      }
    }
    Scratch.release(words);
  }

  /** {@code out} may be {@code trials}. */
  static void binomial(RandomGenerator rng, long[] trials, double[] p, long[] out) {
    long[] words = Scratch.borrow();
    long[] counts = Scratch.borrow();
    double[] sizes = Scratch.borrowReals();
    for (int done = 0, n; done < out.length; done += n) {
      n = Words.drawMended(rng, words, out.length - done);
      System.arraycopy(trials, done, counts, 0, n);
      NarrowKernel.toReals(Words.backend(rng), counts, sizes, 0, n);
      BINOMIAL.set(0, sizes, 0, n);
      BINOMIAL.set(1, p, done, n);
      if (!settles(BINOMIAL, Words.backend(rng), words, counts, 0, n)) {
        for (int i = 0; (i = Formula.nextOpen(counts, i, n)) < n; i++) {
          counts[i] = CountSamplers.binomial(words[i], trials[done + i], p[done + i]);
        }
      }
      System.arraycopy(counts, 0, out, done, n);
    }
    Scratch.release(sizes);
    Scratch.release(counts);
    Scratch.release(words);
  }

  private static boolean settles(
      Columns columns, Backend backend, long[] words, long[] out, int offset, int length) {
    if (Formula.pays(backend, length)) {
      return columns.fill(backend, words, out, offset, length);
    }
    Arrays.fill(out, offset, offset + length, Formula.OPEN);
    return false;
  }
}
