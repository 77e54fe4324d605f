package dev.fairdraw.spark;

import dev.fairdraw.distribution.ContinuousDistribution;
import dev.fairdraw.distribution.DiscreteDistribution;
import dev.fairdraw.distribution.Distribution;
import dev.fairdraw.engine.Engine;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;

/** The serial run, one draw at a time. */
final class Serial {
  private Serial() {}

  static List<Row> rows(Distribution law, Engine start, long from, long to) {
    Engine engine = start.copy();
    engine.skipWords(from);
    List<Row> rows = new ArrayList<>();
    for (long index = from; index < to; index++) {
      rows.add(
          law instanceof ContinuousDistribution real
              ? RowFactory.create(index, real.sample(engine))
              : RowFactory.create(index, ((DiscreteDistribution) law).sample(engine)));
    }
    return rows;
  }
}
