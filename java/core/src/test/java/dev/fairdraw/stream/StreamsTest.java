package dev.fairdraw.stream;

import static dev.fairdraw.testing.Refusals.assertRefused;
import static java.math.BigInteger.ONE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.EngineInfo;
import dev.fairdraw.engine.Engines;
import dev.fairdraw.engine.Spacing;
import dev.fairdraw.testing.OutsideCases;
import dev.fairdraw.testing.RoundTrip;
import java.math.BigInteger;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class StreamsTest {
  /** From SSJ 3.3.2's MRG32k3a, and R 4.2's nextRNGStream and nextRNGSubStream. */
  @Test
  void mrg32k3aGivesTheStreamsOfSsjAndR() {
    Streams ssj = Streams.of(Engines.parse("mrg32k3a"));
    assertEquals(3262379099L, ssj.stream(1).nextRaw());
    assertEquals(341016048L, ssj.substream(0, 1).nextRaw());
    Streams r = Streams.of(Engines.parse("mrg32k3a;r-set.seed=123"));
    assertEquals(0x1.79b1e972e08dbp-5, r.substream(3, 2).nextDouble());
    assertEquals(1 - 0x1.79b1e972e08dbp-5, r.antithetic().substream(3, 2).nextDouble());
    assertEquals(r.spacing(), Streams.of("antithetic(mrg32k3a)", 1).spacing());
  }

  @Test
  void outsideRowsHold() {
    Pattern ops = Pattern.compile("(?:stream=(\\d+);?)?(?:substream=(\\d+))?(?:jump=(\\d+))?");
    for (String id : List.of("mrg32k3a", "mrg31k3p", "lfsr113", "lfsr258", "xorwow")) {
      int checked = 0;
      for (List<String> row :
          OutsideCases.rows(OutsideCases.folder().resolve("engines/" + id + ".tsv"))) {
        Matcher op = ops.matcher(row.get(1));
        if (row.get(1).contains("stream") && op.matches()) {
          Engine rng =
              Streams.of(Engines.parse(id + ";" + row.get(0)))
                  .substream(count(op, 1), count(op, 2));
          rng.skip(count(op, 3));
          for (String value : row.get(4).split(",", -1)) {
            if (row.get(2).equals("raw")) {
              assertEquals(value, Long.toUnsignedString(rng.nextRaw()), id + row);
            } else {
              assertEquals(Double.parseDouble(value), rng.nextDouble(), id + row);
            }
          }
          checked++;
        }
      }
      assertTrue(checked > 0, id);
    }
  }

  private static long count(Matcher op, int group) {
    return op.group(group) == null ? 0 : Long.parseLong(op.group(group));
  }

  /** The distances are floor(2^k·(√5 − 1)/2) made odd, by mpmath. */
  @Test
  void otherEnginesFollowTheStatedRule() {
    assertEquals(
        new Spacing(
            new BigInteger("48965697300015686351278882913"),
            new BigInteger("11400714819323198485")),
        Streams.of("pcg64", 1).spacing());
    assertEquals(
        new Spacing(new BigInteger("364822874218342351551"), new BigInteger("43490275647443")),
        Streams.of("yarn3", 1).spacing());
    assertEquals(
        new Spacing(
            new BigInteger("3879462223309917287578862680008231480301264909000893428305"),
            new BigInteger("210306068529402873165736369884012333109")),
        Streams.of("mt19937", 1).spacing());
  }

  @Test
  void everyEngineWalksItsSubstreamsOrRefuses() {
    for (String id : Engines.ids()) {
      EngineInfo info = Engines.describe(id);
      if (info.skipCost() == EngineInfo.SkipCost.LINEAR) {
        assertRefused("no fast skip", () -> Streams.of(id, 1));
      } else if (info.log2Length() < 60) {
        assertRefused("too short a period", () -> Streams.of(id, 1));
      } else {
        Streams streams = Streams.of(id, 1);
        RandomStream stream = streams.open(2);
        stream.engine().nextGaussian();
        stream.nextSubstream();
        assertArrayEquals(streams.substream(2, 1).save(), stream.engine().save(), id);
      }
    }
  }

  @Test
  void aStreamGoesBackAndOn() throws Exception {
    Streams streams = Streams.of(9);
    RandomStream stream = streams.open(5, 3);
    Engine rng = stream.engine();
    long first = rng.nextLong();
    stream.resetSubstream();
    assertEquals(first, rng.nextLong());
    stream.nextSubstream();
    assertEquals(streams.substream(5, 4).nextLong(), rng.nextLong());

    RandomStream shipped = RoundTrip.of(stream);
    assertEquals(rng.nextLong(), shipped.engine().nextLong());
    shipped.nextSubstream();
    assertEquals(List.of(5L, 5L), List.of(shipped.stream(), shipped.substream()));
    assertEquals(streams.substream(5, 5).nextLong(), shipped.engine().nextLong());

    stream.resetStream();
    assertEquals(0, stream.substream());
    assertEquals(streams.stream(5).nextLong(), rng.nextLong());
  }

  @Test
  void theOriginIsCopied() {
    Engine origin = Engines.create(9);
    Streams streams = Streams.of(origin);
    assertEquals(origin.nextLong(), streams.stream(0).nextLong());
    assertEquals(Engines.create(9).nextLong(), streams.stream(0).nextLong());
  }

  @Test
  void requestsBeyondThePeriodAreRefused() {
    Engine origin = Engines.create("mrg2", 1);
    Streams streams = Streams.of(origin, new Spacing(ONE.shiftLeft(50), ONE.shiftLeft(30)));
    assertEquals(1 << 11, streams.streamCount());
    assertEquals(1 << 20, streams.substreamCount());
    assertRefused("stream is 2048", () -> streams.stream(1 << 11));
    assertRefused("substream is -1", () -> streams.substream(0, -1));
    RandomStream last = streams.open(0, (1 << 20) - 1);
    assertRefused("substream is 1048576", last::nextSubstream);
    assertEquals((1 << 20) - 1, last.substream());
    assertRefused("period", () -> Streams.of(origin, new Spacing(ONE.shiftLeft(62), ONE)));
    assertRefused("too short", () -> Streams.of(origin.leapfrog(1000, 0)));
    assertRefused("substream is 2", () -> new Spacing(ONE, BigInteger.TWO));
  }
}
