package released;

import static released.pins.Case.Kind.CLOSE;

import dev.fairdraw.distribution.Distribution;
import dev.fairdraw.distribution.Distributions;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.simulation.ArchimedeanCopula;
import dev.fairdraw.simulation.BrownianMotion;
import dev.fairdraw.simulation.CorrelatedBrownianMotion;
import dev.fairdraw.simulation.Correlations;
import dev.fairdraw.simulation.CoxIngersollRoss;
import dev.fairdraw.simulation.Dirichlet;
import dev.fairdraw.simulation.Factorization;
import dev.fairdraw.simulation.GaussianCopula;
import dev.fairdraw.simulation.Multinomial;
import dev.fairdraw.simulation.MultivariateNormal;
import dev.fairdraw.simulation.MultivariateStudent;
import dev.fairdraw.simulation.NormalMixture;
import dev.fairdraw.simulation.OrnsteinUhlenbeck;
import dev.fairdraw.simulation.Points;
import dev.fairdraw.simulation.Propagation;
import dev.fairdraw.simulation.QuietStart;
import dev.fairdraw.simulation.StudentCopula;
import dev.fairdraw.simulation.VectorDistribution;
import dev.fairdraw.simulation.Wishart;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import released.pins.Case;
import released.pins.Piece;

/** The vector laws, the quiet starts and the propagation of distributions. */
final class VectorCases {
  /** About as many values as a case draws. */
  private static final int VALUES = 30_000;

  private static final double[][] SINGULAR = {
    {1, 2, 0, 0}, {2, 4, 0, 0}, {0, 0, 0, 0}, {0, 0, 0, 3}
  };
  private static final double[][] NEARLY_SINGULAR = {{1, 1 - 1e-13}, {1 - 1e-13, 1}};
  private static final double[][] CORRELATION = {{1, 0.6, -0.2}, {0.6, 1, 0.1}, {-0.2, 0.1, 1}};

  private VectorCases() {}

  static Stream<Case> cases() {
    return Stream.of(normals(), shares(), points(), others(), copulas(), processes(), quietStarts())
        .flatMap(c -> c);
  }

  private static Stream<Case> normals() {
    Stream<Case> sizes =
        IntStream.of(1, 2, 3, 4, 5, 8, 9, 17, 30, 67)
            .mapToObj(d -> law("normal in " + d, normal(d, Factorization.CHOLESKY)));
    Stream<Case> roots =
        Stream.of(Factorization.CHOLESKY, Factorization.EIGEN, Factorization.SVD)
            .flatMap(
                by ->
                    Stream.of(
                        law("normal in 13 by " + by, normal(13, by)),
                        law(
                            "singular normal by " + by,
                            MultivariateNormal.of(ramp(4), SINGULAR, by)),
                        law(
                            "nearly singular normal by " + by,
                            MultivariateNormal.of(ramp(2), NEARLY_SINGULAR, by))));
    Stream<Case> students =
        DoubleStream.of(0.125, 1, 2, 5, 1e13)
            .mapToObj(
                f -> law("student " + shown(f), MultivariateStudent.of(f, ramp(5), scale(5))));
    Stream<Case> wisharts =
        DoubleStream.of(4.01, 4.125, 5, 6, 40, 1e13)
            .mapToObj(f -> law("wishart " + shown(f), Wishart.of(f, scale(5))));
    return Stream.of(sizes, roots, students, wisharts).flatMap(c -> c);
  }

  private static Stream<Case> shares() {
    double[][] alphas = {
      {2},
      {1, 1, 1},
      {0.5, 2, 30, 1},
      {0.0625, 0.5},
      {0.0624, 0.5},
      {0.01, 0, 5},
      {0, 2, 0, 3},
      {1e-300, 1e-299},
      {1e13, 2},
      {1e308, 1e308, 0.5}
    };
    double[][] weights = {{1}, {1, 2, 3, 4}, {90, 0, 9, 1, 0}, {1e308, 1e308, 1e295}};
    return Stream.concat(
        Stream.of(alphas).map(a -> law("dirichlet " + shown(a), Dirichlet.of(a))),
        Stream.of(weights)
            .flatMap(w -> Stream.of(0L, 12L, 1000L, Long.MAX_VALUE).map(n -> multinomial(n, w))));
  }

