package dev.fairdraw.bench;

import dev.fairdraw.Backend;
import java.io.File;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Properties;
import java.util.function.IntUnaryOperator;

/**
 * One column's work, in a class loader of its own. It has its own copy of Fairdraw, of the native
 * library and of the peers, so the compiler's profiles of two columns meet only in the JDK's code.
 */
final class Column {
  /**
   * In nanoseconds. Short work is repeated for this long, so that the call to it does not count.
   */
  private static final long SHORTEST_BATCH = 100_000;

  /** Some columns choose their back end by a system property, so each has a set of its own. */
  private final Properties properties;

  private final IntUnaryOperator work;
  private int batch = 1;

  /** Sets the work up. It starts from a copy of the given system properties. */
  Column(String table, String row, String column, Properties initial)
      throws ReflectiveOperationException, MalformedURLException {
    properties = (Properties) initial.clone();
    enter();
    work =
        (IntUnaryOperator)
            newLoader()
                .loadClass(Work.class.getName())
                .getConstructor(String.class, String.class, String.class)
                .newInstance(table, row, column);
  }

  private static ClassLoader newLoader() throws MalformedURLException {
    String[] entries = System.getProperty("java.class.path").split(File.pathSeparator, -1);
    URL[] urls = new URL[entries.length];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = Path.of(entries[i]).toUri().toURL();
    }
    return new URLClassLoader(urls, ClassLoader.getPlatformClassLoader());
  }

  /** Begins this column's turn. */
  void enter() {
    System.setProperties(properties);
  }

  /** Takes a turn of some nanoseconds, and finds how many runs make a batch. */
  void warmUp(long nanos) {
    enter();
    long now = System.nanoTime();
    for (long end = now + nanos; now < end; ) {
      long before = now;
      runBatch();
      now = System.nanoTime();
      if (now - before < SHORTEST_BATCH) {
        batch *= 2;
      }
    }
  }

  /** Returns how many times it ran the work. */
  int runBatch() {
    return work.applyAsInt(batch);
  }

  /** The part inside the class loader, which can be reached only through the JDK's types. */
  public static final class Work implements IntUnaryOperator {
    private final Runnable once;

    /** As in JMH's own loop, a volatile read keeps the compiler from merging two runs. */
    private volatile int runs;

    /** Throws if the native library does not load here, since fills would then run in Java. */
    public Work(String table, String row, String column) {
      Backend.NATIVE.require();
      once = Objects.requireNonNull(Tables.named(table).row(row).columns.get(column), column).get();
    }

    @Override
    public int applyAsInt(int count) {
      runs = count;
      for (int i = 0; i < runs; i++) {
        once.run();
      }
      return count;
    }
  }
}
