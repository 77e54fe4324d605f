package dev.fairdraw.bench.programs;

import dev.fairdraw.distribution.Gamma;
import dev.fairdraw.distribution.Normal;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;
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

  /** The share of a rate that is left after a month. */
  private static final double MEMORY = StrictMath.exp(-SPEED / 12);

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
    Normal normal = Normal.of(0, 1);
    Gamma central = Gamma.of(centralShape(), 2 * scale());
    return meanPayment(
        (z, squares) -> {
          normal.fill(rng, z);
          central.fill(rng, squares);
        });
  }

  @Override
  public List<Peer> peers() {
    return List.of(new Peer(Commons.GAMMA, this::onCommons));
  }

  private DoubleSupplier onCommons(long seed) {
    UniformRandomProvider rng = Commons.generator(seed);
    ContinuousSampler normal = Commons.normal(rng);
    ContinuousSampler central = Commons.gamma(rng, centralShape(), 2 * scale());
    return meanPayment(
        (z, squares) -> {
          for (int i = 0; i < z.length; i++) {
            z[i] = normal.sample();
            squares[i] = central.sample();
          }
        });
  }

  private double scale() {
    return volatility * volatility * (1 - MEMORY) / (4 * SPEED);
  }

  private double centralShape() {
    return (4 * SPEED * LEVEL / (volatility * volatility) - 1) / 2;
  }

  /**
   * Steps the paths side by side. The noncentral χ² is a shifted normal variate's square plus a
   * central χ² with one degree fewer, which needs no Poisson variate.
   */
  private DoubleSupplier meanPayment(BiConsumer<double[], double[]> draw) {
    double root = Math.sqrt(scale());
    double[] z = new double[PATHS];
    double[] squares = new double[PATHS];
    double[] rates = new double[PATHS];
    double[] paid = new double[PATHS];
    return () -> {
      Arrays.fill(rates, START);
      Arrays.fill(paid, 0);
      for (int month = 0; month < MONTHS; month++) {
        draw.accept(z, squares);
        step(root, z, squares, rates, paid);
      }
      return Sums.of(paid) / (PATHS * MONTHS);
    };
  }

  private static void step(
      double root, double[] z, double[] squares, double[] rates, double[] paid) {
    for (int i = 0; i < rates.length; i++) {
      double shifted = Math.sqrt(MEMORY * rates[i]) + root * z[i];
      rates[i] = shifted * shifted + squares[i];
    }
    for (int i = 0; i < rates.length; i++) {
      paid[i] += Math.max(rates[i] - CAP, 0);
    }
  }
}
