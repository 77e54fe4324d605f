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
    ContinuousDistribution law = (ContinuousDistribution) Distributions.parse(text);
    return Stream.concat(
        Stream.of(new Row(law + " by default", LENGTH).with("auto", () -> byDefault(law))),
        Methods.all().stream()
            .filter(method -> text.startsWith(method.law() + "("))
            .map(MethodInfo::name)
            .map(name -> row(law, name)));
  }

  private static Row row(ContinuousDistribution law, String name) {
    Row row = new Row(law + " " + name, LENGTH);
    row.with("auto", () -> byMethod(law, name, Backend.AUTO));
    // Only Brent's methods have kernels in C.
    return name.startsWith("brent-")
        ? row.with("Java twin", () -> byMethod(law, name, Backend.JAVA))
        : row;
  }

  private static Runnable byDefault(ContinuousDistribution law) {
    Engine rng = Engines.create(1);
    double[] out = new double[LENGTH];
    return () -> law.fill(rng, out);
  }

  private static Runnable byMethod(ContinuousDistribution law, String name, Backend backend) {
    Sampler.OfDouble method = Methods.of(law, name);
    Engine rng = Engines.create(1).withBackend(backend);
    double[] out = new double[LENGTH];
    return () -> method.fill(rng, out);
  }
}
