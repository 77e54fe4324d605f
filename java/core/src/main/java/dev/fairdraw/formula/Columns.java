package dev.fairdraw.formula;

import dev.fairdraw.Backend;

/** A formula some of whose parameters have a value for each word. Immutable and thread-safe. */
public final class Columns {
  /** Only so many of the first parameters can be columns. */
  public static final int MOST = 4;

  /** Holds each parameter's one value, and then the columns. */
  private static final ThreadLocal<double[][]> ROOM =
      ThreadLocal.withInitial(() -> new double[][] {{}});

  private final Formula formula;
  private final double[] fixed;
  private final int varying;

  /** Takes an argument for each parameter; bit i of {@code varying} says that i is a column. */
  public Columns(Formula formula, double[] fixed, int varying) {
    this.formula = formula;
    this.fixed = fixed;
    this.varying = varying;
  }

  /** Returns the formula with a column for every parameter. */
  public static Columns all(Formula formula) {
    int count = formula.parameters().size();
    return new Columns(formula, new double[count], (1 << count) - 1);
  }

  /** Returns the number of columns. */
  public int count() {
    return Integer.bitCount(varying);
  }

  /** Sets a column, counted among the columns, for this thread's next fill of that length. */
  public void set(int column, double[] values, int offset, int length) {
    System.arraycopy(values, offset, room(), fixed.length + column * length, length);
  }

  /**
   * Sets a column to another formula's values, open ones too. Each stage of a formula works out all
   * that it needs, so a costly part of several stages is better given to it this way.
   */
  public void set(
      int column, Formula first, Backend backend, long[] words, double[] arguments, int length) {
    first.fill(backend, words, arguments, room(), fixed.length + column * length, length);
  }

  /** As {@link Formula#fill(Backend, long[], double[], double[], int, int)}, once all are set. */
  public boolean fill(Backend backend, long[] words, double[] out, int offset, int length) {
    return formula.fill(backend, words, arguments(), varying, out, offset, length);
  }

  /** The same for counts. */
  public boolean fill(Backend backend, long[] words, long[] out, int offset, int length) {
    return formula.fill(backend, words, arguments(), varying, out, offset, length);
  }

  private double[] arguments() {
    double[] room = room();
    System.arraycopy(fixed, 0, room, 0, fixed.length);
    return room;
  }

  private double[] room() {
    double[][] room = ROOM.get();
    int needed = fixed.length + count() * Formula.MAX_LENGTH;
    if (room[0].length < needed) {
      room[0] = new double[needed];
    }
    return room[0];
  }

  Program program() {
    return formula.program(varying);
  }
}
