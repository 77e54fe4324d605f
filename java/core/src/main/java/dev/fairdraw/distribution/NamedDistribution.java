package dev.fairdraw.distribution;

import dev.fairdraw.Backend;
import dev.fairdraw.formula.BlockSampler;
import dev.fairdraw.formula.BlockSampler.Gain;
import dev.fairdraw.formula.generated.Formula;
import dev.fairdraw.kernel.Kernel;
import dev.fairdraw.math.Overflow;
import dev.fairdraw.math.PortableMath;
import dev.fairdraw.math.Tail;
import dev.fairdraw.text.DistributionText;
import dev.fairdraw.text.Require;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * A continuous distribution with a name and numeric parameters, such as {@code gamma(2,1)}. Two are
 * equal if their names and parameters are. Only the library extends this class.
 */
public abstract class NamedDistribution extends ContinuousDistribution {
  private static final long serialVersionUID = 1;

  private final String name;
  private final double supportLow;
  private final double supportHigh;
  private final double[] parameters;

  /** These three are immutable, so threads may race to make them. */
  private transient @Nullable TailSolver solver;

  private transient @Nullable Kernel blocks;
  private transient @Nullable ClosedLogDensity closed;

  NamedDistribution(String name, double supportLow, double supportHigh, double... parameters) {
    this.name = name;
    this.supportLow = supportLow;
    this.supportHigh = supportHigh;
    this.parameters = parameters;
  }

  /**
   * Returns the distribution, or refuses the parameter if more than half of the values would
   * overflow.
   */
  static <T extends ContinuousDistribution> T requireMinor(String name, double value, T law) {
    if (law.cdf(-Double.MAX_VALUE) + law.survival(Double.MAX_VALUE) > 0.5
        && !Overflow.isMostAllowed()) {
      throw Require.refusal(
          name, value, "keep most values of " + law + " within the range of a double");
    }
    return law;
  }

  @Override
  public double logDensity(double x) {
    return closedLogDensity().at(this, x);
  }

  final ClosedLogDensity closedLogDensity() {
    ClosedLogDensity known = closed;
    if (known == null) {
      known = ClosedLogDensity.of(this);
      closed = known;
    }
    return known;
  }

  /**
   * Returns the log-density by a form that holds at all parameters and needs no set-up. Quantiles,
   * combinators and samplers take this one, so sampled values depend on its bits.
   */
  final double carefulLogDensity(double x) {
    if (x < supportLow || x > supportHigh || Double.isInfinite(x)) {
      return Double.NEGATIVE_INFINITY;
    }
    return Double.isNaN(x) ? x : logDensityWithin(x);
  }

  /**
   * Returns the formula that mirrors {@link #fromWord}. If it has code for varying parameters,
   * those are the registry's, and it also serves compound distributions.
   */
  abstract Formula formula();

  /** Returns the formula's arguments. */
  double[] arguments() {
    return parameters;
  }

  /** Chooses how blocks of words are sampled, at the first fill. */
  Kernel blockForm() {
    return BlockSampler.kernel(formula(), Gain.IN_C_AND_JAVA, arguments(), this::fromWord);
  }

  @Override
  protected void transform(Backend backend, long[] words, double[] out, int offset, int length) {
    Kernel known = blocks;
    if (known == null) {
      known = blockForm();
      blocks = known;
    }
    known.fill(backend, words, out, offset, length);
  }

  final String name() {
    return name;
  }

  /** Returns the parameters in the order of the text. */
  final double[] parameters() {
    return parameters;
  }

  /** Returns the points inside the support where the density has a kink, a step or a pole. */
  DoubleStream breaks() {
    return DoubleStream.empty();
  }

  /** Takes a finite x of the support, which may be one of its ends. */
  abstract double logDensityWithin(double x);

  /**
   * Returns the log-density at 0 of a distribution whose density is e^logFactor·x^(shape − 1)
   * there.
   */
  static double logDensityAtZero(double shape, double logFactor) {
    return shape == 1 ? logFactor : shape < 1 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
  }

  @Override
  public double cdf(double x) {
    return x <= supportLow
        ? 0
        : x >= supportHigh ? 1 : Double.isNaN(x) ? x : Math.min(1, tail(x, Tail.LOWER));
  }

  @Override
  public double survival(double x) {
    return x <= supportLow
        ? 1
        : x >= supportHigh ? 0 : Double.isNaN(x) ? x : Math.min(1, tail(x, Tail.UPPER));
  }

  @Override
  public double logCdf(double x) {
    return x > supportLow && x < supportHigh
        ? Math.min(0, logTail(x, Tail.LOWER))
        : PortableMath.log(cdf(x));
  }

  @Override
  public double logSurvival(double x) {
    return x > supportLow && x < supportHigh
        ? Math.min(0, logTail(x, Tail.UPPER))
        : PortableMath.log(survival(x));
  }

  /** Returns the probability above or below an x strictly inside the support. */
  double tail(double x, Tail tail) {
    return PortableMath.exp(logTail(x, tail));
  }

  /** Returns the logarithm of {@link #tail}, also where that is near 1 or underflows. */
  abstract double logTail(double x, Tail tail);

  /** Makes the distribution's solver, on the first call for a quantile that has no closed form. */
  TailSolver solver() {
    return (chance, tail) -> Double.NaN;
  }

  @Override
  double inverseTail(double chance, Tail tail) {
    TailSolver known = solver;
    if (known == null) {
      known = solver();
      solver = known;
    }
    double x = known.solve(chance, tail);
    boolean holds = x >= supportLow && x <= supportHigh && Double.isFinite(x);
    // Where the value has underflowed, the search finds the least double that will do.
    return holds && (x != supportLow || (tail.isUpper() && x != 0))
        ? x
        : super.inverseTail(chance, tail);
  }

  @Override
  public double supportLow() {
    return supportLow;
  }

  @Override
  public double supportHigh() {
    return supportHigh;
  }

  @Override
  public String toString() {
    return DistributionText.of(name, Arrays.stream(parameters).boxed().toArray());
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof NamedDistribution that
        && name.equals(that.name)
        && Arrays.equals(parameters, that.parameters);
  }

  @Override
  public int hashCode() {
    return 31 * name.hashCode() + Arrays.hashCode(parameters);
  }
}
