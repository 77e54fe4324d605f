package dev.fairdraw.bench;

import static dev.fairdraw.bench.Loops.LENGTH;

import dev.fairdraw.distribution.Beta;
import dev.fairdraw.distribution.Binomial;
import dev.fairdraw.distribution.Gamma;
import dev.fairdraw.distribution.Poisson;
import dev.fairdraw.distribution.Student;
import dev.fairdraw.engine.Engines;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import umontreal.ssj.probdist.BetaDist;
import umontreal.ssj.probdist.BinomialDist;
import umontreal.ssj.probdist.GammaDist;
import umontreal.ssj.probdist.PoissonDist;
import umontreal.ssj.probdist.StudentDist;

/**
 * Single calls of {@code quantile(p)} at uniform probabilities, which must keep up with both peers.
 */
final class QuantileRows {
  private QuantileRows() {}

  static List<Row> rows() {
    return List.of(
        row(
            "gamma(2.5,1)",
            () -> Gamma.of(2.5, 1)::quantile,
            "GammaDist",
            () -> new GammaDist(2.5, 1)::inverseF,
            "GammaDistribution",
            () -> GammaDistribution.of(2.5, 1)::inverseCumulativeProbability),
        row(
            "beta(2,5)",
            () -> Beta.of(2, 5)::quantile,
            "BetaDist",
            () -> new BetaDist(2, 5)::inverseF,
            "BetaDistribution",
            () -> BetaDistribution.of(2, 5)::inverseCumulativeProbability),
        row(
            "student(5)",
            () -> Student.of(5)::quantile,
            "StudentDist",
            () -> new StudentDist(5)::inverseF,
            "TDistribution",
            () -> TDistribution.of(5)::inverseCumulativeProbability),
        row(
            "poisson(100)",
            () -> Poisson.of(100)::quantile,
            "PoissonDist",
            () -> new PoissonDist(100)::inverseFInt,
            "PoissonDistribution",
            () -> PoissonDistribution.of(100)::inverseCumulativeProbability),
        row(
            "binomial(100,0.3)",
            () -> Binomial.of(100, 0.3)::quantile,
            "BinomialDist",
            () -> new BinomialDist(100, 0.3)::inverseFInt,
            "BinomialDistribution",
            () -> BinomialDistribution.of(100, 0.3)::inverseCumulativeProbability));
  }

  private static Row row(
      String text,
      Supplier<DoubleUnaryOperator> ours,
      String ssjClass,
      Supplier<DoubleUnaryOperator> ssj,
      String commonsClass,
      Supplier<DoubleUnaryOperator> commons) {
    return new Row("quantile of " + text, LENGTH)
        .with("pure Java", 1, () -> loop(ours.get()))
        .against("SSJ " + ssjClass, () -> loop(ssj.get()))
        .against("Commons Statistics " + commonsClass, () -> loop(commons.get()));
  }

  private static Runnable loop(DoubleUnaryOperator quantile) {
    double[] probabilities = new double[LENGTH];
    Engines.create(1).fill(probabilities);
    double[] out = new double[LENGTH];
    return () -> {
      for (int i = 0; i < LENGTH; i++) {
        out[i] = quantile.applyAsDouble(probabilities[i]);
      }
    };
  }
}
