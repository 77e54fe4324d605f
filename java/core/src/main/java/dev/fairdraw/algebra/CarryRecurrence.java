package dev.fairdraw.algebra;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.stream.IntStream;

/**
 * The recurrence x[n] + b·c[n] = a1·x[n−1] + … + ak·x[n−k] + c[n−1], with digits x in [0, b), seen
 * as the LCG that it is (Couture and L'Ecuyer 1997). A state is k digits, oldest first, and then
 * the carry, negated if any multiplier is negative. Immutable.
 *
 * <p>Read from the oldest digit on, the sequence is the b-adic number −h/m for an integer h, where
 * m = |a1·b + … + ak·b^k − 1|. A step divides h by b modulo m. The states on a cycle are those with
 * 0 ≤ h ≤ m, and every state reaches one within k + 66 steps.
 */
public final class CarryRecurrence {
  private final BigInteger base;
  private final long[] multipliers;
  private final int[] lags;
  private final int carrySign;

  /** a1·b + … + ak·b^k − 1, with its sign. */
  private final BigInteger connection;

  private final BigInteger m;

  /** Takes b ≥ 2 and a1, …, ak, with ak ≠ 0. */
  public CarryRecurrence(long base, long... multipliers) {
    this.base = BigInteger.valueOf(base);
    this.multipliers = multipliers.clone();
    lags = IntStream.rangeClosed(1, order()).filter(lag -> multipliers[lag - 1] != 0).toArray();
    BigInteger sum = ZERO;
    boolean borrows = false;
    for (int i = order() - 1; i >= 0; i--) {
      sum = sum.add(BigInteger.valueOf(multipliers[i])).multiply(this.base);
      borrows |= multipliers[i] < 0;
    }
    carrySign = borrows ? -1 : 1;
    connection = sum.subtract(ONE);
    m = connection.abs();
  }

  /** Returns k. */
  public int order() {
    return multipliers.length;
  }

  /** Returns m. */
  public BigInteger modulus() {
    return m;
  }

  /** Returns the multiplier of n steps of the LCG. */
  public BigInteger jump(BigInteger n) {
    return connection.add(ONE).divide(base).modPow(n, m);
  }

  /** Returns whether the sequence of this h ends in one digit for ever. */
  public boolean isStuck(BigInteger h) {
    return h.multiply(base.subtract(ONE)).mod(m).signum() == 0;
  }

  /** Returns the h of a state. */
  public BigInteger toResidue(long[] state) {
    BigInteger sum = BigInteger.valueOf(-carrySign * state[order()]);
    for (int n = order() - 1; n >= 0; n--) {
      sum = sum.multiply(base).add(terms(state, n)).subtract(BigInteger.valueOf(state[n]));
    }
    return connection.signum() > 0 ? sum.negate() : sum;
  }

  /** Returns the state on a cycle whose h is congruent to the given one. */
  public long[] toState(BigInteger h) {
    long[] state = new long[order() + 1];
    BigInteger rest = connection.signum() > 0 ? h.mod(m) : h.mod(m).negate();
    for (int n = 0; n < order(); n++) {
      rest = rest.add(terms(state, n));
      BigInteger digit = rest.mod(base);
      state[n] = digit.longValue();
      rest = rest.subtract(digit).divide(base);
    }
    state[order()] = carrySign * rest.longValue();
    return state;
  }

  /** Returns what the digits before the n-th add to it. */
  private BigInteger terms(long[] digits, int n) {
    BigInteger sum = ZERO;
    for (int i = 0; i < lags.length && lags[i] <= n; i++) {
      BigInteger multiplier = BigInteger.valueOf(multipliers[lags[i] - 1]);
      sum = sum.add(multiplier.multiply(BigInteger.valueOf(digits[n - lags[i]])));
    }
    return sum;
  }
}
