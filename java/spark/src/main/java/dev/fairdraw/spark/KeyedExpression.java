package dev.fairdraw.spark;

import static java.util.stream.Collectors.joining;

import dev.fairdraw.store.Reading;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.function.ToLongBiFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.analysis.TypeCheckResult;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.codegen.Block;
import org.apache.spark.sql.catalyst.expressions.codegen.CodeBlock;
import org.apache.spark.sql.catalyst.expressions.codegen.CodeGenerator;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenContext;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.catalyst.expressions.codegen.JavaCode;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.IntegralType;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.json4s.JInt;
import org.json4s.JString;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;
import scala.collection.immutable.IndexedSeq;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;
import scala.math.BigInt;

/**
 * A keyed function in a query plan. Unlike a UDF, it refuses a key of the wrong type during
 * analysis, and boxes nothing in generated code unless parameters come from the row. Java cannot
 * extend Spark's UnaryExpression.
 */
final class KeyedExpression extends Expression implements Serializable {
  private static final long serialVersionUID = 1;

  @SuppressWarnings("serial") // Expressions are serializable, though their base class is not.
  private final Expression key;

  private final KeyedRule rule;

  /**
   * The session variables whose values the rule holds. They are never evaluated, but a view can
   * only use the variables that Spark finds in its plan. Null in an object that a release stored.
   */
  @SuppressWarnings("serial")
  private final @Nullable Seq<Expression> variables;

  /** The parameters that come from the row. Null in an object that a release stored. */
  @SuppressWarnings("serial")
  private final @Nullable Seq<Expression> parameters;

  KeyedExpression(
      Expression key, KeyedRule rule, List<Expression> parameters, List<Expression> variables) {
    this.key = key;
    this.rule = rule;
    this.parameters = seq(parameters);
    this.variables = seq(variables);
  }

  private List<Expression> parameters() {
    return list(parameters);
  }

  /** Returns what is evaluated: the key, and then the parameters. */
  private List<Expression> inputs() {
    return Stream.concat(Stream.of(key), parameters().stream()).toList();
  }

  @Override
  public Seq<Expression> children() {
    List<Expression> children = new ArrayList<>(inputs());
    children.addAll(list(variables));
    return seq(children);
  }

  /** A call is the same whether its constants were written out or came from variables. */
  @Override
  public Expression canonicalized() {
    return new KeyedExpression(
        key.canonicalized(),
        rule,
        parameters().stream().map(Expression::canonicalized).toList(),
        List.of());
  }

  @Override
  public boolean nullable() {
    return inputs().stream().anyMatch(Expression::nullable);
  }

  @Override
  public boolean foldable() {
    return inputs().stream().allMatch(Expression::foldable);
  }

  @Override
  public DataType dataType() {
    return rule.type.dataType();
  }

  @Override
  public boolean nullIntolerant() {
    return true;
  }

  @Override
  public TypeCheckResult checkInputDataTypes() {
    for (Expression parameter : parameters()) {
      DataType type = parameter.dataType();
      if (!(type instanceof NumericType || type instanceof NullType)) {
        return new TypeCheckResult.TypeCheckFailure(
            "the parameter "
                + parameter.sql()
                + " is of type "
                + type.simpleString()
                + " but must be a number");
      }
    }
    DataType type = key.dataType();
    if (type instanceof IntegralType || type instanceof StringType || type instanceof NullType) {
      return super.checkInputDataTypes();
    }
    return new TypeCheckResult.TypeCheckFailure(
        "the key is of type " + type.simpleString() + " but must be an integer or a string");
  }

  @Override
  public @Nullable Object eval(InternalRow row) {
    Object value = key.eval(row);
    if (value == null) {
      return null;
    }
    List<Expression> columns = parameters();
    Object[] values = new Object[columns.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = columns.get(i).eval(row);
      if (values[i] == null) {
        return null;
      }
    }
    return rule.type.read(rule.applyAsLong(value, values));
  }

