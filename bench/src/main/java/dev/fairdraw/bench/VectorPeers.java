package dev.fairdraw.bench;

import static dev.fairdraw.bench.DistributionPeers.square;
import static dev.fairdraw.bench.SimulationRows.covariance;

import cern.jet.random.Binomial;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.MarsagliaTsangWangDiscreteSampler;
import org.apache.commons.rng.sampling.shape.UnitBallSampler;

/**
 * Loops on Commons RNG for the distributions of vectors, which it lacks or returns in new arrays.
 */
final class VectorPeers {
  private VectorPeers() {}

  /** Writes normal vectors of mean 0, by a triangular loop. */
  static final class Normals {
    private final ContinuousSampler normal;
    private final double[][] lower;
    private final double[] z;

    Normals(UniformRandomProvider rng, double[][] covariance) {
      normal = DistributionPeers.normal(rng);
      lower = cholesky(covariance);
      z = new double[lower.length];
    }

    void draw(double scale, double[] out, int at) {
      for (int i = 0; i < z.length; i++) {
        z[i] = normal.sample();
        double[] row = lower[i];
        double sum = 0;
        for (int j = 0; j <= i; j++) {
          sum += row[j] * z[j];
        }
        out[at + i] = scale * sum;
      }
    }
  }

  static double[][] cholesky(double[][] matrix) {
    return new CholeskyDecomposition(MatrixUtils.createRealMatrix(matrix)).getL().getData();
  }

  static Peers of(
      String name, int d, Function<UniformRandomProvider, ObjIntConsumer<double[]>> maker) {
    return new Peers().work(name, r -> Loops.vectors(d, maker.apply(r)));
  }

  static Peers normal(int d) {
    return of(
        "Cholesky loop on Commons RNG normal",
        d,
        r -> {
          Normals normals = new Normals(r, covariance(d));
          return (out, at) -> normals.draw(1, out, at);
        });
  }

  static Peers student(double freedom, int d) {
    return of(
        "Cholesky loop on Commons RNG normal and gamma",
        d,
        r -> {
          Normals normals = new Normals(r, covariance(d));
          ContinuousSampler gamma = DistributionPeers.gamma(r, freedom / 2, 2 / freedom);
          return (out, at) -> normals.draw(1 / Math.sqrt(gamma.sample()), out, at);
        });
  }

  static Peers mixture(double[] weights, int d) {
    return of(
        "Commons RNG table, then Cholesky loop",
        d,
        r -> {
          DiscreteSampler choice = MarsagliaTsangWangDiscreteSampler.Enumerated.of(r, weights);
          Normals[] parts = new Normals[weights.length];
          Arrays.setAll(parts, i -> new Normals(r, covariance(d)));
          return (out, at) -> parts[choice.sample()].draw(1, out, at);
        });
  }

  static Peers wishart(double freedom, int d) {
    return of(
        "Bartlett's loop on Commons RNG normal and gamma",
        d * d,
        r -> {
          double[][] lower = cholesky(covariance(d));
          ContinuousSampler normal = DistributionPeers.normal(r);
          ContinuousSampler[] squares = new ContinuousSampler[d];
          Arrays.setAll(squares, i -> DistributionPeers.gamma(r, (freedom - i) / 2, 2));
          double[] column = new double[d];
          double[][] factor = new double[d][d];
          return (out, at) -> {
            for (int j = 0; j < d; j++) {
              for (int i = j; i < d; i++) {
                column[i] = i == j ? Math.sqrt(squares[j].sample()) : normal.sample();
                factor[i][j] = dot(lower[i], column, j, i);
              }
            }
            for (int i = 0; i < d; i++) {
              for (int j = 0; j <= i; j++) {
                double sum = dot(factor[i], factor[j], 0, j);
                out[at + i * d + j] = sum;
                out[at + j * d + i] = sum;
              }
            }
          };
        });
  }

  private static double dot(double[] x, double[] y, int first, int last) {
    double sum = 0;
    for (int k = first; k <= last; k++) {
      sum += x[k] * y[k];
    }
    return sum;
  }

