package dev.fairdraw.bench;

import static dev.fairdraw.bench.Loops.LENGTH;
import static dev.fairdraw.bench.Loops.VECTORS;

import java.util.Arrays;
import java.util.function.Function;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Exact paths at unit steps, by loops on Commons RNG, which are all quicker than SSJ's processes.
 */
final class ProcessPeers {
  static final int TIMES = 16;

  private static final String NORMALS = "loop on Commons RNG normal";
  private static final double DRIFT = 0.2;
  private static final double VOLATILITY = 0.2;

  private ProcessPeers() {}

  static Peers ornsteinUhlenbeck(double speed, double level, double volatility) {
    double memory = Math.exp(-speed);
    double inflow = level * (1 - memory);
    double spread = volatility * Math.sqrt((1 - memory * memory) / (2 * speed));
    return VectorPeers.of(
        NORMALS,
        TIMES,
        rng -> {
          ContinuousSampler normal = DistributionPeers.normal(rng);
          return (out, at) -> {
            double x = level;
            for (int i = 0; i < TIMES; i++) {
              x = memory * x + (inflow + spread * normal.sample());
              out[at + i] = x;
            }
          };
        });
  }

  static Peers coxIngersollRoss(double speed, double level, double volatility) {
    return new Peers()
        .work(NORMALS + " and gamma", rng -> squareRootLoop(rng, speed, level, volatility));
  }

  /** Below one degree of freedom it takes our own method, which needs no Poisson variate. */
  private static Runnable squareRootLoop(
      UniformRandomProvider rng, double speed, double level, double volatility) {
    double memory = Math.exp(-speed);
    double scale = volatility * volatility * (1 - memory) / (4 * speed);
    double root = Math.sqrt(scale);
    double freedom = 4 * speed * level / (volatility * volatility);
    boolean ample = freedom > 1;
    ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(rng);
    ContinuousSampler event = ZigguratSampler.Exponential.of(rng, 2 * scale);
    ContinuousSampler central =
        DistributionPeers.gamma(rng, (ample ? freedom - 1 : freedom) / 2, 2 * scale);
    double[] out = new double[VECTORS * TIMES];
    return () -> {
      for (int at = 0; at < out.length; at += TIMES) {
        double x = level;
        for (int i = 0; i < TIMES; i++) {
          double left = memory * x - (ample ? 0 : event.sample());
          x = central.sample();
          if (left >= 0) {
            double shifted = Math.sqrt(left) + root * normal.sample();
            double plain = ample ? 0 : root * normal.sample();
            x += shifted * shifted + plain * plain;
          }
          out[at + i] = x;
        }
      }
    };
  }

  static Peers brownian(boolean geometric, double[][] correlation) {
    return new Peers().work(NORMALS, rng -> brownianLoop(rng, geometric, correlation));
  }

  private static Runnable brownianLoop(
      UniformRandomProvider rng, boolean geometric, double[][] correlation) {
    int d = correlation.length;
    double[][] lower =
        new CholeskyDecomposition(MatrixUtils.createRealMatrix(correlation))
            .getL()
            .scalarMultiply(VOLATILITY)
            .getData();
    double trend = geometric ? DRIFT - VOLATILITY * VOLATILITY / 2 : DRIFT;
    ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(rng);
    double[] z = new double[d];
    double[] x = new double[d];
    double[] out = new double[VECTORS * TIMES * d];
    return () -> {
      for (int at = 0; at < out.length; at += d) {
        if (at % (TIMES * d) == 0) {
          Arrays.fill(x, geometric ? 0 : 1);
        }
        for (int i = 0; i < d; i++) {
          z[i] = normal.sample();
          double sum = x[i] + trend;
          for (int j = 0; j <= i; j++) {
            sum += lower[i][j] * z[j];
          }
          x[i] = sum;
          out[at + i] = sum;
        }
      }
      if (geometric) {
        exponentiate(out);
      }
    };
  }

  /** Paths of one motion: from 0, or from 1 if it is geometric. */
  static Peers brownian(boolean geometric, double drift, double volatility, int steps, int paths) {
    double trend = geometric ? drift - volatility * volatility / 2 : drift;
    return new Peers()
        .work(
            NORMALS,
            rng -> {
              ContinuousSampler normal = DistributionPeers.normal(rng);
              double[] out = new double[paths * steps];
              return () -> {
                for (int at = 0; at < out.length; at += steps) {
                  double x = 0;
                  for (int i = at; i < at + steps; i++) {
                    x += trend + volatility * normal.sample();
                    out[i] = x;
                  }
                }
                if (geometric) {
                  exponentiate(out);
                }
              };
            });
  }

  private static void exponentiate(double[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = Math.exp(values[i]);
    }
  }

  static Peers arrivals(double rate) {
    double gap = 1 / rate;
    return new Peers()
        .jdk(
            "running sum of " + DistributionPeers.EXPONENTIAL,
            rng -> {
              double[] out = new double[LENGTH];
              return () -> {
                double time = 0;
                for (int i = 0; i < out.length; i++) {
                  time += gap * rng.nextExponential();
                  out[i] = time;
                }
              };
            });
  }

  /** Sums of a Poisson number of terms. */
  static Peers sums(
      String terms,
      int mean,
      int length,
      Function<UniformRandomProvider, ContinuousSampler> maker) {
    return new Peers()
        .work(
            "Commons RNG guide table, then " + terms,
            rng -> {
              DiscreteSampler count = CountPeers.guide(rng, "poisson(" + mean + ")");
              ContinuousSampler term = maker.apply(rng);
              double[] out = new double[length];
              return () -> {
                for (int i = 0; i < out.length; i++) {
                  double sum = 0;
                  for (int left = count.sample(); left > 0; left--) {
                    sum += term.sample();
                  }
                  out[i] = sum;
                }
              };
            });
  }

  static Peers walk() {
    return new Peers()
        .work(
            "bits of Commons RNG nextLong",
            rng -> {
              long[] out = new long[LENGTH];
              return () -> {
                long position = 0;
                for (int at = 0; at < out.length; at += Long.SIZE) {
                  long bits = rng.nextLong();
                  for (int i = 0; i < Long.SIZE; i++) {
                    position += 2 * ((bits >>> i) & 1) - 1;
                    out[at + i] = position;
                  }
                }
              };
            });
  }
}
