package dev.fairdraw.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From {@code openssl mac -macopt size:8 SIPHASH}, with key and message the bytes 0, 1, 2, … */
class SipHashTest {
  private final SipHash hash = new SipHash(0x0706050403020100L, 0x0f0e0d0c0b0a0908L);

  @ParameterizedTest
  @CsvSource({
    "0, 726fdb47dd0e0e31",
    "7, ab0200f58b01d137",
    "8, 93f5f5799a932462",
    "15, a129ca6149be45e5",
    "16, 3f2acc7f57c29bdb",
    "300, 4b0b710db6117839"
  })
  void bytes(int length, String expected) {
    byte[] message = new byte[length];
    for (int i = 0; i < length; i++) {
      message[i] = (byte) i;
    }
    assertEquals(Long.parseUnsignedLong(expected, 16), hash.of(message));
  }

  @Test
  void number() {
    assertEquals(0x93f5f5799a932462L, hash.of(0x0706050403020100L));
  }
}
