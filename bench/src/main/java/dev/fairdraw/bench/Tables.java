package dev.fairdraw.bench;

import java.util.List;
import java.util.function.Supplier;

/** Every table of the benchmark, in the order of the manual. */
final class Tables {
  private Tables() {}

  static List<Table> all() {
    return List.of(
        new Table(
            "programs",
            ProgramRows::rows,
            "Whole programs",
            "Small simulations, each written on Fairdraw and on its peer with the same layout of arrays; a time is for the unit that ends the row's name."),
        new Table(
            "guide",
            ProgramRows::guide,
            "Paths side by side",
            "The program of [Making a simulation fast](../guide/fast.md), before and after."),
        new Table(
            "headline",
            FillRows::headline,
            "Main fills",
            "Fills of 4,096 values, and the same values one call at a time; the generators' rows fill doubles, and the distributions draw from xoshiro256++."),
        new Table(
            "mkl",
            Tables::mkl,
            "Intel MKL",
            "The main fills beside MKL 2026.1 on one thread, which only `--mkl` downloads; [the comparison is uneven](performance.md#intel-mkl)."),
        new Table(
            "more",
            FillRows::more,
            "More generators",
            "Fills of 4,096 values by the generators that the main table leaves out; where no library has one, its peer is our pure Java."),
        new Table(
            "uniforms",
            EngineRows::uniforms,
            "The wide generator and short fills",
            "Uniform doubles, in fills of the length that each row gives."),
        new Table(
            "samplers",
            EngineRows::samplers,
            "Buffered samplers",
            "Single draws from a sampler that fills a buffer ahead of them."),
        new Table(
            "older",
            EngineRows::older,
            "Older generators",
            "Fills of doubles by generators that are kept to reproduce earlier work."),
        new Table(
            "mixed",
            MixedRows::rows,
            "Mixed call sites",
            "Java's speed in a program that uses four generators and four distributions at the same call sites, where the compiler can inline none of them."),
        new Table(
            "lengths",
            ScaleRows::lengths,
            "Lengths of fills",
            "The automatic choice of back end beside pure Java, from one value to a million."),
        new Table(
            "memory",
            ScaleRows::memory,
            "Arrays larger than the cache",
            "Long fills of doubles, beside the time to store a constant in the same array."),
        new Table(
            "threads",
            ScaleRows::threads,
            "Two threads",
            "A parallel fill and replications, beside the same work on one thread."),
        new Table(
            "skips",
            SkipRows::rows,
            "Skips and substreams",
            "The time of one skip, leapfrog or new substream; Fairdraw's skips go a random distance below 2^63."),
        new Table(
            "keyed",
            KeyedRows::rows,
            "Random values by key",
            "Values that depend on a key, such as an id and a day, in fills and singly."),
        new Table(
            "draws",
            TablelessRows::rows,
            "Draws without set-up",
            "Draws that take their parameters with each call and build no table, in a fill and singly."),
        new Table(
            "methods",
            MethodRows::rows,
            "Named methods",
            "Fills by the named normal and p-generalised normal methods, and by the default sampler."),
        new Table(
            "densities",
            DensityRows::rows,
            "Your own density",
            "Fills by numerical inversion of a density that the caller supplies."),
        new Table(
            "quantiles",
            QuantileRows::rows,
            "Quantiles",
            "One call of `quantile(p)`, at uniformly random probabilities."),
        new Table(
            "functions",
            FunctionRows::rows,
            "Densities, CDFs, exp and log",
            "Functions of one value and of an array, at a distribution's own draws; the distributions' only peer is Commons Statistics, even where a table or a formula would beat it."),
        new Table(
            "inversion",
            InversionRows::fills,
            "Fills by inversion",
            "Every distribution's `inversion()` once its table is built, after the default normal fill for scale."),
        new Table(
            "inversion-starts",
            InversionRows::starts,
            "Starting an inversion",
            "The whole time to make a distribution's `inversion()` and draw its first value, or its first million."),
        new Table(
            "simulation",
            SimulationRows::rows,
            "Shuffles and samples",
            "Shuffles and samples for one item, and a multivariate normal for one vector."),
        new Table(
            "models",
            ModelRows::rows,
            "Copulas, random sums and processes",
            "The time for one vector, one sum or one path."),
        new Table(
            "qmc",
            QmcRows::rows,
            "Quasi-Monte Carlo",
            "Randomised points for one coordinate, and the time to set a sequence up."),
        new Table(
            "sketch",
            SketchRows::rows,
            "Quantile sketches",
            "Adding arrays of values to a sketch."),
        new Table(
            "distributions",
            DistributionRows::rows,
            "All distributions",
            "A row for each regime of each distribution's sampler, then parameters that change at each draw, vectors (for one vector) and paths (for one step)."),
        new Table(
            "arrays",
            ArrayRows::rows,
            "Floats, ints and booleans",
            "Fills of narrow arrays, beside the same distribution's native fill of doubles or longs."),
        new Table(
            "making",
            MakingRows::rows,
            "Making a distribution",
            "The time to make one distribution from its text."),
        new Table(
            "ports",
            PortRows::rows,
            "The same numbers as NumPy, Python and R",
            "Calls that [reproduce another system's values](../guide/reproducing.md), beside the nearest sampler on the JVM."));
  }

  static Table named(String name) {
    return all().stream().filter(table -> table.name().equals(name)).findFirst().orElseThrow();
  }

  /** These rows are compiled only by the profile {@code mkl}. */
  private static List<Row> mkl() {
    try {
      Object rows =
          Class.forName("dev.fairdraw.bench.MklRows").getDeclaredConstructor().newInstance();
      return ((List<?>) ((Supplier<?>) rows).get()).stream().map(Row.class::cast).toList();
    } catch (ClassNotFoundException | NoClassDefFoundError e) {
      return List.of();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }
}
