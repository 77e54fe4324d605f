package dev.fairdraw.simulation;

import dev.fairdraw.kernel.GammaKernel;
import dev.fairdraw.math.LogScale;
import dev.fairdraw.math.PortableMath;
import dev.fairdraw.math.function.SaddlePoint;
import dev.fairdraw.text.Require;

/**
 * The multivariate t distribution in d dimensions, with ν degrees of freedom. A vector takes d + 1
 * words.
 *
 * <ul>
 *   <li>Density: Γ((ν + d)/2)·(1 + q/ν)^(−(ν + d)/2)/(Γ(ν/2)·√((νπ)^d·det Σ)), where Σ is the scale
 *       matrix and q = (x − location)ᵀ·Σ⁻¹·(x − location).
 *   <li>Support: all vectors, or an affine subspace if Σ is singular.
 *   <li>Mean: the location, for ν &gt; 1. The covariance is ν/(ν − 2) times Σ, for ν &gt; 2.
 *   <li>Method: location + Z/√(χ²/ν), for a normal vector Z of covariance Σ.
 * </ul>
 *
 * <pre>{@code
 * double[][] scale = {{1, 0.5}, {0.5, 2}};
 * double[] pair = MultivariateStudent.of(4, new double[] {0, 0}, scale).sample(Engines.create(42));
 * }</pre>
 */
public final class MultivariateStudent extends BlockVectorDistribution {
  /** Below this, χ² can underflow, and the vector with it overflow. */
  private static final double LEAST_FREEDOM = 0.125;

  /** A point whose squared distance overflows is brought nearer by so many binary places a time. */
  private static final int SHIFT = 256;

  private final double freedom;
  private final MultivariateNormal normal;
  private final GammaKernel meanSquare;

  MultivariateStudent(double freedom, MultivariateNormal normal) {
    super(normal.dimension(), normal.dimension() + 1);
    this.freedom = freedom;
    this.normal = normal;
    meanSquare = new GammaKernel(freedom / 2, 2 / freedom);
  }

  /**
   * {@return the multivariate t distribution with these parameters}
   *
   * @param freedom the degrees of freedom ν: finite, and at least 1/8
   * @param location the finite centre of each of the d values
   * @param scale a d × d matrix Σ that {@link Factorization} accepts
   * @throws IllegalArgumentException if a parameter is not as stated
   */
  public static MultivariateStudent of(double freedom, double[] location, double[][] scale) {
    if (Require.finite("freedom", freedom) < LEAST_FREEDOM) {
      throw Require.refusal("freedom", freedom, "be at least 0.125");
    }
    CovarianceRoot root = CovarianceRoot.of("scale", scale, Factorization.CHOLESKY);
    return new MultivariateStudent(freedom, new MultivariateNormal("location", location, root));
  }

  @Override
  void transform(VectorBatch block, double[] out, int offset) {
    int d = dimension();
    double[] z = block.normals();
    int count = block.count();
    double[] stretches = block.columnVariates(d, meanSquare);
    for (int v = 0; v < count; v++) {
      stretches[v] = 1 / Math.sqrt(stretches[v]);
    }
    for (int i = 0; i < d; i++) {
      for (int v = 0, at = i; v < count; v++, at += d + 1) {
        z[at] *= stretches[v];
      }
    }
    normal.map.apply(block.backend(), z, 0, d + 1, count, out, offset);
  }

  @Override
  double logDensityAtFinite(double[] x) {
    return logDensityAtSpread(logSpread(x));
  }

  /**
   * Returns the log-density at x·e^logUnit, for a location of 0 and an x whose square is finite.
   */
  double logDensityInUnits(double[] x, double logUnit) {
    if (logUnit == 0) {
      return logDensityAtFinite(x);
    }
    double logRatio = LogScale.ratio(normal.squaredDistance(x, 0), freedom) + 2 * logUnit;
    return logDensityAtSpread(LogScale.sum(0, logRatio));
  }

  private double logDensityAtSpread(double logSpread) {
    double a = freedom / 2;
    double h = dimension() / 2.0;
    // The logarithm of Γ(a + h)/(Γ(a)·a^h), in a form that does not cancel for a large a.
    double gammas =
        (a + h - 0.5) * PortableMath.log1p(h / a)
            - h
            + (SaddlePoint.stirlingError(a + h) - SaddlePoint.stirlingError(a));
    return normal.logPeak() + gammas - (a + h) * logSpread;
  }

  /** Returns ln(1 + distance²/ν), also where the square overflows. */
  private double logSpread(double[] x) {
    for (int shift = 0; ; shift += SHIFT) {
      double ratio = normal.squaredDistance(x, shift) / freedom;
      if (ratio < Double.POSITIVE_INFINITY) {
        return shift == 0
            ? PortableMath.log1p(ratio)
            : LogScale.sum(0, PortableMath.log(ratio) + 2 * shift * LogScale.LN2);
      }
    }
  }

  @Override
  public VectorDistribution inversion() {
    return new Mirrored(this);
  }

  @Override
  Object[] parts() {
    return new Object[] {freedom, normal};
  }
}
