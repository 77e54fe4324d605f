package dev.fairdraw.kernel;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;

/**
 * Fills NIO buffers by way of arrays, since buffers never cross to C. A heap buffer is filled in
 * place. Any other goes through an array of the thread's, and so gets its own byte order.
 */
public final class Buffers {
  /** A multiple of eight, so that pieces of a byte buffer end where words do. */
  private static final int PIECE = 4096;

  /** One spare array for each of the five element types. */
  private static final ThreadLocal<Object[]> SPARES = ThreadLocal.withInitial(() -> new Object[5]);

  private static final Object LENT = new Object();

  /** Fills a slice of an array of type A. */
  @FunctionalInterface
  public interface Source<A> {
    /** Writes {@code length} elements from {@code offset} on. */
    void fill(A array, int offset, int length);
  }

  private Buffers() {}

  /** Fills the buffer's remainder. */
  public static void fill(LongBuffer out, Source<long[]> source) {
    fill(out, source, 0, long[].class, long[]::new, (array, n) -> out.put(array, 0, n));
  }

  /** Fills the buffer's remainder. */
  public static void fill(DoubleBuffer out, Source<double[]> source) {
    fill(out, source, 1, double[].class, double[]::new, (array, n) -> out.put(array, 0, n));
  }

  /** Fills the buffer's remainder. */
  public static void fill(FloatBuffer out, Source<float[]> source) {
    fill(out, source, 2, float[].class, float[]::new, (array, n) -> out.put(array, 0, n));
  }

  /** Fills the buffer's remainder. */
  public static void fill(IntBuffer out, Source<int[]> source) {
    fill(out, source, 3, int[].class, int[]::new, (array, n) -> out.put(array, 0, n));
  }

  /** Fills the buffer's remainder. */
  public static void fill(ByteBuffer out, Source<byte[]> source) {
    fill(out, source, 4, byte[].class, byte[]::new, (array, n) -> out.put(array, 0, n));
  }

  private static <A> void fill(
      Buffer out,
      Source<A> source,
      int slot,
      Class<A> type,
      IntFunction<A> create,
      ObjIntConsumer<A> put) {
    if (out.isReadOnly()) {
      throw new IllegalArgumentException("out is a read-only buffer but must be writable");
    }
    if (out.hasArray()) {
      source.fill(type.cast(out.array()), out.arrayOffset() + out.position(), out.remaining());
      out.position(out.limit());
      return;
    }
    Object[] spares = SPARES.get();
    A array = type.isInstance(spares[slot]) ? type.cast(spares[slot]) : create.apply(PIECE);
    spares[slot] = LENT;
    while (out.hasRemaining()) {
      int length = Math.min(PIECE, out.remaining());
      source.fill(array, 0, length);
      put.accept(array, length);
    }
    spares[slot] = array;
  }
}
