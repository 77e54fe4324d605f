package dev.fairdraw.replication;

import static dev.fairdraw.testing.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.EngineInfo.SkipCost;
import dev.fairdraw.engine.Engines;
import dev.fairdraw.stream.Streams;
import dev.fairdraw.testing.RoundTrip;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ReplicationsTest {
  private static final long ENDLESS = 1L << 50;

  private final ExecutorService pool = Executors.newFixedThreadPool(6);
  private final Execution four = Execution.on(pool, 4);
  private final SplittableRandom random = new SplittableRandom(11);
  private final Streams streams = Streams.of(42);

  @AfterEach
  void closePool() {
    pool.shutdownNow();
  }

  /** Uses a random number of words. */
  private static double walk(Engine rng) {
    return rng.doubles(rng.nextInt(9)).reduce(rng.nextGaussian(), Double::sum);
  }

  /** The documented tree, by recursion, on substreams that are found one by one. */
  private static Summary byHand(Streams streams, long from, long n) {
    if (n == 1) {
      return Summary.of(walk(streams.substream(0, from)));
    }
    long half = Long.highestOneBit(n - 1);
    return byHand(streams, from, half).merge(byHand(streams, from + half, n - half));
  }

  @Test
  void anyThreadCountGivesTheSerialBits() {
    List<String> ids =
        Engines.ids().stream()
            .filter(id -> Engines.describe(id).skipCost() != SkipCost.LINEAR)
            .filter(id -> Engines.describe(id).log2Length() >= 64)
            .toList();
    for (int trial = 0; trial < 40; trial++) {
      Engine origin = Engines.create(ids.get(random.nextInt(ids.size())), random.nextLong());
      origin = trial % 4 == 0 ? origin.leapfrog(2, 1, 3).antithetic() : origin;
      Streams any = Streams.of(origin);
      int n = random.nextInt(1, origin.info().stateBits() > 1000 ? 5 : 400);
      int threads = random.nextInt(1, 8);
      assertEquals(
          byHand(any, 0, n),
          Replications.of(any, n, r -> walk(r.engine())).run(Execution.on(pool, threads)),
          any + ", n " + n + ", threads " + threads);
    }
  }

  @Test
  void theTreeKeepsTheOrder() {
    Replications<String> shape =
        Replications.of(streams, 11, r -> "" + r.index(), (a, b) -> "(" + a + " " + b + ")");
    assertEquals("((((0 1) (2 3)) ((4 5) (6 7))) ((8 9) 10))", shape.run(four));
  }

  @Test
  void rangesCutAnywhereAndShippedMergeInAnyOrder() throws Exception {
    Replications<Summary> plan = Replications.of(streams, 1000, r -> walk(r.engine()));
    Summary whole = plan.run();
    for (int trial = 0; trial < 10; trial++) {
      List<Partial<Summary>> parts = new ArrayList<>();
      for (long from = 0, to; from < 1000; from = to) {
        to = Math.min(1000, from + random.nextInt(300));
        parts.add(RoundTrip.of(RoundTrip.of(plan).runRange(from, to)));
      }
      Collections.shuffle(parts, Engines.create(trial).asRandom());
      assertEquals(whole, parts.stream().reduce(Partial::merge).orElseThrow().result());
    }
    Partial<Summary> head = plan.runRange(0, 10);
    assertEquals(10, head.count());
    assertThrows(IllegalStateException.class, head::result);
    assertRefused("in both parts", () -> head.merge(plan.runRange(9, 20)));
    assertRefused("in both parts", () -> head.merge(head));
    assertRefused(
        "different run",
        () -> head.merge(Replications.of(Streams.of(43), 1000, r -> 0).runRange(10, 20)));
    assertRefused("to is 1001", () -> plan.runRange(0, 1001));
  }

  @Test
  void eachStreamGivesItsOwnSubstream() {
    List<Summary> wrong =
        Replications.ofOutputs(
                streams,
                300,
                r -> {
                  long stream = r.index() % 3 == 0 ? 1000 : r.index() % 4;
                  Engine expected = streams.substream(stream, r.index());
                  return new double[] {
                    r.engine(stream).nextDouble() - expected.nextDouble(),
                    r.engine(stream).nextDouble() - expected.nextDouble(),
                    (double) r.index()
                  };
                })
            .run(four);
    assertEquals(new Summary(300, 0, 0, 0, 0), wrong.get(0));
    assertEquals(new Summary(300, 0, 0, 0, 0), wrong.get(1));
    assertEquals(149.5, wrong.get(2).mean(), 1e-12);
    assertRefused(
        "same number",
        () -> Replications.ofOutputs(streams, 2, r -> new double[(int) r.index()]).run());
  }

  @Test
  void asFewReplicationsAsThreadsAllRunAtOnce() {
    Phaser allThere = new Phaser(4);
    assertEquals(
        4, Replications.of(streams, 4, r -> allThere.arriveAndAwaitAdvance()).run(four).count());
  }

  @Test
  void aStragglerDoesNotMakeResultsPileUp() {
    CompletableFuture<Void> restDone = new CompletableFuture<>();
    AtomicLong unmerged = new AtomicLong();
    AtomicLong most = new AtomicLong();
    long n = 200_000;
    Replications<Long> plan =
        Replications.of(
            streams,
            n,
            r -> {
              if (r.index() == 0) {
                restDone.join();
              }
              most.accumulateAndGet(unmerged.incrementAndGet(), Math::max);
              return 1L;
            },
            (a, b) -> {
              unmerged.decrementAndGet();
              return a + b;
            });
    assertEquals(n, plan.run(four.withProgress(done -> completeIf(done == n - 1, restDone))));
    assertTrue(most.get() <= 8 * 2 * 18, "four stretches and four gaps held " + most);
  }

  private static void completeIf(boolean condition, CompletableFuture<Void> future) {
    if (condition) {
      future.complete(null);
    }
  }

  @Test
  void progressRisesToN() {
    List<Long> seen = new ArrayList<>();
    Replications.of(streams, 5000, r -> 0).run(four.withProgress(seen::add));
    assertEquals(seen.stream().sorted().distinct().toList(), seen);
    assertEquals(5000, seen.get(seen.size() - 1));
    assertTrue(seen.size() > 4);
  }

  @Test
  void anExceptionReachesTheCallerAndStopsTheRest() {
    AtomicInteger running = new AtomicInteger();
    RuntimeException fault = new ArithmeticException("in the model");
    Replications<Summary> plan =
        Replications.of(
            streams,
            ENDLESS,
            r -> {
              if (r.index() == 777 || r.index() == 778) {
                throw fault;
              }
              running.incrementAndGet();
              Thread.onSpinWait();
              return running.decrementAndGet();
            });
    assertSame(fault, assertThrows(ArithmeticException.class, () -> plan.run(four)));
    assertEquals(0, running.get());
    Execution failing =
        four.withProgress(
            done -> {
              throw new StackOverflowError();
            });
    assertThrows(StackOverflowError.class, () -> plan.run(failing));
  }

  @Test
  void aConditionOrAnInterruptCancels() {
    AtomicLong done = new AtomicLong();
    Replications<Summary> plan =
        Replications.of(streams, ENDLESS, r -> (double) done.incrementAndGet());
    assertThrows(
        CancellationException.class,
        () -> plan.run(four.withCancellation(() -> done.get() >= 500)));
    assertTrue(done.get() < 504, "each thread may have started one more");
    Thread caller = Thread.currentThread();
    assertThrows(
        CancellationException.class, () -> plan.run(four.withProgress(n -> caller.interrupt())));
    assertTrue(Thread.interrupted());
  }

  @Test
  void aBusyOrClosedExecutorCannotBlockARun() throws Exception {
    ExecutorService one = Executors.newSingleThreadExecutor();
    Execution on = Execution.on(one, 3);
    Replications<Summary> inner = Replications.of(streams, 50, r -> walk(r.engine()));
    Replications<Summary> outer = Replications.of(streams, 8, r -> inner.run(on).mean());
    Summary expected = inner.run(Execution.serial());
    assertEquals(expected.mean(), one.submit(() -> outer.run(on)).get().mean());
    one.shutdown();
    assertEquals(expected, inner.run(on));
  }

  @Test
  void badArgumentsAreRefused() {
    assertRefused("n is 0", () -> Replications.of(streams, 0, r -> 0));
    assertRefused("substreams in", () -> Replications.of(Streams.of("mrg2", 1), 1 << 20, r -> 0));
    assertRefused("threads is 0", () -> Execution.on(pool, 0));
    assertRefused("stream is -1", () -> Replications.of(streams, 1, r -> walk(r.engine(-1))).run());
  }
}
