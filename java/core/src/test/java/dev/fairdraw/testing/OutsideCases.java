package dev.fairdraw.testing;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The full tables of outside answers, in the folder that {@code -Dfairdraw.cases} names. */
public final class OutsideCases {
  private OutsideCases() {}

  /** Returns the folder, or skips the calling test when none is named. */
  public static Path folder() {
    String folder = System.getProperty("fairdraw.cases", "");
    assumeFalse(folder.isBlank(), "no folder of outside answers is named");
    return Path.of(folder);
  }

  /** Returns the rows of a tab-separated file, without its comments. */
  public static List<List<String>> rows(Path file) {
    try {
      return Files.readAllLines(file).stream()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(line -> List.of(line.split("\t", -1)))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
