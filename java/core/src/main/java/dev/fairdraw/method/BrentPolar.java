package dev.fairdraw.method;

import dev.fairdraw.Backend;
import dev.fairdraw.kernel.BrentKernel;
import java.util.random.RandomGenerator;

/** Brent's (1993) method P2: two normals from a point of the disc. */
final class BrentPolar extends VectorPair {
  private final double mean;
  private final double deviation;

  BrentPolar(double mean, double deviation) {
    super(2);
    this.mean = mean;
    this.deviation = deviation;
  }

  @Override
  public double next(RandomGenerator rng, double[] second, int index) {
    for (int trial = 1; ; trial = Trials.after(trial)) {
      double x = 2 * rng.nextDouble() - 1;
      double y = 2 * rng.nextDouble() - 1;
      double square = x * x + y * y;
      if (square < 1) {
        double stretch = BrentKernel.stretch(square);
        second[index] = mean + deviation * (y * stretch);
        return mean + deviation * (x * stretch);
      }
    }
  }

  @Override
  int convert(Backend backend, double[] values, int offset, int trials) {
    return BrentKernel.polar(backend, mean, deviation, values, offset, trials);
  }
}
