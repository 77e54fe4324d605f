package dev.fairdraw.spark;

import dev.fairdraw.Backend;
import dev.fairdraw.distribution.Normal;
import dev.fairdraw.distribution.Poisson;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import dev.fairdraw.replication.Replications;
import dev.fairdraw.replication.Summary;
import dev.fairdraw.stream.Streams;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * The driver of {@code .ci/steps/spark}, for two workers of which one is forced to Java. In its
 * last job, a task on the native worker creates the file named by the argument and waits there for
 * the script to stop that worker.
 */
public final class ClusterCheck {
  private static final Normal NORMAL = Normal.of(0, 1);
  private static final int PARTITIONS = 8;
  private static final int ROWS = 100_000;

  private ClusterCheck() {}

  /** What one task saw. */
  private record Report(long digest, Backend backend, int attempt) implements Serializable {}

  public static void main(String[] arguments) {
    SparkSession spark = SparkSession.builder().getOrCreate();
    JavaRDD<Row> draws =
        SparkDraws.of(NORMAL, Engines.create(42), (long) PARTITIONS * ROWS)
            .withPartitions(PARTITIONS)
            .toDataFrame(spark)
            .javaRDD();

    List<Report> both = draws.mapPartitions(rows -> read(rows, "")).collect();
    checkSerial(both);
    check(both.stream().anyMatch(task -> task.backend() == Backend.JAVA), "tasks ran in Java");
    check(both.stream().anyMatch(task -> task.backend() != Backend.JAVA), "tasks ran in C");

    Replications<Summary> plan =
        Replications.of(Streams.of(42), 10_007, r -> r.engine().nextGaussian());
    check(SparkReplications.run(spark, plan).equals(plan.run()), "replications have the same bits");

    List<Long> keyed =
        spark
            .sql("SELECT fairdraw_value(42, id, 'poisson(100)') FROM range(0, 1000, 1, 4)")
            .collectAsList()
            .stream()
            .map(row -> row.getLong(0))
            .toList();
    KeyedRule rule = KeyedRule.value(42, Poisson.of(100));
    check(keyed.equals(LongStream.range(0, 1000).map(rule).boxed().toList()), "keyed values agree");

    String signal = arguments[0];
    List<Report> survived = draws.mapPartitions(rows -> read(rows, signal)).collect();
    checkSerial(survived);
    check(survived.stream().anyMatch(task -> task.attempt() > 0), "a lost task was run again");
    spark.stop();
  }

  private static Iterator<Report> read(Iterator<Row> rows, String signal)
      throws IOException, InterruptedException {
    Backend backend = Backend.current().resolve();
    long digest = 0;
    for (int done = 0; rows.hasNext(); done++) {
      Row row = rows.next();
      digest = fold(digest, row.getLong(0), row.getDouble(1));
      if (done == ROWS / 2 && backend != Backend.JAVA && !signal.isEmpty()) {
        Files.writeString(Path.of(signal), backend.toString());
        Thread.sleep(Duration.ofMinutes(5).toMillis());
      }
    }
    return List.of(new Report(digest, backend, TaskContext.get().attemptNumber())).iterator();
  }

  private static void checkSerial(List<Report> reports) {
    Engine engine = Engines.create(42);
    long[] serial = new long[PARTITIONS];
    for (int i = 0; i < PARTITIONS * ROWS; i++) {
      serial[i / ROWS] = fold(serial[i / ROWS], i, NORMAL.sample(engine));
    }
    check(
        reports.stream()
            .map(Report::digest)
            .toList()
            .equals(LongStream.of(serial).boxed().toList()),
        "the draws are the serial run's, on " + reports.stream().map(Report::backend).toList());
  }

  private static long fold(long digest, long index, double value) {
    return new SipHash(digest, index).of(Double.doubleToRawLongBits(value));
  }

  private static void check(boolean holds, String claim) {
    if (!holds) {
      throw new AssertionError("not so: " + claim);
    }
    System.out.println("ok: " + claim);
  }
}
