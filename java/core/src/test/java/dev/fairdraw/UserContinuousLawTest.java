package dev.fairdraw;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.fairdraw.distribution.ContinuousDistribution;
import dev.fairdraw.testing.RoundTrip;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** What a user's law gets from the base class; it must live outside the laws' package. */
class UserContinuousLawTest {
  /** Level on [0, 1] and on [2, 3]. */
  private static final class TwoBlocks extends ContinuousDistribution {
    private static final long serialVersionUID = 1;

    @Override
    public double fromWord(long word) {
      return (double) (word >>> 11) * 0x1p-53 + (double) (word & 2);
    }

    @Override
    public double logDensity(double x) {
      return Math.log(Math.abs(Math.abs(x - 1.5) - 1) <= 0.5 ? 0.5 : 0);
    }

    @Override
    public double cdf(double x) {
      return 0.5 * (Math.max(0, Math.min(1, x)) + Math.max(0, Math.min(1, x - 2)));
    }

    @Override
    public double survival(double x) {
      return cdf(3 - x);
    }

    @Override
    public double mean() {
      return 1.5;
    }

    @Override
    public double variance() {
      return 13.0 / 12;
    }

    @Override
    public double supportLow() {
      return 0;
    }

    @Override
    public double supportHigh() {
      return 3;
    }
  }

  @Test
  void theQuantileIsTheLeastPointOfAFlatStretch() {
    ContinuousDistribution law = new TwoBlocks();
    assertEquals(1, law.quantile(0.5), 1e-15);
    assertEquals(1, law.inverseSurvival(0.5), 1e-15);
    assertEquals(2.5, law.quantile(0.75), 1e-15);
    assertEquals(2e-300, law.quantile(1e-300), 1e-312);
  }

  @Test
  void theInversionOfAUsersLawIsSerializable() throws IOException, ClassNotFoundException {
    ContinuousDistribution copy = RoundTrip.of(new TwoBlocks().inversion());
    assertEquals(2.5, copy.fromWord(-1L << 62), 1e-15);
  }
}
