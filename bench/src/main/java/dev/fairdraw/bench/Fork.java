package dev.fairdraw.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Measures one row in a new JVM. Other tenants of a machine only ever slow a measurement, so each
 * column counts by its fastest batch. A mean would flatter vector code: a busy neighbour on the
 * same core halves a scalar loop's speed, and hardly slows a fill.
 */
final class Fork {
  /** The first JVM after a build saves JMH's loaded classes here, so that the rest start sooner. */
  private static final Path ARCHIVE = Path.of("bench/target/classes.jsa");

  private Fork() {}

  /** Returns the cell of each of the columns. */
  static Map<String, Report.Cell> measure(Table table, Row row, List<String> columns, Effort effort)
      throws RunnerException {
    Options options =
        new OptionsBuilder()
            .include(Measurement.class.getName())
            .param("table", table.name())
            .param("row", row.name)
            .param("columns", String.join("\n", columns))
            .param("effort", effort.name())
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(1)
            .jvmArgs(
                "-Xms3g", "-Xmx3g", "-Xmn64m", "-XX:+UseG1GC", "--enable-native-access=ALL-UNNAMED")
            // Each column loads all its classes anew, and verifying them would only lengthen the
            // run.
            .jvmArgsAppend("-XX:+UnlockDiagnosticVMOptions", "-XX:-BytecodeVerificationRemote")
            .jvmArgsPrepend(
                "-Xlog:cds*=off",
                (Files.exists(ARCHIVE) ? "-XX:SharedArchiveFile=" : "-XX:ArchiveClassesAtExit=")
                    + ARCHIVE)
            .warmupIterations(0)
            .measurementIterations(effort.iterations * columns.size())
            .measurementTime(TimeValue.milliseconds(effort.iteration.toMillis()))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    Map<String, Report.Cell> cells = new HashMap<>();
    int turn = 0;
    for (IterationResult iteration :
        new Runner(options).runSingle().getAggregatedResult().getIterationResults()) {
      double runs = count(iteration, "runs");
      cells.merge(
          columns.get(turn++ % columns.size()),
          new Report.Cell(count(iteration, "fastest"), count(iteration, "bytes") / runs),
          Report.Cell::least);
    }
    return cells;
  }

  /** Returns a field of {@link Measurement.Counts}. */
  private static double count(IterationResult iteration, String name) {
    return Objects.requireNonNull(iteration.getSecondaryResults().get(name), name).getScore();
  }
}
