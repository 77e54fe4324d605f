package dev.fairdraw.elementwise;

import static dev.fairdraw.elementwise.CellFit.ROW;
import static dev.fairdraw.elementwise.FormulaFunction.open;

import dev.fairdraw.block.Dispatch;
import dev.fairdraw.block.Scratch;
import dev.fairdraw.elementwise.CellFit.Span;
import dev.fairdraw.jni.NativeKernels;
import dev.fairdraw.math.PortableMath;
import dev.fairdraw.math.Tail;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A log-density, or the smaller tail, from a polynomial in each of the {@link Cells}. A cell that
 * no polynomial fits is split once, and a point whose part none fits gets the single call. The
 * kernels serve whole, near cells. They leave the parts to Java, and the far cells, which a heavy
 * tail or a tiny shape reaches.
 *
 * <p>Each polynomial is made at its first use, from the single calls in its span alone. So values
 * do not depend on the order of use, and threads that race to make one make the same. Student's
 * copula samples through such a table, so the cells and the fit must keep their bits. Mirrors
 * {@code polynomial_table.c}.
 */
public final class PolynomialTable {
  /** The first two rows hold NaN. They are those of cells not yet tried, and of cells that fail. */
  private static final int UNTRIED = 0;

  private static final int UNFIT = ROW;

  /** The parts of a split cell. */
  private static final int PARTS = 16;

  private static final VarHandle START = MethodHandles.arrayElementVarHandle(int[].class);

  /** What is made of a polynomial's value. The numbers are those of {@code fd_table_output}. */
  private static final int LOG = 0;

  private static final int CDF = 1;
  private static final int SURVIVAL = 2;

  private static final double[] WHOLE = {0, 1};
  private static final double[] SIGN = {1, -1};

  /**
   * The guide holds the start of each near cell's row. Readers need no lock: a row is written once,
   * before the guide releases its start, and when the rows are full both arrays are replaced.
   */
  private static final class Rows {
    final int[] guide;
    final double[] values;

    Rows(int[] guide, double[] values) {
      this.guide = guide;
      this.values = values;
    }
  }

  /** Returns a span's coefficients, or null if none fit. */
  private interface Fit {
    double @Nullable [] of(Span span);
  }

  private final Cells cells;
  private final Fit fit;
  private final SparseRows far;
  private final SparseRows parts;
  private volatile Rows rows;
  private int used = 2 * ROW;

  private PolynomialTable(Cells widest, Fit fit, DoubleUnaryOperator probability) {
    this.fit = fit;
    cells = widest.narrowed((tried, cell) -> fit.of(new Span(tried, cell)) != null, probability);
    far = new SparseRows(Cells.COUNT, cell -> fit.of(new Span(cells, cell)));
    parts =
        new SparseRows(
            Cells.COUNT * PARTS, i -> fit.of(new Span(cells, i / PARTS, i % PARTS, PARTS)));
    double[] values = new double[32 * ROW];
    Arrays.fill(values, 0, 2 * ROW, Double.NaN);
    rows = new Rows(new int[Cells.SLOTS + 4], values);
  }

  /** Returns the array form of a log-density, which must have no spike narrower than a cell. */
  public static ArrayFunction logDensity(Cells cells, DoubleUnaryOperator single) {
    return new PolynomialTable(
            cells,
            span -> CellFit.ofLogDensity(span, single),
            width -> width * PortableMath.exp(single.applyAsDouble(cells.median())))
        .function(LOG, single);
  }

  /** Returns the table that serves both a CDF and its survival function. */
  public static PolynomialTable ofTails(
      Cells cells, DoubleUnaryOperator cdf, DoubleUnaryOperator survival) {
    return new PolynomialTable(
        cells,
        span -> CellFit.ofTail(span, Cells.isUpper(span.cell()) ? survival : cdf),
        width -> 0.5 - survival.applyAsDouble(cells.median() + width));
  }

  /** Returns the array form of one tail of a table made by {@link #ofTails}. */
  public ArrayFunction tail(Tail tail, DoubleUnaryOperator single) {
    return function(tail.isUpper() ? SURVIVAL : CDF, single);
  }

