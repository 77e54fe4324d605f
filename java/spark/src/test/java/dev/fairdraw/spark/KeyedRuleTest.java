package dev.fairdraw.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fairdraw.distribution.ChiSquared;
import dev.fairdraw.distribution.Uniform;
import java.util.Arrays;
import java.util.function.LongUnaryOperator;
import org.apache.spark.unsafe.types.UTF8String;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyedRuleTest {
  private static final int KEYS = 200_000;

  private static KeyedRule parts(long seed, int count) {
    double[] weights = new double[count];
    Arrays.fill(weights, 1);
    return KeyedRule.split(seed, weights);
  }

  /** These never change. From NumPy's default_rng(seed) and OpenSSL's SipHash, as the docs say. */
  @ParameterizedTest
  @CsvSource({
    "42, 0,, 0.25465850470838225, 0.9170598270592003, 13",
    "42, 1,, 0.2607687909620473, 0.707790445646865, 9",
    "42, -1,, 0.6737705379111484, 0.5530117221220493, 40",
    "42, 9223372036854775807,, 0.9133809714299314, 0.6019388074002809, 50",
    "42,, '', 0.32821272736158136, 0.8104267565847181, 17",
    "42,, 1, 0.4550016754596472, 0.9887512355714033, 8",
    "42,, user-0000000017, 0.39694313456976527, 0.07829160749797048, 63",
    "42,, Zoë 🎲, 0.0038183123139922115, 0.07380836022564341, 14",
    "-1, 7,, 0.5001829349629046, 0.1252817695645062, 9",
    "-1,, 7, 0.8278490203752682, 0.05181724311173386, 45"
  })
  void releasedValues(long seed, Long number, String text, double value, double edge, int part) {
    assertEquals(
        value, Double.longBitsToDouble(at(KeyedRule.value(seed, Uniform.of(0, 1)), number, text)));
    assertEquals(0, at(KeyedRule.sample(seed, edge), number, text));
    assertEquals(1, at(KeyedRule.sample(seed, Math.nextUp(edge)), number, text));
    assertEquals(part, at(parts(seed, 64), number, text));
  }

  private static long at(KeyedRule rule, Long number, String text) {
    return number != null
        ? rule.applyAsLong(number)
        : rule.applyAsLong(UTF8String.fromString(text));
  }

  @Test
  void neighboursAreIndependent() {
    KeyedRule rule = parts(42, 8);
    KeyedRule nextSeed = parts(43, 8);
    KeyedRule eighths = KeyedRule.value(42, Uniform.of(0, 8));
    assertTrue(independent(key -> rule.applyAsLong(2 * key), key -> rule.applyAsLong(2 * key + 1)));
    assertTrue(independent(rule, nextSeed));
    assertTrue(independent(key -> rule.applyAsLong(key + 1), nextSeed));
    assertTrue(independent(rule, key -> rule.applyAsLong(UTF8String.fromString("" + key))));
    assertTrue(independent(rule, key -> (long) Double.longBitsToDouble(eighths.applyAsLong(key))));
    assertFalse(independent(rule, key -> (key % 40 == 0 ? rule : nextSeed).applyAsLong(key)));
  }

  /** Chi-square on the 64 pairs of two values below 8, with a false-alarm rate of 10^-6. */
  private static boolean independent(LongUnaryOperator first, LongUnaryOperator second) {
    int[] counts = new int[64];
    for (long key = 0; key < KEYS; key++) {
      counts[(int) (8 * first.applyAsLong(key) + second.applyAsLong(key))]++;
    }
    double mean = KEYS / 64.0;
    double sum = Arrays.stream(counts).mapToDouble(c -> (c - mean) * (c - mean) / mean).sum();
    return ChiSquared.of(63).survival(sum) > 1e-6;
  }

  @Test
  void partsFollowTheirWeights() {
    KeyedRule rule = KeyedRule.split(1, new double[] {0, 3, 0, 1, 0});
    KeyedRule quarters = parts(1, 4);
    for (long key = 0; key < 1000; key++) {
      assertEquals(quarters.applyAsLong(key) < 3 ? 1 : 3, rule.applyAsLong(key));
    }
  }
}
