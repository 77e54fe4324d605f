package dev.fairdraw.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One table as Markdown: ns a unit, the best peer's time over each column's, and missed bars. */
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
    List<String> heads = new ArrayList<>(columns);
    Optional<String> yardstick =
        rows.stream()
            .map(row -> row.multiple)
            .filter(Objects::nonNull)
            .map(Row.Multiple::row)
            .findFirst();
    yardstick.ifPresent(name -> heads.add("times " + name));
    text.append(line(table, "peer is", heads, "most bytes a run"));
    text.append("|---".repeat(heads.size() + 3)).append("|\n");
    for (Row row : rows) {
      List<String> entries =
          new ArrayList<>(columns.stream().map(column -> entry(row, column)).toList());
      if (entries.stream().anyMatch(entry -> !entry.isEmpty())) {
        yardstick.ifPresent(unused -> entries.add(multiple(row)));
        String peer = row.peerName.isEmpty() ? fastestPeer(row).orElse("") : row.peerName;
        text.append(line(row.name, peer, entries, mostBytes(row)));
      }
    }
    rows.stream()
        .map(row -> row.mean)
        .filter(Objects::nonNull)
        .distinct()
        .forEach(mean -> text.append(mean(mean)));
    return text.toString();
  }

  private @Nullable Cell cell(Row row, String column) {
    return cells.get(Tables.key(table, row, column));
  }

  /** Returns whether it has rows, and all their cells were measured. */
  boolean isWhole() {
    return !rows.isEmpty()
        && rows.stream()
            .allMatch(
                row -> row.columns.keySet().stream().allMatch(name -> cell(row, name) != null));
  }

  /** Returns a column's time for one unit, or NaN if it was not measured. */
  double nanos(Row row, String column) {
    Cell cell = cell(row, column);
    return cell == null ? Double.NaN : cell.nanos / (double) row.units;
  }

  Optional<String> fastestPeer(Row row) {
    return row.peers.stream()
        .filter(peer -> cell(row, peer) != null)
        .min(Comparator.comparingDouble(peer -> nanos(row, peer)));
  }

  /** Returns the fastest peer's time over the column's, or NaN if either was not measured. */
  double ratio(Row row, String column) {
    return fastestPeer(row).map(peer -> nanos(row, peer) / nanos(row, column)).orElse(Double.NaN);
  }

  private String entry(Row row, String column) {
    double nanos = nanos(row, column);
    if (Double.isNaN(nanos)) {
      return "";
    }
    String time = time(nanos);
    double ratio = ratio(row, column);
    Double limit = row.limits.get(column);
    if (limit != null) {
      return time + String.format(Locale.ROOT, nanos <= limit ? " ≤ %,.0f" : " **> %,.0f**", limit);
    }
    if (Double.isNaN(ratio) || row.peers.contains(column)) {
      return time;
    }
    Double bar = row.bars.get(column);
    return String.format(
        Locale.ROOT, "%s (%.2f×%s)", time, ratio, bar == null ? "" : atLeast(ratio, bar));
  }

  static String time(double nanos) {
    return String.format(Locale.ROOT, nanos < 100 ? "%.2f" : "%,.0f", nanos);
  }

  /** Returns whether a measured column misses any bar that it has. */
  boolean misses(Row row, String column) {
    Row.Multiple multiple = row.multiple;
    return ratio(row, column) < row.bars.getOrDefault(column, 0.0)
        || nanos(row, column) > row.limits.getOrDefault(column, Double.POSITIVE_INFINITY)
        || (multiple != null
            && multiple.column().equals(column)
            && times(row, multiple) > multiple.bar());
  }

  private double times(Row row, Row.Multiple wanted) {
    Row yardstick =
        rows.stream().filter(other -> other.name.equals(wanted.row())).findFirst().orElseThrow();
    return nanos(row, wanted.column()) / nanos(yardstick, wanted.column());
  }

  private static String atLeast(double ratio, double bar) {
    return String.format(Locale.ROOT, ratio >= bar ? " ≥ %.3g" : " **< %.3g**", bar);
  }

  private String multiple(Row row) {
    Row.Multiple wanted = row.multiple;
    if (wanted == null) {
      return "";
    }
    double times = times(row, wanted);
    if (Double.isNaN(times)) {
      return "";
    }
    String verdict =
        Double.isInfinite(wanted.bar()) ? "" : times <= wanted.bar() ? " ≤ %.0f" : " **> %.0f**";
    return String.format(Locale.ROOT, "%.1f" + verdict, times, wanted.bar());
  }

  private String mean(Row.Mean mean) {
    var logs =
        rows.stream()
            .filter(row -> mean.equals(row.mean))
            .mapToDouble(row -> Math.log(ratio(row, mean.column())))
            .filter(Double::isFinite)
            .summaryStatistics();
    double ratio = Math.exp(logs.getAverage());
    return logs.getCount() == 0
        ? ""
        : String.format(
            Locale.ROOT,
            "%nGeometric mean of %s over %s (%d rows with a peer): %.2f×%s%n",
            mean.column(),
            mean.name(),
            logs.getCount(),
            ratio,
            atLeast(ratio, mean.bar()));
  }

  /** Of Fairdraw's columns. JMH's own few kilobytes an iteration are spread over the runs. */
  private String mostBytes(Row row) {
    double most = 0;
    for (String column : row.columns.keySet()) {
      Cell cell = cell(row, column);
      if (cell != null && !Row.OTHERS.contains(column) && !row.peers.contains(column)) {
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
