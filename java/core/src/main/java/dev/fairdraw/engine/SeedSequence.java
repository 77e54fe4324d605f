package dev.fairdraw.engine;

import dev.fairdraw.kernel.Side;
import dev.fairdraw.math.Unsigned;
import dev.fairdraw.text.Require;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * NumPy's {@code SeedSequence}: hashes a seed of any size, and a path of child indices, into as
 * many words as an engine needs. Nearby seeds and siblings give unrelated words. Immutable.
 */
public final class SeedSequence implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int POOL = 4;

  /** The seed's 32-bit words, padded to the pool's size, and then those of the child indices. */
  private final int[] entropy;

  private SeedSequence(int[] entropy) {
    this.entropy = entropy;
  }

  /** Returns the sequence of a seed, read as unsigned. */
  public static SeedSequence of(long seed) {
    return new SeedSequence(new int[] {(int) seed, (int) (seed >>> 32), 0, 0});
  }

  /** Returns the sequence of one or more integers of any size, none negative. */
  public static SeedSequence of(BigInteger... seed) {
    Require.within("the number of seed integers", seed.length, 1, Integer.MAX_VALUE);
    int[] words = split("seed", List.of(seed));
    return new SeedSequence(Arrays.copyOf(words, Math.max(words.length, POOL)));
  }

  /** Returns the sequence of two or more words, each taking two 32-bit words whatever its size. */
  static SeedSequence ofWords(long[] words) {
    int[] halves = new int[2 * words.length];
    Arrays.setAll(halves, i -> (int) (words[i / 2] >>> (32 * (i % 2))));
    return new SeedSequence(halves);
  }

  /**
   * Returns the child of that unsigned index: element {@code index} of NumPy's {@code spawn}. As
   * there, an index from 2^32 on stands for two levels: its low half, and then its high half.
   */
  public SeedSequence child(long index) {
    return descendant(List.of(Unsigned.toBig(index)));
  }

  SeedSequence descendant(List<BigInteger> path) {
    int[] key = split("spawn", path);
    int[] longer = Arrays.copyOf(entropy, entropy.length + key.length);
    System.arraycopy(key, 0, longer, entropy.length, key.length);
    return new SeedSequence(longer);
  }

  /** Returns the first 32-bit words, unsigned. */
  long[] words32(int count) {
    int[] pool = pool();
    Hash hash = new Hash(0x8b51f9dd, 0x58f38ded);
    long[] words = new long[count];
    for (int i = 0; i < count; i++) {
      words[i] = Integer.toUnsignedLong(hash.next(pool[i % POOL]));
    }
    return words;
  }

  /** Returns the first 64-bit words: pairs of {@link #words32}, low half first. */
  long[] words64(int count) {
    long[] halves = words32(2 * count);
    long[] words = new long[count];
    Arrays.setAll(words, i -> halves[2 * i] | (halves[2 * i + 1] << 32));
    return words;
  }

  /**
   * Returns {@link #words64}, each hashed again. Along a long run of the plain words, the xor of
   * certain bits repeats after a few words. A generator that treats each bit position alike would
   * keep that pattern for ever.
   */
  long[] stirredWords(int count) {
    long[] words = words64(count);
    Arrays.setAll(words, i -> Side.mix(words[i]));
    return words;
  }

  /** Returns the 32-bit words of each integer in turn, lowest first; 0 is one word. */
  static int[] split(String name, List<BigInteger> integers) {
    int[] words = new int[integers.stream().mapToInt(SeedSequence::wordCount).sum()];
    int position = 0;
    for (BigInteger integer : integers) {
      if (integer.signum() < 0) {
        throw Require.refusal(name, integer, "not be negative");
      }
      for (int i = 0; i < wordCount(integer); i++) {
        words[position++] = integer.shiftRight(32 * i).intValue();
      }
    }
    return words;
  }

  private static int wordCount(BigInteger integer) {
    return Math.max(1, (integer.bitLength() + 31) / 32);
  }

  private int[] pool() {
    Hash hash = new Hash(0x43b0d7e5, 0x931e8875);
    int[] pool = new int[POOL];
    for (int i = 0; i < POOL; i++) {
      pool[i] = hash.next(entropy[i]);
    }
    for (int i = 0; i < entropy.length; i++) {
      for (int j = 0; j < POOL; j++) {
        if (j != i) {
          int mixed =
              0xca01f9dd * pool[j] - 0x4973f715 * hash.next(i < POOL ? pool[i] : entropy[i]);
          pool[j] = mixed ^ (mixed >>> 16);
        }
      }
    }
    return pool;
  }

  private Object readResolve() throws InvalidObjectException {
    if (entropy == null || entropy.length < POOL) {
      throw new InvalidObjectException("a seed sequence must have at least " + POOL + " words");
    }
    return this;
  }

  /** A hash whose constant moves on with each use. */
  private static final class Hash {
    private final int multiplier;
    private int constant;

    Hash(int constant, int multiplier) {
      this.constant = constant;
      this.multiplier = multiplier;
    }

    int next(int value) {
      int masked = value ^ constant;
      constant *= multiplier;
      int product = masked * constant;
      return product ^ (product >>> 16);
    }
  }
}
