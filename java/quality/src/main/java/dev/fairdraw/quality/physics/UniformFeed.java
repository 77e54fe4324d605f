package dev.fairdraw.quality.physics;

import dev.fairdraw.engine.Engine;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/** A generator's own uniforms, in order, drawn ahead so that an engine can fill in bulk. */
final class UniformFeed {
  private final RandomGenerator rng;
  private final double[] buffer = new double[4096];
  private int next = buffer.length;

  UniformFeed(RandomGenerator rng) {
    this.rng = rng;
  }

  double next() {
    if (next == buffer.length) {
      refill();
    }
    return buffer[next++];
  }

  private void refill() {
    if (rng instanceof Engine engine) {
      engine.fill(buffer);
    } else {
      Arrays.setAll(buffer, i -> rng.nextDouble());
    }
    next = 0;
  }
}
