package dev.fairdraw.bench;

import static dev.fairdraw.bench.Loops.LENGTH;

import dev.fairdraw.Backend;
import dev.fairdraw.distribution.ContinuousDistribution;
import dev.fairdraw.distribution.DiscreteDistribution;
import dev.fairdraw.distribution.Distribution;
import dev.fairdraw.distribution.Distributions;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.rng.simple.RandomSource;
import umontreal.ssj.rng.MRG31k3p;
import umontreal.ssj.rng.MRG32k3aL;

/** Fills of 4,096 values through the public API, beside a peer's loop. */
final class FillRows {
  private static final String PLAIN = "plain loop";
  private static final String DEFAULT = "xoshiro256++";

  private FillRows() {}

  static List<Row> headline() {
    double[] weights = new SplittableRandom(1).doubles(1000).toArray();
    String weighted =
        Arrays.stream(weights)
            .mapToObj(Double::toString)
            .collect(Collectors.joining(",", "categorical(", ")"));
    return List.of(
        engine(DEFAULT, 2.4, DistributionPeers.of("uniform(0,1)")),
        engine("mt19937-64", 6, commons("MersenneTwister64", RandomSource.MT_64)),
        engine("mt19937", 8, commons("MersenneTwister", RandomSource.MT)),
        engine("philox4x32-10", 10, commons("Philox4x32", RandomSource.PHILOX_4X32)),
        engine(
            "mrg32k3a",
            30,
            new Peers()
                .reals("SSJ MRG32k3aL", r -> new MRG32k3aL()::nextDouble)
                .work(PLAIN, r -> new PlainMrg32k3a()::fill)),
        engine("mrg3", 12, plain(false)),
        engine("yarn3", 4, plain(true)),
        distribution("normal(0,1)", 2),
        distribution("exponential(1)", 2),
        distribution("gamma(2.5,1)", 3),
        distribution("beta(2,5)", 12),
        distribution("poisson(100)", 4),
        distribution("1,000 weights", weighted, 5),
        integers());
  }

  /** The engines that have no bar. Where no library has the engine, our pure Java stands in. */
  static List<Row> more() {
    return List.of(
        engine("xoshiro256**", 0, commons("XoShiRo256StarStar", RandomSource.XO_SHI_RO_256_SS)),
        engine("splitmix64", 0, commons("SplitMix64", RandomSource.SPLIT_MIX_64)),
        engine("philox4x64-10", 0, commons("Philox4x64", RandomSource.PHILOX_4X64)),
        engine("mrg31k3p", 0, new Peers().reals("SSJ MRG31k3p", r -> new MRG31k3p()::nextDouble)),
        againstJava("pcg64"),
        againstJava("pcg64dxsm"),
        againstJava("mrg3-63"),
        againstJava("yarn5s"));
  }

  private static Peers commons(String name, RandomSource source) {
    return new Peers().reals("Commons RNG " + name, r -> source.create(1L)::nextDouble);
  }

  private static Row engine(String id, double bar, Peers peers) {
    return peers.of(
        ours(
            new Row(id, LENGTH),
            id,
            bar,
            FillRows::uniforms,
            rng -> Loops.doubles(rng::nextDouble)));
  }

  private static Row distribution(String text, double bar) {
    return distribution(text, text, bar);
  }

  private static Row distribution(String name, String text, double bar) {
    return DistributionPeers.of(text)
        .of(
            ours(
                new Row(name, LENGTH),
                DEFAULT,
                bar,
                rng -> fill(text, rng),
                rng -> singles(text, rng)));
  }

  private static Row integers() {
    int[] out = new int[LENGTH];
    Row row =
        ours(
            new Row("integers below 1,000", LENGTH),
            DEFAULT,
            2,
            rng -> () -> rng.fillBetween(0, 1000, out),
            rng -> Loops.ints(() -> rng.nextInt(1000)));
    return DistributionPeers.of("discreteuniform(0,999)").of(row);
  }

  private static Row againstJava(String id) {
    Row row = new Row(id, LENGTH, "our pure Java", () -> uniforms(on(Backend.JAVA, id)));
    return natively(row, id, 0, FillRows::uniforms);
  }

  private static Row ours(
      Row row,
      String id,
      double bar,
      Function<Engine, Runnable> fill,
      Function<Engine, Runnable> singles) {
    natively(row, id, bar, fill)
        .with("pure Java", bar > 0 ? 0.95 : 0, () -> fill.apply(on(Backend.JAVA, id)));
    return bar > 0
        ? row.with("single calls", 0.8, () -> singles.apply(Engines.create(id, 1)))
        : row;
  }

  /** With AVX2 alone, the bar is 60% of the full one. */
  private static Row natively(Row row, String id, double bar, Function<Engine, Runnable> fill) {
    boolean wide = Backend.AVX512.isAvailable();
    row.with("native", wide ? bar : 0.6 * bar, () -> fill.apply(on(Backend.AUTO, id)));
    return wide ? row.with("AVX2", 0.6 * bar, () -> fill.apply(on(Backend.AVX2, id))) : row;
  }

  private static Runnable uniforms(Engine rng) {
    double[] out = new double[LENGTH];
    return () -> rng.fill(out);
  }

  static Runnable fill(String text, Engine rng) {
    Distribution distribution = Distributions.parse(text);
    if (distribution instanceof ContinuousDistribution continuous) {
      double[] out = new double[LENGTH];
      return () -> continuous.fill(rng, out);
    }
    long[] out = new long[LENGTH];
    return () -> ((DiscreteDistribution) distribution).fill(rng, out);
  }

  private static Runnable singles(String text, Engine rng) {
    Distribution distribution = Distributions.parse(text);
    if (distribution instanceof ContinuousDistribution continuous) {
      return Loops.doubles(() -> continuous.sample(rng));
    }
    DiscreteDistribution discrete = (DiscreteDistribution) distribution;
    return Loops.longs(() -> discrete.sample(rng));
  }

  private static Peers plain(boolean yarn) {
    return new Peers()
        .work(
            PLAIN,
            r -> {
              PlainMrg3 generator = new PlainMrg3();
              return () -> generator.fill(yarn);
            });
  }

  private static Engine on(Backend backend, String id) {
    return Engines.create(id, 1).withBackend(backend);
  }
}
