package dev.fairdraw.simulation;

import dev.fairdraw.distribution.ContinuousDistribution;
import dev.fairdraw.distribution.DiscreteDistribution;
import dev.fairdraw.distribution.Distribution;
import dev.fairdraw.kernel.Side;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * A total that jumps by an independent amount at each arrival: on Poisson arrivals, the compound
 * Poisson process. A path takes one word, and horizons are those of {@link ArrivalProcess}.
 */
public final class CompoundProcess {
  /**
   * One jump of a path.
   *
   * @param time when it happens
   * @param size by how much the total changes
   * @param total the total after it
   */
  public record Jump(double time, double size, double total) {}

  private final ArrivalProcess arrivals;
  private final Distribution sizes;

  private CompoundProcess(ArrivalProcess arrivals, Distribution sizes) {
    this.arrivals = Objects.requireNonNull(arrivals, "arrivals");
    this.sizes = Objects.requireNonNull(sizes, "sizes");
  }

  /** Takes any arrivals, and a continuous or discrete law of the jumps' sizes. */
  public static CompoundProcess of(ArrivalProcess arrivals, Distribution sizes) {
    return new CompoundProcess(arrivals, sizes);
  }

  /** Streams one path's jumps up to the horizon, in order and in constant memory. */
  public Stream<Jump> path(RandomGenerator rng, double horizon) {
    arrivals.requireHorizon(horizon);
    long key = rng.nextLong();
    DoubleSupplier times = arrivals.start(Side.fork(key, 1), horizon);
    DoubleSupplier amounts = amounts(Side.fork(key, 2));
    return Stream.iterate(
        next(0, times, amounts),
        jump -> jump.time() < Double.POSITIVE_INFINITY,
        jump -> next(jump.total(), times, amounts));
  }

  private static Jump next(double total, DoubleSupplier times, DoubleSupplier amounts) {
    double size = amounts.getAsDouble();
    return new Jump(times.getAsDouble(), size, total + size);
  }

  /** Returns the total of {@link #path} at the horizon. */
  public double total(RandomGenerator rng, double horizon) {
    arrivals.requireHorizon(horizon);
    long key = rng.nextLong();
    DoubleSupplier times = arrivals.start(Side.fork(key, 1), horizon);
    DoubleSupplier amounts = amounts(Side.fork(key, 2));
    double total = 0;
    while (times.getAsDouble() < Double.POSITIVE_INFINITY) {
      total += amounts.getAsDouble();
    }
    return total;
  }

  /** Fills the array with the totals of that many paths. */
  public void fill(RandomGenerator rng, double horizon, double[] totals) {
    arrivals.requireHorizon(horizon);
    for (int i = 0; i < totals.length; i++) {
      totals[i] = total(rng, horizon);
    }
  }

  private DoubleSupplier amounts(long key) {
    if (sizes instanceof DiscreteDistribution law) {
      long[] drawn = {0};
      return () -> (double) law.fromWord(Side.word(key, ++drawn[0]));
    }
    return new SideVariates((ContinuousDistribution) sizes, key);
  }
}
