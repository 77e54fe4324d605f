package dev.fairdraw.quality;

import static dev.fairdraw.quality.LongTests.CUT_DOWN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fairdraw.distribution.Normal;
import dev.fairdraw.quality.statistic.Distance;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.random.RandomGeneratorFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Repeats, on words that {@link KeyedBatteryTest} does not read, the tests whose first trial is
 * suspect there. A set of p-values passes if neither Anderson and Darling's test of uniformity nor
 * Stouffer's test of a shift is below 0.001. False alarms: 4% for all 21 sets.
 */
@Tag("long")
class KeyedRepeatsTest {
  /** Far more words than a battery reads, with its repeats. */
  private static final long STRETCH = 1L << 36;

  private static final long FIRST_FRESH_SEED = 10_000;

  @ParameterizedTest
  @CsvSource({
    "SWAPPED, serial-sparse, false, 200",
    "SWAPPED, hamming-weight, false, 200",
    "SWAPPED, two-level-serial, false, 200",
    "IDS, hamming-weight, true, 30",
    "IDS, serial-2, true, 30",
    "DIAGONAL, serial-2, true, 30",
    "DIAGONAL, serial-3, true, 30"
  })
  void pValuesAreUniform(KeyedDirection direction, String test, boolean isLong, int trials) {
    Battery battery = (isLong ? Battery.standard().longSize() : Battery.standard()).only(test);
    int count = CUT_DOWN ? trials / 10 : trials;
    // Each row has seeds and stretches of its own.
    long first = FIRST_FRESH_SEED + 1000L * Math.floorMod((direction + test).hashCode(), 1000);
    String name = direction + " " + test;
    // The same small keys under other seeds, and the same seed at other keys.
    boolean seeds = uniform(name + ", seeds", battery, count, i -> direction.words(first + i, 0));
    boolean keys =
        uniform(
            name + ", keys",
            battery,
            count,
            i -> direction.words(direction.seed, (first + i) * STRETCH));
    boolean control =
        uniform(
            name + ", control",
            battery,
            count,
            i -> RandomGeneratorFactory.of("L64X256MixRandom").create(first + i));
    assertTrue(control, "the test's own p-values are not uniform");
    assertTrue(seeds, "under other seeds");
    assertTrue(keys, "at other keys");
  }

  @Test
  void halfARoundFails() {
    Battery battery = Battery.standard().only("hamming-weight");
    assertFalse(
        uniform("HALF_ROUND", battery, 30, i -> KeyedDirection.HALF_ROUND.words(0, i * STRETCH)));
  }

  @ParameterizedTest
  @EnumSource(names = {"SWAPPED", "ENGINES"})
  void aFreshSeedPasses(KeyedDirection direction) {
    Battery battery = CUT_DOWN ? Battery.standard() : Battery.standard().longSize();
    BatteryResult result = battery.run(direction.words(FIRST_FRESH_SEED - 1, 0));
    System.out.println(
        direction
            + " repeated "
            + result.outcomes().stream().filter(one -> one.trials().size() > 1).toList());
    assertEquals(List.of(), result.failures());
  }

  private static boolean uniform(
      String name, Battery battery, int count, IntFunction<RandomGenerator> words) {
    RandomGenerator ties = RandomGeneratorFactory.of("L64X256MixRandom").create(1);
    double[] p = new double[count];
    int suspect = 0;
    for (int i = 0; i < count; i++) {
      Trial trial = battery.run(words.apply(i)).outcomes().get(0).trials().get(0);
      // A discrete p-value is spread over its step.
      p[i] = trial.upper() - ties.nextDouble() * (trial.upper() + trial.lower() - 1);
      p[i] = Math.max(1e-15, Math.min(1 - 1e-15, p[i]));
      suspect += trial.suspect() ? 1 : 0;
    }
    Arrays.sort(p);
    Normal normal = Normal.of(0, 1);
    double sum = Arrays.stream(p).map(normal::quantile).sum();
    double shift = 2 * normal.cdf(-Math.abs(sum) / Math.sqrt(count));
    double fit = Distance.ANDERSON_DARLING.ofSorted(p).upper();
    System.out.printf(
        Locale.ROOT,
        "%s: %d of %d suspect, uniformity %.3g, shift %.3g%n",
        name,
        suspect,
        count,
        fit,
        shift);
    return fit >= 0.001 && shift >= 0.001;
  }
}
