package dev.fairdraw.algebra;

/**
 * Reduction mod m = 2^e − k without division (Bauke and Mertens 2007): since 2^e ≡ k, the bits
 * above e fold onto those below.
 */
public final class PseudoMersenne {
  private PseudoMersenne() {}

  /** Returns a number congruent to the unsigned x, shorter by about e − log₂ k bits. */
  public static long fold(long x, int e, long k) {
    return (x & ((1L << e) - 1)) + (x >>> e) * k;
  }

  /** Returns the unsigned x mod 2^31 − k, for 1 ≤ k ≤ 2^29. */
  public static long reduce31(long x, long k) {
    if (k == 1) {
      return finish(fold(fold(x, 31, 1), 31, 1), Integer.MAX_VALUE);
    }
    return reduce(x, 31, k);
  }

  /**
   * Returns the unsigned x mod 2^e − k, for e of 31 or 32 and 1 ≤ k ≤ 2^(e−2). Three folds suffice
   * for k &lt; 2^19; a larger k, such as one that breaks k(k+2) ≤ m, merely takes more.
   */
  public static long reduce(long x, int e, long k) {
    long m = (1L << e) - k;
    long folded = fold(fold(fold(x, e, k), e, k), e, k);
    while (folded >= 2 * m) {
      folded = fold(folded, e, k);
    }
    return finish(folded, m);
  }

  /** Returns x mod m for 0 ≤ x &lt; 2m. */
  private static long finish(long x, long m) {
    return x >= m ? x - m : x;
  }
}
