package dev.fairdraw.feed;

import dev.fairdraw.Backend;
import dev.fairdraw.engine.Engine;
import java.util.random.RandomGenerator;

/** Draws words in bulk from any generator. */
public final class Words {
  /** A fill shorter than this is a loop of single draws. */
  public static final int SHORT = 16;

  private Words() {}

  /** Returns the back end of samplers that draw from this generator. */
  public static Backend backend(RandomGenerator rng) {
    return rng instanceof Engine engine ? engine.backend() : Backend.current();
  }

  /** Draws as many of the wanted words as the array holds, and returns that number. */
  public static int draw(RandomGenerator rng, long[] words, int wanted) {
    int length = Math.min(wanted, words.length);
    if (rng instanceof Engine engine) {
      engine.fill(words, 0, length);
    } else {
      for (int i = 0; i < length; i++) {
        words[i] = rng.nextLong();
      }
    }
    return length;
  }
}
