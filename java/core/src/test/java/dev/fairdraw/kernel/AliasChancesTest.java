package dev.fairdraw.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** Counts the words that give each outcome of an alias table. */
class AliasChancesTest {
  /** Returns the counts in units of four words, by finding where each cell turns to its alias. */
  private static long[] counts(double[] weights) {
    AliasTable table = new AliasTable(weights);
    int bits = 32 - Integer.numberOfLeadingZeros(Math.max(weights.length, 2) - 1);
    long size = 1L << (62 - bits);
    long[] counts = new long[1 << bits];
    for (int cell = 0; cell < counts.length; cell++) {
      long start = cell * size;
      int alias = table.outcome(4 * (start + size) - 1);
      long from = 0;
      for (long to = size - 1; from < to; ) {
        long middle = (from + to) / 2;
        if (table.outcome(4 * (start + middle)) == alias) {
          to = middle;
        } else {
          from = middle + 1;
        }
      }
      counts[table.outcome(4 * start)] += from;
      counts[alias] += size - from;
    }
    return counts;
  }

  private static void assertExact(double... weights) {
    long[] counts = counts(weights);
    BigDecimal total =
        Arrays.stream(weights)
            .mapToObj(BigDecimal::new)
            .reduce(BigDecimal.ZERO, BigDecimal::add)
            .round(MathContext.DECIMAL128);
    double error = 0;
    for (int i = 0; i < counts.length; i++) {
      double weight = i < weights.length ? weights[i] : 0;
      assertTrue(weight > 0 || counts[i] == 0, "a zero weight is drawn");
      error +=
          Math.abs(
              new BigDecimal(weight)
                  .divide(total, MathContext.DECIMAL128)
                  .subtract(new BigDecimal(counts[i]).divide(BigDecimal.valueOf(1L << 62)))
                  .doubleValue());
    }
    assertEquals(0, error, 0x1p-50 + weights.length * 0x1p-62);
  }

  @Test
  void chancesAreTheWeightsToRounding() {
    assertExact(1);
    assertExact(0, 0, 5);
    assertExact(0.2f, 0.3f, 0.5f);
    assertExact(1.7e308, 0, 1.7e308, 1e308, 1);
    assertExact(Double.MIN_VALUE, 0, 3 * Double.MIN_VALUE);
    Engine rng = Engines.create(6);
    for (int round = 0; round < 40; round++) {
      int spread = 1 + 3 * round;
      double[] weights = new double[rng.nextInt(1, 1100)];
      Arrays.setAll(
          weights, i -> i % 7 == 3 ? 0 : Math.scalb(rng.nextDouble(), rng.nextInt(spread)));
      assertExact(weights);
    }
  }
}
