package dev.fairdraw.spark;

import static dev.fairdraw.spark.LocalSpark.assertRefused;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.expr;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fairdraw.distribution.Draws;
import dev.fairdraw.distribution.Normal;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Keyed columns whose parameters come from the row. */
@Tag("slow")
class RowParametersTest {
  private final SparkSession spark = LocalSpark.session();

  /** Returns the word of an integer key under seed 42, as the guide defines it. */
  private static RandomGenerator word(long key) {
    Engine keys = Engines.create("pcg64", 42);
    long word = new SipHash(keys.nextLong(), keys.nextLong()).of(key);
    return () -> word;
  }

  @Test
  void columnsAndSqlGiveTheDrawsOfTheKeysWord() {
    List<Row> expected = new ArrayList<>();
    for (long id = 0; id < 200; id++) {
      expected.add(
          RowFactory.create(
              Draws.poisson(word(id), (double) id / 4),
              Draws.binomial(word(id), (1L << 60) + id, 0.3),
              Draws.negativeBinomial(word(id), 5, 1 / (2.0 + (double) id)),
              Normal.of((double) id, 3).fromWord(word(id).nextLong())));
    }
    Dataset<Row> columns =
        spark
            .range(200)
            .select(
                KeyedDraws.value(42, col("id"), "poisson(_)", expr("id / 4")),
                KeyedDraws.value(
                    42, col("id"), "binomial(_, _)", expr("shiftleft(1L, 60) + id"), expr("0.3")),
                KeyedDraws.value(42, col("id"), "nbinom(5, _)", expr("1 / (2 + id)")),
                KeyedDraws.value(
                    42, col("id"), "normal(variance=_, mean=_)", expr("9"), col("id")));
    assertEquals(expected, columns.collectAsList());
    Dataset<Row> sql =
        spark
            .range(200)
            .repartition(3)
            .orderBy("id")
            .selectExpr(
                "fairdraw_value(42, id, 'poisson(_)', float(id / 4))",
                "fairdraw_value(42, id, 'binomial(_, 0.3)', 1152921504606846976BD + id)",
                "fairdraw_value(42, int(id), 'negbinomial(_, _)', 5Y, 1 / (2 + id))",
                "fairdraw_value(42, id, 'normal(_, _)', smallint(id), 3.0)");
    assertEquals(expected, sql.collectAsList());
    assertEquals("fairdraw_value(42, id, 'poisson(_)', (id / 4))", columns.columns()[0]);
  }

  @Test
  void eachStratumHasTheSampleOfItsOwnFraction() {
    String fraction = "if(id % 2 = 0, 0.1, 0.7)";
    Dataset<Row> keys = spark.range(2000).toDF();
    List<Row> expected =
        keys.where(
                "if(id % 2 = 0, fairdraw_sample(7, 'k' || id, 0.1), fairdraw_sample(7, 'k' || id, 0.7))")
            .collectAsList();
    assertEquals(800, expected.size(), 100);
    assertEquals(
        expected, keys.where("fairdraw_sample(7, 'k' || id, " + fraction + ")").collectAsList());
    assertEquals(
        expected,
        keys.where(KeyedDraws.sample(7, expr("'k' || id"), expr(fraction))).collectAsList());
  }

  /** Spark generates code for a range, and interprets a query on literal rows. */
  @ParameterizedTest
  @ValueSource(strings = {"range(2)", "VALUES (0L), (1L) AS t(id)"})
  void nullGivesNull(String source) {
    Dataset<Row> rows =
        spark
            .sql("SELECT id FROM " + source)
            .selectExpr(
                "fairdraw_value(42, id, 'binomial(_, _)', 7, nullif(id, 0))",
                "fairdraw_value(42, nullif(id, 0), 'poisson(_)', id - 1)",
                "fairdraw_sample(42, id, nullif(id, 0))",
                "fairdraw_value(42, id, 'poisson(_)', NULL)");
    assertEquals(
        List.of(RowFactory.create(null, null, null, null), RowFactory.create(7L, 0L, true, null)),
        rows.collectAsList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          fairdraw_value(1, id, 'poisson(_)', 1 - id)             | at key 2: mean is -1
          fairdraw_value(1, string(id), 'binomial(_, 1)', 3 / (id + 1)) | at key '1': trials is 1.5
          fairdraw_value(1, id, 'gamma(2, rate=_)', 2 - id)       | at key 2: rate is 0
          fairdraw_sample(1, id, id)                              | at key 2: fraction is 2
          """)
  void badValueFailsWithItsKey(String call, String complaint) {
    Dataset<Row> rows = spark.sql("SELECT " + call + " FROM range(3)");
    String message = assertThrows(Exception.class, rows::collectAsList).getMessage();
    assertTrue(message.contains(complaint), message);
  }

  @Test
  void badCallFailsBeforeAnyJob() {
    assertRefused("which is 2", () -> KeyedDraws.value(1, col("id"), "normal(_,_)", col("id")));
    assertRefused("which is 0", () -> spark.sql("SELECT fairdraw_value(1, 1, 'poisson(3)', 2)"));
    assertRefused(
        "not be made of other distributions",
        () -> spark.sql("SELECT fairdraw_value(1, 1, 'real(poisson(_))', 2)"));
    String truncated = "truncated(normal(_,1),0,inf)";
    assertRefused(
        "not be made of other distributions",
        () -> spark.sql("SELECT fairdraw_value(1, 1, '" + truncated + "', 2)"));
    assertRefused(
        "not be made of other distributions",
        () -> KeyedDraws.value(1, col("id"), truncated, col("id")));
    assertRefused(
        AnalysisException.class,
        "must be a number",
        () -> spark.sql("SELECT fairdraw_sample(1, id, string(id)) FROM range(3)"));
  }

  @Test
  void aCallIsItsOwnGroupAndMayUseVariables() {
    spark.sql("DECLARE OR REPLACE VARIABLE row_seed BIGINT DEFAULT 42");
    String call = "fairdraw_value(row_seed, id, 'bernoulli(_)', id % 2)";
    Dataset<Row> groups =
        spark.sql("SELECT " + call + ", count(*) FROM range(9) GROUP BY " + call + " ORDER BY 1");
    assertEquals(
        List.of(RowFactory.create(0L, 5L), RowFactory.create(1L, 4L)), groups.collectAsList());
    assertTrue(groups.queryExecution().optimizedPlan().toJSON().contains("bernoulli(_)"));
  }
}
