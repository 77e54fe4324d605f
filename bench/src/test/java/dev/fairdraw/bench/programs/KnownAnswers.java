package dev.fairdraw.bench.programs;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/** The programs' answers, by formulas and quadrature. None uses Fairdraw's distributions. */
final class KnownAnswers {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  private KnownAnswers() {}

  /**
   * The price given the geometric mean of the path, averaged over that mean. It is a lower bound,
   * and at this volatility far closer than the test's standard error of 0.016.
   */
  static double of(AsianOption option) {
    int n = AsianOption.DAYS;
    // The covariance of W on day i + 1 with the sum of W over all days.
    double[] covariances = new double[n];
    Arrays.setAll(covariances, i -> (i + 1.0) * (n - i / 2.0) / n);
    double deviation = Math.sqrt(Sums.of(covariances));
    double[] slopes = new double[n];
    Arrays.setAll(slopes, i -> option.volatility() * covariances[i] / deviation);
    double[] shares = new double[n];
    Arrays.setAll(shares, i -> AsianOption.START * Math.exp(AsianOption.RATE * (i + 1) / n) / n);
    DoubleUnaryOperator average =
        z -> sum(n, i -> shares[i] * Math.exp(slopes[i] * (z - slopes[i] / 2)));
    double z =
        new BrentSolver().solve(100, x -> average.applyAsDouble(x) - AsianOption.STRIKE, -5, 5);
    double above = sum(n, i -> shares[i] * NORMAL.cumulativeProbability(slopes[i] - z));
    return Math.exp(-AsianOption.RATE)
        * (above - AsianOption.STRIKE * NORMAL.survivalProbability(z));
  }

  /** Heston's closed form, as one integral of the characteristic function along u − i/2. */
  static double of(Heston model) {
    double strike = Heston.STRIKE * Math.exp(-Heston.RATE);
    double moneyness = Math.log(Heston.START / strike);
    double square = Heston.VOLATILITY * Heston.VOLATILITY;
    double width = 0.02;
    double integral = 0;
    for (int i = 0; i < 10_000; i++) {
      double u = (i + 0.5) * width;
      Complex b =
          new Complex(0.5, u).multiply(-Heston.CORRELATION * Heston.VOLATILITY).add(Heston.SPEED);
      Complex d = b.multiply(b).add(square * (u * u + 0.25)).sqrt();
      Complex g = b.subtract(d).divide(b.add(d));
      Complex decay = d.negate().exp();
      Complex rest = Complex.ONE.subtract(g.multiply(decay));
      Complex ofStart = b.subtract(d).multiply(Complex.ONE.subtract(decay)).divide(rest);
      Complex ofLevel =
          b.subtract(d).subtract(rest.divide(Complex.ONE.subtract(g)).log().multiply(2));
      Complex log = ofLevel.multiply(Heston.SPEED).add(ofStart).multiply(model.level() / square);
      integral += width * log.add(new Complex(0, u * moneyness)).exp().getReal() / (u * u + 0.25);
    }
    return Heston.START - Math.sqrt(Heston.START * strike) * integral / Math.PI;
  }

  /** Each month's rate is a Poisson mixture of gamma variates. */
  static double of(InterestRates rates) {
    double square = rates.volatility() * rates.volatility();
    double shape = 2 * InterestRates.SPEED * InterestRates.LEVEL / square;
    double paid = 0;
    for (int month = 1; month <= InterestRates.MONTHS; month++) {
      double memory = Math.exp(-InterestRates.SPEED * month / 12);
      double scale = square * (1 - memory) / (2 * InterestRates.SPEED);
      PoissonDistribution extra = PoissonDistribution.of(memory * InterestRates.START / scale);
      paid +=
          sum(200, k -> extra.probability(k) * gammaExcess(shape + k, scale, InterestRates.CAP));
    }
    return paid / InterestRates.MONTHS;
  }

  /** Panjer's recursion, on claims that are rounded to a grid. */
  static double of(YearlyLosses losses) {
    int cells = 3000;
    double width = YearlyLosses.RETENTION / cells;
    LogNormalDistribution claim = LogNormalDistribution.of(0, 1);
    double[] one = new double[cells];
    Arrays.setAll(one, k -> claim.probability((k - 0.5) * width, (k + 0.5) * width));
    double[] total = new double[cells];
    total[0] = Math.exp(losses.meanClaims() * (one[0] - 1));
    for (int k = 1; k < cells; k++) {
      for (int j = 1; j <= k; j++) {
        total[k] += losses.meanClaims() * j / k * one[j] * total[k - j];
      }
    }
    double shortfall = sum(cells, k -> (cells - k) * width * total[k]);
    return losses.meanClaims() * claim.getMean() - YearlyLosses.RETENTION + shortfall;
  }

  /** The exact filter, on a grid of states from −15 to 15. */
  static double of(ParticleFilter filter) {
    double width = 0.2;
    double[] states = IntStream.rangeClosed(-75, 75).mapToDouble(i -> i * width).toArray();
    TDistribution noise = TDistribution.of(ParticleFilter.FREEDOM);
    double[] masses = Arrays.stream(states).map(x -> x == 0 ? 1 : 0).toArray();
    for (double observation : ParticleFilter.observations()) {
      double[] before = masses;
      DoubleUnaryOperator predicted =
          x ->
              sum(
                  states.length,
                  j -> before[j] * NORMAL.density(x - filter.persistence() * states[j]));
      masses =
          Arrays.stream(states)
              .map(x -> width * predicted.applyAsDouble(x) * noise.density(observation - x))
              .toArray();
    }
    return Math.log(Sums.of(masses));
  }

  /** An agent's total is gamma, if its days are independent. */
  static double of(Agents agents) {
    return gammaExcess(Agents.DAYS * agents.shape(), Agents.SCALE, Agents.BUDGET);
  }

  static double of(RegressionCounts counts) {
    return Arrays.stream(RegressionCounts.means())
        .map(mean -> mean + mean * mean * (1 + 1 / counts.size()))
        .average()
        .orElseThrow();
  }

  /** The Pollaczek–Khinchine formula. */
  static double of(WaitingLine line) {
    double load = line.meanService();
    return load * load * (1 + 1 / WaitingLine.SHAPE) / (2 * (1 - load));
  }

  static double of(Bootstrap bootstrap) {
    double[] data = Bootstrap.data();
    double mean = Sums.of(data) / data.length;
    return sum(data.length, i -> Math.pow(data[i] - mean, 2))
        / data.length
        / bootstrap.resampleSize();
  }

  /** Returns the mean of max(X − threshold, 0) for a gamma variate X. */
  private static double gammaExcess(double shape, double scale, double threshold) {
    return shape * scale * GammaDistribution.of(shape + 1, scale).survivalProbability(threshold)
        - threshold * GammaDistribution.of(shape, scale).survivalProbability(threshold);
  }

  private static double sum(int terms, IntToDoubleFunction term) {
    return IntStream.range(0, terms).mapToDouble(term).sum();
  }
}
