package dev.fairdraw.engine;

import dev.fairdraw.block.Scratch;
import dev.fairdraw.generator.Generator;
import dev.fairdraw.kernel.Uniforms;
import dev.fairdraw.text.Require;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** An engine's fills that are made from its words. Callers have checked the slices. */
final class Fills {
  private static final VarHandle LITTLE_ENDIAN =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** Fewer ints than this do not pay for borrowing a buffer. */
  private static final int SHORT = 32;

  private Fills() {}

  /** Returns the unsigned size of [origin, bound), having checked that it is not empty. */
  static long range(long origin, long bound) {
    if (origin >= bound) {
      throw Require.refusal("bound", bound, "exceed " + origin);
    }
    return bound - origin;
  }

  static void floats(Generator engine, float[] out, int offset, int length) {
    long[] words = Scratch.borrow();
    for (int done = 0, n; done < length; done += n) {
      n = draw(engine, words, length - done);
      Uniforms.fill(engine.backend(), words, out, offset + done, n);
    }
    Scratch.release(words);
  }

  /** The top half of a word is its value in a range of 2^32, where nothing is rejected. */
  static void ints(Generator engine, int[] out, int offset, int length) {
    bounded(engine, 0, 1L << 32, out, offset, length);
  }

  static void bounded(
      Generator engine, long origin, long range, int[] out, int offset, int length) {
    if (length < SHORT) {
      for (int i = 0; i < length; i++) {
        out[offset + i] = (int) origin + Uniforms.intBelow(engine.nextLong(), range);
      }
      return;
    }
    long[] words = Scratch.borrow();
    for (int done = 0, n; done < length; done += n) {
      n = draw(engine, words, length - done);
      Uniforms.fill(engine.backend(), words, origin, range, out, offset + done, n);
    }
    Scratch.release(words);
  }

  static void bounded(
      Generator engine, long origin, long range, long[] out, int offset, int length) {
    long[] words = Scratch.borrow();
    for (int done = 0, n; done < length; done += n) {
      n = draw(engine, words, length - done);
      Uniforms.fill(engine.backend(), words, origin, range, out, offset + done, n);
    }
    Scratch.release(words);
  }

  static void bytes(Generator engine, byte[] out, int offset, int length) {
    long[] words = Scratch.borrow();
    int whole = length / Long.BYTES;
    for (int done = 0, n; done < whole; done += n) {
      n = draw(engine, words, whole - done);
      for (int i = 0; i < n; i++) {
        LITTLE_ENDIAN.set(out, offset + (done + i) * Long.BYTES, words[i]);
      }
    }
    Scratch.release(words);
    long last = length % Long.BYTES == 0 ? 0 : engine.nextLong();
    for (int i = whole * Long.BYTES; i < length; i++, last >>>= 8) {
      out[offset + i] = (byte) last;
    }
  }

  private static int draw(Generator engine, long[] words, int wanted) {
    int n = Math.min(wanted, words.length);
    engine.fillWords(words, 0, n);
    return n;
  }
}
