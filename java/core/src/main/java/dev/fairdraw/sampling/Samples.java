package dev.fairdraw.sampling;

import dev.fairdraw.block.Scratch;
import dev.fairdraw.distribution.Categorical;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.feed.Words;
import dev.fairdraw.kernel.ExponentialKernel;
import dev.fairdraw.kernel.Uniforms;
import dev.fairdraw.math.PortableMath;
import dev.fairdraw.text.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.RandomAccess;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import java.util.stream.StreamSupport;

/**
 * Random samples, with or without replacement and with or without weights, from a population whose
 * members are numbered from 0.
 *
 * <pre>{@code
 * Engine rng = Engines.create(42);
 * long[] lottery = Samples.choose(rng, 49, 6); // six different numbers from 0 to 48
 * List<String> pair = Samples.choose(rng, List.of("a", "b", "c", "d"), 2);
 * int[] picks = Samples.weighted(rng, new double[] {1, 0, 3}, 10);
 * }</pre>
 */
public final class Samples {
  /** Far more than the rounding error of a key, which is a difference of two logarithms. */
  private static final double KEY_MARGIN = 1e-9;

  private Samples() {}

  /**
   * {@return a sample without replacement: k different numbers in [0, n), in random order} It takes
   * k words and O(k) memory, and a larger k extends the same sample.
   *
   * @param rng the source of randomness, which moves on
   * @param n the size of the population
   * @param k the size of the sample
   * @throws IllegalArgumentException if k is negative, above n or above 2^29
   */
  public static long[] choose(RandomGenerator rng, long n, int k) {
    Require.within("n", n, 0, Long.MAX_VALUE);
    Require.within("k", k, 0, Math.min(n, SparseDeck.MAX_DEALT));
    return SparseDeck.deal(rng, n, k);
  }

  /**
   * {@return a sample of k items without replacement, in a new list and in random order} They are
   * those at the places that {@code choose(rng, items.size(), k)} gives.
   *
   * @param <T> the type of the items
   * @param rng the source of randomness, which moves on
   * @param items the population, which is not changed
   * @param k the size of the sample
   * @throws IllegalArgumentException if k is negative, above the number of items or above 2^29
   */
  public static <T> List<T> choose(RandomGenerator rng, List<? extends T> items, int k) {
    return pick(items, Arrays.stream(choose(rng, items.size(), k)));
  }

  /**
   * {@return a stream of k different numbers in [0, n), in rising order} It needs O(log n) memory
   * and O(k log k) time. It takes one word, at once, which seeds the rest.
   *
   * @param rng the source of randomness, which moves on
   * @param n the size of the population
   * @param k the size of the sample
   * @throws IllegalArgumentException if k is negative or above n
   */
  public static LongStream inOrder(RandomGenerator rng, long n, long k) {
    Require.within("n", n, 0, Long.MAX_VALUE);
    Require.within("k", k, 0, n);
    PrimitiveIterator.OfLong selection = new Selection(rng.nextLong(), n, k);
    int traits = Spliterator.ORDERED | Spliterator.DISTINCT | Spliterator.SORTED;
    return StreamSupport.longStream(Spliterators.spliterator(selection, k, traits), false);
  }

  /**
   * {@return a sample of k items without replacement, in a new list and in their original order}
   * They are those at the places that {@code inOrder(rng, items.size(), k)} gives.
   *
   * @param <T> the type of the items
   * @param rng the source of randomness, which moves on
   * @param items the population, which is not changed
   * @param k the size of the sample
   * @throws IllegalArgumentException if k is negative or above the number of items
   */
  public static <T> List<T> inOrder(RandomGenerator rng, List<? extends T> items, int k) {
    return pick(items, inOrder(rng, items.size(), k));
  }

  private static <T> List<T> pick(List<? extends T> items, LongStream places) {
    List<? extends T> indexed = items instanceof RandomAccess ? items : new ArrayList<>(items);
    List<T> picked = new ArrayList<>();
    places.forEachOrdered(place -> picked.add(indexed.get((int) place)));
    return picked;
  }

