package dev.fairdraw.spark;

import java.util.Arrays;
import org.apache.spark.sql.connector.read.PartitionReader;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.vectorized.ColumnarBatch;

/** One task's rows, a batch at a time, in memory that is used again for each batch. */
final class DrawReader implements PartitionReader<ColumnarBatch> {
  private final DrawVector[] vectors;
  private final ColumnarBatch batch;
  private long left;

  DrawReader(DrawPlan plan, StructType columns, Range rows) {
    vectors =
        Arrays.stream(columns.fieldNames())
            .map(name -> DrawVector.of(plan, name, rows.from()))
            .toArray(DrawVector[]::new);
    batch = new ColumnarBatch(vectors);
    left = rows.count();
  }

  @Override
  public boolean next() {
    int length = (int) Math.min(left, DrawPlan.BATCH);
    for (DrawVector vector : vectors) {
      vector.advance(length);
    }
    batch.setNumRows(length);
    left -= length;
    return length > 0;
  }

  @Override
  public ColumnarBatch get() {
    return batch;
  }

  @Override
  public void close() {}
}