  static Peers dirichlet(double[] alphas) {
    return of(
        "shares of Commons RNG gammas",
        alphas.length,
        r -> {
          ContinuousSampler[] gammas = new ContinuousSampler[alphas.length];
          Arrays.setAll(gammas, i -> DistributionPeers.gamma(r, alphas[i], 1));
          return (out, at) -> {
            double sum = 0;
            for (int i = 0; i < gammas.length; i++) {
              out[at + i] = gammas[i].sample();
              sum += out[at + i];
            }
            double scale = 1 / sum;
            for (int i = 0; i < gammas.length; i++) {
              out[at + i] *= scale;
            }
          };
        });
  }

  static Peers onSphere() {
    return of(
        "Marsaglia's disc on Commons RNG uniform", 3, r -> (out, at) -> direction(r, out, at));
  }

  private static void direction(UniformRandomProvider rng, double[] out, int at) {
    double x;
    double y;
    double s;
    do {
      x = signed(rng);
      y = signed(rng);
      s = x * x + y * y;
    } while (s >= 1);
    double scale = 2 * Math.sqrt(1 - s);
    out[at] = scale * x;
    out[at + 1] = scale * y;
    out[at + 2] = 1 - 2 * s;
  }

  static Peers inSphere() {
    return of(
            "rejection from a cube on Commons RNG uniform",
            3,
            r ->
                (out, at) -> {
                  do {
                    out[at] = signed(r);
                    out[at + 1] = signed(r);
                    out[at + 2] = signed(r);
                  } while (square(out[at]) + square(out[at + 1]) + square(out[at + 2]) >= 1);
                })
        .work(
            "Commons RNG UnitBallSampler",
            r -> {
              UnitBallSampler ball = UnitBallSampler.of(r, 3);
              return Loops.vectors(3, (out, at) -> System.arraycopy(ball.sample(), 0, out, at, 3));
            });
  }

  /** Keeps a direction in proportion to the area that it is stretched to. The least axis is a. */
  static Peers onEllipsoid(double a, double b, double c) {
    double second = a / b;
    double third = a / c;
    return of(
        "rejection from a sphere on Commons RNG uniform",
        3,
        r ->
            (out, at) -> {
              do {
                direction(r, out, at);
              } while (square(r.nextDouble())
                  > square(out[at]) + square(second * out[at + 1]) + square(third * out[at + 2]));
              out[at] *= a;
              out[at + 1] *= b;
              out[at + 2] *= c;
            });
  }

  static Peers inTriangle(double[][] corners) {
    return of(
        "two sorted Commons RNG uniforms",
        2,
        r ->
            (out, at) -> {
              double u = r.nextDouble();
              double v = r.nextDouble();
              double low = Math.min(u, v);
              double high = Math.max(u, v);
              for (int i = 0; i < 2; i++) {
                out[at + i] =
                    low * corners[0][i] + (high - low) * corners[1][i] + (1 - high) * corners[2][i];
              }
            });
  }

  /** Each count has a sampler of its own, so that the first never sets up again. */
  static Peers multinomial(int trials, double... weights) {
    int last = weights.length - 1;
    return of(
        "chain of Colt Binomial",
        weights.length,
        r -> {
          double[] p = new double[last];
          Arrays.setAll(p, i -> weights[i] / Arrays.stream(weights, i, last + 1).sum());
          Binomial[] binomials = new Binomial[last];
          Arrays.setAll(binomials, i -> new Binomial(trials, p[i], Peers.colt(r)));
          return (out, at) -> {
            int left = trials;
            for (int i = 0; i < last; i++) {
              int count = left == 0 ? 0 : binomials[i].nextInt(left, p[i]);
              out[at + i] = count;
              left -= count;
            }
            out[at + last] = left;
          };
        });
  }

  private static double signed(UniformRandomProvider rng) {
    return (double) (rng.nextLong() >> 10) * 0x1p-53;
  }
}
