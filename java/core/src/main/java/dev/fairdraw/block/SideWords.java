package dev.fairdraw.block;

import dev.fairdraw.Backend;
import dev.fairdraw.jni.NativeKernels;

/**
 * Derives further random words from one word, for samplers that need more than 64 bits. Each is a
 * pure function of that word, so a variate still consumes exactly one word of its engine. There are
 * two such <em>side generators</em>, {@link #word} and {@link #fork}. Mirrors {@code side.h}.
 */
public final class SideWords {
  /** SplitMix64's increment. */
  public static final long GAMMA = 0x9e3779b97f4a7c15L;

  /** The fractional part of √2, made odd. */
  public static final long FORK_GAMMA = 0x6a09e667f3bcc909L;

  private SideWords() {}

  /** SplitMix64's output function, a bijection. */
  public static long mix(long z) {
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  /** Returns output {@code index} ≥ 1 of SplitMix64 keyed by the word. */
  public static long word(long word, long index) {
    return mix(word + index * GAMMA);
  }

  /** Writes {@link #fork} of the first {@code length} words; the caller has checked the bounds. */
  public static void forks(Backend backend, long[] words, long index, long[] out, int length) {
    int isa = Dispatch.isa(backend, length, Dispatch.SLIGHT);
    if (isa != Dispatch.JAVA) {
      NativeKernels.forks(isa, words, index, out, length);
      return;
    }
    forkEach(words, index, out, 0, length);
  }

  /**
   * Returns output {@code index} ≥ 1 of a second side generator.
   *
   * <p>A sampler that hands its own word to the Ziggurat or to a bounded integer, which draw from
   * {@link #word}, takes the rest from here. A sampler that hands its own word to one that forks
   * must take nothing more from it: it gives each part a fork instead.
   */
  public static long fork(long word, long index) {
    return mix(word + index * FORK_GAMMA);
  }

  /**
   * Forks each word of a slice by three indices in turn, and writes the result to its place. The
   * caller has checked the bounds, and the arrays may be the same.
   */
  public static void tripleForks(
      Backend backend,
      long[] words,
      long first,
      long second,
      long third,
      long[] out,
      int offset,
      int length) {
    int isa = Dispatch.isa(backend, length, Dispatch.CROSSOVER);
    for (int done = 0, n; done < length; done += n) {
      n = Math.min(length - done, Scratch.LENGTH);
      int at = offset + done;
      if (isa == Dispatch.JAVA) {
        forkEach(words, first, out, at, at + n);
        forkEach(out, second, out, at, at + n);
        forkEach(out, third, out, at, at + n);
      } else {
        NativeKernels.tripleForks(isa, words, first, second, third, out, at, n);
      }
    }
  }

  private static void forkEach(long[] words, long index, long[] out, int from, int to) {
    long step = index * FORK_GAMMA;
    for (int i = from; i < to; i++) {
      out[i] = mix(words[i] + step);
    }
  }
}
