package dev.fairdraw.testing;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.function.Executable;

/** Checks on how bad input is refused. */
public final class Refusals {
  private Refusals() {}

  /** Asserts an {@link IllegalArgumentException} whose message holds the phrase. */
  public static void assertRefused(String phrase, Executable call) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.contains(phrase), () -> "no '" + phrase + "' in: " + message);
  }
}
