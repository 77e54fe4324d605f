package dev.fairdraw.density;

import dev.fairdraw.distribution.ContinuousDistribution;
import dev.fairdraw.distribution.Distributions;
import dev.fairdraw.engine.Engines;
import dev.fairdraw.testing.ChiSquare;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A density as a user would write it, and its cdf in a closed form that owes nothing to it. */
record Target(String name, Density density, DoubleUnaryOperator cdf) {
  static final double INF = Double.POSITIVE_INFINITY;

  static final Target NORMAL = of("normal(0,1)", x -> Math.exp(-x * x / 2), -INF, INF);
  static final Target GAMMA = of("gamma(4,1)", x -> 7 * x * x * x * Math.exp(-x), 0, INF);
  static final Target POLE = of("gamma(0.5,1)", x -> Math.exp(-x) / Math.sqrt(x), 0, INF);
  static final Target CAUCHY = of("cauchy(3,1)", x -> 1 / (1 + (x - 3) * (x - 3)), -INF, INF);
  static final Target RAMP = of("beta(2,1)", x -> x, 0, 1);
  static final Target FLAT = of("uniform(0,0.3)", x -> x < 0.3 ? 1e-200 : 0, 0, 1);
  static final Target LOGISTIC =
      of("logistic(0,1)", x -> Math.exp(x) / Math.pow(1 + Math.exp(x), 2), -INF, INF);
  static final Target FAR =
      new Target(
          "far",
          Density.ofLog(x -> 5000 - 5e5 * (x - 1234567) * (x - 1234567), -INF, INF),
          law("normal(1234567,0.001)")::cdf);
  static final Target TWO_MODES =
      new Target(
          "two modes",
          Density.of(x -> bell(x) + 2 * bell(x - 1000), -INF, INF),
          x -> (NORMAL.cdf.applyAsDouble(x) + 2 * NORMAL.cdf.applyAsDouble(x - 1000)) / 3);
  static final Target BOXES =
      new Target(
          "boxes",
          Density.of(x -> Math.abs(Math.abs(x) - 2.1) < 0.5 ? 1 : 0, -INF, INF),
          x -> (Math.max(0, Math.min(1, x + 2.6)) + Math.max(0, Math.min(1, x - 1.6))) / 2);

  private static Target of(String law, RealFunction density, double low, double high) {
    return new Target(law, Density.of(density, low, high), law(law)::cdf);
  }

  static ContinuousDistribution law(String text) {
    return (ContinuousDistribution) Distributions.parse(text);
  }

  static double bell(double x) {
    return Math.exp(-x * x / 2);
  }

  static double[] draw(ContinuousDistribution law, int count) {
    double[] values = new double[count];
    law.fill(Engines.create(law.toString().hashCode()), values);
    return values;
  }

  /** Pearson's test, on 200 equal cells and finer ones in the tails. */
  double pValue(double[] values) {
    DoubleStream tails = DoubleStream.of(3e-4, 1e-3, 2e-3).flatMap(p -> DoubleStream.of(p, 1 - p));
    double[] edges =
        DoubleStream.concat(IntStream.range(1, 200).mapToDouble(i -> i / 200.0), tails)
            .sorted()
            .toArray();
    double[] chances = new double[edges.length + 1];
    Arrays.setAll(chances, i -> (i < edges.length ? edges[i] : 1) - (i > 0 ? edges[i - 1] : 0));
    long[] counts = new long[chances.length];
    ChiSquare.count(Arrays.stream(values).map(cdf).toArray(), edges, counts);
    return ChiSquare.pValue(counts, chances);
  }

  @Override
  public String toString() {
    return name;
  }
}