  @Override
  public ExprCode doGenCode(CodegenContext context, ExprCode result) {
    boolean perRow = !parameters().isEmpty();
    Class<?> face =
        perRow
            ? ToLongBiFunction.class
            : key.dataType() instanceof IntegralType
                ? LongUnaryOperator.class
                : ToLongFunction.class;
    String target = context.addReferenceObj("keyedRule", rule, face.getName());
    List<ExprCode> inputs = inputs().stream().map(input -> input.genCode(context)).toList();
    String arguments = inputs.get(0).value().toString();
    if (perRow) {
      List<String> boxed = new ArrayList<>();
      for (int i = 0; i < inputs.size(); i++) {
        boxed.add(boxed(inputs().get(i).dataType(), inputs.get(i)));
      }
      String row = String.join(", ", boxed.subList(1, boxed.size()));
      arguments = boxed.get(0) + ", new Object[] {" + row + "}";
    }
    String statements =
        "\nboolean %1$s = %2$s;\n%3$s %4$s = %1$s ? %5$s : %6$s;"
            .formatted(
                result.isNull(),
                inputs.stream().map(input -> "(" + input.isNull() + ")").collect(joining(" || ")),
                CodeGenerator.javaType(dataType()),
                result.value(),
                CodeGenerator.defaultValue(dataType(), false),
                rule.type.code(target + ".applyAsLong(" + arguments + ")"));
    List<String> parts = new ArrayList<>(Collections.nCopies(inputs.size(), "\n"));
    parts.add(statements);
    Block code =
        new CodeBlock(seq(parts), seq(inputs.stream().<JavaCode>map(ExprCode::code).toList()));
    return new ExprCode(code, result.isNull(), result.value());
  }

  private static String boxed(DataType type, ExprCode input) {
    return CodeGenerator.isPrimitiveType(type)
        ? CodeGenerator.boxedType(type) + ".valueOf(" + input.value() + ")"
        : input.value().toString();
  }

  @Override
  public String prettyName() {
    return rule.function.sqlName;
  }

  @Override
  public String sql() {
    return rule.call(key.sql(), parameters().stream().map(Expression::sql).toList());
  }

  @Override
  public String toString() {
    return rule.call(key.toString(), parameters().stream().map(Expression::toString).toList());
  }

  private static <T> Seq<T> seq(List<T> items) {
    return CollectionConverters.asScala(items).toList();
  }

  private static List<Expression> list(@Nullable Seq<Expression> items) {
    return items == null ? List.of() : CollectionConverters.asJava(items);
  }

  // What Scala writes for a case class, which Spark takes every node of a plan to be.

  @Override
  public Expression withNewChildrenInternal(IndexedSeq<Expression> children) {
    List<Expression> all = CollectionConverters.asJava(children);
    int inputs = inputs().size();
    return new KeyedExpression(
        all.get(0), rule, all.subList(1, inputs), all.subList(inputs, all.size()));
  }

  @Override
  @SuppressWarnings("unchecked") // The arguments are the product's elements.
  public Expression makeCopy(Object[] arguments) {
    return new KeyedExpression(
        (Expression) arguments[0],
        (KeyedRule) arguments[1],
        list((Seq<Expression>) arguments[2]),
        list((Seq<Expression>) arguments[3]));
  }

  /**
   * Spark would look for a Scala constructor. It writes a child as its place among the children.
   */
  @Override
  public scala.collection.immutable.List<Tuple2<String, JValue>> jsonFields() {
    List<Tuple2<String, JValue>> fields =
        List.of(
            new Tuple2<>("key", new JInt(BigInt.apply(0))),
            new Tuple2<>("rule", new JString(rule.toString())));
    return seq(fields).toList();
  }

  @Override
  public int productArity() {
    return 4;
  }

  @Override
  public Object productElement(int index) {
    return List.<Object>of(key, rule, seq(parameters()), seq(list(variables))).get(index);
  }

  @Override
  public boolean canEqual(Object other) {
    return other instanceof KeyedExpression;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof KeyedExpression that
        && children().equals(that.children())
        && rule.equals(that.rule);
  }

  @Override
  public int hashCode() {
    return Objects.hash(key, rule);
  }

  private Object readResolve() throws InvalidObjectException {
    Reading.check(this::check);
    return this;
  }

  private void check() {
    Reading.require(rule != null && children().forall(Objects::nonNull), "a keyed column");
    Reading.require(parameters().size() == rule.columns(), "a keyed column's parameters");
    Set<Expression> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Expression> below = new ArrayList<>(list(children()));
    for (int i = 0; i < below.size(); i++) {
      if (below.get(i) instanceof KeyedExpression keyed && seen.add(keyed)) {
        below.addAll(list(keyed.children()));
      }
    }
    Reading.require(!seen.contains(this), "a keyed column's arguments");
  }
}
