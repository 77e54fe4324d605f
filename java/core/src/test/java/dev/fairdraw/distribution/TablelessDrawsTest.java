package dev.fairdraw.distribution;

import static dev.fairdraw.testing.ChiSquare.FALSE_ALARM;
import static dev.fairdraw.testing.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fairdraw.Backend;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import dev.fairdraw.kernel.HypergeometricSampler;
import dev.fairdraw.kernel.NarrowKernel;
import dev.fairdraw.testing.Backends;
import dev.fairdraw.testing.ChiSquare;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.statistics.distribution.HypergeometricDistribution;
import org.apache.commons.statistics.distribution.PascalDistribution;
import org.apache.commons.statistics.distribution.ZipfDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The draws that spare a distribution its set-up. Each test of fit has the false-alarm rate of
 * {@link ChiSquare}. {@code KeyedCases} holds fills to single draws, on every back end.
 */
class TablelessDrawsTest {
  private static final int N = 300_000;

  private final Engine rng = Engines.create(32);

  private static double[] reals(Number value) {
    double[] all = new double[N];
    Arrays.fill(all, value.doubleValue());
    return all;
  }

  private static long[] longs(Number value) {
    long[] all = new long[N];
    Arrays.fill(all, value.longValue());
    return all;
  }

  private long[] draw(String text) {
    List<Number> x = ((NamedDiscreteDistribution) Distributions.parse(text)).parameters();
    long[] out = new long[N];
    switch (text.substring(0, text.indexOf('('))) {
      case "geometric" -> Draws.fillGeometric(rng, reals(x.get(0)), out);
      case "logarithmic" -> Draws.fillLogarithmic(rng, reals(x.get(0)), out);
      case "negbinomial" -> Draws.fillNegativeBinomial(rng, reals(x.get(0)), reals(x.get(1)), out);
      case "zipf" -> Draws.fillZipf(rng, longs(x.get(0)), reals(x.get(1)), out);
      case "betabinomial" ->
          Draws.fillBetaBinomial(rng, longs(x.get(0)), reals(x.get(1)), reals(x.get(2)), out);
      default ->
          Draws.fillHypergeometric(rng, longs(x.get(0)), longs(x.get(1)), longs(x.get(2)), out);
    }
    return out;
  }

  /** Returns probabilities from 0.0003 to 0.9997, closer together in the tails. */
  private static DoubleStream levels() {
    return IntStream.rangeClosed(-16, 16).mapToDouble(i -> 1 / (1 + Math.exp(-0.5 * i)));
  }

  private static double pValue(long[] counts, double[] cdf) {
    double[] cells = new double[counts.length];
    Arrays.setAll(cells, i -> (i < cdf.length ? cdf[i] : 1) - (i > 0 ? cdf[i - 1] : 0));
    return ChiSquare.pValue(counts, cells);
  }

  private static double fit(long[] values, String text) {
    DiscreteDistribution law = (DiscreteDistribution) Distributions.parse(text);
    long[] edges = levels().mapToLong(law::quantile).distinct().toArray();
    long[] counts = new long[edges.length + 1];
    for (long value : values) {
      assertTrue(value >= law.supportLow() && value <= law.supportHigh(), text);
      int found = Arrays.binarySearch(edges, value);
      counts[found >= 0 ? found : -found - 1]++;
    }
    return pValue(counts, LongStream.of(edges).mapToDouble(law::cdf).toArray());
  }

