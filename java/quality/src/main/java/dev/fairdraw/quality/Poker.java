package dev.fairdraw.quality;

/** Counts hands of 16 cards, each of 16 kinds, by the number of kinds they hold (Knuth). */
record Poker(int hands) implements Check {
  private static final int CARDS = 16;

  /** Returns the law of the number of kinds met in so many draws. */
  static double[] distinct(int draws, int kinds) {
    double[] law = new double[kinds + 1];
    law[0] = 1;
    for (int draw = 0; draw < draws; draw++) {
      for (int k = kinds; k > 0; k--) {
        law[k] = (law[k] * k + law[k - 1] * (kinds - k + 1)) / kinds;
      }
      law[0] = 0;
    }
    return law;
  }

  @Override
  public String describe() {
    return "16 cards of 16 kinds";
  }

  @Override
  public int block() {
    return hands * CARDS;
  }

  @Override
  public double[] tally(long[] u) {
    double[] counts = new double[CARDS + 1];
    for (int first = 0; first < u.length; first += CARDS) {
      int seen = 0;
      for (int i = first; i < first + CARDS; i++) {
        seen |= 1 << (int) (u[i] >>> 60);
      }
      counts[Integer.bitCount(seen)]++;
    }
    return counts;
  }

  @Override
  public Tails judge(double[] sum, int blocks) {
    return Tails.pearson(sum, distinct(CARDS, CARDS));
  }
}
