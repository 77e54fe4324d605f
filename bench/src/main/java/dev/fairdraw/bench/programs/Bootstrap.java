package dev.fairdraw.bench.programs;

import dev.fairdraw.distribution.Lognormal;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import dev.fairdraw.sampling.Samples;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;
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

  /** Draws four resamples at once, whose sums need not wait for each other. */
  @Override
  public DoubleSupplier onFairdraw(long seed) {
    Engine rng = Engines.create(seed);
    int[] picks = new int[4 * resampleSize];
    return variance(
        (data, sums) -> {
          for (int at = 0; at < sums.length; at += 4) {
            Samples.bootstrap(rng, data.length, picks);
            double a = 0;
            double b = 0;
            double c = 0;
            double d = 0;
            for (int i = 0; i < picks.length; i += 4) {
              a += data[picks[i]];
              b += data[picks[i + 1]];
              c += data[picks[i + 2]];
              d += data[picks[i + 3]];
            }
            sums[at] = a;
            sums[at + 1] = b;
            sums[at + 2] = c;
            sums[at + 3] = d;
          }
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
        (data, sums) -> {
          for (int at = 0; at < sums.length; at++) {
            double sum = 0;
            for (int i = 0; i < resampleSize; i++) {
              sum += data[index.sample()];
            }
            sums[at] = sum;
          }
        });
  }

  private DoubleSupplier variance(BiConsumer<double[], double[]> sumResamples) {
    double[] data = data();
    double mean = Sums.of(data) / OBSERVATIONS;
    double[] sums = new double[RESAMPLES];
    return () -> {
      sumResamples.accept(data, sums);
      double squares = 0;
      for (double sum : sums) {
        double error = sum / resampleSize - mean;
        squares += error * error;
      }
      return squares / RESAMPLES;
    };
  }
}
