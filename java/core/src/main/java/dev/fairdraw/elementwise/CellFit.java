package dev.fairdraw.elementwise;

import dev.fairdraw.math.PortableMath;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The polynomial of degree 7 that stands for a function in one of the {@link Cells}. */
final class CellFit {
  /** The number of coefficients. */
  static final int ROW = 8;

  /** A cell, or one of so many equal parts of it. */
  record Span(Cells cells, int cell, int part, int parts) {
    Span(Cells cells, int cell) {
      this(cells, cell, 0, 1);
    }

    double point(double place) {
      return cells.point(cell, (part + place) / parts);
    }

    double place(double x) {
      return cells.place(cell, x) * parts - part;
    }
  }

  /** An eighth of what is promised, which leaves room for the rounding of the single calls. */
  private static final double TOLERANCE = 1.25e-13;

  /** Below this tail, the rounding of its logarithm nears the tolerance. */
  private static final double LEAST_TAIL = 0x1p-192;

  /** Above this, a tail's error would grow too much in its complement. */
  private static final double GREATEST_TAIL = 0.75;

  /**
   * The extrema of a Chebyshev polynomial, moved to [0, 1]. Those of even index are interpolated,
   * and include both ends, so that no kink hides there. The error peaks near the others.
   */
  private static final double[] PLACES = new double[2 * ROW - 1];

  static {
    for (int i = 0; i < PLACES.length; i++) {
      PLACES[i] = 0.5 - 0.5 * StrictMath.cos(Math.PI * i / (PLACES.length - 1));
    }
  }

  private final double[] places = new double[PLACES.length];
  private final double[] values = new double[PLACES.length];

  /** How far the rounding of a distance can move its place. */
  private final double blur;

  private CellFit(Span span, DoubleUnaryOperator f) {
    blur = span.parts() * 0x1p-48;
    for (int i = 0; i < PLACES.length; i++) {
      double x = span.point(PLACES[i]);
      places[i] = span.place(x);
      // Where doubles are too sparse to lie near the places, the checks would mean little.
      double value = Math.abs(places[i] - PLACES[i]) < 1e-3 ? f.applyAsDouble(x) : Double.NaN;
      values[i] = Double.isFinite(value) ? value : Double.NaN;
    }
  }

  /** Returns a log-density's coefficients from the constant up, or null if none fit. */
  static double @Nullable [] ofLogDensity(Span span, DoubleUnaryOperator logDensity) {
    CellFit fit = new CellFit(span, logDensity);
    double first = fit.values[0];
    double last = fit.values[PLACES.length - 1];
    double least = first * last > 0 ? Math.min(Math.abs(first), Math.abs(last)) : 0;
    return fit.within(TOLERANCE * Math.max(1, least));
  }

  /**
   * Returns the coefficients of a tail, or failing that of its logarithm, or null. The polynomial's
   * sign tells the two apart.
   */
  static double @Nullable [] ofTail(Span span, DoubleUnaryOperator tail) {
    CellFit fit = new CellFit(span, tail);
    double first = fit.values[0];
    double last = fit.values[PLACES.length - 1];
    double least = Math.min(first, last);
    if (!(least >= LEAST_TAIL && Math.max(first, last) <= GREATEST_TAIL)) {
      return null;
    }
    double[] row = fit.within(TOLERANCE * least);
    if (row != null) {
      return row;
    }
    Arrays.setAll(fit.values, i -> PortableMath.log(fit.values[i]));
    return fit.within(TOLERANCE);
  }

  /** Returns the polynomial through the values of even index, or null if it misses another. */
  private double @Nullable [] within(double tolerance) {
    // The points tried have exact distances, so they cannot show what rounding does on a slope.
    if (blur * Math.abs(values[PLACES.length - 1] - values[0]) > 2 * tolerance) {
      return null;
    }
    double[] nodes = new double[ROW];
    double[] row = new double[ROW];
    for (int i = 0; i < ROW; i++) {
      nodes[i] = places[2 * i];
      row[i] = values[2 * i];
    }
    interpolate(nodes, row);
    for (int i = 1; i < PLACES.length; i += 2) {
      if (!(Math.abs(at(row, 0, places[i]) - values[i]) <= tolerance)) {
        return null;
      }
    }
    return row;
  }

  /** Turns values into Newton's divided differences, and those into coefficients. */
  private static void interpolate(double[] places, double[] row) {
    for (int order = 1; order < ROW; order++) {
      for (int i = ROW - 1; i >= order; i--) {
        row[i] = (row[i] - row[i - 1]) / (places[i] - places[i - order]);
      }
    }
    for (int node = ROW - 2; node >= 0; node--) {
      for (int i = node; i < ROW - 1; i++) {
        row[i] -= places[node] * row[i + 1];
      }
    }
  }

  /** Returns the polynomial whose row begins at {@code start}, at the place s. */
  static double at(double[] c, int start, double s) {
    double square = s * s;
    double high = (c[start + 4] + s * c[start + 5]) + square * (c[start + 6] + s * c[start + 7]);
    return c[start] + s * (c[start + 1] + s * ((c[start + 2] + s * c[start + 3]) + square * high));
  }
}
