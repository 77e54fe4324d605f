package dev.fairdraw.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.fairdraw.Backend;
import dev.fairdraw.distribution.Normal;
import dev.fairdraw.engine.Engines;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** An executor whose jar has no library for its platform reads the same rows in Java. */
class FallbackTest {
  /** Gives the back end of its class loader, and the values of one task. */
  public static final class Task implements Supplier<Map.Entry<String, List<Double>>> {
    @Override
    public Map.Entry<String, List<Double>> get() {
      DrawPlan plan = DrawPlan.of(Normal.of(0, 1), Engines.create(42), 20_000);
      List<Double> values = new ArrayList<>();
      new DrawIterator<>(plan, new Range(10_000, 20_000), Double.class)
          .forEachRemaining(pair -> values.add(pair._2()));
      return Map.entry(Backend.AUTO.resolve().toString(), values);
    }
  }

  @Test
  void sameRowsWithoutTheLibrary() throws Exception {
    List<URL> path = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      path.add(Path.of(entry).toUri().toURL());
    }
    try (URLClassLoader loader =
        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
          @Override
          public URL findResource(String name) {
            return name.startsWith("dev/fairdraw/jni/") ? null : super.findResource(name);
          }
        }) {
      Object task = loader.loadClass(Task.class.getName()).getConstructor().newInstance();
      assertEquals(Map.entry("java", new Task().get().getValue()), ((Supplier<?>) task).get());
    }
  }
}
