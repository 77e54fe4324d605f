package dev.fairdraw.compat;

import static dev.fairdraw.testing.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.SeedSequence;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;

class CompatTest {
  private static final BigInteger HUGE = BigInteger.ONE.shiftLeft(100);

  /** R 4.2.2. */
  @Test
  void valuesOfR() {
    double[] uniforms = {0x1.d461752ep-1, 0x1.dfc8593cp-1};
    double[] normals = {0x1.5ef721feab7dap+0, -0x1.21201e6483b03p-1};
    assertEquals(uniforms[0], R.setSeed(42).runif());
    assertArrayEquals(uniforms, R.setSeed(42).runif(2));
    assertEquals(3 + 7 * uniforms[1], R.setSeed(42).runif(2, 3, 10)[1]);
    assertEquals(normals[0], R.setSeed(42).rnorm());
    assertArrayEquals(normals, R.setSeed(42).rnorm(2));
    assertEquals(3 + 7 * normals[1], R.setSeed(42).rnorm(2, 3, 7)[1]);
    assertEquals(0x1.6409276147701p-3, R.setSeed(42, R.Kind.LECUYER_CMRG).runif());
    assertEquals(0x1.4d2c6ed2ed6b6p+0, R.setSeed(-1, R.Kind.LECUYER_CMRG).rnorm());
  }

  @Test
  void constantsAndRefusalsDrawNothing() {
    R r = R.setSeed(42);
    assertArrayEquals(new double[] {5, 5}, r.runif(2, 5, 5));
    assertArrayEquals(new double[] {5, 5}, r.rnorm(2, 5, 0));
    assertRefused("n is -1", () -> r.runif(-1));
    assertRefused("max is 1", () -> r.runif(1, 2, 1));
    assertRefused("min is NaN", () -> r.runif(1, Double.NaN, 1));
    assertRefused("max - min", () -> r.runif(1, -Double.MAX_VALUE, Double.MAX_VALUE));
    assertRefused("sd is -1", () -> r.rnorm(1, 0, -1));
    assertRefused("mean is inf", () -> r.rnorm(1, Double.POSITIVE_INFINITY, 1));
    assertEquals(R.setSeed(42).runif(), r.engine().nextDouble());
  }

  @Test
  void inversionIsFiniteAtTheExtremeUniforms() {
    double least = R.rnorm(() -> 0L);
    double most = R.rnorm(() -> -1L);
    assertTrue(least > -11 && least < -10, "least is " + least);
    assertTrue(most > 8 && most < 9, "most is " + most);
  }

  /** NumPy 1.24.2. */
  @Test
  void valuesOfNumPy() {
    assertEquals(0.7739560485559633, NumPy.defaultRng(42).nextDouble());
    assertEquals(0.004225874802662788, NumPy.defaultRng(SeedSequence.of(HUGE)).nextDouble());
    assertEquals(0.3745401188473625, NumPy.randomState(42).nextDouble());
    assertEquals(0.6394267984578837, NumPy.randomState(new long[] {42}).nextDouble());
    assertEquals(0.6098612722867289, NumPy.randomState(new long[] {1, 2, 3}).nextDouble());
    assertArrayEquals(
        new double[] {0.9167441575549085, 0.4674907799518424, 0.07123920291270869},
        NumPy.spawn(42, 3).stream().mapToDouble(Engine::nextDouble).toArray());
    assertRefused("seed is -1", () -> NumPy.randomState(-1));
    assertRefused("4294967296", () -> NumPy.randomState(new long[] {1, 1L << 32}));
    assertRefused("length", () -> NumPy.randomState(new long[0]));
    assertRefused("n is -1", () -> NumPy.spawn(1, -1));
  }

  /** CPython 3.11.2. */
  @Test
  void valuesOfPython() {
    Engine rng = Python.seed(-42);
    assertEquals(0.6394267984578837, rng.nextDouble());
    assertEquals(107420369, rng.nextRaw());
    assertEquals(0.8444218515250481, Python.seed(0).nextDouble());
    assertEquals(0.5534639983914199, Python.seed(Long.MIN_VALUE).nextDouble());
    assertEquals(0.7586581712996778, Python.seed(HUGE).nextDouble());
    assertRefused("bits", () -> Python.seed(BigInteger.ONE.shiftLeft(1 << 15)));
  }

  /** libstdc++ 12.2. The 10,000th outputs of the default engines are also the standard's. */
  @Test
  void twistersOfCpp() {
    assertEquals(4123659995L, tenThousandth(Cpp.mt19937()));
    assertEquals(Long.parseUnsignedLong("9981545732273789042"), tenThousandth(Cpp.mt19937_64()));
    assertEquals(1608637542, Cpp.mt19937(42).nextRaw());
    assertEquals(419326371, Cpp.mt19937(-1).nextRaw());
    assertEquals(Long.parseUnsignedLong("13930160852258120406"), Cpp.mt19937_64(42).nextRaw());
  }

  /** The same sources. */
  @Test
  void ranluxesOfCpp() {
    assertEquals(7937952, tenThousandth(Cpp.ranlux24_base()));
    assertEquals(9901578, tenThousandth(Cpp.ranlux24()));
    assertEquals(249142670248501L, tenThousandth(Cpp.ranlux48()));
    assertEquals(3513247, Cpp.ranlux24_base(42).nextRaw());
    assertEquals(3513247, Cpp.ranlux24(42).nextRaw());
    assertEquals(134589212629919L, Cpp.ranlux48(42).nextRaw());
  }

  private static long tenThousandth(Engine rng) {
    rng.skip(9999);
    return rng.nextRaw();
  }
}
