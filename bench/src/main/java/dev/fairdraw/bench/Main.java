package dev.fairdraw.bench;

import dev.fairdraw.Backend;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.openjdk.jmh.runner.RunnerException;

/** Measures the chosen rows one after another, prints each, and publishes each whole table. */
public final class Main {
  private static final int ATTEMPTS = 3;

  private final boolean quick;
  private final boolean publish;
  private final Predicate<String> wanted;
  private final long start = System.nanoTime();
  private int failures;

  private Main(boolean quick, boolean publish, Predicate<String> wanted) {
    this.quick = quick;
    this.publish = publish;
    this.wanted = wanted;
  }

  /**
   * Takes {@code --quick} for a rough answer, {@code --publish} to write the figures and the chart
   * into the manual, and a regular expression that picks cells by {@code table/row/column}.
   */
  public static void main(String[] args) throws IOException {
    List<String> arguments = new ArrayList<>(List.of(args));
    boolean quick = arguments.remove("--quick");
    boolean publish = arguments.remove("--publish");
    if (arguments.size() > 1 || arguments.stream().anyMatch(word -> word.startsWith("--"))) {
      exit("usage: bench/run [--mkl] [--quick] [--publish] [REGEX]");
    }
    Backend.NATIVE.whyUnavailable().ifPresent(Main::exit);
    Pattern pattern = Pattern.compile(arguments.isEmpty() ? "" : arguments.get(0));
    Main run = new Main(quick, publish, pattern.asPredicate());
    List<Report> reports =
        Tables.all().stream().map(Report::new).filter(report -> run.cells(report) > 0).toList();
    if (reports.isEmpty()) {
      exit("no table/row/column matches " + pattern);
    }
    System.out.printf(
        "JDK %s, back end %s. Times are in ns; (2.00×) is twice the fastest peer's speed.%n",
        Runtime.version(), Backend.AUTO.resolve());
    for (Report report : run.schedule(reports)) {
      run.attempt(report);
    }
    if (run.failures > 0) {
      exit("rows that failed: " + run.failures);
    }
  }

  private static void exit(String message) {
    System.err.println(message);
    System.exit(2);
  }

  /** Returns the row's columns that the pattern picks, and with them the row's peers. */
  private List<String> columns(Report report, Row row) {
    Predicate<String> picked = name -> wanted.test(report.key(row, name));
    return row.columns.keySet().stream().noneMatch(picked)
        ? List.of()
        : row.columns.keySet().stream().filter(picked.or(row.peers::contains)).toList();
  }

  private int cells(Report report) {
    return report.rows.stream().mapToInt(row -> columns(report, row).size()).sum();
  }

  private boolean isRepeated(Report report) {
    return !quick || (publish && report.table.isMain());
  }

  /** Returns a table once for each attempt. Those with one attempt lie between the others'. */
  private List<Report> schedule(List<Report> reports) {
    List<Report> repeated = reports.stream().filter(this::isRepeated).toList();
    List<Report> once = reports.stream().filter(report -> !isRepeated(report)).toList();
    int total = once.stream().mapToInt(this::cells).sum();
    List<Report> order = new ArrayList<>(repeated);
    int next = 0;
    int done = 0;
    for (int gap = 1; gap < ATTEMPTS; gap++) {
      while (done * (ATTEMPTS - 1) < total * gap) {
        done += cells(once.get(next));
        order.add(once.get(next++));
      }
      order.addAll(repeated);
    }
    return order;
  }

  private void attempt(Report report) throws IOException {
    Table table = report.table;
    Effort effort = quick && !table.isMain() ? Effort.BRIEF : Effort.FULL;
    Printout printout = new Printout(report);
    for (Row row : report.rows) {
      List<String> columns = columns(report, row);
      if (columns.isEmpty()) {
        continue;
      }
      try {
        report.add(row, Fork.measure(table, row, columns, effort));
        System.out.println(printout.line(row));
      } catch (RunnerException e) {
        failures++;
        System.out.println(table.name() + "/" + row.name + ": FAILED");
        e.printStackTrace();
      }
    }
    printout.means().forEach(System.out::println);
    boolean published = publish && report.isWhole();
    if (published) {
      Page.publish(report, Path.of(""));
    }
    System.out.printf(
        Locale.ROOT,
        "%s %s, %.0f s into the run%n",
        published ? "Published" : "Finished",
        table.name(),
        (double) (System.nanoTime() - start) / 1e9);
  }
}
