package dev.fairdraw.quality;

import dev.fairdraw.engine.Engine;
import java.util.Arrays;
import java.util.List;

/** Feeds single checks. */
final class Blocks {
  private Blocks() {}

  /** Returns the engine's next uniforms. */
  static long[] draw(Engine engine, int bits, int count) {
    long[] u = new long[count];
    Source.interleaving(List.of(engine), bits).fill(u);
    return u;
  }

  static Tails trial(Check check, Source source, int blocks) {
    double[] sum = tally(check, source);
    for (int block = 1; block < blocks; block++) {
      double[] more = tally(check, source);
      Arrays.setAll(sum, i -> sum[i] + more[i]);
    }
    return check.judge(sum, blocks);
  }

  static Tails trial(Check check, Engine engine, int bits, int blocks) {
    return trial(check, Source.interleaving(List.of(engine), bits), blocks);
  }

  private static double[] tally(Check check, Source source) {
    long[] u = new long[check.block()];
    source.fill(u);
    return check.tally(u);
  }
}
