package dev.fairdraw.bench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Every table of the benchmark, and every measurement by its key, {@code table/row/column}. */
final class Tables {
  private Tables() {}

  static Map<String, List<Row>> all() {
    Map<String, List<Row>> tables = new LinkedHashMap<>();
    tables.put("headline", FillRows.headline());
    tables.put("more", FillRows.more());
    tables.put("skips", SkipRows.rows());
    tables.put("threads", ScaleRows.threads());
    tables.put("lengths", ScaleRows.lengths());
    tables.put("memory", ScaleRows.memory());
    return tables;
  }

  static String key(String table, Row row, String column) {
    return table + "/" + row.name + "/" + column;
  }

  static Map<String, Supplier<Runnable>> measurements() {
    Map<String, Supplier<Runnable>> measurements = new LinkedHashMap<>();
    all()
        .forEach(
            (table, rows) -> {
              for (Row row : rows) {
                row.columns.forEach(
                    (column, work) -> measurements.put(key(table, row, column), work));
              }
            });
    return measurements;
  }
}
