package dev.fairdraw.distribution;

import dev.fairdraw.engine.Engines;
import dev.fairdraw.testing.ChiSquare;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Pearson's test of a continuous law, on 200 equal cells and finer ones in the tails. */
final class ContinuousFit {
  private static final int CELLS = 200;

  private final double[] edges;
  private final double[] chances;

  ContinuousFit(ContinuousDistribution law, double... moreEdges) {
    DoubleStream body =
        IntStream.range(1, CELLS).mapToDouble(i -> law.quantile(i / (double) CELLS));
    DoubleStream tails =
        DoubleStream.of(3e-5, 1e-4, 3e-4, 1e-3, 2e-3)
            .flatMap(p -> DoubleStream.of(law.quantile(p), law.inverseSurvival(p)));
    // Where all values round to the two ends, no quantile lies between them.
    DoubleStream middle = DoubleStream.of(0.5 * law.supportLow() + 0.5 * law.supportHigh());
    // No edge may lie where the rounding of a value to a double moves a visible mass across it.
    edges =
        Stream.of(body, tails, middle, DoubleStream.of(moreEdges))
            .flatMapToDouble(part -> part)
            .filter(x -> law.cdf(Math.nextUp(x)) - law.cdf(Math.nextDown(x)) < 1e-5)
            .filter(x -> Math.abs(x) < Double.MAX_VALUE)
            .map(x -> x + 0.0)
            .sorted()
            .distinct()
            .toArray();
    chances = cells(DoubleStream.of(edges).map(law::cdf).toArray());
  }

  static ContinuousDistribution law(String text) {
    return (ContinuousDistribution) Distributions.parse(text);
  }

  /** Each law has a seed of its own. */
  static double[] draw(ContinuousDistribution law, int count) {
    double[] values = new double[count];
    law.fill(Engines.create(law.toString().hashCode()), values);
    return values;
  }

  /** Returns the chances between rising values of a cdf. */
  private static double[] cells(double[] cdf) {
    return IntStream.rangeClosed(0, cdf.length)
        .mapToDouble(i -> (i < cdf.length ? cdf[i] : 1) - (i > 0 ? cdf[i - 1] : 0))
        .toArray();
  }

  long[] count(double[] values) {
    long[] counts = new long[chances.length];
    ChiSquare.count(values, edges, counts);
    return counts;
  }

  double pValue(long[] counts) {
    return ChiSquare.pValue(counts, chances);
  }
}
