package dev.fairdraw.simulation;

import static dev.fairdraw.simulation.Checks.assertCounts;
import static dev.fairdraw.simulation.Checks.assertFits;
import static dev.fairdraw.simulation.Checks.assertMean;
import static dev.fairdraw.simulation.Checks.assertRefused;
import static dev.fairdraw.simulation.Checks.draw;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fairdraw.distribution.Gamma;
import dev.fairdraw.distribution.Normal;
import dev.fairdraw.distribution.Poisson;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;

class PathsTest {
  private final Engine rng = Engines.create(42);

  private void assertPoisson(double mean, ArrivalProcess process, double from, double to) {
    assertCounts(
        () -> process.times(rng, to).filter(t -> t > from).count(),
        PoissonDistribution.of(mean)::cumulativeProbability);
  }

  @Test
  void countsArePoissonUnderAVaryingRate() {
    assertPoisson(6, ArrivalProcess.poisson(3), 1, 3);
    // The rate 2t has the integral t².
    for (ArrivalProcess process :
        List.of(
            ArrivalProcess.poissonByThinning(t -> 2 * t, 6),
            ArrivalProcess.poissonByInversion(Math::sqrt))) {
      assertPoisson(1, process, 0, 1);
      assertPoisson(5, process, 2, 3);
    }
    assertThrows(AssertionError.class, () -> assertPoisson(6.4, ArrivalProcess.poisson(3), 1, 3));
  }

  @Test
  void badRatesAndHorizonsAreErrors() {
    assertRefused(
        "the bound, 6", () -> ArrivalProcess.poissonByThinning(t -> 2 * t, 6).count(rng, 99));
    assertRefused(
        "next time is NaN", () -> ArrivalProcess.poissonByInversion(s -> Double.NaN).count(rng, 1));
    assertRefused("come after", () -> ArrivalProcess.poissonByInversion(s -> 1).count(rng, 2));
    assertRefused("horizon is 1", () -> ArrivalProcess.poisson(1e300).count(rng, 1));
    assertRefused("least gap", () -> ArrivalProcess.renewal(Normal.of(5, 1)));
    assertRefused("finite values", () -> BrownianMotion.geometric(1, 1, 1).at(1000));
    assertRefused("bridge", () -> BrownianMotion.bridge(0, 0, 1, 1).path(rng, 2, 5));
    assertRefused("times[1]", () -> BrownianMotion.of(0, 0, 1).at(1, 1));
    assertRefused("start is 9", () -> RandomWalk.absorbed(9, 0, 5));
  }

  @Test
  void renewalsOfErlangGapsAreEverySecondPoissonArrival() {
    ArrivalProcess process = ArrivalProcess.renewal(Gamma.of(2, 1));
    PoissonDistribution stages = PoissonDistribution.of(7);
    assertCounts(() -> process.count(rng, 7), k -> stages.cumulativeProbability(2 * k + 1));
  }

  @Test
  void countersLoseWhatTheirFormulasSay() {
    ArrivalProcess source = ArrivalProcess.poisson(1);
    // Each recorded count varies less than a Poisson count, so these are over 5.4 deviations.
    assertEquals(1e5 / 1.5, (double) source.withDeadTime(0.5).count(rng, 1e5), 1400);
    assertEquals(
        1e5 * Math.exp(-0.5), (double) source.withExtendingDeadTime(0.5).count(rng, 1e5), 1400);
    assertEquals(2e5 * -Math.expm1(-0.5), (double) source.onClock(0.5).count(rng, 1e5), 1400);
    assertArrayEquals(
        source.times(rng.copy(), 50).map(Math::floor).distinct().toArray(),
        source.onClock(1).times(rng, 50).toArray());
  }

