package dev.fairdraw.bench.programs;

import dev.fairdraw.BufferedDoubles;
import dev.fairdraw.distribution.Exponential;
import dev.fairdraw.distribution.Gamma;
import dev.fairdraw.stream.Keyed;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Finds the mean wait of 262,144 customers for one server by Lindley's recursion, one draw at a
 * time. Arrivals are a Poisson process of rate 1, and a service is gamma with shape 2.5 and mean
 * 0.8. A unit is one customer.
 */
public record WaitingLine(double meanService) implements Program {
  static final double SHAPE = 2.5;
  private static final int CUSTOMERS = 262_144;

  public WaitingLine() {
    this(0.8);
  }

  @Override
  public long units() {
    return CUSTOMERS;
  }

  @Override
  public DoubleSupplier onFairdraw(long seed) {
    Keyed streams = Keyed.of(seed);
    BufferedDoubles services = Gamma.of(SHAPE, meanService / SHAPE).sampler(streams.engine(0, 0));
    BufferedDoubles gaps = Exponential.of(1).sampler(streams.engine(1, 0));
    return () -> {
      double wait = 0;
      double total = 0;
      for (int i = 0; i < CUSTOMERS; i++) {
        wait = Math.max(wait + (services.getAsDouble() - gaps.getAsDouble()), 0);
        total += wait;
      }
      return total / CUSTOMERS;
    };
  }

  @Override
  public List<Peer> peers() {
    return List.of(new Peer(Commons.GAMMA, this::onCommons));
  }

  private DoubleSupplier onCommons(long seed) {
    UniformRandomProvider rng = Commons.generator(seed);
    ContinuousSampler services = Commons.gamma(rng, SHAPE, meanService / SHAPE);
    ContinuousSampler gaps = ZigguratSampler.Exponential.of(rng);
    return () -> {
      double wait = 0;
      double total = 0;
      for (int i = 0; i < CUSTOMERS; i++) {
        wait = Math.max(wait + (services.sample() - gaps.sample()), 0);
        total += wait;
      }
      return total / CUSTOMERS;
    };
  }
}
