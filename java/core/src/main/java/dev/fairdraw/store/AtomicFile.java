package dev.fairdraw.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file so that a reader, or a crash at any moment, finds all the old bytes or all new. */
public final class AtomicFile {
  private AtomicFile() {}

  /** Creates or replaces the file. A link is followed, and permissions are kept. */
  public static void write(Path file, byte[] bytes) throws IOException {
    // An interrupt closes channels, yet a thread that is told to stop has most need to save.
    boolean interrupted = Thread.interrupted();
    try {
      replace(file, bytes);
    } catch (ClosedByInterruptException e) {
      write(file, bytes);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static void replace(Path file, byte[] bytes) throws IOException {
    boolean replacing = Files.exists(file);
    // A rename would put a plain file in place of a device or a pipe.
    if (replacing && !Files.isRegularFile(file)) {
      throw new FileSystemException(file.toString(), null, "not a regular file");
    }
    Path target = replacing ? file.toRealPath() : file.toAbsolutePath();
    Path folder = target.getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      throw new NoSuchFileException(file.toString(), null, "its directory does not exist");
    }
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = Files.createFile(folder.resolve(".fairdraw-" + unique + ".tmp"));
    try {
      try (FileChannel out = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        if (replacing) {
          copyPermissions(target, draft);
        }
        ByteBuffer rest = ByteBuffer.wrap(bytes);
        while (rest.hasRemaining()) {
          out.write(rest);
        }
        out.force(true);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
    syncRename(folder);
  }

  private static void copyPermissions(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(from, PosixFileAttributeView.class);
    if (view != null
        && !view.readAttributes().permissions().equals(Files.getPosixFilePermissions(to))) {
      Files.setPosixFilePermissions(to, view.readAttributes().permissions());
    }
  }

  private static void syncRename(Path folder) {
    try (FileChannel directory = FileChannel.open(folder, StandardOpenOption.READ)) {
      directory.force(true);
    } catch (IOException ignored) {
      // Windows and some network file systems cannot sync a directory. The file is whole anyway.
    }
  }
}
