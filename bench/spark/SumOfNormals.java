import static org.apache.spark.sql.functions.randn;
import static org.apache.spark.sql.functions.sum;

import dev.fairdraw.Backend;
import dev.fairdraw.distribution.Normal;
import dev.fairdraw.engine.Engines;
import dev.fairdraw.spark.SparkDraws;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.concurrent.CompletableFuture;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The sum of n normals on two cores, from Fairdraw and from Spark's own {@code randn}. */
public final class SumOfNormals {
  private static final int CORES = 2;
  private static final int WARM_UPS = 3;

  private SumOfNormals() {}

  public static void main(String[] arguments) throws InterruptedException {
    long n = Long.parseLong(arguments[0]);
    SparkSession spark =
        SparkSession.builder()
            .master("local[" + CORES + "]")
            .config("spark.ui.enabled", false)
            .config("spark.log.level", "ERROR")
            .getOrCreate();
    for (int i = 0; i < WARM_UPS; i++) {
      seconds(fairdraw(spark, n / 30));
      seconds(builtIn(spark, n / 30));
    }
    double ours = seconds(fairdraw(spark, n));
    double theirs = seconds(builtIn(spark, n));
    System.out.printf("Sum of %,d normals on local[%d]%n", n, CORES);
    System.out.printf("  Fairdraw (%s): %.2f s%n", Backend.current().resolve(), ours);
    System.out.printf("  Spark's randn: %.2f s%n", theirs);
    System.out.printf("  ratio: %.1f%n", theirs / ours);
    for (long rows : new long[] {n / 10, n}) {
      double megabytes = peakHeap(fairdraw(spark, rows)) / 1e6;
      System.out.printf("Peak heap after collection, %,d rows: %.1f MB%n", rows, megabytes);
    }
    spark.stop();
  }

  private static Dataset<Row> fairdraw(SparkSession spark, long n) {
    return SparkDraws.of(Normal.of(0, 1), Engines.create(42), n)
        .withPartitions(CORES)
        .toDataFrame(spark)
        .agg(sum("value"));
  }

  private static Dataset<Row> builtIn(SparkSession spark, long n) {
    return spark.range(0, n, 1, CORES).select(randn(42).as("value")).agg(sum("value"));
  }

  private static double seconds(Dataset<Row> query) {
    long start = System.nanoTime();
    query.collectAsList();
    return (System.nanoTime() - start) / 1e9;
  }

  /** The query allocates too little to cause a collection, so this forces them while it runs. */
  private static long peakHeap(Dataset<Row> query) throws InterruptedException {
    CompletableFuture<?> job = CompletableFuture.runAsync(query::collectAsList);
    long peak = 0;
    do {
      Thread.sleep(50);
      System.gc();
      long used = 0;
      for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
        used += pool.getType() == MemoryType.HEAP ? pool.getCollectionUsage().getUsed() : 0;
      }
      peak = Math.max(peak, used);
    } while (!job.isDone());
    job.join();
    return peak;
  }
}
