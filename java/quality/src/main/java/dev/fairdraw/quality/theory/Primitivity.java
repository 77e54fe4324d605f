package dev.fairdraw.quality.theory;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;

import dev.fairdraw.algebra.BinaryModulus;
import dev.fairdraw.algebra.Modulus;
import dev.fairdraw.algebra.Primes;
import dev.fairdraw.algebra.Recurrence;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;

/** Decides whether z has order m^k − 1, for many recurrences of one prime modulus and order. */
final class Primitivity {
  /** Above this many bits of period, the work would run to minutes. */
  private static final int MAX_BITS = 2048;

  private final BigInteger period;
  private final Set<BigInteger> primes = new TreeSet<>();

  /** The part of the period that could not be split into primes. */
  private BigInteger unfactored;

  /** Takes numbers that may share factors with m^k − 1, to help in splitting it. */
  Primitivity(BigInteger m, int order, List<BigInteger> hints) {
    period = m.pow(order).subtract(ONE);
    unfactored = period;
    if (isAffordable()) {
      hints.forEach(this::split);
      for (int d = 1; d <= order; d++) {
        if (order % d == 0) {
          split(m.pow(d).subtract(ONE));
        }
      }
    }
  }

  private boolean isAffordable() {
    return period.bitLength() <= MAX_BITS;
  }

  private void split(BigInteger multiple) {
    // Above 2^64 the primes found may be only some, which leaves the rest unfactored.
    for (BigInteger prime : Primes.factors(unfactored.gcd(multiple))) {
      primes.add(prime);
      while (unfactored.mod(prime).signum() == 0) {
        unfactored = unfactored.divide(prime);
      }
    }
  }

  boolean isFactored() {
    return unfactored.equals(ONE);
  }

  FullPeriod check(LinearRecurrence recurrence) {
    if (!isAffordable()) {
      return FullPeriod.UNDECIDED;
    }
    Predicate<BigInteger> returns = returns(recurrence);
    if (!returns.test(period)
        || primes.stream().map(period::divide).anyMatch(returns)
        || (!isFactored() && returns.test(period.divide(unfactored)))) {
      return FullPeriod.NO;
    }
    return isFactored() ? FullPeriod.YES : FullPeriod.UNDECIDED;
  }

  /** Returns the test of z^n = 1, in the fastest arithmetic that holds the modulus. */
  private static Predicate<BigInteger> returns(LinearRecurrence recurrence) {
    BigInteger m = recurrence.modulus();
    if (m.bitLength() > Long.SIZE) {
      BigInteger[] one = recurrence.weights(ZERO);
      return n -> Arrays.equals(recurrence.weights(n), one);
    }
    long[] a = recurrence.multipliers().stream().mapToLong(BigInteger::longValue).toArray();
    Function<BigInteger, long[]> power =
        m.equals(TWO)
            ? new BinaryModulus(bits(a))::powerOfZ
            : new Recurrence(new Modulus(m.longValue()), a)::power;
    long[] one = power.apply(ZERO);
    return n -> Arrays.equals(power.apply(n), one);
  }

  private static BigInteger bits(long[] multipliers) {
    BigInteger polynomial = ONE;
    for (long a : multipliers) {
      polynomial = polynomial.shiftLeft(1).add(BigInteger.valueOf(a));
    }
    return polynomial;
  }
}
