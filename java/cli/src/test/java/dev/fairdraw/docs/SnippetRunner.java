package dev.fairdraw.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.StringWriter;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Compiles and runs snippets in this JVM, against everything that Fairdraw exports. */
final class SnippetRunner implements AutoCloseable {
  private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
  private final StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8);
  private final String imports;
  private final Path directory;
  private int count;

  SnippetRunner(Path directory) throws IOException {
    this.directory = directory;
    List<String> packages =
        new ArrayList<>(List.of("java.math", "java.nio.file", "java.util", "java.util.random"));
    ClassLoader loader = getClass().getClassLoader();
    for (URL module : Collections.list(loader.getResources("module-info.class"))) {
      try (InputStream in = module.openStream()) {
        ModuleDescriptor.read(in).exports().stream()
            .filter(export -> export.source().startsWith("dev.fairdraw") && !export.isQualified())
            .forEach(export -> packages.add(export.source()));
      }
    }
    imports = packages.stream().map(name -> "import " + name + ".*;").collect(Collectors.joining());
  }

  void run(Snippet snippet) throws IOException, ReflectiveOperationException {
    String name = "Block" + count++;
    compile(snippet, name);
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    PrintStream original = System.out;
    URL[] path = {directory.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, getClass().getClassLoader())) {
      System.setOut(new PrintStream(output, true, UTF_8));
      loader.loadClass(name).getMethod("run").invoke(null);
    } catch (InvocationTargetException e) {
      throw new AssertionError(snippet + " threw " + e.getCause(), e);
    } finally {
      System.setOut(original);
    }
    snippet.check(output.toString(UTF_8));
  }

  private void compile(Snippet snippet, String name) throws IOException {
    Path file = Files.writeString(directory.resolve(name + ".java"), snippet.source(name, imports));
    StringWriter errors = new StringWriter();
    List<String> options = List.of("-proc:none");
    boolean compiled =
        compiler.getTask(errors, files, null, options, null, files.getJavaFileObjects(file)).call();
    assertTrue(
        compiled,
        () ->
            snippet
                + " does not compile:\n"
                + errors.toString().replace(file.toString(), snippet.page()));
  }

  @Override
  public void close() throws IOException {
    files.close();
  }
}
