package dev.fairdraw.spark;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Aumasson and Bernstein's SipHash-2-4 (2012), a pseudorandom function from bytes to 64 bits. Keys
 * with a pattern, such as consecutive numbers, therefore give words without one.
 *
 * @param k0 the first eight bytes of the hash's key, lowest first
 * @param k1 the other eight
 */
record SipHash(long k0, long k1) implements Serializable {
  private static final long serialVersionUID = 1;

  /** Returns the hash of the number's eight bytes, lowest first. */
  long of(long message) {
    State state = new State(k0, k1);
    state.absorb(message);
    return state.finish(0, Long.BYTES);
  }

  long of(byte[] message) {
    State state = new State(k0, k1);
    ByteBuffer bytes = ByteBuffer.wrap(message).order(ByteOrder.LITTLE_ENDIAN);
    while (bytes.remaining() >= Long.BYTES) {
      state.absorb(bytes.getLong());
    }
    long tail = 0;
    for (int shift = 0; bytes.hasRemaining(); shift += Byte.SIZE) {
      tail |= Byte.toUnsignedLong(bytes.get()) << shift;
    }
    return state.finish(tail, message.length);
  }

  private static final class State {
    private long v0;
    private long v1;
    private long v2;
    private long v3;

    State(long k0, long k1) {
      v0 = k0 ^ 0x736f6d6570736575L;
      v1 = k1 ^ 0x646f72616e646f6dL;
      v2 = k0 ^ 0x6c7967656e657261L;
      v3 = k1 ^ 0x7465646279746573L;
    }

    void absorb(long word) {
      v3 ^= word;
      round();
      round();
      v0 ^= word;
    }

    long finish(long tail, long length) {
      absorb(tail | (length << 56));
      v2 ^= 0xff;
      for (int i = 0; i < 4; i++) {
        round();
      }
      return v0 ^ v1 ^ v2 ^ v3;
    }

    private void round() {
      v0 += v1;
      v2 += v3;
      v1 = Long.rotateLeft(v1, 13) ^ v0;
      v3 = Long.rotateLeft(v3, 16) ^ v2;
      v0 = Long.rotateLeft(v0, 32) + v3;
      v2 += v1;
      v1 = Long.rotateLeft(v1, 17) ^ v2;
      v3 = Long.rotateLeft(v3, 21) ^ v0;
      v2 = Long.rotateLeft(v2, 32);
    }
  }
}
