package dev.fairdraw.simulation;

import dev.fairdraw.block.Scratch;
import dev.fairdraw.distribution.Distribution;
import dev.fairdraw.distribution.Student;
import dev.fairdraw.math.PortableMath;
import java.util.Arrays;
import java.util.List;

/**
 * Any d marginal distributions, tied together by the ranks of a multivariate t vector. Extreme
 * values come together in both tails, even where a correlation is 0, and the more so the fewer the
 * degrees of freedom.
 *
 * <p>A vector takes d + 1 words. The values come from the tables that the marginals' {@code
 * inversion()} samples from.
 *
 * <p>Value i is marginal i's quantile of T(t[i]), where t is a {@link MultivariateStudent} vector
 * and T is the CDF of {@link dev.fairdraw.distribution.Student}. So it has that marginal's support
 * and mean.
 *
 * <pre>{@code
 * double[][] correlation = {{1, 0.5}, {0.5, 1}};
 * StudentCopula joint = StudentCopula.of(4, correlation, Gamma.of(2, 1), Lognormal.of(0, 1));
 * double[] pair = joint.sample(Engines.create(42));
 * }</pre>
 */
public final class StudentCopula extends BlockVectorDistribution {
  /**
   * Beyond this, any tail that a draw can reach is a power of x within a relative 1e-12. Stopping
   * here keeps the table of Student's tail small.
   */
  private static final double TABULATED = 0x1p22;

  /** From e to this power on, Student's tail is a power of x. */
  private static final double LOG_FAR = 230;

  /** The logarithm of a probability that is safely a normal number. */
  private static final double LOG_RARE = -700;

  private final double freedom;
  private final MultivariateStudent joint;
  private final Marginals marginals;

  /** The distribution of one coordinate of {@link #joint}, as a scalar and as a vector. */
  private final Student score;

  private final MultivariateStudent single;

  private StudentCopula(double freedom, CovarianceRoot root, Marginals marginals) {
    super(root.order(), root.order() + 1);
    this.freedom = freedom;
    this.marginals = marginals;
    single = MultivariateStudent.of(freedom, new double[1], new double[][] {{1}});
    joint =
        new MultivariateStudent(
            freedom, new MultivariateNormal("location", new double[root.order()], root));
    score = Student.of(freedom);
  }

  /**
   * Returns Student's copula. As for the Gaussian copula, which it nears as the degrees of freedom
   * grow, a correlation ρ gives Kendall's τ = (2/π)·arcsin ρ.
   *
   * @param freedom the degrees of freedom, which need not be whole
   * @param correlation the t vector's scale matrix, which {@link Factorization} must accept
   * @param marginals a continuous or discrete distribution for each coordinate
   * @return the joint distribution
   * @throws IllegalArgumentException if the freedom is below 1/8 or not finite, the matrix is no
   *     correlation matrix, or there is not one marginal for each of its rows
   */
  public static StudentCopula of(
      double freedom, double[][] correlation, Distribution... marginals) {
    CovarianceRoot root = CovarianceRoot.ofCorrelation(correlation, "marginals", marginals.length);
    return new StudentCopula(freedom, root, new Marginals(List.of(marginals)));
  }

  @Override
  void transform(VectorBatch block, double[] out, int offset) {
    joint.transform(block, out, offset);
    int d = dimension();
    int count = block.count();
    double[] tails = block.spare(count * d);
    System.arraycopy(out, offset, tails, 0, count * d);
    for (int i = 0; i < count * d; i++) {
      tails[i] = Math.min(Math.abs(tails[i]), TABULATED);
    }
    score.survival(tails, tails, 0, count * d);
    double[] levels = Scratch.borrowReals();
    for (int k = 0; k < d; k++) {
      for (int v = 0, at = k; v < count; v++, at += d) {
        levels[v] = level(out[offset + at], tails[at]);
      }
      marginals.write(k, block, levels, out, offset);
    }
    Scratch.release(levels);
  }

  /** Takes a score, and the tail beyond its size or beyond {@link #TABULATED} if that is less. */
  private double level(double t, double tail) {
    double size = tail > 0.5 ? 0.5 : tail;
    if (Math.abs(t) > TABULATED) {
      size *= PortableMath.exp(freedom * PortableMath.log(TABULATED / Math.abs(t)));
    }
    return Math.copySign(size, -t);
  }

  @Override
  public VectorDistribution inversion() {
    return new Mirrored(this);
  }

  /** The scores can overflow for ordinary values, so they are found as logarithms. */
  @Override
  double logDensityAtFinite(double[] x) {
    MarginalPoint[] points = marginals.points(x);
    double[] logSizes =
        Arrays.stream(points)
            .mapToDouble(point -> logScore(Math.min(point.logCdf(), point.logSurvival())))
            .toArray();
    double logUnit = logUnit(Vectors.largest(logSizes));
    double[] scores = new double[x.length];
    double log = 0;
    for (int i = 0; i < x.length; i++) {
      double size = PortableMath.exp(logSizes[i] - logUnit);
      scores[i] = points[i].logCdf() < points[i].logSurvival() ? -size : size;
      double own = logUnit(logSizes[i]);
      double[] alone = {PortableMath.exp(logSizes[i] - own)};
      log += points[i].logDensity() - single.logDensityInUnits(alone, own);
    }
    return log + joint.logDensityInUnits(scores, logUnit);
  }

  private static double logUnit(double logSize) {
    return Math.max(0, logSize - LOG_FAR);
  }

  /** Returns the logarithm of the score beyond which lies a probability of e^logTail ≤ ½. */
  private double logScore(double logTail) {
    double far = score.logSurvival(PortableMath.exp(LOG_FAR));
    if (logTail <= far) {
      return LOG_FAR + (far - logTail) / freedom;
    }
    if (logTail > LOG_RARE) {
      return PortableMath.log(Math.abs(score.inverseSurvival(PortableMath.exp(logTail))));
    }
    double low = 0;
    double high = LOG_FAR;
    for (int halving = 0; halving < 60; halving++) {
      double middle = 0.5 * (low + high);
      if (score.logSurvival(PortableMath.exp(middle)) > logTail) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  @Override
  Object[] parts() {
    return new Object[] {joint, marginals};
  }
}
