package fuzz;

import dev.fairdraw.distribution.ContinuousDistribution;
import dev.fairdraw.distribution.DiscreteDistribution;
import dev.fairdraw.distribution.Distribution;
import dev.fairdraw.distribution.Distributions;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import dev.fairdraw.store.Frame;
import dev.fairdraw.testing.Scripted;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The parsers that {@code .ci/fuzz} feeds. Any input must be refused properly, or work. */
public enum Target {
  ENGINE,
  LAW,
  /** The input is a checkpoint's content, so that it gets past the checksum. */
  CHECKPOINT;

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] input) {
    valueOf(System.getProperty("fuzz.target")).run(input);
  }

  void run(byte[] input) {
    String text = new String(input, StandardCharsets.UTF_8);
    switch (this) {
      case ENGINE -> unlessRefused(() -> Engines.parse(text), Target::use);
      case LAW -> unlessRefused(() -> Distributions.parse(text), Target::use);
      case CHECKPOINT -> {
        unlessRefused(() -> Engines.restore(input), Target::use);
        unlessRefused(() -> Engines.restore(text), Target::use);
        unlessRefused(() -> Engines.restore(Frame.ENGINE.wrap(input)), Target::use);
      }
    }
  }

  private static <T> void unlessRefused(Supplier<T> parse, Consumer<T> use) {
    T parsed;
    try {
      parsed = parse.get();
    } catch (IllegalArgumentException refusal) {
      // A subclass, such as NumberFormatException, names no argument.
      check(refusal.getClass() == IllegalArgumentException.class, refusal);
      return;
    }
    use.accept(parsed);
  }

  private static void use(Engine rng) {
    Engine restored = Engines.restore(rng.save());
    for (int i = 0; i < 2; i++) {
      double u = rng.nextDouble();
      check(u >= 0 && u < 1 && u == restored.nextDouble(), rng + " gave " + u);
    }
    check(Arrays.equals(Engines.restore(rng.save()).save(), restored.save()), rng);
  }

  private static void use(Distribution law) {
    check(Distributions.parse(law.toString()).toString().equals(law.toString()), law);
    for (long word : Scripted.edgeWords()) {
      if (law instanceof ContinuousDistribution real) {
        double x = real.fromWord(word);
        check(
            Double.isFinite(x) && x >= real.supportLow() && x <= real.supportHigh(),
            law + " gave " + x);
      } else if (law instanceof DiscreteDistribution counts) {
        long k = counts.fromWord(word);
        check(k >= counts.supportLow() && k <= counts.supportHigh(), law + " gave " + k);
      }
    }
  }

  private static void check(boolean holds, Object detail) {
    if (!holds) {
      throw new AssertionError(detail);
    }
  }
}
