package dev.fairdraw.bench;

import static dev.fairdraw.bench.DistributionRows.ordinary;
import static dev.fairdraw.bench.DrawPeers.each;
import static dev.fairdraw.bench.Loops.LENGTH;

import dev.fairdraw.distribution.Draws;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.commons.rng.sampling.distribution.SmallMeanPoissonSampler;

/** The fills whose parameters change at each draw. A peer may have to set up for each. */
final class DrawsRows {
  private final SplittableRandom dice = new SplittableRandom(1);
  private final double[] reals = new double[LENGTH];
  private final long[] counts = new long[LENGTH];

  private DrawsRows() {}

  static Stream<Row> rows() {
    DrawsRows all = new DrawsRows();
    return Stream.of(
        all.normal(),
        all.gamma(),
        all.beta(),
        all.truncatedNormal(),
        all.poisson(),
        all.binomial());
  }

  private Row normal() {
    double[] means = between(-1, 1);
    double[] deviations = between(0.5, 2);
    Peers peers =
        new Peers()
            .work(
                DistributionPeers.ZIGGURAT,
                each((r, i) -> reals[i] = means[i] + deviations[i] * r.normal()));
    return ordinary(
        "fillNormal", peers, rng -> () -> Draws.fillNormal(rng, means, deviations, reals));
  }

  private Row gamma() {
    double[] shapes = between(1, 11);
    double[] scales = between(0.5, 2);
    Peers peers =
        new Peers()
            .work(DrawPeers.GAMMA, each((r, i) -> reals[i] = scales[i] * r.gamma(shapes[i])));
    return ordinary(
        "fillGamma, shapes 1 to 11",
        peers,
        rng -> () -> Draws.fillGamma(rng, shapes, scales, reals));
  }

  private Row beta() {
    double[] a = between(1, 11);
    double[] b = between(1, 11);
    Peers peers =
        new Peers()
            .work("two gammas on Commons RNG", each((r, i) -> reals[i] = r.beta(a[i], b[i])));
    return ordinary(
        "fillBeta, shapes 1 to 11", peers, rng -> () -> Draws.fillBeta(rng, a, b, reals));
  }

  /** As in a probit model's Gibbs sampler. */
  private Row truncatedNormal() {
    double[] means = between(-2, 2);
    double[] deviations = between(0.5, 2);
    double[] lows = new double[LENGTH];
    double[] highs = new double[LENGTH];
    Arrays.fill(highs, Double.POSITIVE_INFINITY);
    Peers peers =
        new Peers()
            .work(
                DrawPeers.TRUNCATED,
                each(
                    (r, i) ->
                        reals[i] =
                            means[i]
                                + deviations[i]
                                    * r.normalAbove((lows[i] - means[i]) / deviations[i])));
    return ordinary(
        "fillTruncatedNormal, above 0",
        peers,
        rng -> () -> Draws.fillTruncatedNormal(rng, means, deviations, lows, highs, reals));
  }

  private Row poisson() {
    double[] means = between(1, 21);
    Peers peers =
        new Peers()
            .work(
                "Commons RNG SmallMeanPoissonSampler",
                each((r, i) -> counts[i] = SmallMeanPoissonSampler.of(r.rng, means[i]).sample()))
            .work(
                "Commons RNG KempSmallMeanPoissonSampler",
                each((r, i) -> counts[i] = r.poisson(means[i])));
    return ordinary(
        "fillPoisson, means 1 to 21", peers, rng -> () -> Draws.fillPoisson(rng, means, counts));
  }

  private Row binomial() {
    long[] trials = dice.longs(LENGTH, 1, 101).toArray();
    double[] p = between(0.05, 0.95);
    Peers peers =
        new Peers()
            .work(
                "search from 0 on Commons RNG",
                each((r, i) -> counts[i] = r.binomial(trials[i], p[i])))
            .work(
                "Colt Binomial",
                each((r, i) -> counts[i] = r.coltBinomial.nextInt((int) trials[i], p[i])));
    return ordinary(
        "fillBinomial, 1 to 100 trials",
        peers,
        rng -> () -> Draws.fillBinomial(rng, trials, p, counts));
  }

  private double[] between(double low, double high) {
    return dice.doubles(LENGTH, low, high).toArray();
  }
}
