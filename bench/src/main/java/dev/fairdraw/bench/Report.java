package dev.fairdraw.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** What has been measured of one table. A cell counts by the best of its attempts. */
final class Report {
  /** The least time and the least allocation of one run of the work. */
  record Cell(double nanos, double bytes) {
    Cell least(Cell other) {
      return new Cell(Math.min(nanos, other.nanos), Math.min(bytes, other.bytes));
    }
  }

  final Table table;
  final List<Row> rows;

  /** For each row, the cells of each attempt, by column. */
  private final Map<Row, List<Map<String, Cell>>> attempts = new HashMap<>();

  Report(Table table) {
    this.table = table;
    this.rows = table.rows().get();
  }

  String key(Row row, String column) {
    return table.name() + "/" + row.name + "/" + column;
  }

  void add(Row row, Map<String, Cell> attempt) {
    attempts.computeIfAbsent(row, unused -> new ArrayList<>()).add(attempt);
  }

  private List<Map<String, Cell>> attempts(Row row) {
    return attempts.getOrDefault(row, List.of());
  }

  Optional<Cell> cell(Row row, String column) {
    return attempts(row).stream()
        .flatMap(attempt -> Optional.ofNullable(attempt.get(column)).stream())
        .reduce(Cell::least);
  }

  /** Returns whether all its cells were measured. */
  boolean isWhole() {
    return rows.stream()
        .allMatch(
            row -> row.columns.keySet().stream().allMatch(name -> cell(row, name).isPresent()));
  }

  /** Returns a column's time for one unit, or NaN if it was not measured. */
  double nanos(Row row, String column) {
    return cell(row, column).map(cell -> cell.nanos / (double) row.units).orElse(Double.NaN);
  }

  Optional<String> fastestPeer(Row row) {
    return row.peers.stream()
        .filter(peer -> cell(row, peer).isPresent())
        .min(Comparator.comparingDouble(peer -> nanos(row, peer)));
  }

  /** Returns the fastest peer's time over the column's, or NaN if either was not measured. */
  double ratio(Row row, String column) {
    return fastestPeer(row).map(peer -> nanos(row, peer) / nanos(row, column)).orElse(Double.NaN);
  }

  static double geometricMean(double[] ratios) {
    return Math.exp(DoubleStream.of(ratios).map(Math::log).average().orElse(Double.NaN));
  }

  /** Returns the most bytes that one run of any of Fairdraw's columns allocates. */
  double mostBytes(Row row) {
    return row.columns.keySet().stream()
        .filter(row::isOurs)
        .flatMap(column -> cell(row, column).stream())
        .mapToDouble(Cell::bytes)
        .max()
        .orElse(0);
  }

  /** Returns, in order, each ratio's highest attempt over its lowest, where it had several. */
  double[] spreads() {
    DoubleStream.Builder spreads = DoubleStream.builder();
    for (Row row : rows) {
      Optional<String> peer = fastestPeer(row);
      if (peer.isPresent() && attempts(row).size() > 1) {
        row.columns.keySet().stream()
            .filter(row::isOurs)
            .forEach(column -> spreads.add(spread(row, column, peer.get())));
      }
    }
    return spreads.build().sorted().toArray();
  }

  private double spread(Row row, String column, String peer) {
    Cell none = new Cell(Double.NaN, Double.NaN);
    var ratios =
        attempts(row).stream()
            .mapToDouble(
                cells ->
                    cells.getOrDefault(peer, none).nanos / cells.getOrDefault(column, none).nanos)
            .summaryStatistics();
    return ratios.getMax() / ratios.getMin();
  }
}
