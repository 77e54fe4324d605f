package dev.fairdraw.algebra;

import java.math.BigInteger;

/**
 * The linear recurrence x[n] = a1·x[n−1] + … + ak·x[n−k] over a prime modulus, with ak ≠ 0. A state
 * is the last k terms, newest first. Immutable.
 *
 * <p>Skipping is a power of z modulo the characteristic polynomial: if z^n ≡ Σ c[i]·z^i, then
 * x[t+n] = Σ c[i]·x[t+i] for every t.
 */
public final class Recurrence {
  private final Modulus modulus;
  private final long[] multipliers;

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
    long next = 0;
    for (int i = 0; i < multipliers.length; i++) {
      next = modulus.add(next, modulus.multiply(multipliers[i], state[i]));
    }
    System.arraycopy(state, 0, state, 1, multipliers.length - 1);
    state[0] = next;
    return next;
  }

  /** Moves the state by any number of terms, backwards if that is negative. */
  public void skip(long[] state, BigInteger steps) {
    long[] old = state.clone();
    long[] jump = power(steps);
    for (int i = order() - 1; i >= 0; i--) {
      state[i] = evaluate(jump, old);
      timesZ(jump);
    }
  }

  /**
   * Returns the recurrence of the same order that every p-th term obeys (Bauke and Mertens 2007):
   * that of the characteristic polynomial of z^p. It holds also where the thinned order drops.
   */
  public Recurrence thinned(long p) {
    long[][] matrix = new long[order()][];
    long[] row = power(BigInteger.valueOf(p));
    for (int i = 0; i < order(); i++) {
      matrix[i] = row.clone();
      timesZ(row);
    }
    long[] polynomial = CharacteristicPolynomial.of(matrix, modulus);
    long[] thinned = new long[order()];
    for (int i = 0; i < order(); i++) {
      thinned[i] = modulus.subtract(0, polynomial[order() - 1 - i]);
    }
    return new Recurrence(modulus, thinned);
  }

  /** Returns the state from which {@link #thinned} gives every p-th term, from the next one on. */
  public long[] thinnedState(long[] state, long p) {
    long[] back = power(BigInteger.valueOf(-p));
    long[] position = power(BigInteger.valueOf(order()));
    long[] thinned = new long[order()];
    for (int i = 0; i < order(); i++) {
      position = multiply(position, back);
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

  /** Returns the coefficients of z^n, lowest degree first. */
  private long[] power(BigInteger n) {
    BigInteger size = n.abs();
    long inverse = n.signum() < 0 ? modulus.inverse(multipliers[order() - 1]) : 0;
    long[] result = new long[order()];
    result[0] = 1;
    for (int bit = size.bitLength() - 1; bit >= 0; bit--) {
      result = multiply(result, result);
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

  private long[] multiply(long[] left, long[] right) {
    long[] product = new long[order()];
    for (int i = order() - 1; i >= 0; i--) {
      timesZ(product);
      for (int j = 0; j < order(); j++) {
        product[j] = modulus.add(product[j], modulus.multiply(left[i], right[j]));
      }
    }
    return product;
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
