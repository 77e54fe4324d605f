package dev.fairdraw.algebra;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.PrimitiveIterator;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BinaryModulusTest {
  /** Dense moduli, and those whose second term lies on either side of a word and of a block. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 63, 64, 65, 128, 160, 257, 320, 321, 512, 700})
  void powersAndProductsAreThoseOfShiftingOneBitAtATime(int degree) {
    Random random = new Random(degree);
    for (int gap : new int[] {0, 1, 62, 63, 64, 254, 255, 256, 300}) {
      BigInteger lower = new BigInteger(Math.max(0, degree - gap), random);
      BigInteger polynomial = lower.setBit(Math.max(0, degree - gap - 1)).setBit(degree);
      BinaryModulus modulus = new BinaryModulus(polynomial);
      BigInteger power = BigInteger.ONE;
      for (int n = 0; n < 6000; n++) {
        if (n < 5 || n % 499 == 0 || Math.abs(n - degree) < 2) {
          long[] expected = words(power, degree);
          assertArrayEquals(expected, powerOfZ(modulus, n), "gap " + gap + ", n " + n);
          assertArrayEquals(
              expected, modulus.multiply(powerOfZ(modulus, n / 3), powerOfZ(modulus, n - n / 3)));
        }
        power = power.shiftLeft(1);
        power = power.testBit(degree) ? power.xor(polynomial) : power;
      }
    }
  }

  /** Matsumoto and Nishimura (1998) count 135 terms in the polynomial of MT19937. */
  @Test
  void theTwisterHasItsPublishedPolynomial() {
    BigInteger polynomial = WordRecurrence.twisted(32, 624, 397, 31, 0x9908b0dfL).characteristic();
    assertEquals(19937, polynomial.bitLength() - 1);
    assertEquals(135, polynomial.bitCount());
  }

  @Test
  void berlekampMasseyFindsTheShortestRecurrence() {
    // b[i+7] = b[i+3] + b[i], from 1, 0, 0, 0, 0, 0, 0.
    PrimitiveIterator.OfLong bits =
        LongStream.iterate(1, b -> (b >>> 1) | (((b ^ (b >>> 3)) & 1) << 6)).iterator();
    BinaryModulus modulus = BinaryModulus.minimal(bits::nextLong, 20);
    assertEquals(7, modulus.degree());
    assertArrayEquals(new long[] {0b1001}, powerOfZ(modulus, 7));
  }

  @Test
  void theFactorsOfAPowerMultiplyToIt() {
    BinaryModulus modulus = new BinaryModulus(BigInteger.ONE.setBit(38).setBit(89));
    BinaryPowers powers = new BinaryPowers(modulus);
    Random random = new Random(89);
    for (int bits = 0; bits < 200; bits++) {
      BigInteger n = new BigInteger(bits, random);
      long[][] product = {powers.power(0)};
      int rest = powers.factor(n, factor -> product[0] = modulus.multiply(product[0], factor));
      assertArrayEquals(modulus.powerOfZ(n), modulus.multiply(product[0], powers.power(rest)));
    }
  }

  private static long[] powerOfZ(BinaryModulus modulus, int n) {
    return modulus.powerOfZ(BigInteger.valueOf(n));
  }

  private static long[] words(BigInteger polynomial, int degree) {
    long[] words = new long[(degree + 63) / 64];
    Arrays.setAll(words, i -> polynomial.shiftRight(64 * i).longValue());
    return words;
  }
}
