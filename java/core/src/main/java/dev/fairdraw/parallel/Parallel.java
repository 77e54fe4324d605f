package dev.fairdraw.parallel;

import dev.fairdraw.distribution.ContinuousDistribution;
import dev.fairdraw.distribution.DiscreteDistribution;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.generator.Skips;
import dev.fairdraw.text.Require;
import dev.fairdraw.work.SharedJob;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;
import java.util.random.RandomGenerator;

/**
 * Fills arrays on several threads. The array, and the engine's state afterwards, are those of the
 * serial fill, for every engine and number of threads. Immutable and thread-safe.
 *
 * <p>The calling thread is one of the threads, and does whatever the executor does not get round
 * to, so a fill may be called from a task of the same executor. A short fill stays on the calling
 * thread. An interrupt does not stop a fill, and is kept. If a distribution throws, the exception
 * reaches the caller once all threads have stopped; the array and the engine's position are then
 * undefined.
 *
 * <pre>{@code
 * double[] values = new double[200_000];
 * Parallel.onCommonPool().fill(Engines.create(42), Normal.of(0, 1), values);
 * double[] serial = Normal.of(0, 1).sample(Engines.create(42), 200_000);
 * System.out.println(Arrays.equals(values, serial)); // prints true
 * }</pre>
 */
public final class Parallel {
  /** The fewest variates that pay for a hand-over and a quick skip. */
  private static final int GRAIN = 1 << 15;

  /** An engine's own values are so many times cheaper than variates. */
  private static final int CHEAPER = 4;

  private final Executor executor;
  private final int threads;
  private final int grain;

  Parallel(Executor executor, int threads, int grain) {
    this.executor = executor;
    this.threads = threads;
    this.grain = grain;
  }

  /** {@return an instance that works on the calling thread and all threads of the common pool} */
  public static Parallel onCommonPool() {
    return onCommonPool(ForkJoinPool.getCommonPoolParallelism() + 1);
  }

  /**
   * {@return an instance that works on the calling thread and some threads of the common pool}
   *
   * @param threads the most threads to use, the caller's included
   * @throws IllegalArgumentException if threads is not positive
   */
  public static Parallel onCommonPool(int threads) {
    return on(ForkJoinPool.commonPool(), threads);
  }

  /**
   * {@return an instance that works on the calling thread and some threads of an executor}
   *
   * @param executor where the other threads come from
   * @param threads the most threads to use, the caller's included
   * @throws IllegalArgumentException if threads is not positive
   */
  public static Parallel on(Executor executor, int threads) {
    Objects.requireNonNull(executor, "executor");
    Require.within("threads", threads, 1, Integer.MAX_VALUE);
    return new Parallel(executor, threads, GRAIN);
  }

  /**
   * Fills with values of the distribution, exactly as {@code law.fill(engine, out)} does.
   *
   * @param engine the source of randomness, which ends where a serial fill would leave it
   * @param law the distribution to draw from
   * @param out the array to fill
   */
  public void fill(Engine engine, ContinuousDistribution law, double[] out) {
    fill(engine, law, out, 0, out.length);
  }

  /**
   * Fills with values of the distribution, exactly as {@code law.fill(engine, out, offset, length)}
   * does.
   *
   * @param engine the source of randomness, which ends where a serial fill would leave it
   * @param law the distribution to draw from
   * @param out the array to fill
   * @param offset the index of the first element to write
   * @param length the number of elements to write
   * @throws IndexOutOfBoundsException if the slice does not lie within the array
   */
  public void fill(
      Engine engine, ContinuousDistribution law, double[] out, int offset, int length) {
    Objects.requireNonNull(law, "distribution");
    Require.slice(offset, length, out.length);
    variates(engine, length, (rng, from, n) -> law.fill(rng, out, offset + from, n));
  }

  /**
   * Fills with values of the distribution rounded to floats, exactly as {@code law.fill(engine,
   * out)} does.
   *
   * @param engine the source of randomness, which ends where a serial fill would leave it
   * @param law the distribution to draw from
   * @param out the array to fill
   * @throws IllegalArgumentException if the support holds no float, or most values are too large
   */
  public void fill(Engine engine, ContinuousDistribution law, float[] out) {
    fill(engine, law, out, 0, out.length);
  }

  /**
   * Fills with values of the distribution rounded to floats, exactly as {@code law.fill(engine,
   * out, offset, length)} does.
   *
   * @param engine the source of randomness, which ends where a serial fill would leave it
   * @param law the distribution to draw from
   * @param out the array to fill
   * @param offset the index of the first element to write
   * @param length the number of elements to write
   * @throws IllegalArgumentException if the support holds no float, or most values are too large
   * @throws IndexOutOfBoundsException if the slice does not lie within the array
   */
  public void fill(Engine engine, ContinuousDistribution law, float[] out, int offset, int length) {
    Objects.requireNonNull(law, "distribution");
    Require.slice(offset, length, out.length);
    // An empty fill refuses a distribution that floats cannot hold, before the engine moves.
    law.fill(engine, out, offset, 0);
    variates(engine, length, (rng, from, n) -> law.fill(rng, out, offset + from, n));
  }

