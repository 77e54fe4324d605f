package dev.fairdraw.algebra;

import java.util.function.Consumer;

/**
 * A linear map of 256 bits over GF(2), held as the images of each nibble's 16 values: 32 KB.
 * Thread-safe.
 */
public final class BinaryMatrix {
  private static final int WORDS = 4;

  private final long[] images = new long[64 * 16 * WORDS];

  /** Tabulates a linear map that works in place on four words. */
  public BinaryMatrix(Consumer<long[]> map) {
    for (int bit = 0; bit < Long.SIZE * WORDS; bit++) {
      long[] image = new long[WORDS];
      image[bit / Long.SIZE] = 1L << bit;
      map.accept(image);
      int zero = bit / 4 * 16 * WORDS;
      int lower = (1 << (bit % 4)) * WORDS;
      for (int i = 0; i < lower; i++) {
        images[zero + lower + i] = images[zero + i] ^ image[i % WORDS];
      }
    }
  }

  /** Replaces four words by their image. */
  public void apply(long[] words) {
    long t0 = 0;
    long t1 = 0;
    long t2 = 0;
    long t3 = 0;
    for (int nibble = 0; nibble < 64; nibble++) {
      int at = (16 * nibble + ((int) (words[nibble >> 4] >>> (4 * nibble)) & 15)) * WORDS;
      t0 ^= images[at];
      t1 ^= images[at + 1];
      t2 ^= images[at + 2];
      t3 ^= images[at + 3];
    }
    words[0] = t0;
    words[1] = t1;
    words[2] = t2;
    words[3] = t3;
  }
}
