package dev.fairdraw.simulation;

import dev.fairdraw.distribution.ContinuousDistribution;
import dev.fairdraw.kernel.Side;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;

/**
 * The endless variates of a path, from SplitMix64 keyed by one word. A short path draws them one by
 * one, and a long one in blocks, which go through the law's kernel.
 */
final class SideVariates implements DoubleSupplier {
  private static final int BLOCK = 512;

  private final ContinuousDistribution law;
  private final RandomGenerator words;
  private double[] block = {};
  private int used;
  private long drawn;

  SideVariates(ContinuousDistribution law, long key) {
    this.law = law;
    words = () -> Side.word(key, ++drawn);
  }

  @Override
  public double getAsDouble() {
    if (drawn < BLOCK) {
      return law.sample(words);
    }
    if (used == block.length) {
      block = block.length == 0 ? new double[BLOCK] : block;
      law.fill(words, block);
      used = 0;
    }
    return block[used++];
  }
}