  private static Stream<Case> points() {
    Stream<Case> spheres =
        Stream.of(1, 2, 3, 10, 4099)
            .flatMap(
                d ->
                    Stream.of(
                        law("on a sphere in " + d, Points.onSphere(d)),
                        law("in a sphere in " + d, Points.inSphere(d))));
    return Stream.concat(
        spheres,
        Stream.of(
            law("on an ellipse", Points.onEllipsoid(1, 1e-9)),
            law("on an ellipsoid", Points.onEllipsoid(1, 2, 5)),
            law("in a triangle", Points.inSimplex(CORRELATION)),
            law("in a simplex of 9", Points.inSimplex(scale(9)))));
  }

  private static Stream<Case> others() {
    double[] times = {0, 0.1, 0.25, 1, 1.75, 2};
    MultivariateNormal[] parts = {
      normal(4, Factorization.CHOLESKY),
      normal(4, Factorization.EIGEN),
      MultivariateNormal.of(new double[4], SINGULAR)
    };
    VectorDistribution copula =
        GaussianCopula.of(CORRELATION, laws("gamma(2.5,1)", "poisson(4)", "beta(2,5)"));
    Propagation independent =
        Propagation.of(x -> x[0] * x[1] + x[2], laws("gamma(0.5,1)", "poisson(4)", "normal(1,2)"));
    Propagation joint = Propagation.of(x -> x[0] * x[1] + x[2], parts[0]);
    return Stream.of(
        law("normal mixture", NormalMixture.of(new double[] {3, 1, 2}, parts)),
        law("normal by precision", MultivariateNormal.ofPrecision(ramp(5), scale(5))),
        law("copula, every bit", copula),
        law("wishart in 1", Wishart.of(0.5, scale(1))),
        law("singular wishart", Wishart.of(6, SINGULAR)),
        law("student in 30", MultivariateStudent.of(4, ramp(30), scale(30))),
        law("brownian grid", BrownianMotion.of(1, -0.3, 2).at(times)),
        law("still brownian grid", BrownianMotion.of(1, -0.3, 0).at(0.5, 1)),
        law("bridge grid", BrownianMotion.bridge(1, 3, 2, 0.7).at(times)),
        law("geometric brownian grid", BrownianMotion.geometric(100, 0.05, 0.2).at(times)),
        new Case("copula", CLOSE, 17, singly(copula), Piece.doubles(3, copula::fill)),
        propagation("independent", independent),
        propagation("joint", joint));
  }

  private static Stream<Case> copulas() {
    Distribution[] three = laws("gamma(2.5,1)", "poisson(4)", "beta(2,5)");
    return Stream.of(
        law("clayton", ArchimedeanCopula.clayton(2, three)),
        law("strong clayton", ArchimedeanCopula.clayton(17, three)),
        law("gumbel", ArchimedeanCopula.gumbel(2, three)),
        law("frank", ArchimedeanCopula.frank(5, three)),
        law("strong frank", ArchimedeanCopula.frank(601, three)),
        law("negative frank", ArchimedeanCopula.frank(-5, three[0], three[2])),
        law("student copula", StudentCopula.of(4, CORRELATION, three)),
        law("heavy student copula", StudentCopula.of(0.125, CORRELATION, three)),
        law("student copula of one degree", StudentCopula.of(1, CORRELATION, three)),
        law("light student copula", StudentCopula.of(1e6, CORRELATION, three)),
        law("student copula by inversion", StudentCopula.of(4, CORRELATION, three).inversion()),
        law(
            "normal of the nearest correlations",
            MultivariateNormal.of(
                ramp(3), Correlations.nearest(new double[][] {{1, 1, 0}, {1, 1, 1}, {0, 1, 1}}))));
  }

