package dev.fairdraw.bench;

import static dev.fairdraw.bench.Loops.LENGTH;

import dev.fairdraw.Backend;
import dev.fairdraw.distribution.Normal;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import dev.fairdraw.simulation.qmc.Halton;
import dev.fairdraw.simulation.qmc.Lattice;
import dev.fairdraw.simulation.qmc.PointSet;
import dev.fairdraw.simulation.qmc.Sobol;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.apache.commons.math3.random.HaltonSequenceGenerator;
import org.apache.commons.math3.random.RandomVectorGenerator;
import umontreal.ssj.hups.HaltonSequence;
import umontreal.ssj.hups.PointSetIterator;
import umontreal.ssj.hups.SobolSequence;
import umontreal.ssj.rng.RandomStream;

/** Randomised quasi-Monte Carlo points, per coordinate, and the time to set them up. */
final class QmcRows {
  /** Fills go round the first 2^20 points, so that they pay for finding where to start. */
  private static final int BITS = 20;

  private static final String JAVA = "pure Java";
  private static final String NORMAL = "normal(0,1)";
  private static final String SOBOL = "SSJ SobolSequence";

  private QmcRows() {}

  static List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    rows.add(new Row(NORMAL, LENGTH).with("native", QmcRows::normals));
    for (int d : new int[] {16, 256}) {
      rows.add(
          new Row("Sobol' in " + d + " dimensions", LENGTH)
              .with("native", () -> fills(Sobol.of(d)))
              .with(JAVA, 1, () -> fills(Sobol.of(d).withBackend(Backend.JAVA)))
              .against(SOBOL, () -> ssj(scrambled(d, Peers.ssj(Peers.generator())), d))
              .beside(new Row.Multiple(NORMAL, "native", 0.4)));
    }
    rows.add(
        new Row("Halton in 16 dimensions", LENGTH)
            .with(JAVA, () -> fills(Halton.of(16)))
            .against(
                "Commons Math HaltonSequenceGenerator",
                () -> commons(16, HaltonSequenceGenerator::new))
            .against("SSJ HaltonSequence", () -> ssj(new HaltonSequence(16), 16)));
    rows.add(
        new Row("lattice in 16 dimensions", LENGTH)
            .with(JAVA, () -> fills(Lattice.of(16)))
            .against("plain loop", () -> lattice(16)));
    rows.add(
        new Row("make and randomise Sobol' in 100 dimensions", 1)
            .within("native", 5e6, QmcRows::setUp)
            .against(
                SOBOL,
                () -> {
                  RandomStream rng = Peers.ssj(Peers.generator());
                  double[] point = new double[100];
                  return () -> scrambled(100, rng).iterator().nextPoint(point, 100);
                }));
    return rows;
  }

  private static Runnable fills(PointSet plain) {
    PointSet set = plain.randomized(Engines.create(1));
    double[] out = new double[LENGTH];
    long[] next = {0};
    return () -> {
      set.fill(next[0], out);
      next[0] = (next[0] + LENGTH / set.dimension()) & ((1 << BITS) - 1);
    };
  }

  private static Runnable normals() {
    Normal distribution = Normal.of(0, 1);
    Engine rng = Engines.create(1);
    double[] out = new double[LENGTH];
    return () -> distribution.fill(rng, out);
  }

  /** Its points are plain, and its index is an int, so it starts again where ours do. */
  private static Runnable commons(int d, IntFunction<RandomVectorGenerator> make) {
    double[] out = new double[LENGTH];
    return new Runnable() {
      private RandomVectorGenerator points = make.apply(d);
      private int done;

      @Override
      public void run() {
        for (int at = 0; at < LENGTH; at += d) {
          System.arraycopy(points.nextVector(), 0, out, at, d);
        }
        done += LENGTH / d;
        if (done == 1 << BITS) {
          points = make.apply(d);
          done = 0;
        }
      }
    };
  }

  /** A shifted lattice of 2^20 points in their natural order. Any odd multipliers cost the same. */
  private static Runnable lattice(int d) {
    SplittableRandom dice = new SplittableRandom(1);
    int[] multipliers = dice.ints(d).map(z -> z | 1).toArray();
    double[] shifts = dice.doubles(d).toArray();
    double[] out = new double[LENGTH];
    int[] next = {0};
    return () -> {
      for (int at = 0; at < LENGTH; at += d) {
        int index = next[0]++;
        for (int j = 0; j < d; j++) {
          double x =
              ((index * multipliers[j]) & ((1 << BITS) - 1)) * (1.0 / (1 << BITS)) + shifts[j];
          out[at + j] = x - Math.floor(x);
        }
      }
    };
  }

  /** Its points have 31 bits. Those of Commons Math are plain, and slower. */
  private static SobolSequence scrambled(int d, RandomStream rng) {
    SobolSequence sequence = new SobolSequence(BITS, 31, d);
    sequence.leftMatrixScramble(rng);
    sequence.addRandomShift(rng);
    return sequence;
  }

  private static Runnable ssj(umontreal.ssj.hups.PointSet set, int d) {
    PointSetIterator points = set.iterator();
    double[] point = new double[d];
    double[] out = new double[LENGTH];
    return () -> {
      if (points.getCurPointIndex() == 1 << BITS) {
        points.resetCurPointIndex();
      }
      for (int at = 0; at < LENGTH; at += d) {
        points.nextPoint(point, d);
        System.arraycopy(point, 0, out, at, d);
      }
    };
  }

  private static Runnable setUp() {
    Engine rng = Engines.create(1);
    double[] point = new double[100];
    return () -> Sobol.of(100).randomized(rng).fill(1, point);
  }
}
