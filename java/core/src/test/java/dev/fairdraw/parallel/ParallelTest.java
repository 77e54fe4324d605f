package dev.fairdraw.parallel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fairdraw.distribution.ContinuousDistribution;
import dev.fairdraw.distribution.DiscreteDistribution;
import dev.fairdraw.distribution.Distribution;
import dev.fairdraw.distribution.Normal;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import dev.fairdraw.generator.Skips;
import dev.fairdraw.work.SharedJob;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ParallelTest {
  private static final ExecutorService POOL = Executors.newFixedThreadPool(8);

  @AfterAll
  static void stop() {
    POOL.shutdown();
  }

  /** A small grain makes short arrays take the paths of long ones. */
  @ParameterizedTest
  @MethodSource("dev.fairdraw.parallel.Subjects#engines")
  void randomFillsEqualTheSerialRun(String text) {
    Random random = new Random(text.hashCode());
    for (int trial = 0; trial < 4; trial++) {
      Engine engine = Subjects.vary(text, random);
      Engine serial = engine.copy();
      int threads = 1 + random.nextInt(9);
      Parallel parallel = new Parallel(POOL, threads, 1 + random.nextInt(600));
      int length = random.nextInt(1 << (trial == 0 ? 4 : 12 + trial));
      int offset = random.nextInt(5);
      Distribution law = Subjects.law(random);
      String message = engine + ", " + law + ", " + length + " values, " + threads + " threads";
      double[][] reals = new double[2][offset + length + 3];
      float[][] floats = new float[2][offset + length + 3];
      long[][] integers = new long[2][offset + length + 3];

      serial.fill(reals[0], offset, length);
      parallel.fill(engine, reals[1], offset, length);
      assertArrayEquals(reals[0], reals[1], message);
      serial.fill(integers[0], offset, length);
      parallel.fill(engine, integers[1], offset, length);
      assertArrayEquals(integers[0], integers[1], message);
      serial.fill(floats[0], offset, length);
      parallel.fill(engine, floats[1], offset, length);
      assertArrayEquals(floats[0], floats[1], message);
      if (law instanceof ContinuousDistribution continuous) {
        // A support of one point need not hold a float.
        if (continuous.supportLow() < continuous.supportHigh()) {
          continuous.fill(serial, floats[0], offset, length);
          parallel.fill(engine, continuous, floats[1], offset, length);
          assertArrayEquals(floats[0], floats[1], message);
        }
        continuous.fill(serial, reals[0], offset, length);
        parallel.fill(engine, continuous, reals[1], offset, length);
        assertArrayEquals(reals[0], reals[1], message);
      } else if (law instanceof DiscreteDistribution discrete) {
        discrete.fill(serial, integers[0], offset, length);
        parallel.fill(engine, discrete, integers[1], offset, length);
        assertArrayEquals(integers[0], integers[1], message);
      }
      Subjects.assertSameState(serial, engine, message);
    }
  }

  /** An engine with a large state takes this path only for arrays too long for a quick test. */
  @ParameterizedTest
  @MethodSource("dev.fairdraw.parallel.Subjects#engines")
  void piecesOfDoublesJoinUp(String text) {
    Engine engine = Engines.parse(text);
    Engine serial = engine.copy();
    double[][] values = new double[2][1001];
    serial.fill(values[0]);
    SkippingFill pieces =
        new SkippingFill(
            engine,
            Skips.overDoubles(engine),
            (part, from, n) -> part.fill(values[1], from, n),
            1001,
            333,
            3);
    SharedJob.run(POOL, 3, () -> pieces::step);
    assertArrayEquals(values[0], values[1]);
    Subjects.assertSameState(serial, engine, text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"xoshiro256++", "mt19937"})
  void fillEndsWhateverTheExecutorDoes(String id) throws Exception {
    assertSerial(id, Parallel.onCommonPool());
    assertSerial(id, Parallel.on(Runnable::run, 3));

    ExecutorService single = Executors.newSingleThreadExecutor();
    single.submit(() -> assertSerial(id, Parallel.on(single, 4))).get();
    single.shutdown();
    assertSerial(id, Parallel.on(single, 4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"xoshiro256++", "mt19937"})
  void helpersAreAskedForAndLateOnesDoNothing(String id) {
    List<Runnable> late = new ArrayList<>();
    double[] out = new double[200_000];
    Parallel.on(late::add, 3).fill(Engines.create(id, 1), Normal.of(0, 1), out);
    assertEquals(2, late.size());
    double[] filled = out.clone();
    late.forEach(Runnable::run);
    assertArrayEquals(filled, out);
  }

  @Test
  void interruptIsKept() {
    Thread.currentThread().interrupt();
    assertSerial("xoshiro256++", Parallel.on(POOL, 4));
    assertTrue(Thread.interrupted());
  }

  @Test
  void badArgumentsLeaveTheEngineAlone() {
    Executor executor = Runnable::run;
    assertThrows(IllegalArgumentException.class, () -> Parallel.on(executor, 0));
    Parallel parallel = new Parallel(executor, 2, 1);
    Engine engine = Engines.create(1);
    Class<IndexOutOfBoundsException> outside = IndexOutOfBoundsException.class;
    assertThrows(outside, () -> parallel.fill(engine, Normal.of(0, 1), new double[99], 1, 99));
    assertThrows(outside, () -> parallel.fill(engine, new double[99], -1, 99));
    assertThrows(outside, () -> parallel.fill(engine, new long[99], 1, Integer.MAX_VALUE));
    assertThrows(outside, () -> parallel.fill(engine, new float[99], 1, 99));
    assertThrows(outside, () -> parallel.fill(engine, Normal.of(0, 1), new float[99], -1, 99));
    Subjects.assertSameState(Engines.create(1), engine, "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xoshiro256++", "mt19937"})
  void wholeArraysOfFloatsAreSerialOrRefusedAtOnce(String id) {
    Parallel parallel = Parallel.on(POOL, 3);
    Engine serial = Engines.create(id, 5);
    Engine engine = serial.copy();
    float[][] values = new float[2][400_001];
    assertThrows(
        IllegalArgumentException.class,
        () -> parallel.fill(engine, Normal.of(1e100, 1), values[1]));
    serial.fill(values[0]);
    parallel.fill(engine, values[1]);
    assertArrayEquals(values[0], values[1]);
    Normal.of(0, 1).fill(serial, values[0]);
    parallel.fill(engine, Normal.of(0, 1), values[1]);
    assertArrayEquals(values[0], values[1]);
    Subjects.assertSameState(serial, engine, id);
  }

  private static void assertSerial(String id, Parallel parallel) {
    double[][] values = new double[2][200_001];
    Engine serial = Engines.create(id, 5);
    Engine engine = serial.copy();
    Normal.of(0, 1).fill(serial, values[0]);
    parallel.fill(engine, Normal.of(0, 1), values[1]);
    assertArrayEquals(values[0], values[1]);
    Subjects.assertSameState(serial, engine, id);
  }
}
