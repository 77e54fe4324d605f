package dev.fairdraw.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.fairdraw.testing.Scripted;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class OneWordTest {
  private static long failures(RandomGenerator rng) {
    long count = 0;
    while (rng.nextDouble() > 0.1) {
      count++;
    }
    return count;
  }

  @Test
  void aValueIsWhatTheJdksSplitMixGivesFromTheWord() {
    for (long word : Scripted.edgeWords()) {
      Scripted rng = new Scripted(word);
      long expected = failures(new SplittableRandom(word));
      assertEquals(expected, OneWord.ofLong(OneWordTest::failures).sample(rng));
      assertEquals((double) expected, OneWord.ofDouble(OneWordTest::failures).sample(rng));
      assertEquals(expected, OneWord.of(OneWordTest::failures).sample(rng));
      assertEquals(3, rng.used());
    }
  }

  @Test
  void fillsEqualSingleCallsAndSkipsReachAnyValue() {
    Engine origin = Engines.create("yarn3", 1);
    OneWord.OfLong sampler = OneWord.ofLong(OneWordTest::failures);
    Engine rng = origin.copy();
    long[] longs = new long[50];
    double[] doubles = new double[50];
    Long[] objects = new Long[50];
    assertThrows(IndexOutOfBoundsException.class, () -> sampler.fill(rng, longs, 1, 50));
    sampler.fill(rng, longs, 2, 48);
    OneWord.ofDouble(OneWordTest::failures).fill(origin.copy(), doubles, 2, 48);
    OneWord.of(OneWordTest::failures).fill(origin.copy(), objects, 2, 48);
    for (int i = 2; i < 50; i++) {
      long expected = sampler.sample(origin.block(i - 2, 1));
      assertEquals(expected, longs[i]);
      assertEquals((double) expected, doubles[i]);
      assertEquals(expected, objects[i]);
    }
    assertArrayEquals(origin.block(48, 1).save(), rng.save());
  }
}
