package dev.fairdraw.bench.programs;

import dev.fairdraw.distribution.Lognormal;
import dev.fairdraw.distribution.Poisson;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import dev.fairdraw.simulation.RandomSum;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.MarsagliaTsangWangDiscreteSampler;
import org.apache.commons.statistics.distribution.PoissonDistribution;

/**
 * Prices a stop-loss cover, which pays a year's losses above 30, from 32,768 years. A year has a
 * Poisson number of claims with mean 12, and a claim is lognormal(0, 1). A unit is one year.
 */
public record YearlyLosses(double meanClaims) implements Program {
  static final double RETENTION = 30;
  private static final int YEARS = 32_768;
  private static final int BLOCK = 4096;

  /** A guide table ends here. At a mean of 12, the probability of more is below 1e-20. */
  private static final int MOST_CLAIMS = 60;

  public YearlyLosses() {
    this(12);
  }

  @Override
  public long units() {
    return YEARS;
  }

  @Override
  public DoubleSupplier onFairdraw(long seed) {
    Engine rng = Engines.create(seed);
    RandomSum loss = RandomSum.of(Poisson.of(meanClaims), Lognormal.of(0, 1));
    return premium(out -> loss.fill(rng, out));
  }

  @Override
  public List<Peer> peers() {
    return List.of(
        new Peer(
            "Commons RNG, MarsagliaTsangWangDiscreteSampler",
            seed ->
                onCommons(
                    seed, rng -> MarsagliaTsangWangDiscreteSampler.Poisson.of(rng, meanClaims))),
        new Peer(
            "Commons RNG, GuideTableDiscreteSampler", seed -> onCommons(seed, this::guideTable)));
  }

  private DiscreteSampler guideTable(UniformRandomProvider rng) {
    PoissonDistribution claims = PoissonDistribution.of(meanClaims);
    return GuideTableDiscreteSampler.of(
        rng, IntStream.rangeClosed(0, MOST_CLAIMS).mapToDouble(claims::probability).toArray());
  }

  private static DoubleSupplier onCommons(
      long seed, Function<UniformRandomProvider, DiscreteSampler> poisson) {
    UniformRandomProvider rng = Commons.generator(seed);
    DiscreteSampler claims = poisson.apply(rng);
    ContinuousSampler normal = Commons.normal(rng);
    return premium(
        out -> {
          for (int i = 0; i < out.length; i++) {
            double loss = 0;
            for (int left = claims.sample(); left > 0; left--) {
              loss += Math.exp(normal.sample());
            }
            out[i] = loss;
          }
        });
  }

  private static DoubleSupplier premium(Consumer<double[]> drawLosses) {
    double[] losses = new double[BLOCK];
    return () -> {
      double paid = 0;
      for (int done = 0; done < YEARS; done += BLOCK) {
        drawLosses.accept(losses);
        paid += Sums.ofExcess(losses, RETENTION);
      }
      return paid / YEARS;
    };
  }
}
