package dev.fairdraw.bench.programs;

import dev.fairdraw.distribution.Normal;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import dev.fairdraw.special.Portable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/**
 * Prices a one-year call in Heston's model by 252 Euler steps, with 2,048 paths side by side. A
 * negative variance counts as 0. The stock and the strike are 100, and the interest rate is 5%. The
 * variance starts at its level of 0.04, and has a speed of 1.5, a volatility of 0.3 and a
 * correlation of −0.7 with the stock. A unit is one step of one path.
 *
 * <p>This is also the program of docs/guide/fast.md.
 */
public record Heston(double level) implements Program {
  static final double START = 100;
  static final double STRIKE = 100;
  static final double RATE = 0.05;
  static final double SPEED = 1.5;
  static final double VOLATILITY = 0.3;
  static final double CORRELATION = -0.7;
  private static final int STEPS = 252;
  private static final int PATHS = 2048;
  private static final double DT = 1.0 / STEPS;

  /** The weights in the variance's noise of the stock's normal variate, and of its own. */
  private static final double SHARED = VOLATILITY * CORRELATION;

  private static final double OWN = VOLATILITY * Math.sqrt(1 - CORRELATION * CORRELATION);

  public Heston() {
    this(0.04);
  }

  @Override
  public long units() {
    return (long) PATHS * STEPS;
  }

  @Override
  public DoubleSupplier onFairdraw(long seed) {
    Engine rng = Engines.create(seed);
    Normal normal = Normal.of(0, 1);
    return price(out -> normal.fill(rng, out), logs -> Portable.exp(logs, logs));
  }

  /** Sets up the guide's program as it is before tuning: one path and one draw at a time. */
  public DoubleSupplier pathByPath(long seed) {
    Engine rng = Engines.create(seed);
    Normal normal = Normal.of(0, 1);
    return () -> {
      double total = 0;
      for (int path = 0; path < PATHS; path++) {
        double log = Portable.log(START);
        double variance = level;
        for (int step = 0; step < STEPS; step++) {
          double z = normal.sample(rng);
          double w = normal.sample(rng);
          double root = Math.sqrt(Math.max(variance, 0) * DT);
          log += RATE * DT + root * (z - 0.5 * root);
          variance += SPEED * level * DT + root * (SHARED * z + OWN * w - SPEED * root);
        }
        total += Math.max(Portable.exp(log) - STRIKE, 0);
      }
      return Portable.exp(-RATE) * total / PATHS;
    };
  }

  @Override
  public List<Peer> peers() {
    return List.of(new Peer(Commons.ZIGGURAT, this::onCommons));
  }

  private DoubleSupplier onCommons(long seed) {
    ContinuousSampler normal = Commons.normal(Commons.generator(seed));
    return price(
        out -> Commons.fill(normal, out), logs -> Arrays.setAll(logs, i -> Math.exp(logs[i])));
  }

  private DoubleSupplier price(Consumer<double[]> drawNormals, Consumer<double[]> exponentiate) {
    double[] z = new double[PATHS];
    double[] w = new double[PATHS];
    double[] roots = new double[PATHS];
    double[] logs = new double[PATHS];
    double[] variances = new double[PATHS];
    return () -> {
      Arrays.fill(logs, StrictMath.log(START));
      Arrays.fill(variances, level);
      for (int step = 0; step < STEPS; step++) {
        drawNormals.accept(z);
        drawNormals.accept(w);
        step(z, w, roots, logs, variances);
      }
      exponentiate.accept(logs);
      return StrictMath.exp(-RATE) * Sums.ofExcess(logs, STRIKE) / PATHS;
    };
  }

  /** The compiler vectorises only short loops. */
  private void step(double[] z, double[] w, double[] roots, double[] logs, double[] variances) {
    double inflow = SPEED * level * DT;
    for (int i = 0; i < roots.length; i++) {
      roots[i] = Math.sqrt(Math.max(variances[i], 0) * DT);
    }
    for (int i = 0; i < roots.length; i++) {
      logs[i] += RATE * DT + roots[i] * (z[i] - 0.5 * roots[i]);
    }
    for (int i = 0; i < roots.length; i++) {
      variances[i] += inflow + roots[i] * (SHARED * z[i] + OWN * w[i] - SPEED * roots[i]);
    }
  }
}
