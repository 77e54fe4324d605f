package dev.fairdraw.engine;

import dev.fairdraw.engine.EngineInfo.SkipCost;
import dev.fairdraw.engine.EngineInfo.Status;
import java.util.Arrays;

/** The Philox engines and their keys. */
final class PhiloxTypes {
  private PhiloxTypes() {}

  static void register(Catalog catalog) {
    EngineInfo info =
        new EngineInfo(
            "philox4x32-10",
            "2^130",
            130,
            192,
            SkipCost.CONSTANT,
            Status.RECOMMENDED,
            "Salmon, Moraes, Dror and Shaw");
    catalog.add(
        new EngineType(info, Philox4x32::new).word("key", (init, word) -> keyed(init, word, 32)));
  }

  /** The first block is that of the counter given, or of 0. */
  private static long[] keyed(Init init, String word, int bits) {
    long[] state = Arrays.copyOf(init.list(word, bits, 2), 7);
    if (init.has("counter")) {
      System.arraycopy(init.list("counter", bits, 4), 0, state, 2, 4);
    }
    return state;
  }
}
