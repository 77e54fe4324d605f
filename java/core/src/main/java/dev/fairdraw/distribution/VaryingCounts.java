package dev.fairdraw.distribution;

import dev.fairdraw.Backend;
import dev.fairdraw.block.Scratch;
import dev.fairdraw.block.SideWords;
import dev.fairdraw.feed.Words;
import dev.fairdraw.formula.Arguments;
import dev.fairdraw.formula.BlockSampler;
import dev.fairdraw.formula.BlockSampler.Gain;
import dev.fairdraw.formula.generated.Formula;
import dev.fairdraw.kernel.CountSamplers;
import dev.fairdraw.kernel.HypergeometricSampler;
import dev.fairdraw.kernel.NarrowKernel;
import dev.fairdraw.kernel.ZipfSampler;
import java.util.random.RandomGenerator;

/**
 * A fill of counts in {@link Draws}: a formula, with an array for each of its checked parameters.
 */
final class VaryingCounts {
  static final VaryingCounts POISSON =
      new VaryingCounts(
          Formula.POISSON,
          Gain.IN_C_AND_JAVA,
          (word, x, i) -> CountSamplers.poisson(word, x.get(0, i)));
  static final VaryingCounts BINOMIAL =
      new VaryingCounts(
          Formula.BINOMIAL,
          Gain.IN_C_AND_JAVA,
          (word, x, i) -> CountSamplers.binomial(word, (long) x.get(0, i), x.get(1, i)));
  static final VaryingCounts BERNOULLI =
      new VaryingCounts(
          Formula.BERNOULLI,
          Gain.IN_C_ONLY,
          (word, x, i) -> NarrowKernel.happens(word, x.get(0, i)) ? 1 : 0);
  static final VaryingCounts GEOMETRIC =
      new VaryingCounts(
          Formula.GEOMETRIC, Gain.IN_C_AND_JAVA, (word, x, i) -> Geometric.draw(word, x.get(0, i)));
  static final VaryingCounts LOGARITHMIC =
      new VaryingCounts(
          Formula.LOGARITHMIC,
          Gain.IN_C_AND_JAVA,
          (word, x, i) -> Logarithmic.draw(word, x.get(0, i)));
  static final VaryingCounts HYPERGEOMETRIC =
      new VaryingCounts(
          Formula.HYPERGEOMETRIC_RATIO,
          Gain.IN_C_ONLY,
          (word, x, i) ->
              HypergeometricSampler.sample(
                  word, (long) x.get(0, i), (long) x.get(1, i), (long) x.get(2, i)));
  static final VaryingCounts ZIPF =
      new VaryingCounts(
          Formula.ZIPF_OCTAVES,
          Gain.IN_C_ONLY,
          (word, x, i) -> ZipfSampler.sample(word, (long) x.get(0, i), x.get(1, i)));

  private static final BlockSampler.Reals POISSON_MEANS =
      new BlockSampler.Reals(
          Formula.NEGATIVE_BINOMIAL_MEAN,
          Gain.IN_C_AND_JAVA,
          (word, x, i) -> NegativeBinomial.poissonMean(word, x.get(0, i), x.get(1, i)));

  /** What this leaves unresolved, the next one redoes from the start. */
  private static final BlockSampler.Reals RARER_SHARES =
      new BlockSampler.Reals(Formula.RARER_SHARE, Gain.IN_C_AND_JAVA, (word, x, i) -> Double.NaN);

  /** After its formula's two columns come the shapes. */
  private static final BlockSampler.Counts BINOMIAL_OF_SHARE =
      new BlockSampler.Counts(
          Formula.BINOMIAL_OF_SHARE,
          Gain.IN_C_AND_JAVA,
          (word, x, i) -> BetaBinomial.draw(word, (long) x.get(0, i), x.get(2, i), x.get(3, i)));

  private final BlockSampler.Counts sampler;
  private final int count;

