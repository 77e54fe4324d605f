package dev.fairdraw.elementwise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fairdraw.Backend;
import dev.fairdraw.distribution.ContinuousDistribution;
import dev.fairdraw.distribution.Distributions;
import dev.fairdraw.distribution.Examples;
import dev.fairdraw.distribution.NamedDistribution;
import dev.fairdraw.distribution.Student;
import dev.fairdraw.engine.Engines;
import dev.fairdraw.math.Tail;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Tables serve nearly all of a distribution's own draws, and are right where they do. */
class CoverageTest {
  private static final int DRAWS = Integer.getInteger("fairdraw.points", 500);

  /** Narrow peaks and cusps, then values spread over many octaves, then steep edges. */
  private static final String EXTREMES =
      """
      student(0.01) student(0.125) student(0.14) student(0.3) stable(0.2,0,0,1) pgaussian(0.1,0,1)
      pgaussian(0.5,0,1) pgaussian(1.5,0,1)
      gamma(0.01,1) beta(0.05,5) f(0.1,0.1) inversegamma(0.01,1) lognormal(0,10) gpd(0,1,10)
      pareto(0.05,1) lomax(0.05,1) noncentralchisquared(0.1,0.1)
      pgaussian(50,0,1) loggamma(0.01,1) skewnormal(0,1,100) stable(0.5,0.5,0,1)
      """;

  private int calls;

  static Stream<String> texts() {
    return Stream.concat(Examples.all().stream(), Stream.of(EXTREMES.split("\\s+")))
        .filter(text -> Distributions.parse(text) instanceof NamedDistribution);
  }

  @ParameterizedTest
  @MethodSource("texts")
  void atMostOneDrawInAHundredTakesTheSingleCall(String text) {
    ContinuousDistribution law = (ContinuousDistribution) Distributions.parse(text);
    // A stable distribution's single calls are integrals.
    double[] x = law.sample(Engines.create(1), text.startsWith("stable") ? DRAWS / 25 : DRAWS);
    Cells cells = cells(law);
    PolynomialTable tails = PolynomialTable.ofTails(cells, law::cdf, law::survival);
    int most = x.length / 100;
    assertServed(text, single -> tails.tail(Tail.LOWER, single), law::cdf, 0, x, most);
    assertServed(text, single -> tails.tail(Tail.UPPER, single), law::survival, 0, x, most);
    assertServed(
        text, single -> PolynomialTable.logDensity(cells, single), law::logDensity, 1, x, most);
  }

  /** Student's copula reads these tails, up to 2^22, and would allocate in a single call. */
  @Test
  void studentsTailHasNoGapAtAnyFreedom() {
    for (double freedom = 0.125; freedom < 1e4; freedom *= freedom < 1 ? 1.05 : 2) {
      Student law = Student.of(freedom);
      double[] x =
          IntStream.range(0, 700)
              .mapToDouble(i -> 0.01 * StrictMath.expm1(0.0284 * i))
              .filter(t -> law.survival(t) > 1e-20)
              .toArray();
      PolynomialTable tails = PolynomialTable.ofTails(cells(law), law::cdf, law::survival);
      assertServed(
          law.toString(), single -> tails.tail(Tail.UPPER, single), law::survival, 0, x, 0);
    }
  }

  /** A line fits any cell, but at this slope the rounding of x + unit alone would be 1e-11. */
  @Test
  void aSlopeTooSteepForItsRoundingIsLeftToTheSingleCall() {
    Cells cells = new Cells(Double.NEGATIVE_INFINITY, 0, Double.POSITIVE_INFINITY, 1);
    double[] x = Engines.create(1).doubles(100, 0.5 - 1e-5, 0.5 + 1e-5).toArray();
    DoubleUnaryOperator line = y -> y < 0.4 ? 0 : 0x1p17 * (y - 0.5);
    assertServed("a line", single -> PolynomialTable.logDensity(cells, single), line, 1, x, 100);
  }

  private static Cells cells(ContinuousDistribution law) {
    return Objects.requireNonNull(Cells.of(law.supportLow(), law.supportHigh(), law::quantile));
  }

  /** Errors are relative to the value, or to {@code floor} if that is greater. */
  private void assertServed(
      String name,
      Function<DoubleUnaryOperator, ArrayFunction> table,
      DoubleUnaryOperator single,
      double floor,
      double[] x,
      int mostCalls) {
    ArrayFunction counted =
        table.apply(
            y -> {
              calls++;
              return single.applyAsDouble(y);
            });
    double[] out = new double[x.length];
    counted.apply(Backend.AUTO, x, out, 0, x.length);
    calls = 0;
    counted.apply(Backend.AUTO, x, out, 0, x.length);
    assertTrue(calls <= mostCalls, name + ": " + calls + " single calls in " + x.length);
    double[] right = Arrays.stream(x).map(single).toArray();
    for (int i = 0; i < x.length; i++) {
      double size = Double.isFinite(right[i]) ? Math.max(floor, Math.abs(right[i])) : 0;
      assertEquals(right[i], out[i], 1e-12 * size, name + " at " + x[i]);
    }
  }
}
