package dev.fairdraw.spark;

import dev.fairdraw.distribution.ContinuousDistribution;
import dev.fairdraw.distribution.DiscreteDistribution;
import dev.fairdraw.engine.Engine;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.Decimal;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.apache.spark.sql.vectorized.ColumnarArray;
import org.apache.spark.sql.vectorized.ColumnarMap;
import org.apache.spark.unsafe.types.UTF8String;

/**
 * A column of a batch. Spark's own vectors hide their arrays and would need a copy; here the
 * kernels write the array that the query reads.
 */
abstract class DrawVector extends ColumnVector {
  private DrawVector(DataType type) {
    super(type);
  }

  /** Returns the column of that name, whose first batch starts at the given row. */
  static DrawVector of(DrawPlan plan, String name, long from) {
    if (name.equals(DrawPlan.INDEX)) {
      return new Indices(from);
    }
    return plan.law() instanceof ContinuousDistribution law
        ? new Reals(law, plan.engineAt(from))
        : new Counts((DiscreteDistribution) plan.law(), plan.engineAt(from));
  }

  /** Moves on to the next batch, of at most {@link DrawPlan#BATCH} rows. */
  abstract void advance(int length);

  private static final class Indices extends DrawVector {
    private long first;
    private long next;

    Indices(long from) {
      super(DataTypes.LongType);
      next = from;
    }

    @Override
    void advance(int length) {
      first = next;
      next += length;
    }

    @Override
    public long getLong(int row) {
      return first + row;
    }
  }

  private static final class Reals extends DrawVector {
    private final ContinuousDistribution law;
    private final Engine engine;
    private final double[] values = new double[DrawPlan.BATCH];

    Reals(ContinuousDistribution law, Engine engine) {
      super(DataTypes.DoubleType);
      this.law = law;
      this.engine = engine;
    }

    @Override
    void advance(int length) {
      law.fill(engine, values, 0, length);
    }

    @Override
    public double getDouble(int row) {
      return values[row];
    }
  }

  private static final class Counts extends DrawVector {
    private final DiscreteDistribution law;
    private final Engine engine;
    private final long[] values = new long[DrawPlan.BATCH];

    Counts(DiscreteDistribution law, Engine engine) {
      super(DataTypes.LongType);
      this.law = law;
      this.engine = engine;
    }

    @Override
    void advance(int length) {
      law.fill(engine, values, 0, length);
    }

    @Override
    public long getLong(int row) {
      return values[row];
    }
  }

  @Override
  public void close() {}

  @Override
  public boolean hasNull() {
    return false;
  }

  @Override
  public int numNulls() {
    return 0;
  }

  @Override
  public boolean isNullAt(int row) {
    return false;
  }

  @Override
  public boolean getBoolean(int row) {
    throw wrongType();
  }

  @Override
  public byte getByte(int row) {
    throw wrongType();
  }

  @Override
  public short getShort(int row) {
    throw wrongType();
  }

  @Override
  public int getInt(int row) {
    throw wrongType();
  }

  @Override
  public long getLong(int row) {
    throw wrongType();
  }

  @Override
  public float getFloat(int row) {
    throw wrongType();
  }

  @Override
  public double getDouble(int row) {
    throw wrongType();
  }

  @Override
  public Decimal getDecimal(int row, int precision, int scale) {
    throw wrongType();
  }

  @Override
  public UTF8String getUTF8String(int row) {
    throw wrongType();
  }

  @Override
  public byte[] getBinary(int row) {
    throw wrongType();
  }

  @Override
  public ColumnarArray getArray(int row) {
    throw wrongType();
  }

  @Override
  public ColumnarMap getMap(int row) {
    throw wrongType();
  }

  @Override
  public ColumnVector getChild(int ordinal) {
    throw wrongType();
  }

  private UnsupportedOperationException wrongType() {
    return new UnsupportedOperationException("this column holds " + type.simpleString());
  }
}
