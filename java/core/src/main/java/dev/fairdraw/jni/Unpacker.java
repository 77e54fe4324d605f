package dev.fairdraw.jni;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;

/**
 * Writes a library to a new private folder, loads it, and removes both. A file of its own for each
 * load lets sibling class loaders and simultaneous processes pass each other without locks.
 */
final class Unpacker {
  private static final String PROPERTY = "fairdraw.tmpdir";
  private static final String PREFIX = "fairdraw-native-";
  private static final int WRITABLE_BY_OTHERS = 0b000_010_010;
  private static final int STICKY = 0b1_000_000_000;

  private Unpacker() {}

  /** Tries each place in turn, and throws with all their reasons if none works. */
  static void load(byte[] library, String name) throws IOException {
    List<String> reasons = new ArrayList<>();
    for (String place : places()) {
      try {
        loadIn(Path.of(place).toRealPath(), library, name);
        return;
      } catch (IOException | InvalidPathException | UnsatisfiedLinkError e) {
        reasons.add(e.toString());
      }
    }
    throw new IOException(
        "no folder would do; name one with -D" + PROPERTY + ". " + String.join("; ", reasons));
  }

  private static List<String> places() {
    String named = System.getProperty(PROPERTY);
    return named != null
        ? List.of(named)
        : List.of(System.getProperty("java.io.tmpdir", ""), System.getProperty("user.home", "?"));
  }

  private static void loadIn(Path parent, byte[] library, String name) throws IOException {
    boolean unix = File.separatorChar == '/';
    Path folder = unix ? createPrivate(parent) : Files.createTempDirectory(parent, PREFIX);
    File file = folder.resolve(name).toFile();
    try {
      if (unix) {
        requireUnswappable(folder);
      } else {
        sweep(parent.toFile(), name);
      }
      // Unlike a channel, this stream does not mind an interrupted thread.
      try (OutputStream out = new FileOutputStream(file)) {
        out.write(library);
      }
      System.load(file.getPath());
    } finally {
      file.delete();
      folder.toFile().delete();
    }
  }

  /** The name need not be secret, which spares the start-up of a secure generator. */
  private static Path createPrivate(Path parent) throws IOException {
    for (int attempt = 0; ; attempt++) {
      long unique = ThreadLocalRandom.current().nextLong() ^ System.nanoTime();
      try {
        return Files.createDirectory(
            parent.resolve(PREFIX + Long.toHexString(unique)),
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
      } catch (FileAlreadyExistsException e) {
        if (attempt == 100) {
          throw e;
        }
      }
    }
  }

  /** Whoever can rename a folder above ours can put another library in its place. */
  private static void requireUnswappable(Path folder) throws IOException {
    Object user = Files.getAttribute(folder, "unix:uid");
    for (Path above = folder.getParent(); above != null; above = above.getParent()) {
      Object owner = Files.getAttribute(above, "unix:uid");
      int mode = (Integer) Files.getAttribute(above, "unix:mode");
      boolean open = (mode & WRITABLE_BY_OTHERS) != 0 && (mode & STICKY) == 0;
      if (open || !(owner.equals(user) || owner.equals(0))) {
        throw new IOException("other users can replace files in " + above);
      }
    }
  }

  /** Windows cannot delete a loaded library, so each load clears away those of ended processes. */
  private static void sweep(File parent, String name) {
    File[] folders = parent.listFiles((dir, entry) -> entry.startsWith(PREFIX));
    for (File folder : folders == null ? new File[0] : folders) {
      if (System.currentTimeMillis() - folder.lastModified() > TimeUnit.MINUTES.toMillis(1)) {
        new File(folder, name).delete();
        folder.delete();
      }
    }
  }
}
