package dev.fairdraw.bench;

import static dev.fairdraw.bench.Loops.LENGTH;

import dev.fairdraw.distribution.ContinuousDistribution;
import dev.fairdraw.distribution.Lognormal;
import dev.fairdraw.distribution.Normal;
import dev.fairdraw.distribution.Pareto;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import dev.fairdraw.replication.QuantileSketch;
import java.util.ArrayList;
import java.util.List;

/** Adding arrays to a quantile sketch, per value. */
final class SketchRows {
  /** So many distinct values that the sketch sees them as it would fresh ones. */
  private static final int POOL = 1 << 24;

  private static final int SHORT_RUN = 1 << 20;

  private SketchRows() {}

  static List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    for (ContinuousDistribution source :
        List.of(Lognormal.of(0, 1), Normal.of(0, 1), Normal.of(1e6, 1), Pareto.of(1.5, 1))) {
      rows.add(
          new Row(source + " in a long run", LENGTH, "our normal fill", SketchRows::normals)
              .within("add", 3, () -> longRun(source))
              .with("add", 0.25, () -> longRun(source)));
    }
    rows.add(
        new Row("the first 2^20 lognormal values", SHORT_RUN).with("add", SketchRows::shortRun));
    return rows;
  }

  private static Runnable longRun(ContinuousDistribution source) {
    Engine rng = Engines.create(1);
    QuantileSketch sketch = QuantileSketch.of(source.sample(rng, POOL));
    double[] pool = source.sample(rng, POOL);
    int[] next = {0};
    return () -> {
      sketch.add(pool, next[0], LENGTH);
      next[0] = (next[0] + LENGTH) % POOL;
    };
  }

  private static Runnable shortRun() {
    double[] values = Lognormal.of(0, 1).sample(Engines.create(1), SHORT_RUN);
    double[] answer = {0};
    return () -> answer[0] = QuantileSketch.of(values).quantile(0.995);
  }

  private static Runnable normals() {
    Normal normal = Normal.of(0, 1);
    Engine rng = Engines.create(1);
    double[] out = new double[LENGTH];
    return () -> normal.fill(rng, out);
  }
}
