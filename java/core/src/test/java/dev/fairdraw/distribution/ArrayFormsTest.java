package dev.fairdraw.distribution;

import static dev.fairdraw.testing.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.fairdraw.Backend;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import dev.fairdraw.testing.Backends;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the array forms of every registry entry to its single calls. */
class ArrayFormsTest {
  private static final int POINTS = Integer.getInteger("fairdraw.points", 150);

  /** Their single calls are integrals or long sums. */
  private static final List<String> COSTLY =
      List.of("stable", "gig", "rice", "noncentralchisquared", "skewnormal", "vonmises");

  private enum Function {
    LOG_DENSITY,
    CDF,
    SURVIVAL;

    double at(ContinuousDistribution law, double x) {
      return this == LOG_DENSITY ? law.logDensity(x) : this == CDF ? law.cdf(x) : law.survival(x);
    }

    double at(DiscreteDistribution law, long k) {
      return this == LOG_DENSITY
          ? law.logProbability(k)
          : this == CDF ? law.cdf(k) : law.survival(k);
    }

    void apply(ContinuousDistribution law, double[] x, double[] out, int offset, int length) {
      switch (this) {
        case LOG_DENSITY -> law.logDensity(x, out, offset, length);
        case CDF -> law.cdf(x, out, offset, length);
        case SURVIVAL -> law.survival(x, out, offset, length);
      }
    }

    double[] of(ContinuousDistribution law, double[] x) {
      double[] out = new double[x.length];
      switch (this) {
        case LOG_DENSITY -> law.logDensity(x, out);
        case CDF -> law.cdf(x, out);
        case SURVIVAL -> law.survival(x, out);
      }
      return out;
    }

    double[] of(DiscreteDistribution law, long[] k) {
      double[] out = new double[k.length];
      switch (this) {
        case LOG_DENSITY -> law.logProbability(k, out);
        case CDF -> law.cdf(k, out);
        case SURVIVAL -> law.survival(k, out);
      }
      return out;
    }
  }

  static List<String> examples() {
    return Examples.all();
  }

  static List<String> names() {
    return ContinuousContractTest.names();
  }

