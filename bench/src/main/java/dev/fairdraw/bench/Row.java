package dev.fairdraw.bench;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** One piece of work, done in several ways. Each way is set up in a JVM of its own. */
final class Row {
  /** The column that ratios refer to. */
  static final String PEER = "peer";

  /** The columns that measure other libraries. */
  static final Set<String> OTHERS = Set.of(PEER, "JDK", "Commons Math");

  final String name;
  final String peerName;

  /** Times are divided by this: the values or operations in one run of a column's work. */
  final long units;

  /** The least wanted ratio of the peer's time to a column's. */
  final Map<String, Double> bars = new LinkedHashMap<>();

  final Map<String, Supplier<Runnable>> columns = new LinkedHashMap<>();

  /** A row with no peer. */
  Row(String name, long units) {
    this(name, units, "");
  }

  Row(String name, long units, String peerName, Supplier<Runnable> peer) {
    this(name, units, peerName);
    columns.put(PEER, peer);
  }

  private Row(String name, long units, String peerName) {
    this.name = name;
    this.units = units;
    this.peerName = peerName;
  }

  Row with(String column, Supplier<Runnable> work) {
    columns.put(column, work);
    return this;
  }

  /** A bar of 0 is no bar. */
  Row with(String column, double bar, Supplier<Runnable> work) {
    if (bar > 0) {
      bars.put(column, bar);
    }
    return with(column, work);
  }
}
