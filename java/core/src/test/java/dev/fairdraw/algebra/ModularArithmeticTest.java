package dev.fairdraw.algebra;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.fairdraw.math.Unsigned;
import dev.fairdraw.text.Numbers;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The word arithmetic against BigInteger, at the largest operands and at seeded random ones. */
class ModularArithmeticTest {
  private static BigInteger big(long x) {
    return Unsigned.toBig(x);
  }

  private static long[] residues(long m) {
    LongStream edges = LongStream.of(0, 1, 2, m - 1, m - 2, m >>> 1, (m >>> 1) + 1, (m - 1) >>> 1);
    return LongStream.concat(edges, new SplittableRandom(m).longs(40))
        .map(x -> m == 0 ? x : Long.remainderUnsigned(x, m))
        .toArray();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2",
        "3",
        "1e9",
        "2^31-1",
        "2^31",
        "2^31+1",
        "2^32-1",
        "2^32",
        "2^32+1",
        "999999999989",
        "2^48",
        "2^62+1",
        "2^63-25",
        "2^63-1",
        "2^63",
        "2^63+1",
        "2^64-59",
        "2^64-1",
        "2^64"
      })
  void modulusAgreesWithBigInteger(String text) {
    BigInteger m = Numbers.integer("m", text);
    Modulus modulus = new Modulus(m.longValue());
    assertEquals(m, modulus.toBig());
    long[] residues = residues(m.longValue());
    BigInteger squares = BigInteger.ZERO;
    for (long a : residues) {
      for (long b : residues) {
        assertEquals(big(a).add(big(b)).mod(m), big(modulus.add(a, b)));
        assertEquals(big(a).subtract(big(b)).mod(m), big(modulus.subtract(a, b)));
        assertEquals(big(a).multiply(big(b)).mod(m), big(modulus.multiply(a, b)));
      }
      assertEquals(big(~a).mod(m), big(modulus.reduce(~a)));
      assertEquals(big(a).modPow(big(~a), m), big(modulus.power(a, ~a)));
      if (modulus.isUnit(a)) {
        assertEquals(big(a).modInverse(m), big(modulus.inverse(a)));
      }
      squares = squares.add(big(a).pow(2));
    }
    assertEquals(0, modulus.inverse(0));
    assertEquals(squares.mod(m), big(modulus.dot(residues, 0, residues, 0, residues.length)));
    long[] largest = new long[5000];
    Arrays.fill(largest, m.longValue() - 1);
    assertEquals(big(5000).mod(m), big(modulus.dot(largest, 0, largest, 0, 5000)));
  }

  @ParameterizedTest
  @ValueSource(
      longs = {1, 2, 19, 209, 22853, 32767, 46339, 46341, (1 << 19) - 1, 1 << 19, 4398621, 1 << 29})
  void foldingAgreesWithDivision(long k) {
    for (int e : new int[] {31, 32}) {
      long m = (1L << e) - k;
      long top = -1 - Long.remainderUnsigned(-1, m);
      LongStream edges =
          LongStream.of(0, m, 2 * m, m * m, 3 * (m - 1) * (m - 1), Long.MIN_VALUE, top);
      for (long near : LongStream.concat(edges, new SplittableRandom(k).longs(500)).toArray()) {
        for (long x : new long[] {near - 1, near, near + 1}) {
          long expected = big(x).mod(big(m)).longValue();
          assertEquals(expected, PseudoMersenne.reduce(x, e, k));
          assertEquals(expected, Long.remainderUnsigned(PseudoMersenne.fold(x, e, k), m));
          if (e == 31) {
            assertEquals(expected, PseudoMersenne.reduce31(x, k));
          }
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1, ''",
    "2^64, 2",
    "2^64-1, 3 5 17 257 641 65537 6700417",
    "66049, 257",
    "18446743979220271189, 4294967279 4294967291",
    "18446744030759878681, 4294967291",
    "3215031751, 151 751 28351"
  })
  void factorsAreComplete(String n, String primes) {
    Stream<String> found = Primes.factors(Numbers.integer("n", n)).stream().map(String::valueOf);
    assertEquals(primes, found.collect(Collectors.joining(" ")));
  }

  /** The table of powers ends at 256 bits, where squaring takes over. */
  @Test
  void tabledAndSquaredSkipsAgree() {
    Recurrence recurrence = new Recurrence(new Modulus(4294967087L), 0, 1403580, 4294156359L);
    BigInteger period = big(4294967087L).pow(3).subtract(BigInteger.ONE);
    for (int bits : new int[] {1, 4, 5, 64, 127, 255, 256}) {
      BigInteger n = BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
      assertArrayEquals(recurrence.power(n), recurrence.power(n.add(period.shiftLeft(200))));
    }
  }
}
