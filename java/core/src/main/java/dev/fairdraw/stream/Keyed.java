package dev.fairdraw.stream;

import static dev.fairdraw.block.SideWords.fork;
import static dev.fairdraw.block.SideWords.mix;

import dev.fairdraw.Backend;
import dev.fairdraw.block.SideWords;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.generator.EngineRegistry;
import dev.fairdraw.math.PhiloxBlock;
import dev.fairdraw.text.Require;
import java.io.Serializable;
import java.util.Locale;

/**
 * Random numbers by key: a word for entity {@code id} at time {@code step}, whatever else is drawn
 * and in whatever order. A word is a pure function of the seed, the chain of children and the two
 * keys, so there is no state to save or share. Immutable and thread-safe.
 *
 * <pre>{@code
 * long id = 1234;
 * long step = 7;
 * Keyed recovery = Keyed.of(42).child("recovery");
 * double days = Gamma.of(4, 2).fromWord(recovery.word(id, step));
 * }</pre>
 *
 * <p>The same keys always give the same word, so take a {@link #child(String)} for each purpose.
 * Keys may be any longs: small, consecutive or negative. This is not for secrets.
 *
 * <p>An object holds 256 bits. Those of a seed or a child, and the state of an {@link #engine}, are
 * one block of Philox4x64 (Salmon, Moraes, Dror and Shaw 2011). A word takes the id through three
 * rounds of SplitMix64's mixing function, between which two hashes of the step enter. At one step,
 * different ids have different words.
 */
public final class Keyed implements Serializable {
  private static final long serialVersionUID = 1;

  // What a block is for. It is part of the counter, so no two uses share a block.
  private static final long SEED = 0;
  private static final long INDEX = 1;
  private static final long NAME = 2;
  private static final long CHARACTER = 3;
  private static final long ENGINE = 4;

  private static final int ROUNDS = 10;

  /**
   * Enough for Philox to pass BigCrush by itself, and here it only gives another engine a state.
   */
  private static final int ENGINE_ROUNDS = 7;

  private static final Keyed ZERO = new Keyed(new long[4]);

  // Any four words are valid, so a stored object needs no check.
  private final long k0;
  private final long k1;
  private final long k2;
  private final long k3;

  private Keyed(long[] key) {
    k0 = key[0];
    k1 = key[1];
    k2 = key[2];
    k3 = key[3];
  }

  /**
   * Returns the keyed numbers of a seed.
   *
   * @param seed any long; neighbouring seeds give unrelated numbers
   * @return the root of a tree of children
   */
  public static Keyed of(long seed) {
    return ZERO.derive(SEED, seed);
  }

  /**
   * Returns the keyed numbers for one purpose, which are unrelated to these and to those of any
   * other chain of children.
   *
   * @param name any text; {@code child("1")} is not {@code child(1)}
   * @return the same child for the same name
   */
  public Keyed child(String name) {
    Keyed child = derive(NAME, name.length());
    for (int i = 0; i < name.length(); i++) {
      child = child.derive(CHARACTER, name.charAt(i));
    }
    return child;
  }

  /**
   * Returns the keyed numbers for one index, such as a replication's, which are unrelated to these
   * and to those of any other chain of children.
   *
   * @param index any long
   * @return the same child for the same index
   */
  public Keyed child(long index) {
    return derive(INDEX, index);
  }

  /**
   * Returns 64 random bits, which a distribution's {@code fromWord} turns into a variate.
   *
   * @param id the first key, such as an agent's number
   * @param step the second key, such as the time
   * @return the word of these keys
   */
  public long word(long id, long step) {
    long first = firstHash(step);
    return fork(fork(fork(id, k3), first), secondHash(first));
  }

  /**
   * Writes {@link #word} of each id to the same place of {@code out}, for a distribution's {@code
   * fromWords}.
   *
   * @param ids the first keys, in any order
   * @param step the second key of them all
   * @param out receives the words, and may be {@code ids}
   * @throws IllegalArgumentException if the arrays differ in length
   */
  public void words(long[] ids, long step, long[] out) {
    words(ids, step, out, 0, out.length);
  }

  /**
   * Does {@link #words(long[], long, long[])} for the same slice of both arrays.
   *
   * @param ids the first keys, in any order
   * @param step the second key of them all
   * @param out receives the words, and may be {@code ids}
   * @param offset the first index
   * @param length the number of ids
   * @throws IllegalArgumentException if the arrays differ in length
   * @throws IndexOutOfBoundsException if the slice does not lie within them
   */
  public void words(long[] ids, long step, long[] out, int offset, int length) {
    Require.sameLength("ids", ids.length, out.length);
    Require.slice(offset, length, out.length);
    long first = firstHash(step);
    SideWords.tripleForks(
        Backend.current(), ids, k3, first, secondHash(first), out, offset, length);
  }

  /**
   * Returns a new engine for a draw of unknown length, or for the methods of {@code Draws}. It is
   * the default engine, xoshiro256++, in a state that no other pair of keys gives. Its values are
   * unrelated to {@link #word} of the same keys.
   *
   * @param id the first key
   * @param step the second key
   * @return an engine at the start of these keys' sequence
   */
  public Engine engine(long id, long step) {
    return EngineRegistry.standardInState(block(ENGINE_ROUNDS, ENGINE, id, step));
  }

  private long firstHash(long step) {
    return mix(mix(step + k0) + k1);
  }

  private long secondHash(long first) {
    return mix(first + k2);
  }

  private Keyed derive(long use, long value) {
    return new Keyed(block(ROUNDS, use, value, 0));
  }

  private long[] block(int rounds, long use, long a, long b) {
    long[] block = new long[4];
    PhiloxBlock.compute(rounds, k0, k1, a, b, k2, k3 + use, block, 0);
    return block;
  }

  /** Two are equal if they come from the same seed by the same chain of children. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Keyed that
        && k0 == that.k0
        && k1 == that.k1
        && k2 == that.k2
        && k3 == that.k3;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(k0);
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "keyed numbers %016x", k0);
  }
}
