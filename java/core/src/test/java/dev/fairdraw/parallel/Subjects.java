package dev.fairdraw.parallel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.fairdraw.Backend;
import dev.fairdraw.distribution.Distribution;
import dev.fairdraw.distribution.Distributions;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.EngineInfo;
import dev.fairdraw.engine.Engines;
import dev.fairdraw.testing.Backends;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Engines and laws for the tests of equality with the serial run. */
final class Subjects {
  private static final List<Distribution> LAWS = laws();

  private Subjects() {}

  /** Every named engine, and R's Twister, whose doubles take half a word. */
  static Stream<String> engines() {
    return Stream.concat(
        Engines.ids().stream().map(id -> id + ";seed=1"), Stream.of("mt19937;r-set.seed=1"));
  }

  /**
   * Returns the engine on a random back end, at a random place, and at times thinned or mirrored.
   */
  static Engine vary(String text, Random random) {
    Engine engine = Engines.parse(text);
    engine.skip(random.nextInt(1000));
    EngineInfo info = engine.info();
    if (random.nextInt(4) == 0 && info.stateBits() < 1000) {
      engine = engine.leapfrog(3, random.nextInt(3));
    }
    if (random.nextInt(4) == 0) {
      engine = engine.leapfrog(2, 1, 100 + random.nextInt(100));
    }
    if (random.nextInt(4) == 0) {
      engine = engine.antithetic();
    }
    List<Backend> backends = Backends.available();
    return engine.withBackend(backends.get(random.nextInt(backends.size())));
  }

  static Distribution law(Random random) {
    return LAWS.get(random.nextInt(LAWS.size()));
  }

  static void assertSameState(Engine expected, Engine actual, String message) {
    long[][] words = new long[2][700];
    expected.copy().fill(words[0]);
    actual.copy().fill(words[1]);
    assertArrayEquals(words[0], words[1], message);
  }

  /** Every registered law that takes one of a few lists of arguments. */
  private static List<Distribution> laws() {
    List<Distribution> laws = new ArrayList<>();
    for (String name : Distributions.names()) {
      for (String arguments :
          List.of("0.3", "40", "2,5", "40,0.3", "1,2,3", "50,20,9", "1,2,3,4")) {
        try {
          laws.add(Distributions.parse(name + "(" + arguments + ")"));
        } catch (IllegalArgumentException expected) {
          // These arguments are for other laws.
        }
      }
    }
    return laws;
  }
}
