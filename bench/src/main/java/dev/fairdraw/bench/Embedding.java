package dev.fairdraw.bench;

import dev.fairdraw.Backend;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;

/** What the library costs the rest of an application. Needs a fresh JVM with a 10 GB heap. */
public final class Embedding {
  private Embedding() {}

  /** Prints the time to load, and how long a fill of 2^30 doubles holds up a collection. */
  public static void main(String[] args) {
    Engine rng = Engines.create(1);
    long start = System.nanoTime();
    Backend backend = Backend.AUTO.resolve();
    System.out.printf(
        Locale.ROOT, "loading the %s back end: %.0f ms%n", backend, millisSince(start));
    double[] out = new double[1 << 30];
    Arrays.fill(out, 1);
    during("a plain loop over 2^30 doubles", () -> Arrays.fill(out, 2));
    during("a fill of 2^30 doubles", () -> rng.fill(out));
  }

  private static void during(String what, Runnable work) {
    CompletableFuture<Void> runs =
        CompletableFuture.runAsync(
            () -> {
              for (int i = 0; i < 4; i++) {
                work.run();
              }
            });
    report("during " + what, () -> !runs.isDone());
    runs.join();
  }

  /** Allocates without a break; the longest allocations are those that waited for a collection. */
  private static void report(String when, BooleanSupplier goOn) {
    long before = collections();
    byte[][] kept = new byte[1][];
    List<Double> waits = new ArrayList<>();
    while (goOn.getAsBoolean()) {
      long start = System.nanoTime();
      kept[0] = new byte[1 << 16];
      double wait = millisSince(start);
      if (wait > 0.05) {
        waits.add(wait);
      }
    }
    waits.sort(Comparator.reverseOrder());
    int count = (int) Math.min(waits.size(), collections() - before);
    System.out.printf(
        Locale.ROOT,
        "waits for %d collections, %s: median %.1f ms, 99th percentile %.1f ms, longest %.1f ms%n",
        count,
        when,
        waits.get(count / 2),
        waits.get(count / 100),
        waits.get(0));
  }

  private static long collections() {
    return ManagementFactory.getGarbageCollectorMXBeans().stream()
        .mapToLong(GarbageCollectorMXBean::getCollectionCount)
        .sum();
  }

  private static double millisSince(long start) {
    return (double) (System.nanoTime() - start) / 1e6;
  }
}
