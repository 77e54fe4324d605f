package dev.fairdraw.bench;

import java.util.List;
import java.util.function.Supplier;

/**
 * One table of the benchmark.
 *
 * @param name the first part of its cells' keys, {@code table/row/column}
 * @param rows makes the rows on demand, so that a JVM runs no code but its own table's
 * @param title its heading in the manual
 * @param about what the manual says of it, with the unit of its times
 */
record Table(String name, Supplier<List<Row>> rows, String title, String about) {
  /** The tables of the performance page, which get more time than the rest. */
  private static final List<String> MAIN = List.of("programs", "guide", "headline");

  boolean isMain() {
    return MAIN.contains(name);
  }

  Row row(String wanted) {
    return rows.get().stream().filter(row -> row.name.equals(wanted)).findFirst().orElseThrow();
  }
}
