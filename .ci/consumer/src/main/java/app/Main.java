package app;

import dev.fairdraw.Backend;
import dev.fairdraw.distribution.Gamma;
import dev.fairdraw.engine.Engines;
import java.util.Arrays;

/** Prints a digest of some values, a probability, and whether the native library made them. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Gamma gamma = Gamma.of(2.5, 1);
    double[] values = new double[100_000];
    gamma.fill(Engines.create(42), values);
    String backend = Backend.AUTO.resolve() == Backend.JAVA ? "java" : "native";
    System.out.println(Arrays.hashCode(values) + " " + (float) gamma.cdf(1) + " " + backend);
  }
}
