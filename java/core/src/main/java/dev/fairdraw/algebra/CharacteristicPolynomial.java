package dev.fairdraw.algebra;

/** The characteristic polynomial of a square matrix over a prime field, in O(k³) operations. */
final class CharacteristicPolynomial {
  private CharacteristicPolynomial() {}

  /** Returns the k + 1 coefficients, lowest degree first. Overwrites the matrix. */
  static long[] of(long[][] matrix, Modulus field) {
    toHessenberg(matrix, field);
    int size = matrix.length;
    // minors[n] belongs to the leading n × n block, and expands along its last column.
    long[][] minors = new long[size + 1][size + 1];
    minors[0][0] = 1;
    for (int n = 1; n <= size; n++) {
      System.arraycopy(minors[n - 1], 0, minors[n], 1, n);
      long chain = 1;
      for (int row = n - 1; row >= 0; row--) {
        subtractMultiple(minors[n], minors[row], field.multiply(chain, matrix[row][n - 1]), field);
        if (row > 0) {
          chain = field.multiply(chain, matrix[row][row - 1]);
        }
      }
    }
    return minors[size];
  }

  /** Clears everything below the subdiagonal by similarity transformations. */
  private static void toHessenberg(long[][] matrix, Modulus field) {
    int size = matrix.length;
    for (int pivot = 1; pivot < size - 1; pivot++) {
      int found = pivot;
      while (found < size && matrix[found][pivot - 1] == 0) {
        found++;
      }
      if (found == size) {
        continue;
      }
      swap(matrix, pivot, found);
      long inverse = field.inverse(matrix[pivot][pivot - 1]);
      for (int below = pivot + 1; below < size; below++) {
        long factor = field.multiply(matrix[below][pivot - 1], inverse);
        subtractMultiple(matrix[below], matrix[pivot], factor, field);
        for (long[] row : matrix) {
          row[pivot] = field.add(row[pivot], field.multiply(factor, row[below]));
        }
      }
    }
  }

  private static void swap(long[][] matrix, int a, int b) {
    long[] heldRow = matrix[a];
    matrix[a] = matrix[b];
    matrix[b] = heldRow;
    for (long[] row : matrix) {
      long held = row[a];
      row[a] = row[b];
      row[b] = held;
    }
  }

  private static void subtractMultiple(long[] target, long[] source, long factor, Modulus field) {
    for (int i = 0; i < target.length; i++) {
      target[i] = field.subtract(target[i], field.multiply(factor, source[i]));
    }
  }
}
