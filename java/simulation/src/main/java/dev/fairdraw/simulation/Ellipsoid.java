package dev.fairdraw.simulation;

import dev.fairdraw.kernel.NormalKernel;
import dev.fairdraw.kernel.Scratch;
import dev.fairdraw.kernel.Side;
import dev.fairdraw.kernel.Uniforms;
import java.util.Arrays;

/**
 * The uniform law on an ellipsoid. It keeps a point of the sphere in proportion to how much the
 * area around it is stretched. A point's last word keys the rest: a uniform for each attempt, and
 * before it, from the second on, d normal variates.
 */
final class Ellipsoid extends BlockLaw {
  private final double[] axes;
  private final double[] stretches;

  Ellipsoid(double[] axes) {
    super(axes.length, axes.length + 1);
    this.axes = axes;
    double least = Arrays.stream(axes).min().orElseThrow();
    stretches = Arrays.stream(axes).map(axis -> least / axis).toArray();
  }

  /** Goes in rounds of one attempt for each point that is still open. */
  @Override
  void transform(VectorBatch block, double[] out, int offset) {
    int d = axes.length;
    double[] z = block.normals();
    long[] places = Scratch.borrow();
    long[] keys = Scratch.borrow();
    long[] words = block.spareLongs(block.count() * d);
    int open = block.count();
    for (int v = 0; v < open; v++) {
      places[v] = v;
      keys[v] = block.word(v, d);
    }
    for (long index = 1; open > 0; index += d + 1) {
      int stride = index == 1 ? d + 1 : d;
      int left = 0;
      for (int v = 0; v < open; v++) {
        double u = Uniforms.unit(Side.word(keys[v], index));
        int failed = attempt(u, z, v * stride, out, offset + (int) places[v] * d);
        places[left] = places[v];
        keys[left] = keys[v];
        left += failed;
      }
      open = left;
      for (int i = 0; i < d; i++) {
        for (int v = 0; v < open; v++) {
          words[v * d + i] = Side.word(keys[v], index + 1 + i);
        }
      }
      NormalKernel.fill(block.backend(), words, -0.0, 1, z, 0, open * d);
    }
    Scratch.release(keys);
    Scratch.release(places);
  }

  /** Writes the point, and returns 1 if it is rejected and otherwise 0, without a branch. */
  private int attempt(double u, double[] z, int from, double[] out, int to) {
    double squares = 0;
    double stretched = 0;
    for (int i = 0; i < axes.length; i++) {
      double x = stretches[i] * z[from + i];
      squares += z[from + i] * z[from + i];
      stretched += x * x;
    }
    // The Ziggurat never gives 0, so the length is positive.
    double length = Math.sqrt(squares);
    for (int i = 0; i < axes.length; i++) {
      out[to + i] = axes[i] * (z[from + i] / length);
    }
    return (int) (~Double.doubleToRawLongBits(u * length - Math.sqrt(stretched)) >>> 63);
  }

  @Override
  Object[] parts() {
    return new Object[] {axes};
  }
}
