package dev.fairdraw;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fairdraw.engine.Engines;
import org.junit.jupiter.api.Test;

class BackendTest {
  /** Without this, a library that failed to load would let every comparison of twins pass. */
  @Test
  void libraryLoadsExactlyWhenItWasBuilt() {
    boolean built = !Boolean.getBoolean("native.skip");
    assertEquals(built, Backend.NATIVE.isAvailable(), Backend.NATIVE.whyUnavailable().toString());
    assertEquals(built, Backend.SCALAR.isAvailable());
    assertEquals(built, Backend.AUTO.resolve() != Backend.JAVA);
    // Runs on emulated CPUs name what they expect.
    String chosen = Backend.AUTO.resolve().toString();
    assertEquals(System.getProperty("fairdraw.expected.backend", chosen), chosen);
  }

  @Test
  void namesAreReadInAnyCase() {
    for (Backend backend : Backend.values()) {
      assertEquals(backend, Backend.parse(backend.name()));
      assertEquals(backend, Backend.parse(backend.toString()));
    }
    String message =
        assertThrows(IllegalArgumentException.class, () -> Backend.parse("gpu")).getMessage();
    assertTrue(message.contains("gpu") && message.contains("avx512"), message);
  }

  @Test
  void backendThatCannotBeHadIsAnError() {
    Backend foreign = Backend.AVX2.isAvailable() ? Backend.NEON : Backend.AVX2;
    assertFalse(foreign.isAvailable());
    String message =
        assertThrows(IllegalArgumentException.class, () -> Engines.create(1).withBackend(foreign))
            .getMessage();
    assertTrue(message.contains(foreign.whyUnavailable().orElseThrow()), message);
  }
}
