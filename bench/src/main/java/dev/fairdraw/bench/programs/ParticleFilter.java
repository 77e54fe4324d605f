package dev.fairdraw.bench.programs;

import dev.fairdraw.distribution.Draws;
import dev.fairdraw.distribution.Normal;
import dev.fairdraw.distribution.Student;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import dev.fairdraw.sampling.Samples;
import dev.fairdraw.special.Portable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * Finds the log-likelihood of 50 observations with 4,096 particles, resampled systematically at
 * each step. The state starts at 0, and becomes 0.9 times itself plus a standard normal variate. It
 * is observed with Student noise of 4.5 degrees of freedom: such a likelihood serves to fit the
 * degrees, so no version takes them to be whole. A unit is one step of one particle.
 *
 * <p>Student's tails are so heavy that no weight underflows, and no version rescales them.
 */
public record ParticleFilter(double persistence) implements Program {
  static final double FREEDOM = 4.5;
  private static final double TRUE_PERSISTENCE = 0.9;
  private static final int STEPS = 50;
  private static final int PARTICLES = 4096;

  /** Fills {@code parents} with indices, by weights that add up to {@code total}. */
  private interface Resampler {
    void resample(double[] weights, double total, int[] parents);
  }

  public ParticleFilter() {
    this(TRUE_PERSISTENCE);
  }

  static double[] observations() {
    Engine rng = Engines.create(2027);
    double[] observations = Student.of(FREEDOM).sample(rng, STEPS);
    double state = 0;
    for (int step = 0; step < STEPS; step++) {
      state = TRUE_PERSISTENCE * state + Draws.normal(rng, 0, 1);
      observations[step] += state;
    }
    return observations;
  }

  @Override
  public long units() {
    return (long) PARTICLES * STEPS;
  }

  @Override
  public DoubleSupplier onFairdraw(long seed) {
    Engine rng = Engines.create(seed);
    Normal normal = Normal.of(0, 1);
    Student noise = Student.of(FREEDOM);
    return logLikelihood(
        out -> normal.fill(rng, out),
        errors -> {
          noise.logDensity(errors, errors);
          Portable.exp(errors, errors);
        },
        (weights, total, parents) -> Samples.systematic(rng, weights, parents));
  }

  @Override
  public List<Peer> peers() {
    return List.of(
        new Peer(
            Commons.ZIGGURAT + " with Math.log and Math.exp",
            seed -> onCommons(seed, ParticleFilter::weighByLogs)),
        new Peer(
            Commons.ZIGGURAT + " with Math.pow",
            seed -> onCommons(seed, ParticleFilter::weighByPowers)));
  }

  private DoubleSupplier onCommons(long seed, Consumer<double[]> weigh) {
    UniformRandomProvider rng = Commons.generator(seed);
    ContinuousSampler normal = Commons.normal(rng);
    double logConstants = STEPS * TDistribution.of(FREEDOM).logDensity(0);
    DoubleSupplier filter =
        logLikelihood(
            out -> Commons.fill(normal, out),
            weigh,
            (weights, total, parents) -> systematic(rng.nextDouble(), weights, total, parents));
    return () -> logConstants + filter.getAsDouble();
  }

  private static void weighByLogs(double[] errors) {
    for (int i = 0; i < errors.length; i++) {
      errors[i] = Math.log(1 + errors[i] * errors[i] * (1 / FREEDOM));
    }
    for (int i = 0; i < errors.length; i++) {
      errors[i] = Math.exp(-(FREEDOM + 1) / 2 * errors[i]);
    }
  }

  private static void weighByPowers(double[] errors) {
    for (int i = 0; i < errors.length; i++) {
      errors[i] = Math.pow(1 + errors[i] * errors[i] * (1 / FREEDOM), -(FREEDOM + 1) / 2);
    }
  }

  private static void systematic(double u, double[] weights, double total, int[] parents) {
    double gap = total / parents.length;
    double point = u * gap;
    double reached = weights[0];
    int parent = 0;
    for (int i = 0; i < parents.length; i++, point += gap) {
      while (reached < point && parent < weights.length - 1) {
        reached += weights[++parent];
      }
      parents[i] = parent;
    }
  }

  /** {@code weigh} replaces each error by its density. */
  private DoubleSupplier logLikelihood(
      Consumer<double[]> drawNormals, Consumer<double[]> weigh, Resampler resampler) {
    double[] observations = observations();
    double[] survivors = new double[PARTICLES];
    double[] states = new double[PARTICLES];
    double[] weights = new double[PARTICLES];
    int[] parents = new int[PARTICLES];
    return () -> {
      Arrays.fill(survivors, 0);
      double log = 0;
      for (double observation : observations) {
        drawNormals.accept(states);
        move(survivors, observation, states, weights);
        weigh.accept(weights);
        double total = Sums.of(weights);
        log += StrictMath.log(total / PARTICLES);
        resampler.resample(weights, total, parents);
        for (int i = 0; i < PARTICLES; i++) {
          survivors[i] = states[parents[i]];
        }
      }
      return log;
    };
  }

  private void move(double[] survivors, double observation, double[] states, double[] errors) {
    for (int i = 0; i < states.length; i++) {
      states[i] += persistence * survivors[i];
      errors[i] = observation - states[i];
    }
  }
}
