package dev.fairdraw.jni;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** Names the platform as the jar's folders do: {@code linux-x86_64}, {@code macosx-arm64}, … */
final class Platform {
  private Platform() {}

  static String name() {
    String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
    if (system.startsWith("windows")) {
      system = "windows";
    } else if (system.equals("linux") && usesMusl()) {
      system = "linux-musl";
    }
    String arch = System.getProperty("os.arch", "");
    return system.replace(" ", "")
        + "-"
        + switch (arch) {
          case "amd64" -> "x86_64";
          case "aarch64" -> "arm64";
          default -> arch;
        };
  }

  /** A library built for glibc can load under musl and then crash, so musl is looked for first. */
  private static boolean usesMusl() {
    try (InputStream in = new FileInputStream("/proc/self/maps")) {
      String mapped = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
      return mapped.contains("/ld-musl-") || mapped.contains("/libc.musl-");
    } catch (IOException e) {
      // musl's JVMs cannot start without /proc.
      return false;
    }
  }
}
