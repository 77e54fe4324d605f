package dev.fairdraw.density;

import static dev.fairdraw.density.Target.INF;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.fairdraw.Backend;
import dev.fairdraw.distribution.ContinuousDistribution;
import dev.fairdraw.distribution.Laplace;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import dev.fairdraw.testing.Backends;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** From a portable function, each sampler's values stay the same, and on every back end. */
class PinnedValuesTest {
  private static final Density BELL = Density.ofLog(x -> -0.5 * x * x, -INF, INF);
  private static final Density GAPPED = Density.of(x -> Math.abs(x) < 1 ? 0 : 1 / (x * x), -9, 5);

  @Test
  void valuesStay() {
    List<ContinuousDistribution> laws =
        List.of(
            NumericalInversion.of(BELL),
            NumericalInversion.of(GAPPED),
            NumericalInversion.ofCdf(x -> x / (1 + x), 0, INF),
            Ziggurat.symmetric(BELL, 0),
            AdaptiveEnvelope.logConcave(BELL),
            Rejection.of(BELL, Laplace.of(0, 1), x -> 0.5 - Math.abs(x)),
            RatioOfUniforms.of(BELL),
            Forsythe.of(BELL),
            UniformFractionalPart.onEqualChances(BELL, 64));
    assertEquals(
        List.of(
            -1883640915,
            -1231997430,
            538508519,
            2147161002,
            -2091038350,
            -913641211,
            -1433837446,
            -1165037578,
            805316551),
        laws.stream().map(PinnedValuesTest::digest).toList());
  }

  private static int digest(ContinuousDistribution law) {
    Engine rng = Engines.create(1);
    double[] singles = new double[100_003];
    Arrays.setAll(singles, i -> law.sample(rng));
    for (Backend backend : Backends.available()) {
      double[] filled = new double[singles.length];
      law.fill(Engines.create(1).withBackend(backend), filled);
      assertArrayEquals(singles, filled, law + " on " + backend);
    }
    return Arrays.hashCode(singles);
  }
}
