package dev.fairdraw.bench;

import static dev.fairdraw.bench.Loops.LENGTH;
import static dev.fairdraw.bench.Loops.VECTORS;

import dev.fairdraw.Backend;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import dev.fairdraw.sampling.Samples;
import dev.fairdraw.sampling.Shuffles;
import dev.fairdraw.simulation.MultivariateNormal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Shuffles and samples, per item, and a normal distribution in 30 dimensions, per vector. */
final class SimulationRows {
  private static final int DIMENSION = 30;
  private static final int MILLION = 1_000_000;

  /** Too many for the processor to learn the branches of a loop over their weights. */
  private static final int PARTICLES = 100_000;

  private SimulationRows() {}

  static List<Row> rows() {
    return List.of(array(), list(), systematic(), choose(), weighted(), normal());
  }

  private static Row array() {
    int[] items = IntStream.range(0, LENGTH).toArray();
    return row(
        "shuffle 4,096 ints",
        LENGTH,
        SamplePeers.shuffle(items),
        rng -> () -> Shuffles.shuffle(rng, items));
  }

  private static Row list() {
    List<Integer> items = new ArrayList<>(IntStream.range(0, LENGTH).boxed().toList());
    return row(
        "shuffle a list of 4,096",
        LENGTH,
        SamplePeers.shuffle(items),
        rng -> () -> Shuffles.shuffle(rng, items));
  }

  private static Row systematic() {
    return row(
        "systematic resampling of 100,000",
        PARTICLES,
        SamplePeers.systematic(() -> weights(PARTICLES)),
        rng -> {
          double[] weights = weights(PARTICLES);
          int[] out = new int[PARTICLES];
          return () -> Samples.systematic(rng, weights, out);
        });
  }

  private static Row choose() {
    long[][] kept = new long[1][];
    return row(
        "choose 4,096 of 10^6",
        LENGTH,
        SamplePeers.choose(MILLION, LENGTH),
        rng -> () -> kept[0] = Samples.choose(rng, MILLION, LENGTH));
  }

  private static Row weighted() {
    return row(
        "weighted sample of 10^6 from 2 million, without replacement",
        MILLION,
        SamplePeers.weightedWithoutReplacement(() -> weights(2 * MILLION), MILLION),
        rng -> {
          double[] weights = weights(2 * MILLION);
          int[][] kept = new int[1][];
          return () -> kept[0] = Samples.weightedWithoutReplacement(rng, weights, MILLION);
        });
  }

  private static double[] weights(int count) {
    return DoubleStream.generate(new SplittableRandom(2)::nextExponential).limit(count).toArray();
  }

  private static Row normal() {
    return row(
        "normal in 30 dimensions",
        VECTORS,
        VectorPeers.normal(DIMENSION),
        rng -> {
          var normal = MultivariateNormal.of(new double[DIMENSION], covariance(DIMENSION));
          double[] out = new double[VECTORS * DIMENSION];
          return () -> normal.fill(rng, out);
        });
  }

  static double[][] covariance(int dimension) {
    double[][] covariance = new double[dimension][dimension];
    for (int i = 0; i < dimension; i++) {
      int row = i;
      Arrays.setAll(covariance[i], j -> 1.0 / (1 + Math.abs(row - j)));
    }
    return covariance;
  }

  private static Row row(String name, long units, Peers peers, Function<Engine, Runnable> work) {
    return peers.of(
        new Row(name, units)
            .with("native", 1, () -> work.apply(Engines.create(1)))
            .with("pure Java", 1, () -> work.apply(Engines.create(1).withBackend(Backend.JAVA))));
  }
}
