package dev.fairdraw.engine;

import java.math.BigInteger;

/** What an engine says of itself. Immutable. */
public final class EngineInfo {
  /** What a skip of n raw outputs costs. */
  public enum SkipCost {
    /** The same for every n. */
    CONSTANT,
    /** Grows with the number of digits of n. */
    LOGARITHMIC,
    /** The engine steps through n outputs, and refuses an n above 2^28. */
    LINEAR
  }

  /** What an engine is for. */
  public enum Status {
    /** Fit for new work. */
    RECOMMENDED,
    /** Kept for reproducing old work. */
    LEGACY,
    /** Built from the user's own parameters, so of unknown quality. */
    CUSTOM
  }

  /** Stands in for an engine that is only a part of another. */
  static final EngineInfo COMPONENT =
      new EngineInfo("this engine", "unknown", 0, 0, SkipCost.LINEAR, Status.CUSTOM, "none");

  private final String id;
  private final String period;
  private final double log2Length;
  private final int stateBits;
  private final SkipCost skipCost;
  private final Status status;
  private final String source;

  EngineInfo(
      String id,
      String period,
      double log2Length,
      int stateBits,
      SkipCost skipCost,
      Status status,
      String source) {
    this.id = id;
    this.period = period;
    this.log2Length = log2Length;
    this.stateBits = stateBits;
    this.skipCost = skipCost;
    this.status = status;
    this.source = source;
  }

  /** Describes a generator that skips fast and is kept for reproducing old work. */
  static EngineInfo legacy(
      String id, String period, double log2Length, int stateBits, String source) {
    return new EngineInfo(
        id, period, log2Length, stateBits, SkipCost.LOGARITHMIC, Status.LEGACY, source);
  }

  /** Describes a member of a family, whose period is proven, or else 0. */
  static EngineInfo custom(
      String id, BigInteger period, int stateBits, SkipCost skipCost, String source) {
    double log2 = period.signum() == 0 ? 0 : log2(period);
    String rounded = "about 2^" + Math.round(log2);
    String text = period.signum() == 0 ? "unknown" : log2 > 64 ? rounded : period.toString();
    return new EngineInfo(id, text, log2, stateBits, skipCost, Status.CUSTOM, source);
  }

  /** Exact for a power of two, and otherwise rounded down to a thousandth. */
  static double log2(BigInteger n) {
    int whole = n.bitLength() - 1;
    double mantissa = n.shiftLeft(32).shiftRight(whole).doubleValue() * 0x1p-32;
    return whole + Math.floor(1000 * StrictMath.log(mantissa) / StrictMath.log(2)) / 1000;
  }

  /** Returns the text that names this generator and its parameters to {@link Engines#create}. */
  public String id() {
    return id;
  }

  /** Returns the period in raw outputs, for people to read. */
  public String period() {
    return period;
  }

  /**
   * Returns log₂ of the number of raw outputs that are known to come before the sequence, or the
   * one it was thinned from, repeats; 0 where nothing is known.
   */
  public double log2Length() {
    return log2Length;
  }

  /** Returns the size of the state in bits. */
  public int stateBits() {
    return stateBits;
  }

  /** Returns how the cost of a skip grows. */
  public SkipCost skipCost() {
    return skipCost;
  }

  /** Returns what the engine is for. */
  public Status status() {
    return status;
  }

  /** Returns who published the generator. */
  public String source() {
    return source;
  }

  @Override
  public String toString() {
    return id + ": period " + period + ", " + stateBits + " bits of state, " + source;
  }

  EngineInfo thinned(long p) {
    int log2Stride = 64 - Long.numberOfLeadingZeros(p - 1);
    return new EngineInfo(
        "leapfrog(" + p + "," + id + ")",
        "P/gcd(P," + p + ") for P = " + period,
        Math.max(0, log2Length - log2Stride),
        stateBits,
        skipCost,
        status,
        source);
  }
}
