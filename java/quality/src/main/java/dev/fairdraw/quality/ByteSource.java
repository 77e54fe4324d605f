package dev.fairdraw.quality;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Uniforms of 32 bits from a stream of bytes, four to each, lowest first. */
final class ByteSource implements Source {
  static final int BITS = 32;

  private final InputStream in;
  private final ByteBuffer piece = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
  private long consumed;

  ByteSource(InputStream in) {
    this.in = in;
  }

  long consumed() {
    return consumed;
  }

  @Override
  public void fill(long[] out) {
    try {
      for (int done = 0; done < out.length; ) {
        int wanted = 4 * Math.min(piece.capacity() / 4, out.length - done);
        int got = in.readNBytes(piece.array(), 0, wanted);
        consumed += got;
        if (got < wanted) {
          throw new EOFException();
        }
        for (int at = 0; at < got; at += 4) {
          out[done++] = (long) piece.getInt(at) << 32;
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
