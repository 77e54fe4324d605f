package dev.fairdraw.generator;

import dev.fairdraw.Backend;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.EngineInfo;
import dev.fairdraw.engine.SeedSequence;
import dev.fairdraw.kernel.Uniforms;
import dev.fairdraw.text.Require;
import java.math.BigInteger;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The implementation of every {@link Engine}. It declares the methods that a generator implements,
 * and that wrappers, checkpoints and skips call. They are public only for the families' packages,
 * and users see none of them. The registry gives a generator its identity and its first state.
 */
public abstract class Generator extends Engine implements RawFills.Source {
  private static final long serialVersionUID = 1;

  /** The longest distance that an engine without a fast skip steps through. */
  public static final long MAX_STEPS = 1L << 28;

  public final OutputRange outputs;
  private EngineInfo info = Descriptions.COMPONENT;
  private Backend backend = Backend.JAVA;
  private @Nullable Long seed;

  protected Generator(OutputRange outputs) {
    super(outputs);
    this.outputs = outputs;
  }

  @Override
  public long nextLong() {
    return outputs.word(this);
  }

  @Override
  public double nextDouble() {
    return doubleFrom(this);
  }

  @Override
  public Generator copy() {
    return duplicate().identify(info, backend);
  }

  /** Returns an engine with the same parameters and no state yet. */
  public abstract Generator blank();

  /** Returns the state in one canonical form, whatever calls and back ends led to it. */
  public abstract long[] state();

  /** Takes a {@link #state}, or refuses it with the reason and changes nothing. */
  public abstract void load(long[] state);

  /** Returns a valid {@link #state} made from hashed words. */
  public abstract long[] seeded(SeedSequence seed);

  /** Returns an engine with the same parameters and state. */
  public Generator duplicate() {
    Generator duplicated = blank();
    duplicated.load(state());
    return duplicated;
  }

  /** Maps the raw outputs of {@code source}, this engine or a thinning of it, to one uniform. */
  public double doubleFrom(Generator source) {
    return Uniforms.unit(source.nextLong());
  }

  /** Writes the next raw outputs, at most a {@link Scratch} buffer's worth, from index 0 on. */
  @Override
  public void fillRaw(long[] out, int length) {
    for (int i = 0; i < length; i++) {
      out[i] = nextRaw();
    }
  }

  /** {@link #doubleFrom} in bulk, on a checked slice. */
  public void fillDoublesFrom(Generator source, double[] out, int offset, int length) {
    for (int i = 0; i < length; i++) {
      out[offset + i] = doubleFrom(source);
    }
  }

  /** Fills a checked slice of bounded length with words. */
  public void fillWords(long[] out, int offset, int length) {
    for (int i = 0; i < length; i++) {
      out[offset + i] = nextLong();
    }
  }

  /** Fills a checked slice of bounded length with doubles. */
  public void fillDoubles(double[] out, int offset, int length) {
    for (int i = 0; i < length; i++) {
      out[offset + i] = nextDouble();
    }
  }

  /** Skips steps ≥ 0 raw outputs. This default steps through them. */
  public void advance(BigInteger steps) {
    stepThrough(steps);
  }

  /** Skips by drawing, or refuses a distance too far for that. */
  public final void stepThrough(BigInteger steps) {
    requireNear(steps);
    for (long left = steps.longValue(); left > 0; left--) {
      nextRaw();
    }
  }

  /** Returns an action that skips a fixed distance, prepared once for many uses. */
  public Runnable stride(long steps) {
    BigInteger distance = BigInteger.valueOf(steps);
    return () -> advance(distance);
  }

  /** Returns a thread-safe action that skips any engine of this one's id. It may keep this one. */
  public Consumer<Generator> preparedSkip(BigInteger steps) {
    return engine -> engine.advance(steps);
  }

  /** Refuses now a distance that {@link #advance} might refuse later. */
  public void requireSkippable(BigInteger steps) {
    if (info.skipCost() == EngineInfo.SkipCost.LINEAR && !info.equals(Descriptions.COMPONENT)) {
      requireNear(steps);
    }
  }

  /** Returns an engine of every p-th raw output from the next on, p ≥ 2. It may keep this one. */
  public Generator thin(long p) {
    return new Leapfrog(this, p);
  }

  /** Returns an engine of every p-th item from the next on, p ≥ 2. It may keep this one. */
  public Generator thinItems(long p, long words) {
    return new ItemLeapfrog(this, p, words);
  }

  /** Returns the antithetic engine, with its identity. It may keep this one. */
  public Generator mirrored() {
    return named(new Antithetic(this), DerivedIds.antitheticInfo(info));
  }

  /** Returns the engine that this one is a view of, or else this one. */
  public Generator core() {
    return this;
  }

  /** Returns {@link #thin} with its identity. */
  public final Generator thinned(long p) {
    return p == 1 ? this : named(thin(p), DerivedIds.thinnedInfo(info, p));
  }

  /** Returns {@link #thinItems} with its identity. */
  public final Generator thinnedItems(long p, long words) {
    return p == 1 ? this : named(thinItems(p, words), DerivedIds.itemsInfo(info, p, words));
  }

  /**
   * Gives a derived engine its id. An antithetic engine has already set its own, with {@code
   * antithetic} outermost.
   */
  private Generator named(Generator made, EngineInfo name) {
    boolean hasName = this instanceof Antithetic;
    return hasName ? made : made.identify(DerivedIds.requireReadable(name), backend);
  }

  public final void requireId(String argument, EngineInfo wanted) {
    if (!info.id().equals(wanted.id())) {
      throw Require.refusal(argument, this, "be " + wanted.id());
    }
  }

  /** Refuses a state that {@link #load} would refuse, as thinning can reach one. */
  public final Generator requireAlive() {
    load(state());
    return this;
  }

  /** Gives this generator its description and its back end, and returns it. */
  public Generator identify(EngineInfo info, Backend backend) {
    this.info = info;
    this.backend = backend;
    return this;
  }

  /** Records the number that this generator was seeded with. Copies do not inherit it. */
  public final void recordSeed(long seed) {
    this.seed = seed;
  }

  /** Returns what {@link #recordSeed} was given, if it was called. */
  public final OptionalLong recordedSeed() {
    return seed == null ? OptionalLong.empty() : OptionalLong.of(seed);
  }

  private void requireNear(BigInteger steps) {
    if (steps.compareTo(BigInteger.valueOf(MAX_STEPS)) > 0) {
      throw Require.refusal(
          "n", steps, "be at most 2^28 raw outputs: " + this + " has no fast skip");
    }
  }

  public static BigInteger distance(BigInteger n) {
    if (n.signum() < 0) {
      throw Require.refusal("n", n, "not be negative");
    }
    return n;
  }

  /** Returns what {@link #info()} does. */
  public final EngineInfo ownInfo() {
    return info;
  }

  /** Returns what {@link #backend()} does. */
  public final Backend ownBackend() {
    return backend;
  }

  /**
   * Returns the engine that users hold: this one, or the user's own engine that this one adapts.
   */
  public Engine facade() {
    return this;
  }

  /** Returns the implementation of any engine, including a user's. */
  static Generator of(Engine engine) {
    return behind(engine);
  }
}
