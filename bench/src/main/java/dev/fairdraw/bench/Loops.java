package dev.fairdraw.bench;

import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import java.util.function.LongSupplier;

/** Loops of single calls. Each JVM sees one supplier, so the compiler inlines it. */
final class Loops {
  static final int LENGTH = 4096;

  private Loops() {}

  static Runnable doubles(DoubleSupplier next) {
    double[] out = new double[LENGTH];
    return () -> {
      for (int i = 0; i < out.length; i++) {
        out[i] = next.getAsDouble();
      }
    };
  }

  static Runnable longs(LongSupplier next) {
    long[] out = new long[LENGTH];
    return () -> {
      for (int i = 0; i < out.length; i++) {
        out[i] = next.getAsLong();
      }
    };
  }

  static Runnable ints(IntSupplier next) {
    int[] out = new int[LENGTH];
    return () -> {
      for (int i = 0; i < out.length; i++) {
        out[i] = next.getAsInt();
      }
    };
  }
}
