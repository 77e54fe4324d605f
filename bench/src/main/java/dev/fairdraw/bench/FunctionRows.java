package dev.fairdraw.bench;

import static dev.fairdraw.bench.Loops.LENGTH;

import dev.fairdraw.Backend;
import dev.fairdraw.distribution.ContinuousDistribution;
import dev.fairdraw.distribution.DiscreteDistribution;
import dev.fairdraw.distribution.Distributions;
import dev.fairdraw.engine.Engines;
import dev.fairdraw.special.Portable;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.CauchyDistribution;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.FDistribution;
import org.apache.commons.statistics.distribution.FoldedNormalDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.GeometricDistribution;
import org.apache.commons.statistics.distribution.GumbelDistribution;
import org.apache.commons.statistics.distribution.HypergeometricDistribution;
import org.apache.commons.statistics.distribution.LaplaceDistribution;
import org.apache.commons.statistics.distribution.LevyDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.LogUniformDistribution;
import org.apache.commons.statistics.distribution.LogisticDistribution;
import org.apache.commons.statistics.distribution.NakagamiDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.ParetoDistribution;
import org.apache.commons.statistics.distribution.PascalDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.apache.commons.statistics.distribution.TrapezoidalDistribution;
import org.apache.commons.statistics.distribution.TriangularDistribution;
import org.apache.commons.statistics.distribution.TruncatedNormalDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.apache.commons.statistics.distribution.UniformDiscreteDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;
import org.apache.commons.statistics.distribution.ZipfDistribution;

/**
 * Log-densities and CDFs at a distribution's own draws, and the portable exp and log. Their bars
 * name Commons Statistics, so it is the only peer, even where a table or a formula would beat it.
 */
final class FunctionRows {
  private static final String SINGLE = "single calls";
  private static final String NATIVE = DistributionRows.NATIVE;
  private static final Row.Mean MEAN = new Row.Mean("log-densities and CDFs", NATIVE, 10);

  private FunctionRows() {}

  static List<Row> rows() {
    return Stream.of(
            elementary("exp", "normal(0,1)", Math::exp, Portable::exp, Portable::exp),
            elementary("log", "lognormal(0,1)", Math::log, Portable::log, Portable::log),
            reals("beta(3,1.5)", "BetaDistribution", () -> BetaDistribution.of(3, 1.5)),
            reals("cauchy(1,2)", "CauchyDistribution", () -> CauchyDistribution.of(1, 2)),
            reals(
                "chisquared(7.5)", "ChiSquaredDistribution", () -> ChiSquaredDistribution.of(7.5)),
            reals("exponential(2)", "ExponentialDistribution", () -> ExponentialDistribution.of(2)),
            reals("f(4,9)", "FDistribution", () -> FDistribution.of(4, 9)),
            reals(
                "foldednormal(1,2)",
                "FoldedNormalDistribution",
                () -> FoldedNormalDistribution.of(1, 2)),
            reals("gamma(3.7,2)", "GammaDistribution", () -> GammaDistribution.of(3.7, 2)),
            reals("gumbel(1,2)", "GumbelDistribution", () -> GumbelDistribution.of(1, 2)),
            reals("laplace(1,2)", "LaplaceDistribution", () -> LaplaceDistribution.of(1, 2)),
            reals("levy(0,2)", "LevyDistribution", () -> LevyDistribution.of(0, 2)),
            reals("logistic(1,2)", "LogisticDistribution", () -> LogisticDistribution.of(1, 2)),
            reals(
                "lognormal(1,0.7)",
                "LogNormalDistribution",
                () -> LogNormalDistribution.of(1, 0.7)),
            reals(
                "loguniform(0.001,10)",
                "LogUniformDistribution",
                () -> LogUniformDistribution.of(0.001, 10)),
            reals("nakagami(2,3)", "NakagamiDistribution", () -> NakagamiDistribution.of(2, 3)),
            reals("normal(1,2)", "NormalDistribution", () -> NormalDistribution.of(1, 2)),
            reals("pareto(3,1)", "ParetoDistribution", () -> ParetoDistribution.of(1, 3)),
            reals("student(7)", "TDistribution", () -> TDistribution.of(7)),
            reals(
                "trapezoidal(0,1,3,7)",
                "TrapezoidalDistribution",
                () -> TrapezoidalDistribution.of(0, 1, 3, 7)),
            reals(
                "triangular(0,1,4)",
                "TriangularDistribution",
                () -> TriangularDistribution.of(0, 1, 4)),
            reals(
                "truncnormal(0,1,-1,2)",
                "TruncatedNormalDistribution",
                () -> TruncatedNormalDistribution.of(0, 1, -1, 2)),
            reals(
                "uniform(1,4)",
                "UniformContinuousDistribution",
                () -> UniformContinuousDistribution.of(1, 4)),
            reals("weibull(1.5,2)", "WeibullDistribution", () -> WeibullDistribution.of(1.5, 2)),
            counts(
                "binomial(100,0.3)",
                "BinomialDistribution",
                () -> BinomialDistribution.of(100, 0.3)),
            counts(
                "discreteuniform(1,100)",
                "UniformDiscreteDistribution",
                () -> UniformDiscreteDistribution.of(1, 100)),
            counts("geometric(0.3)", "GeometricDistribution", () -> GeometricDistribution.of(0.3)),
            counts(
                "hypergeometric(500,200,100)",
                "HypergeometricDistribution",
                () -> HypergeometricDistribution.of(500, 200, 100)),
            counts("negbinomial(4,0.3)", "PascalDistribution", () -> PascalDistribution.of(4, 0.3)),
            counts("poisson(100)", "PoissonDistribution", () -> PoissonDistribution.of(100)),
            counts("zipf(1000,1)", "ZipfDistribution", () -> ZipfDistribution.of(1000, 1)))
        .flatMap(List::stream)
        .toList();
  }

