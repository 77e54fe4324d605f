package dev.fairdraw.engine;

import dev.fairdraw.engine.EngineInfo.SkipCost;
import dev.fairdraw.engine.EngineInfo.Status;
import dev.fairdraw.kernel.Side;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** The xoshiro engines and their historical seedings. */
final class XoshiroTypes {
  private static final long JDK_SALT = 0x6a09e667f3bcc909L;

  static final EngineType DEFAULT = xoshiro("xoshiro256++", Xoshiro256.PlusPlus::new);

  private XoshiroTypes() {}

  static void register(Catalog catalog) {
    catalog.add(DEFAULT);
    catalog.add(xoshiro("xoshiro256**", Xoshiro256.StarStar::new));
  }

  private static EngineType xoshiro(String id, Supplier<Engine> blank) {
    EngineInfo info =
        new EngineInfo(
            id,
            "2^256-1",
            256,
            256,
            SkipCost.LOGARITHMIC,
            Status.RECOMMENDED,
            "Blackman and Vigna 2021");
    return new EngineType(info, blank)
        .word("splitmix-seed", (init, word) -> splitMix(init.bits(word, 64), 1))
        .word("jdk-seed", (init, word) -> splitMix(init.bits(word, 64) ^ JDK_SALT, 0));
  }

  private static long[] splitMix(long seed, int first) {
    return LongStream.range(first, first + 4).map(i -> Side.word(seed, i)).toArray();
  }
}
