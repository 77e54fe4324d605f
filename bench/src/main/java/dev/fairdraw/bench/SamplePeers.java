package dev.fairdraw.bench;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.sampling.ListSampler;
import org.apache.commons.rng.sampling.PermutationSampler;

/** The peers of shuffles and of samples from a population. */
final class SamplePeers {
  private SamplePeers() {}

  /** The JDK's shuffles take about twice as long. */
  static Peers shuffle(int[] items) {
    return new Peers()
        .work("Commons RNG ArraySampler", rng -> () -> ArraySampler.shuffle(rng, items));
  }

  static Peers shuffle(List<?> items) {
    return new Peers()
        .work("Commons RNG ListSampler", rng -> () -> ListSampler.shuffle(rng, items));
  }

  static Peers systematic(Supplier<double[]> maker) {
    return new Peers()
        .work(
            "plain loop",
            rng -> {
              double[] weights = maker.get();
              int[] out = new int[weights.length];
              return () -> {
                double total = 0;
                for (double weight : weights) {
                  total += weight;
                }
                double step = total / out.length;
                double u = rng.nextDouble();
                int index = 0;
                double end = weights[0];
                for (int i = 0; i < out.length; i++) {
                  while (end <= (i + u) * step && index < weights.length - 1) {
                    end += weights[++index];
                  }
                  out[i] = index;
                }
              };
            });
  }

  /** Both keep their memory, which grows with n, from one sample to the next. */
  static Peers choose(int n, int k) {
    int[][] kept = new int[1][];
    return new Peers()
        .work(
            "Commons RNG PermutationSampler",
            rng -> {
              PermutationSampler sampler = new PermutationSampler(rng, n, k);
              return () -> kept[0] = sampler.sample();
            })
        .work(
            "Commons RNG nextInt and a set of bits",
            rng -> {
              long[] seen = new long[n / Long.SIZE + 1];
              return () -> kept[0] = distinct(rng, n, k, seen);
            });
  }

  private static int[] distinct(UniformRandomProvider rng, int n, int k, long[] seen) {
    int[] chosen = new int[k];
    for (int i = 0; i < k; ) {
      int item = rng.nextInt(n);
      if ((seen[item >> 6] & (1L << item)) == 0) {
        seen[item >> 6] |= 1L << item;
        chosen[i++] = item;
      }
    }
    for (int item : chosen) {
      seen[item >> 6] = 0;
    }
    return chosen;
  }

  /** The index takes the place of a key's lowest bits, so that one array of longs is sorted. */
  static Peers weightedWithoutReplacement(Supplier<double[]> maker, int k) {
    return new Peers()
        .jdk(
            "keys of " + DistributionPeers.EXPONENTIAL + ", selected and sorted",
            rng -> {
              double[] weights = maker.get();
              long mask = 2L * Integer.highestOneBit(weights.length) - 1;
              int[] out = new int[k];
              return () -> {
                long[] keys = new long[weights.length];
                for (int i = 0; i < keys.length; i++) {
                  keys[i] =
                      (Double.doubleToRawLongBits(rng.nextExponential() / weights[i]) & ~mask) | i;
                }
                select(keys, k);
                Arrays.sort(keys, 0, k);
                Arrays.setAll(out, i -> (int) (keys[i] & mask));
              };
            });
  }

  /** Moves the k least of some different keys, which are in random order, to the front. */
  private static void select(long[] keys, int k) {
    int low = 0;
    int high = keys.length - 1;
    while (low < high) {
      long pivot = keys[high];
      int split = low;
      for (int i = low; i < high; i++) {
        long key = keys[i];
        keys[i] = keys[split];
        keys[split] = key;
        split += (int) ((key - pivot) >>> 63);
      }
      keys[high] = keys[split];
      keys[split] = pivot;
      if (split < k) {
        low = split + 1;
      } else {
        high = split - 1;
      }
    }
  }
}
