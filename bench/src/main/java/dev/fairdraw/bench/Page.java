package dev.fairdraw.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes figures into the manual. Each set lies in a slot, between two comments that name it. */
final class Page {
  private static final Pattern SLOT =
      Pattern.compile("<!-- figures ([\\w-]+) -->\n\n(.*?)\n<!-- end -->", Pattern.DOTALL);

  private static final List<String> CHARTED = List.of("programs", "headline");

  private static final String INTRODUCTION =
      """
      # Performance tables

      Every table of the benchmark. [Performance](performance.md) has the machine, the method and the main results.
      `bench/run --publish` generates this page, and a table's figures all come from one run.

      A cell such as `0.50 (4.0×)` gives nanoseconds, and the speed as a multiple of the peer's. Times are for one value,
      unless a table says otherwise. `native` and `auto` use the best instruction set of the processor, and `AVX2` forces that one.
      "Bytes" is the most that any of Fairdraw's columns allocates on the calling thread in one run of the work, such as a whole fill.
      """;

  private Page() {}

  /** Replaces the figures of one table, which was measured whole, in the project at the root. */
  static void publish(Report report, Path root) throws IOException {
    String name = report.table.name();
    Markdown markdown = new Markdown(report);
    Path tables = root.resolve("docs/reference/performance-tables.md");
    Map<String, String> published = slots(tables);
    published.put(name, markdown.table(true));
    Files.writeString(tables, allTables(published));
    if (report.table.isMain()) {
      Map<String, String> figures =
          Map.of(
              name,
              markdown.table(false),
              name + "-summary",
              markdown.summary(),
              name + "-noise",
              markdown.noise());
      fill(root.resolve("docs/reference/performance.md"), figures);
      fill(root.resolve("README.md"), figures);
    }
    if (CHARTED.contains(name)) {
      // The chart is of the published figures, so it stays whole when one table is measured anew.
      Map<String, String> panels = new LinkedHashMap<>();
      for (String main : CHARTED) {
        if (published.getOrDefault(main, "").startsWith("|")) {
          panels.put(Tables.named(main).title(), published.get(main));
        }
      }
      Chart.write(panels, root.resolve("docs/reference/speed.png"));
    }
  }

  /** Returns the page of all tables, given the figures of some by name. */
  static String allTables(Map<String, String> figures) {
    StringBuilder page = new StringBuilder(INTRODUCTION);
    for (Table table : Tables.all()) {
      page.append("\n## ").append(table.title()).append("\n\n");
      page.append(table.about()).append(" (`bench/run ^").append(table.name()).append("/`)\n\n");
      page.append(slot(table.name(), figures.getOrDefault(table.name(), "Not measured.\n")));
      page.append('\n');
    }
    return page.toString();
  }

  private static Map<String, String> slots(Path page) throws IOException {
    Map<String, String> slots = new HashMap<>();
    if (Files.exists(page)) {
      SLOT.matcher(Files.readString(page))
          .results()
          .forEach(slot -> slots.put(slot.group(1), slot.group(2)));
    }
    return slots;
  }

  private static void fill(Path page, Map<String, String> figures) throws IOException {
    Files.writeString(
        page,
        SLOT.matcher(Files.readString(page))
            .replaceAll(
                old ->
                    Matcher.quoteReplacement(
                        slot(old.group(1), figures.getOrDefault(old.group(1), old.group(2))))));
  }

  private static String slot(String name, String figures) {
    return "<!-- figures " + name + " -->\n\n" + figures + "\n<!-- end -->";
  }
}
