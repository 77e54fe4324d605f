package dev.fairdraw.engine;

import dev.fairdraw.Backend;
import dev.fairdraw.engine.EngineInfo.SkipCost;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * The JDK's jumps and splits for an engine whose class cannot promise them. It shares the engine's
 * id and state. {@link Engine} checks the one interface that it hands the view out as.
 */
final class JumpableView extends JumpableEngine {
  private static final long serialVersionUID = 1;

  private final Engine base;

  private JumpableView(Engine base) {
    super(base.outputs);
    this.base = base;
  }

  static JumpableEngine of(Engine engine) {
    return engine instanceof JumpableEngine jumpable
        ? jumpable
        : (JumpableEngine) new JumpableView(engine).identify(engine.info(), engine.backend());
  }

  @Override
  public long nextRaw() {
    return base.nextRaw();
  }

  @Override
  public long nextLong() {
    return base.nextLong();
  }

  @Override
  public double nextDouble() {
    return base.nextDouble();
  }

  @Override
  public Stream<RandomGenerator> rngs(long streamSize) {
    return info().skipCost() == SkipCost.LINEAR
        ? Draws.objects(streamSize, this::split)
        : super.rngs(streamSize);
  }

  @Override
  Engine core() {
    return base;
  }

  @Override
  void fillWords(long[] out, int offset, int length) {
    base.fillWords(out, offset, length);
  }

  @Override
  void fillDoubles(double[] out, int offset, int length) {
    base.fillDoubles(out, offset, length);
  }

  @Override
  void advance(BigInteger steps) {
    base.advance(steps);
  }

  @Override
  Engine blank() {
    return new JumpableView(base.copy());
  }

  @Override
  long[] state() {
    return base.state();
  }

  @Override
  void load(long[] state) {
    base.load(state);
  }

  @Override
  long[] seeded(SeedSequence seed) {
    return base.seeded(seed);
  }

  @Override
  Engine identify(EngineInfo info, Backend backend) {
    base.identify(info, backend);
    return super.identify(info, backend);
  }

  @Override
  Object serialForm() {
    return new SerialView(base);
  }

  /** Brings a view back as a view, which the field that held it may require. */
  private record SerialView(Engine engine) implements Serializable {
    private Object readResolve() {
      return of(engine);
    }
  }
}
