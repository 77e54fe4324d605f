package dev.fairdraw.engine;

import dev.fairdraw.algebra.BinaryMatrix;
import dev.fairdraw.algebra.BinaryModulus;
import dev.fairdraw.algebra.BinaryPowers;
import dev.fairdraw.jni.NativeKernels;
import dev.fairdraw.kernel.Dispatch;
import dev.fairdraw.kernel.Uniforms;
import java.math.BigInteger;
import java.util.function.Consumer;

/**
 * Blackman and Vigna's xoshiro256++ and xoshiro256**: 64-bit outputs, period 2^256 − 1. The state
 * is (s0, s1, s2, s3), not all zero. The twin of {@code xoshiro.c}.
 */
abstract class Xoshiro256 extends JumpableEngine {
  private static final long serialVersionUID = 1;

  /** The steps in one pass over a jump polynomial. */
  private static final int DEGREE = 256;

  /** The AVX-512 kernel's smallest block. */
  private static final int CROSSOVER = 512;

  private static final BigInteger SUBSTREAM = BigInteger.ONE.shiftLeft(128);

  final long[] s = new long[4];

  private Xoshiro256() {
    super(Outputs.BITS_64);
  }

  /** Returns the output of the state before the step. */
  abstract long scramble(long s0, long s1, long s3);

  @Override
  public final long nextRaw() {
    long[] s = this.s;
    long s3 = s[3];
    long s2 = s[2];
    long s1 = s[1];
    long s0 = s[0];
    s[0] = s0 ^ s1 ^ s3;
    s[1] = s1 ^ s0 ^ s2;
    s[2] = s0 ^ s2 ^ (s1 << 17);
    s[3] = Long.rotateLeft(s1 ^ s3, 45);
    return scramble(s0, s1, s3);
  }

  @Override
  public final long nextLong() {
    return nextRaw();
  }

  @Override
  public final double nextDouble() {
    return Uniforms.unit(nextRaw());
  }

  /** Holds the state in locals, since a store to {@code out} might otherwise be one to it. */
  @Override
  void fillWords(long[] out, int offset, int length) {
    long s0 = s[0];
    long s1 = s[1];
    long s2 = s[2];
    long s3 = s[3];
    for (int i = 0; i < length; i++) {
      out[offset + i] = scramble(s0, s1, s3);
      long even = s0 ^ s2;
      long odd = s1 ^ s3;
      s0 ^= odd;
      s2 = even ^ (s1 << 17);
      s1 ^= even;
      s3 = Long.rotateLeft(odd, 45);
    }
    set(s0, s1, s2, s3);
  }

  @Override
  void fillDoubles(double[] out, int offset, int length) {
    long s0 = s[0];
    long s1 = s[1];
    long s2 = s[2];
    long s3 = s[3];
    for (int i = 0; i < length; i++) {
      out[offset + i] = Uniforms.unit(scramble(s0, s1, s3));
      long even = s0 ^ s2;
      long odd = s1 ^ s3;
      s0 ^= odd;
      s2 = even ^ (s1 << 17);
      s1 ^= even;
      s3 = Long.rotateLeft(odd, 45);
    }
    set(s0, s1, s2, s3);
  }

  @Override
  final void advance(BigInteger steps) {
    pass(steps.bitLength() <= 8 ? steps.intValue() : Jumps.POWERS.factor(steps, this::jump));
  }

  @Override
  final Runnable stride(long steps) {
    if (steps <= DEGREE) {
      return () -> pass((int) steps);
    }
    long[] polynomial = Jumps.POWERS.power(steps);
    return () -> jump(polynomial);
  }

  @Override
  final Consumer<Engine> preparedSkip(BigInteger steps) {
    return steps.equals(SUBSTREAM)
        ? engine -> Substream.JUMP.apply(((Xoshiro256) engine).s)
        : super.preparedSkip(steps);
  }

  private void pass(int steps) {
    for (int i = 0; i < steps; i++) {
      nextRaw();
    }
  }

