package dev.fairdraw.simulation;

import dev.fairdraw.distribution.ContinuousDistribution;
import dev.fairdraw.distribution.Exponential;
import dev.fairdraw.distribution.Uniform;
import dev.fairdraw.kernel.Side;
import dev.fairdraw.text.Numbers;
import dev.fairdraw.text.Require;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;

/**
 * Random times from 0 on. Immutable, and thread-safe if the functions given to it are.
 *
 * <p>A path takes one word, at once, which keys all its variates. So {@code skipWords(i)} reaches
 * path i, and a later horizon extends the same path. A horizon is finite, not negative, and at most
 * 2^48 mean gaps, beyond which the times could not be told apart.
 */
public final class ArrivalProcess {
  private static final double END = Double.POSITIVE_INFINITY;
  private static final double MAX_GAPS = 0x1p48;

  /** After so many arrivals at one time, the path is taken to be stuck. */
  private static final int MAX_TIES = 1 << 24;

  private static final Exponential UNIT_GAPS = Exponential.of(1);
  private static final Uniform UNIT = Uniform.of(0, 1);

  /** Starts a path, which gives its times up to the horizon and then {@link #END}. */
  private interface Source {
    DoubleSupplier start(long key, double horizon);
  }

  private final Source source;

  /** The mean time between draws, or infinity where that is unknown. */
  private final double meanGap;

  private ArrivalProcess(double meanGap, Source source) {
    this.meanGap = meanGap;
    this.source = source;
  }

  /** Returns the Poisson process of a positive rate. */
  public static ArrivalProcess poisson(double rate) {
    Require.positive("rate", rate);
    return warped(UNIT_GAPS, 1 / rate, sum -> sum / rate);
  }

  /**
   * Returns the Poisson process of a varying rate, by Lewis and Shedler's (1979) thinning. Drawing
   * throws {@link IllegalArgumentException} at a time whose rate lies outside [0, bound].
   */
  public static ArrivalProcess poissonByThinning(DoubleUnaryOperator rate, double bound) {
    Objects.requireNonNull(rate, "rate");
    ArrivalProcess candidates = poisson(Require.positive("bound", bound));
    return new ArrivalProcess(
        candidates.meanGap,
        (key, horizon) -> {
          DoubleSupplier times = candidates.source.start(Side.fork(key, 1), horizon);
          DoubleSupplier uniforms = new SideVariates(UNIT, Side.fork(key, 2));
          return () -> {
            double time;
            do {
              time = times.getAsDouble();
            } while (time < END && uniforms.getAsDouble() * bound >= rateAt(rate, time, bound));
            return time;
          };
        });
  }

  private static double rateAt(DoubleUnaryOperator rate, double time, double bound) {
    double value = rate.applyAsDouble(time);
    if (!(value >= 0 && value <= bound)) {
      throw Require.refusal(
          "the rate at time " + Numbers.format(time),
          value,
          "lie between 0 and the bound, " + Numbers.format(bound));
    }
    return value;
  }

  /**
   * Returns the Poisson process of a varying rate, by inversion.
   *
   * @param inverseCumulativeRate gives the time by which so many arrivals are expected, or infinity
   *     if there is none. Drawing throws {@link IllegalArgumentException} if it falls or is NaN.
   */
  public static ArrivalProcess poissonByInversion(DoubleUnaryOperator inverseCumulativeRate) {
    Objects.requireNonNull(inverseCumulativeRate, "inverseCumulativeRate");
    return warped(UNIT_GAPS, END, inverseCumulativeRate);
  }

  /** Returns the process whose gaps, the first too, are independent draws of a law on [0, ∞). */
  public static ArrivalProcess renewal(ContinuousDistribution gaps) {
    if (!(gaps.supportLow() >= 0)) {
      throw Require.refusal("the least gap", gaps.supportLow(), "not be negative");
    }
    double mean = gaps.mean();
    if (mean <= 0) {
      throw Require.refusal("the mean gap", mean, "be positive");
    }
    return warped(gaps, Double.isNaN(mean) ? END : mean, sum -> sum);
  }

  private static ArrivalProcess warped(
      ContinuousDistribution gaps, double meanGap, DoubleUnaryOperator warp) {
    return new ArrivalProcess(
        meanGap, (key, horizon) -> new Sums(new SideVariates(gaps, key), warp, horizon));
  }

