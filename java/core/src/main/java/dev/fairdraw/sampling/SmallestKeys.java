package dev.fairdraw.sampling;

import java.util.Arrays;

/**
 * Keeps the indices with the k smallest keys, in O(k) memory and constant time for each on average.
 * Candidates gather in a buffer of 2k, which is sorted and cut back to k whenever it is full. The
 * sort is stable, so of equal keys the one offered first wins.
 */
final class SmallestKeys {
  /** Up to this many keys, an insertion sort is quicker than setting up a radix sort's counts. */
  private static final int FEW = 96;

  private static final int DIGITS = 1 << Byte.SIZE;

  private final int k;
  private final double[] keys;
  private final int[] indices;
  private int size;
  private double bound = Double.POSITIVE_INFINITY;

  /** Where every other pass of the radix sort writes. */
  private final double[] spareKeys;

  private final int[] spareIndices;

  /** Prepares for at most so many offers, which are no fewer than k. */
  SmallestKeys(int k, int offers) {
    this.k = k;
    int capacity = (int) Math.min(2L * k, offers);
    keys = new double[capacity];
    indices = new int[capacity];
    spareKeys = new double[capacity > FEW ? capacity : 0];
    spareIndices = new int[spareKeys.length];
  }

  /** Returns a key from which on no offer can be among the k smallest. It never rises. */
  double bound() {
    return bound;
  }

  /** Offers an index with its finite key, which is not −0. Not to be called if k is 0. */
  void offer(double key, int index) {
    if (key >= bound) {
      return;
    }
    if (size == keys.length) {
      sort();
      size = k;
      bound = keys[k - 1];
    }
    keys[size] = key;
    indices[size++] = index;
  }

  /** Returns the indices of the k smallest keys, smallest first. */
  int[] indices() {
    sort();
    return Arrays.copyOf(indices, k);
  }

  private void sort() {
    if (size <= FEW) {
      insertionSort();
      return;
    }
    int[] starts = new int[DIGITS];
    for (int shift = 0; shift < Long.SIZE; shift += 2 * Byte.SIZE) {
      sortByDigit(shift, starts, keys, indices, spareKeys, spareIndices);
      sortByDigit(shift + Byte.SIZE, starts, spareKeys, spareIndices, keys, indices);
    }
  }

  private void insertionSort() {
    for (int i = 1; i < size; i++) {
      double key = keys[i];
      int index = indices[i];
      int place = i;
      for (; place > 0 && keys[place - 1] > key; place--) {
        keys[place] = keys[place - 1];
        indices[place] = indices[place - 1];
      }
      keys[place] = key;
      indices[place] = index;
    }
  }

  private void sortByDigit(
      int shift, int[] starts, double[] from, int[] fromIndices, double[] to, int[] toIndices) {
    Arrays.fill(starts, 0);
    for (int i = 0; i < size; i++) {
      starts[digit(from[i], shift)]++;
    }
    for (int digit = 0, before = 0; digit < DIGITS; digit++) {
      int count = starts[digit];
      starts[digit] = before;
      before += count;
    }
    for (int i = 0; i < size; i++) {
      int place = starts[digit(from[i], shift)]++;
      to[place] = from[i];
      toIndices[place] = fromIndices[i];
    }
  }

  /** Returns one byte of an unsigned integer that rises with the key. */
  private static int digit(double key, int shift) {
    long bits = Double.doubleToRawLongBits(key);
    return (int) ((bits ^ ((bits >> 63) | Long.MIN_VALUE)) >>> shift) & (DIGITS - 1);
  }
}
