package dev.fairdraw.jni;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * The sum that lies beside each native library, to show damage. It is a CRC, since a message digest
 * would double the time to load.
 */
final class Checksum {
  static final String SUFFIX = ".crc32";

  private Checksum() {}

  static String of(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes);
    return Long.toHexString(crc.getValue());
  }

  /**
   * For the build: writes the sum of each library in the platforms' folders under the given one.
   */
  public static void main(String[] args) throws IOException {
    Path root = Path.of(args[0]);
    List<Path> files;
    try (Stream<Path> all = Files.walk(root)) {
      files = all.filter(file -> root.relativize(file).getNameCount() == 2).toList();
    }
    for (Path file : files) {
      if (!file.toString().endsWith(SUFFIX)) {
        Files.writeString(Path.of(file + SUFFIX), of(Files.readAllBytes(file)));
      }
    }
  }
}
