package dev.fairdraw.spark;

import static dev.fairdraw.spark.SparkCases.valuesOf;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ObjectInputStream;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Objects that a release serialized still open, and give the values that they gave there. */
class ReleasedFormsTest {
  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = SparkCases.FORMS, delimiter = '\t', maxCharsPerColumn = 1 << 16)
  void opensAndGoesOn(String name, String values, String stream) throws Exception {
    assertEquals(values, valuesOf(open(Base64.getDecoder().decode(stream))), name);
  }

  @Test
  void aNewObjectGivesTheReleasedValuesAlsoOnceStored() throws Exception {
    Map<String, String> pinned = SparkCases.pinned(SparkCases.FORMS);
    for (var form : SparkCases.forms().entrySet()) {
      String values = valuesOf(form.getValue());
      assertEquals(pinned.getOrDefault(form.getKey(), values), values, form.getKey());
      assertEquals(values, valuesOf(open(SparkCases.stream(form.getValue()))), form.getKey());
    }
  }

  @Test
  @Tag("slow")
  void sqlCallsGiveTheReleasedValues() {
    Map<String, String> digests = SparkCases.digests(LocalSpark.session());
    assertEquals(SparkCases.lines("calls.txt"), List.copyOf(digests.keySet()));
    SparkCases.pinned(SparkCases.VALUES)
        .forEach((call, digest) -> assertEquals(digest, digests.get(call), call));
  }

  @Test
  void everyCaseIsPinnedOrListedAsUnreleased() {
    Set<String> unpinned = new TreeSet<>(SparkCases.forms().keySet());
    unpinned.addAll(SparkCases.lines("calls.txt"));
    unpinned.removeAll(SparkCases.pinned(SparkCases.FORMS).keySet());
    unpinned.removeAll(SparkCases.pinned(SparkCases.VALUES).keySet());
    assertEquals(new TreeSet<>(SparkCases.lines(SparkCases.UNRELEASED)), unpinned);
  }

  private static Object open(byte[] bytes) throws Exception {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return in.readObject();
    }
  }
}
