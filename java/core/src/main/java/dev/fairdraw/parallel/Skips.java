package dev.fairdraw.parallel;

import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.EngineInfo;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.ObjLongConsumer;

/** How to pass over an engine's values, and what that costs. */
final class Skips {
  private Skips() {}

  /**
   * Returns about how many values take as long as one skip. A skip multiplies polynomials of the
   * size of the state: microseconds for xoshiro, milliseconds for a Mersenne Twister.
   */
  static int cost(EngineInfo info) {
    long bits = info.stateBits();
    return switch (info.skipCost()) {
      case CONSTANT -> 0;
      case LOGARITHMIC -> (int) Math.min(bits * bits / 16, Integer.MAX_VALUE);
      case LINEAR -> Integer.MAX_VALUE;
    };
  }

  /** Returns the skip of n calls of {@code nextDouble()}, which need not take a word each. */
  static ObjLongConsumer<Engine> overDoubles(Engine engine) {
    Engine drawn = engine.copy();
    drawn.nextDouble();
    byte[] goal = drawn.save();
    Engine stepped = engine.copy();
    // No double takes more than a word, and no word more than 92 outputs.
    for (int outputs = 1; outputs <= 92; outputs++) {
      stepped.nextRaw();
      if (Arrays.equals(stepped.save(), goal)) {
        BigInteger each = BigInteger.valueOf(outputs);
        return (part, n) -> part.skip(each.multiply(BigInteger.valueOf(n)));
      }
    }
    throw new IllegalStateException("a double of " + engine + " takes more than a word");
  }
}
