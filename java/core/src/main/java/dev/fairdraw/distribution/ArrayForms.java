package dev.fairdraw.distribution;

import dev.fairdraw.elementwise.ArrayFunction;
import dev.fairdraw.elementwise.Cells;
import dev.fairdraw.elementwise.PolynomialTable;
import dev.fairdraw.math.Tail;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Chooses how a continuous distribution's functions are applied to arrays. A named distribution has
 * a formula, or else a table. Any other gets a plain loop, since a table could miss its spikes and
 * steps.
 */
final class ArrayForms {
  /** The array forms of a CDF and its survival function. */
  record Tails(ArrayFunction cdf, ArrayFunction survival) {}

  private ArrayForms() {}

  static ArrayFunction logDensity(ContinuousDistribution law) {
    DoubleUnaryOperator single = law::logDensity;
    if (law instanceof NamedDistribution named) {
      ArrayFunction formula = named.closedLogDensity().arrayForm(single);
      if (formula != null) {
        return formula;
      }
    }
    Cells cells = cells(law);
    return cells == null ? ArrayFunction.loop(single) : PolynomialTable.logDensity(cells, single);
  }

  static Tails tails(ContinuousDistribution law) {
    DoubleUnaryOperator cdf = law::cdf;
    DoubleUnaryOperator survival = law::survival;
    if (law instanceof NamedDistribution named) {
      ArrayFunction lower = ClosedTails.of(named, Tail.LOWER, cdf);
      ArrayFunction upper = ClosedTails.of(named, Tail.UPPER, survival);
      if (lower != null && upper != null) {
        return new Tails(lower, upper);
      }
    }
    Cells cells = cells(law);
    if (cells == null) {
      return new Tails(ArrayFunction.loop(cdf), ArrayFunction.loop(survival));
    }
    PolynomialTable table = PolynomialTable.ofTails(cells, cdf, survival);
    return new Tails(table.tail(Tail.LOWER, cdf), table.tail(Tail.UPPER, survival));
  }

  private static @Nullable Cells cells(ContinuousDistribution law) {
    if (law instanceof GeneralizedExtremeValue) {
      return cellsShortOfTheEnd(law, law.quantile(1 / Math.E));
    }
    if (law instanceof GeneralizedPareto) {
      return cellsShortOfTheEnd(law, law.supportLow());
    }
    return law instanceof NamedDistribution
        ? Cells.of(law.supportLow(), law.supportHigh(), law::quantile)
        : null;
  }

  /**
   * Leaves the last 32nd of the way from the location to an end to the single calls. They cancel
   * there, in 1 + shape·z, and may round at too few points for a fit to notice.
   */
  private static @Nullable Cells cellsShortOfTheEnd(ContinuousDistribution law, double location) {
    DoubleUnaryOperator inward = end -> Double.isFinite(end) ? end + (location - end) / 32 : end;
    double low = inward.applyAsDouble(law.supportLow());
    double high = inward.applyAsDouble(law.supportHigh());
    double median = law.quantile(0.5);
    return low < median && median < high ? Cells.of(low, high, law::quantile) : null;
  }
}
