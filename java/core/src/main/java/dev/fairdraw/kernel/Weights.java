package dev.fairdraw.kernel;

import dev.fairdraw.math.PortableMath;
import dev.fairdraw.text.Numbers;
import dev.fairdraw.text.Require;

/**
 * Picks an index from weights that are used only once, by linear search with no table. Each weight
 * counts as its ratio to the largest, so that no sum overflows and equal weights add up exactly.
 */
public enum Weights {
  /** Finite numbers, none negative. */
  PLAIN(0),
  /** Their logarithms. */
  LOGARITHMIC(Double.NEGATIVE_INFINITY);

  /** The value that represents a weight of zero. */
  private final double none;

  Weights(double none) {
    this.none = none;
  }

  /** Checks the weights, of which at least one must be positive, and returns the largest. */
  public double largest(String name, double[] weights) {
    if (weights.length == 0) {
      throw Require.refusal("the length of " + name, 0, "be at least 1");
    }
    double largest = none;
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] >= none && weights[i] <= largest) {
        continue;
      }
      if (!(weights[i] >= none && weights[i] < Double.POSITIVE_INFINITY)) {
        throw Require.refusal(
            name + "[" + i + "]", weights[i], "lie in [" + Numbers.format(none) + ", inf)");
      }
      largest = weights[i];
    }
    if (largest == none) {
      throw Require.refusal("the largest of " + name, largest, "exceed that");
    }
    return largest;
  }

  /** Returns the sum of the ratios, from the first on. */
  public double total(double[] weights, double largest) {
    double total = 0;
    for (double weight : weights) {
      total += ratio(weight, largest);
    }
    return total;
  }

  /** Returns the index in whose share of the total the word's top 53 bits fall. */
  public int pick(long word, double[] weights, double largest) {
    // The product rounds to less than the total, which the same additions reach again.
    double point = Uniforms.unit(word) * total(weights, largest);
    int index = 0;
    double sum = ratio(weights[0], largest);
    while (sum <= point) {
      sum += ratio(weights[++index], largest);
    }
    return index;
  }

  private double ratio(double weight, double largest) {
    return this == PLAIN ? weight / largest : PortableMath.exp(weight - largest);
  }
}
