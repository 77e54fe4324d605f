package dev.fairdraw.bench;

import static dev.fairdraw.bench.Loops.LENGTH;

import dev.fairdraw.Backend;
import dev.fairdraw.distribution.ContinuousDistribution;
import dev.fairdraw.distribution.DiscreteDistribution;
import dev.fairdraw.distribution.Distribution;
import dev.fairdraw.distribution.Distributions;
import dev.fairdraw.distribution.Examples;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Inversion of every named distribution, against the default normal, with AVX2 where there is any.
 */
final class InversionRows {

  private static final int MILLION = 245 * LENGTH;
  private static final String NORMAL = "normal(0,1)";

  /** The package of the named distributions, in which no combinator lies. */
  private static final String NAMED = Distribution.class.getPackageName();

  /** Distributions whose tables take the exponential form, or halve their cells. */
  private static final List<String> HARD =
      List.of(
          "gamma(0.05,1)",
          "mixture(1,normal(0,1),2,exponential(3))",
          "mixture(0.3,normal(-2,1),0.7,normal(3,0.5))");

  private InversionRows() {}

  /** A warm fill may take 6 times the normal's, and pure Java 20 ns. */
  static List<Row> fills() {
    return Stream.concat(Stream.of(NORMAL), distributions())
        .map(
            text ->
                DistributionPeers.of(text.replace(" ", ""))
                    .of(
                        new Row(text, LENGTH)
                            .with(DistributionRows.NATIVE, () -> warm(text, vectors()))
                            .within("pure Java", 20, () -> warm(text, Backend.JAVA))
                            .beside(new Row.Multiple(NORMAL, DistributionRows.NATIVE, 6))))
        .toList();
  }

  /** A new distribution may take 100 µs to give one value, and 30 ms to give a million. */
  static List<Row> starts() {
    return distributions()
        .map(
            text ->
                new Row(text, 1)
                    .within("one value", 100e3, () -> anew(text, 1))
                    .within("a million", 30e6, () -> anew(text, MILLION)))
        .toList();
  }

  /**
   * Returns the inversions of the registry's first example of each distribution, and of the hard
   * ones.
   */
  private static Stream<String> distributions() {
    Set<String> seen = new HashSet<>();
    Stream<String> named =
        Examples.all().stream()
            .filter(text -> Distributions.parse(text).getClass().getPackageName().equals(NAMED))
            .filter(text -> seen.add(text.substring(0, text.indexOf('('))));
    return Stream.concat(named, HARD.stream()).map(text -> "inversion(" + text + ")");
  }

  private static Backend vectors() {
    return Backend.AVX2.isAvailable() ? Backend.AVX2 : Backend.AUTO;
  }

  private static Runnable warm(String text, Backend backend) {
    Distribution distribution = Distributions.parse(text);
    return fill(() -> distribution, backend, LENGTH);
  }

  private static Runnable anew(String text, int length) {
    return fill(() -> Distributions.parse(text), vectors(), length);
  }

  private static Runnable fill(Supplier<Distribution> distribution, Backend backend, int length) {
    Engine rng = Engines.create(1).withBackend(backend);
    if (distribution.get() instanceof ContinuousDistribution) {
      double[] out = new double[length];
      return () -> ((ContinuousDistribution) distribution.get()).fill(rng, out);
    }
    long[] out = new long[length];
    return () -> ((DiscreteDistribution) distribution.get()).fill(rng, out);
  }
}
