package dev.fairdraw.bench;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.Objects;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The one JMH benchmark. Its work writes to the heap, so the compiler cannot drop it. */
@State(Scope.Thread)
public class Measurement {
  /** In nanoseconds. The work is warm once the compiler's threads are nearly idle for two such. */
  private static final long WINDOW = 80_000_000;

  private static final long LONGEST_WARM_UP = 1_500_000_000;

  /** JMH varies this last, so that a measurement's attempts lie minutes apart. */
  @Param("1")
  public int attempt;

  /** A key of {@link Tables#measurements}. */
  @Param("")
  public String key = "";

  private Runnable work = () -> {};

  /** Sets the work up, and repeats it until the compiler has had its say. */
  @Setup
  public void prepare() {
    work =
        Objects.requireNonNull(
                Tables.measurements(table -> key.startsWith(table + "/")).get(key), key)
            .get();
    // The first run may load classes for a whole window, while the compiler has nothing to do.
    work.run();
    long deadline = System.nanoTime() + LONGEST_WARM_UP;
    for (int quiet = 0; quiet < 2 && System.nanoTime() < deadline; ) {
      long before = nanosOfOtherThreads();
      for (long end = System.nanoTime() + WINDOW; System.nanoTime() < end; ) {
        work.run();
      }
      quiet = nanosOfOtherThreads() - before > WINDOW / 5 ? 0 : quiet + 1;
    }
  }

  private static long nanosOfOtherThreads() {
    return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime()
        - ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }

  /** Does the work once. */
  @Benchmark
  public void run() {
    work.run();
  }
}
