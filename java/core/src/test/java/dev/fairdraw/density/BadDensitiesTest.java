package dev.fairdraw.density;

import static dev.fairdraw.density.Target.INF;
import static dev.fairdraw.density.Target.NORMAL;
import static dev.fairdraw.density.Target.bell;
import static dev.fairdraw.testing.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.fairdraw.distribution.Laplace;
import dev.fairdraw.distribution.Uniform;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class BadDensitiesTest {
  private static void refused(String phrase, RealFunction f, double low, double high) {
    assertRefused(phrase, () -> NumericalInversion.of(Density.of(f, low, high)));
  }

  @Test
  void badValuesAreLocated() {
    refused("density at x = 1.0000", x -> 1 - x, 0, 2);
    refused("is NaN", x -> Math.sqrt(x) * Math.exp(-x), -INF, INF);
    refused("density at x = 2 is NaN", x -> x >= 2 && x < 3 ? Double.NaN : bell(x), -INF, INF);
    refused("density at x = 50 is -1", x -> x >= 50 ? -1 : bell(x), 0, INF);
    refused("high is 0 but must exceed low", x -> 1, 0, 0);
    refused("low is NaN", x -> 1, Double.NaN, 0);
    assertRefused("point is 2 but must lie in [0, 1]", () -> Target.RAMP.density().near(2));
    assertRefused("uError is 0", () -> NumericalInversion.of(NORMAL.density(), 0));
    assertRefused("cdf at x = 1.57", () -> NumericalInversion.ofCdf(Math::sin, 0, 2));
    assertRefused("cdf at x = -1 is NaN", () -> NumericalInversion.ofCdf(Math::sqrt, -1, 2));
  }

  @Test
  void massThatCannotBeFoundAsksForADomain() {
    RealFunction narrow = x -> bell((x - 123456789) * 10);
    refused("give a narrower domain", narrow, -INF, INF);
    assertEquals(123456789, Forsythe.of(Density.of(narrow, 1.234e8, 1.235e8)).mean(), 1e-6);
    assertEquals(
        123456789, Forsythe.of(Density.of(narrow, -INF, INF).near(123456700)).mean(), 1e-6);
    refused("towards x = inf", x -> 1, 0, INF);
    refused("towards x = inf", x -> 1 / (1 + x), 0, INF);
    refused("towards x = 0", x -> 1 / x, 0, 1);
    refused("towards x = 1", x -> 1 / (1 - x), 0, 1);
    refused("too rough", x -> Double.hashCode(x * Math.PI) & 7, 1, 2);
    assertRefused("still rises", () -> NumericalInversion.ofCdf(Math::log1p, 0, INF));
    assertRefused("no finite mass", () -> NumericalInversion.ofCdf(x -> 1, 0, 1));
  }

  @Test
  void aWrongShapeIsLocated() {
    Density twoModes = Target.TWO_MODES.density();
    assertRefused("not log-concave", () -> AdaptiveEnvelope.logConcave(twoModes));
    assertRefused("not log-concave", () -> AdaptiveEnvelope.logConcave(Target.CAUCHY.density()));
    assertRefused("slope", () -> AdaptiveEnvelope.logConcave(NORMAL.density(), x -> -2 * x));
    assertRefused("rises but must fall", () -> Ziggurat.monotone(Target.GAMMA.density()));
    assertRefused("rises but must fall", () -> Ziggurat.symmetric(Target.BOXES.density(), 0));
    assertRefused("not symmetric about 0.001", () -> Ziggurat.symmetric(NORMAL.density(), 0.001));
    assertRefused("bounded density", () -> RatioOfUniforms.of(Target.POLE.density()));
    assertRefused("mesh[1] is 0", () -> UniformFractionalPart.onMesh(twoModes, 1, 0));
    assertRefused("holds no mass", () -> UniformFractionalPart.onMesh(twoModes, 400, 500));
    assertRefused("65536", () -> UniformFractionalPart.onIntegers(Target.CAUCHY.density()));
  }

  @Test
  void aWrongEnvelopeIsLocated() {
    Density normal = NORMAL.density();
    Laplace laplace = Laplace.of(0, 1);
    assertRefused(
        "envelope at x = -1.",
        () -> Rejection.of(normal, laplace, x -> Math.exp(0.49 - Math.abs(x))));
    assertRefused("same multiple", () -> Rejection.of(normal, laplace, x -> 1));
    assertRefused("same multiple", () -> Rejection.of(normal, Uniform.of(-3, 3), x -> 1));
    assertRefused(
        "acceptance", () -> Rejection.of(normal, laplace, x -> Math.exp(20 - Math.abs(x))));
    Rejection sound = Rejection.of(normal, laplace, x -> Math.exp(0.5 - Math.abs(x)));
    assertRefused("lower squeeze at x", () -> sound.withLowerSqueeze(x -> 1 - x * x / 3));
    assertRefused("upper squeeze at x", () -> sound.withUpperSqueeze(x -> 0.9));
  }

  @Test
  void whatTheSetUpMissedStopsSampling() {
    AtomicReference<Double> level = new AtomicReference<>(1.0);
    Density changing = Density.of(x -> level.get(), 0, 1);
    Rejection rejection = Rejection.of(changing, Uniform.of(0, 1), x -> 1);
    RatioOfUniforms ratio = RatioOfUniforms.of(changing);
    Forsythe forsythe = Forsythe.of(changing);
    level.set(2.0);
    assertRefused("envelope at x", () -> Target.draw(rejection, 100));
    assertRefused("exceeds its envelope", () -> Target.draw(ratio, 100));
    assertRefused("exceeds its envelope", () -> Target.draw(forsythe, 100));
    level.set(0.0);
    assertThrows(IllegalStateException.class, () -> rejection.fromWord(1));
    assertThrows(IllegalStateException.class, () -> ratio.fromWord(1));
  }
}