  /** Replaces the state by the sum of those after i steps, over the terms z^i of the polynomial. */
  private void jump(long[] polynomial) {
    long s0 = s[0];
    long s1 = s[1];
    long s2 = s[2];
    long s3 = s[3];
    long t0 = 0;
    long t1 = 0;
    long t2 = 0;
    long t3 = 0;
    for (int i = 0; i < DEGREE; i++) {
      long term = -((polynomial[i >>> 6] >>> i) & 1);
      t0 ^= s0 & term;
      t1 ^= s1 & term;
      t2 ^= s2 & term;
      t3 ^= s3 & term;
      long even = s0 ^ s2;
      long odd = s1 ^ s3;
      s0 ^= odd;
      s2 = even ^ (s1 << 17);
      s1 ^= even;
      s3 = Long.rotateLeft(odd, 45);
    }
    set(t0, t1, t2, t3);
  }

  private void set(long s0, long s1, long s2, long s3) {
    s[0] = s0;
    s[1] = s1;
    s[2] = s2;
    s[3] = s3;
  }

  @Override
  final long[] state() {
    return s.clone();
  }

  @Override
  final void load(long[] state) {
    States.requireLength(state, 4);
    States.requireNonZero(state, 0, 4);
    System.arraycopy(state, 0, s, 0, 4);
  }

  @Override
  final long[] seeded(SeedSequence seed) {
    return States.nonZero(seed.words64(4));
  }

  /** xoshiro256++. */
  static final class PlusPlus extends Xoshiro256 {
    private static final long serialVersionUID = 1;

    @Override
    long scramble(long s0, long s1, long s3) {
      return Long.rotateLeft(s0 + s3, 23) + s0;
    }

    @Override
    void fillWords(long[] out, int offset, int length) {
      int isa = Dispatch.isa(backend(), length, CROSSOVER);
      if (isa == Dispatch.JAVA) {
        super.fillWords(out, offset, length);
      } else {
        NativeKernels.xoshiroPlusPlus(isa, s, out, offset, length);
      }
    }

    @Override
    void fillDoubles(double[] out, int offset, int length) {
      int isa = Dispatch.isa(backend(), length, CROSSOVER);
      if (isa == Dispatch.JAVA) {
        super.fillDoubles(out, offset, length);
      } else {
        NativeKernels.xoshiroPlusPlus(isa, s, out, offset, length);
      }
    }

    @Override
    Engine blank() {
      return new PlusPlus();
    }
  }

  /** xoshiro256**. */
  static final class StarStar extends Xoshiro256 {
    private static final long serialVersionUID = 1;

    @Override
    long scramble(long s0, long s1, long s3) {
      return Long.rotateLeft(s1 * 5, 7) * 9;
    }

    @Override
    void fillWords(long[] out, int offset, int length) {
      int isa = Dispatch.isa(backend(), length, CROSSOVER);
      if (isa == Dispatch.JAVA) {
        super.fillWords(out, offset, length);
      } else {
        NativeKernels.xoshiroStarStar(isa, s, out, offset, length);
      }
    }

    @Override
    void fillDoubles(double[] out, int offset, int length) {
      int isa = Dispatch.isa(backend(), length, CROSSOVER);
      if (isa == Dispatch.JAVA) {
        super.fillDoubles(out, offset, length);
      } else {
        NativeKernels.xoshiroStarStar(isa, s, out, offset, length);
      }
    }

    @Override
    Engine blank() {
      return new StarStar();
    }
  }

  /** The jump between substreams, which replications take once each. Built on first use. */
  private static final class Substream {
    static final BinaryMatrix JUMP = new BinaryMatrix(Substream::jump);

    private static void jump(long[] state) {
      Xoshiro256 probe = new PlusPlus();
      probe.load(state);
      probe.advance(SUBSTREAM);
      System.arraycopy(probe.s, 0, state, 0, state.length);
    }
  }

  /** A class of its own, so that only a far skip pays for finding the polynomial. */
  private static final class Jumps {
    static final BinaryPowers POWERS = new BinaryPowers(characteristic());

    private static BinaryModulus characteristic() {
      Xoshiro256 probe = new PlusPlus();
      probe.set(1, 0, 0, 0);
      return BinaryModulus.minimal(
          () -> {
            probe.pass(1);
            return probe.s[0];
          },
          DEGREE);
    }
  }
}
