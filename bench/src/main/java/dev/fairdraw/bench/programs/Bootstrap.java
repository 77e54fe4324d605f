package dev.fairdraw.bench.programs;

import dev.fairdraw.distribution.Lognormal;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import dev.fairdraw.sampling.Samples;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteUniformSampler;

/**
 * Finds the variance of the mean of 1,000 lognormal(0, 1) observations, from 1,000 resamples of
 * 1,000 each. A unit is one resampled observation.
 */
public record Bootstrap(int resampleSize) implements Program {
  private static final int OBSERVATIONS = 1000;
  private static final int RESAMPLES = 1000;

  public Bootstrap() {
    this(OBSERVATIONS);
  }

  static double[] data() {
    return Lognormal.of(0, 1).sample(Engines.create(2027), OBSERVATIONS);
  }

  @Override
  public long units() {
    return (long) RESAMPLES * resampleSize;
  }

  @Override
  public DoubleSupplier onFairdraw(long seed) {
    Engine rng = Engines.create(seed);
    int[] picks = new int[resampleSize];
    return variance(
        data -> {
          Samples.bootstrap(rng, data.length, picks);
          double sum = 0;
          for (int pick : picks) {
            sum += data[pick];
          }
          return sum;
        });
  }

  @Override
  public List<Peer> peers() {
    return List.of(new Peer("Commons RNG, DiscreteUniformSampler", this::onCommons));
  }

  /** Single draws need no array of indices, and the additions overlap with them. */
  private DoubleSupplier onCommons(long seed) {
    DiscreteSampler index = DiscreteUniformSampler.of(Commons.generator(seed), 0, OBSERVATIONS - 1);
    return variance(
        data -> {
          double sum = 0;
          for (int i = 0; i < resampleSize; i++) {
            sum += data[index.sample()];
          }
          return sum;
        });
  }

  private DoubleSupplier variance(ToDoubleFunction<double[]> sumOfResample) {
    double[] data = data();
    double mean = Sums.of(data) / OBSERVATIONS;
    return () -> {
      double squares = 0;
      for (int i = 0; i < RESAMPLES; i++) {
        double error = sumOfResample.applyAsDouble(data) / resampleSize - mean;
        squares += error * error;
      }
      return squares / RESAMPLES;
    };
  }
}
