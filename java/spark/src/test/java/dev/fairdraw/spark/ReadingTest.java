package dev.fairdraw.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fairdraw.testing.EditedStreams;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import org.apache.spark.sql.connector.read.PartitionReaderFactory;
import org.junit.jupiter.api.Test;

/** What Java serialization reads is refused, or works. */
class ReadingTest {
  private static final RowSet ROWS = RowSet.of(0, 2).or(RowSet.of(4, 6));

  @Test
  void anEditedStreamIsRefusedOrWorks() throws Exception {
    EditedStreams streams = new EditedStreams(DrawPlan.class, ReadingTest::use);
    Path released = Path.of("src/test/resources/dev/fairdraw/spark/released-forms.tsv");
    for (String row : Files.readAllLines(released)) {
      if (!row.startsWith("#")) {
        streams.editStream(Base64.getDecoder().decode(row.split("\t", -1)[2]));
      }
    }
    for (Object form : SparkCases.forms().values()) {
      streams.edit(form);
    }
    // These lambdas are Spark's own tasks, which live no longer than their job.
    streams.assertSound(SparkDraws.class, SparkReplications.class);
  }

  private static void use(Object object) {
    if (object instanceof DrawPlan plan) {
      new DrawIterator<>(plan, new Range(0, Math.min(3, plan.n())), Number.class)
          .forEachRemaining(row -> assertNotNull(row._2()));
      assertTrue(plan.partitions() >= 0);
    } else if (object instanceof RowSet rows) {
      assertEquals(rows.count(), rows.parts(3).stream().mapToLong(RowSet::count).sum());
    } else if (object instanceof PartitionReaderFactory readers) {
      try (var reader = readers.createColumnarReader(ROWS)) {
        assertTrue(reader.next());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    } else if (object instanceof KeyedRule rule && rule.columns() > 0) {
      assertTrue(rule.applyAsLong(7L, new Object[] {0.5}) >= 0);
    } else {
      try {
        assertNotNull(SparkCases.valuesOf(object));
      } catch (IllegalArgumentException e) {
        // A text with blanks has its parameters checked at each row, however it was made.
        assertTrue(String.valueOf(e.getMessage()).startsWith("fairdraw_value at key"), e::toString);
      }
    }
  }
}
