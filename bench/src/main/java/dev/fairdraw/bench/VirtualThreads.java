package dev.fairdraw.bench;

import dev.fairdraw.distribution.Gamma;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.DoubleAdder;

/**
 * Short tasks, each on a new virtual thread, with a fill and with a loop. Needs JDK 21 or later.
 */
public final class VirtualThreads {
  private static final int TASKS = 100_000;
  private static final int ROUNDS = 41;
  private static final Gamma GAMMA = Gamma.of(2.5, 1);
  private static final DoubleAdder TOTAL = new DoubleAdder();

  private VirtualThreads() {}

  /** Prints the median times of the two ways, which take turns, for tasks of several sizes. */
  public static void main(String[] args) throws ReflectiveOperationException, InterruptedException {
    if (Runtime.version().feature() < 21) {
      System.err.println("virtual threads need JDK 21 or later: set JAVA_HOME");
      System.exit(2);
    }
    for (int length : new int[] {16, 64, 256}) {
      double[] fills = new double[ROUNDS];
      double[] loops = new double[ROUNDS];
      for (int round = 0; round < ROUNDS; round++) {
        fills[round] = millis(length, true);
        loops[round] = millis(length, false);
      }
      Arrays.sort(fills);
      Arrays.sort(loops);
      System.out.printf(
          Locale.ROOT,
          "%,d tasks of %d gammas: %.1f ms with a fill, %.1f ms with a loop%n",
          TASKS,
          length,
          fills[ROUNDS / 2],
          loops[ROUNDS / 2]);
    }
  }

  private static double millis(int length, boolean fill)
      throws ReflectiveOperationException, InterruptedException {
    long start = System.nanoTime();
    ExecutorService threads =
        (ExecutorService) Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
    for (int task = 0; task < TASKS; task++) {
      long seed = task;
      threads.execute(() -> task(Engines.create(seed), new double[length], fill));
    }
    threads.shutdown();
    threads.awaitTermination(1, TimeUnit.HOURS);
    return (double) (System.nanoTime() - start) / 1e6;
  }

  private static void task(Engine rng, double[] out, boolean fill) {
    if (fill) {
      GAMMA.fill(rng, out);
    } else {
      for (int i = 0; i < out.length; i++) {
        out[i] = GAMMA.sample(rng);
      }
    }
    TOTAL.add(out[out.length - 1]);
  }
}