  private static Stream<Case> processes() {
    double[] times = {0, 0.1, 0.25, 1, 1.75, 2};
    double[] sizes = {0.5, 1, 2};
    MultivariateNormal[] parts = {
      normal(4, Factorization.CHOLESKY), normal(4, Factorization.EIGEN)
    };
    return Stream.of(
        law("ornstein-uhlenbeck", OrnsteinUhlenbeck.of(1, 2, 3, 0.5).at(times)),
        law("cox-ingersoll-ross", CoxIngersollRoss.of(1, 2, 3, 0.5).at(times)),
        law("cox-ingersoll-ross near 0", CoxIngersollRoss.of(1, 0.2, 1, 1).at(times)),
        law(
            "correlated brownian",
            CorrelatedBrownianMotion.of(sizes, sizes, sizes, CORRELATION).at(times)),
        law(
            "correlated geometric brownian",
            CorrelatedBrownianMotion.geometric(sizes, sizes, sizes, CORRELATION).at(times)),
        law(
            "normal mixture by inversion",
            NormalMixture.of(new double[] {3, 1}, parts).inversion()));
  }

  private static Stream<Case> quietStarts() {
    return Stream.of(
        quiet("uniform", QuietStart::uniform),
        quiet("latin hypercube in 1", (rng, out) -> QuietStart.latinHypercube(rng, 1, out)),
        quiet("latin hypercube in 3", (rng, out) -> QuietStart.latinHypercube(rng, 3, out)),
        quiet("maxwellian", (rng, out) -> QuietStart.maxwellian(rng, 3, 2.5, out)),
        quiet("polar", (rng, out) -> QuietStart.maxwellianPolar(rng, 2.5, out)),
        quiet("spherical", (rng, out) -> QuietStart.maxwellianSpherical(rng, 2.5, out)));
  }

  private static Case law(String name, VectorDistribution law) {
    int d = law.dimension();
    return Case.exact(name, VALUES / d | 1, singly(law), Piece.doubles(d, law::fill));
  }

  private static Piece singly(VectorDistribution law) {
    return Piece.each(rng -> Piece.bits(law.sample(rng)));
  }

  private static Case multinomial(long trials, double[] weights) {
    Multinomial law = Multinomial.of(trials, weights);
    return Case.exact(
        "multinomial " + trials + " of " + shown(weights),
        3001,
        Piece.each(law::sample),
        Piece.longs(weights.length, law::fill));
  }

  private static Case propagation(String name, Propagation model) {
    return Case.exact(
        "propagation, " + name, 1, Piece.each(rng -> Piece.bits(model.run(rng, 10_007).values())));
  }

  private static Case quiet(String name, BiConsumer<Engine, double[]> start) {
    Piece sizes =
        (rng, from, n) ->
            IntStream.of(6, 1026, 12_294)
                .mapToObj(double[]::new)
                .flatMapToLong(
                    out -> {
                      start.accept(rng, out);
                      return Arrays.stream(Piece.bits(out));
                    })
                .toArray();
    return Case.exact("quiet start, " + name, 1, sizes);
  }

  private static Distribution[] laws(String... texts) {
    return Stream.of(texts).map(Distributions::parse).toArray(Distribution[]::new);
  }

  static MultivariateNormal normal(int d, Factorization method) {
    return MultivariateNormal.of(ramp(d), scale(d), method);
  }

  private static double[] ramp(int d) {
    return IntStream.range(0, d).mapToDouble(i -> 0.3 * i - 1).toArray();
  }

  /** Returns a positive definite matrix without zeros, whose variances differ. */
  private static double[][] scale(int d) {
    double[][] matrix = new double[d][d];
    for (int row = 0; row < d; row++) {
      int i = row;
      Arrays.setAll(matrix[i], j -> (i + 2.0) * (j + 2.0) / (1 + Math.abs(i - j)));
    }
    return matrix;
  }

  /** Writes numbers alike on every JDK, which {@code Double.toString} does not. */
  private static String shown(double... values) {
    return DoubleStream.of(values)
        .mapToObj(
            x -> new BigDecimal(x).round(MathContext.DECIMAL32).stripTrailingZeros().toString())
        .collect(Collectors.joining(","));
  }
}
