package dev.fairdraw.bench.programs;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;

/** The fastest parts of Commons RNG that several programs use. */
final class Commons {
  static final String ZIGGURAT = "Commons RNG, ZigguratSampler";
  static final String GAMMA = "Commons RNG, AhrensDieterMarsagliaTsangGammaSampler";

  private Commons() {}

  static UniformRandomProvider generator(long seed) {
    return RandomSource.XO_SHI_RO_256_PP.create(seed);
  }

  static ContinuousSampler normal(UniformRandomProvider rng) {
    return ZigguratSampler.NormalizedGaussian.of(rng);
  }

  static ContinuousSampler gamma(UniformRandomProvider rng, double shape, double scale) {
    return AhrensDieterMarsagliaTsangGammaSampler.of(rng, shape, scale);
  }

  static void fill(ContinuousSampler sampler, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = sampler.sample();
    }
  }
}
