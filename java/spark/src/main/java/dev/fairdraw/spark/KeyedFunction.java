package dev.fairdraw.spark;

/** The keyed functions. Each has hash keys of its own, so they are independent under one seed. */
enum KeyedFunction {
  VALUE("fairdraw_value", "distribution", 0),
  SAMPLE("fairdraw_sample", "fraction", 4),
  SPLIT("fairdraw_split", "weight, ...", 8);

  final String sqlName;
  final String usage;

  /** Where its four words of hash keys start in the seed's sequence. */
  final int firstWord;

  KeyedFunction(String sqlName, String parameters, int firstWord) {
    this.sqlName = sqlName;
    usage = sqlName + "(seed, key, " + parameters + ")";
    this.firstWord = firstWord;
  }
}
