package dev.fairdraw.bench.programs;

import dev.fairdraw.Backend;
import java.util.function.DoubleSupplier;
import java.util.function.LongFunction;
import java.util.function.Supplier;

/**
 * Runs a program on one back end. Calls that take no engine read a system property, which all class
 * loaders share, so it is set for each run and then put back.
 */
public final class BackendSwitch {
  private static final String PROPERTY = "fairdraw.backend";

  private BackendSwitch() {}

  /** Returns the version with its set-up and all its runs on that back end. */
  public static LongFunction<DoubleSupplier> on(
      Backend backend, LongFunction<DoubleSupplier> version) {
    String name = backend.toString();
    return seed -> {
      DoubleSupplier work = during(name, () -> version.apply(seed));
      return () -> during(name, work::getAsDouble);
    };
  }

  private static <T> T during(String backend, Supplier<T> action) {
    String before = System.setProperty(PROPERTY, backend);
    try {
      return action.get();
    } finally {
      if (before == null) {
        System.clearProperty(PROPERTY);
      } else {
        System.setProperty(PROPERTY, before);
      }
    }
  }
}
