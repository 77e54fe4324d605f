package dev.fairdraw.bench;

import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntSupplier;
import java.util.function.LongSupplier;
import java.util.function.ObjIntConsumer;

/** Loops of single calls. Each column sees one supplier, so the compiler inlines it. */
final class Loops {
  static final int LENGTH = 4096;
  static final int VECTORS = 1024;

  private Loops() {}

  static Runnable doubles(DoubleSupplier next) {
    double[] out = new double[LENGTH];
    return () -> {
      for (int i = 0; i < out.length; i++) {
        out[i] = next.getAsDouble();
      }
    };
  }

  /** The function has a pass of its own, where its calls overlap or become vector instructions. */
  static Runnable mapped(DoubleSupplier next, DoubleUnaryOperator f) {
    double[] out = new double[LENGTH];
    return () -> {
      for (int i = 0; i < out.length; i++) {
        out[i] = next.getAsDouble();
      }
      for (int i = 0; i < out.length; i++) {
        out[i] = f.applyAsDouble(out[i]);
      }
    };
  }

  /** Fills an array with vectors of d coordinates, each written from its offset. */
  static Runnable vectors(int d, ObjIntConsumer<double[]> next) {
    double[] out = new double[VECTORS * d];
    return () -> {
      for (int at = 0; at < out.length; at += d) {
        next.accept(out, at);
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
