package dev.fairdraw.density;

import static dev.fairdraw.density.Target.INF;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fairdraw.distribution.ContinuousDistribution;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumericalInversionTest {
  static Stream<Target> targets() {
    return Stream.of(
        Target.NORMAL,
        Target.GAMMA,
        Target.POLE,
        Target.CAUCHY,
        Target.RAMP,
        Target.FLAT,
        Target.LOGISTIC,
        Target.TWO_MODES,
        Target.BOXES);
  }

  /** Checks the error and the order at words of every depth, and at the ends of cells. */
  private static void check(NumericalInversion law, DoubleUnaryOperator cdf, double limit) {
    assertTrue(law.uError() <= limit, () -> "reached " + law.uError());
    Engine rng = Engines.create(7);
    for (int i = 0; i < 10_000; i++) {
      long word = rng.nextLong() >> (i % 2 == 0 ? 0 : rng.nextInt(54));
      word &= i % 3 == 0 ? -1L << rng.nextInt(64) : -1;
      double x = law.fromWord(word);
      double miss = Math.abs(cdf.applyAsDouble(x) - (double) (word >>> 11) * 0x1p-53);
      assertTrue(miss <= law.uError(), () -> miss + " at " + x + ", over " + law.uError());
      assertTrue(word >>> 11 == 0 || law.fromWord(word - 2048) <= x, () -> "falls at " + x);
    }
  }

  @ParameterizedTest
  @MethodSource("targets")
  void meetsItsErrorAndNeverFalls(Target target) {
    check(NumericalInversion.of(target.density()), target.cdf(), 1e-10);
    DoubleUnaryOperator cdf = target.cdf();
    check(NumericalInversion.ofCdf(x -> 3 * cdf.applyAsDouble(x) + 1, -INF, INF), cdf, 1e-10);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-13, 1e-6, 0.01})
  void meetsOtherErrors(double uError) {
    check(NumericalInversion.of(Target.GAMMA.density(), uError), Target.GAMMA.cdf(), uError);
  }

  @Test
  void reportsWhereDoublesAreTooCoarse() {
    NumericalInversion far = NumericalInversion.of(Target.FAR.density());
    check(far, Target.FAR.cdf(), 1e-6);
    assertTrue(far.uError() > 1e-8);
    Density arcsine = Density.of(x -> 1 / Math.sqrt(x * (1 - x)), 0, 1);
    check(NumericalInversion.of(arcsine), Target.law("arcsine(0,1)")::cdf, 1e-6);
  }

  @Test
  void hasTheLawsFunctions() {
    ContinuousDistribution exact = Target.law("gamma(4,1)");
    ContinuousDistribution fromDensity = NumericalInversion.of(Target.GAMMA.density());
    ContinuousDistribution fromCdf = NumericalInversion.ofCdf(exact::cdf, 0, INF);
    for (double x : new double[] {0.01, 1, 4, 12}) {
      assertEquals(exact.logDensity(x), fromDensity.logDensity(x), 1e-13);
      assertEquals(exact.logDensity(x), fromCdf.logDensity(x), 1e-7);
      assertEquals(exact.logCdf(x), fromDensity.logCdf(x), 1e-12);
      assertEquals(x, fromDensity.quantile(exact.cdf(x)), 1e-11 * x);
    }
    assertEquals(exact.logSurvival(100), fromDensity.logSurvival(100), 1e-9);
    assertEquals(0, fromDensity.density(-1));
    assertEquals(4, fromDensity.mean(), 1e-13);
    assertEquals(4, fromDensity.variance(), 1e-13);
    assertEquals(4, fromCdf.mean(), 1e-10);
    assertEquals(4, fromCdf.variance(), 1e-10);
  }

  @Test
  void knowsMomentsThatDoNotExist() {
    assertEquals(Double.NaN, NumericalInversion.of(Target.CAUCHY.density()).mean());
    ContinuousDistribution pareto = NumericalInversion.of(Density.of(x -> 1 / (x * x * x), 1, INF));
    assertEquals(2, pareto.mean(), 1e-12);
    assertEquals(INF, pareto.variance());
    assertEquals(INF, NumericalInversion.ofCdf(x -> 1 - 1 / x, 1, INF).mean());
  }
}
