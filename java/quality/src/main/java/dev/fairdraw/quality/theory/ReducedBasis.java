package dev.fairdraw.quality.theory;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;

/**
 * A lattice basis that is kept reduced as vectors are added: the method of Lenstra, Lenstra and
 * Lovász with δ = 0.99, in de Weger's form, which uses integers alone.
 */
final class ReducedBasis {
  private static final BigInteger DELTA_NUMERATOR = BigInteger.valueOf(99);
  private static final BigInteger DELTA_DENOMINATOR = BigInteger.valueOf(100);

  private final BigInteger[][] vectors;

  /** Entry i is the Gram determinant of the first i vectors. */
  private final BigInteger[] gram;

  /** Entry [i][j], j &lt; i, is the Gram–Schmidt coefficient μ times gram[j + 1]. */
  private final BigInteger[][] lambda;

  private int size;

  ReducedBasis(int capacity) {
    vectors = new BigInteger[capacity][];
    gram = new BigInteger[capacity + 1];
    gram[0] = ONE;
    lambda = new BigInteger[capacity][capacity];
  }

  int size() {
    return size;
  }

  BigInteger[] vector(int i) {
    return vectors[i].clone();
  }

  /** Returns the squared length of the i-th orthogonalised vector, over {@code unit}. */
  double height(int i, BigInteger unit) {
    return ratio(gram[i + 1], gram[i].multiply(unit));
  }

  /** Returns the Gram–Schmidt coefficient of vector i on the orthogonalised vector j &lt; i. */
  double mu(int i, int j) {
    return ratio(lambda[i][j], gram[j + 1]);
  }

  /** Adds a vector that is independent of the others. */
  void add(BigInteger[] vector) {
    int last = size++;
    vectors[last] = vector;
    for (int j = 0; j <= last; j++) {
      BigInteger value = dot(vector, vectors[j]);
      for (int i = 0; i < j; i++) {
        BigInteger overlap = lambda[last][i].multiply(lambda[j][i]);
        value = gram[i + 1].multiply(value).subtract(overlap).divide(gram[i]);
      }
      if (j < last) {
        lambda[last][j] = value;
      } else {
        gram[size] = value;
      }
    }
    reduceFrom(Math.max(last, 1));
  }

  private void reduceFrom(int first) {
    int k = first;
    while (k < size) {
      shorten(k, k - 1);
      BigInteger swapped = gram[k + 1].multiply(gram[k - 1]).add(lambda[k][k - 1].pow(2));
      BigInteger limit = gram[k].pow(2).multiply(DELTA_NUMERATOR);
      if (swapped.multiply(DELTA_DENOMINATOR).compareTo(limit) < 0) {
        swap(k, swapped.divide(gram[k]));
        k = Math.max(k - 1, 1);
      } else {
        for (int j = k - 2; j >= 0; j--) {
          shorten(k, j);
        }
        k++;
      }
    }
  }

  /** Subtracts the multiple of vector j from vector k that brings μ within 1/2. */
  private void shorten(int k, int j) {
    BigInteger twice = lambda[k][j].abs().shiftLeft(1);
    if (twice.compareTo(gram[j + 1]) <= 0) {
      return;
    }
    BigInteger nearest = twice.add(gram[j + 1]).divide(gram[j + 1].shiftLeft(1));
    BigInteger q = lambda[k][j].signum() < 0 ? nearest.negate() : nearest;
    for (int i = 0; i < size; i++) {
      vectors[k][i] = vectors[k][i].subtract(q.multiply(vectors[j][i]));
    }
    lambda[k][j] = lambda[k][j].subtract(q.multiply(gram[j + 1]));
    for (int i = 0; i < j; i++) {
      lambda[k][i] = lambda[k][i].subtract(q.multiply(lambda[j][i]));
    }
  }

  private void swap(int k, BigInteger newGram) {
    BigInteger[] vector = vectors[k];
    vectors[k] = vectors[k - 1];
    vectors[k - 1] = vector;
    BigInteger link = lambda[k][k - 1];
    BigInteger[] row = lambda[k];
    lambda[k] = lambda[k - 1];
    lambda[k - 1] = row;
    lambda[k][k - 1] = link;
    for (int i = k + 1; i < size; i++) {
      BigInteger old = lambda[i][k];
      lambda[i][k] =
          gram[k + 1].multiply(lambda[i][k - 1]).subtract(link.multiply(old)).divide(gram[k]);
      lambda[i][k - 1] = newGram.multiply(old).add(link.multiply(lambda[i][k])).divide(gram[k + 1]);
    }
    gram[k] = newGram;
  }

  static BigInteger dot(BigInteger[] a, BigInteger[] b) {
    BigInteger sum = ZERO;
    for (int i = 0; i < a.length; i++) {
      sum = sum.add(a[i].multiply(b[i]));
    }
    return sum;
  }

  /** Divides integers that may each be too large for a double. */
  static double ratio(BigInteger a, BigInteger b) {
    int cutA = Math.max(0, a.bitLength() - 62);
    int cutB = Math.max(0, b.bitLength() - 62);
    return Math.scalb(
        a.shiftRight(cutA).doubleValue() / b.shiftRight(cutB).doubleValue(), cutA - cutB);
  }
}
