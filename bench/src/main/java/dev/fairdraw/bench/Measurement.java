package dev.fairdraw.bench;

import com.sun.management.OperatingSystemMXBean;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.net.MalformedURLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * The one JMH benchmark: a row, whose columns take the iterations in turn. The work writes to the
 * heap, so the compiler cannot drop it.
 */
@State(Scope.Thread)
public class Measurement {
  /** In nanoseconds: one round of the warm-up, which the columns share. */
  private static final long ROUND = 80_000_000;

  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  /** The table's name. */
  @Param("")
  public String table = "";

  /** The row's name. */
  @Param("")
  public String row = "";

  /** The names of the columns to measure, one on a line. */
  @Param("")
  public String columns = "";

  /** How long to warm up. */
  @Param("FULL")
  public Effort effort = Effort.FULL;

  private final List<Column> turns = new ArrayList<>();
  private int turn = -1;

  /** What JMH reports of an iteration, besides its mean time. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Counts {
    /** The nanoseconds for one run in the fastest batch, or 0 before the first. */
    public double fastest;

    /** Runs of the work. */
    public long runs;

    /** What the calling thread allocated in those runs. */
    public long bytes;
  }

  /** Sets the columns up, and runs them until the compiler's threads are nearly idle. */
  @Setup
  public void prepare() throws ReflectiveOperationException, MalformedURLException {
    Properties initial = System.getProperties();
    for (String name : columns.split("\n", -1)) {
      Column column = new Column(table, row, name, initial);
      // The first run may do little but load classes.
      column.runBatch();
      column.warmUp(effort.firstWarmUp.toNanos());
      turns.add(column);
    }
    long deadline = System.nanoTime() + effort.longestWait.toNanos() * turns.size();
    for (int quiet = 0; quiet < effort.quietRounds && System.nanoTime() < deadline; ) {
      long others = nanosOfOtherThreads();
      long own = THREADS.getCurrentThreadCpuTime();
      for (Column column : turns) {
        column.warmUp(ROUND / turns.size());
      }
      own = THREADS.getCurrentThreadCpuTime() - own;
      quiet = nanosOfOtherThreads() - others > own / 5 ? 0 : quiet + 1;
    }
  }

  private static long nanosOfOtherThreads() {
    return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime()
        - THREADS.getCurrentThreadCpuTime();
  }

  /** Hands the next iteration to the next column. */
  @Setup(Level.Iteration)
  public void nextTurn() {
    turn = (turn + 1) % turns.size();
    turns.get(turn).enter();
  }

  /** Runs one batch of the column whose turn it is. */
  @Benchmark
  public void run(Counts counts) {
    long before = THREADS.getCurrentThreadAllocatedBytes();
    long start = System.nanoTime();
    int runs = turns.get(turn).runBatch();
    double nanos = (double) (System.nanoTime() - start) / runs;
    counts.fastest = counts.runs == 0 ? nanos : Math.min(counts.fastest, nanos);
    counts.runs += runs;
    counts.bytes += THREADS.getCurrentThreadAllocatedBytes() - before;
  }
}
