package dev.fairdraw.distribution;

import dev.fairdraw.text.Names;
import dev.fairdraw.text.Term;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The registry of laws, and the parser of their text. */
public final class Distributions {
  private static final List<Law> LAWS =
      Stream.of(ContinuousLaws.ALL, DiscreteLaws.ALL).flatMap(List::stream).toList();

  private Distributions() {}

  /**
   * Returns the law of a text such as {@code normal(0, 1)}, in any letter case.
   *
   * @throws IllegalArgumentException if the text is malformed, longer than 2^20 characters or
   *     nested more than 32 deep, or if a name or a parameter is bad
   */
  public static Distribution parse(String text) {
    return resolve(Term.parse(text));
  }

  /** Returns the names that {@link #parse} knows. */
  public static List<String> names() {
    return LAWS.stream().map(Law::name).toList();
  }

  /** Returns the names of a law's parameters, in order. */
  public static List<String> parameters(String name) {
    return find(name).parameters();
  }

  static Distribution resolve(Term term) {
    return find(term.name()).create(term);
  }

  private static Law find(String name) {
    String key = name.toLowerCase(Locale.ROOT);
    return LAWS.stream()
        .filter(law -> law.name().equals(key))
        .findFirst()
        .orElseThrow(() -> Names.unknown("distribution", name, names()));
  }
}
