package dev.fairdraw.quality;

import static dev.fairdraw.block.SideWords.FORK_GAMMA;
import static dev.fairdraw.block.SideWords.fork;

import dev.fairdraw.stream.Keyed;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.LongUnaryOperator;
import java.util.random.RandomGenerator;

/** The orders in which models read keyed words, each as one sequence that a battery can test. */
enum KeyedDirection {
  IDS(0, (root, n) -> root.word(n, 0)),
  STEPS(1, (root, n) -> root.word(0, n)),
  DIAGONAL(2, (root, n) -> root.word(n, n)),
  /** Each pair of keys, of which one is below 256, is followed by the same pair swapped. */
  SWAPPED(
      0,
      (root, n) -> {
        long small = (n >> 1) & 255;
        long large = 256 + (n >> 9);
        return n % 2 == 0 ? root.word(small, large) : root.word(large, small);
      }),
  /** Seeds 0 to 4,095 take turns, and then the id moves on. */
  SEEDS(n -> Roots.SEEDS[(int) n & 4095].word(n >> 12, 0)),
  /** The same for children: by index, by name, and children of those. */
  CHILDREN(n -> Roots.CHILDREN[(int) n & 4095].word(n >> 12, 0)),
  /** The first word of the engines of 1,024 ids at each step. */
  ENGINES(0, (root, n) -> root.engine(n & 1023, n >> 10).nextLong()),
  /** Weakened: the ids through the first of the six multiplications. */
  HALF_ROUND(
      n -> {
        long z = n + FORK_GAMMA;
        z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
        return z ^ (z >>> 27);
      }),
  /** Weakened: the ids through one of the three rounds. */
  ONE_ROUND(n -> fork(n, 1)),
  /** Weakened: the ids through two of the three rounds. */
  TWO_ROUNDS(n -> fork(fork(n, 1), 2));

  private interface Order {
    long word(Keyed root, long n);
  }

  final long seed;

  @SuppressWarnings("ImmutableEnumChecker") // A pure function.
  private final Order order;

  KeyedDirection(long seed, Order order) {
    this.seed = seed;
    this.order = order;
  }

  /** For a sequence that has no one seed. */
  KeyedDirection(LongUnaryOperator word) {
    this(0, (root, n) -> word.applyAsLong(n));
  }

  /** Returns the sequence from its start. */
  RandomGenerator words() {
    return words(seed, 0);
  }

  /** Returns the sequence of any seed, from any position. */
  RandomGenerator words(long seed, long start) {
    Keyed root = Keyed.of(seed);
    long[] next = {start};
    return () -> order.word(root, next[0]++);
  }

  /** Writes the named direction's words, all 64 bits of each, until the reader closes the pipe. */
  public static void main(String[] args) {
    RandomGenerator words = valueOf(args[0]).words();
    ByteBuffer bytes = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
    try (OutputStream out = new FileOutputStream(FileDescriptor.out)) {
      while (true) {
        for (int at = 0; at < bytes.capacity(); at += Long.BYTES) {
          bytes.putLong(at, words.nextLong());
        }
        out.write(bytes.array());
      }
    } catch (IOException closed) {
      // The battery has read all that it needs.
    }
  }

  private static final class Roots {
    static final Keyed ZERO = Keyed.of(0);
    static final Keyed[] SEEDS = new Keyed[4096];
    static final Keyed[] CHILDREN = new Keyed[4096];

    static {
      for (int i = 0; i < SEEDS.length; i++) {
        SEEDS[i] = Keyed.of(i);
        CHILDREN[i] =
            switch (i % 4) {
              case 0 -> ZERO.child(i / 4);
              case 1 -> ZERO.child(Integer.toString(i / 4));
              case 2 -> CHILDREN[i - 2].child(0);
              default -> ZERO.child(0).child(1 + i / 4);
            };
      }
    }
  }
}
