package dev.fairdraw.algebra;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * The linear recurrence x[n] = a1·x[n−1] + … + ak·x[n−k] over any modulus, with ak coprime to it;
 * thinning needs a prime. A state is the last k terms, newest first. Thread-safe.
 *
 * <p>Skipping is a power of z modulo the characteristic polynomial: if z^n ≡ Σ c[i]·z^i, then
 * x[t+n] = Σ c[i]·x[t+i] for every t.
 */
public final class Recurrence {
  /** Up to this order and this many bits of distance, powers of z come from a table. */
  private static final int MAX_TABLED_ORDER = 8;

  private static final int MAX_TABLED_BITS = 256;

  private final Modulus modulus;
  private final long[] multipliers;

  /** Entry [i][d] is z^(d·16^i). Rows are added as distances need them; a race repeats the work. */
  private volatile long[][][] table = {};

  /** Takes a1, …, ak as residues. */
  public Recurrence(Modulus modulus, long... multipliers) {
    this.modulus = modulus;
    this.multipliers = multipliers.clone();
  }

  /** Returns the modulus. */
  public Modulus modulus() {
    return modulus;
  }

  /** Returns k. */
  public int order() {
    return multipliers.length;
  }

  /** Returns a1, …, ak. */
  public long[] multipliers() {
    return multipliers.clone();
  }

  /** Moves the state on by one term, and returns that term. */
  public long step(long[] state) {
    long next = modulus.dot(multipliers, 0, state, 0, multipliers.length);
    System.arraycopy(state, 0, state, 1, multipliers.length - 1);
    state[0] = next;
    return next;
  }

  /** Moves the state on by any number of terms that is not negative. */
  public void skip(long[] state, BigInteger steps) {
    jump(state, power(steps));
  }

  /** Moves the state on by n terms, given the {@link #power} z^n. */
  public void jump(long[] state, long[] power) {
    int k = order();
    long[] terms = new long[2 * k - 1];
    for (int i = 0; i < k; i++) {
      terms[i] = state[k - 1 - i];
    }
    for (int i = k; i < terms.length; i++) {
      terms[i] = step(state);
    }
    for (int i = 0; i < k; i++) {
      state[k - 1 - i] = modulus.dot(power, 0, terms, i, k);
    }
  }

  /**
   * Returns the recurrence of the same order that every p-th term obeys (Bauke and Mertens 2007):
   * that of the characteristic polynomial of z^p. It holds also where the thinned order drops.
   */
  public Recurrence thinned(long p) {
    long[][] matrix = new long[order()][];
    long[] row = bySquaring(BigInteger.valueOf(p));
    for (int i = 0; i < order(); i++) {
      matrix[i] = row.clone();
      timesZ(row);
    }
    return obeyedBy(matrix, modulus);
  }

  /**
   * Returns the recurrence that the powers of a square matrix obey, over a prime field. Its last
   * multiplier is 0 if the matrix is singular. Overwrites the matrix.
   */
  public static Recurrence obeyedBy(long[][] matrix, Modulus field) {
    long[] polynomial = CharacteristicPolynomial.of(matrix, field);
    long[] multipliers = new long[matrix.length];
    Arrays.setAll(multipliers, i -> field.subtract(0, polynomial[matrix.length - 1 - i]));
    return new Recurrence(field, multipliers);
  }

  /** Returns whether a constant other than 0 obeys this recurrence. */
  public boolean keepsConstants() {
    return Arrays.stream(multipliers).reduce(0, modulus::add) == 1;
  }

  /** Returns the state from which {@link #thinned} gives every p-th term, from the next one on. */
  public long[] thinnedState(long[] state, long p) {
    long[] back = bySquaring(BigInteger.valueOf(-p));
    long[] position = bySquaring(BigInteger.valueOf(order()));
    long[] work = newWork();
    long[] thinned = new long[order()];
    for (int i = 0; i < order(); i++) {
      multiply(position, back, work);
      thinned[i] = evaluate(position, state);
    }
    return thinned;
  }

