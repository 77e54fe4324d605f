package dev.fairdraw.formula;

import dev.fairdraw.Backend;
import dev.fairdraw.jni.NativeKernels;
import dev.fairdraw.kernel.Dispatch;
import dev.fairdraw.kernel.Scratch;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A sampler written once for blocks of words, which runs on any instruction set and in Java. It
 * gives the bits of the scalar code that it mirrors, or leaves a value open for that code to give.
 * Thread-safe, and compiled on first use.
 *
 * <p>The text is statements, each ended by a semicolon:
 *
 * <ul>
 *   <li>{@code name = expression} names a value, and {@code name(a, b) = expression} a function.
 *   <li>{@code return value if condition} ends the lanes that meet the condition, and {@code return
 *       value} ends all. A value is worked out only if some lane of a block needs it.
 * </ul>
 *
 * <p>Lanes that reach the end start again, with {@code round} one higher than the 0 that it starts
 * at. Expressions are Java's, in doubles, over the parameters, {@code word}, {@code round}, the
 * operations of {@link Op} in camel case, and the functions defined here. Both sides of {@code ?:}
 * are always worked out. A result that is not finite is open; so is a count from 2^51 on.
 *
 * <p>Both machines make one pass over a block for each operation. For the formulas that static
 * fields hold, {@code FusedTest} also writes C loops of many operations, which take their place.
 */
public final class Formula {
  /** The most words in one run. */
  public static final int MAX_LENGTH = Scratch.LENGTH;

  /** Stands for a count that is left open. */
  public static final long OPEN = Long.MIN_VALUE;

  /** Below this many words, scalar code beats the Java machine. */
  private static final int SHORT = 128;

  /** The twins of the scalar functions that several laws use. */
  private static final String COMMON =
      """
      log1p(x) = 1 + x > 1 || 1 + x < 1 ? log(1 + x) * (x / ((1 + x) - 1)) : x;
      scaledExp(scale, y) = abs(y) < 700 ? scale * exp(y) : NaN;
      expRatio(t) = 1 + t * ((1.0 / 2 + t * (1.0 / 6)) + t * t * (1.0 / 24 + t * (1.0 / 120))
          + t * t * (t * t) * ((1.0 / 720 + t * (1.0 / 5040)) + t * t * (1.0 / 40320 + t * (1.0 / 362880))
              + t * t * (t * t) * ((1.0 / 3628800 + t * (1.0 / 39916800)) + t * t * (1.0 / 479001600))));
      clamp(x, low, high) = max(low, min(high, x));
      weightedLogGamma(w, shape, weight) =
          weight * log(gamma(w, shape < 1 ? shape + 1 : shape))
              + log(open(fork(w, 2))) * (shape < 1 ? weight / shape : 0);
      """;

  private final String parameters;
  private final int count;
  private final String text;

  /** By which parameters are columns. Programs are immutable, so threads may race to make one. */
  private final @Nullable Program[] programs;

  private Formula(String parameters, String text) {
    this.parameters = parameters;
    this.text = text;
    int commas = 0;
    for (int i = 0; i < parameters.length(); i++) {
      commas += parameters.charAt(i) == ',' ? 1 : 0;
    }
    count = commas + 1;
    programs = new Program[1 << Math.min(count, Columns.MOST)];
  }

  /** Takes the parameters' names, with a comma and a space between them, and the statements. */
  public static Formula of(String parameters, String text) {
    return new Formula(parameters, text);
  }

  /**
   * Returns this formula with other statements before its own, which may replace its parameters.
   */
  public Formula after(String statements) {
    return new Formula(parameters, statements + text);
  }

  /** Returns the parameters' names. */
  public List<String> parameters() {
    return List.of(parameters.split(", ", -1));
  }

  /** Returns whether so many words are enough to pay for a run. */
  public static boolean pays(Backend backend, int length) {
    return length >= SHORT || isNative(backend, length);
  }

  /**
   * Returns whether a run is native. Only then does it pay for a formula whose lanes part ways, as
   * with a mean for each count: the Java machine works out every branch without vectors.
   */
  public static boolean isNative(Backend backend, int length) {
    return isa(backend, length) != Dispatch.JAVA;
  }

  /**
   * Returns the first index from {@code from} on whose count is open, or else {@code to}. The JVM
   * unrolls this, and not a loop that would also call the scalar code.
   */
  public static int nextOpen(long[] counts, int from, int to) {
    for (int i = from; i < to; i++) {
      if (counts[i] == OPEN) {
        return i;
      }
    }
    return to;
  }

  private static int isa(Backend backend, int length) {
    return Dispatch.isa(backend, length, Dispatch.COSTLY);
  }

  /**
   * Writes the values of the first {@code length} words, at most {@link #MAX_LENGTH}, on checked
   * bounds. Returns whether it left none open.
   */
  public boolean fill(
      Backend backend, long[] words, double[] arguments, double[] out, int offset, int length) {
    return fill(backend, words, arguments, 0, out, offset, length);
  }

  /** The same for counts. */
  public boolean fill(
      Backend backend, long[] words, double[] arguments, long[] out, int offset, int length) {
    return fill(backend, words, arguments, 0, out, offset, length);
  }

  /**
   * The same with arguments that {@link Columns} has laid out; bit i says that parameter i is a
   * column.
   */
  boolean fill(
      Backend backend,
      long[] words,
      double[] arguments,
      int columns,
      double[] out,
      int offset,
      int length) {
    Program program = program(arguments, columns, length);
    int isa = isa(backend, length);
    return isa == Dispatch.JAVA
        ? Machine.ofThread().run(program, arguments, words, out, offset, length)
        : NativeKernels.formula(isa, program.code, arguments, words, out, offset, length);
  }

  /** The same for counts. */
  boolean fill(
      Backend backend,
      long[] words,
      double[] arguments,
      int columns,
      long[] out,
      int offset,
      int length) {
    Program program = program(arguments, columns, length);
    int isa = isa(backend, length);
    return isa == Dispatch.JAVA
        ? Machine.ofThread().run(program, arguments, words, out, offset, length)
        : NativeKernels.formula(isa, program.code, arguments, words, out, offset, length);
  }

  private Program program(double[] arguments, int columns, int length) {
    Objects.checkIndex(length, MAX_LENGTH + 1);
    Objects.checkFromIndexSize(count, Integer.bitCount(columns) * length, arguments.length);
    return program(columns);
  }

  Program program(int columns) {
    Program program = programs[columns];
    if (program == null) {
      program = new Program(new Parser(parameters(), columns, COMMON + text).returns(), count);
      programs[columns] = program;
    }
    return program;
  }
}
