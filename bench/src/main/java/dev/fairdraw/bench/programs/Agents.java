package dev.fairdraw.bench.programs;

import dev.fairdraw.distribution.Gamma;
import dev.fairdraw.engine.Engines;
import dev.fairdraw.sampling.Samples;
import dev.fairdraw.stream.Keyed;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.ObjLongConsumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source32.Philox4x32;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/**
 * Finds how far 4,096 agents with scattered ids overrun a budget of 1,050 in 100 days, on average.
 * A day's spending is gamma with shape 2.5 and scale 4, and depends only on the seed, the id and
 * the day. Each run takes the next 100 days. A unit is one day of one agent.
 */
public record Agents(double shape) implements Program {
  static final double SCALE = 4;
  static final double BUDGET = 1050;
  static final int DAYS = 100;
  private static final int AGENTS = 4096;

  public Agents() {
    this(2.5);
  }

  @Override
  public long units() {
    return (long) AGENTS * DAYS;
  }

  @Override
  public DoubleSupplier onFairdraw(long seed) {
    Keyed keyed = Keyed.of(seed).child("spending");
    Gamma spending = Gamma.of(shape, SCALE);
    long[] ids = ids();
    long[] words = new long[AGENTS];
    return overrun(
        (out, day) -> {
          keyed.words(ids, day, words);
          spending.fromWords(words, out);
        });
  }

  @Override
  public List<Peer> peers() {
    return List.of(
        new Peer(Commons.GAMMA + " on a rekeyed SplitMix64", this::onCommons),
        new Peer(Commons.GAMMA + " on a new Philox4x32", this::onPhilox));
  }

  private DoubleSupplier onPhilox(long seed) {
    long[] ids = ids();
    return overrun(
        (out, day) -> {
          for (int i = 0; i < out.length; i++) {
            int[] key = {(int) seed, (int) (seed >>> 32), 0, (int) day, (int) ids[i], 0};
            out[i] = Commons.gamma(new Philox4x32(key), shape, SCALE).sample();
          }
        });
  }

  private DoubleSupplier onCommons(long seed) {
    RekeyedSplitMix rng = new RekeyedSplitMix();
    ContinuousSampler spending = Commons.gamma(rng, shape, SCALE);
    long[] ids = ids();
    return overrun(
        (out, day) -> {
          long today = hash(hash(0, seed), day);
          for (int i = 0; i < out.length; i++) {
            rng.state = hash(today, ids[i]);
            out[i] = spending.sample();
          }
        });
  }

  /** Returns output number {@code index} of SplitMix64 from the state {@code key}. */
  private static long hash(long key, long index) {
    long z = key + index * RekeyedSplitMix.INCREMENT;
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  /** Setting one word spares the peer a new generator and a new sampler for each draw. */
  private static final class RekeyedSplitMix implements UniformRandomProvider {
    static final long INCREMENT = 0x9e3779b97f4a7c15L;

    long state;

    @Override
    public long nextLong() {
      state += INCREMENT;
      return hash(state, 0);
    }
  }

  private static long[] ids() {
    return Samples.choose(Engines.create(2027), 1_000_000_000, AGENTS);
  }

  private static DoubleSupplier overrun(ObjLongConsumer<double[]> drawSpending) {
    double[] spending = new double[AGENTS];
    double[] totals = new double[AGENTS];
    long[] nextDay = {0};
    return () -> {
      Arrays.fill(totals, 0);
      for (int day = 0; day < DAYS; day++) {
        drawSpending.accept(spending, nextDay[0]++);
        for (int i = 0; i < totals.length; i++) {
          totals[i] += spending[i];
        }
      }
      return Sums.ofExcess(totals, BUDGET) / AGENTS;
    };
  }
}
