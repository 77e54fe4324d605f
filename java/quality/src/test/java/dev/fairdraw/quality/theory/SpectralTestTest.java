package dev.fairdraw.quality.theory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import dev.fairdraw.text.Numbers;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class SpectralTestTest {
  /** The printed figures that are the exact ones neither rounded nor cut; the paper does both. */
  private static final Map<String, List<String>> MISPRINTS =
      Map.of("G6", List.of("d19 is 0.1474, not 0.1471"));

  static List<BigInteger> big(long... values) {
    return LongStream.of(values).mapToObj(BigInteger::valueOf).toList();
  }

  @ParameterizedTest
  @CsvFileSource(resources = "lecuyer-1998.tsv", delimiter = '\t')
  void publishedTablesComeOut(String name, String m, String a, String merits, String distances) {
    LinearRecurrence recurrence =
        new LinearRecurrence(
            Numbers.integer("m", m), Arrays.stream(a.split(",", -1)).map(BigInteger::new).toList());
    String[] s = merits.split(" ", -1);
    String[] d = distances.split(" ", -1);
    List<Hyperplanes> results = SpectralTest.successive(recurrence, recurrence.order() + d.length);
    List<String> differences = new ArrayList<>();
    for (int i = 0; i < d.length; i++) {
      Hyperplanes planes = results.get(i);
      if (i < s.length) {
        compare("S" + planes.dimension(), s[i], planes.merit().orElseThrow(), differences);
      }
      compare("d" + planes.dimension(), d[i], planes.distance(), differences);
    }
    assertEquals(MISPRINTS.getOrDefault(name, List.of()), differences);
  }

  private static void compare(String what, String printed, double value, List<String> differences) {
    BigDecimal expected = new BigDecimal(printed);
    BigDecimal rounded = new BigDecimal(value).setScale(expected.scale(), RoundingMode.HALF_UP);
    BigDecimal cut = new BigDecimal(value).setScale(expected.scale(), RoundingMode.DOWN);
    if (rounded.compareTo(expected) != 0 && cut.compareTo(expected) != 0) {
      differences.add(what + " is " + rounded + ", not " + printed);
    }
  }

  /** Knuth's table of the spectral test has these for the true G5, whose modulus is 2^32. */
  @Test
  void theVaxGeneratorHasKnuthsLengths() {
    assertEquals(
        big(4243209856L, 2072544, 52804, 6990, 242),
        SpectralTest.successive(LinearRecurrence.of(1L << 32, 69069), 6).stream()
            .map(Hyperplanes::squaredLength)
            .toList());
  }

  /** Composite moduli and multipliers that share their factors included. */
  @Test
  void smallCasesMatchAnExhaustiveSearch() {
    Engine rng = Engines.create(8);
    for (int trial = 0; trial < 300; trial++) {
      int m = rng.nextInt(2, 17);
      long[] a = rng.longs(rng.nextInt(1, 4), 1, m).toArray();
      long[] indices = rng.longs(0, 30).distinct().limit(4).toArray();
      long[][] basis =
          IntStream.range(0, a.length).mapToObj(i -> run(m, a, i)).toArray(long[][]::new);
      for (Hyperplanes planes : SpectralTest.lacunary(LinearRecurrence.of(m, a), big(indices))) {
        long[] normal = planes.normal().stream().mapToLong(BigInteger::longValueExact).toArray();
        assertTrue(annihilates(normal, indices, basis, m));
        assertEquals(
            shortest(planes.dimension(), indices, basis, m),
            planes.squaredLength().longValueExact());
      }
    }
  }

  private static long[] run(int m, long[] a, int unit) {
    long[] x = new long[30];
    x[unit] = 1;
    for (int n = a.length; n < x.length; n++) {
      for (int j = 0; j < a.length; j++) {
        x[n] = (x[n] + a[j] * x[n - 1 - j]) % m;
      }
    }
    return x;
  }

  private static boolean annihilates(long[] h, long[] indices, long[][] basis, int m) {
    for (long[] x : basis) {
      long sum = 0;
      for (int j = 0; j < h.length; j++) {
        sum += h[j] * x[(int) indices[j]];
      }
      if (sum % m != 0) {
        return false;
      }
    }
    return true;
  }

  private static long shortest(int t, long[] indices, long[][] basis, int m) {
    long best = (long) m * m;
    long[] h = new long[t];
    for (int code = 1; code < Math.pow(m, t); code++) {
      long length = 0;
      for (int j = 0, rest = code; j < t; j++, rest /= m) {
        h[j] = 2 * (rest % m) > m ? rest % m - m : rest % m;
        length += h[j] * h[j];
      }
      best = length < best && annihilates(h, indices, basis, m) ? length : best;
    }
    return best;
  }

  /** L'Ecuyer (1998), section 4.3.5: the triples lie on planes 1/√3 apart. */
  @Test
  void laggedFibonacciTriplesLieOnFewPlanes() {
    long[] a = new long[55];
    a[23] = 1;
    a[54] = 1;
    Hyperplanes planes =
        SpectralTest.lacunary(LinearRecurrence.of(1L << 32, a), big(0, 31, 55)).get(1);
    assertEquals(big(1, 1, -1), planes.normal());
  }

  @Test
  void evenlySpacedIndicesTestThePowerOfTheMultiplier() {
    BigInteger m = BigInteger.ONE.shiftLeft(128);
    BigInteger a = new BigInteger("2360ed051fc65da44385df649fccf645", 16);
    BigInteger gap = BigInteger.TEN.pow(25).add(BigInteger.ONE);
    List<BigInteger> indices = big(0, 1, 2, 3, 4, 5).stream().map(gap::multiply).toList();
    assertEquals(
        SpectralTest.successive(new LinearRecurrence(m, List.of(a.modPow(gap, m))), 6),
        SpectralTest.lacunary(new LinearRecurrence(m, List.of(a)), indices));
  }

  @Test
  void aCombinationIsThePrintedRecurrence() {
    assertEquals(
        big(2620007610006878699L, 4374377652968432818L, 667476516358487852L),
        LinearRecurrence.of(2147483647, 0, 63308, -183326)
            .combine(LinearRecurrence.of(2145483479, 86098, 0, -539608))
            .multipliers());
  }

  @Test
  void badParametersAreRefused() {
    LinearRecurrence good = LinearRecurrence.of(101, 12);
    List<Runnable> calls =
        List.of(
            () -> LinearRecurrence.of(1, 1),
            () -> LinearRecurrence.of(7),
            () -> LinearRecurrence.of(7, 3, 14),
            () -> good.combine(good),
            () -> SpectralTest.successive(good, 1),
            () -> SpectralTest.successive(good, 41),
            () -> SpectralTest.lacunary(good, big(0)),
            () -> SpectralTest.lacunary(good, big(0, -1)),
            () -> SpectralTest.lacunary(good, big(3, 3)));
    calls.forEach(call -> assertThrows(IllegalArgumentException.class, call::run));
  }
}
