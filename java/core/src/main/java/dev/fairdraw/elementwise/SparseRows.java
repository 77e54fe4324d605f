package dev.fairdraw.elementwise;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Numbered polynomials, of which few are ever needed. Each is made at its first use, and so is the
 * page that holds it.
 */
final class SparseRows {
  private static final int PAGE = 2048;
  private static final double[] UNFIT = {};

  private final IntFunction<double @Nullable []> fit;
  private final AtomicReferenceArray<AtomicReferenceArray<double[]>> pages;

  SparseRows(int count, IntFunction<double @Nullable []> fit) {
    this.fit = fit;
    pages = new AtomicReferenceArray<>(count / PAGE);
  }

  /** Returns a polynomial's coefficients, or null if none fit. Threads that race make the same. */
  double @Nullable [] row(int number) {
    if (pages.get(number / PAGE) == null) {
      pages.compareAndSet(number / PAGE, null, new AtomicReferenceArray<>(PAGE));
    }
    AtomicReferenceArray<double[]> page = pages.get(number / PAGE);
    double[] row = page.get(number % PAGE);
    if (row == null) {
      double[] made = fit.apply(number);
      row = made == null ? UNFIT : made;
      page.set(number % PAGE, row);
    }
    return row.length == 0 ? null : row;
  }
}
