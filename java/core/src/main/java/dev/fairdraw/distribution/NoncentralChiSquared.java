package dev.fairdraw.distribution;

import dev.fairdraw.block.SideWords;
import dev.fairdraw.formula.generated.Formula;
import dev.fairdraw.kernel.ExponentialKernel;
import dev.fairdraw.kernel.GammaKernel;
import dev.fairdraw.kernel.NormalKernel;
import dev.fairdraw.math.LogScale;
import dev.fairdraw.math.PortableMath;
import dev.fairdraw.math.Tail;
import dev.fairdraw.math.function.NoncentralGuess;
import dev.fairdraw.math.function.NoncentralPoint;
import dev.fairdraw.text.Require;

/**
 * The noncentral chi-squared (χ²) distribution: that of a sum of squared normal variables of
 * variance 1 whose means need not be 0.
 *
 * <ul>
 *   <li>Density (PDF): exp(−(x + λ)/2)·(x/λ)^(k/4 − 1/2)·I(k/2 − 1, √(λ·x))/2, where k is the
 *       degrees of freedom, λ the noncentrality, and I(ν, x) is {@link
 *       dev.fairdraw.special.Bessel#i Bessel.i}. At λ = 0 it is that of {@link ChiSquared}.
 *   <li>Support: [0, ∞).
 *   <li>Mean: k + λ.
 *   <li>Method: a central χ² variate, plus two squared normal ones that carry the noncentrality
 *       left after the first event of a Poisson process.
 * </ul>
 *
 * <pre>{@code
 * NoncentralChiSquared distribution = NoncentralChiSquared.of(5, 2);
 * double[] values = distribution.sample(Engines.create(42), 1000);
 * System.out.println(distribution.mean()); // prints 7.0
 * }</pre>
 */
public final class NoncentralChiSquared extends NamedDistribution {
  private static final long serialVersionUID = 1;

  private final double freedom;
  private final double noncentrality;

  private NoncentralChiSquared(double freedom, double noncentrality) {
    super("noncentralchisquared", 0, Double.POSITIVE_INFINITY, freedom, noncentrality);
    this.freedom = freedom;
    this.noncentrality = noncentrality;
  }

  /**
   * {@return the noncentral chi-squared distribution with these parameters}
   *
   * @param freedom the degrees of freedom k, in [1e-300, 1e300]
   * @param noncentrality the sum λ of the squared means, in [0, 1e300]
   * @throws IllegalArgumentException if a parameter is not finite or is out of range
   */
  public static NoncentralChiSquared of(double freedom, double noncentrality) {
    check(freedom, noncentrality);
    return new NoncentralChiSquared(freedom, noncentrality);
  }

  static void check(double freedom, double noncentrality) {
    if (!(freedom >= 1e-300 && freedom <= 1e300)) {
      throw Require.refusal("freedom", freedom, "lie in [1e-300, 1e300]");
    }
    if (!(noncentrality >= 0 && noncentrality <= 1e300)) {
      throw Require.refusal("noncentrality", noncentrality, "lie in [0, 1e300]");
    }
  }

  @Override
  public double fromWord(long word) {
    return sample(word, freedom, noncentrality);
  }

  static double sample(long word, double freedom, double noncentrality) {
    double central = 2 * GammaKernel.standard(SideWords.fork(word, 1), 0.5 * freedom);
    double left = noncentrality - 2 * ExponentialKernel.standard(SideWords.fork(word, 2));
    if (left <= 0) {
      return central;
    }
    double shifted = Math.sqrt(left) + NormalKernel.standard(SideWords.fork(word, 3));
    double plain = NormalKernel.standard(SideWords.fork(word, 4));
    return central + plain * plain + shifted * shifted;
  }

  @Override
  Formula formula() {
    return Formula.NONCENTRAL_CHI_SQUARED;
  }

  private NoncentralPoint point(double x) {
    double excess = (x - Math.max(freedom, noncentrality)) - Math.min(freedom, noncentrality);
    return new NoncentralPoint(0.5 * freedom, noncentrality, x, PortableMath.log(x), excess);
  }

  @Override
  double logDensityWithin(double x) {
    return x == 0
        ? logDensityAtZero(0.5 * freedom, -0.5 * noncentrality - LogScale.LN2)
        : point(x).logPower() - PortableMath.log(x);
  }

  @Override
  double logTail(double x, Tail tail) {
    return point(x).logTail(tail);
  }

  @Override
  TailSolver solver() {
    return new Refinement(this, new NoncentralGuess(0.5 * freedom, noncentrality)::of);
  }

  @Override
  public double mean() {
    return freedom + noncentrality;
  }

  @Override
  public double variance() {
    return 2 * freedom + 4 * noncentrality;
  }
}
