package dev.fairdraw.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.function.Executable;

/** The one session of all the tests: two threads, and two attempts at each task. */
public final class LocalSpark {
  private static final SparkSession SESSION =
      SparkSession.builder()
          .master("local[2,2]")
          .config("spark.ui.enabled", false)
          .config("spark.driver.host", "127.0.0.1")
          .config("spark.sql.shuffle.partitions", 2)
          .config("spark.sql.warehouse.dir", Path.of("target/warehouse").toUri().toString())
          // Generated code that does not compile must fail a test, and not be interpreted.
          .config("spark.sql.codegen.fallback", false)
          .config("spark.sql.codegen.factoryMode", "CODEGEN_ONLY")
          // The stricter of the two; the cluster check runs on the default.
          .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
          .getOrCreate();

  static {
    KeyedDraws.register(SESSION);
  }

  private LocalSpark() {}

  public static SparkSession session() {
    return SESSION;
  }

  /** Checks that the action fails with that complaint, and that it started no job. */
  static void assertRefused(Class<? extends Exception> type, String complaint, Executable action) {
    int jobs = SESSION.sparkContext().dagScheduler().numTotalJobs();
    String message = assertThrows(type, action).getMessage();
    assertTrue(message.contains(complaint), message);
    assertEquals(jobs, SESSION.sparkContext().dagScheduler().numTotalJobs());
  }

  static void assertRefused(String complaint, Executable action) {
    assertRefused(IllegalArgumentException.class, complaint, action);
  }
}
