package dev.fairdraw.method;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Each method on laws that reach from end to end of its range, and across its regimes. */
final class Cases {
  private static final String P_RANGE = "3,1,2 0.05,0,1 0.5,0,1 0.999999,0,1 1,0,1 1000,0,1";
  private static final String POLAR_RANGE = "3,1,2 0.2,0,1 0.9,0,1 2,0,1 1000,0,1";
  private static final String ABOVE_ONE = "7.5,2 1.000001,1 1.9,1 2.5,1 2.51,1 1e12,1";
  private static final String ANY_BETA =
      "2,5 5,2 0.3,0.7 1,1 40,0.9 1e-100,2e-100 1.001,1e12 1e12,1e12";
  private static final String ANY_BINOMIAL = "1000,0.3 17,0.5 5000,0.999 1e12,0.4 1e12,3e-12";

  /** By method, or else by law. The first entry is a plain case. */
  private static final Map<String, String> PARAMETERS =
      Map.ofEntries(
          Map.entry("normal", "1,2"),
          Map.entry("exponential", "2"),
          Map.entry("gamma", ABOVE_ONE),
          Map.entry("gamma ahrens-dieter", "0.4,2 0.002,1 1,1"),
          Map.entry("gamma sum-of-exponentials", "2.5,2 0.002,1 1,1 0.999999,1 700,1"),
          Map.entry("gamma marsaglia-tsang", "2.5,2 1,1 1e12,1"),
          Map.entry("beta", ANY_BETA),
          Map.entry("beta johnk", "0.3,0.7 2,3 1e-100,2e-100 0.1,1e6"),
          Map.entry("poisson", "300 0.01 10.5 16.5 1e12"),
          Map.entry("poisson direct", "4 0.01 700"),
          Map.entry("binomial", ANY_BINOMIAL),
          Map.entry("binomial direct", "30,0.3 1,0.5 400,0.99"),
          Map.entry("binomial geometric", "30,0.3 1,0.5 400,0.99 1e12,3e-12"),
          Map.entry("pgaussian", P_RANGE),
          Map.entry("pgaussian polar", POLAR_RANGE),
          Map.entry("pgaussian rejecting-polar", POLAR_RANGE),
          Map.entry("pgaussiantail", "3,1.5 0.5,9 0.05,1e-66 0.05,1e90 0.9,0.01 1,30 1000,1.003"),
          Map.entry("pcircle", "3 0.3 1 1000"),
          Map.entry("vonmises", "1,2 0,0 -3,0.3 10,50 0,1e12"),
          Map.entry("truncnormal", "1,2,4,inf 0,1,0,inf 0,1,38,inf 0,1,-inf,-9"));

  private Cases() {}

  static List<String> laws(MethodInfo method) {
    String all = PARAMETERS.getOrDefault(method.toString(), PARAMETERS.get(method.law()));
    return Stream.of(all.split(" ", -1)).map(one -> method.law() + "(" + one + ")").toList();
  }

  static Sampler plain(MethodInfo method) {
    return Methods.parse(laws(method).get(0), method.name());
  }

  /** Returns one fill, with integers as doubles. */
  static double[] draw(Sampler sampler, RandomGenerator rng, int count) {
    if (sampler instanceof Sampler.OfDouble reals) {
      double[] values = new double[count];
      reals.fill(rng, values);
      return values;
    }
    long[] values = new long[count];
    ((Sampler.OfLong) sampler).fill(rng, values);
    return Arrays.stream(values).asDoubleStream().toArray();
  }
}
