package dev.fairdraw.bench;

import static dev.fairdraw.bench.Loops.LENGTH;

import dev.fairdraw.Backend;
import dev.fairdraw.distribution.Gamma;
import dev.fairdraw.distribution.Normal;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import umontreal.ssj.rng.LFSR113;
import umontreal.ssj.rng.LFSR258;

/** The wide engine, short fills, buffered single draws and the older engines. */
final class EngineRows {
  private static final String DEFAULT = "xoshiro256++";
  private static final String WIDE = "xoshiro256++wide";
  private static final String AVX2 = "AVX2";
  private static final String JAVA = "pure Java";

  private EngineRows() {}

  static List<Row> uniforms() {
    List<Row> rows = new ArrayList<>();
    rows.add(beside(WIDE, LENGTH, 2.6).with(JAVA, 1.2, () -> fill(WIDE, Backend.JAVA, LENGTH)));
    rows.add(beside(WIDE, 256, 1.8).with(JAVA, () -> fill(WIDE, Backend.JAVA, 256)));
    for (int length : new int[] {16, 64, 256, 512, 1024}) {
      // The automatic choice keeps short fills in Java; a back end asked for by name does not.
      rows.add(
          new Row(DEFAULT + ", " + length, length)
              .against(DistributionPeers.UNIFORM, () -> loop(length))
              .with("auto", 0.95, () -> fill(DEFAULT, Backend.AUTO, length))
              .with(JAVA, 0.95, () -> fill(DEFAULT, Backend.JAVA, length)));
    }
    return rows;
  }

  static List<Row> samplers() {
    return List.of(
        sampler("doubles", 0, "uniform(0,1)", Engine::sampler),
        sampler("normal(0,1)", 1.8, "normal(0,1)", Normal.of(0, 1)::sampler),
        sampler("gamma(2.5,1)", 2.2, "gamma(2.5,1)", Gamma.of(2.5, 1)::sampler));
  }

  static List<Row> older() {
    List<Row> rows = new ArrayList<>();
    rows.add(older("lfsr113", 1.5, "SSJ LFSR113", () -> Loops.doubles(new LFSR113()::nextDouble)));
    rows.add(older("lfsr258", 1.5, "SSJ LFSR258", () -> Loops.doubles(new LFSR258()::nextDouble)));
    rows.add(older("rand48", 2, "plain loop", EngineRows::plainRand48));
    for (String id : List.of("minstd", "randu", "nag", "maple", "ranf", "ansi-c")) {
      rows.add(older(id, 0.5, "the normal's fill", EngineRows::normals));
    }
    rows.add(older("ranlux48", 0.04, "the normal's fill", EngineRows::normals));
    for (String id : List.of("ranlux389", "wichmann-hill-2006", "lecuyer-g11")) {
      rows.add(older(id, 0, "the normal's fill", EngineRows::normals));
    }
    return rows;
  }

  /** The recurrence of {@code java.util.Random}, without its atomic updates. */
  private static Runnable plainRand48() {
    double[] out = new double[LENGTH];
    long[] state = {1};
    return () -> {
      long x = state[0];
      for (int i = 0; i < out.length; i++) {
        x = x * 0x5DEECE66DL + 11;
        out[i] = (double) (x & ((1L << 48) - 1)) * 0x1p-48;
      }
      state[0] = x;
    };
  }

  static Runnable wide() {
    return fill(WIDE, narrow(), LENGTH);
  }

  private static Row older(String id, double bar, String peerName, Supplier<Runnable> peer) {
    return new Row(id, LENGTH, peerName, peer)
        .with(AVX2, bar, () -> fill(id, narrow(), LENGTH))
        .with(JAVA, () -> fill(id, Backend.JAVA, LENGTH));
  }

  private static Row beside(String id, int length, double bar) {
    return new Row(id + ", " + length, length)
        .against(DistributionPeers.UNIFORM, () -> loop(length))
        .with("auto", () -> fill(id, Backend.AUTO, length))
        .with(AVX2, bar, () -> fill(id, narrow(), length));
  }

  private static Row sampler(
      String name, double bar, String text, Function<Engine, DoubleSupplier> ours) {
    return DistributionPeers.of(text)
        .of(new Row(name, LENGTH))
        .with("auto", () -> Loops.doubles(ours.apply(Engines.create(1))))
        .with(AVX2, bar, () -> Loops.doubles(ours.apply(Engines.create(1).withBackend(narrow()))))
        .with(JAVA, () -> Loops.doubles(ours.apply(Engines.create(1).withBackend(Backend.JAVA))));
  }

  private static Runnable fill(String id, Backend backend, int length) {
    Engine rng = Engines.create(id, 1).withBackend(backend);
    double[] out = new double[length];
    return () -> rng.fill(out);
  }

  private static Runnable normals() {
    Engine rng = Engines.create(1).withBackend(narrow());
    Normal distribution = Normal.of(0, 1);
    double[] out = new double[LENGTH];
    return () -> distribution.fill(rng, out);
  }

  private static Runnable loop(int length) {
    UniformRandomProvider rng = Peers.generator();
    double[] out = new double[length];
    return () -> {
      for (int i = 0; i < out.length; i++) {
        out[i] = rng.nextDouble();
      }
    };
  }

  private static Backend narrow() {
    return Backend.AVX2.isAvailable() ? Backend.AVX2 : Backend.AUTO;
  }
}
