package dev.fairdraw.cli;

import dev.fairdraw.distribution.ContinuousDistribution;
import dev.fairdraw.distribution.DiscreteDistribution;
import dev.fairdraw.distribution.Distribution;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.parallel.Parallel;
import java.nio.ByteBuffer;

/** A reusable array of a law's variates, real or whole. */
interface Batch {
  /** Replaces the first {@code length} values by the engine's next variates. */
  void draw(Parallel parallel, Engine engine, int length);

  void encode(Format format, int offset, int length, ByteBuffer out);

  static Batch of(Distribution law, int capacity) {
    return law instanceof ContinuousDistribution continuous
        ? reals(continuous, new double[capacity])
        : integers((DiscreteDistribution) law, new long[capacity]);
  }

  private static Batch reals(ContinuousDistribution law, double[] values) {
    return new Batch() {
      @Override
      public void draw(Parallel parallel, Engine engine, int length) {
        parallel.fill(engine, law, values, 0, length);
      }

      @Override
      public void encode(Format format, int offset, int length, ByteBuffer out) {
        format.encode(values, offset, length, out);
      }
    };
  }

  private static Batch integers(DiscreteDistribution law, long[] values) {
    return new Batch() {
      @Override
      public void draw(Parallel parallel, Engine engine, int length) {
        parallel.fill(engine, law, values, 0, length);
      }

      @Override
      public void encode(Format format, int offset, int length, ByteBuffer out) {
        format.encode(values, offset, length, out);
      }
    };
  }
}
