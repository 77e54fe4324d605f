package dev.fairdraw.bench;

import static dev.fairdraw.bench.Loops.LENGTH;

import dev.fairdraw.Backend;
import dev.fairdraw.distribution.Normal;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import dev.fairdraw.stream.Keyed;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.rng.core.source32.Philox4x32;
import org.apache.commons.rng.core.source64.Philox4x64;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler.NormalizedGaussian;

/** Draws by key, per value. Single draws change both keys, so that no hash of one is shared. */
final class KeyedRows {
  private static final String OURS = "Fairdraw";
  private static final Normal NORMAL = Normal.of(0, 1);

  private final Keyed keyed = Keyed.of(1).child("noise");
  private final long[] ids = new SplittableRandom(1).longs(LENGTH, 0, 1_000_000_000).toArray();
  private final long[] words = new long[LENGTH];
  private final double[] out = new double[LENGTH];
  private final Engine[] kept = new Engine[1];

  private KeyedRows() {}

  static List<Row> rows() {
    KeyedRows all = new KeyedRows();
    return List.of(
        new Row("normals for scattered ids", LENGTH, "our plain fill", all::plainFill)
            .with(OURS, 1.0 / 3, all::keyedFill),
        new Row("one normal", LENGTH)
            .against("Commons RNG, new Philox4x32", () -> all::narrowPhilox)
            .against("Commons RNG, new Philox4x64", () -> all::widePhilox)
            .with(OURS, 2, () -> all::keyedSingles),
        new Row("an engine and its first word", LENGTH, "our single normal", all::plainSingles)
            .within(OURS, 30, () -> all::engines)
            .with(OURS, 1.0 / 12, () -> all::engines));
  }

  /** Keyed fills have no engine to pin, and each column has system properties of its own. */
  private static void useAvx2() {
    if (Backend.AVX2.isAvailable()) {
      System.setProperty("fairdraw.backend", "avx2");
    }
  }

  private Runnable plainFill() {
    useAvx2();
    Engine rng = Engines.create(1);
    return () -> NORMAL.fill(rng, out);
  }

  private Runnable keyedFill() {
    useAvx2();
    long[] step = {0};
    return () -> {
      keyed.words(ids, step[0]++, words);
      NORMAL.fromWords(words, out);
    };
  }

  private Runnable plainSingles() {
    Engine rng = Engines.create(1);
    return Loops.doubles(() -> NORMAL.sample(rng));
  }

  private void keyedSingles() {
    for (int i = 0; i < LENGTH; i++) {
      out[i] = NORMAL.fromWord(keyed.word(ids[i], i));
    }
  }

  private void narrowPhilox() {
    for (int i = 0; i < LENGTH; i++) {
      int[] seed = {1, 2, 0, i, (int) ids[i], (int) (ids[i] >>> 32)};
      out[i] = NormalizedGaussian.of(new Philox4x32(seed)).sample();
    }
  }

  private void widePhilox() {
    for (int i = 0; i < LENGTH; i++) {
      out[i] = NormalizedGaussian.of(new Philox4x64(new long[] {1, 2, 0, 0, i, ids[i]})).sample();
    }
  }

  private void engines() {
    for (int i = 0; i < LENGTH; i++) {
      kept[0] = keyed.engine(ids[i], i);
      words[i] = kept[0].nextLong();
    }
  }
}