  private ArrayFunction function(int output, DoubleUnaryOperator single) {
    return (backend, x, out, offset, length) -> {
      double[] points = Scratch.borrowReals();
      for (int done = 0, n; done < length; done += n) {
        int isa = Dispatch.isaForTable(backend, length - done, rows.values.length);
        n = Math.min(length - done, FormulaFunction.BLOCK);
        int at = offset + done;
        System.arraycopy(x, at, points, 0, n);
        if (!lookUp(isa, output, points, out, at, n)) {
          for (int i = open(out, at, 0, n); i < n; i = open(out, at, i + 1, n)) {
            out[at + i] = resolve(output, points[i], single);
          }
        }
      }
      Scratch.release(points);
    };
  }

  /** Writes NaN where a cell has no polynomial. Returns true only if there was no such cell. */
  private boolean lookUp(int isa, int output, double[] x, double[] out, int offset, int n) {
    Rows known = rows;
    if (isa != Dispatch.JAVA) {
      return NativeKernels.polynomials(
          isa,
          output,
          cells.low(),
          cells.median(),
          cells.high(),
          cells.unit(),
          x,
          known.guide,
          known.values,
          known.values.length,
          out,
          offset,
          n);
    }
    for (int i = 0; i < n; i++) {
      int zone = cells.zone(x[i]);
      double distance = cells.distance(zone, x[i]);
      int start = (int) START.getAcquire(known.guide, cells.slot(zone, distance));
      out[offset + i] =
          finish(output, zone, CellFit.at(known.values, start, Cells.place(distance)));
    }
    return false;
  }

  private static double finish(int output, int zone, double polynomial) {
    if (output == LOG) {
      return polynomial;
    }
    double tail = polynomial < 0 ? PortableMath.exp(polynomial) : polynomial;
    // Either tail or 1 − tail, with no branch on the side.
    int other = (zone ^ (output == SURVIVAL ? 1 : 0)) & 1;
    return WHOLE[other] + SIGN[other] * tail;
  }

  /** Returns one value, and first fits its cell if need be. */
  private double resolve(int output, double x, DoubleUnaryOperator single) {
    int zone = cells.zone(x);
    double distance = cells.distance(zone, x);
    if (!Cells.hasCell(distance)) {
      return single.applyAsDouble(x);
    }
    double polynomial = polynomial(zone, distance);
    return Double.isNaN(polynomial) ? single.applyAsDouble(x) : finish(output, zone, polynomial);
  }

  /** Returns the value of a cell's polynomial, or else of its part's, or else NaN. */
  private double polynomial(int zone, double distance) {
    int cell = Cells.cell(zone, distance);
    int slot = cells.slot(zone, distance);
    double place = Cells.place(distance);
    if (slot < Cells.SLOTS) {
      int start = (int) START.getAcquire(rows.guide, slot);
      if (start == UNTRIED) {
        start = add(cell, slot);
      }
      if (start != UNFIT) {
        return CellFit.at(rows.values, start, place);
      }
    } else {
      double[] row = far.row(cell);
      if (row != null) {
        return CellFit.at(row, 0, place);
      }
    }
    int part = (int) (place * PARTS);
    double[] row = parts.row(cell * PARTS + part);
    return row == null ? Double.NaN : CellFit.at(row, 0, place * PARTS - part);
  }

  /** Fits a near cell, and returns the start of its row. */
  private int add(int cell, int slot) {
    double[] row = fit.of(new Span(cells, cell));
    synchronized (this) {
      Rows known = rows;
      if (known.guide[slot] != UNTRIED) {
        return known.guide[slot];
      }
      int start = UNFIT;
      if (row != null) {
        if (used == known.values.length) {
          known = new Rows(known.guide.clone(), Arrays.copyOf(known.values, 2 * used));
          rows = known;
        }
        start = used;
        System.arraycopy(row, 0, known.values, start, ROW);
        used += ROW;
      }
      START.setRelease(known.guide, slot, start);
      return start;
    }
  }
}