  private static List<Row> elementary(
      String name,
      String text,
      DoubleUnaryOperator peer,
      DoubleUnaryOperator single,
      BiConsumer<double[], double[]> array) {
    Row row =
        new Row(name, LENGTH)
            .against("JDK Math." + name, () -> realLoop(text, peer))
            .with(SINGLE, () -> realLoop(text, single));
    return List.of(withArrays(row, 3, () -> realArray(text, array)));
  }

  private static List<Row> reals(
      String text,
      String peerClass,
      Supplier<org.apache.commons.statistics.distribution.ContinuousDistribution> peer) {
    return pair(
        text,
        "Commons Statistics " + peerClass,
        () -> realLoop(text, peer.get()::logDensity),
        () -> realLoop(text, continuous(text)::logDensity),
        () -> realArray(text, continuous(text)::logDensity),
        () -> realLoop(text, peer.get()::cumulativeProbability),
        () -> realArray(text, continuous(text)::cdf));
  }

  private static List<Row> counts(
      String text,
      String peerClass,
      Supplier<org.apache.commons.statistics.distribution.DiscreteDistribution> peer) {
    return pair(
        text,
        "Commons Statistics " + peerClass,
        () -> {
          var distribution = peer.get();
          return countLoop(text, k -> distribution.logProbability((int) k));
        },
        () -> countLoop(text, discrete(text)::logProbability),
        () -> countArray(text, discrete(text)::logProbability),
        () -> {
          var distribution = peer.get();
          return countLoop(text, k -> distribution.cumulativeProbability((int) k));
        },
        () -> countArray(text, discrete(text)::cdf));
  }

  private static List<Row> pair(
      String text,
      String peerName,
      Supplier<Runnable> peerLogs,
      Supplier<Runnable> singleLogs,
      Supplier<Runnable> logs,
      Supplier<Runnable> peerCdfs,
      Supplier<Runnable> cdfs) {
    Row density =
        new Row("log-density of " + text, LENGTH)
            .against(peerName, peerLogs)
            .with(SINGLE, 0.9, singleLogs);
    Row cdf = new Row("CDF of " + text, LENGTH).against(peerName, peerCdfs);
    return List.of(
        withArrays(density, 3, logs).inMean(MEAN), withArrays(cdf, 4, cdfs).inMean(MEAN));
  }

  private static Row withArrays(Row row, double bar, Supplier<Runnable> work) {
    return row.with(
            NATIVE, bar, () -> on(Backend.AVX2.isAvailable() ? Backend.AVX2 : Backend.AUTO, work))
        .with("pure Java", 1, () -> on(Backend.JAVA, work));
  }

  /** These calls take no engine, and each column has system properties of its own. */
  private static Runnable on(Backend backend, Supplier<Runnable> work) {
    System.setProperty("fairdraw.backend", backend.toString());
    return work.get();
  }

  private static ContinuousDistribution continuous(String text) {
    return (ContinuousDistribution) Distributions.parse(text);
  }

  private static DiscreteDistribution discrete(String text) {
    return (DiscreteDistribution) Distributions.parse(text);
  }

  private static Runnable realLoop(String text, DoubleUnaryOperator f) {
    return realArray(
        text,
        (x, out) -> {
          for (int i = 0; i < x.length; i++) {
            out[i] = f.applyAsDouble(x[i]);
          }
        });
  }

  private static Runnable realArray(String text, BiConsumer<double[], double[]> f) {
    double[] x = continuous(text).sample(Engines.create(1), LENGTH);
    double[] out = new double[LENGTH];
    return () -> f.accept(x, out);
  }

  private static Runnable countLoop(String text, LongToDoubleFunction f) {
    return countArray(
        text,
        (k, out) -> {
          for (int i = 0; i < k.length; i++) {
            out[i] = f.applyAsDouble(k[i]);
          }
        });
  }

  private static Runnable countArray(String text, BiConsumer<long[], double[]> f) {
    long[] k = discrete(text).sample(Engines.create(1), LENGTH);
    double[] out = new double[LENGTH];
    return () -> f.accept(k, out);
  }
}
