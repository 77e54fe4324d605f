package dev.fairdraw.generator.xoshiro;

import dev.fairdraw.algebra.BinaryMatrix;
import dev.fairdraw.algebra.BinaryModulus;
import dev.fairdraw.algebra.BinaryPowers;
import dev.fairdraw.block.Dispatch;
import dev.fairdraw.block.Scratch;
import dev.fairdraw.engine.SeedSequence;
import dev.fairdraw.generator.Generator;
import dev.fairdraw.generator.JumpableEngine;
import dev.fairdraw.generator.OutputRange;
import dev.fairdraw.generator.StateChecks;
import dev.fairdraw.jni.NativeKernels;
import dev.fairdraw.kernel.Uniforms;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Blackman and Vigna's xoshiro256++ and xoshiro256**: 64-bit outputs, period 2^256 − 1. The state
 * is (s0, s1, s2, s3), not all zero. Mirrors {@code xoshiro.c}.
 */
abstract class Xoshiro256 extends JumpableEngine {
  private static final long serialVersionUID = 1;

  /** The steps in one pass over a jump polynomial. */
  private static final int DEGREE = 256;

  /** The terms of a jump polynomial that are taken together. */
  private static final int WINDOW = 4;

  /** The AVX-512 kernel's smallest block. */
  private static final int CROSSOVER = 512;

  private static final BigInteger SUBSTREAM = BigInteger.ONE.shiftLeft(128);

  // Fields, which the compiler keeps in registers through a loop of single calls.
  private long s0;
  private long s1;
  private long s2;
  private long s3;

  /** Carries the state to C and back. Made when first needed, to keep engines small. */
  private long @Nullable [] carrier;

  private Xoshiro256() {
    super(OutputRange.BITS_64);
  }

  /** Returns the output of the state before the step. */
  abstract long scramble(long s0, long s1, long s3);

  @Override
  public final long nextRaw() {
    long output = scramble(s0, s1, s3);
    long even = s0 ^ s2;
    long odd = s1 ^ s3;
    set(s0 ^ odd, s1 ^ even, even ^ (s1 << 17), Long.rotateLeft(odd, 45));
    return output;
  }

  @Override
  public final long nextLong() {
    return nextRaw();
  }

  @Override
  public final double nextDouble() {
    return Uniforms.unit(nextRaw());
  }

