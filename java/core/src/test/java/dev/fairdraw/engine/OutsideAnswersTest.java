package dev.fairdraw.engine;

import static dev.fairdraw.testing.Refusals.assertRefused;
import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.fairdraw.Backend;
import dev.fairdraw.testing.Backends;
import dev.fairdraw.testing.OutsideCases;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.random.RandomGeneratorFactory;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The engines against other implementations, on every back end, singly and in bulk. */
class OutsideAnswersTest {
  @TestFactory
  Stream<DynamicTest> theKeptAnswersHold() throws URISyntaxException {
    URL kept = requireNonNull(getClass().getResource("binary-answers.tsv"));
    return OutsideCases.rows(Path.of(kept.toURI())).stream()
        .map(cells -> AnswerRow.of(cells.get(0), cells.subList(1, cells.size())))
        .map(row -> dynamicTest(row.id() + ";" + row.init(), () -> check(row)));
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 42, -1})
  void theJdkGivesTheSameWords(long seed) {
    RandomGenerator xoshiro = RandomGeneratorFactory.of("Xoshiro256PlusPlus").create(seed);
    assertArrayEquals(
        xoshiro.longs(50).toArray(),
        EngineContract.raws(Engines.parse("xoshiro256++;jdk-seed=" + seed), 50));
    assertArrayEquals(
        new SplittableRandom(seed).longs(50).toArray(),
        EngineContract.raws(Engines.parse("splitmix64;classic-seed=" + seed), 50));
  }

  @TestFactory
  List<DynamicTest> everyRowOfTheFullTablesHolds() throws IOException {
    try (Stream<Path> files = Files.list(OutsideCases.folder().resolve("engines"))) {
      List<DynamicTest> tests =
          files.sorted().map(file -> dynamicTest(idOf(file), () -> checkTable(file))).toList();
      assertFalse(tests.isEmpty());
      return tests;
    }
  }

  private static String idOf(Path file) {
    String name = file.getFileName().toString();
    return name.replace(".tsv", "").replace("plusplus", "++").replace("starstar", "**");
  }

  private static void checkTable(Path file) {
    List<List<String>> rows = OutsideCases.rows(file);
    assertFalse(rows.isEmpty());
    rows.forEach(cells -> check(AnswerRow.of(idOf(file), cells)));
  }

  private static void check(AnswerRow row) {
    long[] expected = row.expected();
    if (Arrays.stream(expected).allMatch(value -> value == 0)) {
      Engines.describe(row.id());
      assertRefused("zero", row::start);
      return;
    }
    Engine start = row.start();
    for (Backend backend : Backends.available()) {
      String label = row + " on " + backend;
      assertArrayEquals(expected, row.bySingleDraws(start.withBackend(backend)), label);
      assertArrayEquals(expected, row.byFills(start.withBackend(backend)), label);
    }
  }
}
