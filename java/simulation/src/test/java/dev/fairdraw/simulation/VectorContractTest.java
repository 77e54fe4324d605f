package dev.fairdraw.simulation;

import static dev.fairdraw.simulation.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.fairdraw.distribution.Distribution;
import dev.fairdraw.distribution.Gamma;
import dev.fairdraw.distribution.Normal;
import dev.fairdraw.distribution.Poisson;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import dev.fairdraw.parallel.ParallelItems;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The stream rules, for every law on vectors. */
class VectorContractTest {
  static final double[] MEAN = {1, -2, 3};
  static final double[][] COVARIANCE = {{4, 1, -1}, {1, 2, 0.5}, {-1, 0.5, 3}};
  private static final ParallelItems THREADS = ParallelItems.on(ForkJoinPool.commonPool(), 3);

  static List<VectorDistribution> laws() {
    MultivariateNormal normal = MultivariateNormal.of(MEAN, COVARIANCE);
    return List.of(
        normal,
        MultivariateNormal.of(MEAN, COVARIANCE, Factorization.EIGEN),
        MultivariateNormal.of(MEAN, COVARIANCE, Factorization.SVD),
        NormalMixture.of(
            new double[] {1, 2}, normal, MultivariateNormal.of(COVARIANCE[0], COVARIANCE)),
        MultivariateStudent.of(0.125, MEAN, COVARIANCE),
        Wishart.of(2.01, COVARIANCE),
        Dirichlet.of(0.5, 0, 7),
        Dirichlet.of(1e-4, 1e-3, 0.01),
        Points.onSphere(3),
        Points.inSphere(2),
        Points.onEllipsoid(1, 2, 30),
        Points.inSimplex(COVARIANCE),
        BrownianMotion.bridge(0, 1, 2, 3).at(0.5, 1, 2),
        BrownianMotion.geometric(1, 0.1, 0.2).at(0, 1, 2),
        new Independent(List.of(Normal.of(0, 1), Poisson.of(3), Gamma.of(2, 1))));
  }

  /** Laws that reach other branches of the blocked code. */
  private static Stream<VectorDistribution> others() {
    MultivariateNormal[] many = new MultivariateNormal[17];
    Arrays.setAll(many, i -> MultivariateNormal.of(new double[] {i, 0, 1}, COVARIANCE));
    return Stream.of(
        NormalMixture.of(DoubleStream.generate(() -> 1).limit(many.length).toArray(), many),
        GaussianCopula.of(new double[][] {{1, 0.5}, {0.5, 1}}, Normal.of(0, 1), Poisson.of(3)),
        StudentCopula.of(
            0.125, new double[][] {{1, 0.5}, {0.5, 1}}, Normal.of(0, 1), Poisson.of(3)),
        Dirichlet.of(0.01, 0, 1e13),
        Points.inSimplex(MEAN, COVARIANCE[0]),
        new Independent(List.of(Normal.of(0, 1).inversion(), Poisson.of(3).inversion())));
  }

  /** The copulas and the processes in each of their regimes, and the inversions. */
  static List<VectorDistribution> copulasAndProcesses() {
    Distribution[] two = {Normal.of(0, 1), Poisson.of(3)};
    double[][] half = {{1, 0.5}, {0.5, 1}};
    return Stream.of(
            DoubleStream.of(1e-300, 2, 16, 17, 1e300)
                .mapToObj(t -> ArchimedeanCopula.clayton(t, two)),
            DoubleStream.of(1, 2, 1e300).mapToObj(t -> ArchimedeanCopula.gumbel(t, two)),
            DoubleStream.of(1e-300, -5, 600, 601, 1e300)
                .mapToObj(t -> ArchimedeanCopula.frank(t, two)),
            DoubleStream.of(0.125, 0.5, 4)
                .mapToObj(freedom -> StudentCopula.of(freedom, half, two)),
            DoubleStream.of(0, 1e-3, 0.2, 3)
                .mapToObj(k -> CoxIngersollRoss.of(1, k, 1, 1).at(0, 1, 2)),
            Stream.of(
                OrnsteinUhlenbeck.of(1, 2, 3, 4).at(0, 1, 2),
                CorrelatedBrownianMotion.geometric(half[0], half[1], half[0], half).at(0, 1, 2),
                MultivariateStudent.of(3, MEAN, COVARIANCE).inversion(),
                GaussianCopula.of(half, two).inversion()))
        .<VectorDistribution>flatMap(laws -> laws)
        .toList();
  }

  @TestFactory
  Stream<DynamicNode> lawsKeepTheContract() {
    return Stream.of(laws().stream(), others(), copulasAndProcesses().stream())
        .flatMap(laws -> laws)
        .map(VectorContract::of);
  }

  @Test
  void multinomialFillsAreSingleDrawsOnAnyThreads() {
    Multinomial law = Multinomial.of(500, 1, 0, 5, 3);
    for (String id : List.of("xoshiro256++", "nag")) {
      Engine single = Engines.create(id, 7);
      long[] expected =
          Stream.generate(() -> law.sample(single))
              .limit(30_001)
              .flatMapToLong(Arrays::stream)
              .toArray();
      Engine rng = Engines.create(id, 7);
      long[] actual = new long[expected.length];
      law.fill(THREADS, rng, actual);
      assertArrayEquals(expected, actual);
      assertArrayEquals(single.save(), rng.save());
    }
  }

  @Test
  void aFillInsideAFillIsSafe() {
    VectorDistribution law = Points.onSphere(3);
    Engine rng = Engines.create(7);
    double[] nested =
        law.sample(() -> law.sample(Engines.create(8)).length > 0 ? rng.nextLong() : 0);
    assertArrayEquals(law.sample(Engines.create(7)), nested);
  }

  @Test
  void aBadLengthDrawsNothing() {
    Engine rng = Engines.create(7);
    assertRefused("multiple of the dimension", () -> Points.onSphere(3).fill(rng, new double[4]));
    assertThrows(
        IndexOutOfBoundsException.class, () -> Points.onSphere(3).fill(rng, new double[4], 2, 3));
    assertEquals(Engines.create(7).nextLong(), rng.nextLong());
  }

  /** These are our own values, pinned since they must not change with the platform or EJML. */
  @Test
  void seededValuesStay() {
    Engine rng = Engines.create(42);
    double[] velocities = new double[300];
    QuietStart.maxwellianSpherical(rng, 1, velocities);
    Stream<double[]> others =
        Stream.of(
            velocities,
            ArrivalProcess.poissonByThinning(t -> t, 40).times(rng, 40).toArray(),
            BrownianMotion.of(0, 1, 2).path(rng, 1, 1000).toArray(),
            RandomWalk.free(0).path(rng, 200).asDoubleStream().toArray(),
            Arrays.stream(Multinomial.of(1000, 1, 2, 3).sample(rng)).asDoubleStream().toArray());
    Object[] all = Stream.concat(laws().stream().map(law -> law.sample(rng)), others).toArray();
    assertEquals(1592975766, Arrays.deepHashCode(all));
  }
}
