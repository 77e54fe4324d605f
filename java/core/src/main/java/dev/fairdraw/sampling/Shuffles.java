package dev.fairdraw.sampling;

import dev.fairdraw.block.Scratch;
import dev.fairdraw.feed.Words;
import dev.fairdraw.kernel.ShufflePlaces;
import dev.fairdraw.text.Require;
import java.util.Arrays;
import java.util.List;
import java.util.ListIterator;
import java.util.RandomAccess;
import java.util.random.RandomGenerator;

/**
 * Unbiased shuffles by Fisher and Yates's method (Knuth's Algorithm P). Each half of a word picks
 * one place, so n items take ⌊n/2⌋ words. One seed moves the items of every type alike.
 *
 * <pre>{@code
 * Engine rng = Engines.create(42);
 * int[] deck = Shuffles.permutation(rng, 52);
 * List<String> names = Arrays.asList("a", "b", "c");
 * Shuffles.shuffle(rng, names);
 * }</pre>
 */
public final class Shuffles {
  /**
   * Settles the last two of the first {@code size} items for each pair of places, from the end
   * down.
   */
  private interface Pass<A> {
    void run(A items, int size, long[] pairs, int length);
  }

  private Shuffles() {}

  /**
   * {@return 0 to n − 1 in random order}
   *
   * @param rng the source of randomness, which moves on
   * @param n the number of items
   * @throws IllegalArgumentException if n is negative
   */
  public static int[] permutation(RandomGenerator rng, int n) {
    int[] order = new int[Require.arrayLength("n", n)];
    Arrays.setAll(order, i -> i);
    shuffle(rng, order);
    return order;
  }

  /**
   * Shuffles the array in place.
   *
   * @param rng the source of randomness, which moves on
   * @param items the items, which are put in random order
   */
  public static void shuffle(RandomGenerator rng, int[] items) {
    run(rng, items, items.length, Shuffles::ints);
  }

  /**
   * Shuffles the array in place.
   *
   * @param rng the source of randomness, which moves on
   * @param items the items, which are put in random order
   */
  public static void shuffle(RandomGenerator rng, long[] items) {
    run(rng, items, items.length, Shuffles::longs);
  }

  /**
   * Shuffles the array in place.
   *
   * @param rng the source of randomness, which moves on
   * @param items the items, which are put in random order
   */
  public static void shuffle(RandomGenerator rng, float[] items) {
    run(rng, items, items.length, Shuffles::floats);
  }

  /**
   * Shuffles the array in place.
   *
   * @param rng the source of randomness, which moves on
   * @param items the items, which are put in random order
   */
  public static void shuffle(RandomGenerator rng, double[] items) {
    run(rng, items, items.length, Shuffles::doubles);
  }

  /**
   * Shuffles the array in place.
   *
   * @param rng the source of randomness, which moves on
   * @param items the items, which are put in random order
   */
  public static void shuffle(RandomGenerator rng, Object[] items) {
    run(rng, items, items.length, Shuffles::objects);
  }

  /**
   * Shuffles the list in place, in linear time also if it is linked.
   *
   * @param <T> the type of the items
   * @param rng the source of randomness, which moves on
   * @param items the items, which are put in random order
   * @throws UnsupportedOperationException if the list has two items or more and cannot be changed
   */
  @SuppressWarnings("unchecked") // The array holds the list's own items.
  public static <T> void shuffle(RandomGenerator rng, List<T> items) {
    if (items.size() < 2) {
      return;
    }
    // An unmodifiable list refuses here, before a word is drawn.
    items.set(0, items.get(0));
    if (items instanceof RandomAccess) {
      run(rng, items, items.size(), Shuffles::list);
      return;
    }
    Object[] array = items.toArray();
    shuffle(rng, array);
    ListIterator<T> places = items.listIterator();
    for (Object item : array) {
      places.next();
      places.set((T) item);
    }
  }

  private static <A> void run(RandomGenerator rng, A items, int size, Pass<A> pass) {
    long[] words = Scratch.borrow();
    for (int length; size > 1; size -= 2 * length) {
      length = Words.drawHalves(rng, words, size / 2);
      ShufflePlaces.convert(Words.backend(rng), words, size, length);
      pass.run(items, size, words, length);
    }
    Scratch.release(words);
  }

  private static void ints(int[] items, int size, long[] pairs, int length) {
    for (int i = 0; i < length; i++, size -= 2) {
      long pair = pairs[i];
      swap(items, size - 1, (int) (pair >>> 32));
      swap(items, size - 2, (int) pair);
    }
  }

  private static void longs(long[] items, int size, long[] pairs, int length) {
    for (int i = 0; i < length; i++, size -= 2) {
      long pair = pairs[i];
      swap(items, size - 1, (int) (pair >>> 32));
      swap(items, size - 2, (int) pair);
    }
  }

  private static void floats(float[] items, int size, long[] pairs, int length) {
    for (int i = 0; i < length; i++, size -= 2) {
      long pair = pairs[i];
      swap(items, size - 1, (int) (pair >>> 32));
      swap(items, size - 2, (int) pair);
    }
  }

  private static void doubles(double[] items, int size, long[] pairs, int length) {
    for (int i = 0; i < length; i++, size -= 2) {
      long pair = pairs[i];
      swap(items, size - 1, (int) (pair >>> 32));
      swap(items, size - 2, (int) pair);
    }
  }

  private static void objects(Object[] items, int size, long[] pairs, int length) {
    for (int i = 0; i < length; i++, size -= 2) {
      long pair = pairs[i];
      swap(items, size - 1, (int) (pair >>> 32));
      swap(items, size - 2, (int) pair);
    }
  }

  private static <T> void list(List<T> items, int size, long[] pairs, int length) {
    for (int i = 0; i < length; i++, size -= 2) {
      long pair = pairs[i];
      swap(items, size - 1, (int) (pair >>> 32));
      swap(items, size - 2, (int) pair);
    }
  }

  private static <T> void swap(List<T> items, int i, int j) {
    items.set(i, items.set(j, items.get(i)));
  }

  private static void swap(int[] items, int i, int j) {
    int item = items[i];
    items[i] = items[j];
    items[j] = item;
  }

  private static void swap(long[] items, int i, int j) {
    long item = items[i];
    items[i] = items[j];
    items[j] = item;
  }

  private static void swap(float[] items, int i, int j) {
    float item = items[i];
    items[i] = items[j];
    items[j] = item;
  }

  private static void swap(double[] items, int i, int j) {
    double item = items[i];
    items[i] = items[j];
    items[j] = item;
  }

  private static void swap(Object[] items, int i, int j) {
    Object item = items[i];
    items[i] = items[j];
    items[j] = item;
  }
}
