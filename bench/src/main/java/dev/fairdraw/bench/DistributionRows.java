package dev.fairdraw.bench;

import static dev.fairdraw.bench.Loops.LENGTH;

import dev.fairdraw.Backend;
import dev.fairdraw.distribution.Examples;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import dev.fairdraw.text.Term;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Every example of the registry, every fill of {@code Draws}, and the vector distributions and
 * paths.
 */
final class DistributionRows {
  static final String NATIVE = Backend.AVX2.isAvailable() ? "AVX2" : "native";
  private static final String NORMAL = "normal(0,1)";

  /** These may cost 20 times the normal's fill, and the others 8 times. */
  private static final Set<String> COSTLY =
      words(
          "pgaussian vonmises gig rice noncentralchisquared compound hypergeometric order"
              + " truncated");

  /** Distributions and examples that go through quantiles, whose cost has no such limit. */
  private static final Set<String> BY_QUANTILES =
      words(
          """
          inversion order(normal(0,1),64,1000) order(poisson(9),64,1000)
          truncated(gamma(2,1),10,inf) truncated(poisson(4),12,inf)
          """);

  /**
   * Distributions and examples that had a kernel in release f8a7b3d; the geometric mean is of the
   * rest.
   */
  private static final Set<String> OLD_KERNELS =
      words(
          """
          uniform normal halfnormal truncnormal lognormal exponential gamma inversegamma erlang
          chisquared beta student f laplace weibull discreteuniform categorical logcategorical
          affine inversion poisson(100) binomial(100,0.3) geometric(0.3) negbinomial(4,0.3)
          hypergeometric(500,200,100) logarithmic(0.7) zipf(1000,1)
          """);

  private DistributionRows() {}

  static List<Row> rows() {
    return Stream.of(
            Examples.all().stream().map(DistributionRows::distribution),
            DrawsRows.rows(),
            VectorRows.rows())
        .flatMap(rows -> rows)
        .toList();
  }

  private static Row distribution(String example) {
    String text = example.replace(" ", "");
    String name = Term.parse(text).name();
    Row row = row(text, LENGTH, DistributionPeers.of(text), rng -> FillRows.fill(text, rng));
    if (!OLD_KERNELS.contains(name) && !OLD_KERNELS.contains(text)) {
      row.inMean(new Row.Mean("the distributions that had no kernel", NATIVE, 5));
    }
    return BY_QUANTILES.contains(name) || BY_QUANTILES.contains(text)
        ? row.beside(new Row.Multiple(NORMAL, NATIVE, Double.POSITIVE_INFINITY))
        : row.beside(new Row.Multiple(NORMAL, NATIVE, COSTLY.contains(name) ? 20 : 8));
  }

  /** Returns a row of {@code Loops.LENGTH} variates that may cost 8 times the normal's fill. */
  static Row ordinary(String name, Peers peers, Function<Engine, Runnable> work) {
    return row(name, LENGTH, peers, work).beside(new Row.Multiple(NORMAL, NATIVE, 8));
  }

  static Row row(String name, long units, Peers peers, Function<Engine, Runnable> work) {
    Backend vectors = Backend.AVX2.isAvailable() ? Backend.AVX2 : Backend.AUTO;
    Row row =
        new Row(name, units)
            .with(NATIVE, 2, () -> work.apply(Engines.create(1).withBackend(vectors)))
            .with("pure Java", 0.95, () -> work.apply(Engines.create(1).withBackend(Backend.JAVA)));
    return peers.of(row);
  }

  private static Set<String> words(String text) {
    return Set.of(text.strip().split("\\s+", -1));
  }
}
