package dev.fairdraw.quality.theory;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The most widely spaced family of parallel hyperplanes that holds all of a generator's points in
 * one dimension t.
 *
 * @param normal a shortest integer vector h for which h·u is an integer at every point u
 * @param merit S_t, the least distance that a lattice of so many points could have over the actual
 *     one: near 1 is good. Empty above 24 dimensions.
 */
public record Hyperplanes(List<BigInteger> normal, OptionalDouble merit) {
  /** Copies the vector. */
  public Hyperplanes {
    normal = List.copyOf(normal);
  }

  /** Returns t. */
  public int dimension() {
    return normal.size();
  }

  /** Returns the squared length of the normal, which is Knuth's ν². */
  public BigInteger squaredLength() {
    return normal.stream().map(h -> h.pow(2)).reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** Returns d_t, the distance between neighbouring hyperplanes. */
  public double distance() {
    return 1 / new BigDecimal(squaredLength()).sqrt(MathContext.DECIMAL128).doubleValue();
  }
}
