package dev.fairdraw.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import dev.fairdraw.testing.ChiSquare;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Parses, samples and tests the fit of laws of either kind. */
final class Laws {
  private Laws() {}

  static DiscreteDistribution discrete(String text) {
    return (DiscreteDistribution) Distributions.parse(text);
  }

  static ContinuousDistribution continuous(String text) {
    return (ContinuousDistribution) Distributions.parse(text);
  }

  /** Returns a count, or the bits of a real variate. */
  static long bits(Distribution law, RandomGenerator rng) {
    return law instanceof DiscreteDistribution discrete
        ? discrete.sample(rng)
        : Double.doubleToRawLongBits(((ContinuousDistribution) law).sample(rng));
  }

  /** Fills a slice with {@link #bits}. */
  static void fill(Distribution law, RandomGenerator rng, long[] out, int offset, int length) {
    if (law instanceof DiscreteDistribution discrete) {
      discrete.fill(rng, out, offset, length);
      return;
    }
    double[] reals = Arrays.stream(out).mapToDouble(Double::longBitsToDouble).toArray();
    ((ContinuousDistribution) law).fill(rng, reals, offset, length);
    Arrays.setAll(out, i -> Double.doubleToRawLongBits(reals[i]));
  }

  static long[] draw(DiscreteDistribution law, int count) {
    long[] values = new long[count];
    law.fill(Engines.create(law.toString().hashCode()), values);
    return values;
  }

  static double fit(DiscreteDistribution law, long[] values) {
    return fitter(law, 100).applyAsDouble(values);
  }

  /**
   * Returns a p-value of counts in so many cells between quantiles, with finer ones in the tails.
   */
  static ToDoubleFunction<long[]> fitter(DiscreteDistribution law, int cells) {
    long[] edges =
        DoubleStream.concat(
                DoubleStream.of(3e-4, 3e-3, 0.997, 0.9997),
                IntStream.range(1, cells).mapToDouble(i -> (double) i / cells))
            .mapToLong(law::quantile)
            .sorted()
            .distinct()
            .toArray();
    double[] chances = differences(Arrays.stream(edges).mapToDouble(law::cdf).toArray());
    return values -> {
      long[] counts = new long[chances.length];
      for (long value : values) {
        int found = Arrays.binarySearch(edges, value);
        counts[found >= 0 ? found : -found - 1]++;
      }
      return ChiSquare.pValue(counts, chances);
    };
  }

  /** Returns the p-value of a sampler's variates in cells between some of another run's. */
  static double fit(ContinuousDistribution law, ContinuousDistribution sampler, int count) {
    Engine rng = Engines.create(law.toString().hashCode());
    double[] edges =
        DoubleStream.generate(() -> sampler.sample(rng)).limit(24).sorted().distinct().toArray();
    double[] values = new double[count];
    sampler.fill(rng, values);
    long[] counts = new long[edges.length + 1];
    ChiSquare.count(values, edges, counts);
    return ChiSquare.pValue(counts, differences(Arrays.stream(edges).map(law::cdf).toArray()));
  }

  private static double[] differences(double[] cdfs) {
    return IntStream.rangeClosed(0, cdfs.length)
        .mapToDouble(i -> (i == cdfs.length ? 1 : cdfs[i]) - (i == 0 ? 0 : cdfs[i - 1]))
        .toArray();
  }

  static void assertClose(double right, double actual, double relative, String what) {
    assertEquals(right, actual, Double.isFinite(right) ? relative * Math.abs(right) : 0, what);
  }

  static Path resource(String name) {
    return Path.of(
        System.getProperty("fairdraw.root"),
        "java/core/src/test/resources/dev/fairdraw/distribution",
        name);
  }
}
