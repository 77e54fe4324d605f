package dev.fairdraw.math;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The reference is the exponential's series at 50 digits. */
class PortableMathTest {
  private static final MathContext DIGITS = new MathContext(50);

  private static BigDecimal exp(BigDecimal x) {
    BigDecimal small = x.divide(BigDecimal.valueOf(1 << 16), DIGITS);
    BigDecimal sum = BigDecimal.ONE;
    for (int n = 18; n > 0; n--) {
      sum = BigDecimal.ONE.add(sum.multiply(small).divide(BigDecimal.valueOf(n), DIGITS));
    }
    return sum.pow(1 << 16, DIGITS);
  }

  @Test
  void expIsWithinOneUlp() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 3000; i++) {
      double x = i % 2 == 0 ? random.nextDouble(-2, 2) : random.nextDouble(-745, 709.7);
      BigDecimal right = exp(new BigDecimal(x));
      for (double y : new double[] {PortableMath.exp(x), TableExp.exp(x)}) {
        BigDecimal error = new BigDecimal(y).subtract(right).abs();
        assertTrue(error.compareTo(new BigDecimal(Math.ulp(y))) < 0, "exp " + x);
      }
    }
  }

  @Test
  void logIsWithinOneUlp() {
    SplittableRandom random = new SplittableRandom(2);
    for (int i = 0; i < 3000; i++) {
      double x =
          Math.scalb(random.nextDouble(0.5, 2), i % 2 == 0 ? 0 : random.nextInt(-1070, 1023));
      double y = PortableMath.log(x);
      // An error e in the logarithm is a relative error e in its exponential.
      BigDecimal ratio = exp(new BigDecimal(y)).divide(new BigDecimal(x), DIGITS);
      assertTrue(Math.abs(ratio.subtract(BigDecimal.ONE).doubleValue()) < Math.ulp(y), "log " + x);
    }
  }

  @Test
  void specialCasesAreJavas() {
    double inf = Double.POSITIVE_INFINITY;
    for (double x : new double[] {Double.NaN, inf, -inf, 0.0, -0.0, -1, 1, Double.MIN_VALUE}) {
      assertEquals(StrictMath.log(x), PortableMath.log(x), "log " + x);
    }
    for (double x : new double[] {Double.NaN, inf, -inf, 0.0, -0.0, 709.79, -745.1, -745.2}) {
      assertEquals(StrictMath.exp(x), PortableMath.exp(x), "exp " + x);
    }
  }
}
