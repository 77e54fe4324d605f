package dev.fairdraw.bench;

import static dev.fairdraw.bench.SimulationRows.covariance;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.LevySampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * Copulas on Commons RNG, whose marginals are the first of lognormal(0,1), gamma(2.5,1) and
 * normal(0,1). Quantiles come from SSJ's interpolation, which is far quicker than root finding.
 */
final class CopulaPeers {
  private static final String GAMMA = "gamma(2.5,1)";
  private static final String QUANTILES = ", then " + InversionPeers.NUMERICAL;

  private CopulaPeers() {}

  /** Only the gamma needs a quantile: the other marginals are functions of the normal values. */
  static Peers gaussian(int d) {
    return VectorPeers.of(
        "Commons RNG normals" + QUANTILES,
        d,
        r -> {
          var normals = new VectorPeers.Normals(r, covariance(d));
          NormalDistribution standard = NormalDistribution.of(0, 1);
          DoubleUnaryOperator gamma = InversionPeers.quantile(GAMMA);
          return (out, at) -> {
            normals.draw(1, out, at);
            out[at] = Math.exp(out[at]);
            out[at + 1] = gamma.applyAsDouble(standard.cumulativeProbability(out[at + 1]));
          };
        });
  }

  /** With 4 degrees of freedom, whose CDF is algebraic. */
  static Peers student() {
    return of(
        "Commons RNG normals and gamma",
        r -> {
          var normals = new VectorPeers.Normals(r, covariance(3));
          ContinuousSampler gamma = DistributionPeers.gamma(r, 2, 0.5);
          return (out, at) -> {
            normals.draw(1 / Math.sqrt(gamma.sample()), out, at);
            for (int i = at; i < at + 3; i++) {
              double s = out[i] / Math.sqrt(4 + out[i] * out[i]);
              out[i] = 0.5 + 0.25 * s * (3 - s * s);
            }
          };
        });
  }

  /** With the parameter 2. */
  static Peers clayton() {
    return frailty(r -> DistributionPeers.gamma(r, 0.5, 1), t -> 1 / Math.sqrt(1 + t));
  }

  /** With the parameter 2, whose stable frailty is Lévy's. */
  static Peers gumbel() {
    return frailty(r -> LevySampler.of(r, 0, 0.5), t -> Math.exp(-Math.sqrt(t)));
  }

  static Peers frank(double theta) {
    double p = -Math.expm1(-theta);
    return frailty(
        r -> CountPeers.guide(r, "logarithmic(" + p + ")")::sample,
        t -> -Math.log(1 - p * Math.exp(-t)) / theta);
  }

  /** Marshall and Olkin's method, from a frailty and its Laplace transform. */
  private static Peers frailty(
      Function<UniformRandomProvider, ContinuousSampler> maker, DoubleUnaryOperator transform) {
    return of(
        "Commons RNG frailty and exponentials",
        r -> {
          ContinuousSampler frailty = maker.apply(r);
          ContinuousSampler exponential = ZigguratSampler.Exponential.of(r);
          return (out, at) -> {
            double scale = 1 / frailty.sample();
            for (int i = at; i < at + 3; i++) {
              out[i] = transform.applyAsDouble(scale * exponential.sample());
            }
          };
        });
  }

  private static Peers of(
      String name, Function<UniformRandomProvider, ObjIntConsumer<double[]>> maker) {
    return VectorPeers.of(
        name + QUANTILES,
        3,
        r -> {
          ObjIntConsumer<double[]> uniforms = maker.apply(r);
          DoubleUnaryOperator lognormal = InversionPeers.quantile("lognormal(0,1)");
          DoubleUnaryOperator gamma = InversionPeers.quantile(GAMMA);
          DoubleUnaryOperator normal = InversionPeers.quantile("normal(0,1)");
          return (out, at) -> {
            uniforms.accept(out, at);
            out[at] = lognormal.applyAsDouble(out[at]);
            out[at + 1] = gamma.applyAsDouble(out[at + 1]);
            out[at + 2] = normal.applyAsDouble(out[at + 2]);
          };
        });
  }
}
