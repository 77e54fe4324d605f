package dev.fairdraw.bench;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One piece of work, done in several ways. Each way is a {@link Column}, set up on its own. */
final class Row {
  /** The column of a row's one peer. */
  static final String PEER = "peer";

  /** With a row's peers, the columns that measure other libraries. */
  static final Set<String> OTHERS = Set.of(PEER, "JDK", "Commons Math");

  /** A column's time as a multiple of its time in another row, and the most that is wanted. */
  record Multiple(String row, String column, double bar) {}

  /** The geometric mean of a column's ratios over some rows, and the least that is wanted. */
  record Mean(String name, String column, double bar) {}

  final String name;
  final String peerName;

  /** Times are divided by this: the values or operations in one run of a column's work. */
  final long units;

  /** The least wanted ratio of the peer's time to a column's. */
  final Map<String, Double> bars = new LinkedHashMap<>();

  /** The most wanted nanoseconds for one unit of a column. */
  final Map<String, Double> limits = new LinkedHashMap<>();

  final Map<String, Supplier<Runnable>> columns = new LinkedHashMap<>();

  /** Ratios refer to the fastest of these columns. */
  final Set<String> peers = new LinkedHashSet<>();

  @Nullable Multiple multiple;
  final Set<Mean> means = new LinkedHashSet<>();

  /** A row with no peer yet. */
  Row(String name, long units) {
    this(name, units, "");
  }

  Row(String name, long units, String peerName, Supplier<Runnable> peer) {
    this(name, units, peerName);
    against(PEER, peer);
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

  Row within(String column, double nanos, Supplier<Runnable> work) {
    limits.put(column, nanos);
    return with(column, work);
  }

  Row against(String peer, Supplier<Runnable> work) {
    peers.add(peer);
    return with(peer, work);
  }

  Row beside(Multiple multiple) {
    this.multiple = multiple;
    return this;
  }

  Row inMean(Mean mean) {
    means.add(mean);
    return this;
  }

  /** Returns what a reader is told that a column is. */
  String label(String column) {
    return column.equals(PEER) ? peerName : column;
  }

  boolean isOurs(String column) {
    return !peers.contains(column) && !OTHERS.contains(column);
  }
}
