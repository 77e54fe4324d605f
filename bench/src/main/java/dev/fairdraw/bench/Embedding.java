package dev.fairdraw.bench;

import dev.fairdraw.Backend;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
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
    long idleStart = System.nanoTime();
    report("idle", () -> millisSince(idleStart) < 2000);
    CompletableFuture<Void> fills =
        CompletableFuture.runAsync(
            () -> {
              for (int i = 0; i < 4; i++) {
                rng.fill(out);
              }
            });
    report("during fills of 2^30 doubles", () -> !fills.isDone());
    fills.join();
  }

  /** Allocates without a break; the longest allocation is the longest wait for a collection. */
  private static void report(String when, BooleanSupplier goOn) {
    long before = collections();
    byte[][] kept = new byte[1][];
    double longest = 0;
    while (goOn.getAsBoolean()) {
      long start = System.nanoTime();
      kept[0] = new byte[1 << 16];
      longest = Math.max(longest, millisSince(start));
    }
    System.out.printf(
        Locale.ROOT,
        "longest wait in %d collections, %s: %.1f ms%n",
        collections() - before,
        when,
        longest);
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
