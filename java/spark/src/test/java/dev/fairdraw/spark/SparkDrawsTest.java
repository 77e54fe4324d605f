package dev.fairdraw.spark;

import static dev.fairdraw.spark.LocalSpark.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fairdraw.distribution.Distribution;
import dev.fairdraw.distribution.Distributions;
import dev.fairdraw.distribution.Normal;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SparkDrawsTest {
  private static final Normal NORMAL = Normal.of(0, 1);

  /** Seven partitions of this have more than a batch each, and no count tried divides it. */
  private static final long N = 30_011;

  private static final AtomicInteger FAILURES = new AtomicInteger();

  private final SparkSession spark = LocalSpark.session();
  private final Engine engine = Engines.create(42);

  private static JavaRDD<Row> asRows(JavaPairRDD<Long, ? extends Number> pairs) {
    return pairs.map(pair -> RowFactory.create(pair._1(), pair._2()));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 64})
  void anyPartitioningGivesTheSerialValues(int partitions) {
    SparkDraws<Double> draws = SparkDraws.of(NORMAL, engine, N).withPartitions(partitions);
    List<Row> serial = Serial.rows(NORMAL, Engines.create(42), 0, N);
    Dataset<Row> frame = draws.toDataFrame(spark);
    assertEquals(partitions, frame.queryExecution().toRdd().getNumPartitions());
    assertEquals(serial, frame.collectAsList());
    assertEquals(partitions, draws.toRdd(spark).getNumPartitions());
    assertEquals(serial, asRows(draws.toRdd(spark)).collect());
    assertEquals(Engines.create(42).nextLong(), engine.nextLong());
  }

  @Test
  void retriedTaskGivesTheSerialValues() {
    SparkDraws<Double> draws = SparkDraws.of(NORMAL, engine, N).withPartitions(3);
    for (JavaRDD<Row> rows :
        List.of(draws.toDataFrame(spark).javaRDD(), asRows(draws.toRdd(spark)))) {
      FAILURES.set(0);
      assertEquals(Serial.rows(NORMAL, engine, 0, N), rows.map(SparkDrawsTest::failOnce).collect());
      assertEquals(1, FAILURES.get());
    }
  }

  private static Row failOnce(Row row) {
    if (row.getLong(0) == N / 2 && TaskContext.get().attemptNumber() == 0) {
      FAILURES.incrementAndGet();
      throw new IllegalStateException("lost in the second batch");
    }
    return row;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gamma(2.5,1)   | mrg32k3a
          poisson(100)   | philox4x32-10
          exponential(2) | mt19937
          beta(2,5)      | yarn3
          """)
  void otherLawsAndEnginesFromWhereTheyStand(String text, String id) {
    Distribution law = Distributions.parse(text);
    Engine moved = Engines.create(id, 7).leapfrog(id.equals("yarn3") ? 3 : 1, 0);
    moved.skip(1);
    SparkDraws<Number> draws = SparkDraws.of(law, moved, 1000).withPartitions(3);
    List<Row> serial = Serial.rows(law, moved, 0, 1000);
    moved.nextLong();
    assertEquals(serial, draws.toDataFrame(spark).collectAsList());
    assertEquals(serial, asRows(draws.toRdd(spark)).collect());
  }

  @Test
  void lawOfTheUsersOwn() {
    Dataset<Row> frame = SparkDraws.of(new Doubled(), engine, 100).toDataFrame(spark);
    assertEquals(Serial.rows(new Doubled(), engine, 0, 100), frame.collectAsList());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3})
  void fewerRowsThanPartitions(int n) {
    SparkDraws<Double> draws = SparkDraws.of(NORMAL, engine, n).withPartitions(64);
    assertEquals(Serial.rows(NORMAL, engine, 0, n), draws.toDataFrame(spark).collectAsList());
    assertEquals(Serial.rows(NORMAL, engine, 0, n), asRows(draws.toRdd(spark)).collect());
  }

  @Test
  void bothEndsOfTheLargestTable() {
    long n = 1L << 62;
    SparkDraws<Double> draws = SparkDraws.of(NORMAL, engine, n);
    Dataset<Row> frame = draws.toDataFrame(spark);
    assertEquals(Serial.rows(NORMAL, engine, 0, 5), frame.takeAsList(5));
    assertEquals(
        Serial.rows(NORMAL, engine, n - 5, n), frame.where("index >= " + (n - 5)).collectAsList());
    JavaRDD<Row> quarters = asRows(draws.withPartitions(4).toRdd(spark));
    assertEquals(
        Serial.rows(NORMAL, engine, n / 4 * 3, n / 4 * 3 + 1),
        quarters.mapPartitions(rows -> List.of(rows.next()).iterator()).collect().subList(3, 4));
  }

  @Test
  void readsOnlyTheColumnsItNeedsInBatches() {
    Dataset<Row> frame = SparkDraws.of(NORMAL, engine, N).toDataFrame(spark);
    Dataset<Row> values = frame.select("value");
    String plan = values.queryExecution().executedPlan().toString();
    assertTrue(plan.contains("ColumnarToRow") && !plan.contains("index"), plan);
    assertEquals(
        Serial.rows(NORMAL, engine, 0, N).stream().map(row -> row.get(1)).toList(),
        values.collectAsList().stream().map(row -> row.get(0)).toList());
    assertEquals(N, frame.count());
  }

  @Test
  void badArgumentsAreRefused() {
    assertRefused("n is -1", () -> SparkDraws.of(NORMAL, engine, -1));
    assertRefused("partitions is 0", () -> SparkDraws.of(NORMAL, engine, 1).withPartitions(0));
  }
}
