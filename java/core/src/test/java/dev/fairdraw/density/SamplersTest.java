package dev.fairdraw.density;

import static dev.fairdraw.density.Target.BOXES;
import static dev.fairdraw.density.Target.CAUCHY;
import static dev.fairdraw.density.Target.FAR;
import static dev.fairdraw.density.Target.FLAT;
import static dev.fairdraw.density.Target.GAMMA;
import static dev.fairdraw.density.Target.INF;
import static dev.fairdraw.density.Target.LOGISTIC;
import static dev.fairdraw.density.Target.NORMAL;
import static dev.fairdraw.density.Target.POLE;
import static dev.fairdraw.density.Target.RAMP;
import static dev.fairdraw.density.Target.TWO_MODES;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fairdraw.distribution.ContinuousDistribution;
import dev.fairdraw.distribution.Laplace;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import dev.fairdraw.testing.ChiSquare;
import dev.fairdraw.testing.RoundTrip;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each fit raises a false alarm with the chance {@link ChiSquare#FALSE_ALARM}. */
class SamplersTest {
  private static final int DRAWS = 200_000;

  record Case(String method, Target target, Function<Density, ContinuousDistribution> sampler) {}

  private static Stream<Case> on(
      String method, Function<Density, ContinuousDistribution> sampler, Target... targets) {
    return Stream.of(targets).map(target -> new Case(method, target, sampler));
  }

  private static Rejection fromLaplace(Density normal) {
    return Rejection.of(normal, Laplace.of(0, 1), x -> Math.exp(0.5 - Math.abs(x)));
  }

  private static Rejection squeezed(Density normal) {
    return fromLaplace(normal)
        .withLowerSqueeze(x -> 1 - x * x / 2)
        .withUpperSqueeze(x -> 1 / (1 + x * x / 2));
  }

  static Stream<Case> cases() {
    RealFunction cauchySlope = x -> -2 * (x - 3) / (1 + (x - 3) * (x - 3));
    return Stream.of(
            on("inversion", NumericalInversion::of, NORMAL, FAR, TWO_MODES),
            on("monotone", Ziggurat::monotone, POLE, RAMP, FLAT),
            on("symmetric", d -> Ziggurat.symmetric(d, 0), NORMAL),
            on("symmetric", d -> Ziggurat.symmetric(d, 3), CAUCHY),
            on("symmetric", d -> Ziggurat.symmetric(d, 1234567), FAR),
            on("chords", AdaptiveEnvelope::logConcave, LOGISTIC, GAMMA, RAMP, FLAT, FAR),
            on("tangents", d -> AdaptiveEnvelope.logConcave(d, x -> -x), NORMAL),
            on("mixed", d -> AdaptiveEnvelope.mixed(d, cauchySlope, 2, 4), CAUCHY),
            on("mixed", d -> AdaptiveEnvelope.mixed(d, x -> -1 - 0.5 / x), POLE),
            on("rejection", SamplersTest::squeezed, NORMAL),
            on("ratio", RatioOfUniforms::of, CAUCHY, RAMP, FAR, BOXES),
            on("forsythe", Forsythe::of, NORMAL, POLE, FAR, TWO_MODES, BOXES),
            on("fractional", d -> UniformFractionalPart.onEqualChances(d, 4000), NORMAL))
        .flatMap(cases -> cases);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void fitsItsLawAndKeepsTheContract(Case given) throws Exception {
    ContinuousDistribution law = given.sampler.apply(given.target.density());
    double[] values = Target.draw(law, DRAWS);
    double p = given.target.pValue(values);
    assertTrue(p > ChiSquare.FALSE_ALARM, "p = " + p);

    Engine rng = Engines.create(law.toString().hashCode());
    ContinuousDistribution copy = RoundTrip.of(law);
    for (int i = 0; i < 2000; i++) {
      assertEquals(values[i], copy.fromWord(rng.nextLong()));
    }
    for (long word : new long[] {0, -1, 1, Long.MIN_VALUE, Long.MAX_VALUE}) {
      double x = law.fromWord(word);
      assertTrue(Double.isFinite(x) && x >= law.supportLow() && x <= law.supportHigh());
    }

    // The fit sees one value in a hundred go astray.
    for (int i = 0; i < DRAWS; i += 100) {
      values[i] = values[0];
    }
    assertTrue(given.target.pValue(values) < ChiSquare.FALSE_ALARM);
  }

  @Test
  void theFitSeesAScaleThatIsOffByThreePercent() {
    Density wide = Density.of(x -> Target.bell(x / 1.03), -INF, INF);
    double[] values = Target.draw(Ziggurat.symmetric(wide, 0), DRAWS);
    assertTrue(NORMAL.pValue(values) < ChiSquare.FALSE_ALARM);
  }

  /** The base layer alone leads to the tail, so its words test that at once. */
  @Test
  void theZigguratsTailAndPoleHaveTheirShapes() {
    Ziggurat law = Ziggurat.monotone(POLE.density());
    double[] base =
        Engines.create(1).longs(20_000).mapToDouble(w -> law.fromWord(w << 8)).toArray();
    double beyond = 1 - POLE.cdf().applyAsDouble(8);
    Target tail =
        new Target("tail", POLE.density(), x -> 1 - (1 - POLE.cdf().applyAsDouble(x)) / beyond);
    double[] far = Arrays.stream(base).filter(x -> x > 8).toArray();
    assertTrue(far.length > 200 && tail.pValue(far) > ChiSquare.FALSE_ALARM);

    double within = POLE.cdf().applyAsDouble(1e-4);
    Target pole = new Target("pole", POLE.density(), x -> POLE.cdf().applyAsDouble(x) / within);
    double[] near = Arrays.stream(Target.draw(law, 1_000_000)).filter(x -> x < 1e-4).toArray();
    assertTrue(pole.pValue(near) > ChiSquare.FALSE_ALARM);
  }

  @Test
  void squeezesChangeNoValue() {
    assertArrayEquals(
        Target.draw(fromLaplace(NORMAL.density()), 5000),
        Target.draw(squeezed(NORMAL.density()), 5000));
  }

  @Test
  void acceptancesAreTheKnownOnes() {
    assertEquals(
        Math.sqrt(Math.PI / (2 * Math.E)), fromLaplace(NORMAL.density()).acceptance(), 1e-12);
    // Kinderman and Monahan's 1.369 trials, less the rectangle's margin.
    assertEquals(1.369, 1 / RatioOfUniforms.of(NORMAL.density()).acceptance(), 0.003);
    assertTrue(AdaptiveEnvelope.logConcave(GAMMA.density()).acceptance() > 0.99);
  }

  @Test
  void theFractionalPartIsUniformWithinCellsAndStatesItsError() {
    Density exponential = Density.of(x -> Math.exp(-x), 0, INF);
    UniformFractionalPart integers = UniformFractionalPart.onIntegers(exponential);
    double cell = -Math.expm1(-1);
    assertEquals(1 - cell + cell * Math.log(cell), integers.uError(), 1e-3);
    Target steps =
        new Target("steps", exponential, x -> 1 - Math.exp(-Math.floor(x)) * (1 - cell * (x % 1)));
    double[] values = Target.draw(integers, DRAWS);
    assertTrue(steps.pValue(values) > ChiSquare.FALSE_ALARM);
    Target exact = new Target("exact", exponential, x -> -Math.expm1(-x));
    assertTrue(exact.pValue(values) < ChiSquare.FALSE_ALARM);

    UniformFractionalPart mesh = UniformFractionalPart.onMesh(RAMP.density(), 0, 0.2, 1);
    assertEquals(0.16, mesh.uError(), 1e-3);
    Target lines =
        new Target("lines", RAMP.density(), x -> x < 0.2 ? 0.2 * x : 0.04 + 1.2 * (x - 0.2));
    assertTrue(lines.pValue(Target.draw(mesh, DRAWS)) > ChiSquare.FALSE_ALARM);

    // The first cell of the ramp is the worst, by a quarter of its chance.
    assertEquals(0.0025, UniformFractionalPart.onEqualChances(RAMP.density(), 100).uError(), 1e-5);
  }
}
