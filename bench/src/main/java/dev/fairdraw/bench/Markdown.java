package dev.fairdraw.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A whole table's results for the manual: two significant digits, and no targets. */
record Markdown(Report report) {
  /** The columns that the summary and the chart compare. */
  static final List<String> BACK_ENDS = List.of("native", "AVX2", "pure Java");

  /** Returns the table, with or without a column for the allocation. */
  String table(boolean bytes) {
    List<String> columns =
        report.rows.stream()
            .flatMap(row -> row.columns.keySet().stream().filter(name -> !row.peers.contains(name)))
            .distinct()
            .toList();
    boolean peers = report.rows.stream().anyMatch(row -> !row.peers.isEmpty());
    List<String> heads = new ArrayList<>(List.of("Work"));
    heads.addAll(columns);
    heads.addAll(peers ? List.of("Peer's time", "Peer") : List.of());
    heads.addAll(bytes ? List.of("Bytes") : List.of());
    StringBuilder text = new StringBuilder(line(heads));
    text.append("|---".repeat(heads.size())).append("|\n");
    for (Row row : report.rows) {
      List<String> entries = new ArrayList<>(List.of(row.name));
      columns.forEach(column -> entries.add(entry(row, column)));
      entries.addAll(peers ? peer(row) : List.of());
      entries.addAll(bytes ? List.of(bytes(row)) : List.of());
      text.append(line(entries));
    }
    return text.toString();
  }

  /** Returns a table of each back end's ratios over all the rows. */
  String summary() {
    StringBuilder text =
        new StringBuilder(
            line(List.of(report.table.title(), "Geometric mean", "Lowest", "Highest")));
    text.append("|---|---|---|---|\n");
    for (String column : BACK_ENDS) {
      double[] ratios =
          report.rows.stream()
              .mapToDouble(row -> report.ratio(row, column))
              .filter(Double::isFinite)
              .sorted()
              .toArray();
      if (ratios.length > 0) {
        String mean = times(Report.geometricMean(ratios));
        text.append(
            line(List.of(column, mean, times(ratios[0]), times(ratios[ratios.length - 1]))));
      }
    }
    return text.toString();
  }

  /** Returns a sentence on how far the ratios moved between attempts. */
  String noise() {
    double[] spreads = report.spreads();
    return spreads.length == 0
        ? report.table.title() + ": one attempt, so the noise is not known.\n"
        : String.format(
            Locale.ROOT,
            "%s: between JVMs, a typical ratio varied by %s%%, and the least steady by %s%%.\n",
            report.table.title(),
            digits(100 * (spreads[spreads.length / 2] - 1)),
            digits(100 * (spreads[spreads.length - 1] - 1)));
  }

  private String entry(Row row, String column) {
    double nanos = report.nanos(row, column);
    if (Double.isNaN(nanos)) {
      return "";
    }
    double ratio = report.ratio(row, column);
    return digits(nanos) + (Double.isNaN(ratio) ? "" : " (" + times(ratio) + ")");
  }

  private List<String> peer(Row row) {
    return report
        .fastestPeer(row)
        .map(peer -> List.of(digits(report.nanos(row, peer)), row.label(peer)))
        .orElse(List.of("", ""));
  }

  private String bytes(Row row) {
    double bytes = Math.rint(report.mostBytes(row));
    return bytes < 10 ? Integer.toString((int) bytes) : digits(bytes);
  }

  private static String times(double ratio) {
    return digits(ratio) + "×";
  }

  /** Rounds to two significant digits, as in 0.30, 4.0, 28 and 1,300. */
  static String digits(double value) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(2));
    int decimals = Math.max(0, rounded.scale() + 2 - rounded.precision());
    return String.format(Locale.ROOT, "%,." + decimals + "f", rounded);
  }

  private static String line(List<String> entries) {
    return entries.stream()
        .map(entry -> entry.replaceAll("[*|]", "\\\\$0"))
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  /** Reads back the entries of a table's heading and of each of its rows. */
  static List<List<String>> entries(String table) {
    return table
        .lines()
        .filter(line -> line.startsWith("| "))
        .map(line -> line.substring(2, line.length() - 2).split(" \\| ", -1))
        .map(line -> Arrays.stream(line).map(entry -> entry.replace("\\", "")).toList())
        .toList();
  }
}
