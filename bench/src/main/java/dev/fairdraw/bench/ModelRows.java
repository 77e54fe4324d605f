package dev.fairdraw.bench;

import static dev.fairdraw.bench.DistributionRows.NATIVE;
import static dev.fairdraw.bench.Loops.LENGTH;
import static dev.fairdraw.bench.SimulationRows.covariance;

import dev.fairdraw.distribution.Distribution;
import dev.fairdraw.distribution.Gamma;
import dev.fairdraw.distribution.Lognormal;
import dev.fairdraw.distribution.Normal;
import dev.fairdraw.distribution.Poisson;
import dev.fairdraw.simulation.ArchimedeanCopula;
import dev.fairdraw.simulation.ArrivalProcess;
import dev.fairdraw.simulation.CompoundProcess;
import dev.fairdraw.simulation.CorrelatedBrownianMotion;
import dev.fairdraw.simulation.CoxIngersollRoss;
import dev.fairdraw.simulation.GaussianCopula;
import dev.fairdraw.simulation.OrnsteinUhlenbeck;
import dev.fairdraw.simulation.RandomSum;
import dev.fairdraw.simulation.StudentCopula;
import dev.fairdraw.simulation.VectorDistribution;
import dev.fairdraw.simulation.qmc.PointMap;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/** Copulas, for one vector; random sums, for one sum; and processes, for one path. */
final class ModelRows {
  private static final String GAUSSIAN = "gaussian copula in 3";

  private ModelRows() {}

  static List<Row> rows() {
    return Stream.of(copulas(), IntStream.of(2, 12, 200).boxed().flatMap(ModelRows::sums), paths())
        .flatMap(rows -> rows)
        .toList();
  }

  private static Stream<Row> copulas() {
    Distribution[] distributions = {Lognormal.of(0, 1), Gamma.of(2.5, 1), Normal.of(0, 1)};
    return Stream.of(
        VectorRows.vectors(
            GAUSSIAN,
            CopulaPeers.gaussian(3),
            () -> GaussianCopula.of(covariance(3), distributions)),
        copula(
            "student",
            CopulaPeers.student(),
            () -> StudentCopula.of(4, covariance(3), distributions)),
        copula("clayton", CopulaPeers.clayton(), () -> ArchimedeanCopula.clayton(2, distributions)),
        copula("gumbel", CopulaPeers.gumbel(), () -> ArchimedeanCopula.gumbel(2, distributions)),
        copula("frank", CopulaPeers.frank(5), () -> ArchimedeanCopula.frank(5, distributions)));
  }

  private static Row copula(String name, Peers peers, Supplier<VectorDistribution> maker) {
    return VectorRows.vectors(name + " copula in 3", peers, maker)
        .beside(new Row.Multiple(GAUSSIAN, NATIVE, 2));
  }

  private static Stream<Row> sums(int mean) {
    Peers peers =
        ProcessPeers.sums(
            "exp of normals",
            mean,
            LENGTH,
            rng -> {
              ContinuousSampler normal = DistributionPeers.normal(rng);
              return () -> Math.exp(normal.sample());
            });
    double[] out = new double[LENGTH];
    Row sum =
        DistributionRows.row(
            "random sum of " + mean,
            LENGTH,
            peers,
            rng -> {
              RandomSum distribution = RandomSum.of(Poisson.of(mean), Lognormal.of(0, 1));
              return () -> distribution.fill(rng, out);
            });
    Row compound =
        DistributionRows.row(
            "compound process of " + mean,
            LENGTH,
            peers,
            rng -> {
              var process = CompoundProcess.of(ArrivalProcess.poisson(mean), Lognormal.of(0, 1));
              return () -> process.fill(rng, 1, out);
            });
    sum.bars.put(NATIVE, 2.5);
    compound.bars.put(NATIVE, 1.0);
    // The process must draw every gap, where the peer draws one count, so Java alone has no bar.
    compound.bars.keySet().retainAll(List.of(NATIVE));
    return Stream.of(sum, compound);
  }

  private static Stream<Row> paths() {
    double[] times = IntStream.rangeClosed(1, ProcessPeers.TIMES).asDoubleStream().toArray();
    double[] dates = IntStream.rangeClosed(1, 252).asDoubleStream().toArray();
    double[] ones = {1, 1, 1};
    double[] sizes = {0.2, 0.2, 0.2};
    return Stream.of(
        VectorRows.vectors(
            "path of ornstein-uhlenbeck",
            ProcessPeers.ornsteinUhlenbeck(0.5, 0.04, 0.1),
            () -> OrnsteinUhlenbeck.of(0.04, 0.5, 0.04, 0.1).at(times)),
        VectorRows.vectors(
            "path of cox-ingersoll-ross",
            ProcessPeers.coxIngersollRoss(0.5, 0.04, 0.1),
            () -> CoxIngersollRoss.of(0.04, 0.5, 0.04, 0.1).at(times)),
        VectorRows.vectors(
            "path of cox-ingersoll-ross, reaching 0",
            ProcessPeers.coxIngersollRoss(0.5, 0.04, 0.4),
            () -> CoxIngersollRoss.of(0.04, 0.5, 0.04, 0.4).at(times)),
        VectorRows.vectors(
            "path of brownian motion in 3",
            ProcessPeers.brownian(false, covariance(3)),
            () -> CorrelatedBrownianMotion.of(ones, sizes, sizes, covariance(3)).at(times)),
        VectorRows.vectors(
            "path of geometric brownian motion in 3",
            ProcessPeers.brownian(true, covariance(3)),
            () -> CorrelatedBrownianMotion.geometric(ones, sizes, sizes, covariance(3)).at(times)),
        new Row("make a bridge of 5 by 252", 1)
            .within(
                NATIVE,
                1e6,
                () -> {
                  PointMap[] made = new PointMap[1];
                  return () -> made[0] = PointMap.brownianByBridge(covariance(5), dates);
                }));
  }
}
