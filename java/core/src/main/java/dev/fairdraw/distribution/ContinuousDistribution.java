package dev.fairdraw.distribution;

import dev.fairdraw.Backend;
import dev.fairdraw.kernel.Buffers;
import dev.fairdraw.kernel.Scratch;
import dev.fairdraw.text.Require;
import java.nio.DoubleBuffer;
import java.util.random.RandomGenerator;

/** A law on the real numbers. */
public abstract non-sealed class ContinuousDistribution implements Distribution {
  private static final long serialVersionUID = 1;

  /** For subclasses, which must be immutable. */
  protected ContinuousDistribution() {}

  /** Returns the variate of one word: a pure function, and exact if the word is uniform. */
  public abstract double fromWord(long word);

  /** Draws one variate, from one {@code nextLong()}. */
  public final double sample(RandomGenerator rng) {
    return fromWord(rng.nextLong());
  }

  /** Fills the array with what that many calls of {@link #sample} would give. */
  public final void fill(RandomGenerator rng, double[] out) {
    fill(rng, out, 0, out.length);
  }

  /** Fills a slice with what that many calls of {@link #sample} would give. */
  public final void fill(RandomGenerator rng, double[] out, int offset, int length) {
    Require.slice(offset, length, out.length);
    if (length < Words.SHORT) {
      for (int i = 0; i < length; i++) {
        out[offset + i] = sample(rng);
      }
      return;
    }
    Backend backend = Words.backend(rng);
    long[] words = Scratch.borrow();
    for (int done = 0, n; done < length; done += n) {
      n = Words.draw(rng, words, length - done);
      transform(backend, words, out, offset + done, n);
    }
    Scratch.release(words);
  }

  /** Fills the buffer from its position to its limit, and moves the position there. */
  public final void fill(RandomGenerator rng, DoubleBuffer out) {
    Buffers.fill(out, (array, offset, length) -> fill(rng, array, offset, length));
  }

  /** {@link #fromWord} in bulk, on checked bounds. A law with a kernel overrides this. */
  void transform(Backend backend, long[] words, double[] out, int offset, int length) {
    for (int i = 0; i < length; i++) {
      out[offset + i] = fromWord(words[i]);
    }
  }

  /** Returns the density at x. */
  public double density(double x) {
    return Math.exp(logDensity(x));
  }

  /** Returns the logarithm of {@link #density}, also where that underflows. */
  public abstract double logDensity(double x);

  /** Returns P(X ≤ x). */
  public abstract double cdf(double x);

  /** Returns P(X &gt; x), accurate also where it is tiny. */
  public abstract double survival(double x);

  /** Returns the least x of the support with cdf(x) ≥ p, for p in [0, 1]. */
  public abstract double quantile(double p);

  /** Returns the least x of the support with survival(x) ≤ q, for q in [0, 1]. */
  public abstract double inverseSurvival(double q);

  /** Returns the lower end of the support. */
  public abstract double supportLow();

  /** Returns the upper end of the support. */
  public abstract double supportHigh();

  /** Being package-private, this applies to the library's laws and not to a user's subclass. */
  Object writeReplace() {
    return new SerialForm(toString());
  }
}
