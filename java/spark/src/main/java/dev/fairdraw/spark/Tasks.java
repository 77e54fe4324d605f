package dev.fairdraw.spark;

import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;

/** Spark tasks that work out their share from their number. */
final class Tasks {
  private Tasks() {}

  /** Returns the numbers 0 to count − 1, each in a partition of its own. */
  static JavaRDD<Integer> numbered(SparkSession spark, int count) {
    return JavaSparkContext.fromSparkContext(spark.sparkContext())
        .parallelize(IntStream.range(0, count).boxed().toList(), count);
  }

  /** Spark looks for a kill between input records, and these tasks have only one. */
  static void stopIfKilled() {
    TaskContext task = TaskContext.get();
    if (task != null) {
      task.killTaskIfInterrupted();
    }
  }
}
