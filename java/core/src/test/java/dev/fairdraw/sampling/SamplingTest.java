package dev.fairdraw.sampling;

import static dev.fairdraw.testing.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import dev.fairdraw.testing.ChiSquare;
import dev.fairdraw.testing.Scripted;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each test of fit fails a right sampler with the chance {@link ChiSquare#FALSE_ALARM}. */
class SamplingTest {
  private final Engine rng = Engines.create(42);

  /** The same words, from a generator that is no engine. */
  private RandomGenerator foreign() {
    Engine copy = rng.copy();
    return () -> copy.nextLong();
  }

  private static double evenness(int outcomes, Supplier<Object> draw) {
    Map<Object, Long> seen = new HashMap<>();
    for (int i = 0; i < 100 * outcomes; i++) {
      seen.merge(draw.get(), 1L, Long::sum);
    }
    assertEquals(outcomes, seen.size());
    double[] chances = new double[outcomes];
    Arrays.fill(chances, 1.0 / outcomes);
    return ChiSquare.pValue(seen.values().stream().mapToLong(n -> n).toArray(), chances);
  }

  private static void assertEven(int outcomes, Supplier<Object> draw) {
    assertTrue(evenness(outcomes, draw) > ChiSquare.FALSE_ALARM);
  }

  private static void assertFits(IntSupplier draw, double... chances) {
    long[] counts = new long[chances.length];
    for (int i = 0; i < 30_000; i++) {
      counts[draw.getAsInt()]++;
    }
    assertTrue(ChiSquare.pValue(counts, chances) > ChiSquare.FALSE_ALARM, Arrays.toString(counts));
  }

  @Test
  void allPermutationsAreEquallyLikely() {
    assertEven(120, () -> Arrays.toString(Shuffles.permutation(rng, 5)));
    assertEven(24, () -> Arrays.toString(Shuffles.permutation(rng, 4)));
  }

  @Test
  void theTestCatchesTheNaiveShuffle() {
    Supplier<Object> naive =
        () -> {
          List<Integer> items = Arrays.asList(0, 1, 2, 3, 4);
          IntStream.range(0, 5).forEach(i -> items.set(i, items.set(rng.nextInt(5), items.get(i))));
          return items;
        };
    assertTrue(evenness(120, naive) < ChiSquare.FALSE_ALARM);
  }

  @Test
  void aRejectedHalfIsDrawnAgainFairly() {
    // Of three places, only the half 0 is rejected.
    assertEven(3, () -> Shuffles.permutation(new Scripted(rng.nextLong() >>> 32), 3)[2]);
  }

  @Test
  void halvesPickPlacesFromTheEndDown() {
    // By hand: 1/2 of 5 is place 2, 1/4 of 4 is 1, 1/2 of 3 is 1, 1/4 of 2 is 0.
    assertArrayEquals(
        new int[] {4, 0, 3, 1, 2}, Shuffles.permutation(new Scripted(0x8000000040000000L), 5));
  }

  @Test
  void everyTypeAndGeneratorMovesAlike() {
    for (int n : new int[] {0, 1, 2, 7, 8192, 8195}) {
      Engine after = rng.copy();
      int[] order = Shuffles.permutation(after, n);
      long[] longs = IntStream.range(0, n).asLongStream().toArray();
      double[] doubles = IntStream.range(0, n).asDoubleStream().toArray();
      float[] floats = new float[n];
      IntStream.range(0, n).forEach(i -> floats[i] = i);
      List<Integer> list = new ArrayList<>(IntStream.range(0, n).boxed().toList());
      @SuppressWarnings("JdkObsolete") // The path without random access.
      List<Integer> linked = new LinkedList<>(list);
      Shuffles.shuffle(foreign(), longs);
      Shuffles.shuffle(rng.copy(), doubles);
      Shuffles.shuffle(rng.copy(), floats);
      Shuffles.shuffle(rng.copy(), list);
      Shuffles.shuffle(rng.copy(), linked);
      assertEquals(list, linked);
      for (int i = 0; i < n; i++) {
        assertArrayEquals(
            new double[] {order[i], order[i], order[i], order[i]},
            new double[] {(double) longs[i], doubles[i], floats[i], list.get(i)});
      }
      assertEquals(n, Arrays.stream(order).distinct().count());
      rng.skipWords(n / 2);
      assertEquals(rng.nextLong(), after.nextLong());
    }
  }

  @Test
  void allChoicesAreEquallyLikely() {
    assertEven(60, () -> Samples.choose(rng, List.of(1, 2, 3, 4, 5), 3));
    assertEven(132, () -> Arrays.toString(Samples.choose(rng, 12, 2)));
    assertEven(20, () -> Samples.inOrder(rng, List.of(1, 2, 3, 4, 5, 6), 3));
    assertEven(680, () -> Samples.inOrder(rng, 17, 3).boxed().toList());
  }

  @Test
  void hugePopulationsAreEvenInTheirFirstAndLastDigits() {
    for (long n : new long[] {1L << 62, 3L << 60}) {
      long[] ordered = Samples.inOrder(rng, n, 30_000).toArray();
      assertArrayEquals(Arrays.stream(ordered).sorted().distinct().toArray(), ordered);
      for (long[] sample : List.of(ordered, Samples.choose(rng, n, 30_000))) {
        assertEquals(30_000, Arrays.stream(sample).distinct().count());
        assertEven(60, Arrays.stream(sample).mapToObj(x -> (Object) (x % 60)).iterator()::next);
        assertFits(
            Arrays.stream(sample).mapToInt(x -> (int) (x / (n / 2))).iterator()::nextInt, 0.5, 0.5);
      }
    }
  }

  @Test
  void aLargerChoiceExtendsASmallerOne() {
    assertArrayEquals(
        Samples.choose(rng.copy(), 1000, 100), Arrays.copyOf(Samples.choose(rng, 1000, 1000), 100));
  }

  @Test
  void weightedDrawsHaveTheirChances() {
    for (double unit : new double[] {1, 3e307, Double.MIN_VALUE}) {
      double[] weights = {2 * unit, 0, 3 * unit, 5 * unit};
      assertFits(
          Arrays.stream(Samples.weighted(rng, weights, 30_000)).iterator()::nextInt,
          0.2,
          0,
          0.3,
          0.5);
      double[] pairs = new double[16];
      double[] p = {0.2, 0, 0.3, 0.5};
      Arrays.setAll(pairs, i -> i / 4 == i % 4 ? 0 : p[i / 4] * p[i % 4] / (1 - p[i / 4]));
      assertFits(
          () -> {
            int[] pair = Samples.weightedWithoutReplacement(rng, weights, 2);
            return 4 * pair[0] + pair[1];
          },
          pairs);
    }
    assertFits(() -> Samples.weighted(rng, new double[] {0.2f, 0.3f, 0.5f}, 1)[0], 0.2, 0.3, 0.5);
    assertArrayEquals(
        new int[] {1, 0}, Samples.weightedWithoutReplacement(rng, new double[] {1e-320, 1e308}, 2));
  }

  @Test
  void bootstrapIndicesAreEvenFromAnyGenerator() {
    int[] indices = new int[3500];
    int[] plain = new int[3500];
    Samples.bootstrap(foreign(), 7, plain);
    Samples.bootstrap(rng, 7, indices);
    assertArrayEquals(plain, indices);
    assertEven(7, Arrays.stream(indices).iterator()::next);
  }

  private Reservoir<Integer> reservoir(int k, int from, int to) {
    Reservoir<Integer> reservoir = Reservoir.of(rng, k);
    IntStream.range(from, to).forEach(reservoir::add);
    return reservoir;
  }

  @Test
  void reservoirsHoldEverySubsetAlikeAlsoWhenMergedAndContinued() {
    assertEven(56, () -> reservoir(3, 0, 8).items());
    for (int cut : new int[] {0, 1, 4}) {
      assertEven(
          56,
          () -> {
            Reservoir<Integer> merged = reservoir(3, 0, cut);
            merged.merge(reservoir(3, cut, 6));
            merged.add(6);
            merged.add(7);
            return merged.items();
          });
    }
    assertEquals(List.of(0, 1), reservoir(3, 0, 2).items());
    assertEquals(List.of(), reservoir(0, 0, 2).items());
  }

  private Reservoir<Long> bySkips(Engine source, int k, long n) {
    Reservoir<Long> reservoir = Reservoir.of(source, k);
    while (reservoir.skippable() < n - reservoir.count()) {
      reservoir.skip(reservoir.skippable());
      reservoir.add(reservoir.count());
    }
    reservoir.skip(n - reservoir.count());
    return reservoir;
  }

  @Test
  void skipsEqualAddsAndReachFar() {
    assertEquals(
        bySkips(rng.copy(), 5, 10_000).items().toString(),
        reservoir(5, 0, 10_000).items().toString());
    assertEven(8, () -> bySkips(rng, 1, 1L << 62).items().get(0) >> 59);
  }

  @Test
  void edgeWordsGiveSamples() {
    for (long word : Scripted.edgeWords()) {
      Scripted edge = new Scripted(word);
      assertEquals(9, Arrays.stream(Shuffles.permutation(edge, 9)).distinct().count());
      assertEquals(9, Arrays.stream(Samples.choose(edge, Long.MAX_VALUE, 9)).distinct().count());
      assertEquals(9, Samples.inOrder(edge, Long.MAX_VALUE, 9).toArray().length);
      assertEquals(1, Samples.weightedWithoutReplacement(edge, new double[] {0, 1, 0}, 1)[0]);
      assertEquals(4 + 9 + 1 + 3, edge.used());
    }
  }

  @Test
  void badInputDrawsNothing() {
    Scripted unused = new Scripted(1);
    assertRefused("k is 4", () -> Samples.choose(unused, 3, 4));
    assertRefused("n is -1", () -> Samples.inOrder(unused, -1, 0));
    assertRefused("n is 0", () -> Samples.bootstrap(unused, 0, new int[1]));
    assertRefused(
        "positive weights",
        () -> Samples.weightedWithoutReplacement(unused, new double[] {1, 0}, 2));
    assertRefused(
        "weights[1] is NaN",
        () -> Samples.weightedWithoutReplacement(unused, new double[] {1, Double.NaN}, 1));
    assertThrows(
        UnsupportedOperationException.class, () -> Shuffles.shuffle(unused, List.of(1, 2)));
    assertEquals(0, unused.used());
    Reservoir<Integer> one = reservoir(2, 0, 1);
    assertRefused("same word", () -> one.merge(one));
    assertRefused("k is 3", () -> one.merge(reservoir(3, 0, 1)));
    assertRefused("n is 1", () -> one.skip(1));
  }
}
