package dev.fairdraw.bench;

import static dev.fairdraw.bench.DistributionPeers.power;
import static dev.fairdraw.bench.DistributionPeers.square;

import cern.jet.random.Binomial;
import cern.jet.random.HyperGeometric;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.KempSmallMeanPoissonSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSamplerCache;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Draws whose parameters change each time, as short methods on Commons RNG that set nothing up. */
final class DrawPeers {
  static final String GAMMA = "Marsaglia-Tsang loop on Commons RNG normal";
  static final String TRUNCATED = "rejection from Commons RNG ziggurat or uniform";

  /** From this mean on, a search from 0 is slower than rejection. */
  private static final double LARGE_MEAN = 40;

  final UniformRandomProvider rng;
  final Binomial coltBinomial;
  final HyperGeometric coltHypergeometric;
  private final ZigguratSampler.NormalizedGaussian normal;
  private final ZigguratSampler.Exponential exponential;
  private final PoissonSamplerCache poissons = new PoissonSamplerCache(LARGE_MEAN, 1000);

  DrawPeers(UniformRandomProvider rng) {
    this.rng = rng;
    normal = ZigguratSampler.NormalizedGaussian.of(rng);
    exponential = ZigguratSampler.Exponential.of(rng);
    coltBinomial = new Binomial(1, 0.5, Peers.colt(rng));
    coltHypergeometric = new HyperGeometric(2, 1, 1, Peers.colt(rng));
  }

  /** Draws the value of one index, and stores it. */
  interface Draw<T> {
    void at(T source, int i);
  }

  static Function<UniformRandomProvider, Runnable> each(Draw<DrawPeers> draw) {
    return rng -> loop(new DrawPeers(rng), draw);
  }

  static <T> Runnable loop(T source, Draw<T> draw) {
    return () -> {
      for (int i = 0; i < Loops.LENGTH; i++) {
        draw.at(source, i);
      }
    };
  }

  double normal() {
    return normal.sample();
  }

  double exponential() {
    return exponential.sample();
  }

  /** Marsaglia and Tsang's method, without the library's new sampler for each shape. */
  double gamma(double shape) {
    double d = (shape < 1 ? shape + 1 : shape) - 1.0 / 3;
    double c = 1 / Math.sqrt(9 * d);
    while (true) {
      double z = normal();
      double root = 1 + c * z;
      double v = root * root * root;
      double u = rng.nextDouble();
      if (v > 0
          && (u < 1 - 0.0331 * square(z * z)
              || Math.log(u) < 0.5 * z * z + d * (1 - v + Math.log(v)))) {
        return shape < 1 ? d * v * Math.exp(-exponential() / shape) : d * v;
      }
    }
  }

  double beta(double a, double b) {
    double first = gamma(a);
    return first / (first + gamma(b));
  }

  /** The standard normal on an interval, by the proposal that suits it. */
  ContinuousSampler truncatedNormal(double low, double high) {
    if (high == Double.POSITIVE_INFINITY) {
      return () -> normalAbove(low);
    }
    if (low == Double.NEGATIVE_INFINITY) {
      return () -> -normalAbove(-high);
    }
    if (high - low > 2) {
      return () -> {
        double z;
        do {
          z = normal();
        } while (z < low || z > high);
        return z;
      };
    }
    double least = square(Math.max(low, Math.min(high, 0)));
    return () -> {
      double z;
      do {
        z = low + (high - low) * rng.nextDouble();
      } while (z * z - least > 2 * exponential());
      return z;
    };
  }

  /** In the tail, Robert's exponential proposal. */
  double normalAbove(double low) {
    double z;
    if (low < 0.5) {
      do {
        z = low < 0 ? normal() : Math.abs(normal());
      } while (z < low);
      return z;
    }
    double rate = 0.5 * (low + Math.sqrt(low * low + 4));
    do {
      z = low + exponential() / rate;
    } while (square(z - rate) > 2 * exponential());
    return z;
  }

  int poisson(double mean) {
    return mean < LARGE_MEAN
        ? KempSmallMeanPoissonSampler.of(rng, mean).sample()
        : poissons.createSharedStateSampler(rng, mean).sample();
  }

  /**
   * Rejection from a density that is 1 up to 1, and the power of x beyond. The exponent is not 1.
   */
  long zipf(long n, double exponent) {
    double rise = 1 - exponent;
    double area = (power((double) n, rise) - exponent) / rise;
    while (true) {
      double u = area * rng.nextDouble();
      if (u < 1) {
        return 1;
      }
      double x = power(u * rise + exponent, 1 / rise);
      long k = (long) x + 1;
      double e = exponential();
      if (e * x >= exponent * ((double) k - x) || e >= exponent * Math.log((double) k / x)) {
        return k;
      }
    }
  }

  int urn(int size, int good, int draws) {
    int marked = Math.max(good, draws);
    int left = marked;
    for (int i = 0; i < Math.min(good, draws); i++) {
      left -= (rng.nextInt(size - i) - left) >>> 31;
    }
    return marked - left;
  }

  /** Searches from 0 for the count of the rarer outcome. */
  long binomial(long trials, double p) {
    double q = Math.min(p, 1 - p);
    double odds = q / (1 - q);
    double term = Math.exp((double) trials * Math.log(1 - q));
    int k = 0;
    for (double u = rng.nextDouble() - term; u > 0 && k < trials; u -= term) {
      term *= odds * (double) (trials - k) / ++k;
    }
    return p > 0.5 ? trials - k : k;
  }

  long logarithmic(double theta) {
    double v = rng.nextDouble();
    if (v >= theta) {
      return 1;
    }
    double q = 1 - Math.exp(rng.nextDouble() * Math.log(1 - theta));
    return v >= q ? 1 : v >= q * q ? 2 : 1 + (long) (Math.log(v) / Math.log(q));
  }

  /** Dagpunar's ratio of uniforms with no shift, which suits parameters of this size. */
  double gig(double p, double a, double b) {
    double order = Math.abs(p);
    double omega = Math.sqrt(a * b);
    double mode = (order - 1 + Math.sqrt((order - 1) * (order - 1) + a * b)) / omega;
    double widest = (order + 1 + Math.sqrt((order + 1) * (order + 1) + a * b)) / omega;
    double peak = halfLog(mode, order, omega);
    double width = widest * Math.exp(halfLog(widest, order, omega) - peak);
    while (true) {
      double v = rng.nextDouble();
      double x = width * rng.nextDouble() / v;
      if (Math.log(v) <= halfLog(x, order, omega) - peak) {
        return Math.sqrt(b / a) * (p < 0 ? 1 / x : x);
      }
    }
  }

  private static double halfLog(double x, double order, double omega) {
    return 0.5 * (order - 1) * Math.log(x) - 0.25 * omega * (x + 1 / x);
  }
}
