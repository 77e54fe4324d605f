package dev.fairdraw.quality.theory;

import static dev.fairdraw.quality.theory.FullPeriod.NO;
import static dev.fairdraw.quality.theory.FullPeriod.UNDECIDED;
import static dev.fairdraw.quality.theory.FullPeriod.YES;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;

class FullPeriodTest {
  @Test
  void everySmallLcgAgreesWithItsCycle() {
    for (int m = 2; m <= 40; m++) {
      for (int a = 1; a < m; a++) {
        for (int c = 0; c < m; c++) {
          int period = 1;
          for (int x = (a + c) % m; x != 1 && period <= m; x = (a * x + c) % m) {
            period++;
          }
          int full = c != 0 ? m : m == 16 || m == 32 ? m / 4 : m - 1;
          assertEquals(
              period == full ? YES : NO,
              FullPeriod.ofLcg(LinearRecurrence.of(m, a), BigInteger.valueOf(c)),
              m + " " + a + " " + c);
        }
      }
    }
  }

  @Test
  void everySmallMrgAgreesWithItsCycle() {
    for (int m : new int[] {2, 3, 4, 7}) {
      for (int code = m * m; code < m * m * m; code++) {
        long[] a = {code % m, code / m % m, code / m / m};
        long[] x = {1, 0, 0};
        int period = 0;
        do {
          x = new long[] {(a[0] * x[0] + a[1] * x[1] + a[2] * x[2]) % m, x[0], x[1]};
        } while (++period < m * m * m && (x[0] != 1 || x[1] != 0 || x[2] != 0));
        assertEquals(period == m * m * m - 1 ? YES : NO, FullPeriod.of(LinearRecurrence.of(m, a)));
      }
    }
  }

  /** 2^250 − 1 has large factors that must be given; a wrong one does no harm. */
  @Test
  void r250IsPrimitiveOnceItsPeriodIsFactored() {
    long[] a = new long[250];
    a[102] = 1;
    a[249] = 1;
    LinearRecurrence r250 = LinearRecurrence.of(2, a);
    assertEquals(UNDECIDED, FullPeriod.of(r250, BigInteger.valueOf(1000003), BigInteger.ZERO));
    assertEquals(
        YES, FullPeriod.of(r250, BigInteger.valueOf(269089806001L), BigInteger.valueOf(229668251)));
    a[5] = 1;
    assertEquals(NO, FullPeriod.of(LinearRecurrence.of(2, a)));
  }

  @Test
  void trngsMrg3sFallsShortAndItsSiblingDoesNot() {
    long m = 2147462579;
    assertEquals(NO, FullPeriod.of(LinearRecurrence.of(m, 2025213985, 1112953677, 2038969601)));
    assertEquals(YES, FullPeriod.of(LinearRecurrence.of(m, 1287767370, 1045931779, 58150106)));
  }

  /** 3 is the least primitive root of 2^89 − 1, and 2 has order 89. */
  @Test
  void aModulusMayPassAWord() {
    BigInteger m = BigInteger.ONE.shiftLeft(89).subtract(BigInteger.ONE);
    assertEquals(YES, FullPeriod.of(new LinearRecurrence(m, List.of(BigInteger.valueOf(3)))));
    assertEquals(NO, FullPeriod.of(new LinearRecurrence(m, List.of(BigInteger.TWO))));
  }
}
