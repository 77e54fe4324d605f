package dev.fairdraw.distribution;

import dev.fairdraw.block.SideWords;
import dev.fairdraw.formula.generated.Formula;
import dev.fairdraw.kernel.ExponentialKernel;
import dev.fairdraw.kernel.Uniforms;
import dev.fairdraw.math.Longs;
import dev.fairdraw.math.PortableMath;
import dev.fairdraw.math.function.SaddlePoint;
import dev.fairdraw.text.Require;
import java.util.List;

/**
 * The logarithmic series (log-series) distribution.
 *
 * <ul>
 *   <li>Probability (PMF) of k: −theta^k/(k·ln(1 − theta)).
 *   <li>Support: 1, 2, 3, ….
 *   <li>Mean: −theta/((1 − theta)·ln(1 − theta)).
 *   <li>Method: an alias table up to a theta of about 0.977, and beyond it Kemp's (1981) mixture of
 *       geometric distributions.
 * </ul>
 *
 * <pre>{@code
 * Logarithmic distribution = Logarithmic.of(0.7);
 * long[] counts = distribution.sample(Engines.create(42), 1000);
 * double p = distribution.cdf(3);
 * }</pre>
 *
 * <p>For parameters that change at every draw, {@link Draws#logarithmic} builds no table.
 */
public final class Logarithmic extends UnimodalDistribution {
  private static final long serialVersionUID = 1;

  private final double theta;

  /** The sum of the series, −ln(1 − θ). */
  private final double total;

  private Logarithmic(double theta) {
    super("logarithmic", 1, Long.MAX_VALUE);
    this.theta = theta;
    total = -SaddlePoint.log1p(-theta);
  }

  /**
   * {@return the logarithmic series distribution with this parameter} Its mean is −theta/((1 −
   * theta)·ln(1 − theta)).
   *
   * @param theta the shape, in (0, 1); nearer 1 gives a longer tail
   * @throws IllegalArgumentException if theta is out of range
   */
  public static Logarithmic of(double theta) {
    check(theta);
    return new Logarithmic(theta);
  }

  static void check(double theta) {
    if (!(theta > 0 && theta < 1)) {
      throw Require.refusal("theta", theta, "lie in (0, 1)");
    }
  }

  @Override
  long center() {
    return 1;
  }

  @Override
  long draw(long word) {
    return drawOfTotal(word, total);
  }

  /** Gives {@link #draw(long)}, but sees most counts of 1 without a logarithm. */
  static long draw(long word, double theta) {
    if (theta > 0.999) {
      return drawOfTotal(word, -SaddlePoint.log1p(-theta));
    }
    // With x = (1 − θ)/(uθ), the geometric count's rate is at least ln(1 + x), and so 2x/(2 + x).
    double u = Uniforms.open(word);
    double exponential = ExponentialKernel.standard(SideWords.fork(word, 1));
    if (exponential * (2 * u * theta + (1 - theta)) < 1.999 * (1 - theta)) {
      return 1;
    }
    double success = PortableMath.exp(SaddlePoint.log1p(-theta) * u);
    return 1 + (long) (exponential / -SaddlePoint.log1p(-success));
  }

  private static long drawOfTotal(long word, double total) {
    double success = PortableMath.exp(-total * Uniforms.open(word));
    return Longs.add(1, Geometric.failures(SideWords.fork(word, 1), -SaddlePoint.log1p(-success)));
  }

  @Override
  Formula formula() {
    return Formula.LOGARITHMIC;
  }

  @Override
  double logTerm(long k) {
    return (double) (k - 1) * PortableMath.log(theta)
        + PortableMath.log(theta / total / (double) k);
  }

  @Override
  public double mean() {
    return theta / total / (1 - theta);
  }

  @Override
  public double variance() {
    return theta < 1e-20
        ? theta / 2
        : mean() * (-SaddlePoint.log1pmx(-theta) / total) / (1 - theta);
  }

  @Override
  List<Number> parameters() {
    return List.of(theta);
  }
}
