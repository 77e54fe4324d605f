package dev.fairdraw.bench;

import cern.jet.random.engine.RandomEngine;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.random.RandomGeneratorFactory;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.simple.RandomSource;
import umontreal.ssj.rng.RandomStream;

/**
 * The candidates for the fastest way to do one row's work without Fairdraw, all on xoshiro256++. A
 * name gives the library's class, or says what a few lines make of it, and holds no slash.
 */
final class Peers {
  /** The work by its column. */
  private final Map<String, Supplier<Runnable>> columns = new LinkedHashMap<>();

  Peers work(String name, Function<UniformRandomProvider, Runnable> work) {
    columns.put(name, () -> work.apply(generator()));
    return this;
  }

  Peers reals(String name, Function<UniformRandomProvider, ContinuousSampler> sampler) {
    return work(name, rng -> Loops.doubles(sampler.apply(rng)::sample));
  }

  /** A function of each value of a sampler. */
  Peers mapped(
      String name,
      Function<UniformRandomProvider, ContinuousSampler> sampler,
      DoubleUnaryOperator f) {
    return work(name, rng -> Loops.mapped(sampler.apply(rng)::sample, f));
  }

  Peers counts(String name, Function<UniformRandomProvider, DiscreteSampler> sampler) {
    return work(name, rng -> Loops.ints(sampler.apply(rng)::sample));
  }

  Peers jdk(String name, Function<RandomGenerator, Runnable> work) {
    columns.put(name, () -> work.apply(RandomGeneratorFactory.of("Xoshiro256PlusPlus").create(1)));
    return this;
  }

  /** Makes these the peers of a row. */
  Row of(Row row) {
    columns.forEach(row::against);
    return row;
  }

  static UniformRandomProvider generator() {
    return RandomSource.XO_SHI_RO_256_PP.create(1L);
  }

  static RandomStream ssj(UniformRandomProvider rng) {
    return new Adapter(rng);
  }

  /**
   * Colt's own generators are all slower than this one, and its samplers rely on never getting 0.
   */
  @SuppressWarnings("serial")
  static RandomEngine colt(UniformRandomProvider rng) {
    return new RandomEngine() {
      @Override
      public int nextInt() {
        return rng.nextInt();
      }

      @Override
      public double raw() {
        return positive(rng);
      }
    };
  }

  private static double positive(UniformRandomProvider rng) {
    return (double) ((rng.nextLong() >>> 11) | 1) * 0x1p-53;
  }

  /** SSJ's own generators are all slower than this one. */
  private record Adapter(UniformRandomProvider rng) implements RandomStream {
    /** SSJ's samplers rely on never getting 0. */
    @Override
    public double nextDouble() {
      return positive(rng);
    }

    @Override
    public int nextInt(int low, int high) {
      return (int) rng.nextLong(low, high + 1L);
    }

    @Override
    public void nextArrayOfDouble(double[] out, int offset, int length) {
      for (int i = offset; i < offset + length; i++) {
        out[i] = nextDouble();
      }
    }

    @Override
    public void nextArrayOfInt(int low, int high, int[] out, int offset, int length) {
      for (int i = offset; i < offset + length; i++) {
        out[i] = nextInt(low, high);
      }
    }

    @Override
    public void resetStartStream() {
      throw new UnsupportedOperationException();
    }

    @Override
    public void resetStartSubstream() {
      throw new UnsupportedOperationException();
    }

    @Override
    public void resetNextSubstream() {
      throw new UnsupportedOperationException();
    }
  }
}
