package dev.fairdraw.method;

import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;

/** Searches with a fixed number of steps, so that tables are the same bits on every platform. */
final class Search {
  private static final int STEPS = 64;

  private Search() {}

  /** Returns the last point that passes a test which holds at low and fails further up. */
  static double last(DoublePredicate test, double low, double high) {
    for (int step = 0; step < STEPS; step++) {
      double middle = 0.5 * (low + high);
      if (test.test(middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns where a function that falls and then rises is least. */
  static double least(DoubleUnaryOperator f, double low, double high) {
    for (int step = 0; step < STEPS; step++) {
      double third = (high - low) / 3;
      if (f.applyAsDouble(low + third) < f.applyAsDouble(high - third)) {
        high -= third;
      } else {
        low += third;
      }
    }
    return 0.5 * (low + high);
  }
}
