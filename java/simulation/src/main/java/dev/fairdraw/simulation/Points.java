package dev.fairdraw.simulation;

import dev.fairdraw.kernel.AffineKernel;
import dev.fairdraw.kernel.NormalKernel;
import dev.fairdraw.kernel.Rows;
import dev.fairdraw.kernel.Side;
import dev.fairdraw.kernel.Uniforms;
import dev.fairdraw.math.Factorial;
import dev.fairdraw.math.PortableMath;
import dev.fairdraw.text.Require;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.lu.LUDecompositionAlt_DDRM;

/** Uniform laws on shapes in d dimensions. */
public final class Points {
  private Points() {}

  /** Returns the law on the unit sphere: d normal variates over their length, from d words. */
  public static VectorDistribution onSphere(int dimension) {
    return new Projection(Vectors.dimension("dimension", dimension), dimension);
  }

  /**
   * Returns the law inside the unit sphere: the first d coordinates of a point on the sphere in d +
   * 2 dimensions, from d + 2 words.
   */
  public static VectorDistribution inSphere(int dimension) {
    return new Projection(Vectors.dimension("dimension", dimension), dimension + 2);
  }

  /**
   * Returns the law, uniform by area, on the ellipsoid about 0 with these positive semi-axes. A
   * point takes d + 1 words, and on average at most about 1.25·√d attempts.
   */
  public static VectorDistribution onEllipsoid(double... semiAxes) {
    double[] axes = Vectors.finite("semiAxes", semiAxes);
    for (int i = 0; i < axes.length; i++) {
      Require.positive("semiAxes[" + i + "]", axes[i]);
    }
    return new Ellipsoid(axes);
  }

  /** Returns the law in the simplex of k vertices, such as a triangle. A point takes k words. */
  public static VectorDistribution inSimplex(double[]... vertices) {
    double[][] copy = new double[Vectors.dimension("the number of vertices", vertices.length)][];
    for (int k = 0; k < copy.length; k++) {
      copy[k] = Vectors.finite("vertices[" + k + "]", vertices[k]);
      Vectors.requireLength("vertices[" + k + "]", copy[k].length, copy[0].length);
    }
    Require.within("the number of vertices", copy.length, 1, copy[0].length + 1L);
    return new Simplex(copy);
  }

  /** The Ziggurat never gives 0, so neither does this. */
  private static double length(double[] z, int at, int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += z[at + i] * z[at + i];
    }
    return Math.sqrt(sum);
  }

  private static final class Projection extends BlockLaw {
    Projection(int dimension, int words) {
      super(dimension, words);
    }

    @Override
    void transform(VectorBatch block, double[] out, int offset) {
      Rows.divideByLengths(
          block.backend(), block.normals(), words(), block.count(), out, offset, dimension());
    }

    @Override
    double logDensityAtFinite(double[] x) {
      if (words() == dimension()) {
        return super.logDensityAtFinite(x);
      }
      double half = dimension() / 2.0;
      return Vectors.squaredLength(x) <= 1
          ? Factorial.log(half) - half * PortableMath.log(Math.PI)
          : Double.NEGATIVE_INFINITY;
    }

    @Override
    Object[] parts() {
      return new Object[] {dimension(), words()};
    }
  }

  /** Keeps a point of the sphere in proportion to how much the area around it is stretched. */
  private static final class Ellipsoid extends BlockLaw {
    private final double[] axes;
    private final double[] stretches;

    Ellipsoid(double[] axes) {
      super(axes.length, axes.length + 1);
      this.axes = axes;
      double least = Arrays.stream(axes).min().orElseThrow();
      stretches = Arrays.stream(axes).map(axis -> least / axis).toArray();
    }

    @Override
    void transform(VectorBatch block, double[] out, int offset) {
      double[] z = block.normals();
      int d = axes.length;
      for (int v = 0, at = 0; v < block.count(); v++, at += d + 1) {
        long key = block.word(v, d);
        long drawn = 0;
        double length = length(z, at, d);
        while (Uniforms.unit(Side.word(key, ++drawn)) * length >= stretchedLength(z, at)) {
          for (int i = 0; i < d; i++) {
            z[at + i] = NormalKernel.standard(Side.word(key, ++drawn));
          }
          length = length(z, at, d);
        }
        for (int i = 0; i < d; i++) {
          out[offset++] = axes[i] * (z[at + i] / length);
        }
      }
    }

    private double stretchedLength(double[] z, int at) {
      double sum = 0;
      for (int i = 0; i < axes.length; i++) {
        double x = stretches[i] * z[at + i];
        sum += x * x;
      }
      return Math.sqrt(sum);
    }

    @Override
    Object[] parts() {
      return new Object[] {axes};
    }
  }

  /** Weights the vertices by exponential variates over their sum. */
  private static final class Simplex extends BlockLaw {
    private final double[][] vertices;
    private final AffineKernel blend;

    Simplex(double[][] vertices) {
      super(vertices[0].length, vertices.length);
      this.vertices = vertices;
      double[][] rows = new double[dimension()][];
      Arrays.setAll(rows, i -> Arrays.stream(vertices).mapToDouble(vertex -> vertex[i]).toArray());
      blend = new AffineKernel(new double[dimension()], rows);
    }

    @Override
    void transform(VectorBatch block, double[] out, int offset) {
      double[] weights = block.spare(block.count() * words());
      Rows.divideBySums(block.backend(), block.exponentials(), words(), block.count(), weights, 0);
      blend.apply(block.backend(), weights, 0, words(), block.count(), out, offset);
    }

    /** Solves for the point's weights along the edges from the first vertex. */
    @Override
    double logDensityAtFinite(double[] x) {
      int d = dimension();
      if (vertices.length <= d) {
        return super.logDensityAtFinite(x);
      }
      DMatrixRMaj edges = new DMatrixRMaj(d, d);
      Arrays.setAll(edges.data, at -> vertices[1 + at % d][at / d] - vertices[0][at / d]);
      var factors = new LUDecompositionAlt_DDRM();
      factors.decompose(edges);
      double log = Factorial.log(d);
      for (int i = 0; i < d; i++) {
        log -= PortableMath.log(Math.abs(factors.getLU().get(i, i)));
      }
      if (log == Double.POSITIVE_INFINITY) {
        return super.logDensityAtFinite(x);
      }
      double[] weights = new double[d];
      Arrays.setAll(weights, i -> x[i] - vertices[0][i]);
      factors._solveVectorInternal(weights);
      double left = 1;
      double least = 0;
      for (double weight : weights) {
        left -= weight;
        least = Math.min(least, weight);
      }
      return Math.min(least, left) >= -CovarianceRoot.TOLERANCE ? log : Double.NEGATIVE_INFINITY;
    }

    @Override
    Object[] parts() {
      return new Object[] {blend};
    }
  }
}
