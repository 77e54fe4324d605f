package dev.fairdraw.sampling;

import dev.fairdraw.block.SideWords;
import dev.fairdraw.feed.Words;
import dev.fairdraw.kernel.Uniforms;
import java.util.random.RandomGenerator;

/**
 * The first k steps of a shuffle of n cards, in O(k) memory. Card i starts at place i. Step i deals
 * the card at a random place from i on, and moves the card at place i there.
 *
 * <p>The first k places each have a cell in an array. Step i has no more use for cell i, so if it
 * is the first to pick some later place, that place takes the cell over, with the card that is
 * already in it. A hash table finds the cell again. It stores no keys, since the place is also the
 * card that step i dealt.
 */
final class SparseDeck {
  /** The most cards for which the table fits an array and stays half empty. */
  static final int MAX_DEALT = 1 << 29;

  /** Collisions are mispredicted branches, so the table is kept sparse. */
  private static final long SLOTS_PER_PLACE = 4;

  private SparseDeck() {}

  /** Returns the cards of the first k steps, which take one word each. */
  static long[] deal(RandomGenerator rng, long n, int k) {
    // Each word is replaced by the card that it deals.
    long[] dealt = new long[k];
    Words.draw(rng, dealt, k);
    int[] cells = new int[k];
    for (int i = 0; i < k; i++) {
      cells[i] = i;
    }
    long wanted = Math.min(SLOTS_PER_PLACE * Math.min(k, n - k), 2L * MAX_DEALT);
    int shift = Long.numberOfLeadingZeros(Math.max(1, wanted - 1));
    // Open addressing. A slot holds its cell plus 1, so that 0 means free.
    int[] slots = new int[1 << (Long.SIZE - shift)];
    for (int i = 0; i < k; i++) {
      long place = i + Uniforms.below(dealt[i], n - i);
      int cell = (int) place;
      if (place >= k) {
        int slot = (int) ((place * SideWords.GAMMA) >>> shift);
        while (slots[slot] != 0 && dealt[slots[slot] - 1] != place) {
          slot = (slot + 1) & (slots.length - 1);
        }
        if (slots[slot] == 0) {
          slots[slot] = i + 1;
          dealt[i] = place;
          continue;
        }
        cell = slots[slot] - 1;
      }
      dealt[i] = cells[cell];
      cells[cell] = cells[i];
    }
    return dealt;
  }
}