  /** Holds the state in locals, so that the loop stores nothing but its values. */
  @Override
  public void fillWords(long[] out, int offset, int length) {
    long s0 = this.s0;
    long s1 = this.s1;
    long s2 = this.s2;
    long s3 = this.s3;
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
  public void fillDoubles(double[] out, int offset, int length) {
    long s0 = this.s0;
    long s1 = this.s1;
    long s2 = this.s2;
    long s3 = this.s3;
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
  public final void advance(BigInteger steps) {
    pass(steps.bitLength() <= 8 ? steps.intValue() : Jumps.POWERS.factor(steps, this::jump));
  }

  @Override
  public final Runnable stride(long steps) {
    if (steps <= DEGREE) {
      return () -> pass((int) steps);
    }
    long[] polynomial = Jumps.POWERS.power(steps);
    return () -> jump(polynomial);
  }

  @Override
  public final Consumer<Generator> preparedSkip(BigInteger steps) {
    return steps.equals(SUBSTREAM)
        ? engine -> ((Xoshiro256) engine).jumpSubstream()
        : super.preparedSkip(steps);
  }

  private void jumpSubstream() {
    long[] state = state();
    Substream.JUMP.apply(state);
    unpack(state);
  }

  private void pass(int steps) {
    for (int i = 0; i < steps; i++) {
      nextRaw();
    }
  }

  /**
   * Replaces the state by the sum of those after i steps, over the terms z^i of the polynomial. It
   * follows Horner's rule four terms at a time (Haramoto and others 2008), so that little remains
   * but the steps.
   */
  private void jump(long[] polynomial) {
    long[] sums = Scratch.borrow();
    tabulate(sums);
    long t0 = 0;
    long t1 = 0;
    long t2 = 0;
    long t3 = 0;
    for (int term = DEGREE - WINDOW; term >= 0; term -= WINDOW) {
      for (int i = 0; i < WINDOW; i++) {
        long even = t0 ^ t2;
        long odd = t1 ^ t3;
        t0 ^= odd;
        t2 = even ^ (t1 << 17);
        t1 ^= even;
        t3 = Long.rotateLeft(odd, 45);
      }
      int at = 4 * ((int) (polynomial[term >>> 6] >>> term) & ((1 << WINDOW) - 1));
      t0 ^= sums[at];
      t1 ^= sums[at + 1];
      t2 ^= sums[at + 2];
      t3 ^= sums[at + 3];
    }
    Scratch.release(sums);
    set(t0, t1, t2, t3);
  }

  /** Writes the state that each polynomial of one window leads to, and moves this engine. */
  private void tabulate(long[] sums) {
    Arrays.fill(sums, 0, 4, 0);
    for (int known = 4; known < 4 << WINDOW; known *= 2) {
      for (int at = 0; at < known; at += 4) {
        sums[known + at] = sums[at] ^ s0;
        sums[known + at + 1] = sums[at + 1] ^ s1;
        sums[known + at + 2] = sums[at + 2] ^ s2;
        sums[known + at + 3] = sums[at + 3] ^ s3;
      }
      pass(1);
    }
  }

  private void set(long s0, long s1, long s2, long s3) {
    this.s0 = s0;
    this.s1 = s1;
    this.s2 = s2;
    this.s3 = s3;
  }

  /** Returns the state in an array, to be changed and then given to {@link #unpack}. */
  final long[] pack() {
    long[] state = carrier;
    if (state == null) {
      state = new long[4];
      carrier = state;
    }
    state[0] = s0;
    state[1] = s1;
    state[2] = s2;
    state[3] = s3;
    return state;
  }

  final void unpack(long[] state) {
    set(state[0], state[1], state[2], state[3]);
  }

  @Override
  public final long[] state() {
    return new long[] {s0, s1, s2, s3};
  }

  @Override
  public final void load(long[] state) {
    StateChecks.requireLength(state, 4);
    StateChecks.requireNonZero(state, 0, 4);
    unpack(state);
  }

  @Override
  public final long[] seeded(SeedSequence seed) {
    return StateChecks.nonZero(seed.words(4));
  }

  /** xoshiro256++. */
  static final class PlusPlus extends Xoshiro256 {
    private static final long serialVersionUID = 1;

    @Override
    long scramble(long s0, long s1, long s3) {
      return Long.rotateLeft(s0 + s3, 23) + s0;
    }

    @Override
    public void fillWords(long[] out, int offset, int length) {
      int isa = Dispatch.isa(backend(), length, CROSSOVER);
      if (isa == Dispatch.JAVA) {
        super.fillWords(out, offset, length);
      } else {
        long[] state = pack();
        NativeKernels.engine(isa, NativeKernels.XOSHIRO_PLUS_PLUS, state, out, offset, length);
        unpack(state);
      }
    }

    @Override
    public void fillDoubles(double[] out, int offset, int length) {
      int isa = Dispatch.isa(backend(), length, CROSSOVER);
      if (isa == Dispatch.JAVA) {
        super.fillDoubles(out, offset, length);
      } else {
        long[] state = pack();
        NativeKernels.engine(isa, NativeKernels.XOSHIRO_PLUS_PLUS, state, out, offset, length);
        unpack(state);
      }
    }

    @Override
    public Generator blank() {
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
    public void fillWords(long[] out, int offset, int length) {
      int isa = Dispatch.isa(backend(), length, CROSSOVER);
      if (isa == Dispatch.JAVA) {
        super.fillWords(out, offset, length);
      } else {
        long[] state = pack();
        NativeKernels.engine(isa, NativeKernels.XOSHIRO_STAR_STAR, state, out, offset, length);
        unpack(state);
      }
    }

    @Override
    public void fillDoubles(double[] out, int offset, int length) {
      int isa = Dispatch.isa(backend(), length, CROSSOVER);
      if (isa == Dispatch.JAVA) {
        super.fillDoubles(out, offset, length);
      } else {
        long[] state = pack();
        NativeKernels.engine(isa, NativeKernels.XOSHIRO_STAR_STAR, state, out, offset, length);
        unpack(state);
      }
    }

    @Override
    public Generator blank() {
      return new StarStar();
    }
  }

  /** The jump between substreams, which replications take once each. Built on first use. */
  private static final class Substream {
    static final BinaryMatrix JUMP = matrix(SUBSTREAM);
  }

  /** Tabulates a jump. */
  static BinaryMatrix matrix(BigInteger steps) {
    return new BinaryMatrix(
        state -> {
          Xoshiro256 probe = new PlusPlus();
          probe.load(state);
          probe.advance(steps);
          System.arraycopy(probe.state(), 0, state, 0, state.length);
        });
  }

  /** A lazy holder, so that the polynomial is found only at the first far skip. */
  private static final class Jumps {
    static final BinaryPowers POWERS = new BinaryPowers(characteristic());

    private static BinaryModulus characteristic() {
      Xoshiro256 probe = new PlusPlus();
      probe.set(1, 0, 0, 0);
      return BinaryModulus.minimal(
          () -> {
            probe.pass(1);
            return probe.s0;
          },
          DEGREE);
    }
  }
}
