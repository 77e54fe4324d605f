package dev.fairdraw.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource({
    "-12,-12",
    "0xFF,255",
    "2^31-1,2147483647",
    "-2^2,-4",
    "-2^63,-9223372036854775808",
    "1.5e3,1500"
  })
  void readsIntegers(String text, long value) {
    assertEquals(value, Numbers.whole("n", text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1.5", "1e-1", "2^63", "1_000", "nan", "1L"})
  void refusesWhatIsNoLong(String text) {
    assertThrows(IllegalArgumentException.class, () -> Numbers.whole("n", text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-0", "0.1", "38", "1e23", "5e-324", "-inf", "0.30000000000000004"})
  void writesWhatWasTyped(String text) {
    assertEquals(text, Numbers.format(Numbers.real("x", text)));
  }

  @Test
  void everyDoubleReadsBack() {
    new SplittableRandom(1)
        .longs(2000)
        .mapToDouble(Double::longBitsToDouble)
        .filter(Double::isFinite)
        .forEach(x -> assertEquals(x, Numbers.real("x", Numbers.format(x))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "", ".", "e", "1e", "e1", "+", "+-1", "1.2.3", "1e1.5", "1d", "1f", "0x1p3", "nan", "1 2",
        "\u0661"
      })
  void refusesWhatIsNoDecimalNumber(String text) {
    assertThrows(IllegalArgumentException.class, () -> Numbers.real("x", text));
  }
}