  private static double fit(double[] values, ContinuousDistribution law) {
    double[] edges = levels().map(law::quantile).distinct().toArray();
    long[] counts = new long[edges.length + 1];
    ChiSquare.count(values, edges, counts);
    return pValue(counts, DoubleStream.of(edges).map(law::cdf).toArray());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "geometric(0.3)",
        "geometric(1)",
        "geometric(1e-17)",
        "logarithmic(0.7)",
        "logarithmic(0.999999)",
        "negbinomial(0.01,0.001)",
        "negbinomial(5,1)",
        "negbinomial(1e12,0.5)",
        "betabinomial(20,2,3)",
        "betabinomial(1000,0.01,0.4)",
        "zipf(1,2)",
        "zipf(8,0)",
        "zipf(1000,1)",
        "zipf(1000,1.03)",
        "zipf(1000,0.97)",
        "zipf(1e6,0.5)",
        "zipf(9223372036854775807,1.01)",
        "zipf(9223372036854775807,0)",
        "zipf(100,6)",
        "zipf(100,1e300)",
        "hypergeometric(0,0,0)",
        "hypergeometric(9,9,4)",
        "hypergeometric(2,1,1)",
        "hypergeometric(30,22,25)",
        "hypergeometric(30,4,25)",
        "hypergeometric(1e6,10,1000)",
        "hypergeometric(1e5,4e4,2e4)",
        "hypergeometric(1e12,7e11,4e11)",
        "hypergeometric(9e18,3e9,9e9)",
        "hypergeometric(9223372036854775807,4e18,77)",
        "hypergeometric(9223372036854775807,4611686018427387903,4611686018427387903)"
      })
  void countsFit(String text) {
    assertTrue(fit(draw(text), text) > FALSE_ALARM);
  }

  @Test
  void slightlyOtherParametersDoNotFit() {
    assertTrue(fit(draw("hypergeometric(500,201,100)"), "hypergeometric(500,200,100)") < 1e-12);
    assertTrue(fit(draw("zipf(1000,1.01)"), "zipf(1000,1)") < 1e-12);
    assertTrue(fit(draw("negbinomial(5.05,0.3)"), "negbinomial(5,0.3)") < FALSE_ALARM);
    assertTrue(fit(gig(-0.7, 2, 3.15), GeneralizedInverseGaussian.of(-0.7, 2, 3)) < FALSE_ALARM);
  }

  @Test
  void countsFitCommonsStatistics() {
    assertFits("hypergeometric(500,200,100)", HypergeometricDistribution.of(500, 200, 100));
    assertFits("negbinomial(5,0.3)", PascalDistribution.of(5, 0.3));
    assertFits("zipf(100,1.3)", ZipfDistribution.of(100, 1.3));
  }

  private void assertFits(
      String text, org.apache.commons.statistics.distribution.DiscreteDistribution outside) {
    long[] counts = new long[200];
    LongStream.of(draw(text)).forEach(k -> counts[(int) k]++);
    double[] cells = IntStream.range(0, 200).mapToDouble(outside::probability).toArray();
    assertTrue(ChiSquare.pValue(counts, cells) > FALSE_ALARM, text);
  }

  /** No test of fit would see a corner of the region that the rectangle cuts off. */
  @Test
  void theHypergeometricRectangleHoldsItsRegion() {
    for (int population = 2; population < 100_000; population += 1 + population / 24) {
      for (int good = 1; 2 * good <= population; good += 1 + good / 3) {
        for (int draws = 1; draws <= good; draws += 1 + draws / 3) {
          Hypergeometric law = Hypergeometric.of(population, good, draws);
          double half = HypergeometricSampler.width(law.variance()) / 2;
          double peak = law.logProbability(law.center());
          // The region is widest √2 standard deviations from the mean.
          for (int side = -1; side <= 1; side += 2) {
            long widest = (long) (law.mean() + side * Math.sqrt(2 * law.variance()));
            for (long k = widest - 3; k <= widest + 3; k++) {
              double reach = Math.abs((double) k - law.mean()) + 0.5;
              assertTrue(reach * Math.exp((law.logProbability(k) - peak) / 2) <= half);
            }
          }
        }
      }
    }
  }

  private double[] gig(double p, double a, double b) {
    double[] out = new double[N];
    Draws.fillGeneralizedInverseGaussian(rng, reals(p), reals(a), reals(b), out);
    return out;
  }

  @Test
  void generalizedInverseGaussiansFit() {
    double[][] cases = {
      {-0.7, 2, 3},
      {0, 1e-100, 1e-100},
      {0.01, 1, 1e-90},
      {-40, 1e-5, 1},
      {1e9, 1, 1},
      {0.5, 1e8, 1e8}
    };
    for (double[] x : cases) {
      ContinuousDistribution law = GeneralizedInverseGaussian.of(x[0], x[1], x[2]);
      assertTrue(fit(gig(x[0], x[1], x[2]), law) > FALSE_ALARM, law.toString());
    }
    assertEquals(
        GeneralizedInverseGaussian.of(2, 1, 1e-200).sample(rng.copy()),
        Draws.generalizedInverseGaussian(rng, 2, 1, 1e-200));
  }

  @Test
  void noncentralChiSquaredAndBernoulliGiveTheObjectsValues() {
    assertEquals(
        NoncentralChiSquared.of(0.5, 3).sample(rng.copy()),
        Draws.noncentralChiSquared(rng, 0.5, 3));
    for (double p :
        new double[] {
          0, 0x1p-63, 0x1p-62, 0x1.4p-61, 1e-17, 1e-3, 0.3, 0.5, Math.nextDown(1.0), 1
        }) {
      long edge = ~(Math.round(p * 0x1p62) << 2);
      for (long word = edge - 20_000; word != edge + 20_000; word++) {
        long given = word;
        assertEquals(Bernoulli.of(p).fromWord(word) == 1, Draws.bernoulli(() -> given, p));
      }
      long[] near = LongStream.range(-2000, 2001).map(step -> edge + step).toArray();
      for (Backend backend : Backends.available()) {
        boolean[] flags = new boolean[near.length];
        NarrowKernel.flags(backend, near, reals(p), flags, 0, near.length);
        for (int i = 0; i < near.length; i++) {
          assertEquals(Bernoulli.of(p).fromWord(near[i]) == 1, flags[i], p + " on " + backend);
        }
      }
    }
    double[] p = rng.doubles(5000).toArray();
    boolean[] flags = new boolean[p.length];
    Draws.fillBernoulli(rng.copy(), p, flags);
    for (int i = 0; i < p.length; i++) {
      assertEquals(Draws.bernoulli(rng, p[i]), flags[i]);
    }
  }

  /** A share is Beta(α, β), and for a tiny x, P(X ≤ x) = x^α·β/(α + β) within a few in 10^6. */
  @Test
  void logSharesFitWhereSharesUnderflow() {
    double[] out = new double[3];
    double[] tiny = new double[N];
    double[] ordinary = new double[N];
    for (int i = 0; i < N; i++) {
      Draws.logDirichlet(rng, new double[] {0.001, 0.001, 0.001}, out);
      tiny[i] = out[0];
      assertEquals(1, Math.exp(out[0]) + Math.exp(out[1]) + Math.exp(out[2]), 1e-15);
      Draws.logDirichlet(rng, new double[] {2, 0.5, 4}, out);
      ordinary[i] = Math.exp(out[1]);
    }
    double[] edges = {-6000, -4000, -2000, -1000, -745, -300, -100, -30};
    long[] counts = new long[edges.length + 1];
    ChiSquare.count(tiny, edges, counts);
    double[] cdf = DoubleStream.of(edges).map(x -> Math.exp(0.001 * x) * 2 / 3).toArray();
    assertTrue(pValue(counts, cdf) > FALSE_ALARM);
    assertTrue(fit(ordinary, Beta.of(0.5, 6)) > FALSE_ALARM);
  }

  @Test
  void onlyAZeroAlphaHasAnInfiniteLogShare() {
    for (int length : new int[] {4, 200}) {
      for (double large : new double[] {1e-310, 1, Double.MAX_VALUE}) {
        double[] alphas = new double[length];
        Arrays.setAll(alphas, i -> i == 0 ? 0 : i == 1 ? Double.MIN_VALUE : large);
        Draws.logDirichlet(rng, alphas, alphas);
        assertEquals(Double.NEGATIVE_INFINITY, alphas[0]);
        assertTrue(DoubleStream.of(alphas).skip(1).allMatch(x -> x <= 0 && Double.isFinite(x)));
        assertEquals(1, DoubleStream.of(alphas).map(Math::exp).sum(), 1e-13);
      }
    }
  }

  @Test
  void fillsMayOverwriteTheirParametersOnEveryBackend() {
    long[] sizes = rng.longs(5000, 100, 10_000).toArray();
    long[] good = rng.longs(5000, 0, 100).toArray();
    long[] expected = new long[5000];
    Engine single = rng.copy();
    Arrays.setAll(expected, i -> Draws.hypergeometric(single, sizes[i], good[i], sizes[i] / 3));
    for (var backend : Backends.available()) {
      long[] draws = LongStream.of(sizes).map(size -> size / 3).toArray();
      Draws.fillHypergeometric(rng.withBackend(backend), sizes, good, draws, draws);
      assertArrayEquals(expected, draws, backend.toString());
    }
  }

  private List<Consumer<Engine>> fills(double[] p, long[] n, long[] counts, double[] reals) {
    boolean[] flags = new boolean[counts.length];
    double[] halves = DoubleStream.of(p).map(x -> 0.5).toArray();
    long[] sizes = LongStream.of(n).map(x -> 100).toArray();
    return List.of(
        r -> Draws.fillBernoulli(r, p, flags),
        r -> Draws.fillBernoulli(r, p, counts),
        r -> Draws.fillGeometric(r, p, counts),
        r -> Draws.fillLogarithmic(r, p, counts),
        r -> Draws.fillNegativeBinomial(r, halves, p, counts),
        r -> Draws.fillBetaBinomial(r, sizes, halves, p, counts),
        r -> Draws.fillHypergeometric(r, sizes, n, n, counts),
        r -> Draws.fillZipf(r, n, halves, counts),
        r -> Draws.fillNoncentralChiSquared(r, halves, p, reals),
        r -> Draws.fillGeneralizedInverseGaussian(r, halves, halves, p, reals),
        r -> Draws.logDirichlet(r, p, reals));
  }

  @Test
  void aBadParameterIsNamedBeforeAnythingIsDrawn() {
    byte[] before = rng.save();
    long[] counts = new long[2];
    double[] reals = new double[2];
    for (var fill : fills(new double[] {0.5, Double.NaN}, new long[] {5, -1}, counts, reals)) {
      assertRefused("1", () -> fill.accept(rng));
    }
    for (var fill : fills(new double[] {0.5}, new long[] {5}, counts, reals)) {
      assertRefused("the length of", () -> fill.accept(rng));
    }
    assertRefused(
        "at index 0, good is 6",
        () -> Draws.fillHypergeometric(rng, new long[2], new long[] {6, 0}, new long[2], counts));
    assertRefused("p is 2", () -> Draws.bernoulli(rng, 2));
    assertRefused("r is 0", () -> Draws.negativeBinomial(rng, 0, 0.5));
    assertArrayEquals(before, rng.save());
    assertArrayEquals(new long[2], counts);
    assertArrayEquals(new double[2], reals);
  }

  @Test
  void fewValuesOverflowWhereTheFactoriesDoNotCheck() {
    assertTrue(Student.of(Student.SAFE_FREEDOM).survival(Double.MAX_VALUE) < 0.05);
    for (double numerator : new double[] {1e-300, 0.01, 1, 1e300}) {
      assertTrue(F.of(numerator, Student.SAFE_FREEDOM).survival(Double.MAX_VALUE) < 0.05);
    }
  }

  @Test
  void fillsAllocateNothingForTheirValues() throws ReflectiveOperationException {
    for (var fill : fills(reals(0.3), longs(40), new long[N], new double[N])) {
      long least = Long.MAX_VALUE;
      for (int round = 0; round < 3; round++) {
        long before = allocated();
        fill.accept(rng);
        least = Math.min(least, allocated() - before);
      }
      assertTrue(least < N / 10, least + " bytes");
    }
  }

  /** By reflection, since the module does not read the JDK's management modules. */
  private static long allocated() throws ReflectiveOperationException {
    Object threads =
        Class.forName("java.lang.management.ManagementFactory")
            .getMethod("getThreadMXBean")
            .invoke(null);
    return (Long)
        Class.forName("com.sun.management.ThreadMXBean")
            .getMethod("getCurrentThreadAllocatedBytes")
            .invoke(threads);
  }
}
