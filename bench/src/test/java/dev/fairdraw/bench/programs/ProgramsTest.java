package dev.fairdraw.bench.programs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fairdraw.Backend;
import dev.fairdraw.engine.Engines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.LongFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds every version of every program to its answer. A check takes the mean of 128 runs, and fails
 * beyond 4.5 standard errors: by chance once in 60,000 seeds, and one of the 26 checks once in
 * 2,400. The biases of Euler's steps, of a queue that starts empty and of a log-likelihood are
 * below one standard error; with them the rate stays under 1 in 300.
 */
class ProgramsTest {
  private static final int RUNS = 128;
  private static final double LIMIT = 4.5;
  private static final long SEED = 1;

  record Estimate(double value, double error) {
    static Estimate of(LongFunction<DoubleSupplier> version, long seed) {
      var runs = new DescriptiveStatistics(runs(version, seed, RUNS));
      return new Estimate(runs.getMean(), runs.getStandardDeviation() / Math.sqrt(RUNS));
    }

    double errorsFrom(Estimate other) {
      return Math.abs(value - other.value) / Math.hypot(error, other.error);
    }
  }

  /** {@code wrong} has one parameter that is slightly off. */
  record Case(Program program, Estimate answer, Program wrong) {
    Case(Program program, double answer, Program wrong) {
      this(program, new Estimate(answer, 0), wrong);
    }
  }

  /** The copula has no formula, so its answer comes from Commons Statistics, on another seed. */
  private static final List<Case> CASES =
      List.of(
          new Case(new AsianOption(), KnownAnswers.of(new AsianOption()), new AsianOption(0.206)),
          new Case(new Heston(), KnownAnswers.of(new Heston()), new Heston(0.0424)),
          new Case(
              new InterestRates(), KnownAnswers.of(new InterestRates()), new InterestRates(0.102)),
          new Case(new YearlyLosses(), KnownAnswers.of(new YearlyLosses()), new YearlyLosses(12.1)),
          new Case(
              new LinesOfBusiness(),
              Estimate.of(new LinesOfBusiness().peers().get(0).version(), SEED + 1),
              new LinesOfBusiness(0.55)),
          new Case(
              new ParticleFilter(),
              KnownAnswers.of(new ParticleFilter()),
              new ParticleFilter(0.92)),
          new Case(new Agents(), KnownAnswers.of(new Agents()), new Agents(2.505)),
          new Case(
              new RegressionCounts(),
              KnownAnswers.of(new RegressionCounts()),
              new RegressionCounts(2.35)),
          new Case(new WaitingLine(), KnownAnswers.of(new WaitingLine()), new WaitingLine(0.804)),
          new Case(new Bootstrap(), KnownAnswers.of(new Bootstrap()), new Bootstrap(960)));

  static List<Case> cases() {
    return CASES;
  }

  @ParameterizedTest
  @MethodSource("cases")
  void everyVersionFindsTheAnswer(Case c) {
    assertFinds(c.answer, "Fairdraw", c.program::onFairdraw);
    c.program.peers().forEach(peer -> assertFinds(c.answer, peer.name(), peer.version()));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void slightlyWrongParameterMissesIt(Case c) {
    Estimate found = Estimate.of(c.wrong::onFairdraw, SEED);
    assertTrue(found.errorsFrom(c.answer) > LIMIT, found + " passes for " + c.answer);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void everyBackendGivesTheSameBits(Case c) {
    double[] expected = runs(BackendSwitch.on(Backend.JAVA, c.program::onFairdraw), SEED, 3);
    for (Backend backend : Backend.values()) {
      if (backend.isAvailable()) {
        double[] found = runs(BackendSwitch.on(backend, c.program::onFairdraw), SEED, 3);
        assertArrayEquals(expected, found, backend.toString());
      }
    }
  }

  @Test
  void versionsThatTakeTurnsKeepTheirBackends() {
    LongFunction<DoubleSupplier> probe =
        seed -> {
          Backend ofEngine = Engines.create(seed).backend();
          return () -> {
            assertEquals(ofEngine, Backend.current());
            return ofEngine == Backend.JAVA ? 1 : 0;
          };
        };
    Backend before = Backend.current();
    DoubleSupplier java = BackendSwitch.on(Backend.JAVA, probe).apply(SEED);
    DoubleSupplier auto = BackendSwitch.on(Backend.AUTO, probe).apply(SEED);
    assertEquals(0, auto.getAsDouble());
    assertEquals(1, java.getAsDouble());
    assertEquals(before, Backend.current());
  }

  @Test
  void pathByPathFindsHestonsPrice() {
    Heston heston = new Heston();
    assertFinds(new Estimate(KnownAnswers.of(heston), 0), "path by path", heston::pathByPath);
  }

  /**
   * DocsTest holds the page's code to what it prints, and this holds the timed code to the same.
   */
  @Test
  void guideShowsTheProgramsThatAreTimed() throws IOException {
    String page =
        Files.readString(Path.of(System.getProperty("fairdraw.root"), "docs/guide/fast.md"));
    Heston heston = new Heston();
    for (DoubleSupplier program : List.of(heston.pathByPath(42), heston.onFairdraw(42))) {
      String comment = "// prints " + (float) program.getAsDouble() + "\n";
      assertTrue(page.contains(comment), comment);
    }
  }

  private static void assertFinds(
      Estimate answer, String name, LongFunction<DoubleSupplier> version) {
    Estimate found = Estimate.of(version, SEED);
    assertTrue(found.errorsFrom(answer) < LIMIT, name + " finds " + found + ", not " + answer);
  }

  private static double[] runs(LongFunction<DoubleSupplier> version, long seed, int count) {
    return DoubleStream.generate(version.apply(seed)).limit(count).toArray();
  }
}
