package dev.fairdraw.bench;

import static dev.fairdraw.bench.DistributionPeers.square;
import static dev.fairdraw.bench.DrawPeers.each;
import static dev.fairdraw.bench.Loops.LENGTH;

import dev.fairdraw.Backend;
import dev.fairdraw.bench.DrawPeers.Draw;
import dev.fairdraw.distribution.Draws;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/**
 * The draws that spare a distribution its set-up: in a fill, singly, and by a loop on Commons RNG.
 */
final class TablelessRows {
  private final SplittableRandom dice = new SplittableRandom(1);
  private final double[] p = between(0.05, 0.95);
  private final double[] a = between(1, 11);
  private final double[] b = between(1, 11);
  private final double[] orders = between(-2, 2);
  private final double[] exponents = between(0.5, 2);
  private final double[] alphas = between(0.001, 0.01);
  private final long[] sizes = dice.longs(LENGTH, 500, 1000).toArray();
  private final long[] good = dice.longs(LENGTH, 50, 450).toArray();
  private final long[] trials = dice.longs(LENGTH, 1, 201).toArray();
  private final double[] reals = new double[LENGTH];
  private final long[] counts = new long[LENGTH];
  private final boolean[] flags = new boolean[LENGTH];

  private TablelessRows() {}

  static List<Row> rows() {
    return new TablelessRows().all();
  }

  private List<Row> all() {
    return List.of(
        row(
            "bernoulli",
            rng -> Draws.fillBernoulli(rng, p, flags),
            (rng, i) -> flags[i] = Draws.bernoulli(rng, p[i]),
            peer(DistributionPeers.UNIFORM, (r, i) -> flags[i] = r.rng.nextDouble() < p[i])),
        row(
            "geometric",
            rng -> Draws.fillGeometric(rng, p, counts),
            (rng, i) -> counts[i] = Draws.geometric(rng, p[i]),
            peer(
                "floor of Commons RNG exponential",
                (r, i) -> counts[i] = (long) (r.exponential() / -Math.log(1 - p[i])))),
        row(
            "negativeBinomial",
            rng -> Draws.fillNegativeBinomial(rng, a, p, counts),
            (rng, i) -> counts[i] = Draws.negativeBinomial(rng, a[i], p[i]),
            peer(
                "gamma, then Commons RNG Poisson",
                (r, i) -> counts[i] = r.poisson(r.gamma(a[i]) * (1 - p[i]) / p[i]))),
        row(
            "hypergeometric",
            rng -> Draws.fillHypergeometric(rng, sizes, good, trials, counts),
            (rng, i) -> counts[i] = Draws.hypergeometric(rng, sizes[i], good[i], trials[i]),
            peer(
                    "urn on Commons RNG nextInt",
                    (r, i) -> counts[i] = r.urn((int) sizes[i], (int) good[i], (int) trials[i]))
                .work(
                    "Colt HyperGeometric",
                    each(
                        (r, i) ->
                            counts[i] =
                                r.coltHypergeometric.nextInt(
                                    (int) sizes[i], (int) good[i], (int) trials[i])))),
        row(
            "betaBinomial",
            rng -> Draws.fillBetaBinomial(rng, trials, a, b, counts),
            (rng, i) -> counts[i] = Draws.betaBinomial(rng, trials[i], a[i], b[i]),
            peer(
                    "two gammas, then a search on Commons RNG",
                    (r, i) -> counts[i] = r.binomial(trials[i], r.beta(a[i], b[i])))
                .work(
                    "two gammas, then Colt Binomial",
                    each(
                        (r, i) ->
                            counts[i] =
                                r.coltBinomial.nextInt((int) trials[i], r.beta(a[i], b[i]))))),
        row(
            "logarithmic",
            rng -> Draws.fillLogarithmic(rng, p, counts),
            (rng, i) -> counts[i] = Draws.logarithmic(rng, p[i]),
            peer("Kemp's method on Commons RNG", (r, i) -> counts[i] = r.logarithmic(p[i]))),
        row(
            "zipf",
            rng -> Draws.fillZipf(rng, sizes, exponents, counts),
            (rng, i) -> counts[i] = Draws.zipf(rng, sizes[i], exponents[i]),
            peer("rejection on Commons RNG", (r, i) -> counts[i] = r.zipf(sizes[i], exponents[i]))),
        row(
            "noncentralChiSquared",
            rng -> Draws.fillNoncentralChiSquared(rng, a, b, reals),
            (rng, i) -> reals[i] = Draws.noncentralChiSquared(rng, a[i], b[i]),
            peer(
                "normal and gamma on Commons RNG",
                (r, i) ->
                    reals[i] = square(r.normal() + Math.sqrt(b[i])) + 2 * r.gamma((a[i] - 1) / 2))),
        row(
            "generalizedInverseGaussian",
            rng -> Draws.fillGeneralizedInverseGaussian(rng, orders, a, b, reals),
            (rng, i) -> reals[i] = Draws.generalizedInverseGaussian(rng, orders[i], a[i], b[i]),
            peer(
                "ratio of Commons RNG uniforms",
                (r, i) -> reals[i] = r.gig(orders[i], a[i], b[i]))),
        new Row("logDirichlet", LENGTH)
            .with("fill", 4, () -> on(rng -> Draws.logDirichlet(rng, alphas, reals)))
            .against("logs of gammas on Commons RNG", this::logShares));
  }

  private static Peers peer(String name, Draw<DrawPeers> draw) {
    return new Peers().work(name, each(draw));
  }

  private static Row row(String name, Consumer<Engine> fill, Draw<Engine> single, Peers peers) {
    return peers.of(
        new Row(name, LENGTH)
            .with("fill", 4, () -> on(fill))
            .with("single", 1, () -> DrawPeers.loop(Engines.create(1), single)));
  }

  private static Runnable on(Consumer<Engine> fill) {
    Backend vectors = Backend.AVX2.isAvailable() ? Backend.AVX2 : Backend.AUTO;
    Engine rng = Engines.create(1).withBackend(vectors);
    return () -> fill.accept(rng);
  }

  private Runnable logShares() {
    DrawPeers r = new DrawPeers(Peers.generator());
    return () -> {
      double top = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < LENGTH; i++) {
        reals[i] = Math.log(r.gamma(alphas[i] + 1)) - r.exponential() / alphas[i];
        top = Math.max(top, reals[i]);
      }
      double sum = 0;
      for (double log : reals) {
        sum += Math.exp(log - top);
      }
      double logTotal = top + Math.log(sum);
      Arrays.setAll(reals, i -> reals[i] - logTotal);
    };
  }

  private double[] between(double low, double high) {
    return dice.doubles(LENGTH, low, high).toArray();
  }
}
