package dev.fairdraw.bench.programs;

import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import dev.fairdraw.simulation.CoxIngersollRoss;
import dev.fairdraw.simulation.VectorDistribution;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/**
 * Finds the mean payment of a cap at 5% on a Cox–Ingersoll–Ross rate, from 2,048 paths of 120 exact
 * monthly steps. The rate starts at 3%, and has a level of 4%, a speed of 0.5 and a volatility of
 * 0.1. A unit is one step of one path.
 */
public record InterestRates(double volatility) implements Program {
  static final double START = 0.03;
  static final double SPEED = 0.5;
  static final double LEVEL = 0.04;
  static final double CAP = 0.05;
  static final int MONTHS = 120;
  private static final int PATHS = 2048;
  private static final int PATHS_IN_BLOCK = 128;

  public InterestRates() {
    this(0.1);
  }

  @Override
  public long units() {
    return (long) PATHS * MONTHS;
  }

  @Override
  public DoubleSupplier onFairdraw(long seed) {
    Engine rng = Engines.create(seed);
    double[] times = IntStream.rangeClosed(1, MONTHS).mapToDouble(month -> month / 12.0).toArray();
    VectorDistribution paths = CoxIngersollRoss.of(START, SPEED, LEVEL, volatility).at(times);
    double[] rates = new double[PATHS_IN_BLOCK * MONTHS];
    return () -> {
      double paid = 0;
      for (int done = 0; done < PATHS; done += PATHS_IN_BLOCK) {
        paths.fill(rng, rates);
        paid += Sums.ofExcess(rates, CAP);
      }
      return paid / (PATHS * MONTHS);
    };
  }

  @Override
  public List<Peer> peers() {
    return List.of(new Peer(Commons.GAMMA, this::onCommons));
  }

  /**
   * Steps the paths side by side. The noncentral χ² is a shifted normal variate's square plus a
   * central χ² with one degree fewer, which needs no Poisson variate.
   */
  private DoubleSupplier onCommons(long seed) {
    double memory = Math.exp(-SPEED / 12);
    double scale = volatility * volatility * (1 - memory) / (4 * SPEED);
    double freedom = 4 * SPEED * LEVEL / (volatility * volatility);
    UniformRandomProvider rng = Commons.generator(seed);
    ContinuousSampler normal = Commons.normal(rng);
    ContinuousSampler central = Commons.gamma(rng, (freedom - 1) / 2, 2 * scale);
    double[] z = new double[PATHS];
    double[] squares = new double[PATHS];
    double[] rates = new double[PATHS];
    return () -> {
      Arrays.fill(rates, START);
      double paid = 0;
      for (int month = 0; month < MONTHS; month++) {
        for (int i = 0; i < PATHS; i++) {
          z[i] = normal.sample();
          squares[i] = central.sample();
        }
        step(memory, Math.sqrt(scale), z, squares, rates);
        paid += Sums.ofExcess(rates, CAP);
      }
      return paid / (PATHS * MONTHS);
    };
  }

  private static void step(
      double memory, double root, double[] z, double[] squares, double[] rates) {
    for (int i = 0; i < rates.length; i++) {
      double shifted = Math.sqrt(memory * rates[i]) + root * z[i];
      rates[i] = shifted * shifted + squares[i];
    }
  }
}
