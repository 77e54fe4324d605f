package dev.fairdraw.bench;

import dev.fairdraw.Backend;
import dev.fairdraw.bench.programs.Agents;
import dev.fairdraw.bench.programs.AsianOption;
import dev.fairdraw.bench.programs.BackendSwitch;
import dev.fairdraw.bench.programs.Bootstrap;
import dev.fairdraw.bench.programs.Heston;
import dev.fairdraw.bench.programs.InterestRates;
import dev.fairdraw.bench.programs.LinesOfBusiness;
import dev.fairdraw.bench.programs.ParticleFilter;
import dev.fairdraw.bench.programs.Program;
import dev.fairdraw.bench.programs.RegressionCounts;
import dev.fairdraw.bench.programs.WaitingLine;
import dev.fairdraw.bench.programs.YearlyLosses;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.LongFunction;
import java.util.function.Supplier;

/** Whole programs, for the unit that each one names. */
final class ProgramRows {
  private static final String NATIVE = "native";
  private static final String AVX2 = "AVX2";
  private static final String JAVA = "pure Java";

  /** Without AVX-512 the native column already runs on AVX2 at best, and takes the bars. */
  private static final boolean FORCES_AVX2 = Backend.AVX512.isAvailable();

  private static final Row.Mean MEAN = new Row.Mean("the programs", FORCES_AVX2 ? AVX2 : NATIVE, 3);

  private ProgramRows() {}

  static List<Row> rows() {
    return List.of(
        row("Asian option, a step", new AsianOption(), 2.5),
        row("Heston's model, a step", new Heston(), 2),
        row("Cox-Ingersoll-Ross rates, a step", new InterestRates(), 2),
        row("Yearly losses, a year", new YearlyLosses(), 2.5),
        row("Student's copula of three lines, a year", new LinesOfBusiness(), 10),
        row("Particle filter, a particle's step", new ParticleFilter(), 2.5),
        row("Agents with keyed gammas, an agent's day", new Agents(), 6),
        row("Negative binomial counts, a row", new RegressionCounts(), 4),
        row("Queue by single draws, a customer", new WaitingLine(), 1.7),
        row("Bootstrap of a mean, an observation", new Bootstrap(), 1.1));
  }

  /** The program of docs/guide/fast.md, before and after. */
  static List<Row> guide() {
    Heston heston = new Heston();
    return List.of(
        ours("Heston paths side by side, a step", heston, 0)
            .against("Fairdraw, path by path", work(heston::pathByPath)));
  }

  private static Row row(String name, Program program, double bar) {
    Row row = ours(name, program, bar).inMean(MEAN).inMean(new Row.Mean("the programs", JAVA, 1.2));
    program.peers().forEach(peer -> row.against(peer.name(), work(peer.version())));
    return row;
  }

  private static Row ours(String name, Program program, double bar) {
    Row row =
        new Row(name, program.units())
            .with(NATIVE, FORCES_AVX2 ? 0 : bar, on(Backend.AUTO, program));
    if (FORCES_AVX2) {
      row.with(AVX2, bar, on(Backend.AVX2, program));
    }
    return row.with(JAVA, on(Backend.JAVA, program));
  }

  private static Supplier<Runnable> on(Backend backend, Program program) {
    return work(BackendSwitch.on(backend, program::onFairdraw));
  }

  /** The answer goes to the heap, so that the compiler cannot drop the work. */
  private static Supplier<Runnable> work(LongFunction<DoubleSupplier> version) {
    return () -> {
      DoubleSupplier run = version.apply(1);
      double[] answer = new double[1];
      return () -> answer[0] = run.getAsDouble();
    };
  }
}