  private VaryingCounts(Formula formula, Gain gain, BlockSampler.Counts.ScalarCount scalar) {
    sampler = new BlockSampler.Counts(formula, gain, scalar);
    count = formula.parameters().size();
  }

  /**
   * Takes arrays of doubles, or of longs up to 2^53, and ignores those that the formula lacks.
   * {@code out} may be one of them.
   */
  void fill(RandomGenerator rng, Object a, Object b, Object c, long[] out) {
    Backend backend = Words.backend(rng);
    long[] words = Scratch.borrow();
    for (int done = 0, n; done < out.length; done += n) {
      n = Math.min(Scratch.LENGTH, out.length - done);
      Arguments columns = Arguments.borrowColumns(count, n);
      for (int j = 0; j < count; j++) {
        Object column = j == 0 ? a : j == 1 ? b : c;
        if (column instanceof double[] reals) {
          columns.set(j, reals, done);
        } else {
          System.arraycopy((long[]) column, done, words, 0, n);
          NarrowKernel.toReals(backend, words, columns.array(), columns.start(j), n);
        }
      }
      Words.drawMended(rng, words, n);
      sampler.fill(backend, words, columns, out, done, n);
      columns.release();
    }
    Scratch.release(words);
  }

  /** Draws the costly means first, which one formula would do again at each of its stages. */
  static void negativeBinomial(RandomGenerator rng, double[] r, double[] p, long[] out) {
    Backend backend = Words.backend(rng);
    long[] words = Scratch.borrow();
    for (int done = 0, n; done < out.length; done += n) {
      n = Words.drawMended(rng, words, out.length - done);
      Arguments columns = Arguments.borrowColumns(2, n);
      Arguments means = Arguments.borrowColumns(1, n);
      columns.set(0, r, done);
      columns.set(1, p, done);
      POISSON_MEANS.fill(backend, words, columns, means.array(), 0, n);
      poissonOfForks(backend, words, means, out, done, n);
      means.release();
      columns.release();
    }
    Scratch.release(words);
  }

  /** Draws the costly probabilities first, likewise. {@code out} may be {@code trials}. */
  static void betaBinomial(RandomGenerator rng, long[] trials, double[] a, double[] b, long[] out) {
    Backend backend = Words.backend(rng);
    long[] words = Scratch.borrow();
    for (int done = 0, n; done < out.length; done += n) {
      n = Math.min(Scratch.LENGTH, out.length - done);
      Arguments shapes = Arguments.borrowColumns(2, n);
      Arguments columns = Arguments.borrowColumns(4, n);
      shapes.set(0, a, done);
      shapes.set(1, b, done);
      System.arraycopy(trials, done, words, 0, n);
      NarrowKernel.toReals(backend, words, columns.array(), 0, n);
      columns.set(2, a, done);
      columns.set(3, b, done);
      Words.drawMended(rng, words, n);
      RARER_SHARES.fill(backend, words, shapes, columns.array(), columns.start(1), n);
      BINOMIAL_OF_SHARE.fill(backend, words, columns, out, done, n);
      columns.release();
      shapes.release();
    }
    Scratch.release(words);
  }

  /** The second half of {@link NegativeBinomial#draw}, for a block. */
  static void poissonOfForks(
      Backend backend, long[] words, Arguments means, long[] out, int offset, int length) {
    long[] forks = Scratch.borrow();
    SideWords.forks(backend, words, 2, forks, length);
    POISSON.sampler.fill(backend, forks, means, out, offset, length);
    Scratch.release(forks);
  }

  /** Booleans need no formula, whose longs would have to be narrowed. */
  static void flags(RandomGenerator rng, double[] p, boolean[] out) {
    long[] words = Scratch.borrow();
    for (int done = 0, n; done < out.length; done += n) {
      n = Words.drawMended(rng, words, out.length - done);
      NarrowKernel.flags(Words.backend(rng), words, p, out, done, n);
    }
    Scratch.release(words);
  }
}
