package dev.fairdraw.spark;

import dev.fairdraw.distribution.Distributions;
import dev.fairdraw.text.Numbers;
import dev.fairdraw.text.Require;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import scala.Function1;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;

/** Turns a call in SQL into an expression, on the driver, while the query is analysed. */
final class SqlCalls {
  private SqlCalls() {}

  static Function1<Seq<Expression>, Expression> builder(KeyedFunction function) {
    return arguments -> build(function, CollectionConverters.asJava(arguments));
  }

  private static Expression build(KeyedFunction function, List<Expression> arguments) {
    int count = arguments.size();
    if (count < 3 || (count > 3 && function != KeyedFunction.SPLIT)) {
      throw Require.refusal("the number of arguments", count, "match " + function.usage);
    }
    long seed = Seeds.parse(constant("seed", arguments.get(0)));
    Expression third = arguments.get(2);
    KeyedRule rule =
        switch (function) {
          case VALUE -> KeyedRule.value(seed, Distributions.parse(constant("distribution", third)));
          case SAMPLE -> KeyedRule.sample(seed, real("fraction", third));
          case SPLIT ->
              KeyedRule.split(
                  seed,
                  arguments.stream().skip(2).mapToDouble(each -> real("weight", each)).toArray());
        };
    return new KeyedExpression(arguments.get(1), rule);
  }

  private static double real(String name, Expression argument) {
    return Numbers.real(name, constant(name, argument));
  }

  private static String constant(String name, Expression argument) {
    Object value = argument.foldable() ? argument.eval(InternalRow.empty()) : null;
    if (value == null) {
      throw Require.refusal(name, argument.sql(), "be a constant that is not null");
    }
    return value.toString();
  }
}
