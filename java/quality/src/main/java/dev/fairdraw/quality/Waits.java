package dev.fairdraw.quality;

import java.util.Arrays;

/**
 * Knuth's tests that cut the sequence into independent stretches and count them by length. A block
 * gives a fixed number of stretches, ten standard deviations fewer than it should hold; one that
 * the block's end cuts short counts as very long.
 */
record Waits(Rule rule, int block) implements Check {
  /** What ends a stretch. */
  enum Rule {
    /** A value below 1/16. */
    GAP("gaps between values below 1/16", 96, 16) {
      @Override
      int last(long[] u, int first) {
        int i = first;
        while (i < u.length && u[i] >>> 60 != 0) {
          i++;
        }
        return i;
      }

      @Override
      double longerThan(int length) {
        return Math.pow(15.0 / 16, length);
      }
    },

    /** A fall. The value that fell starts no run, which keeps the runs independent. */
    RUN("runs up", 9, Math.E) {
      @Override
      int last(long[] u, int first) {
        int i = first + 1;
        while (i < u.length && Long.compareUnsigned(u[i - 1], u[i]) < 0) {
          i++;
        }
        return i;
      }

      @Override
      double longerThan(int length) {
        return length < 2 ? 1 : longerThan(length - 1) / length;
      }
    },

    /** The last of eight coupons. */
    COUPONS("8 coupons", 64, 761.0 / 35) {
      @Override
      int last(long[] u, int first) {
        int seen = 0;
        int i = first;
        for (; i < u.length; i++) {
          seen |= 1 << (int) (u[i] >>> 61);
          if (seen == 0xff) {
            break;
          }
        }
        return i;
      }

      @Override
      double longerThan(int length) {
        return 1 - Poker.distinct(length, 8)[8];
      }
    };

    private final String text;
    private final int longest;
    private final double meanLength;

    Rule(String text, int longest, double meanLength) {
      this.text = text;
      this.longest = longest;
      this.meanLength = meanLength;
    }

    /** Returns where the stretch ends, or an index past the array if it does not. */
    abstract int last(long[] u, int first);

    /** Returns the probability that a stretch takes more values than this. */
    abstract double longerThan(int length);
  }

  @Override
  public String describe() {
    return rule.text;
  }

  @Override
  public double[] tally(long[] u) {
    double mean = block / rule.meanLength;
    double[] counts = new double[rule.longest + 1];
    int first = 0;
    for (int left = (int) (mean - 10 * Math.sqrt(mean)); left > 0; left--) {
      int last = rule.last(u, first);
      counts[last < block ? Math.min(last - first, rule.longest) : rule.longest]++;
      first = Math.min(last + 1, block);
    }
    return counts;
  }

  @Override
  public Tails judge(double[] sum, int blocks) {
    double[] probabilities = new double[sum.length];
    Arrays.setAll(
        probabilities, i -> rule.longerThan(i) - (i < rule.longest ? rule.longerThan(i + 1) : 0));
    return Tails.pearson(sum, probabilities);
  }
}
