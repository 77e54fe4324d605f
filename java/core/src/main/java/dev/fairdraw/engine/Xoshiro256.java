package dev.fairdraw.engine;

import dev.fairdraw.jni.NativeKernels;
import dev.fairdraw.kernel.Dispatch;
import dev.fairdraw.kernel.Uniforms;

/**
 * Blackman and Vigna's xoshiro256++: 64-bit outputs, period 2^256 − 1. The state is (s0, s1, s2,
 * s3), not all zero. The twin of {@code xoshiro.c}.
 */
final class Xoshiro256 extends Engine {
  /** The vector kernel's smallest block. */
  private static final int CROSSOVER = 512;

  private final long[] s = new long[4];

  Xoshiro256() {
    super(Outputs.BITS_64);
  }

  @Override
  public long nextRaw() {
    long[] s = this.s;
    long s3 = s[3];
    long s2 = s[2];
    long s1 = s[1];
    long s0 = s[0];
    s[0] = s0 ^ s1 ^ s3;
    s[1] = s1 ^ s0 ^ s2;
    s[2] = s0 ^ s2 ^ (s1 << 17);
    s[3] = Long.rotateLeft(s1 ^ s3, 45);
    return Long.rotateLeft(s0 + s3, 23) + s0;
  }

  @Override
  public long nextLong() {
    return nextRaw();
  }

  @Override
  public double nextDouble() {
    return Uniforms.unit(nextRaw());
  }

  @Override
  void fillWords(long[] out, int offset, int length) {
    int isa = Dispatch.isa(backend(), length, CROSSOVER);
    if (isa != Dispatch.JAVA) {
      NativeKernels.xoshiroPlusPlus(isa, s, out, offset, length);
      return;
    }
    for (int i = 0; i < length; i++) {
      out[offset + i] = nextRaw();
    }
  }

  @Override
  void fillDoubles(double[] out, int offset, int length) {
    int isa = Dispatch.isa(backend(), length, CROSSOVER);
    if (isa != Dispatch.JAVA) {
      NativeKernels.xoshiroPlusPlus(isa, s, out, offset, length);
      return;
    }
    for (int i = 0; i < length; i++) {
      out[offset + i] = nextDouble();
    }
  }

  @Override
  Engine blank() {
    return new Xoshiro256();
  }

  @Override
  long[] state() {
    return s.clone();
  }

  @Override
  void load(long[] state) {
    States.requireLength(state, 4);
    States.requireNonZero(state, 0, 4);
    System.arraycopy(state, 0, s, 0, 4);
  }

  @Override
  long[] seeded(SeedSequence seed) {
    return States.nonZero(seed.words64(4));
  }
}
