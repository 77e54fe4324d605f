package dev.fairdraw.distribution;

import dev.fairdraw.text.Numbers;
import dev.fairdraw.text.Term;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * One line of the registry: a law's name, its parameters' names, and how to make it from a term.
 *
 * @param name the name in lower case
 * @param parameters their names in order; a last one of {@code ...} lets the factory take any count
 * @param factory makes the law from its arguments
 */
record Law(String name, List<String> parameters, Function<Arguments, Distribution> factory) {
  static Law of(String name, String parameters, Function<Arguments, Distribution> factory) {
    return new Law(name, List.of(parameters.split(", ", -1)), factory);
  }

  Distribution create(Term term) {
    if (!parameters.contains("...")) {
      term.requireArguments(parameters);
    }
    return factory.apply(new Arguments(parameters, term.arguments()));
  }

  /** Returns {@code name(a,b,...)}, with doubles written so that they read back exactly. */
  static String text(String name, Object... arguments) {
    return Arrays.stream(arguments)
        .map(value -> value instanceof Double real ? Numbers.format(real) : value.toString())
        .collect(Collectors.joining(",", name + "(", ")"));
  }

  /** A term's arguments, read under their parameters' names. */
  record Arguments(List<String> names, List<Term> terms) {
    double real(int index) {
      return Numbers.real(name(index), terms.get(index).toString());
    }

    long whole(int index) {
      return Numbers.whole(name(index), terms.get(index).toString());
    }

    private String name(int index) {
      return names.contains("...") ? "argument " + (index + 1) : names.get(index);
    }
  }
}
