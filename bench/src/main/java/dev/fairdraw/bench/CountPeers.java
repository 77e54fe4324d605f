package dev.fairdraw.bench;

import dev.fairdraw.distribution.DiscreteDistribution;
import dev.fairdraw.distribution.Distributions;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteUniformSampler;
import org.apache.commons.rng.sampling.distribution.GeometricSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.MarsagliaTsangWangDiscreteSampler;

/**
 * The peers of discrete distributions: mostly Commons RNG's samplers over a table of probabilities,
 * which is made before the clock starts. Its alias sampler is slower than both of those used here.
 */
final class CountPeers {
  static final Set<String> NAMES =
      Set.of(
          "bernoulli",
          "discreteuniform",
          "categorical",
          "logcategorical",
          "poisson",
          "binomial",
          "betabinomial",
          "geometric",
          "negbinomial",
          "hypergeometric",
          "logarithmic",
          "zipf");
  static final String MARSAGLIA = "Commons RNG MarsagliaTsangWangDiscreteSampler";
  static final String GUIDE = "Commons RNG GuideTableDiscreteSampler";

  /** A table leaves out tails of this probability. */
  private static final double TAIL = 1e-12;

  /**
   * A guide with this many entries fits the first cache, and spares a short table most searches.
   */
  private static final double GUIDE_LENGTH = 4096;

  private CountPeers() {}

  static Peers of(String text, String name, double[] x) {
    if (name.equals("discreteuniform")) {
      int low = (int) x[0];
      int count = (int) x[1] - low + 1;
      return new Peers()
          .counts(
              "Commons RNG DiscreteUniformSampler",
              r -> DiscreteUniformSampler.of(r, low, low + count - 1))
          .counts("Commons RNG nextInt", r -> () -> low + r.nextInt(count));
    }
    if (name.equals("geometric") && x[0] < 0.01) {
      double scale = -1 / Math.log1p(-x[0]);
      return new Peers()
          .counts("Commons RNG GeometricSampler", r -> GeometricSampler.of(r, x[0]))
          .jdk(
              "floor of " + DistributionPeers.EXPONENTIAL,
              g -> Loops.ints(() -> (int) (scale * g.nextExponential())));
    }
    return tables(text);
  }

  static Peers tables(String text) {
    return new Peers()
        .counts(MARSAGLIA, r -> marsaglia(r, text))
        .counts(GUIDE, r -> guide(r, text));
  }

  static DiscreteSampler marsaglia(UniformRandomProvider rng, String text) {
    return overTable(text, p -> MarsagliaTsangWangDiscreteSampler.Enumerated.of(rng, p));
  }

  /** This one is an inversion too. */
  static DiscreteSampler guide(UniformRandomProvider rng, String text) {
    return overTable(
        text, p -> GuideTableDiscreteSampler.of(rng, p, Math.max(2, GUIDE_LENGTH / p.length)));
  }

  private static DiscreteSampler overTable(String text, Function<double[], DiscreteSampler> maker) {
    var counts = (DiscreteDistribution) Distributions.parse(text);
    int low = (int) counts.quantile(TAIL);
    DiscreteSampler index =
        maker.apply(
            LongStream.rangeClosed(low, counts.inverseSurvival(TAIL))
                .mapToDouble(counts::probability)
                .toArray());
    return low == 0 ? index : () -> low + index.sample();
  }
}
