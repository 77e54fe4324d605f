package dev.fairdraw.cli;

import java.io.IOException;
import java.nio.ByteBuffer;

/** Joins short pieces into long writes. */
final class Gatherer {
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
  private final Output out;

  Gatherer(Output out) {
    this.out = out;
  }

  void add(byte[] piece) throws IOException {
    if (piece.length > buffer.remaining()) {
      flush();
    }
    if (piece.length > buffer.remaining()) {
      out.write(ByteBuffer.wrap(piece));
    } else {
      buffer.put(piece);
    }
  }

  void flush() throws IOException {
    out.write(buffer.flip());
    buffer.clear();
  }
}
