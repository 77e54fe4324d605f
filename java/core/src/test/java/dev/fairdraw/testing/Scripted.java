package dev.fairdraw.testing;

import java.util.random.RandomGenerator;

/** A generator that repeats the given words, and counts how many it gave. */
public final class Scripted implements RandomGenerator {
  private final long[] words;
  private long used;

  public Scripted(long... words) {
    this.words = words.clone();
  }

  /** The words that have broken other libraries' samplers. */
  public static long[] edgeWords() {
    return new long[] {0, -1, 1, Long.MIN_VALUE, Long.MAX_VALUE};
  }

  @Override
  public long nextLong() {
    return words[(int) (used++ % words.length)];
  }

  public long used() {
    return used;
  }
}
