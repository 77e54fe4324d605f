package dev.fairdraw.bench;

import dev.fairdraw.distribution.Distributions;
import dev.fairdraw.distribution.Examples;
import dev.fairdraw.text.Term;
import java.lang.reflect.Method;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The time to make each distribution from the text of its first example. If the environment's
 * {@code FAIRDRAW_BASELINE} names the {@code fairdraw-cli.jar} of an earlier release, that is the
 * peer.
 */
final class MakingRows {
  private MakingRows() {}

  static List<Row> rows() {
    Set<String> seen = new HashSet<>();
    String baseline = System.getenv("FAIRDRAW_BASELINE");
    ClassLoader earlier = baseline == null ? null : loader(baseline);
    return Examples.all().stream()
        .filter(text -> seen.add(Term.parse(text).name()))
        .map(text -> row(text.replace(" ", ""), earlier))
        .toList();
  }

  private static Row row(String text, @Nullable ClassLoader earlier) {
    Row row =
        new Row(text, 1).with("parse", 0.95, () -> parse(MakingRows.class.getClassLoader(), text));
    return earlier == null || !knows(earlier, text)
        ? row
        : row.against("baseline", () -> parse(earlier, text));
  }

  private static boolean knows(ClassLoader release, String text) {
    try {
      parse(release, text).run();
      return true;
    } catch (LinkageError refused) {
      return false;
    }
  }

  private static ClassLoader loader(String jar) {
    try {
      return new URLClassLoader(
          new URL[] {Path.of(jar).toUri().toURL()}, ClassLoader.getPlatformClassLoader());
    } catch (MalformedURLException e) {
      throw new IllegalArgumentException(jar, e);
    }
  }

  /** Both versions are called by reflection, so that both pay for it. */
  private static Runnable parse(ClassLoader loader, String text) {
    Object[] kept = new Object[1];
    try {
      Method parse =
          loader.loadClass(Distributions.class.getName()).getMethod("parse", String.class);
      return () -> {
        try {
          kept[0] = parse.invoke(null, text);
        } catch (ReflectiveOperationException e) {
          throw new LinkageError(text, e);
        }
      };
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("no parser of distributions", e);
    }
  }
}
