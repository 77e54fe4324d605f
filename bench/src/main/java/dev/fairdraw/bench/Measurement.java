package dev.fairdraw.bench;

import java.util.Objects;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The one JMH benchmark. Its work writes to the heap, so the compiler cannot drop it. */
@State(Scope.Thread)
public class Measurement {
  /** JMH varies this last, so that a measurement's attempts lie minutes apart. */
  @Param("1")
  public int attempt;

  /** A key of {@link Tables#measurements}. */
  @Param("")
  public String key = "";

  private Runnable work = () -> {};

  /** Sets the work up. */
  @Setup
  public void prepare() {
    work =
        Objects.requireNonNull(
                Tables.measurements(table -> key.startsWith(table + "/")).get(key), key)
            .get();
  }

  /** Does the work once. */
  @Benchmark
  public void run() {
    work.run();
  }
}
