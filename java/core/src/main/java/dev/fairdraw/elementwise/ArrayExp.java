package dev.fairdraw.elementwise;

import dev.fairdraw.Backend;
import dev.fairdraw.block.Dispatch;
import dev.fairdraw.block.Scratch;
import dev.fairdraw.jni.NativeKernels;
import dev.fairdraw.math.TableExp;

/**
 * {@link TableExp} on arrays. Its C kernel leaves nothing unresolved, which spares it a formula's
 * copy and check.
 */
public final class ArrayExp {
  private ArrayExp() {}

  /** Writes each value to its argument's place, on checked bounds. The arrays may be the same. */
  public static void apply(Backend backend, double[] x, double[] out, int offset, int length) {
    int isa = Dispatch.isa(backend, length, Dispatch.COSTLY);
    if (isa == Dispatch.JAVA) {
      TableExp.exp(x, out, offset, offset + length);
      return;
    }
    for (int done = 0, n; done < length; done += n) {
      n = Math.min(length - done, Scratch.LENGTH);
      NativeKernels.expEach(isa, x, out, offset + done, n);
    }
  }
}
