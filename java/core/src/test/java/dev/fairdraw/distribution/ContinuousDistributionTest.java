package dev.fairdraw.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a user's law gets from the base class. */
class ContinuousDistributionTest {
  /** Level on [0, 1] and on [2, 3]. */
  private static final class TwoBlocks extends ContinuousDistribution {
    private static final long serialVersionUID = 1;

    @Override public double fromWord(long word) { return (double) (word >>> 11) * 0x1p-53 + (double) (word & 2); }

    @Override public double logDensity(double x) { return Math.log(Math.abs(Math.abs(x - 1.5) - 1) <= 0.5 ? 0.5 : 0); }

    @Override public double cdf(double x) { return 0.5 * (Math.max(0, Math.min(1, x)) + Math.max(0, Math.min(1, x - 2))); }

    @Override public double survival(double x) { return cdf(3 - x); }

    @Override public double mean() { return 1.5; }

    @Override public double variance() { return 13.0 / 12; }

    @Override public double supportLow() { return 0; }

    @Override public double supportHigh() { return 3; }
  }

  @Test
  void theQuantileIsTheLeastPointOfAFlatStretch() {
    ContinuousDistribution law = new TwoBlocks();
    assertEquals(1, law.quantile(0.5), 1e-15);
    assertEquals(1, law.inverseSurvival(0.5), 1e-15);
    assertEquals(2.5, law.quantile(0.75), 1e-15);
    assertEquals(2e-300, law.quantile(1e-300), 1e-312);
  }

  @Test
  void theInversionOfAUsersLawIsSerializable() {
    ContinuousDistribution copy = ContinuousContractTest.deserialized(new TwoBlocks().inversion());
    assertEquals(2.5, copy.fromWord(-1L << 62), 1e-15);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1e300, -1, 0, 5e-324, 1e-300, 0.3, 1.7e308})
  void aJumpIsFoundExactlyInBoundedSteps(double at) {
    assertEquals(at, least(x -> x < at ? -1e-300 : 1e300, 260));
    assertEquals(at, least(x -> x < at ? -1 : 0, 260));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-19, 1e-3, 0.1, 0.3, 0.5})
  void aSmoothRootTakesFewerStepsThanBisection(double p) {
    ContinuousDistribution law = Gamma.of(2.5, 1);
    assertEquals(p, law.cdf(least(x -> law.logCdf(x) - Math.log(p), 48)), 1e-13 * p);
  }

  private static double least(DoubleUnaryOperator f, int allowedSteps) {
    int[] steps = {0};
    DoubleUnaryOperator counted = x -> {
      steps[0]++;
      return f.applyAsDouble(x);
    };
    double root = Roots.least(counted, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    assertTrue(steps[0] <= allowedSteps, steps[0] + " steps");
    return root;
  }
}
