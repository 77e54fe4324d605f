package dev.fairdraw.jni;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Loads the C core from the jar, once, when this class is first used, and keeps the outcome.
 *
 * <p>JavaCPP's own loader is not used: it is slower to start, and fails when it sits in a parent
 * class loader.
 */
public final class NativeLibrary {
  /** In the order of {@code fd_isa} in {@code fairdraw.h}. */
  private static final List<String> INSTRUCTION_SETS = List.of("scalar", "avx2", "avx512", "neon");

  private static final String FILE_NAME = System.mapLibraryName("fairdraw");
  private static final Optional<String> FAILURE = load();

  private NativeLibrary() {}

  /** Returns why the library could not be loaded, if it could not. */
  public static Optional<String> failure() {
    return FAILURE;
  }

  /** Returns the C core's number for the named instruction set, or -1 if it is none. */
  public static int isa(String name) {
    return INSTRUCTION_SETS.indexOf(name);
  }

  /** Returns whether the library is loaded and this CPU runs the named instruction set. */
  public static boolean supports(String name) {
    return FAILURE.isEmpty() && NativeKernels.supports(isa(name));
  }

  private static Optional<String> load() {
    String platform = platform();
    try (InputStream in = NativeLibrary.class.getResourceAsStream(platform + "/" + FILE_NAME)) {
      if (in == null) {
        return Optional.of("this jar holds no native library for " + platform);
      }
      unpackAndLoad(in);
      NativeKernels.init();
      return Optional.empty();
    } catch (IOException | LinkageError | RuntimeException e) {
      // A JVM that denies native access throws IllegalCallerException, which is no LinkageError.
      return Optional.of("the native library for " + platform + " did not load: " + e);
    }
  }

  /** The directory is private to this user, so nobody else can swap the file before it loads. */
  private static void unpackAndLoad(InputStream in) throws IOException {
    Path directory = Files.createTempDirectory("fairdraw");
    Path file = directory.resolve(FILE_NAME);
    try {
      try (OutputStream out = Files.newOutputStream(file)) {
        in.transferTo(out);
      }
      System.load(file.toAbsolutePath().toString());
    } finally {
      file.toFile().delete();
      directory.toFile().delete();
    }
  }

  private static String platform() {
    String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT).split(" ", 2)[0];
    String arch = System.getProperty("os.arch", "");
    return system
        + "-"
        + switch (arch) {
          case "amd64" -> "x86_64";
          case "aarch64" -> "arm64";
          default -> arch;
        };
  }
}
