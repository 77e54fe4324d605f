package dev.fairdraw.numeric;

/**
 * The twins of {@link CountSamplers} for blocks, as the statements of formulas. They decide an
 * attempt by the first terms of Stirling's series, and leave it open where that is too close.
 */
public final class CountFormulas {
  /** Hörmann's hat, given {@code mean} and {@code q}, the lesser chance or 0. */
  private static final String HAT =
      """
          b = 1.15 + 2.53 * sqrt(mean * (1 - q));
          a = -0.0873 + 0.0248 * b + 0.01 * q;
          u = open(side(word, 2 * round)) - 0.5;
          v = open(side(word, 2 * round + 1));
          margin = 0.5 - abs(u);
          step = (2 * a / margin + b) * u;
          squeezed = margin >= 0.07 && v <= 0.912 - 4.3 / b - 1e-12;
          height = v * (1.135 + 2.2 / b) / (a / (margin * margin) + b);
          stirlingDoubt(x) = 0.006 / (x * x * x);
          """;

  /** Takes {@code mean}. */
  public static final String POISSON =
      "q = 0;"
          + HAT
          + """
          k = floor(mean) + floor(step + (mean - floor(mean) + 0.5));
          return search(unit(word), mean < 10 ? exp(-mean) : 0, mean, 0) if !(mean >= 10);
          return k if squeezed;
          some = k < 1 ? 1 : k;
          gap = log(k < 1 ? height : height * sqrt(6.283185307179586 * k)) + k * log(some / mean) - (k - mean)
              + (k < 1 ? 0 : 1 / (12 * k));
          doubt = stirlingDoubt(some) + 1e-14 * k + 1e-9;
          return gap < -doubt ? k : NaN if k >= 0 && !(gap > doubt);
          """;

  /**
   * Takes {@code trials}, the chance {@code q} of the rarer outcome, and whether the other is
   * counted, {@code flipped}. Its mean is rounded, so a count near a step is left open.
   */
  public static final String RARER =
      "mean = trials * q;"
          + HAT
          + """
          return NaN if floor(trials) < trials;
          successes(k) = flipped ? (trials < 0x1p51 ? trials - k : NaN) : k;
          place = step + (mean + 0.5);
          k = abs(place - floor(place) - 0.5) < 0.5 - 1e-14 * mean ? floor(place) : NaN;
          odds = q / (1 - q);
          first = exp(trials * log1p(-q));
          return successes(search(unit(word), first, trials * odds, odds)) if mean < 10;
          return successes(k) if squeezed;
          misses = trials - k;
          gap = log(height * sqrt(6.283185307179586 * k * misses / trials))
              + k * log(k / mean) + misses * log(misses / (trials - mean))
              + (trials / (k * misses) - 1 / trials) * (1.0 / 12);
          doubt = 2 * stirlingDoubt(min(k, misses)) + 1e-14 * trials + 1e-9;
          return gap < -doubt ? successes(k) : NaN if !(k < 0 || misses < 0 || gap > doubt);
          """;

  /** Takes {@code trials} and {@code p}. */
  public static final String BINOMIAL = "flipped = p > 0.5; q = flipped ? 1 - p : p;" + RARER;

  private CountFormulas() {}
}
