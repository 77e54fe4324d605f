package dev.fairdraw.parallel;

import dev.fairdraw.engine.Engine;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;

/**
 * A fill that never skips: the threads take turns to draw a block of words from the one engine, and
 * turn them into variates side by side.
 */
final class Relay {
  private final Engine engine;
  private final Pieces.Slice<RandomGenerator> slice;
  private final int length;
  private final int block;
  private int next;

  Relay(Engine engine, Pieces.Slice<RandomGenerator> slice, int length, int block) {
    this.engine = engine;
    this.slice = slice;
    this.length = length;
    this.block = block;
  }

  /** Returns one thread's step: it fills one block, and says whether there was one. */
  BooleanSupplier newStep() {
    long[] words = new long[block];
    return () -> step(words);
  }

  private boolean step(long[] words) {
    int from;
    int size;
    synchronized (this) {
      from = next;
      size = Math.min(block, length - from);
      next += size;
      engine.fill(words, 0, size);
    }
    slice.fill(new Replay(words), from, size);
    return size > 0;
  }

  private static final class Replay implements RandomGenerator {
    private final long[] words;
    private int position;

    Replay(long[] words) {
      this.words = words;
    }

    @Override
    public long nextLong() {
      return words[position++];
    }
  }
}
