package dev.fairdraw.compat;

import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import dev.fairdraw.math.NormalQuantile;
import dev.fairdraw.text.Require;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * R's {@code runif} and {@code rnorm} after a {@code set.seed}. Not thread-safe.
 *
 * <p>Uniforms agree with R to the last bit. R takes the logarithm in a normal's tails from the C
 * library, so about one normal in 500 differs from R's on glibc, by at most 4 ulp.
 */
public final class R {
  /** The {@code kind} argument of {@code set.seed}. */
  public enum Kind {
    /** {@code "Mersenne-Twister"}, R's default. */
    MERSENNE_TWISTER,
    /** {@code "L'Ecuyer-CMRG"}, which the {@code parallel} package uses. */
    LECUYER_CMRG
  }

  /** Keeps a probability below every one that two 53-bit uniforms give, yet above 0. */
  private static final double LEAST = 0x1p-81;

  private final Engine engine;

  private R(Engine engine) {
    this.engine = engine;
  }

  /** Returns R's generator after {@code set.seed(seed)}. */
  public static R setSeed(int seed) {
    return setSeed(seed, Kind.MERSENNE_TWISTER);
  }

  /** Returns R's generator after {@code set.seed(seed, kind)}. */
  public static R setSeed(int seed, Kind kind) {
    String id =
        switch (kind) {
          case MERSENNE_TWISTER -> "mt19937";
          case LECUYER_CMRG -> "mrg32k3a";
        };
    return new R(Engines.parse(id + ";r-set.seed=" + seed));
  }

  /** Returns the engine itself, not a copy. Its {@code nextDouble()} is {@code runif(1)}. */
  public Engine engine() {
    return engine;
  }

  /** Returns {@code runif(1)}. */
  public double runif() {
    return engine.nextDouble();
  }

  /** Returns {@code runif(n)}. */
  public double[] runif(int n) {
    return runif(n, 0, 1);
  }

  /** Returns {@code runif(n, min, max)}, for finite min ≤ max. As in R, min = max draws nothing. */
  public double[] runif(int n, double min, double max) {
    if (!(Require.finite("min", min) <= Require.finite("max", max))) {
      throw Require.refusal("max", max, "be at least min");
    }
    double width = Require.finite("max - min", max - min);
    double[] values = vector(n);
    if (width > 0) {
      engine.fill(values);
    }
    Arrays.setAll(values, i -> min + width * values[i]);
    return values;
  }

  /** Returns {@code rnorm(1)}. */
  public double rnorm() {
    return rnorm(engine);
  }

  /** Returns {@code rnorm(n)}. */
  public double[] rnorm(int n) {
    return rnorm(n, 0, 1);
  }

  /** Returns {@code rnorm(n, mean, sd)}, for finite sd ≥ 0. As in R, sd = 0 draws nothing. */
  public double[] rnorm(int n, double mean, double sd) {
    Require.finite("mean", mean);
    if (!(Require.finite("sd", sd) >= 0)) {
      throw Require.refusal("sd", sd, "not be negative");
    }
    double[] values = vector(n);
    for (int i = 0; i < n; i++) {
      values[i] = sd == 0 ? mean : mean + sd * rnorm();
    }
    return values;
  }

  /**
   * Returns a standard normal by R's method {@code "Inversion"}, from two calls of {@code
   * nextDouble()}. The result is finite even for the uniforms that give R an infinity.
   */
  public static double rnorm(RandomGenerator rng) {
    double coarse = Math.floor(0x1p27 * rng.nextDouble());
    double p = (coarse + rng.nextDouble()) * 0x1p-27;
    return NormalQuantile.of(Math.max(LEAST, Math.min(p, 1 - 0x1p-53)), StrictMath::log);
  }

  private static double[] vector(int n) {
    Require.within("n", n, 0, Integer.MAX_VALUE - 8);
    return new double[n];
  }
}
