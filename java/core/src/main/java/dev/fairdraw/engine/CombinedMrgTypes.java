package dev.fairdraw.engine;

import dev.fairdraw.engine.EngineInfo.SkipCost;
import dev.fairdraw.engine.EngineInfo.Status;

/** The combined MRGs of SSJ and R. */
final class CombinedMrgTypes {
  private static final long M1 = 4294967087L;
  private static final long M2 = 4294944443L;

  private CombinedMrgTypes() {}

  static void register(Catalog catalog) {
    MrgRule first = new MrgRule(M1, 0, 1403580, M1 - 810728);
    MrgRule second = new MrgRule(M2, 527612, 0, M2 - 1370589);
    EngineInfo info =
        new EngineInfo(
            "mrg32k3a",
            "about 2^191",
            190.999,
            192,
            SkipCost.LOGARITHMIC,
            Status.RECOMMENDED,
            "L'Ecuyer 1999");
    catalog.add(
        new EngineType(info, () -> new CombinedMrg(first, second, 1.0 / (M1 + 1)))
            .byDefault(() -> new long[] {12345, 12345, 12345, 12345, 12345, 12345})
            .word("state", (init, word) -> newestFirst(init.list(word, 32, 6)))
            .word(
                "r-set.seed",
                (init, word) -> newestFirst(RSeeds.below(init.bits(word, 32), M2, 6))));
  }

  /** SSJ and R list each triple of mrg32k3a oldest first. */
  private static long[] newestFirst(long[] s) {
    return new long[] {s[2], s[1], s[0], s[5], s[4], s[3]};
  }
}
