package dev.fairdraw.bench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Every table of the benchmark, and every measurement by its key, {@code table/row/column}. */
final class Tables {
  private Tables() {}

  /** A table's rows are made on demand, so that a JVM runs no code but its own table's. */
  static Map<String, Supplier<List<Row>>> all() {
    Map<String, Supplier<List<Row>>> tables = new LinkedHashMap<>();
    tables.put("headline", FillRows::headline);
    tables.put("mkl", Tables::mkl);
    tables.put("more", FillRows::more);
    tables.put("uniforms", EngineRows::uniforms);
    tables.put("samplers", EngineRows::samplers);
    tables.put("older", EngineRows::older);
    tables.put("mixed", MixedRows::rows);
    tables.put("lengths", ScaleRows::lengths);
    tables.put("memory", ScaleRows::memory);
    tables.put("threads", ScaleRows::threads);
    tables.put("skips", SkipRows::rows);
    tables.put("keyed", KeyedRows::rows);
    tables.put("draws", TablelessRows::rows);
    tables.put("methods", MethodRows::rows);
    tables.put("densities", DensityRows::rows);
    tables.put("quantiles", QuantileRows::rows);
    tables.put("functions", FunctionRows::rows);
    tables.put("inversion", InversionRows::fills);
    tables.put("inversion-starts", InversionRows::starts);
    tables.put("simulation", SimulationRows::rows);
    tables.put("models", ModelRows::rows);
    tables.put("qmc", QmcRows::rows);
    tables.put("sketch", SketchRows::rows);
    tables.put("laws", DistributionRows::rows);
    tables.put("arrays", ArrayRows::rows);
    tables.put("making", MakingRows::rows);
    tables.put("ports", PortRows::rows);
    return tables;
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

  static String key(String table, Row row, String column) {
    return table + "/" + row.name + "/" + column;
  }

  /** Returns the measurements of the tables that are wanted. */
  static Map<String, Supplier<Runnable>> measurements(Predicate<String> wanted) {
    Map<String, Supplier<Runnable>> measurements = new LinkedHashMap<>();
    all()
        .forEach(
            (table, rows) -> {
              for (Row row : wanted.test(table) ? rows.get() : List.<Row>of()) {
                row.columns.forEach(
                    (column, work) -> measurements.put(key(table, row, column), work));
              }
            });
    return measurements;
  }
}
