package dev.fairdraw.distribution;

import dev.fairdraw.Backend;
import dev.fairdraw.feed.Words;
import dev.fairdraw.formula.Columns;
import dev.fairdraw.formula.Formula;
import dev.fairdraw.kernel.NormalKernel;
import dev.fairdraw.kernel.Scratch;
import java.util.random.RandomGenerator;

/** A fill of {@link Draws}: a law's formula, with an array for each of its parameters. */
final class VaryingReals {
  /** The formula's scalar twin, which ignores the parameters that it lacks. */
  interface Scalar {
    double sample(long word, double a, double b, double c, double d);
  }

  /** Says whether a block goes to the formula. */
  interface Gate {
    boolean admits(Backend backend, int length);
  }

  private final Columns columns;
  private final Gate gate;
  private final Scalar scalar;

  VaryingReals(Formula formula, Scalar scalar) {
    this(formula, Formula::pays, scalar);
  }

  VaryingReals(Formula formula, Gate gate, Scalar scalar) {
    this.gate = gate;
    columns = Columns.all(formula);
    this.scalar = scalar;
  }

  /** Takes checked parameters; {@code out} may be one of their arrays. */
  void fill(RandomGenerator rng, double[] a, double[] b, double[] c, double[] d, double[] out) {
    Backend backend = Words.backend(rng);
    long[] words = Scratch.borrow();
    double[] values = Scratch.borrowReals();
    for (int done = 0, n; done < out.length; done += n) {
      n = Words.drawMended(rng, words, out.length - done);
      boolean runs = gate.admits(backend, n);
      for (int j = 0; runs && j < columns.count(); j++) {
        columns.set(j, j == 0 ? a : j == 1 ? b : j == 2 ? c : d, done, n);
      }
      if (!runs || !columns.fill(backend, words, values, 0, n)) {
        for (int i = 0, at = done; i < n; i++, at++) {
          if (!runs || !Double.isFinite(values[i])) {
            values[i] = scalar.sample(words[i], a[at], b[at], c[at], d[at]);
          }
        }
      }
      System.arraycopy(values, 0, out, done, n);
    }
    Scratch.release(values);
    Scratch.release(words);
  }

  /** The normal needs no formula, whose copies of the arrays would cost more than its one line. */
  static void normal(RandomGenerator rng, double[] means, double[] deviations, double[] out) {
    long[] words = Scratch.borrow();
    double[] room = Scratch.borrowReals();
    boolean inPlace = out == means || out == deviations;
    for (int done = 0, n; done < out.length; done += n) {
      n = Words.drawMended(rng, words, out.length - done);
      if (inPlace) {
        NormalKernel.fill(Words.backend(rng), words, -0.0, 1, room, 0, n);
        spread(room, means, deviations, out, done, n);
      } else {
        NormalKernel.fill(Words.backend(rng), words, -0.0, 1, out, done, n);
        spread(means, deviations, out, done, done + n);
      }
    }
    Scratch.release(room);
    Scratch.release(words);
  }

  /** The JVM vectorises this form alone, in which all arrays have one index. */
  private static void spread(double[] means, double[] deviations, double[] z, int from, int to) {
    for (int i = from; i < to; i++) {
      z[i] = means[i] + deviations[i] * z[i];
    }
  }

  private static void spread(
      double[] z, double[] means, double[] deviations, double[] out, int offset, int n) {
    for (int i = 0; i < n; i++) {
      out[offset + i] = means[offset + i] + deviations[offset + i] * z[i];
    }
  }
}
