package dev.fairdraw.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.fairdraw.Backend;
import dev.fairdraw.testing.Backends;
import dev.fairdraw.testing.OutsideCases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The engines against other implementations, on every back end, singly and in bulk. */
class OutsideAnswersTest {
  @TestFactory
  List<DynamicTest> everyRowOfTheFullTablesHolds() throws IOException {
    try (Stream<Path> files = Files.list(OutsideCases.folder().resolve("engines"))) {
      List<DynamicTest> tests =
          files
              .sorted()
              .filter(file -> Engines.ids().contains(idOf(file)))
              .map(file -> dynamicTest(idOf(file), () -> checkTable(file)))
              .toList();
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
      String message = assertThrows(IllegalArgumentException.class, row::start).getMessage();
      assertTrue(message.contains("zero"), message);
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
