package dev.fairdraw.spark;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.connector.read.Scan;
import org.apache.spark.sql.connector.read.SupportsPushDownFilters;
import org.apache.spark.sql.connector.read.SupportsPushDownLimit;
import org.apache.spark.sql.connector.read.SupportsPushDownRequiredColumns;
import org.apache.spark.sql.sources.EqualTo;
import org.apache.spark.sql.sources.Filter;
import org.apache.spark.sql.sources.GreaterThan;
import org.apache.spark.sql.sources.GreaterThanOrEqual;
import org.apache.spark.sql.sources.LessThan;
import org.apache.spark.sql.sources.LessThanOrEqual;
import org.apache.spark.sql.types.StructType;

/** Narrows a scan to the columns and the stretch of rows that a query needs. */
final class DrawScanBuilder
    implements SupportsPushDownRequiredColumns, SupportsPushDownFilters, SupportsPushDownLimit {
  private final DrawPlan plan;
  private final List<Filter> pushed = new ArrayList<>();
  private StructType columns;
  private Range rows;

  DrawScanBuilder(DrawPlan plan) {
    this.plan = plan;
    columns = plan.schema();
    rows = new Range(0, plan.n());
  }

  @Override
  public void pruneColumns(StructType required) {
    columns = required;
  }

  @Override
  public Filter[] pushFilters(Filter[] filters) {
    List<Filter> left = new ArrayList<>();
    for (Filter filter : filters) {
      boolean onIndex = List.of(filter.references()).equals(List.of(DrawPlan.INDEX));
      (onIndex && narrow(filter) ? pushed : left).add(filter);
    }
    return left.toArray(Filter[]::new);
  }

  @Override
  public Filter[] pushedFilters() {
    return pushed.toArray(Filter[]::new);
  }

  @Override
  public boolean pushLimit(int limit) {
    rows = rows.within(0, rows.from() + limit);
    return true;
  }

  @Override
  public Scan build() {
    return new DrawScan(plan, columns, rows);
  }

  /** Applies a comparison of the index with a constant, and returns whether the filter is one. */
  private boolean narrow(Filter filter) {
    if (filter instanceof EqualTo test && test.value() instanceof Long index) {
      rows = rows.within(index, after(index));
    } else if (filter instanceof GreaterThan test && test.value() instanceof Long index) {
      rows = rows.within(after(index), plan.n());
    } else if (filter instanceof GreaterThanOrEqual test && test.value() instanceof Long index) {
      rows = rows.within(index, plan.n());
    } else if (filter instanceof LessThan test && test.value() instanceof Long index) {
      rows = rows.within(0, index);
    } else if (filter instanceof LessThanOrEqual test && test.value() instanceof Long index) {
      rows = rows.within(0, after(index));
    } else {
      return false;
    }
    return true;
  }

  private long after(long index) {
    return Math.min(index, plan.n()) + 1;
  }
}
