package dev.fairdraw.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes a run's figures into the manual, each table between the comments that name it. */
final class Page {
  private static final Pattern SLOT =
      Pattern.compile("<!-- table ([\\w-]+) -->\n.*?<!-- end -->", Pattern.DOTALL);

  private Page() {}

  /** Replaces the tables that were measured whole, so that a table's figures are of one run. */
  static void write(Map<String, Report> reports, Path page) throws IOException {
    Matcher slots = SLOT.matcher(Files.readString(page));
    Files.writeString(
        page,
        slots.replaceAll(
            slot -> {
              Report report = reports.get(slot.group(1));
              if (report == null || !report.isWhole()) {
                return Matcher.quoteReplacement(slot.group());
              }
              System.out.println("published " + slot.group(1));
              return Matcher.quoteReplacement(
                  "<!-- table " + slot.group(1) + " -->\n\n" + table(report) + "\n<!-- end -->");
            }));
  }

  private static List<String> columns(Report report) {
    return report.rows().stream()
        .flatMap(
            row ->
                row.columns.keySet().stream()
                    .filter(name -> !row.peers.contains(name))
                    .filter(name -> !Double.isNaN(report.nanos(row, name))))
        .distinct()
        .toList();
  }

  private static String table(Report report) {
    List<String> columns = columns(report);
    boolean peers = report.rows().stream().anyMatch(row -> !row.peers.isEmpty());
    List<String> heads = new ArrayList<>(List.of("Work"));
    heads.addAll(columns);
    heads.addAll(peers ? List.of("Beside") : List.of());
    StringBuilder text = new StringBuilder(line(heads));
    text.append("|---".repeat(heads.size())).append("|\n");
    for (Row row : report.rows()) {
      List<String> entries = new ArrayList<>(List.of(row.name.replace("*", "\\*")));
      columns.forEach(column -> entries.add(entry(report, row, column)));
      entries.addAll(peers ? List.of(peer(report, row)) : List.of());
      text.append(line(entries));
    }
    return text.toString();
  }

  private static String entry(Report report, Row row, String column) {
    double nanos = report.nanos(row, column);
    if (Double.isNaN(nanos)) {
      return "";
    }
    double ratio = report.ratio(row, column);
    String factor = String.format(Locale.ROOT, ratio < 10 ? " (%.2f×)" : " (%.0f×)", ratio);
    String text = Report.time(nanos) + (Double.isNaN(ratio) ? "" : factor);
    return report.misses(row, column) ? "**" + text + "**" : text;
  }

  private static String peer(Report report, Row row) {
    return report
        .fastestPeer(row)
        .map(
            peer ->
                Report.time(report.nanos(row, peer))
                    + ", "
                    + (row.peerName.isEmpty() ? peer.replace(" (2)", "") : row.peerName))
        .orElse("");
  }

  private static String line(List<String> entries) {
    return "| " + String.join(" | ", entries) + " |\n";
  }
}
