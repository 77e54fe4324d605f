package dev.fairdraw.bench;

import static dev.fairdraw.bench.Loops.LENGTH;

import dev.fairdraw.Backend;
import dev.fairdraw.distribution.Beta;
import dev.fairdraw.distribution.ContinuousDistribution;
import dev.fairdraw.distribution.Exponential;
import dev.fairdraw.distribution.Gamma;
import dev.fairdraw.distribution.Normal;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;

/**
 * Java's speed in an application that uses four engines and four distributions at the same call
 * sites, so that the compiler can inline none of them there. One distribution on xoshiro256++ is
 * then timed.
 */
final class MixedRows {
  private static final List<String> ENGINES =
      List.of("xoshiro256++", "mt19937-64", "splitmix64", "philox4x32-10");
  private static final List<RandomSource> SOURCES =
      List.of(
          RandomSource.XO_SHI_RO_256_PP,
          RandomSource.MT_64,
          RandomSource.SPLIT_MIX_64,
          RandomSource.PHILOX_4X32);
  private static final List<ContinuousDistribution> DISTRIBUTIONS =
      List.of(Normal.of(0, 1), Exponential.of(1), Gamma.of(2.5, 1), Beta.of(2, 5));
  private static final List<Function<UniformRandomProvider, ContinuousSampler>> SAMPLERS =
      List.of(
          ZigguratSampler.NormalizedGaussian::of,
          ZigguratSampler.Exponential::of,
          rng -> AhrensDieterMarsagliaTsangGammaSampler.of(rng, 2.5, 1),
          rng -> DistributionPeers.beta(rng, 2, 5));
  private static final List<String> PEERS =
      List.of(
          DistributionPeers.ZIGGURAT,
          DistributionPeers.ZIGGURAT,
          DistributionPeers.GAMMA,
          DistributionPeers.TWO_GAMMAS);

  /** Makes the work of one distribution on one engine, both by index. */
  private interface Work {
    Runnable of(int kind, int engine, double[] out);
  }

  private MixedRows() {}

  static List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    for (int kind = 0; kind < DISTRIBUTIONS.size(); kind++) {
      rows.add(
          new Row(DISTRIBUTIONS.get(kind).toString(), LENGTH)
              .against(PEERS.get(kind), mixed(kind, MixedRows::peer))
              .with("pure Java", 0.95, mixed(kind, MixedRows::pureJava))
              .with("single calls", 0.8, mixed(kind, MixedRows::singles)));
    }
    return rows;
  }

  private static Supplier<Runnable> mixed(int kind, Work work) {
    return () -> {
      double[] out = new double[64];
      for (int i = 0; i < 16 * 500; i++) {
        work.of(i % 4, i / 4 % 4, out).run();
      }
      return work.of(kind, 0, new double[LENGTH]);
    };
  }

  private static Runnable peer(int kind, int engine, double[] out) {
    ContinuousSampler sampler = SAMPLERS.get(kind).apply(SOURCES.get(engine).create(1L));
    return () -> {
      for (int i = 0; i < out.length; i++) {
        out[i] = sampler.sample();
      }
    };
  }

  private static Runnable pureJava(int kind, int engine, double[] out) {
    Engine rng = Engines.create(ENGINES.get(engine), 1).withBackend(Backend.JAVA);
    return () -> DISTRIBUTIONS.get(kind).fill(rng, out);
  }

  private static Runnable singles(int kind, int engine, double[] out) {
    Engine rng = Engines.create(ENGINES.get(engine), 1);
    ContinuousDistribution distribution = DISTRIBUTIONS.get(kind);
    return () -> {
      for (int i = 0; i < out.length; i++) {
        out[i] = distribution.sample(rng);
      }
    };
  }
}
