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
  private static final String NORMAL = "normal(0,1)";

  private DensityRows() {}

  static List<Row> rows() {
    double root = Math.sqrt(2 * Math.PI);
    RealFunction bell = x -> Math.exp(-x * x / 2);
    RealFunction bells = x -> Math.exp(-x * x / 2) + 2 * Math.exp(-(x - 9) * (x - 9) / 2);
    return List.of(
        new Row(NORMAL, LENGTH).with("native", () -> fill(Normal.of(0, 1))),
        inversion("one mode", bell, ssj(bell, root, -7, 7)),
        inversion("heavy tails", x -> 1 / (1 + x * x), InversionPeers.heavyTailed("cauchy(0,1)")),
        inversion("two modes", bells, ssj(bells, 3 * root, -7, 16)));
  }

  /** SSJ has to be told the area under the function, and how far it reaches. */
  private static Peers ssj(RealFunction function, double area, double low, double high) {
    return new Peers()
        .reals(
            InversionPeers.NUMERICAL,
            r ->
                InversionPeers.inverting(
                    r, InversionPeers.quantile(x -> function.at(x) / area, 0, low, high)));
  }

  private static Row inversion(String name, RealFunction function, Peers peers) {
    Density density = Density.of(function, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    return peers
        .of(
            new Row("numerical inversion, " + name, LENGTH)
                .with("native", () -> fill(NumericalInversion.of(density))))
        .beside(new Row.Multiple(NORMAL, "native", 3));
  }

  private static Runnable fill(ContinuousDistribution distribution) {
    Engine rng = Engines.create(1);
    double[] out = new double[LENGTH];
    return () -> distribution.fill(rng, out);
  }
}
