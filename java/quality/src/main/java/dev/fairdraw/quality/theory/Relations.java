package dev.fairdraw.quality.theory;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * A triangular basis of the dual lattice: of the integer vectors h with Σ h[j]·x[i_j] ≡ 0 mod m
 * from every state. It grows by one vector for each index, and m need not be prime.
 *
 * <p>A row is a combination of terms: first its k weights on the state, then its h. Rows are
 * eliminated by steps of determinant 1, and one whose weights vanish is a relation.
 */
final class Relations {
  private final LinearRecurrence recurrence;
  private final BigInteger m;
  private final int order;
  private final int width;

  /** Row i has no weight before the i-th, which divides m. */
  private final BigInteger[][] pivots;

  private int count;

  Relations(LinearRecurrence recurrence, int capacity) {
    this.recurrence = recurrence;
    m = recurrence.modulus();
    order = recurrence.order();
    width = order + capacity;
    pivots = new BigInteger[order][];
    for (int i = 0; i < order; i++) {
      pivots[i] = LinearRecurrence.zeros(width);
      pivots[i][i] = m;
    }
  }

  /** Takes one more index, and returns the new basis vector, padded with zeros to the capacity. */
  BigInteger[] next(BigInteger index) {
    BigInteger[] row = LinearRecurrence.zeros(width);
    System.arraycopy(recurrence.weights(index), 0, row, 0, order);
    int newest = order + count++;
    row[newest] = ONE;
    for (int i = 0; i < order; i++) {
      if (row[i].signum() != 0) {
        eliminate(i, row, newest);
      }
    }
    return Arrays.copyOfRange(row, order, width);
  }

  private void eliminate(int column, BigInteger[] row, int newest) {
    BigInteger[] pivot = pivots[column];
    BigInteger gcd = pivot[column].gcd(row[column]);
    BigInteger p = pivot[column].divide(gcd);
    BigInteger r = row[column].divide(gcd);
    // u·p + v·r = 1.
    BigInteger v = p.equals(ONE) ? ZERO : r.modInverse(p);
    BigInteger u = ONE.subtract(v.multiply(r)).divide(p);
    for (int j = column; j <= newest; j++) {
      BigInteger kept = u.multiply(pivot[j]).add(v.multiply(row[j]));
      BigInteger rest = p.multiply(row[j]).subtract(r.multiply(pivot[j]));
      // m times an older unit vector is in the lattice already, but not so the newest.
      pivot[j] = j == newest ? kept : kept.mod(m);
      row[j] = j == newest ? rest : rest.mod(m);
    }
  }
}
