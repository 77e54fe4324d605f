package dev.fairdraw.engine;

import dev.fairdraw.engine.EngineInfo.SkipCost;
import dev.fairdraw.engine.EngineInfo.Status;
import dev.fairdraw.kernel.Side;
import java.util.stream.LongStream;

/** The xoshiro engines and their historical seedings. */
final class XoshiroTypes {
  private static final long JDK_SALT = 0x6a09e667f3bcc909L;

  static final EngineType DEFAULT =
      new EngineType(
              new EngineInfo(
                  "xoshiro256++",
                  "2^256-1",
                  256,
                  256,
                  SkipCost.LOGARITHMIC,
                  Status.RECOMMENDED,
                  "Blackman and Vigna"),
              Xoshiro256::new)
          .word("splitmix-seed", (init, word) -> splitMix(init.bits(word, 64), 1))
          .word("jdk-seed", (init, word) -> splitMix(init.bits(word, 64) ^ JDK_SALT, 0));

  private XoshiroTypes() {}

  static void register(Catalog catalog) {
    catalog.add(DEFAULT);
  }

  private static long[] splitMix(long seed, int first) {
    return LongStream.range(first, first + 4).map(i -> Side.word(seed, i)).toArray();
  }
}
