package dev.fairdraw.elementwise;

import java.util.function.BiPredicate;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Divides a distribution's support into cells, which are narrow near its median and its ends, and
 * widen in proportion to the distance from them.
 *
 * <p>A point's <i>distance</i> is the lesser of two: that from the end of the support on its side
 * of the median, and that from the median plus one unit. The side and that choice make four
 * <i>zones</i>. The distance's exponent and leading bits name a cell of the zone, and its other
 * bits are the point's <i>place</i> in the cell. Every distance that is a normal number has a cell.
 * Those from 2^-40 to 2^24 units are <i>near</i>, and have a <i>slot</i> in the guide that the
 * kernels read. Mirrored in {@code polynomial_table.c}.
 *
 * @param low the lower end of the support
 * @param median the median
 * @param high the upper end of the support
 * @param unit a power of two, at most the distance from the median to either quartile
 */
public record Cells(double low, double median, double high, double unit) {
  /** An octave of distances has 2^BITS cells. */
  private static final int BITS = 4;

  /** The near cells of a zone. */
  private static final int PER_ZONE = 64 << BITS;

  /** Near cells have slots below this. The four slots from it on stand for all other points. */
  static final int SLOTS = 4 * PER_ZONE;

  /** Cells are numbered below this. */
  static final int COUNT = 4 * (2048 << BITS);

  /** No polynomial fits at a cusp, so the unit shrinks only until it spans this probability. */
  private static final double NEGLIGIBLE = 0x1p-10;

  private static final double LEAST_UNIT = 0x1p-900;

  private static final int UPPER = 1;
  private static final int FROM_END = 2;

  /** Returns a distribution's cells, or null if its spread is at the limits of a double. */
  public static @Nullable Cells of(double low, double high, DoubleUnaryOperator quantile) {
    double median = quantile.applyAsDouble(0.5);
    double spread =
        Math.min(median - quantile.applyAsDouble(0.25), quantile.applyAsDouble(0.75) - median);
    // The margin keeps a round spread, such as Cauchy's, clear of the quantiles' rounding.
    return spread > LEAST_UNIT && spread < 0x1p900
        ? new Cells(low, median, high, Math.scalb(1.0, Math.getExponent(0.99 * spread)))
        : null;
  }

  /**
   * Returns these cells, with a unit small enough that those beside the median fit. A peak can be
   * far narrower than the quartiles, as that of Student's distribution is at few degrees.
   *
   * @param fits whether a polynomial fits a cell
   * @param probability about the probability between the median and a point that is so far above
   */
  Cells narrowed(BiPredicate<Cells, Integer> fits, DoubleUnaryOperator probability) {
    Cells cells = this;
    while (!cells.fitAtTheMedian(fits)
        && probability.applyAsDouble(cells.unit) > NEGLIGIBLE
        && cells.unit > LEAST_UNIT) {
      cells = new Cells(low, median, high, cells.unit / 4);
    }
    return cells;
  }

  /** Tries two cells on each side, since symmetry can flatter the first. */
  private boolean fitAtTheMedian(BiPredicate<Cells, Integer> fits) {
    return fits.test(this, cell(0, unit))
        && fits.test(this, cell(UPPER, unit))
        && fits.test(this, cell(0, 1.25 * unit))
        && fits.test(this, cell(UPPER, 1.25 * unit));
  }

  /** Returns the zone of a point: its cell's number modulo 4. */
  int zone(double x) {
    int side = x > median ? UPPER : 0;
    return distance(side + FROM_END, x) < distance(side, x) ? side + FROM_END : side;
  }

  double distance(int zone, double x) {
    return (zone & FROM_END) == 0
        ? Math.abs(x - median) + unit
        : isUpper(zone) ? high - x : x - low;
  }

  /** Returns whether a distance is in a cell. That of a point outside the support is not. */
  static boolean hasCell(double distance) {
    return distance >= Double.MIN_NORMAL && distance <= Double.MAX_VALUE;
  }

  /** Returns the number of the cell at a distance in a zone. */
  static int cell(int zone, double distance) {
    return 4 * (int) (Double.doubleToRawLongBits(distance) >>> (52 - BITS)) + zone;
  }

  /** Returns the slot of the cell at a distance in a zone. */
  int slot(int zone, double distance) {
    long steps = (Double.doubleToRawLongBits(distance) - firstBits()) >>> (52 - BITS);
    return 4 * Math.min((int) steps, PER_ZONE) + zone;
  }

  /** Returns the place of a distance in its cell, in [0, 1). */
  static double place(double distance) {
    long fraction = Double.doubleToRawLongBits(distance) << (12 + BITS) >>> 12;
    return Double.longBitsToDouble(fraction | 1023L << 52) - 1;
  }

  /** Returns whether a cell or a zone lies above the median. */
  static boolean isUpper(int cell) {
    return (cell & UPPER) != 0;
  }

  /** Returns the point nearest to a place in a cell. */
  double point(int cell, double place) {
    double distance = start(cell) + place * width(cell);
    if ((cell & FROM_END) != 0) {
      return isUpper(cell) ? high - distance : low + distance;
    }
    return isUpper(cell) ? median + (distance - unit) : median - (distance - unit);
  }

  /** Returns the place of a point in a cell, also if it lies just outside. */
  double place(int cell, double x) {
    return (distance(cell, x) - start(cell)) / width(cell);
  }

  private static double start(int cell) {
    return Double.longBitsToDouble((long) (cell >> 2) << (52 - BITS));
  }

  private static double width(int cell) {
    return start(cell + 4) - start(cell);
  }

  private long firstBits() {
    return Double.doubleToRawLongBits(unit) - (40L << 52);
  }
}
