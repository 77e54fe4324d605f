package dev.fairdraw.engine;

import dev.fairdraw.engine.EngineInfo.SkipCost;
import dev.fairdraw.engine.EngineInfo.Status;
import dev.fairdraw.text.Names;
import dev.fairdraw.text.Numbers;
import dev.fairdraw.text.Require;
import dev.fairdraw.text.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads a shift-register family's arguments in turn, and spells its id the one way. */
final class BitParameters {
  private final Term id;
  private final List<String> spelt = new ArrayList<>();

  BitParameters(Term id) {
    this.id = id;
  }

  /** Refuses a wrong number of arguments. */
  void requireShape(boolean holds, String shape) {
    if (!holds) {
      throw new IllegalArgumentException(
          id.name() + " takes " + shape + " but got " + Names.quote(id.toString()));
    }
  }

  /** Reads an integer in [min, max]. */
  int number(String name, int min, int max) {
    long value = Require.within(name, Numbers.whole(name, next()), min, max);
    spelt.add(Long.toString(value));
    return (int) value;
  }

  /** Reads a mask of at most so many bits. */
  long mask(String name, int width) {
    BigInteger value = Numbers.integer(name, next());
    if (value.signum() < 0 || value.bitLength() > width) {
      throw Require.refusal(name, value, "lie in [0, 2^" + width + "-1]");
    }
    spelt.add("0x" + value.toString(16));
    return value.longValue();
  }

  /** Describes the engine of the arguments read, whose polynomial may not be primitive. */
  EngineInfo describe(int degree, int stateBits, String source) {
    return new EngineInfo(
        id.name().toLowerCase(Locale.ROOT) + "(" + String.join(",", spelt) + ")",
        "at most 2^" + degree + "-1",
        0,
        stateBits,
        SkipCost.LOGARITHMIC,
        Status.CUSTOM,
        source);
  }

  private String next() {
    return id.arguments().get(spelt.size()).toString();
  }
}