  /** Returns what a counter records that is dead for so long after each arrival it records. */
  public ArrivalProcess withDeadTime(double deadTime) {
    return counter(Require.positive("deadTime", deadTime), false);
  }

  /** Returns what a counter records that is dead for so long after every arrival, lost or not. */
  public ArrivalProcess withExtendingDeadTime(double deadTime) {
    return counter(Require.positive("deadTime", deadTime), true);
  }

  private ArrivalProcess counter(double deadTime, boolean extending) {
    return new ArrivalProcess(
        meanGap, (key, horizon) -> new Counter(source.start(key, horizon), deadTime, extending));
  }

  /**
   * Returns what a clock of this period records: times rounded down to a tick, and the arrivals of
   * one tick counted once.
   */
  public ArrivalProcess onClock(double period) {
    Require.positive("period", period);
    Source ticks =
        (key, horizon) -> {
          DoubleSupplier times = source.start(key, horizon);
          return () -> {
            double time = times.getAsDouble();
            double tick = Math.floor(time / period);
            return tick < END ? tick * period : time;
          };
        };
    return new ArrivalProcess(meanGap, ticks).counter(Double.MIN_VALUE, false);
  }

  /** Streams one path's times in [0, horizon], in order and in constant memory. */
  public DoubleStream times(RandomGenerator rng, double horizon) {
    requireHorizon(horizon);
    DoubleSupplier path = start(rng.nextLong(), horizon);
    return DoubleStream.iterate(path.getAsDouble(), t -> t < END, unused -> path.getAsDouble());
  }

  /** Writes the first of {@link #times} until the array is full, and returns how many it wrote. */
  public int fill(RandomGenerator rng, double horizon, double[] out) {
    requireHorizon(horizon);
    DoubleSupplier path = start(rng.nextLong(), horizon);
    int count = 0;
    for (double time; count < out.length && (time = path.getAsDouble()) < END; ) {
      out[count++] = time;
    }
    return count;
  }

  /** Returns the number of {@link #times}. */
  public long count(RandomGenerator rng, double horizon) {
    requireHorizon(horizon);
    DoubleSupplier path = start(rng.nextLong(), horizon);
    long count = 0;
    while (path.getAsDouble() < END) {
      count++;
    }
    return count;
  }

  /** Returns the times up to a checked horizon, followed by infinity. */
  DoubleSupplier start(long key, double horizon) {
    return source.start(key, horizon);
  }

  void requireHorizon(double horizon) {
    double limit = Math.min(MAX_GAPS * meanGap, Double.MAX_VALUE);
    if (!(horizon >= 0 && horizon <= limit)) {
      throw Require.refusal("horizon", horizon, "lie in [0, " + Numbers.format(limit) + "]");
    }
  }

  /** The running sums of the gaps, mapped to times. */
  private static final class Sums implements DoubleSupplier {
    private final DoubleSupplier gaps;
    private final DoubleUnaryOperator warp;
    private final double horizon;
    private double sum;
    private double last;
    private int ties;

    Sums(DoubleSupplier gaps, DoubleUnaryOperator warp, double horizon) {
      this.gaps = gaps;
      this.warp = warp;
      this.horizon = horizon;
    }

    @Override
    public double getAsDouble() {
      sum += gaps.getAsDouble();
      double time = warp.applyAsDouble(sum);
      ties = time == last ? ties + 1 : 0;
      if (!(time >= last) || ties > MAX_TIES) {
        throw Require.refusal(
            "the next time", time, "come after the last, " + Numbers.format(last));
      }
      last = time;
      return time <= horizon ? time : END;
    }
  }

  private static final class Counter implements DoubleSupplier {
    private final DoubleSupplier times;
    private final double deadTime;
    private final boolean extending;
    private double deadSince = Double.NEGATIVE_INFINITY;

    Counter(DoubleSupplier times, double deadTime, boolean extending) {
      this.times = times;
      this.deadTime = deadTime;
      this.extending = extending;
    }

    @Override
    public double getAsDouble() {
      double time = times.getAsDouble();
      while (time - deadSince < deadTime) {
        deadSince = extending ? time : deadSince;
        time = times.getAsDouble();
      }
      deadSince = time;
      return time;
    }
  }
}
