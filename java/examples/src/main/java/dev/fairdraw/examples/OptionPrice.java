package dev.fairdraw.examples;

import dev.fairdraw.distribution.Normal;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.replication.Execution;
import dev.fairdraw.replication.Replications;
import dev.fairdraw.replication.Summary;
import dev.fairdraw.stream.Streams;
import java.util.concurrent.ForkJoinPool;

/** The price of a European call by Monte Carlo, beside the formula of Black and Scholes (1973). */
public final class OptionPrice {
  private static final double SPOT = 100;
  private static final double STRIKE = 100;
  private static final double RATE = 0.05;
  private static final double VOLATILITY = 0.2;
  private static final double YEARS = 1;

  // StrictMath, because the last bit of Math.exp may differ between machines.
  private static final double DISCOUNT = StrictMath.exp(-RATE * YEARS);
  private static final double DRIFT = (RATE - VOLATILITY * VOLATILITY / 2) * YEARS;
  private static final double SPREAD = VOLATILITY * Math.sqrt(YEARS);

  private OptionPrice() {}

  /** Takes the number of threads, or uses 2. */
  public static void main(String[] args) {
    int threads = args.length > 0 ? Integer.parseInt(args[0]) : 2;
    Summary price = simulate(Execution.on(new ForkJoinPool(threads), threads));
    System.out.printf("Monte Carlo:   %.4f +- %.4f%n", price.mean(), price.standardError());
    System.out.printf("Black-Scholes: %.4f%n", blackScholes());
  }

  /** Each replication averages a batch of payoffs, drawn from its own substream. */
  static Summary simulate(Execution execution) {
    return Replications.of(Streams.of(42), 1000, replication -> batch(replication.engine()))
        .run(execution);
  }

  private static double batch(Engine rng) {
    double[] logReturns = new double[1000];
    Normal.of(DRIFT, SPREAD).fill(rng, logReturns);
    double payoffs = 0;
    for (double logReturn : logReturns) {
      payoffs += Math.max(0, SPOT * StrictMath.exp(logReturn) - STRIKE);
    }
    return DISCOUNT * payoffs / logReturns.length;
  }

  static double blackScholes() {
    double d = (StrictMath.log(SPOT / STRIKE) + DRIFT) / SPREAD;
    Normal standard = Normal.of(0, 1);
    return SPOT * standard.cdf(d + SPREAD) - STRIKE * DISCOUNT * standard.cdf(d);
  }
}
