package dev.fairdraw.quality.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.LongConsumer;
import java.util.random.RandomGenerator;

/**
 * Successive uniforms as points. A long period hides its lattice in the whole square or cube, so a
 * thin strip of the one is magnified, and the other is cut: planes then show as lines, whichever
 * way they face.
 */
final class LatticePanels {
  private static final int POINTS = 4000;
  private static final int REPORT_EVERY = 1 << 16;

  /** The first points offered, up to a limit that only a broken generator reaches in a strip. */
  private static final class Cloud {
    private final double[] x = new double[2 * POINTS];
    private final double[] y = new double[x.length];
    private int count;

    void add(double across, double up) {
      if (count < x.length) {
        x[count] = across;
        y[count++] = up;
      }
    }

    Panel panel(String title, double width) {
      return new Panel(title, new Axis("u[n]", 0, width), new Axis("u[n+1]", 0, 1))
          .points("points", Arrays.copyOf(x, count), Arrays.copyOf(y, count));
    }
  }

  private LatticePanels() {}

  static List<Panel> of(RandomGenerator rng, long draws, LongConsumer progress) {
    double thickness = Math.min(1, (double) POINTS / (double) draws);
    Cloud pairs = new Cloud();
    Cloud strip = new Cloud();
    Cloud slab = new Cloud();
    double first = rng.nextDouble();
    double second = rng.nextDouble();
    for (long n = 2; n < draws; n++) {
      double third = rng.nextDouble();
      if (n < POINTS + 2) {
        pairs.add(first, second);
      }
      if (first < thickness) {
        strip.add(first, second);
      }
      if (third < thickness) {
        slab.add(first, second);
      }
      if (n % REPORT_EVERY == 0) {
        progress.accept(n);
      }
      first = second;
      second = third;
    }
    Panel square = pairs.panel("The first " + pairs.count + " pairs", 1);
    if (draws <= POINTS) {
      return List.of(square);
    }
    String limit = " < " + String.format(Locale.ROOT, "%.2g", thickness);
    return List.of(
        square,
        strip.panel("Pairs with u[n]" + limit, thickness),
        slab.panel("Triples with u[n+2]" + limit, 1));
  }
}
