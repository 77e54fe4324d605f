package dev.fairdraw.elementwise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fairdraw.Backend;
import dev.fairdraw.engine.Engines;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** What the tables ask of the single calls that they stand for. */
class TablesTest {
  private static final Cells LINE =
      new Cells(Double.NEGATIVE_INFINITY, 0, Double.POSITIVE_INFINITY, 0.5);

  private int calls;

  private ArrayFunction counted(DoubleUnaryOperator f) {
    return PolynomialTable.logDensity(
        LINE,
        x -> {
          calls++;
          return f.applyAsDouble(x);
        });
  }

  @Test
  void aShortArrayPaysForItsOwnCellsAndOnlyOnce() {
    ArrayFunction table = counted(x -> -StrictMath.log1p(x * x));
    // Four cells choose the unit.
    assertEquals(4 * 15, calls);
    calls = 0;
    double[] x = {-3, 0.1, 0.1001, 1e100};
    table.apply(Backend.AUTO, x, new double[4], 0, 4);
    assertEquals(3 * 15, calls);
    table.apply(Backend.AUTO, x, new double[4], 0, 4);
    assertEquals(3 * 15, calls);
  }

  @Test
  void aKinkAnywhereInACellIsLeftToTheSingleCall() {
    for (double kink : new double[] {0.5 + 1e-9, 0.51, 0.53125, 0.5625 - 1e-9}) {
      double[] x = {kink};
      counted(y -> -Math.abs(y - kink)).apply(Backend.AUTO, x, x, 0, 1);
      assertEquals(0, x[0], 0);
    }
  }

  @Test
  void countsAreRememberedWhileTheWindowGrows() {
    for (long center : new long[] {Long.MIN_VALUE, 0, Long.MAX_VALUE}) {
      CountTable table =
          new CountTable(
              k -> {
                calls++;
                return (double) (k - center);
              },
              Long.MIN_VALUE,
              () -> center);
      long side = center > 0 ? -1 : 1;
      long[] k = Engines.create(1).longs(20_000, 0, 500).map(j -> center + side * j).toArray();
      double[] out = new double[k.length];
      calls = 0;
      table.apply(k, out, 0, k.length);
      assertTrue(calls < 1000, calls + " calls");
      LongStream.range(0, k.length)
          .forEach(i -> assertEquals((double) (k[(int) i] - center), out[(int) i]));
    }
  }
}
