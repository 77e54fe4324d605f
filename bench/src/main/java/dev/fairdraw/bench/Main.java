package dev.fairdraw.bench;

import dev.fairdraw.Backend;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs the chosen measurements in one JMH run, and prints their tables as Markdown. Other tenants
 * of a machine only ever slow a measurement, so each counts by its best iteration.
 */
public final class Main {
  /** A quick run of more cells than this gives each about half the time. */
  private static final int MANY = 200;

  private Main() {}

  /**
   * Takes {@code --quick} for a rough answer, {@code --publish} to write the figures and the chart
   * into the manual, and a regular expression that picks keys.
   */
  public static void main(String[] args) throws RunnerException, IOException {
    List<String> arguments = new ArrayList<>(List.of(args));
    boolean quick = arguments.remove("--quick");
    boolean publish = arguments.remove("--publish");
    Pattern wanted = Pattern.compile(arguments.isEmpty() ? "" : arguments.get(0));
    String[] keys =
        Tables.measurements(table -> true).keySet().stream()
            .filter(wanted.asPredicate())
            .toArray(String[]::new);
    if (keys.length == 0) {
      System.err.println("no table/row/column matches " + wanted);
      System.exit(2);
    }
    int attempts = !quick ? 3 : publish ? 2 : 1;
    boolean hurried = quick && keys.length > MANY;
    Options options =
        new OptionsBuilder()
            .include(Measurement.class.getName())
            .param("attempt", Arrays.copyOf(new String[] {"1", "2", "3"}, attempts))
            .param("key", keys)
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(1)
            .jvmArgsAppend(
                "-Xms3g", "-Xmx3g", "-Xmn64m", "-XX:+UseG1GC", "--enable-native-access=ALL-UNNAMED")
            .warmupIterations(hurried ? 0 : 2)
            .warmupTime(TimeValue.milliseconds(100))
            .measurementIterations(8)
            .measurementTime(TimeValue.milliseconds(hurried ? 25 : 40))
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .build();
    Map<String, Report.Cell> cells = new HashMap<>();
    Runner runner =
        new Runner(
            options, OutputFormatFactory.createFormatInstance(System.err, VerboseMode.NORMAL));
    for (RunResult result : runner.run()) {
      double nanos = result.getPrimaryResult().getStatistics().getMin();
      var allocated = result.getSecondaryResults().get("gc.alloc.rate.norm");
      double bytes = allocated == null ? Double.NaN : allocated.getStatistics().getMin();
      cells.merge(
          result.getParams().getParam("key"), new Report.Cell(nanos, bytes), Report.Cell::least);
    }
    System.out.println("JDK " + Runtime.version() + ", back end " + Backend.AUTO.resolve());
    Map<String, Report> reports = new LinkedHashMap<>();
    Tables.all().forEach((table, rows) -> reports.put(table, new Report(table, rows.get(), cells)));
    reports.values().forEach(System.out::print);
    if (publish) {
      Page.write(reports, Path.of("docs/reference/performance.md"));
      Report headline = new Report("headline", FillRows.headline(), cells);
      if (headline.isWhole()) {
        Chart.write(headline, "docs/reference/speed.png");
      }
    }
  }
}
