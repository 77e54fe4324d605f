package dev.fairdraw.density;

import java.io.Serializable;

/**
 * A pure, thread-safe function of a real number. Samplers give the same bits on every platform if
 * it does: call {@link StrictMath}, not {@link Math}, where that matters.
 */
@FunctionalInterface
public interface RealFunction extends Serializable {
  /** Returns the value at x. */
  double at(double x);
}
