package dev.fairdraw.cli;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** A hidden file that takes its target's place once whole. Closing or a signal removes it. */
final class PendingFile implements Closeable {
  private final Path target;
  private final Path hidden;
  private final FileChannel channel;

  PendingFile(Path target) throws IOException {
    boolean replaces = Files.exists(target);
    if (replaces && !Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    this.target = target;
    // Files.createTempFile would make a file that only its owner can read.
    String tag = Long.toHexString(ThreadLocalRandom.current().nextLong());
    hidden = target.resolveSibling(".fairdraw-" + tag + ".part");
    hidden.toFile().deleteOnExit();
    channel = FileChannel.open(hidden, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (replaces && old != null) {
      var permissions = old.readAttributes().permissions();
      // A file system with fixed permissions refuses even a change to the same ones.
      if (!permissions.equals(Files.getPosixFilePermissions(hidden))) {
        Files.setPosixFilePermissions(hidden, permissions);
      }
    }
  }

  FileChannel channel() {
    return channel;
  }

  void commit() throws IOException {
    channel.force(false);
    channel.close();
    Files.move(hidden, target, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      Files.deleteIfExists(hidden);
    }
  }
}
