package dev.fairdraw.bench;

import static dev.fairdraw.bench.DistributionRows.row;
import static dev.fairdraw.bench.Loops.LENGTH;
import static dev.fairdraw.bench.Loops.VECTORS;
import static dev.fairdraw.bench.SimulationRows.covariance;

import dev.fairdraw.distribution.Gamma;
import dev.fairdraw.distribution.Lognormal;
import dev.fairdraw.simulation.ArrivalProcess;
import dev.fairdraw.simulation.BrownianMotion;
import dev.fairdraw.simulation.CompoundProcess;
import dev.fairdraw.simulation.Dirichlet;
import dev.fairdraw.simulation.GaussianCopula;
import dev.fairdraw.simulation.Multinomial;
import dev.fairdraw.simulation.MultivariateNormal;
import dev.fairdraw.simulation.MultivariateStudent;
import dev.fairdraw.simulation.NormalMixture;
import dev.fairdraw.simulation.Points;
import dev.fairdraw.simulation.RandomWalk;
import dev.fairdraw.simulation.VectorDistribution;
import dev.fairdraw.simulation.Wishart;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The vector distributions, per vector, and the paths, per arrival or step. */
final class VectorRows {
  private static final int TIMES = 12;

  private VectorRows() {}

  static Stream<Row> rows() {
    return Stream.of(normals(), shapes(), paths()).flatMap(rows -> rows);
  }

  private static Stream<Row> normals() {
    return Stream.of(
        normalRow(3),
        normalRow(30),
        vectors(
            "student in 30",
            VectorPeers.student(5, 30),
            () -> MultivariateStudent.of(5, new double[30], covariance(30))),
        vectors(
            "mixture of 3 normals in 10",
            VectorPeers.mixture(new double[] {1, 2, 3}, 10),
            () -> NormalMixture.of(new double[] {1, 2, 3}, normal(10), normal(10), normal(10))),
        vectors("wishart in 5", VectorPeers.wishart(8, 5), () -> Wishart.of(8, covariance(5))),
        vectors(
            "copula in 2",
            CopulaPeers.gaussian(2),
            () -> GaussianCopula.of(covariance(2), Lognormal.of(0, 1), Gamma.of(2.5, 1))));
  }

  private static Row normalRow(int d) {
    return vectors("normal in " + d, VectorPeers.normal(d), () -> normal(d));
  }

  private static MultivariateNormal normal(int d) {
    return MultivariateNormal.of(new double[d], covariance(d));
  }

  private static Stream<Row> shapes() {
    double[][] corners = {{0, 0}, {1, 0}, {0.5, 2}};
    long[] counts = new long[VECTORS * 4];
    return Stream.of(
        dirichlet("dirichlet in 4", 1, 2, 3, 4),
        dirichlet("dirichlet in 4, a tiny alpha", 0.01, 2, 3, 4),
        vectors("on a sphere in 3", VectorPeers.onSphere(), () -> Points.onSphere(3)),
        vectors("in a sphere in 3", VectorPeers.inSphere(), () -> Points.inSphere(3)),
        vectors(
            "on an ellipsoid in 3",
            VectorPeers.onEllipsoid(1, 2, 5),
            () -> Points.onEllipsoid(1, 2, 5)),
        vectors("in a triangle", VectorPeers.inTriangle(corners), () -> Points.inSimplex(corners)),
        row(
            "multinomial in 4",
            VECTORS,
            VectorPeers.multinomial(1000, 1, 2, 3, 4),
            rng -> {
              Multinomial distribution = Multinomial.of(1000, 1, 2, 3, 4);
              return () -> distribution.fill(rng, counts);
            }));
  }

  private static Row dirichlet(String name, double... alphas) {
    return vectors(name, VectorPeers.dirichlet(alphas), () -> Dirichlet.of(alphas));
  }

  private static Stream<Row> paths() {
    double[] grid = IntStream.rangeClosed(1, TIMES).asDoubleStream().toArray();
    double[] out = new double[LENGTH];
    long[] positions = new long[LENGTH];
    return Stream.of(
        vectors(
            "brownian at 12 times",
            ProcessPeers.brownian(false, 0.05, 0.2, TIMES, VECTORS),
            () -> BrownianMotion.of(0, 0.05, 0.2).at(grid)),
        vectors(
            "geometric brownian at 12 times",
            ProcessPeers.brownian(true, 0.05, 0.2, TIMES, VECTORS),
            () -> BrownianMotion.geometric(1, 0.05, 0.2).at(grid)),
        row(
            "brownian stream, a step",
            LENGTH,
            ProcessPeers.brownian(false, 0.05, 0.2, LENGTH, 1),
            rng -> {
              BrownianMotion motion = BrownianMotion.of(0, 0.05, 0.2);
              return () -> motion.path(rng, 1, LENGTH).forEach(x -> out[0] = x);
            }),
        row(
            "poisson process, an arrival",
            LENGTH,
            ProcessPeers.arrivals(2),
            rng -> {
              ArrivalProcess process = ArrivalProcess.poisson(2);
              return () -> process.fill(rng, LENGTH, out);
            }),
        row(
            "compound process, a jump of 100",
            100L * 64,
            ProcessPeers.sums("gammas", 100, 64, r -> DistributionPeers.gamma(r, 2, 1)),
            rng -> {
              CompoundProcess process =
                  CompoundProcess.of(ArrivalProcess.poisson(100), Gamma.of(2, 1));
              double[] totals = new double[64];
              return () -> process.fill(rng, 1, totals);
            }),
        row(
            "random walk, a step",
            LENGTH,
            ProcessPeers.walk(),
            rng -> {
              RandomWalk walk = RandomWalk.free(0);
              return () -> walk.fill(rng, positions);
            }));
  }

  static Row vectors(String name, Peers peers, Supplier<VectorDistribution> maker) {
    return row(
        name,
        VECTORS,
        peers,
        rng -> {
          VectorDistribution distribution = maker.get();
          double[] out = new double[VECTORS * distribution.dimension()];
          return () -> distribution.fill(rng, out);
        });
  }
}
