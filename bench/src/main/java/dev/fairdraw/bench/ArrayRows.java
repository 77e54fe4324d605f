package dev.fairdraw.bench;

import static dev.fairdraw.bench.Loops.LENGTH;

import dev.fairdraw.Backend;
import dev.fairdraw.distribution.Bernoulli;
import dev.fairdraw.distribution.ContinuousDistribution;
import dev.fairdraw.distribution.DiscreteDistribution;
import dev.fairdraw.distribution.Gamma;
import dev.fairdraw.distribution.Normal;
import dev.fairdraw.distribution.Poisson;
import dev.fairdraw.distribution.Uniform;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * A distribution's fills of floats, ints and booleans, each against its fill of doubles or longs.
 */
final class ArrayRows {
  /** Narrowing may take a fifth of the time. */
  private static final double BAR = 0.8;

  private ArrayRows() {}

  static List<Row> rows() {
    return List.of(
        floats(Uniform.of(-1, 1)),
        floats(Normal.of(0, 1)),
        floats(Gamma.of(2.5, 1)),
        buffer(Normal.of(0, 1)),
        ints(Poisson.of(4)),
        booleans(Bernoulli.of(0.3)));
  }

  private static Row floats(ContinuousDistribution distribution) {
    double[] wide = new double[LENGTH];
    float[] narrow = new float[LENGTH];
    return row(
        distribution + " as float[]",
        rng -> distribution.fill(rng, wide),
        rng -> distribution.fill(rng, narrow));
  }

  private static Row buffer(ContinuousDistribution distribution) {
    DoubleBuffer wide = direct(Double.BYTES).asDoubleBuffer();
    FloatBuffer narrow = direct(Float.BYTES).asFloatBuffer();
    return row(
        distribution + " as a direct FloatBuffer",
        rng -> distribution.fill(rng, wide.clear()),
        rng -> distribution.fill(rng, narrow.clear()));
  }

  private static ByteBuffer direct(int bytesEach) {
    return ByteBuffer.allocateDirect(bytesEach * LENGTH).order(ByteOrder.nativeOrder());
  }

  private static Row ints(DiscreteDistribution distribution) {
    long[] wide = new long[LENGTH];
    int[] narrow = new int[LENGTH];
    return row(
        distribution + " as int[]",
        rng -> distribution.fill(rng, wide),
        rng -> distribution.fill(rng, narrow));
  }

  private static Row booleans(Bernoulli distribution) {
    long[] wide = new long[LENGTH];
    boolean[] narrow = new boolean[LENGTH];
    return row(
        distribution + " as boolean[]",
        rng -> distribution.fill(rng, wide),
        rng -> distribution.fill(rng, narrow));
  }

  private static Row row(String name, Consumer<Engine> wide, Consumer<Engine> narrow) {
    return new Row(name, LENGTH, "the 64-bit fill", on(Backend.AUTO, wide))
        .with("native", BAR, on(Backend.AUTO, narrow))
        .with("pure Java", on(Backend.JAVA, narrow));
  }

  private static Supplier<Runnable> on(Backend backend, Consumer<Engine> fill) {
    return () -> {
      Engine rng = Engines.create(42).withBackend(backend);
      return () -> fill.accept(rng);
    };
  }
}
