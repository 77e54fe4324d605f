package dev.fairdraw.sampling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.fairdraw.Backend;
import dev.fairdraw.engine.Engines;
import dev.fairdraw.feed.Words;
import dev.fairdraw.kernel.ExponentialKernel;
import dev.fairdraw.kernel.Uniforms;
import dev.fairdraw.math.PortableMath;
import dev.fairdraw.testing.Scripted;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds the tuned samples to plain forms of the same rules, in values and in words taken. */
class PlainFormsTest {
  /** Strong and weak generators, and scripts whose repeated words make ties. */
  private static final List<Supplier<RandomGenerator>> SOURCES =
      List.of(
          () -> Engines.create(1),
          () -> Engines.create(2).withBackend(Backend.JAVA),
          () -> new Random(3),
          () -> new Scripted(Scripted.edgeWords()),
          () -> new Scripted(Long.MIN_VALUE),
          () -> new Scripted(0),
          () -> new Scripted(-1));

  @Test
  void chooseIsTheStartOfAShuffle() {
    for (int k : new int[] {0, 1, 2, 7, 100, 4097}) {
      for (long n : new long[] {k, k + 1, 2L * k, 9L * k, 1_000_000, 1L << 40, Long.MAX_VALUE}) {
        assertSame(k + " of " + n, rng -> choose(rng, n, k), rng -> Samples.choose(rng, n, k));
      }
    }
  }

  @Test
  void resamplingFindsTheWeightUnderEachPoint() {
    for (double[] weights : awkwardWeights()) {
      for (int k : new int[] {0, 1, 6, weights.length, 2 * weights.length, 8193}) {
        for (boolean systematic : new boolean[] {true, false}) {
          assertSame(
              k + " of " + weights.length + (systematic ? ", systematic" : ", stratified"),
              rng -> resample(rng, weights, k, systematic),
              rng -> {
                int[] out = new int[k];
                Arrays.fill(out, Integer.MAX_VALUE);
                if (systematic) {
                  Samples.systematic(rng, weights, out);
                } else {
                  Samples.stratified(rng, weights, out);
                }
                return widen(out);
              });
        }
      }
    }
  }

  @Test
  void weightedSampleHasTheSmallestKeysInOrder() {
    for (double[] weights : awkwardWeights()) {
      int positive = (int) Arrays.stream(weights).filter(weight -> weight > 0).count();
      for (int wanted : new int[] {0, 1, 48, 49, positive / 2, positive - 1, positive}) {
        int k = Math.min(wanted, positive);
        assertSame(
            k + " of " + weights.length,
            rng -> smallestKeys(rng, weights, k),
            rng -> widen(Samples.weightedWithoutReplacement(rng, weights, k)));
      }
    }
  }

  private static long[] choose(RandomGenerator rng, long n, int k) {
    Map<Long, Long> moved = new HashMap<>();
    long[] chosen = new long[k];
    for (long i = 0; i < k; i++) {
      long place = i + Uniforms.below(rng.nextLong(), n - i);
      chosen[(int) i] = moved.getOrDefault(place, place);
      moved.put(place, moved.getOrDefault(i, i));
    }
    return chosen;
  }

  private static long[] resample(RandomGenerator rng, double[] weights, int k, boolean systematic) {
    double largest = Arrays.stream(weights).max().orElseThrow();
    double[] sums = new double[weights.length];
    double total = 0;
    int last = 0;
    for (int i = 0; i < weights.length; i++) {
      total += weights[i] / largest;
      sums[i] = total;
      last = weights[i] > 0 ? i : last;
    }
    double shared = systematic ? Uniforms.unit(Words.next(rng)) : 0;
    long[] out = new long[k];
    for (int i = 0, index = 0; i < k; i++) {
      double u = systematic ? shared : Uniforms.unit(Words.next(rng));
      while (index < last && sums[index] * (k / total) - i <= u) {
        index++;
      }
      out[i] = index;
    }
    return out;
  }

  private static long[] smallestKeys(RandomGenerator rng, double[] weights, int k) {
    double[] keys = new double[weights.length];
    for (int i = 0; i < keys.length; i++) {
      double exponential = ExponentialKernel.standard(Words.next(rng));
      keys[i] = PortableMath.log(exponential) - PortableMath.log(weights[i]);
    }
    return IntStream.range(0, keys.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> keys[i]))
        .limit(k)
        .mapToLong(i -> i)
        .toArray();
  }

  private static List<double[]> awkwardWeights() {
    SplittableRandom random = new SplittableRandom(4);
    List<IntToDoubleFunction> kinds =
        List.of(
            i -> 1,
            i -> 1 + i,
            i -> 1 + i * 0x1p-52,
            i -> random.nextDouble(),
            i -> i == 0 ? 1 : random.nextInt(3),
            i -> i % 7 == 0 ? 0.1 : -0.0,
            i -> Double.MIN_VALUE * random.nextInt(1, 9),
            i -> Double.MAX_VALUE / random.nextInt(1, 9),
            i -> Math.scalb(1.0, random.nextInt(-1074, 1024)));
    List<double[]> all = new ArrayList<>();
    for (IntToDoubleFunction kind : kinds) {
      for (int n : new int[] {1, 3, 200, 4100}) {
        all.add(IntStream.range(0, n).mapToDouble(kind).toArray());
      }
    }
    all.add(new double[] {0, 0, 1, 0, 1, 0, 0});
    return all;
  }

  private static long[] widen(int[] indices) {
    return Arrays.stream(indices).asLongStream().toArray();
  }

  private static void assertSame(
      String message,
      Function<RandomGenerator, long[]> plain,
      Function<RandomGenerator, long[]> tuned) {
    for (Supplier<RandomGenerator> source : SOURCES) {
      RandomGenerator expected = source.get();
      RandomGenerator actual = source.get();
      assertArrayEquals(plain.apply(expected), tuned.apply(actual), message);
      assertEquals(expected.nextLong(), actual.nextLong(), message);
    }
  }
}
