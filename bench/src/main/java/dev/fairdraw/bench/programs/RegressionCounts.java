package dev.fairdraw.bench.programs;

import dev.fairdraw.distribution.Draws;
import dev.fairdraw.distribution.Gamma;
import dev.fairdraw.distribution.Lognormal;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleToLongFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSamplerCache;

/**
 * Simulates a negative binomial regression's 4,096 rows 16 times, and returns the mean square of
 * the counts. The size r is 2.5, and the rows' means are lognormal(1.5, 0.7), so about 6. In a
 * posterior predictive check the means change between data sets, so no version keeps anything that
 * it derives from them. A unit is one row.
 */
public record RegressionCounts(double size) implements Program {
  private static final int ROWS = 4096;
  private static final int DATA_SETS = 16;

  /** {@code PoissonSamplerCache} keeps the set-up for means up to this. */
  private static final double LARGEST_CACHED = 1000;

  public RegressionCounts() {
    this(2.5);
  }

  static double[] means() {
    return Lognormal.of(1.5, 0.7).sample(Engines.create(2027), ROWS);
  }

  @Override
  public long units() {
    return (long) ROWS * DATA_SETS;
  }

  @Override
  public DoubleSupplier onFairdraw(long seed) {
    Engine rng = Engines.create(seed);
    Gamma frailty = Gamma.of(size, 1 / size);
    double[] rates = new double[ROWS];
    return meanSquare(
        (means, counts) -> {
          frailty.fill(rng, rates);
          multiply(rates, means);
          Draws.fillPoisson(rng, rates, counts);
        });
  }

  @Override
  public List<Peer> peers() {
    return List.of(
        new Peer("Commons RNG, PoissonSamplerCache", this::byCache),
        new Peer(Commons.GAMMA + " and a Poisson search", this::byPoissonSearch),
        new Peer("Commons RNG, nextDouble and a negative binomial search", this::byDirectSearch));
  }

  private DoubleSupplier byCache(long seed) {
    UniformRandomProvider rng = Commons.generator(seed);
    PoissonSamplerCache cache = new PoissonSamplerCache(0, LARGEST_CACHED);
    return mixture(rng, rate -> cache.createSharedStateSampler(rng, rate).sample());
  }

  private DoubleSupplier byPoissonSearch(long seed) {
    UniformRandomProvider rng = Commons.generator(seed);
    return mixture(rng, rate -> search(rng.nextDouble(), Math.exp(-rate), rate, 0));
  }

  private DoubleSupplier mixture(UniformRandomProvider rng, DoubleToLongFunction poisson) {
    ContinuousSampler frailty = Commons.gamma(rng, size, 1 / size);
    double[] rates = new double[ROWS];
    return meanSquare(
        (means, counts) -> {
          Commons.fill(frailty, rates);
          multiply(rates, means);
          for (int i = 0; i < counts.length; i++) {
            counts[i] = poisson.applyAsLong(rates[i]);
          }
        });
  }

  private DoubleSupplier byDirectSearch(long seed) {
    UniformRandomProvider rng = Commons.generator(seed);
    double[] zeros = new double[ROWS];
    return meanSquare(
        (means, counts) -> {
          for (int i = 0; i < counts.length; i++) {
            zeros[i] = Math.pow(size / (size + means[i]), size);
          }
          for (int i = 0; i < counts.length; i++) {
            double failure = means[i] / (size + means[i]);
            counts[i] = search(rng.nextDouble(), zeros[i], size * failure, failure);
          }
        });
  }

  /** Inverts the CDF of counts with P(0) = zero and P(k + 1) = P(k)·(a + b·k)/(k + 1). */
  private static long search(double u, double zero, double a, double b) {
    double k = 0;
    for (double probability = zero; u >= probability && probability > 0; k++) {
      u -= probability;
      probability *= (a + b * k) / (k + 1);
    }
    return (long) k;
  }

  private static void multiply(double[] rates, double[] means) {
    for (int i = 0; i < rates.length; i++) {
      rates[i] *= means[i];
    }
  }

  private static DoubleSupplier meanSquare(BiConsumer<double[], long[]> drawCounts) {
    double[] means = means();
    long[] counts = new long[ROWS];
    return () -> {
      long squares = 0;
      for (int set = 0; set < DATA_SETS; set++) {
        drawCounts.accept(means, counts);
        for (long count : counts) {
          squares += count * count;
        }
      }
      return (double) squares / (ROWS * DATA_SETS);
    };
  }
}
