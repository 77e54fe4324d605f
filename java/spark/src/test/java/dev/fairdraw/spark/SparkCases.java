package dev.fairdraw.spark;

import static java.nio.file.StandardOpenOption.APPEND;

import dev.fairdraw.distribution.Gamma;
import dev.fairdraw.distribution.Poisson;
import dev.fairdraw.engine.Engines;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.expressions.BoundReference;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.connector.read.PartitionReaderFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.unsafe.types.UTF8String;

/** What the releases fix in this module: serialized forms, and the values of SQL calls. */
final class SparkCases {
  static final String FORMS = "released-forms.tsv";
  static final String VALUES = "released-values.tsv";
  static final String UNRELEASED = "unreleased.txt";

  private static final Path FOLDER = Path.of("src/test/resources/dev/fairdraw/spark");
  private static final RowSet ROWS = RowSet.of(0, 2).or(RowSet.of(4, 6));

  private SparkCases() {}

  /** Returns the objects to store, by name. The first release's are in the file alone. */
  static Map<String, Object> forms() {
    Map<String, Object> forms = new LinkedHashMap<>();
    forms.put("KeyedRule.Real", KeyedRule.value(42, Gamma.of(2.5, 1)));
    forms.put("KeyedRule.Count", KeyedRule.value(-1, Poisson.of(100)));
    forms.put("KeyedRule.Kept", KeyedRule.sample(42, 0.3));
    forms.put("KeyedRule.Part", KeyedRule.split(42, new double[] {2, 1, 1}));
    forms.put("RowMapping.Value, continuous", KeyedRule.valueOfRow(42, "gamma(2, rate=_)", 1));
    forms.put("RowMapping.Value, discrete", KeyedRule.valueOfRow(42, "poisson(_)", 1));
    forms.put("RowMapping.Sample", KeyedRule.sampleOfRow(42));
    Expression key = new BoundReference(0, DataTypes.LongType, false);
    forms.put(
        "KeyedExpression, with parameters and a variable",
        new KeyedExpression(
            key,
            KeyedRule.valueOfRow(42, "skewnormal(_,1,_)", 2),
            List.of(key, new Literal(2.5, DataTypes.DoubleType)),
            List.of(new Literal(42L, DataTypes.LongType))));
    forms.put("RowSet", ROWS);
    DrawPlan plan = DrawPlan.of(Gamma.of(2.5, 1), Engines.create(42), 10);
    forms.put("DrawScan.Readers", new DrawScan(plan, plan.schema(), ROWS).createReaderFactory());
    return forms;
  }

  static String valuesOf(Object form) {
    List<Object> values = new ArrayList<>();
    if (form instanceof DrawPlan plan) {
      values.addAll(List.of(plan.n(), plan.partitions()));
      for (Range rows : List.of(new Range(0, 3), new Range(plan.n() - 3, plan.n()))) {
        new DrawIterator<>(plan, rows, Number.class).forEachRemaining(row -> values.add(row._2()));
      }
    } else if (form instanceof KeyedExpression expression) {
      values.addAll(List.of(expression.sql(), expression.dataType().simpleString()));
      for (long key = -4; key < 4; key++) {
        values.add(expression.eval(new GenericInternalRow(new Object[] {key})));
      }
    } else if (form instanceof KeyedRule rule) {
      values.addAll(List.of(rule, rule.type));
      Object[] row = Collections.nCopies(rule.columns(), 0.5).toArray();
      for (long key = -4; key < 4; key++) {
        values.add(rule.applyAsLong(key, row));
        values.add(rule.applyAsLong(UTF8String.fromString("é" + key), row));
      }
    } else if (form instanceof RowSet rows) {
      rows.ranges().forEach(range -> values.addAll(List.of(range.from(), range.to())));
    } else if (form instanceof PartitionReaderFactory readers) {
      values.addAll(read(readers));
    } else {
      SipHash hash = (SipHash) form;
      values.addAll(List.of(hash.of(7), hash.of("twelve bytes".getBytes(StandardCharsets.UTF_8))));
    }
    return text(values);
  }

  private static List<Object> read(PartitionReaderFactory readers) {
    List<Object> values = new ArrayList<>();
    try (var reader = readers.createColumnarReader(ROWS)) {
      while (reader.next()) {
        reader
            .get()
            .rowIterator()
            .forEachRemaining(row -> values.addAll(List.of(row.getLong(0), row.getDouble(1))));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return values;
  }

  /** Returns a digest of each call of {@code calls.txt}, over the ids from 1 to 1,000. */
  static Map<String, String> digests(SparkSession spark) {
    List<String> calls = lines("calls.txt");
    List<Row> rows =
        spark.range(1, 1001, 1, 1).selectExpr(calls.toArray(String[]::new)).collectAsList();
    Map<String, String> digests = new LinkedHashMap<>();
    for (String call : calls) {
      int column = digests.size();
      CRC32 digest = new CRC32();
      digest.update(
          text(rows.stream().map(row -> row.get(column)).toList())
              .getBytes(StandardCharsets.UTF_8));
      digests.put(call, Long.toHexString(digest.getValue()));
    }
    return digests;
  }

  private static String text(List<?> values) {
    return values.stream()
        .map(value -> value instanceof Double real ? Double.toHexString(real) : value.toString())
        .toList()
        .toString();
  }

  /** Returns the lines of one of the files, without comments and blank lines. */
  static List<String> lines(String file) {
    try {
      return Files.readAllLines(FOLDER.resolve(file)).stream()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the second column of a table by its first. */
  static Map<String, String> pinned(String file) {
    Map<String, String> rows = new LinkedHashMap<>();
    lines(file).stream().map(line -> line.split("\t", -1)).forEach(row -> rows.put(row[0], row[1]));
    return rows;
  }

  static byte[] stream(Object form) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(form);
    }
    return bytes.toByteArray();
  }

  private static void appendMissing(String file, String heading, Map<String, String> rows)
      throws IOException {
    rows.keySet().removeAll(pinned(file).keySet());
    if (!rows.isEmpty()) {
      List<String> added = new ArrayList<>(List.of(heading));
      rows.forEach((name, row) -> added.add(name + "\t" + row));
      Files.write(FOLDER.resolve(file), added, APPEND);
    }
  }

  /** Pins what is missing. {@code .ci/pin} runs this on the jar of the commit that it names. */
  public static void main(String[] args) throws IOException {
    Map<String, String> forms = new LinkedHashMap<>();
    for (var form : forms().entrySet()) {
      String stream = Base64.getEncoder().encodeToString(stream(form.getValue()));
      forms.put(form.getKey(), valuesOf(form.getValue()) + "\t" + stream);
    }
    try (SparkSession spark = LocalSpark.session()) {
      String heading = "# From " + args[0] + ", with Spark " + spark.version() + ".";
      appendMissing(VALUES, heading, digests(spark));
      appendMissing(FORMS, heading, forms);
    }
    Path list = FOLDER.resolve(UNRELEASED);
    Files.write(list, Files.readAllLines(list).stream().filter(l -> l.startsWith("#")).toList());
  }
}
