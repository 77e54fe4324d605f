package dev.fairdraw.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One table as Markdown: ns a unit, the peer's time over each column's, and missed bars. */
record Report(String table, List<Row> rows, Map<String, Cell> cells) {
  /** The least time and the least allocation of one run of the work. */
  record Cell(double nanos, double bytes) {
    Cell least(Cell other) {
      return new Cell(Math.min(nanos, other.nanos), Math.min(bytes, other.bytes));
    }
  }

  @Override
  public String toString() {
    List<String> columns =
        rows.stream()
            .flatMap(row -> row.columns.keySet().stream().filter(name -> cell(row, name) != null))
            .distinct()
            .toList();
    if (columns.isEmpty()) {
      return "";
    }
    StringBuilder text = new StringBuilder("\n");
    text.append(line(table, "peer is", columns, "most bytes a run"));
    text.append("|---".repeat(columns.size() + 3)).append("|\n");
    for (Row row : rows) {
      List<String> entries = columns.stream().map(column -> entry(row, column)).toList();
      if (entries.stream().anyMatch(entry -> !entry.isEmpty())) {
        text.append(line(row.name, row.peerName, entries, mostBytes(row)));
      }
    }
    return text.toString();
  }

  private @Nullable Cell cell(Row row, String column) {
    return cells.get(Tables.key(table, row, column));
  }

  /** Returns the peer's time over the column's, or NaN if either was not measured. */
  double ratio(Row row, String column) {
    Cell peer = cell(row, Row.PEER);
    Cell cell = cell(row, column);
    return peer == null || cell == null ? Double.NaN : peer.nanos / cell.nanos;
  }

  private String entry(Row row, String column) {
    Cell cell = cell(row, column);
    if (cell == null) {
      return "";
    }
    double nanos = cell.nanos / (double) row.units;
    String time = String.format(Locale.ROOT, nanos < 100 ? "%.2f" : "%,.0f", nanos);
    double ratio = ratio(row, column);
    if (Double.isNaN(ratio) || column.equals(Row.PEER)) {
      return time;
    }
    Double bar = row.bars.get(column);
    String verdict =
        bar == null
            ? ""
            : String.format(Locale.ROOT, ratio >= bar ? " ≥ %.3g" : " **< %.3g**", bar);
    return String.format(Locale.ROOT, "%s (%.2f×%s)", time, ratio, verdict);
  }

  /** Of Fairdraw's columns. JMH's own few kilobytes an iteration are spread over the runs. */
  private String mostBytes(Row row) {
    double most = 0;
    for (String column : row.columns.keySet()) {
      Cell cell = cell(row, column);
      if (cell != null && !Row.OTHERS.contains(column)) {
        most = Math.max(most, cell.bytes);
      }
    }
    return String.format(Locale.ROOT, "%,.0f", most);
  }

  private static String line(String name, String peer, List<String> entries, String bytes) {
    List<String> all = new ArrayList<>(List.of(name, peer));
    all.addAll(entries);
    all.add(bytes);
    return "| " + String.join(" | ", all) + " |\n";
  }
}
