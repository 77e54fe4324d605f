package dev.fairdraw.bench;

import dev.fairdraw.Backend;
import dev.fairdraw.distribution.Gamma;
import dev.fairdraw.distribution.Normal;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import dev.fairdraw.parallel.Parallel;
import dev.fairdraw.replication.Execution;
import dev.fairdraw.replication.Replications;
import dev.fairdraw.replication.Summary;
import dev.fairdraw.stream.Streams;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;

/** How the time for a value changes with the number of threads and the length of a fill. */
final class ScaleRows {
  private static final int PARALLEL_LENGTH = 10_000_000;

  private ScaleRows() {}

  static List<Row> threads() {
    return List.of(
        doubled("gamma(2.5,1), a value of 10^7", PARALLEL_LENGTH, ScaleRows::gammas),
        doubled(
            "a replication of 100 normals",
            400_000,
            threads -> replications(400_000, 100, threads)),
        doubled(
            "a replication of 10^5 normals", 500, threads -> replications(500, 100_000, threads)));
  }

  /** The automatic choice may be at most 10% slower than pure Java. */
  static List<Row> lengths() {
    List<Row> rows = new ArrayList<>();
    for (int length : new int[] {1, 16, 128, 512, 2048, 1_000_000}) {
      rows.add(length("doubles", length, Engine::fill));
      rows.add(length("normals", length, Normal.of(0, 1)::fill));
    }
    return rows;
  }

  static List<Row> memory() {
    return List.of(memory(10_000_000), memory(100_000_000));
  }

  private static Row doubled(String name, long units, IntFunction<Runnable> work) {
    return new Row(name, units, "one thread", () -> work.apply(1))
        .with("two threads", 1.8, () -> work.apply(2));
  }

  private static Runnable gammas(int threads) {
    Parallel parallel = Parallel.on(pool(), threads);
    Engine rng = Engines.create(1);
    Gamma gamma = Gamma.of(2.5, 1);
    double[] out = new double[PARALLEL_LENGTH];
    return () -> parallel.fill(rng, gamma, out);
  }

  private static Runnable replications(long count, int draws, int threads) {
    Replications<Summary> plan =
        Replications.of(
            Streams.of(1),
            count,
            replication -> {
              Engine rng = replication.engine();
              double sum = 0;
              for (int i = 0; i < draws; i++) {
                sum += rng.nextGaussian();
              }
              return sum;
            });
    Execution execution = Execution.on(pool(), threads);
    Summary[] kept = new Summary[1];
    return () -> kept[0] = plan.run(execution);
  }

  private static Executor pool() {
    return Executors.newSingleThreadExecutor(
        task -> {
          Thread thread = new Thread(task);
          thread.setDaemon(true);
          return thread;
        });
  }

  private static Row length(String what, int length, BiConsumer<Engine, double[]> fill) {
    return new Row(
            length + " " + what, length, "our pure Java", () -> fill(Backend.JAVA, length, fill))
        .with("auto", 1 / 1.1, () -> fill(Backend.AUTO, length, fill));
  }

  private static Row memory(int length) {
    return new Row(
            length + " doubles",
            length,
            "Arrays.fill",
            () -> fill(Backend.JAVA, length, (rng, out) -> Arrays.fill(out, rng.nextDouble())))
        .with("auto", 1 / 1.5, () -> fill(Backend.AUTO, length, Engine::fill));
  }

  private static Runnable fill(Backend backend, int length, BiConsumer<Engine, double[]> fill) {
    Engine rng = Engines.create(1).withBackend(backend);
    double[] out = new double[length];
    return () -> fill.accept(rng, out);
  }
}
