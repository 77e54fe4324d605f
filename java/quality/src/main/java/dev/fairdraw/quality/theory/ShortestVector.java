package dev.fairdraw.quality.theory;

import java.math.BigInteger;

/**
 * Branch and bound for a shortest vector other than 0 (Fincke and Pohst 1985). Doubles only prune,
 * with a margin far above their rounding on a reduced basis; lengths are compared as integers.
 */
final class ShortestVector {
  private static final double MARGIN = 1 + 1e-6;

  private final ReducedBasis basis;

  /** The squared length of the first vector, in which the doubles are measured. */
  private final BigInteger unit;

  private final double[] heights;
  private final double[][] mu;
  private final int[] coefficients;
  private BigInteger[] best;
  private double bound = MARGIN;

  private ShortestVector(ReducedBasis basis) {
    this.basis = basis;
    best = basis.vector(0);
    unit = ReducedBasis.dot(best, best);
    // A vector is no shorter than the height of the last basis vector in it.
    int count = basis.size();
    while (basis.height(count - 1, unit) > MARGIN) {
      count--;
    }
    heights = new double[count];
    mu = new double[count][count];
    coefficients = new int[count];
    for (int j = 0; j < count; j++) {
      heights[j] = basis.height(j, unit);
      for (int i = j + 1; i < count; i++) {
        mu[j][i] = basis.mu(i, j);
      }
    }
  }

  static BigInteger[] of(ReducedBasis basis) {
    ShortestVector search = new ShortestVector(basis);
    search.branch(search.heights.length - 1, 0, true);
    return search.best;
  }

  /** While all the coefficients above are zero, a sign is free, and so only one is tried. */
  private void branch(int level, double length, boolean zeroAbove) {
    if (level < 0) {
      if (!zeroAbove) {
        offer();
      }
      return;
    }
    double centre = 0;
    for (int i = level + 1; i < heights.length; i++) {
      centre -= mu[level][i] * coefficients[i];
    }
    int nearest = (int) Math.rint(centre);
    int toward = centre >= nearest ? 1 : -1;
    for (int n = 0; ; n++) {
      // Coefficients come in order of their distance from the centre.
      int z = zeroAbove ? n : nearest + toward * (n % 2 == 1 ? (n + 1) / 2 : -n / 2);
      double longer = length + (z - centre) * (z - centre) * heights[level];
      if (longer > bound) {
        return;
      }
      coefficients[level] = z;
      branch(level - 1, longer, zeroAbove && z == 0);
    }
  }

  private void offer() {
    BigInteger[] sum = LinearRecurrence.zeros(best.length);
    for (int i = 0; i < coefficients.length; i++) {
      BigInteger[] vector = basis.vector(i);
      BigInteger times = BigInteger.valueOf(coefficients[i]);
      for (int j = 0; j < basis.size() && coefficients[i] != 0; j++) {
        sum[j] = sum[j].add(vector[j].multiply(times));
      }
    }
    BigInteger length = ReducedBasis.dot(sum, sum);
    if (length.compareTo(ReducedBasis.dot(best, best)) < 0) {
      best = sum;
      bound = ReducedBasis.ratio(length, unit) * MARGIN;
    }
  }
}
