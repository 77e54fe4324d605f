package dev.fairdraw.numeric;

import dev.fairdraw.Backend;
import dev.fairdraw.formula.Columns;
import dev.fairdraw.formula.Formula;
import dev.fairdraw.kernel.Scratch;
import dev.fairdraw.math.NormalTail;
import dev.fairdraw.math.PortableMath;

/**
 * The levels of standard normal values: the cdf below 0, and from there the survival function
 * negated. Counting from the nearer end lets both tails keep their digits.
 */
public final class NormalLevels {
  /** The twin of {@link NormalTail#of}. */
  private static final Columns BLOCK =
      Columns.all(
          Formula.of(
              "z, leading",
              """
              size = abs(z);
              high = abs(leading);
              x = 1 - 10 / (size + 5);
              square = x * x;
              """
                  + millsPolynomial()
                  + """
                  bell = exp(-0.5 * high * high) * exp(-0.5 * (size - high) * (size + high));
                  chance = (even + x * odd) / (1 + size) / 2.5066282746310007 * bell;
                  return size > 0 && size < 37 ? (z < 0 ? chance : -chance) : NaN;
                  """));

  private NormalLevels() {}

  private static String millsPolynomial() {
    double[] coefficients = NormalTail.millsCoefficients();
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < coefficients.length; i++) {
      String half = i % 2 == 0 ? "odd" : "even";
      text.append(half).append(" = ").append(i < 2 ? "" : half + " * square + ");
      text.append(Double.toHexString(coefficients[i])).append(';');
    }
    return text.toString();
  }

  /** Returns the level of one value, which is never 0. */
  public static double of(double z) {
    return Math.copySign(Math.max(Double.MIN_NORMAL, NormalTail.of(Math.abs(z))), -z);
  }

  /** Writes the levels of at most {@link Scratch#LENGTH} values to another array. */
  public static void fill(Backend backend, double[] z, double[] levels, int length) {
    boolean runs = Formula.pays(backend, length);
    if (runs && settles(backend, z, levels, length)) {
      return;
    }
    for (int i = 0; i < length; i++) {
      if (!runs || Double.isNaN(levels[i])) {
        levels[i] = of(z[i]);
      }
    }
  }

  private static boolean settles(Backend backend, double[] z, double[] levels, int length) {
    for (int i = 0; i < length; i++) {
      levels[i] = PortableMath.leadingHalf(z[i]);
    }
    BLOCK.set(0, z, 0, length);
    BLOCK.set(1, levels, 0, length);
    long[] unread = Scratch.borrow();
    boolean settled = BLOCK.fill(backend, unread, levels, 0, length);
    Scratch.release(unread);
    return settled;
  }
}
