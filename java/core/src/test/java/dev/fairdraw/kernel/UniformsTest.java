package dev.fairdraw.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fairdraw.math.Unsigned;
import dev.fairdraw.testing.ChiSquare;
import dev.fairdraw.testing.Scripted;
import java.math.BigInteger;
import java.util.SplittableRandom;
import java.util.function.LongUnaryOperator;
import org.junit.jupiter.api.Test;

class UniformsTest {
  @Test
  void endsAreAsStated() {
    assertEquals(0.0, Uniforms.unit(0));
    assertEquals(Math.nextDown(1.0), Uniforms.unit(-1));
    assertEquals(0x1p-53, Uniforms.open(0));
    assertEquals(Math.nextDown(1.0), Uniforms.open(-1));
    assertEquals(Math.nextDown(1f), Uniforms.unitFloat(-1));
  }

  @Test
  void upperBoundIsNeverDrawn() {
    for (long word : Scripted.edgeWords()) {
      assertEquals(1.0, Uniforms.between(word, 1, Math.nextUp(1.0)));
      assertEquals(Math.nextDown(-1.0), Uniforms.between(word, Math.nextDown(-1.0), -1));
      assertEquals(1f, Uniforms.betweenFloats(word, 1, Math.nextUp(1f)));
      double wide = Uniforms.between(word, -Double.MAX_VALUE, Double.MAX_VALUE);
      assertTrue(wide >= -Double.MAX_VALUE && wide < Double.MAX_VALUE);
    }
  }

  @Test
  void keptWordsGiveTheHighHalfOfTheProduct() {
    SplittableRandom random = new SplittableRandom(1);
    BigInteger span = BigInteger.ONE.shiftLeft(64);
    for (int i = 0; i < 20_000; i++) {
      long word = random.nextLong();
      long range = (random.nextLong() >>> random.nextInt(64)) | 1;
      BigInteger product = Unsigned.toBig(word).multiply(Unsigned.toBig(range));
      long drawn = Uniforms.below(word, range);
      assertTrue(Long.compareUnsigned(drawn, range) < 0);
      if (product.mod(span).compareTo(span.mod(Unsigned.toBig(range))) >= 0) {
        assertEquals(product.shiftRight(64).longValue(), drawn);
      }
    }
  }

  /** Without retries, a range of 3·2^62 would give the multiples of three half of all words. */
  @Test
  void hugeRangeIsUnbiased() {
    assertTrue(residueFit(word -> Uniforms.below(word, 3L << 62)) > ChiSquare.FALSE_ALARM);
    assertTrue(residueFit(word -> Unsigned.multiplyHigh(word, 3L << 62)) < ChiSquare.FALSE_ALARM);
  }

  private static double residueFit(LongUnaryOperator sampler) {
    long[] counts = new long[3];
    new SplittableRandom(2)
        .longs(300_000)
        .map(sampler)
        .forEach(x -> counts[(int) Long.remainderUnsigned(x, 3)]++);
    return ChiSquare.pValue(counts, new double[] {1.0 / 3, 1.0 / 3, 1.0 / 3});
  }
}