  @ParameterizedTest
  @MethodSource("examples")
  void examplesAgreeWithSingleCallsOnEveryBackEndAndAtEveryLength(String text) {
    if (Distributions.parse(text) instanceof DiscreteDistribution counts) {
      assertCounts(counts, Laws.discrete(text));
      return;
    }
    ContinuousDistribution law = Laws.continuous(text);
    boolean named = law instanceof NamedDistribution;
    double[] x = named ? points(law, POINTS) : fewPoints(law);
    for (Function function : Function.values()) {
      double[] whole = assertClose(function, law, x);
      for (Backend backend : named ? Backends.available() : List.of(Backend.JAVA)) {
        Backends.on(backend, () -> assertArrayEquals(whole, function.of(law, x), text));
      }
      // Another object meets the points one at a time and from the other end, in place.
      ContinuousDistribution fresh = Laws.continuous(text);
      double[] alone = x.clone();
      for (int i = x.length - 1; i >= 0; i--) {
        function.apply(fresh, alone, alone, i, 1);
      }
      assertArrayEquals(whole, alone, text);
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void parametersOfEverySizeAgreeWithSingleCalls(String name) {
    int share = COSTLY.contains(name) ? 10 : 1;
    List<ContinuousDistribution> laws = ContinuousContractTest.randomLaws(name);
    assertAll(
        laws.stream()
            .limit(laws.size() / share)
            .map(
                law ->
                    () -> {
                      double[] x = points(law, POINTS / 5);
                      Stream.of(Function.values()).forEach(f -> assertClose(f, law, x));
                      assertCareful((NamedDistribution) law, x);
                    }));
  }

  @Test
  void aNarrowTriangleKeepsItsFarTails() {
    double[] x = {1e-180, 1e-175};
    double[] mirrored = {-x[0], -x[1]};
    Triangular.of(0, 1e-30, 2e-30).cdf(x, x);
    Triangular.of(-2e-30, -1e-30, 0).survival(mirrored, mirrored);
    for (double[] tails : List.of(x, mirrored)) {
      Laws.assertClose(5e-301, tails[0], 1e-12, "the farther point");
      Laws.assertClose(5e-291, tails[1], 1e-12, "the nearer point");
    }
  }

  /** With a scale and a shape in a simple ratio, 1 + shape·z is exact at most points, not all. */
  @Test
  void rareRoundingNearAnEndIsNotSmoothedOver() {
    for (String text : List.of("gev(11,23,11.5)", "gev(11,23,-5.75)", "gpd(1,23,-5.75)")) {
      ContinuousDistribution law = Laws.continuous(text);
      double[] x = law.sample(Engines.create(1), 50_000);
      Stream.of(Function.values()).forEach(f -> assertClose(f, law, x));
    }
  }

  /** The closed forms keep their digits up to the greatest parameters that they take. */
  @Test
  void closedLogDensitiesAgreeWithTheCarefulOnes() {
    Stream.of(
            "gamma(4096,3)",
            "nakagami(4096,3)",
            "inversegamma(4096,3)",
            "beta(64,64)",
            "beta(127,0.01)",
            "f(64,64)",
            "pareto(128,3)",
            "weibull(128,3)",
            "student(1e12)",
            "lognormal(128,1e-6)",
            "truncnormal(0,1,1e4,inf)")
        .map(text -> (NamedDistribution) Laws.continuous(text))
        .forEach(law -> assertCareful(law, points(law, POINTS)));
  }

  private static void assertCareful(NamedDistribution law, double[] points) {
    for (double x : points) {
      double right = law.carefulLogDensity(x);
      double tolerance = Double.isFinite(right) ? 2e-13 * Math.max(1, Math.abs(right)) : 0;
      assertEquals(right, law.logDensity(x), tolerance, () -> "careful " + law + " at " + x);
    }
  }

  private static double[] assertClose(Function function, ContinuousDistribution law, double[] x) {
    double[] out = function.of(law, x);
    for (int i = 0; i < x.length; i++) {
      double point = x[i];
      double right = function.at(law, point);
      boolean inside = point > law.supportLow() && point < law.supportHigh();
      double size = Math.max(Math.abs(right), function == Function.LOG_DENSITY ? 1 : 0);
      double tolerance = inside && Double.isFinite(right) ? 1e-12 * size : 0;
      assertEquals(right, out[i], tolerance, () -> function + " of " + law + " at " + point);
    }
    return out;
  }

  /** Own draws, both far tails, the ends and the median with their neighbours, and oddities. */
  private static double[] points(ContinuousDistribution law, int draws) {
    Engine rng = Engines.create(law.toString().hashCode());
    DoubleUnaryOperator far = u -> StrictMath.pow(10, -1 - 299 * u * u * u);
    return Stream.of(
            DoubleStream.of(law.sample(rng, draws)),
            rng.doubles(draws / 8).map(far).map(law::quantile),
            rng.doubles(draws / 8).map(far).map(law::inverseSurvival),
            DoubleStream.of(law.supportLow(), law.quantile(0.5), law.supportHigh(), 0, 1, -1e300)
                .flatMap(x -> DoubleStream.of(Math.nextDown(x), x, Math.nextUp(x))),
            DoubleStream.of(
                Double.NaN, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, -0.0, 1e300))
        .flatMapToDouble(part -> part)
        .toArray();
  }

  private static double[] fewPoints(ContinuousDistribution law) {
    return DoubleStream.concat(
            DoubleStream.of(law.sample(Engines.create(1), 3)),
            DoubleStream.of(Double.NaN, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY))
        .toArray();
  }

  /** The second object is asked too little for it to remember what the first does. */
  private static void assertCounts(DiscreteDistribution law, DiscreteDistribution other) {
    boolean named = law instanceof NamedDiscreteDistribution;
    long[] distinct =
        LongStream.concat(
                LongStream.of(law.sample(Engines.create(1), named ? 12 : 3)),
                named ? LongStream.of(Long.MIN_VALUE, -1, 0, Long.MAX_VALUE) : LongStream.empty())
            .toArray();
    long[] k =
        IntStream.range(0, named ? 160 : 30)
            .mapToLong(i -> distinct[i % distinct.length])
            .toArray();
    for (Function function : Function.values()) {
      double[] right = Arrays.stream(distinct).mapToDouble(j -> function.at(other, j)).toArray();
      double[] out = function.of(law, k);
      for (int i = 0; i < k.length; i++) {
        assertEquals(right[i % right.length], out[i], function + " of " + law + " at " + k[i]);
      }
    }
  }

  @Test
  void studentsTailsAreThoseOfTheClosedFormForTwoDegrees() {
    double[] x = Cauchy.of(0, 3).sample(Engines.create(2), 10_000);
    x[0] = 0;
    double[] lower = Function.CDF.of(Student.of(2), x);
    assertEquals(0.5, lower[0]);
    for (int i = 0; i < x.length; i++) {
      double root = Math.sqrt(2 + x[i] * x[i]);
      double outer = 1 / (root * (root + Math.abs(x[i])));
      Laws.assertClose(x[i] < 0 ? outer : 1 - outer, lower[i], 1e-12, "at " + x[i]);
    }
  }

  @Test
  void threadsThatShareATableGetTheValuesOfOne() {
    double[] x = Gamma.of(0.3, 1).sample(Engines.create(3), 20_000);
    double[] right = Function.CDF.of(Gamma.of(0.3, 1), x);
    Gamma shared = Gamma.of(0.3, 1);
    double[] out = new double[x.length];
    IntStream.range(0, 40).parallel().forEach(i -> shared.cdf(x, out, 500 * i, 500));
    assertArrayEquals(right, out);
  }

  @Test
  void aUsersSubclassGetsOneSingleCallForEachPoint() {
    int[] calls = {0};
    ContinuousDistribution own =
        new ContinuousDistribution() {
          private static final long serialVersionUID = 1;

          @Override
          public double fromWord(long word) {
            throw new UnsupportedOperationException();
          }

          @Override
          public double logDensity(double x) {
            calls[0]++;
            return x == 0.3 ? 9 : 0;
          }

          @Override
          public double cdf(double x) {
            calls[0]++;
            return x;
          }

          @Override
          public double survival(double x) {
            calls[0]++;
            return 1 - x;
          }

          @Override
          public double mean() {
            return 0.5;
          }

          @Override
          public double variance() {
            return 1.0 / 12;
          }

          @Override
          public double supportLow() {
            return 0;
          }

          @Override
          public double supportHigh() {
            return 1;
          }
        };
    assertArrayEquals(new double[] {0, 9}, Function.LOG_DENSITY.of(own, new double[] {0.2, 0.3}));
    assertArrayEquals(new double[] {0.25}, Function.CDF.of(own, new double[] {0.25}));
    assertArrayEquals(new double[] {0.75}, Function.SURVIVAL.of(own, new double[] {0.25}));
    assertEquals(4, calls[0]);
  }

  @Test
  void badArgumentsLeaveTheOutputAlone() {
    double[] out = new double[3];
    for (Function function : Function.values()) {
      assertThrows(
          IndexOutOfBoundsException.class,
          () -> function.apply(Normal.of(0, 1), new double[4], out, 1, 3));
    }
    assertRefused("equal that of x, which is 4", () -> Normal.of(0, 1).cdf(new double[4], out));
    assertRefused("equal that of k, which is 2", () -> Poisson.of(1).cdf(new long[2], out));
    assertThrows(
        IndexOutOfBoundsException.class, () -> Poisson.of(1).survival(new long[2], out, 0, 3));
    assertArrayEquals(new double[3], out);
  }
}
