package dev.fairdraw.bench;

import static dev.fairdraw.bench.Loops.LENGTH;

import dev.fairdraw.Backend;
import dev.fairdraw.distribution.ContinuousDistribution;
import dev.fairdraw.distribution.Distributions;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import dev.fairdraw.method.MethodInfo;
import dev.fairdraw.method.Methods;
import dev.fairdraw.method.Sampler;
import java.util.List;
import java.util.stream.Stream;

/** Fills by the named normal and p-generalised normal methods, beside the default sampler's. */
final class MethodRows {
  private MethodRows() {}

  static List<Row> rows() {
    return Stream.of("normal(0,1)", "pgaussian(0.5,0,1)", "pgaussian(3,0,1)")
        .flatMap(MethodRows::rowsOf)
        .toList();
  }

  private static Stream<Row> rowsOf(String text) {
    ContinuousDistribution distribution = (ContinuousDistribution) Distributions.parse(text);
    return Stream.concat(
        Stream.of(
            new Row(distribution + " by default", LENGTH)
                .with("auto", () -> byDefault(distribution))),
        Methods.all().stream()
            .filter(method -> text.startsWith(method.law() + "("))
            .map(MethodInfo::name)
            .map(name -> row(distribution, name)));
  }

  private static Row row(ContinuousDistribution distribution, String name) {
    Row row = new Row(distribution + " " + name, LENGTH);
    row.with("auto", () -> byMethod(distribution, name, Backend.AUTO));
    // Only Brent's methods have kernels in C.
    return name.startsWith("brent-")
        ? row.with("pure Java", () -> byMethod(distribution, name, Backend.JAVA))
        : row;
  }

  private static Runnable byDefault(ContinuousDistribution distribution) {
    Engine rng = Engines.create(1);
    double[] out = new double[LENGTH];
    return () -> distribution.fill(rng, out);
  }

  private static Runnable byMethod(
      ContinuousDistribution distribution, String name, Backend backend) {
    Sampler.OfDouble method = Methods.of(distribution, name);
    Engine rng = Engines.create(1).withBackend(backend);
    double[] out = new double[LENGTH];
    return () -> method.fill(rng, out);
  }
}
