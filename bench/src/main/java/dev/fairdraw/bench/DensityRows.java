package dev.fairdraw.bench;

import static dev.fairdraw.bench.Loops.LENGTH;

import dev.fairdraw.density.Density;
import dev.fairdraw.density.NumericalInversion;
import dev.fairdraw.density.RealFunction;
import dev.fairdraw.distribution.ContinuousDistribution;
import dev.fairdraw.distribution.Normal;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import java.util.List;

/** Numerical inversion, whose fill may cost three times the normal's. */
final class DensityRows {
  private DensityRows() {}

  static List<Row> rows() {
    return List.of(
        inversion("one mode", x -> Math.exp(-x * x / 2)),
        inversion("heavy tails", x -> 1 / (1 + x * x)),
        inversion("two modes", x -> Math.exp(-x * x / 2) + 2 * Math.exp(-(x - 9) * (x - 9) / 2)));
  }

  private static Row inversion(String name, RealFunction function) {
    Density density = Density.of(function, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    return new Row("numerical inversion, " + name, LENGTH, "normal", () -> fill(Normal.of(0, 1)))
        .with("native", 1.0 / 3, () -> fill(NumericalInversion.of(density)));
  }

  private static Runnable fill(ContinuousDistribution law) {
    Engine rng = Engines.create(1);
    double[] out = new double[LENGTH];
    return () -> law.fill(rng, out);
  }
}
