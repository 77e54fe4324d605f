package dev.fairdraw.bench;

import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import dev.fairdraw.stream.RandomStream;
import dev.fairdraw.stream.Streams;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.apache.commons.rng.JumpableUniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import umontreal.ssj.rng.MRG32k3a;

/** The time of one skip, leapfrog or new substream. Distances are random and below 2^63. */
final class SkipRows {
  private static final String OURS = "Fairdraw";
  private static final String COMMONS_JUMP = "Commons RNG XoShiRo256PlusPlus, a fixed jump";

  private SkipRows() {}

  static List<Row> rows() {
    return List.of(
        new Row("next substream, xoshiro256++", 1, COMMONS_JUMP, SkipRows::commonsJump)
            .with(OURS, () -> open("xoshiro256++")::nextSubstream),
        new Row(
                "next substream, mrg32k3a",
                1,
                "SSJ MRG32k3a",
                () -> new MRG32k3a()::resetNextSubstream)
            .with(OURS, () -> open("mrg32k3a")::nextSubstream),
        new Row("any substream, xoshiro256++", 1, COMMONS_JUMP, SkipRows::commonsJump)
            .with(OURS, 0.5, () -> anySubstream("xoshiro256++")),
        new Row(
                "any substream, mrg32k3a",
                1,
                "SSJ MRG32k3a, the next stream",
                () -> keeping(MRG32k3a::new))
            .with(OURS, () -> anySubstream("mrg32k3a")),
        new Row("skip, xoshiro256++", 1, COMMONS_JUMP, SkipRows::commonsJump)
            .with(OURS, () -> skip("xoshiro256++")),
        new Row("skip, mrg32k3a", 1).with(OURS, () -> skip("mrg32k3a")),
        new Row("skip, mrg3", 1).with(OURS, () -> skip("mrg3")),
        new Row("skip, pcg64", 1).with(OURS, () -> skip("pcg64")),
        new Row("skip, philox4x32-10", 1).with(OURS, () -> skip("philox4x32-10")),
        new Row("skip, mt19937", 1).with(OURS, () -> skip("mt19937")),
        new Row("skip, mt19937-64", 1).with(OURS, () -> skip("mt19937-64")),
        new Row("new leapfrog, yarn3", 1)
            .with(
                OURS,
                () -> {
                  Engine rng = Engines.create("yarn3", 1);
                  SplittableRandom random = new SplittableRandom(1);
                  return keeping(() -> rng.leapfrog(10_000, random.nextInt(10_000)));
                }),
        new Row(
                "a value of yarn3, leapfrogged",
                Loops.LENGTH,
                "yarn3 itself",
                () -> fill(Engines.create("yarn3", 1)))
            .with(OURS, () -> fill(Engines.create("yarn3", 1).leapfrog(10_000, 7))));
  }

  private static Runnable fill(Engine rng) {
    double[] out = new double[Loops.LENGTH];
    return () -> rng.fill(out);
  }

  private static Runnable keeping(Supplier<Object> make) {
    Object[] kept = new Object[1];
    return () -> kept[0] = make.get();
  }

  private static RandomStream open(String id) {
    return Streams.of(id, 1).open(0);
  }

  private static Runnable anySubstream(String id) {
    Streams streams = Streams.of(id, 1);
    SplittableRandom random = new SplittableRandom(1);
    return keeping(() -> streams.substream(random.nextInt(16), random.nextInt(1_000_000)));
  }

  private static Runnable skip(String id) {
    Engine rng = Engines.create(id, 1);
    SplittableRandom random = new SplittableRandom(1);
    return () -> rng.skip(random.nextLong() >>> 1);
  }

  private static Runnable commonsJump() {
    return keeping(
        ((JumpableUniformRandomProvider) RandomSource.XO_SHI_RO_256_PP.create(1L))::jump);
  }
}
