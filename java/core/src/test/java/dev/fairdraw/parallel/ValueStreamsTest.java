package dev.fairdraw.parallel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.fairdraw.distribution.ContinuousDistribution;
import dev.fairdraw.distribution.DiscreteDistribution;
import dev.fairdraw.distribution.Distribution;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import java.util.Arrays;
import java.util.Random;
import java.util.Spliterator;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ValueStreamsTest {
  @ParameterizedTest
  @MethodSource("dev.fairdraw.parallel.Subjects#engines")
  void parallelStreamsHoldTheSingleDraws(String text) {
    Random random = new Random(text.hashCode());
    for (int count : new int[] {random.nextInt(4), random.nextInt(3000)}) {
      Engine engine = Subjects.vary(text, random);
      Engine serial = engine.copy();
      Distribution law = Subjects.law(random);
      assertDraws(serial::nextDouble, count, ValueStreams.doubles(engine, count));
      assertDraws(serial::nextLong, count, ValueStreams.longs(engine, count));
      if (law instanceof ContinuousDistribution reals) {
        assertDraws(() -> reals.sample(serial), count, ValueStreams.doubles(engine, reals, count));
      } else if (law instanceof DiscreteDistribution whole) {
        assertDraws(() -> whole.sample(serial), count, ValueStreams.longs(engine, whole, count));
      }
      Subjects.assertSameState(serial, engine, engine + ", " + law);
    }
  }

  @Test
  void singleStepsSplitsAndBulkMayBeMixed() {
    long[] expected = new long[20_000];
    Engines.create(3).fill(expected);
    LongStream.Builder seen = LongStream.builder();
    Spliterator.OfLong rest = ValueStreams.longs(Engines.create(3), expected.length).spliterator();
    rest.tryAdvance(seen);
    Spliterator.OfLong first = rest.trySplit();
    assertEquals(expected.length - 1, first.estimateSize() + rest.estimateSize());
    first.forEachRemaining(seen);
    rest.tryAdvance(seen);
    rest.forEachRemaining(seen);
    assertFalse(rest.tryAdvance(seen));
    assertArrayEquals(expected, seen.build().toArray());
  }

  @Test
  void hugeStreamIsLazy() {
    DoubleStream huge = ValueStreams.doubles(Engines.create(3), 1L << 62);
    assertDraws(Engines.create(3)::nextDouble, 10, huge.limit(10));
  }

  @Test
  void negativeCountIsRefused() {
    assertThrows(IllegalArgumentException.class, () -> ValueStreams.longs(Engines.create(1), -1));
  }

  private static void assertDraws(DoubleSupplier draw, int count, DoubleStream stream) {
    double[] expected = new double[count];
    Arrays.setAll(expected, i -> draw.getAsDouble());
    assertArrayEquals(expected, stream.parallel().toArray());
  }

  private static void assertDraws(LongSupplier draw, int count, LongStream stream) {
    long[] expected = new long[count];
    Arrays.setAll(expected, i -> draw.getAsLong());
    assertArrayEquals(expected, stream.parallel().toArray());
  }
}
