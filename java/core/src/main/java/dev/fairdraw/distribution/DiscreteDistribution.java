package dev.fairdraw.distribution;

import dev.fairdraw.Backend;
import dev.fairdraw.kernel.Buffers;
import dev.fairdraw.kernel.Scratch;
import dev.fairdraw.text.Require;
import java.nio.LongBuffer;
import java.util.random.RandomGenerator;

/** A law on the integers. */
public abstract non-sealed class DiscreteDistribution implements Distribution {
  private static final long serialVersionUID = 1;

  /** For subclasses, which must be immutable. */
  protected DiscreteDistribution() {}

  /** Returns the variate of one word: a pure function, and exact if the word is uniform. */
  public abstract long fromWord(long word);

  /** Draws one variate, from one {@code nextLong()}. */
  public final long sample(RandomGenerator rng) {
    return fromWord(rng.nextLong());
  }

  /** Fills the array with what that many calls of {@link #sample} would give. */
  public final void fill(RandomGenerator rng, long[] out) {
    fill(rng, out, 0, out.length);
  }

  /** Fills a slice with what that many calls of {@link #sample} would give. */
  public final void fill(RandomGenerator rng, long[] out, int offset, int length) {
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
  public final void fill(RandomGenerator rng, LongBuffer out) {
    Buffers.fill(out, (array, offset, length) -> fill(rng, array, offset, length));
  }

  /** {@link #fromWord} in bulk, on checked bounds. A law with a kernel overrides this. */
  void transform(Backend backend, long[] words, long[] out, int offset, int length) {
    for (int i = 0; i < length; i++) {
      out[offset + i] = fromWord(words[i]);
    }
  }

  /** Returns P(X = k). */
  public double probability(long k) {
    return Math.exp(logProbability(k));
  }

  /** Returns the logarithm of {@link #probability}, also where that underflows. */
  public abstract double logProbability(long k);

  /** Returns P(X ≤ k). */
  public abstract double cdf(long k);

  /** Returns P(X &gt; k), accurate also where it is tiny. */
  public abstract double survival(long k);

  /** Returns the least k of the support with cdf(k) ≥ p, for p in [0, 1]. */
  public abstract long quantile(double p);

  /** Returns the least k of the support with survival(k) ≤ q, for q in [0, 1]. */
  public abstract long inverseSurvival(double q);

  /** Returns the lower end of the support. */
  public abstract long supportLow();

  /** Returns the upper end of the support, or {@link Long#MAX_VALUE} where it has none. */
  public abstract long supportHigh();

  /** Being package-private, this applies to the library's laws and not to a user's subclass. */
  Object writeReplace() {
    return new SerialForm(toString());
  }
}
