package dev.fairdraw.distribution;

import dev.fairdraw.Backend;
import dev.fairdraw.block.LowBits;
import dev.fairdraw.block.Scratch;
import dev.fairdraw.feed.Words;
import dev.fairdraw.formula.generated.Formula;
import dev.fairdraw.kernel.NarrowKernel;
import dev.fairdraw.math.PortableMath;
import dev.fairdraw.text.Require;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * The Bernoulli distribution: one trial, such as the toss of a biased coin.
 *
 * <ul>
 *   <li>Probability (PMF) of k: p at k = 1, and 1 − p at k = 0.
 *   <li>Support: 0 and 1.
 *   <li>Mean: p.
 *   <li>Method: a comparison of 62 random bits with p.
 * </ul>
 *
 * <pre>{@code
 * Bernoulli distribution = Bernoulli.of(0.3);
 * long[] counts = distribution.sample(Engines.create(42), 1000);
 * System.out.println(distribution.mean()); // prints 0.3
 * }</pre>
 */
public final class Bernoulli extends NamedDiscreteDistribution {
  private static final long serialVersionUID = 1;

  private final double p;
  private final long threshold;

  private Bernoulli(double p) {
    super("bernoulli");
    this.p = p;
    threshold = Math.round(p * 0x1p62);
  }

  /**
   * {@return the Bernoulli distribution with this parameter}
   *
   * @param p the probability of 1, in [0, 1]
   * @throws IllegalArgumentException if p is out of range
   */
  public static Bernoulli of(double p) {
    return new Bernoulli(Require.probability("p", p));
  }

  /**
   * Fills the array with trials: true where the variate is 1.
   *
   * @param rng the source of randomness, which moves on
   * @param out the array to fill
   */
  public void fill(RandomGenerator rng, boolean[] out) {
    fill(rng, out, 0, out.length);
  }

  /**
   * Fills a slice of the array with trials: true where the variate is 1.
   *
   * @param rng the source of randomness, which moves on
   * @param out the array to fill
   * @param offset the index of the first element to write
   * @param length the number of elements to write
   * @throws IndexOutOfBoundsException if the slice does not lie within the array
   */
  public void fill(RandomGenerator rng, boolean[] out, int offset, int length) {
    Require.slice(offset, length, out.length);
    long[] words = Scratch.borrow();
    for (int done = 0, n; done < length; done += n) {
      n = Words.draw(rng, words, length - done);
      if (mends(rng)) {
        LowBits.mend(words, n);
      }
      NarrowKernel.flags(Words.backend(rng), words, threshold, out, offset + done, n);
    }
    Scratch.release(words);
  }

  @Override
  public long fromWord(long word) {
    return NarrowKernel.flag(word, threshold);
  }

  /** The JVM vectorises this loop, which leaves a native call nothing to gain. */
  @Override
  void transform(Backend backend, long[] words, long[] out, int offset, int length) {
    long[] values = Scratch.borrow();
    for (int i = 0; i < length; i++) {
      values[i] = fromWord(words[i]);
    }
    System.arraycopy(values, 0, out, offset, length);
    Scratch.release(values);
  }

  @Override
  Formula formula() {
    return Formula.BERNOULLI;
  }

  @Override
  public double probability(long k) {
    return k == 1 ? p : k == 0 ? 1 - p : 0;
  }

  @Override
  public double logProbability(long k) {
    return k == 0 ? PortableMath.log1p(-p) : PortableMath.log(probability(k));
  }

  @Override
  public double cdf(long k) {
    return k < 0 ? 0 : k == 0 ? 1 - p : 1;
  }

  @Override
  public double survival(long k) {
    return k < 0 ? 1 : k == 0 ? p : 0;
  }

  @Override
  public double mean() {
    return p;
  }

  @Override
  public double variance() {
    return p * (1 - p);
  }

  @Override
  public long supportLow() {
    return p == 1 ? 1 : 0;
  }

  @Override
  public long supportHigh() {
    return p == 0 ? 0 : 1;
  }

  @Override
  List<Number> parameters() {
    return List.of(p);
  }
}
