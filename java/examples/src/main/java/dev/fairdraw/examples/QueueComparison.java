package dev.fairdraw.examples;

import dev.fairdraw.distribution.Exponential;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.replication.Execution;
import dev.fairdraw.replication.Replication;
import dev.fairdraw.replication.Replications;
import dev.fairdraw.replication.Summary;
import dev.fairdraw.stream.Streams;
import java.util.List;
import java.util.concurrent.ForkJoinPool;

/**
 * How much waiting does a faster server save in an M/M/1 queue? Under common random numbers both
 * servers meet the same customers, so most of the noise cancels in the difference.
 */
public final class QueueComparison {
  private static final Exponential BETWEEN_ARRIVALS = Exponential.of(1);
  private static final Exponential SLOW = Exponential.of(0.5);
  private static final Exponential FAST = Exponential.of(0.45);
  private static final int WARM_UP = 200;
  private static final int CUSTOMERS = 1000;

  private QueueComparison() {}

  /** Takes the number of threads, or uses 2. */
  public static void main(String[] args) {
    int threads = args.length > 0 ? Integer.parseInt(args[0]) : 2;
    List<Summary> saved = simulate(Execution.on(new ForkJoinPool(threads), threads));
    print("common random numbers", saved.get(0));
    print("independent numbers", saved.get(1));
  }

  /** Returns the wait saved, as estimated with common and with independent random numbers. */
  static List<Summary> simulate(Execution execution) {
    return Replications.ofOutputs(Streams.of(42), 500, QueueComparison::compare).run(execution);
  }

  private static double[] compare(Replication replication) {
    Engine arrivals = replication.engine(0);
    Engine services = replication.engine(1);
    double slow = meanWait(SLOW, arrivals.copy(), services.copy());
    double fastSameCustomers = meanWait(FAST, arrivals, services);
    double fastOtherCustomers = meanWait(FAST, replication.engine(2), replication.engine(3));
    return new double[] {slow - fastSameCustomers, slow - fastOtherCustomers};
  }

  /** Follows Lindley's recurrence from an empty queue. */
  private static double meanWait(Exponential service, Engine arrivals, Engine services) {
    double wait = 0;
    double total = 0;
    for (int customer = -WARM_UP; customer < CUSTOMERS; customer++) {
      wait = Math.max(0, wait + service.sample(services) - BETWEEN_ARRIVALS.sample(arrivals));
      total += customer >= 0 ? wait : 0;
    }
    return total / CUSTOMERS;
  }

  private static void print(String method, Summary saved) {
    System.out.printf(
        "Wait saved, %s: %.4f +- %.4f%n", method, saved.mean(), saved.standardError());
  }
}
