package dev.fairdraw.bench;

import static dev.fairdraw.bench.Loops.LENGTH;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.PermutationSampler;
import org.apache.commons.rng.sampling.distribution.AhrensDieterExponentialSampler;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.BoxMullerNormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ChengBetaSampler;
import org.apache.commons.rng.sampling.distribution.DirichletSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteUniformSampler;
import org.apache.commons.rng.sampling.distribution.GeometricSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.InverseTransformContinuousSampler;
import org.apache.commons.rng.sampling.distribution.InverseTransformParetoSampler;
import org.apache.commons.rng.sampling.distribution.LogNormalSampler;
import org.apache.commons.rng.sampling.distribution.MarsagliaNormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSamplerCache;
import org.apache.commons.rng.sampling.distribution.RejectionInversionZipfSampler;
import org.apache.commons.rng.sampling.distribution.StableSampler;
import org.apache.commons.rng.sampling.distribution.TSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * The samplers of Commons RNG that are nearest to the ports' calls: of the same distribution by the
 * nearest method, or where it lacks the distribution, of one that takes the same kind of steps.
 */
final class PortPeers {
  /** A class's name, and its work of 4,096 values from a generator. */
  record Peer(String name, Function<UniformRandomProvider, Runnable> work) {}

  static final Peer UNIFORM = new Peer("nextDouble", rng -> Loops.doubles(rng::nextDouble));
  static final Peer INTEGER =
      new Peer(
          "DiscreteUniformSampler",
          rng -> Loops.ints(DiscreteUniformSampler.of(rng, 0, 999)::sample));
  static final Peer ZIGGURAT =
      new Peer(
          "ZigguratSampler",
          rng -> Loops.doubles(ZigguratSampler.NormalizedGaussian.of(rng)::sample));
  static final Peer POLAR =
      new Peer(
          "MarsagliaNormalizedGaussianSampler",
          rng -> Loops.doubles(MarsagliaNormalizedGaussianSampler.of(rng)::sample));
  static final Peer BOX_MULLER =
      new Peer(
          "BoxMullerNormalizedGaussianSampler",
          rng -> Loops.doubles(BoxMullerNormalizedGaussianSampler.of(rng)::sample));
  static final Peer LOGNORMAL =
      new Peer(
          "LogNormalSampler",
          rng ->
              Loops.doubles(
                  LogNormalSampler.of(ZigguratSampler.NormalizedGaussian.of(rng), 0, 1)::sample));
  static final Peer POLAR_LOGNORMAL =
      new Peer(
          "LogNormalSampler",
          rng ->
              Loops.doubles(
                  LogNormalSampler.of(MarsagliaNormalizedGaussianSampler.of(rng), 0, 1)::sample));
  static final Peer EXPONENTIAL =
      new Peer(
          "ZigguratSampler", rng -> Loops.doubles(ZigguratSampler.Exponential.of(rng)::sample));
  static final Peer AHRENS_DIETER =
      new Peer(
          "AhrensDieterExponentialSampler",
          rng -> Loops.doubles(AhrensDieterExponentialSampler.of(rng, 1)::sample));
  static final Peer BETA =
      new Peer("ChengBetaSampler", rng -> Loops.doubles(ChengBetaSampler.of(rng, 2, 5)::sample));
  static final Peer SMALL_BETA =
      new Peer(
          "ChengBetaSampler", rng -> Loops.doubles(ChengBetaSampler.of(rng, 0.5, 0.5)::sample));
  static final Peer STUDENT =
      new Peer("TSampler", rng -> Loops.doubles(TSampler.of(rng, 5)::sample));
  static final Peer CAUCHY =
      new Peer("StableSampler", rng -> Loops.doubles(StableSampler.of(rng, 1, 0)::sample));
  static final Peer PARETO =
      new Peer(
          "InverseTransformParetoSampler",
          rng -> Loops.doubles(InverseTransformParetoSampler.of(rng, 1, 3)::sample));
  static final Peer GEOMETRIC =
      new Peer("GeometricSampler", rng -> Loops.ints(GeometricSampler.of(rng, 0.1)::sample));
  static final Peer ZIPF =
      new Peer(
          "RejectionInversionZipfSampler",
          rng -> Loops.ints(RejectionInversionZipfSampler.of(rng, Integer.MAX_VALUE, 2)::sample));

  private PortPeers() {}

  static Peer gamma(double shape) {
    return new Peer(
        "AhrensDieterMarsagliaTsangGammaSampler",
        rng -> Loops.doubles(AhrensDieterMarsagliaTsangGammaSampler.of(rng, shape, 1)::sample));
  }

  static Peer poisson(double mean) {
    return new Peer("PoissonSampler", rng -> Loops.ints(PoissonSampler.of(rng, mean)::sample));
  }

  /** Poisson counts of gamma means, through the cache that Commons RNG has for changing means. */
  static Peer negativeBinomial(double n, double p) {
    return new Peer(
        "PoissonSamplerCache",
        rng -> {
          var means = AhrensDieterMarsagliaTsangGammaSampler.of(rng, n, (1 - p) / p);
          var counts = new PoissonSamplerCache(0, 1000);
          return Loops.ints(() -> counts.createSharedStateSampler(rng, means.sample()).sample());
        });
  }

  /** A Poisson count for each cell, which has a probability and so a set-up of its own. */
  static Peer cells(int n, double[] p) {
    return new Peer(
        "PoissonSamplerCache",
        rng -> {
          var samplers = new PoissonSamplerCache(0, 1000);
          int[] counts = new int[p.length];
          return () -> {
            for (int j = 0; j < p.length; j++) {
              counts[j] = samplers.createSharedStateSampler(rng, n * p[j]).sample();
            }
          };
        });
  }

  static Peer inversion(DoubleUnaryOperator quantile) {
    return new Peer(
        "InverseTransformContinuousSampler",
        rng ->
            Loops.doubles(
                InverseTransformContinuousSampler.of(rng, quantile::applyAsDouble)::sample));
  }

  /** The table is made each time, as a port's call makes its own. */
  static Peer weighted(double[] p) {
    return new Peer(
        "GuideTableDiscreteSampler",
        rng -> () -> Loops.ints(GuideTableDiscreteSampler.of(rng, p)::sample).run());
  }

  static Peer distinct(int n) {
    return new Peer(
        "PermutationSampler", rng -> () -> new PermutationSampler(rng, n, LENGTH).sample());
  }

  static Peer dirichlet(double[] alpha) {
    return new Peer("DirichletSampler", rng -> DirichletSampler.of(rng, alpha)::sample);
  }
}
