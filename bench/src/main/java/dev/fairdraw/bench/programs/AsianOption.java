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
 * Prices a call on the arithmetic mean of a year's 252 daily prices, with 2,048 paths side by side.
 * The stock and the strike are 100, the interest rate is 5%, and the volatility 20%. A unit is one
 * step of one path.
 */
public record AsianOption(double volatility) implements Program {
  static final double START = 100;
  static final double STRIKE = 100;
  static final double RATE = 0.05;
  static final int DAYS = 252;
  private static final int PATHS = 2048;

  public AsianOption() {
    this(0.2);
  }

  @Override
  public long units() {
    return (long) PATHS * DAYS;
  }

  @Override
  public DoubleSupplier onFairdraw(long seed) {
    Engine rng = Engines.create(seed);
    Normal logGrowth = Normal.of(dailyDrift(), dailyVolatility());
    return price(
        out -> {
          logGrowth.fill(rng, out);
          Portable.exp(out, out);
        });
  }

  @Override
  public List<Peer> peers() {
    return List.of(new Peer(Commons.ZIGGURAT, this::onCommons));
  }

  private DoubleSupplier onCommons(long seed) {
    ContinuousSampler normal = Commons.normal(Commons.generator(seed));
    double drift = dailyDrift();
    double spread = dailyVolatility();
    return price(
        out -> {
          Commons.fill(normal, out);
          for (int i = 0; i < out.length; i++) {
            out[i] = Math.exp(drift + spread * out[i]);
          }
        });
  }

  private double dailyDrift() {
    return (RATE - volatility * volatility / 2) / DAYS;
  }

  private double dailyVolatility() {
    return volatility / Math.sqrt(DAYS);
  }

  private static DoubleSupplier price(Consumer<double[]> drawGrowth) {
    double[] growth = new double[PATHS];
    double[] prices = new double[PATHS];
    double[] totals = new double[PATHS];
    return () -> {
      Arrays.fill(prices, START);
      Arrays.fill(totals, 0);
      for (int day = 0; day < DAYS; day++) {
        drawGrowth.accept(growth);
        step(growth, prices, totals);
      }
      return StrictMath.exp(-RATE) * Sums.ofExcess(totals, STRIKE * DAYS) / DAYS / PATHS;
    };
  }

  private static void step(double[] growth, double[] prices, double[] totals) {
    for (int i = 0; i < prices.length; i++) {
      prices[i] *= growth[i];
      totals[i] += prices[i];
    }
  }
}
