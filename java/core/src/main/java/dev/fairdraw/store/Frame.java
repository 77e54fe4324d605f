package dev.fairdraw.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32C;

/**
 * The frame around a checkpoint's content: four letters for its kind, a version byte, the length of
 * the whole, the content, and a CRC-32C of all that. Numbers are big-endian.
 */
public enum Frame {
  /** Holds an engine. */
  ENGINE("FDRE", "an engine"),
  /** Holds the finished part of a run of replications. */
  REPLICATIONS("FDRR", "a replication");

  private static final int VERSION = 1;
  private static final int LETTERS = 4;
  private static final int HEADER = LETTERS + 1 + Integer.BYTES;
  private static final int OVERHEAD = HEADER + Integer.BYTES;

  private final String letters;
  private final String kind;

  Frame(String letters, String kind) {
    this.letters = letters;
    this.kind = kind;
  }

  /** Returns the error for a checkpoint that is not as it was written. */
  public static IllegalArgumentException damaged(String sign) {
    return new IllegalArgumentException("checkpoint is damaged: " + sign);
  }

  /** Returns the content in its frame. */
  public byte[] wrap(byte[] content) {
    ByteBuffer out = ByteBuffer.allocate(Math.addExact(content.length, OVERHEAD));
    out.put(letters.getBytes(StandardCharsets.US_ASCII)).put((byte) VERSION);
    out.putInt(out.capacity()).put(content);
    return out.putInt(checksum(out.array())).array();
  }

  /** Returns the content, having checked the frame. */
  public byte[] unwrap(byte[] bytes) {
    long length = declaredLength(bytes);
    if (bytes.length != length || length < OVERHEAD) {
      throw damaged(
          bytes.length < length
              ? "it is truncated to " + bytes.length + " of its " + length + " bytes"
              : "it does not end after its " + length + " bytes");
    }
    if (ByteBuffer.wrap(bytes).getInt(bytes.length - Integer.BYTES) != checksum(bytes)) {
      throw damaged("its checksum does not match");
    }
    return Arrays.copyOfRange(bytes, HEADER, bytes.length - Integer.BYTES);
  }

  /** Returns whether the bytes, however few, start as this kind does. */
  public boolean begins(byte[] bytes) {
    int seen = Math.min(bytes.length, LETTERS);
    return letters.startsWith(new String(bytes, 0, seen, StandardCharsets.ISO_8859_1));
  }

  /**
   * Reads bytes for {@link #unwrap}. Memory follows the bytes that arrive, not the length field.
   */
  public byte[] read(InputStream in) throws IOException {
    byte[] header = in.readNBytes(HEADER);
    // One byte beyond the end shows whether anything trails.
    long wanted = Math.max(0, declaredLength(header) - HEADER) + 1;
    byte[] rest = in.readNBytes((int) Math.min(wanted, Integer.MAX_VALUE - OVERHEAD));
    return ByteBuffer.allocate(HEADER + rest.length).put(header).put(rest).array();
  }

  private long declaredLength(byte[] bytes) {
    if (!begins(bytes)) {
      throw new IllegalArgumentException(
          "this is not " + kind + " checkpoint, which must start with " + letters);
    }
    if (bytes.length < HEADER) {
      throw damaged("it is truncated to " + bytes.length + " bytes");
    }
    if (bytes[LETTERS] != VERSION) {
      throw new IllegalArgumentException(
          "checkpoint version is "
              + Byte.toUnsignedInt(bytes[LETTERS])
              + " but must be "
              + VERSION
              + "; it is damaged, or from a newer release");
    }
    return Integer.toUnsignedLong(ByteBuffer.wrap(bytes).getInt(LETTERS + 1));
  }

  private static int checksum(byte[] framed) {
    CRC32C crc = new CRC32C();
    crc.update(framed, 0, framed.length - Integer.BYTES);
    return (int) crc.getValue();
  }
}
