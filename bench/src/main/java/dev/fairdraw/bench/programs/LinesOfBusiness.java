package dev.fairdraw.bench.programs;

import dev.fairdraw.distribution.Lognormal;
import dev.fairdraw.distribution.Pareto;
import dev.fairdraw.distribution.Weibull;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import dev.fairdraw.simulation.StudentCopula;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.ParetoDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;

/**
 * Finds the probability that three lines of business lose more than 70 together, from 16,384 years.
 * Their losses are lognormal(2.5, 0.5), Weibull with shape 1.5 and scale 12, and Pareto with shape
 * 3 and minimum 6. Student's copula joins them, with 4 degrees of freedom and a correlation of 0.5
 * in each pair. A unit is one year.
 *
 * <p>These parameters suit the peer: Student's CDF has a closed form at 4 degrees, and Commons
 * Statistics finds none of the three quantiles by a search, as it would a gamma's.
 */
public record LinesOfBusiness(double correlation) implements Program {
  private static final double FREEDOM = 4;
  private static final double CAPITAL = 70;
  private static final int YEARS = 16_384;
  private static final int BLOCK = 2048;

  public LinesOfBusiness() {
    this(0.5);
  }

  @Override
  public long units() {
    return YEARS;
  }

  @Override
  public DoubleSupplier onFairdraw(long seed) {
    Engine rng = Engines.create(seed);
    StudentCopula lines =
        StudentCopula.of(
            FREEDOM, matrix(), Lognormal.of(2.5, 0.5), Weibull.of(1.5, 12), Pareto.of(3, 6));
    return ruin(out -> lines.fill(rng, out));
  }

  @Override
  public List<Peer> peers() {
    return List.of(
        new Peer("Commons Statistics, TDistribution", seed -> onCommons(seed, librarySurvival())),
        new Peer(
            "Commons Statistics, inverseSurvivalProbability and a closed-form CDF",
            seed -> onCommons(seed, LinesOfBusiness::closedSurvival)));
  }

  private static DoubleBinaryOperator librarySurvival() {
    TDistribution student = TDistribution.of(FREEDOM);
    return (z, chiSquared) -> student.survivalProbability(z / Math.sqrt(chiSquared / FREEDOM));
  }

  private static double closedSurvival(double z, double chiSquared) {
    double sine = z / Math.sqrt(z * z + chiSquared);
    return (1 - sine) * (1 - sine) * (2 + sine) / 4;
  }

  /** {@code survival} takes the normal and the χ² variate that make up a Student variate. */
  private DoubleSupplier onCommons(long seed, DoubleBinaryOperator survival) {
    UniformRandomProvider rng = Commons.generator(seed);
    ContinuousSampler normal = Commons.normal(rng);
    ContinuousSampler twoDegrees = ZigguratSampler.Exponential.of(rng, 2);
    double[][] factor =
        new CholeskyDecomposition(MatrixUtils.createRealMatrix(matrix())).getL().getData();
    LogNormalDistribution first = LogNormalDistribution.of(2.5, 0.5);
    WeibullDistribution second = WeibullDistribution.of(1.5, 12);
    ParetoDistribution third = ParetoDistribution.of(6, 3);
    return ruin(
        out -> {
          for (int at = 0; at < out.length; at += 3) {
            double x = normal.sample();
            double y = normal.sample();
            double z = normal.sample();
            double chiSquared = twoDegrees.sample() + twoDegrees.sample();
            z = factor[2][0] * x + factor[2][1] * y + factor[2][2] * z;
            y = factor[1][0] * x + factor[1][1] * y;
            out[at] = survival.applyAsDouble(x, chiSquared);
            out[at + 1] = survival.applyAsDouble(y, chiSquared);
            out[at + 2] = survival.applyAsDouble(z, chiSquared);
          }
          for (int at = 0; at < out.length; at += 3) {
            out[at] = first.inverseSurvivalProbability(out[at]);
            out[at + 1] = second.inverseSurvivalProbability(out[at + 1]);
            out[at + 2] = third.inverseSurvivalProbability(out[at + 2]);
          }
        });
  }

  private double[][] matrix() {
    return new double[][] {
      {1, correlation, correlation}, {correlation, 1, correlation}, {correlation, correlation, 1}
    };
  }

  private static DoubleSupplier ruin(Consumer<double[]> drawLosses) {
    double[] losses = new double[3 * BLOCK];
    return () -> {
      int ruined = 0;
      for (int done = 0; done < YEARS; done += BLOCK) {
        drawLosses.accept(losses);
        for (int at = 0; at < losses.length; at += 3) {
          ruined += losses[at] + losses[at + 1] + losses[at + 2] > CAPITAL ? 1 : 0;
        }
      }
      return (double) ruined / YEARS;
    };
  }
}
