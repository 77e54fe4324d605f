package dev.fairdraw.distribution;

import dev.fairdraw.block.SideWords;
import dev.fairdraw.formula.BlockSampler.Gain;
import dev.fairdraw.formula.generated.Formula;
import dev.fairdraw.kernel.ExponentialKernel;
import dev.fairdraw.math.LogScale;
import dev.fairdraw.math.PortableMath;
import dev.fairdraw.math.Tail;
import dev.fairdraw.math.function.SaddlePoint;
import dev.fairdraw.text.Require;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The geometric distribution: the number of failures before the first success. It counts from 0, as
 * R's does; NumPy's counts the trials, from 1.
 *
 * <ul>
 *   <li>Probability (PMF) of k: p·(1 − p)^k.
 *   <li>Support: 0, 1, 2, ….
 *   <li>Mean: (1 − p)/p.
 *   <li>Method: an alias table above a p of about 0.025, and below it an exponential variate
 *       rounded down.
 * </ul>
 *
 * <pre>{@code
 * Geometric distribution = Geometric.of(0.25);
 * long[] counts = distribution.sample(Engines.create(42), 1000);
 * System.out.println(distribution.mean()); // prints 3.0
 * }</pre>
 *
 * <p>For parameters that change at every draw, {@link Draws#geometric} builds no table.
 */
public final class Geometric extends UnimodalDistribution {
  private static final long serialVersionUID = 1;

  /** The least p whose counts pass 2^63 with a probability under 2^-64. */
  private static final double LEAST = 5e-18;

  /** Below this rate, a count's low bits are drawn apart. */
  private static final double SPLIT = 0x1p-16;

  private final double p;
  private final double rate;

  /** Null until it is needed. Threads may race: all give the same value. */
  private transient @Nullable Double logP;

  private Geometric(double p) {
    super("geometric", 0, p == 1 ? 0 : Long.MAX_VALUE);
    this.p = p;
    rate = -SaddlePoint.log1p(-p);
  }

  /**
   * {@return the geometric distribution with this parameter} Its mean is (1 − p)/p.
   *
   * @param p the probability of success, in [5e-18, 1]
   * @throws IllegalArgumentException if p is out of range
   */
  public static Geometric of(double p) {
    check(p);
    return new Geometric(p);
  }

  static void check(double p) {
    if (!(p >= LEAST && p <= 1)) {
      throw Require.refusal("p", p, "lie in [5e-18, 1], so that a long holds the count");
    }
  }

  @Override
  long center() {
    return 0;
  }

  @Override
  long draw(long word) {
    return failures(word, rate);
  }

  static long draw(long word, double p) {
    return p == 1 ? 0 : failures(word, -SaddlePoint.log1p(-p));
  }

  @Override
  Gain gain() {
    return rate < SPLIT ? Gain.IN_C_ONLY : Gain.IN_C_AND_JAVA;
  }

  @Override
  Formula formula() {
    return Formula.GEOMETRIC;
  }

  /**
   * Returns k with a probability in proportion to e^(−rate·k). A double has too few digits for a
   * long count, but the count's high and low bits are independent, so the low ones are drawn apart.
   */
  static long failures(long word, double rate) {
    double exponential = ExponentialKernel.standard(word);
    if (rate >= SPLIT) {
      return (long) (exponential / rate);
    }
    int bits = -8 - Math.getExponent(rate);
    long blocks = (long) (exponential / (rate * (double) (1L << bits)));
    for (long index = 1; ; index += 2) {
      long low = SideWords.fork(word, index) >>> -bits;
      if (ExponentialKernel.standard(SideWords.fork(word, index + 1)) >= rate * (double) low) {
        return (Math.min(blocks, Long.MAX_VALUE >> bits) << bits) | low;
      }
    }
  }

  @Override
  public double logProbability(long k) {
    // A multiplication is quicker than the table of remembered values.
    Double known = logP;
    if (known == null) {
      known = PortableMath.log(p);
      logP = known;
    }
    return k < 0 || p == 1 ? freshLogProbability(k) : known - rate * (double) k;
  }

  @Override
  double logTerm(long k) {
    return PortableMath.log(p) - rate * (double) k;
  }

  @Override
  double logTail(long k, Tail tail) {
    double log = -rate * (double) (k + 1);
    return tail.isLower() ? LogScale.complement(log) : log;
  }

  @Override
  public double mean() {
    return (1 - p) / p;
  }

  @Override
  public double variance() {
    return mean() / p;
  }

  @Override
  List<Number> parameters() {
    return List.of(p);
  }
}
