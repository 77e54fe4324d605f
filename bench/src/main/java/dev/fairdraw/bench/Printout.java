package dev.fairdraw.bench;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** A table's results for the console. Only these show the targets, and which are missed. */
record Printout(Report report) {
  /** Returns the row's best figures so far. */
  String line(Row row) {
    StringJoiner line = new StringJoiner(" | ", report.table.name() + "/" + row.name + ": ", "");
    for (String column : row.columns.keySet()) {
      if (report.cell(row, column).isPresent()) {
        line.add(row.label(column) + " " + entry(row, column));
      }
    }
    Row.Multiple multiple = row.multiple;
    if (multiple != null) {
      double times = times(row, multiple);
      if (!Double.isNaN(times)) {
        line.add(
            String.format(
                Locale.ROOT,
                "%.1f times %s%s",
                times,
                multiple.row(),
                atMost(times, multiple.bar())));
      }
    }
    return line.add(String.format(Locale.ROOT, "%,.0f bytes a run", report.mostBytes(row)))
        .toString();
  }

  /** Returns a line for each geometric mean that the rows ask for. */
  List<String> means() {
    return report.rows.stream()
        .flatMap(row -> row.means.stream())
        .distinct()
        .filter(mean -> ratios(mean).length > 0)
        .map(this::mean)
        .toList();
  }

  private String entry(Row row, String column) {
    double nanos = report.nanos(row, column);
    String time =
        String.format(Locale.ROOT, nanos < 100 ? "%.2f" : "%,.0f", nanos)
            + atMost(nanos, row.limits.getOrDefault(column, Double.POSITIVE_INFINITY));
    double ratio = report.ratio(row, column);
    return Double.isNaN(ratio) || row.peers.contains(column)
        ? time
        : String.format(
            Locale.ROOT,
            "%s (%.2f×%s)",
            time,
            ratio,
            atLeast(ratio, row.bars.getOrDefault(column, 0.0)));
  }

  private double times(Row row, Row.Multiple wanted) {
    Row yardstick =
        report.rows.stream()
            .filter(other -> other.name.equals(wanted.row()))
            .findFirst()
            .orElseThrow();
    return report.nanos(row, wanted.column()) / report.nanos(yardstick, wanted.column());
  }

  private double[] ratios(Row.Mean mean) {
    return report.rows.stream()
        .filter(row -> row.means.contains(mean))
        .mapToDouble(row -> report.ratio(row, mean.column()))
        .filter(Double::isFinite)
        .toArray();
  }

  private String mean(Row.Mean mean) {
    double[] ratios = ratios(mean);
    double ratio = Report.geometricMean(ratios);
    return String.format(
        Locale.ROOT,
        "Geometric mean of %s over %s (%d rows with a peer): %.2f×%s",
        mean.column(),
        mean.name(),
        ratios.length,
        ratio,
        atLeast(ratio, mean.bar()));
  }

  private static String atLeast(double ratio, double target) {
    return target == 0
        ? ""
        : String.format(Locale.ROOT, ratio >= target ? ", meets %.3g" : ", MISSES %.3g", target);
  }

  private static String atMost(double value, double limit) {
    return Double.isInfinite(limit)
        ? ""
        : String.format(Locale.ROOT, value <= limit ? ", within %,.0f" : ", MISSES %,.0f", limit);
  }
}
