package dev.fairdraw.engine;

import dev.fairdraw.jni.NativeKernels;
import dev.fairdraw.kernel.Dispatch;
import dev.fairdraw.kernel.Uniforms;
import java.math.BigInteger;

/**
 * Philox4x32-10 of Salmon, Moraes, Dror and Shaw: 32-bit outputs, four to each value of a 128-bit
 * counter. The state is the key (two words), the counter of the block that holds the next output
 * (four words, lowest first), and that output's place in the block. The twin of {@code philox.c}.
 */
final class Philox4x32 extends JumpableEngine {
  private static final long serialVersionUID = 1;

  private static final long MASK = 0xffffffffL;
  private static final int COUNTER = 2;
  private static final int PLACE = 6;

  private final long[] state = new long[7];

  /** The current block's outputs, two to a field, first one highest; stale at place 0. */
  private long firstHalf;

  private long secondHalf;

  Philox4x32() {
    super(Outputs.BITS_32);
  }

  @Override
  public long nextRaw() {
    long place = state[PLACE];
    if (place == 0) {
      computeBlock();
    } else if (place == 3) {
      countOn();
    }
    state[PLACE] = (place + 1) & 3;
    long half = place < 2 ? firstHalf : secondHalf;
    return (place & 1) == 0 ? half >>> 32 : half & MASK;
  }

  @Override
  public long nextLong() {
    long place = state[PLACE];
    if (place == 0) {
      computeBlock();
      state[PLACE] = 2;
      return firstHalf;
    }
    if (place == 2) {
      countOn();
      state[PLACE] = 0;
      return secondHalf;
    }
    long high = nextRaw();
    return (high << 32) | nextRaw();
  }

  @Override
  public double nextDouble() {
    return Uniforms.unit(nextLong());
  }

  private void computeBlock() {
    long k0 = state[0];
    long k1 = state[1];
    long c0 = state[COUNTER];
    long c1 = state[COUNTER + 1];
    long c2 = state[COUNTER + 2];
    long c3 = state[COUNTER + 3];
    // Bits above the low 32 are left to pile up, and dropped where they would matter.
    for (int round = 0; round < 10; round++) {
      long p0 = (c0 & MASK) * 0xd2511f53L;
      long p1 = (c2 & MASK) * 0xcd9e8d57L;
      c0 = (p1 >>> 32) ^ (c1 ^ k0);
      c1 = p1;
      c2 = (p0 >>> 32) ^ (c3 ^ k1);
      c3 = p0;
      k0 += 0x9e3779b9L;
      k1 += 0xbb67ae85L;
    }
    firstHalf = (c0 << 32) | (c1 & MASK);
    secondHalf = (c2 << 32) | (c3 & MASK);
  }

  private void countOn() {
    int i = COUNTER;
    do {
      state[i] = (state[i] + 1) & MASK;
    } while (state[i] == 0 && ++i < PLACE);
  }

  @Override
  void fillWords(long[] out, int offset, int length) {
    int isa = Dispatch.isa(backend(), length);
    if (isa != Dispatch.JAVA) {
      NativeKernels.philox4x32(isa, state, out, offset, length);
      computeBlock();
      return;
    }
    for (int i = 0; i < length; i++) {
      out[offset + i] = nextLong();
    }
  }

  @Override
  void fillDoubles(double[] out, int offset, int length) {
    int isa = Dispatch.isa(backend(), length);
    if (isa != Dispatch.JAVA) {
      NativeKernels.philox4x32(isa, state, out, offset, length);
      computeBlock();
      return;
    }
    for (int i = 0; i < length; i++) {
      out[offset + i] = nextDouble();
    }
  }

  @Override
  void advance(BigInteger steps) {
    add(steps.shiftRight(2).longValue(), steps.shiftRight(66).longValue());
    pass(steps.intValue() & 3);
  }

  @Override
  Runnable stride(long steps) {
    return () -> pass(steps);
  }

  private void pass(long steps) {
    long total = state[PLACE] + steps;
    add(total >>> 2, 0);
    state[PLACE] = total & 3;
    if (state[PLACE] != 0) {
      computeBlock();
    }
  }

  /** Adds a number of 128 bits to the counter. */
  private void add(long low, long high) {
    long carry = 0;
    for (int i = 0; i < 4; i++) {
      carry += state[COUNTER + i] + (((i < 2 ? low : high) >>> (32 * (i % 2))) & MASK);
      state[COUNTER + i] = carry & MASK;
      carry >>>= 32;
    }
  }

  @Override
  Engine blank() {
    return new Philox4x32();
  }

  @Override
  long[] state() {
    return state.clone();
  }

  @Override
  void load(long[] words) {
    States.requireLength(words, state.length);
    States.requireAtMost(words, 0, PLACE, MASK);
    States.requireAtMost(words, PLACE, state.length, 3);
    System.arraycopy(words, 0, state, 0, state.length);
    computeBlock();
  }

  /** The counter is hashed too, since 64 bits of key alone would let two seeds collide. */
  @Override
  long[] seeded(SeedSequence seed) {
    long[] words = seed.words32(state.length);
    words[PLACE] = 0;
    return words;
  }
}