  /** Returns the term that lies n after the state's oldest, given z^n. */
  private long evaluate(long[] polynomial, long[] state) {
    long sum = 0;
    for (int i = 0; i < order(); i++) {
      sum = modulus.add(sum, modulus.multiply(polynomial[i], state[order() - 1 - i]));
    }
    return sum;
  }

  /** Returns the coefficients of z^n, lowest degree first, for n ≥ 0. */
  public long[] power(BigInteger n) {
    if (order() > MAX_TABLED_ORDER || n.bitLength() > MAX_TABLED_BITS) {
      return bySquaring(n);
    }
    int digits = (n.bitLength() + 3) / 4;
    long[][][] rows = rows(digits);
    byte[] bytes = n.toByteArray();
    long[] result = one();
    long[] work = newWork();
    for (int i = 0; i < digits; i++) {
      int digit = (bytes[bytes.length - 1 - i / 2] >> (i % 2 * 4)) & 15;
      if (digit != 0) {
        multiply(result, rows[i][digit], work);
      }
    }
    return result;
  }

  private long[][][] rows(int count) {
    long[][][] known = table;
    if (known.length >= count) {
      return known;
    }
    long[][][] rows = Arrays.copyOf(known, count);
    long[] work = newWork();
    for (int i = known.length; i < count; i++) {
      long[] unit = i == 0 ? bySquaring(BigInteger.ONE) : rows[i - 1][16];
      rows[i] = new long[17][];
      rows[i][0] = one();
      for (int digit = 1; digit <= 16; digit++) {
        rows[i][digit] = rows[i][digit - 1].clone();
        multiply(rows[i][digit], unit, work);
      }
    }
    table = rows;
    return rows;
  }

  /** Returns z^n for an n of either sign. */
  private long[] bySquaring(BigInteger n) {
    BigInteger size = n.abs();
    long inverse = n.signum() < 0 ? modulus.inverse(multipliers[order() - 1]) : 0;
    long[] result = one();
    long[] work = newWork();
    for (int bit = size.bitLength() - 1; bit >= 0; bit--) {
      multiply(result, result, work);
      if (size.testBit(bit)) {
        if (n.signum() > 0) {
          timesZ(result);
        } else {
          overZ(result, inverse);
        }
      }
    }
    return result;
  }

  private long[] one() {
    long[] one = new long[order()];
    one[0] = 1;
    return one;
  }

  private long[] newWork() {
    return new long[3 * order()];
  }

  /** Multiplies {@code target} by {@code factor}, which may be the same array. */
  private void multiply(long[] target, long[] factor, long[] work) {
    // The product takes the first 2k - 1 places of work, and the factor, reversed, the last k.
    int k = order();
    int top = 2 * k - 2;
    for (int i = 0; i < k; i++) {
      work[3 * k - 1 - i] = factor[i];
    }
    for (int n = top; n >= 0; n--) {
      int low = Math.max(0, n - k + 1);
      long own = modulus.dot(target, low, work, 3 * k - 1 - n + low, Math.min(n, k - 1) - low + 1);
      // Each z^j with j >= k hands a_t times its coefficient down to z^(j - t).
      int from = Math.max(n + 1, k);
      int count = Math.min(n + k, top) - from + 1;
      work[n] = modulus.add(own, modulus.dot(multipliers, from - n - 1, work, from, count));
    }
    System.arraycopy(work, 0, target, 0, k);
  }

  private void timesZ(long[] polynomial) {
    int last = order() - 1;
    long top = polynomial[last];
    for (int i = last; i > 0; i--) {
      polynomial[i] = modulus.add(polynomial[i - 1], modulus.multiply(top, multipliers[last - i]));
    }
    polynomial[0] = modulus.multiply(top, multipliers[last]);
  }

  private void overZ(long[] polynomial, long inverseOfLast) {
    int last = order() - 1;
    long top = modulus.multiply(polynomial[0], inverseOfLast);
    for (int i = 1; i <= last; i++) {
      polynomial[i - 1] =
          modulus.subtract(polynomial[i], modulus.multiply(top, multipliers[last - i]));
    }
    polynomial[last] = top;
  }
}
