package dev.fairdraw.method;

import dev.fairdraw.Backend;
import dev.fairdraw.kernel.BrentKernel;
import java.util.random.RandomGenerator;

/** Brent's (1993) method B3: two normals from three uniforms. */
final class BrentBoxMuller extends VectorPair {
  private final double mean;
  private final double deviation;

  BrentBoxMuller(double mean, double deviation) {
    super(3);
    this.mean = mean;
    this.deviation = deviation;
  }

  @Override
  public double next(RandomGenerator rng, double[] second, int index) {
    double u1 = rng.nextDouble();
    double u2 = rng.nextDouble();
    double u3 = rng.nextDouble();
    double first = BrentKernel.boxMuller(u1, u2, u3, second, index);
    second[index] = mean + deviation * second[index];
    return mean + deviation * first;
  }

  @Override
  int convert(Backend backend, double[] values, int offset, int trials) {
    BrentKernel.boxMuller(backend, mean, deviation, values, offset, trials);
    return 2 * trials;
  }
}
