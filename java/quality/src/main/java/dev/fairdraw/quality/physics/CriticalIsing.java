package dev.fairdraw.quality.physics;

/**
 * The exact energy and specific heat per site of a periodic Ising lattice at the critical point,
 * from Kaufman's (1949) partition function, after Ferdinand and Fisher (1969).
 *
 * <p>For m rows and n columns, Z ∝ (sinh 2β)^(mn/2)·(Z1 + Z2 + Z3 + Z4). The four are the products
 * of 2·cosh(m·γ_l/2) and of 2·sinh(m·γ_l/2), over odd and over even l below 2n, where cosh γ_l =
 * sinh 2β + 1/sinh 2β − cos(πl/n). At the critical point γ_l′ = 0 and γ_l″ = 16/sinh γ_l, except
 * that γ_0 = 0, γ_0′ = 4 and γ_0″ = −4√2.
 */
record CriticalIsing(double energy, double specificHeat) {
  private static final double ROOT_2 = Math.sqrt(2);
  private static final double BETA = StrictMath.log(1 + ROOT_2) / 2;

  /** A product without its factor for l = 0: its logarithm, and its second derivative over it. */
  private record Product(double log, double curvature) {
    static Product of(int m, int n, int firstL, int sign) {
      double log = 0;
      double curvature = 0;
      for (int l = firstL; l < 2 * n; l += 2) {
        double sine = StrictMath.sin(Math.PI * l / (2 * n));
        double gamma = 2 * StrictMath.log(sine + Math.sqrt(1 + sine * sine));
        double small = sign * StrictMath.exp(-m * gamma);
        log += m * gamma / 2 + StrictMath.log1p(small);
        curvature += 8 * m / StrictMath.sinh(gamma) * (1 - small) / (1 + small);
      }
      return new Product(log, curvature);
    }

    double over(Product other) {
      return StrictMath.exp(log - other.log);
    }
  }

  static CriticalIsing of(int m, int n) {
    Product oddCosh = Product.of(m, n, 1, 1);
    Product oddSinh = Product.of(m, n, 1, -1);
    Product evenCosh = Product.of(m, n, 2, 1);
    Product evenSinh = Product.of(m, n, 2, -1);
    double z2 = oddSinh.over(oddCosh);
    double z3 = 2 * evenCosh.over(oddCosh);
    // Z4 itself vanishes here, but its derivatives do not.
    double slope4 = 4 * m * evenSinh.over(oddCosh);
    double z = 1 + z2 + z3;
    double first = slope4 / z;
    double second =
        (oddCosh.curvature
                + z2 * oddSinh.curvature
                + z3 * (evenCosh.curvature + 4.0 * m * m)
                - ROOT_2 * slope4)
            / z;
    double sites = (double) m * n;
    return new CriticalIsing(
        -ROOT_2 - first / sites, BETA * BETA * ((second - first * first) / sites - 2));
  }

  /** Returns the specific heat per site that goes with this variance of the energy per site. */
  static double specificHeat(double variance, int sites) {
    return BETA * BETA * sites * variance;
  }
}