  @Test
  void aPathTakesOneWordAndEveryViewOfItAgrees() {
    ArrivalProcess process = ArrivalProcess.poissonByThinning(t -> 1, 2);
    double[] times = process.times(rng.copy(), 3000).toArray();
    double[] out = new double[4000];
    assertEquals(times.length, process.count(rng.copy(), 3000));
    assertArrayEquals(times, Arrays.copyOf(out, process.fill(rng.copy(), 3000, out)));
    assertArrayEquals(times, process.times(rng.copy(), 1e12).limit(times.length).toArray());
    CompoundProcess claims = CompoundProcess.of(process, Gamma.of(2, 1));
    assertEquals(
        claims.total(rng.copy(), 3000),
        claims.path(rng.copy(), 3000).reduce((a, b) -> b).orElseThrow().total());
    long[] walk = new long[200];
    assertEquals(200, RandomWalk.free(3).fill(rng.copy(), walk));
    Engine twin = rng.copy();
    assertArrayEquals(walk, RandomWalk.free(3).path(rng, Long.MAX_VALUE).limit(200).toArray());
    process.count(rng, 10);
    claims.fill(rng, 10, new double[2]);
    assertEquals(0, BrownianMotion.of(0, 0, 1).path(rng, 1, 1L << 40).findFirst().orElseThrow());
    twin.skipWords(5);
    assertEquals(twin.nextLong(), rng.nextLong());
  }

  @Test
  void aCompoundPoissonTotalHasItsMoments() {
    CompoundProcess claims = CompoundProcess.of(ArrivalProcess.poisson(2), Poisson.of(3));
    assertMean(12, () -> claims.total(rng, 2));
    assertMean(4 * 12, () -> Math.pow(claims.total(rng, 2) - 12, 2));
  }

  @Test
  void firstReturnsHaveTheirChances() {
    // No return in 2n steps has the chance (1/2)(3/4)…((2n − 1)/2n).
    IntToDoubleFunction cdf =
        k ->
            1
                - IntStream.rangeClosed(1, k / 2)
                    .mapToDouble(n -> 1 - 0.5 / n)
                    .reduce(1, (a, b) -> a * b);
    assertCounts(() -> RandomWalk.firstReturn(rng), cdf);
    assertCounts(
        () -> 1 + RandomWalk.free(0).path(rng, 200).skip(1).takeWhile(x -> x != 0).count(), cdf);
    for (int steps : new int[] {2, 4, 30, 200_000}) {
      double edge = (1 - cdf.applyAsDouble(steps)) * 0x1p63;
      assertEquals(steps, RandomWalk.firstReturn(() -> (long) (edge * (1 + 1e-9)) << 1));
      assertEquals(steps + 2, RandomWalk.firstReturn(() -> (long) (edge * (1 - 1e-9)) << 1));
    }
    assertEquals(Long.MAX_VALUE, RandomWalk.firstReturn(() -> 0));
    assertEquals(2, RandomWalk.firstReturn(() -> -1));
  }

  @Test
  void barriersAbsorbAndReflect() {
    RandomWalk ruin = RandomWalk.absorbed(3, 0, 10);
    assertMean(3, () -> (double) ruin.path(rng, 10_000).reduce(0, (a, b) -> b));
    assertMean(3 * 7, () -> (double) (ruin.path(rng, 10_000).count() - 1));
    assertArrayEquals(
        new long[] {0, 1, 0, 1}, RandomWalk.reflected(0, 0, 1).path(rng, 3).toArray());
  }

  @Test
  void brownianPathsHaveTheirLawsOnAGridAndAsStreams() {
    NormalDistribution z = NormalDistribution.of(0, 1);
    BrownianMotion free = BrownianMotion.of(1, 0.5, 2);
    BrownianMotion bridge = BrownianMotion.bridge(1, 5, 4, 2);
    BrownianMotion price = BrownianMotion.geometric(100, 0.05, 0.3);
    for (boolean streamed : new boolean[] {false, true}) {
      double[][] paths = paths(free, streamed);
      assertFits(paths, x -> z.cumulativeProbability((x[4] - 3) / 4));
      assertMean(4, paths, x -> (x[1] - 1.5) * (x[4] - 3));
      paths = paths(bridge, streamed);
      assertFits(paths, x -> z.cumulativeProbability((x[2] - 3) / 2));
      assertMean(1, paths, x -> (x[1] - 2) * (x[3] - 4));
      assertTrue(Arrays.stream(paths).allMatch(x -> x[0] == 1 && x[4] == 5));
      paths = paths(price, streamed);
      assertMean(100 * Math.exp(0.2), paths, x -> x[4]);
      assertFits(paths, x -> z.cumulativeProbability((Math.log(x[4] / 100) - 0.02) / 0.6));
    }
  }

  private double[][] paths(BrownianMotion motion, boolean streamed) {
    return streamed
        ? Stream.generate(() -> motion.path(rng, 4, 4).toArray())
            .limit(Checks.TRIALS)
            .toArray(double[][]::new)
        : draw(motion.at(0, 1, 2, 3, 4));
  }
}