  /**
   * Fills the array with numbers in [0, n), drawn with replacement from one word each.
   *
   * @param rng the source of randomness, which moves on
   * @param n the size of the population
   * @param out the array to fill with indices
   * @throws IllegalArgumentException if n is not positive
   */
  public static void bootstrap(RandomGenerator rng, int n, int[] out) {
    Require.within("n", n, 1, Integer.MAX_VALUE);
    if (rng instanceof Engine engine) {
      engine.fillBetween(0, n, out);
    } else {
      Arrays.setAll(out, unused -> (int) Uniforms.below(rng.nextLong(), n));
    }
  }

  /**
   * {@return k indices drawn with replacement, as {@link Categorical} draws them, from k words}
   * Keep a {@code Categorical} to draw often from the same weights.
   *
   * @param rng the source of randomness, which moves on
   * @param weights one for each index: finite, none negative and not all zero
   * @param k the size of the sample
   * @throws IllegalArgumentException if the weights are invalid, or k is negative
   */
  public static int[] weighted(RandomGenerator rng, double[] weights, int k) {
    Categorical law = Categorical.of(weights);
    long[] indices = new long[Require.arrayLength("k", k)];
    law.fill(rng, indices);
    return Arrays.stream(indices).mapToInt(index -> (int) index).toArray();
  }

  /**
   * Resamples particles systematically: fills {@code out}, of any length k, with indices in rising
   * order. The weights are laid end to end over [0, k), and element i is the index under i + u, for
   * a single uniform u from one word. So each index comes its expected number of times, rounded up
   * or down.
   *
   * @param rng the source of randomness, which moves on
   * @param weights one for each index: finite, none negative and not all zero
   * @param out the array to fill with indices
   * @throws IllegalArgumentException if the weights are invalid
   */
  public static void systematic(RandomGenerator rng, double[] weights, int[] out) {
    Strata.systematic(rng, weights, out);
  }

  /**
   * Resamples particles by strata: as {@link #systematic}, with a uniform of its own, and so one
   * word, for each element.
   *
   * @param rng the source of randomness, which moves on
   * @param weights one for each index: finite, none negative and not all zero
   * @param out the array to fill with indices
   * @throws IllegalArgumentException if the weights are invalid
   */
  public static void stratified(RandomGenerator rng, double[] weights, int[] out) {
    Strata.stratified(rng, weights, out);
  }

  /**
   * {@return k different indices in the order drawn: each with a probability in proportion to its
   * weight among those left} The method is Efraimidis and Spirakis's (2006), and takes one word for
   * each weight.
   *
   * @param rng the source of randomness, which moves on
   * @param weights one for each index: finite and not negative
   * @param k the size of the sample
   * @throws IllegalArgumentException if a weight is invalid, or k is negative or above the number
   *     of positive weights
   */
  public static int[] weightedWithoutReplacement(RandomGenerator rng, double[] weights, int k) {
    int positive = 0;
    for (int i = 0; i < weights.length; i++) {
      if (!(weights[i] >= 0 && weights[i] < Double.POSITIVE_INFINITY)) {
        throw Require.refusal("weights[" + i + "]", weights[i], "lie in [0, inf)");
      }
      positive += weights[i] > 0 ? 1 : 0;
    }
    if (k < 0 || k > positive) {
      throw Require.refusal("k", k, "lie in [0, " + positive + "], the number of positive weights");
    }
    SmallestKeys best = new SmallestKeys(k, positive);
    // An exponential above limit·weight cannot win, which spares most weights their logarithms.
    double limit = k == 0 ? 0 : Double.POSITIVE_INFINITY;
    long[] words = Scratch.borrow();
    for (int done = 0, n; done < weights.length; done += n) {
      n = Words.drawMended(rng, words, weights.length - done);
      for (int i = 0; i < n; i++) {
        double exponential = ExponentialKernel.standard(words[i]);
        double weight = weights[done + i];
        // No weight of zero passes, since the product is then 0 or NaN.
        if (exponential <= limit * weight) {
          double bound = best.bound();
          // The key is ln(E/weight): the quotient itself can overflow or underflow.
          best.offer(PortableMath.log(exponential) - PortableMath.log(weight), done + i);
          if (best.bound() < bound) {
            limit = Math.max(PortableMath.exp(best.bound() + KEY_MARGIN), Double.MIN_NORMAL);
          }
        }
      }
    }
    Scratch.release(words);
    return best.indices();
  }
}
