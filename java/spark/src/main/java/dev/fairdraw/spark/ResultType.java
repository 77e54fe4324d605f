package dev.fairdraw.spark;

import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;

/** How a keyed function's 64 bits are read, by Spark's interpreter and by its generated code. */
enum ResultType {
  DOUBLE,
  LONG,
  INT,
  BOOLEAN;

  DataType dataType() {
    return switch (this) {
      case DOUBLE -> DataTypes.DoubleType;
      case LONG -> DataTypes.LongType;
      case INT -> DataTypes.IntegerType;
      case BOOLEAN -> DataTypes.BooleanType;
    };
  }

  Object read(long bits) {
    return switch (this) {
      case DOUBLE -> Double.longBitsToDouble(bits);
      case LONG -> bits;
      case INT -> (int) bits;
      case BOOLEAN -> bits != 0;
    };
  }

  String code(String bits) {
    return switch (this) {
      case DOUBLE -> "java.lang.Double.longBitsToDouble(" + bits + ")";
      case LONG -> bits;
      case INT -> "(int) " + bits;
      case BOOLEAN -> bits + " != 0L";
    };
  }
}