  /**
   * Fills with values of the distribution, exactly as {@code law.fill(engine, out)} does.
   *
   * @param engine the source of randomness, which ends where a serial fill would leave it
   * @param law the distribution to draw from
   * @param out the array to fill
   */
  public void fill(Engine engine, DiscreteDistribution law, long[] out) {
    fill(engine, law, out, 0, out.length);
  }

  /**
   * Fills with values of the distribution, exactly as {@code law.fill(engine, out, offset, length)}
   * does.
   *
   * @param engine the source of randomness, which ends where a serial fill would leave it
   * @param law the distribution to draw from
   * @param out the array to fill
   * @param offset the index of the first element to write
   * @param length the number of elements to write
   * @throws IndexOutOfBoundsException if the slice does not lie within the array
   */
  public void fill(Engine engine, DiscreteDistribution law, long[] out, int offset, int length) {
    Objects.requireNonNull(law, "distribution");
    Require.slice(offset, length, out.length);
    variates(engine, length, (rng, from, n) -> law.fill(rng, out, offset + from, n));
  }

  /**
   * Does what {@code engine.fill(out)} does; on one thread if the engine has no fast skip.
   *
   * @param engine the source of randomness, which ends where a serial fill would leave it
   * @param out the array to fill
   */
  public void fill(Engine engine, double[] out) {
    fill(engine, out, 0, out.length);
  }

  /**
   * Fills a slice as {@link #fill(Engine, double[])} does.
   *
   * @param engine the source of randomness, which ends where a serial fill would leave it
   * @param out the array to fill
   * @param offset the index of the first element to write
   * @param length the number of elements to write
   * @throws IndexOutOfBoundsException if the slice does not lie within the array
   */
  public void fill(Engine engine, double[] out, int offset, int length) {
    Require.slice(offset, length, out.length);
    own(engine, length, Skips::overDoubles, (part, from, n) -> part.fill(out, offset + from, n));
  }

  /**
   * Does what {@code engine.fill(out)} does; on one thread if the engine has no fast skip.
   *
   * @param engine the source of randomness, which ends where a serial fill would leave it
   * @param out the array to fill
   */
  public void fill(Engine engine, float[] out) {
    fill(engine, out, 0, out.length);
  }

  /**
   * Fills a slice as {@link #fill(Engine, float[])} does.
   *
   * @param engine the source of randomness, which ends where a serial fill would leave it
   * @param out the array to fill
   * @param offset the index of the first element to write
   * @param length the number of elements to write
   * @throws IndexOutOfBoundsException if the slice does not lie within the array
   */
  public void fill(Engine engine, float[] out, int offset, int length) {
    Require.slice(offset, length, out.length);
    own(
        engine,
        length,
        e -> Engine::skipWords,
        (part, from, n) -> part.fill(out, offset + from, n));
  }

  /**
   * Does what {@code engine.fill(out)} does; on one thread if the engine has no fast skip.
   *
   * @param engine the source of randomness, which ends where a serial fill would leave it
   * @param out the array to fill
   */
  public void fill(Engine engine, long[] out) {
    fill(engine, out, 0, out.length);
  }

  /**
   * Fills a slice as {@link #fill(Engine, long[])} does.
   *
   * @param engine the source of randomness, which ends where a serial fill would leave it
   * @param out the array to fill
   * @param offset the index of the first element to write
   * @param length the number of elements to write
   * @throws IndexOutOfBoundsException if the slice does not lie within the array
   */
  public void fill(Engine engine, long[] out, int offset, int length) {
    Require.slice(offset, length, out.length);
    own(
        engine,
        length,
        e -> Engine::skipWords,
        (part, from, n) -> part.fill(out, offset + from, n));
  }

  private void variates(Engine engine, int length, SkippingFill.Slice<RandomGenerator> slice) {
    int crew = Math.min(threads, length / grain);
    int least = Math.max(grain, Skips.cost(engine.info()));
    if (crew < 2) {
      slice.fill(engine, 0, length);
    } else if (length / least < crew) {
      // Half a grain of words stays in the cache from the draw to the transform.
      SharedJob.run(
          executor, crew, new TurnTakingFill(engine, slice, length, (grain + 1) / 2)::newStep);
    } else {
      SkippingFill pieces =
          new SkippingFill(engine, Engine::skipWords, slice::fill, length, least, crew);
      SharedJob.run(executor, crew, () -> pieces::step);
    }
  }

  private void own(
      Engine engine,
      int length,
      Function<Engine, ObjLongConsumer<Engine>> skipOf,
      SkippingFill.Slice<Engine> slice) {
    int least = Math.max(CHEAPER * grain, Skips.cost(engine.info()));
    int crew = Math.min(threads, length / least);
    if (crew < 2) {
      slice.fill(engine, 0, length);
    } else {
      SkippingFill pieces =
          new SkippingFill(engine, skipOf.apply(engine), slice, length, least, crew);
      SharedJob.run(executor, crew, () -> pieces::step);
    }
  }
}
