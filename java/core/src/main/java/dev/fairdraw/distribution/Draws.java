package dev.fairdraw.distribution;

import dev.fairdraw.Backend;
import dev.fairdraw.block.BulkChecks;
import dev.fairdraw.feed.Words;
import dev.fairdraw.formula.BlockSampler.Gain;
import dev.fairdraw.formula.generated.Formula;
import dev.fairdraw.kernel.CountSamplers;
import dev.fairdraw.kernel.GammaKernel;
import dev.fairdraw.kernel.GigSampler;
import dev.fairdraw.kernel.HypergeometricSampler;
import dev.fairdraw.kernel.NarrowKernel;
import dev.fairdraw.kernel.NormalKernel;
import dev.fairdraw.kernel.TruncatedNormalKernel;
import dev.fairdraw.kernel.Weights;
import dev.fairdraw.kernel.ZipfSampler;
import dev.fairdraw.math.Overflow;
import dev.fairdraw.math.PortableMath;
import dev.fairdraw.text.Numbers;
import dev.fairdraw.text.Require;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Draws for Gibbs samplers and other loops whose parameters change every time: no set-up, no
 * allocation, and one word a variate.
 *
 * <p>Bernoulli and continuous draws give the same bits as the distributions' objects, apart from
 * the generalised inverse Gaussian. The others follow the same distributions, but may give other
 * values for the same seed, since an object may draw from a table. A fill takes one parameter of
 * each array for each element of {@code out}, which may be one of those arrays, and checks them all
 * before it draws.
 *
 * <p>No draw is infinite. Parameters that put most values beyond the range of a double are refused,
 * and otherwise a value beyond that range becomes the largest double, with its sign.
 *
 * <pre>{@code
 * Engine rng = Engines.create(42);
 * double rate = Draws.gamma(rng, 3, 0.5);
 * long count = Draws.poisson(rng, 10 * rate);
 * }</pre>
 */
public final class Draws {

  /** The product of two numbers up to this is finite, so they need no check one by one. */
  private static final double ORDINARY = 1e150;

  private Draws() {}

  /**
   * {@return a variate of the {@link Normal} distribution}
   *
   * @param rng the source of randomness, which moves on
   * @param mean the mean, finite
   * @param deviation the standard deviation, positive
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static double normal(RandomGenerator rng, double mean, double deviation) {
    checkNormal(mean, deviation);
    return Overflow.saturate(mean + deviation * NormalKernel.standard(Words.next(rng)));
  }

  /**
   * {@return a variate of the {@link Gamma} distribution, which is at least 0} The mean shape·scale
   * must be finite.
   *
   * @param rng the source of randomness, which moves on
   * @param shape the shape of the gamma distribution, positive
   * @param scale its scale, positive
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static double gamma(RandomGenerator rng, double shape, double scale) {
    checkFiniteGamma(shape, scale);
    return gammaOf(Words.next(rng), shape, scale);
  }

  private static double gammaOf(long word, double shape, double scale) {
    return Overflow.saturate(GammaKernel.sample(word, shape, scale));
  }

  /**
   * {@return the logarithm of a gamma variate, which is finite however small the shape}
   *
   * @param rng the source of randomness, which moves on
   * @param shape the shape of the gamma distribution, positive
   * @param scale its scale, positive
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static double logGamma(RandomGenerator rng, double shape, double scale) {
    checkGamma(shape, scale);
    return GammaKernel.logStandard(Words.next(rng), shape) + PortableMath.log(scale);
  }

  /**
   * {@return a variate of the {@link InverseGamma} distribution: scale/G, for a gamma variate G of
   * scale 1} A value too large for a double becomes the largest one.
   *
   * @param rng the source of randomness, which moves on
   * @param shape the shape of the gamma distribution, positive
   * @param scale the numerator, positive
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static double inverseGamma(RandomGenerator rng, double shape, double scale) {
    checkGamma(shape, scale);
    return InverseGamma.sample(Words.next(rng), shape, scale);
  }

  /**
   * {@return a variate of the {@link Beta} distribution, in [0, 1]}
   *
   * @param rng the source of randomness, which moves on
   * @param a the first shape, positive
   * @param b the second shape, positive
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static double beta(RandomGenerator rng, double a, double b) {
    checkBeta(a, b);
    return Beta.sample(Words.next(rng), a, b);
  }

  /**
   * {@return a variate of the {@link TruncatedNormal} distribution, in [low, high]}
   *
   * @param rng the source of randomness, which moves on
   * @param mean the mean before truncation, finite
   * @param deviation the standard deviation before truncation, positive
   * @param low the lower end, which may be −∞
   * @param high the upper end, above low; it may be +∞
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static double truncatedNormal(
      RandomGenerator rng, double mean, double deviation, double low, double high) {
    checkNormal(mean, deviation);
    checkEnds(low, high);
    return truncatedNormalOf(Words.next(rng), mean, deviation, low, high);
  }

  private static double truncatedNormalOf(
      long word, double mean, double deviation, double low, double high) {
    return Overflow.saturate(TruncatedNormalKernel.sample(word, mean, deviation, low, high));
  }

  /**
   * {@return a {@link Poisson} count, which is at least 0}
   *
   * @param rng the source of randomness, which moves on
   * @param mean the expected count, in [0, 9e18]
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static long poisson(RandomGenerator rng, double mean) {
    CountSamplers.requireMean("mean", mean);
    return CountSamplers.poisson(Words.next(rng), mean);
  }

  /**
   * {@return a {@link Binomial} count, from 0 to trials}
   *
   * @param rng the source of randomness, which moves on
   * @param trials the number of trials, at least 0
   * @param p the probability of success, in [0, 1]
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static long binomial(RandomGenerator rng, long trials, double p) {
    checkBinomial(trials, p);
    return CountSamplers.binomial(Words.next(rng), trials, p);
  }

  /**
   * {@return an index, from 0, with a probability in proportion to its weight} The time grows with
   * the number of weights. A zero weight is never drawn.
   *
   * @param rng the source of randomness, which moves on
   * @param weights finite weights, none negative and not all zero
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static int categorical(RandomGenerator rng, double[] weights) {
    double largest = Weights.PLAIN.largest("weights", weights);
    return Weights.PLAIN.pick(Words.next(rng), weights, largest);
  }

  /**
   * {@return an index as {@link #categorical} does, from the logarithms of the weights}
   *
   * @param rng the source of randomness, which moves on
   * @param logWeights logarithms of any size; −∞ is a zero weight
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static int categoricalOfLogWeights(RandomGenerator rng, double[] logWeights) {
    double largest = Weights.LOGARITHMIC.largest("logWeights", logWeights);
    return Weights.LOGARITHMIC.pick(Words.next(rng), logWeights, largest);
  }

  /**
   * Draws one Dirichlet vector, from one word for each alpha. A zero alpha's share is always 0.
   *
   * @param rng the source of randomness, which moves on
   * @param alphas the concentrations: finite, none negative and not all zero
   * @param out receives the shares, whose sum is 1; it may be {@code alphas}
   * @throws IllegalArgumentException if the alphas are invalid, or the lengths differ
   */
  public static void dirichlet(RandomGenerator rng, double[] alphas, double[] out) {
    Require.sameLength("alphas", alphas.length, out.length);
    VaryingShares.dirichlet(rng, alphas, Weights.PLAIN.largest("alphas", alphas), out);
  }

  /**
   * Fills {@code out} with {@link #normal} draws.
   *
   * @param rng the source of randomness, which moves on
   * @param means the mean for each element
   * @param deviations the standard deviation for each element
   * @param out the array to fill
   * @throws IllegalArgumentException if a parameter is out of range, or the lengths differ
   */
  public static void fillNormal(
      RandomGenerator rng, double[] means, double[] deviations, double[] out) {
    Require.sameLength("means", means.length, out.length);
    Require.sameLength("deviations", deviations.length, out.length);
    boolean ordinary = checkNormals(rng, means, deviations);
    VaryingReals.normal(rng, means, deviations, out);
    if (!ordinary) {
      Arrays.setAll(out, i -> Overflow.saturate(out[i]));
    }
  }

  /**
   * Fills {@code out} with {@link #gamma} draws.
   *
   * @param rng the source of randomness, which moves on
   * @param shapes the shape for each element
   * @param scales the scale for each element
   * @param out the array to fill
   * @throws IllegalArgumentException if a parameter is out of range, or the lengths differ
   */
  public static void fillGamma(
      RandomGenerator rng, double[] shapes, double[] scales, double[] out) {
    checkGammas(rng, shapes, scales, out.length, Draws::checkFiniteGamma);
    Fills.GAMMA.fill(rng, shapes, scales, shapes, shapes, out);
  }

  /**
   * Fills {@code out} with {@link #inverseGamma} draws.
   *
   * @param rng the source of randomness, which moves on
   * @param shapes the shape for each element
   * @param scales the scale for each element
   * @param out the array to fill
   * @throws IllegalArgumentException if a parameter is out of range, or the lengths differ
   */
  public static void fillInverseGamma(
      RandomGenerator rng, double[] shapes, double[] scales, double[] out) {
    checkGammas(rng, shapes, scales, out.length, Draws::checkGamma);
    Fills.INVERSE_GAMMA.fill(rng, shapes, scales, shapes, shapes, out);
  }

  /**
   * Fills {@code out} with {@link #beta} draws.
   *
   * @param rng the source of randomness, which moves on
   * @param a the first shape for each element
   * @param b the second shape for each element
   * @param out the array to fill
   * @throws IllegalArgumentException if a parameter is out of range, or the lengths differ
   */
  public static void fillBeta(RandomGenerator rng, double[] a, double[] b, double[] out) {
    Require.sameLength("a", a.length, out.length);
    Require.sameLength("b", b.length, out.length);
    if (!areOrdinary(rng, a, b)) {
      checkEach(a, b, Draws::checkBeta);
    }
    Fills.BETA.fill(rng, a, b, a, a, out);
  }

  /**
   * Fills {@code out} with {@link #truncatedNormal} draws.
   *
   * @param rng the source of randomness, which moves on
   * @param means the mean for each element
   * @param deviations the standard deviation for each element
   * @param lows the lower end for each element
   * @param highs the upper end for each element
   * @param out the array to fill
   * @throws IllegalArgumentException if a parameter is out of range, or the lengths differ
   */
  public static void fillTruncatedNormal(
      RandomGenerator rng,
      double[] means,
      double[] deviations,
      double[] lows,
      double[] highs,
      double[] out) {
    Require.sameLength("means", means.length, out.length);
    Require.sameLength("deviations", deviations.length, out.length);
    Require.sameLength("lows", lows.length, out.length);
    Require.sameLength("highs", highs.length, out.length);
    checkNormals(rng, means, deviations);
    if (!BulkChecks.areRising(lows, highs)) {
      checkEach(lows, highs, Draws::checkEnds);
    }
    Fills.TRUNCATED_NORMAL.fill(rng, means, deviations, lows, highs, out);
  }

  /**
   * Fills {@code out} with {@link #poisson} draws.
   *
   * @param rng the source of randomness, which moves on
   * @param means the mean for each element
   * @param out the array to fill
   * @throws IllegalArgumentException if a mean is out of range, or the lengths differ
   */
  public static void fillPoisson(RandomGenerator rng, double[] means, long[] out) {
    Require.sameLength("means", means.length, out.length);
    if (!BulkChecks.arePositive(Words.backend(rng), means, CountSamplers.MAX_MEAN)) {
      checkEach(means, means, (mean, unused) -> CountSamplers.requireMean("mean", mean));
    }
    VaryingCounts.POISSON.fill(rng, means, means, means, out);
  }

  /**
   * Fills {@code out} with {@link #binomial} draws.
   *
   * @param rng the source of randomness, which moves on
   * @param trials the number of trials for each element
   * @param p the probability of success for each element
   * @param out the array to fill
   * @throws IllegalArgumentException if a parameter is out of range, or the lengths differ
   */
  public static void fillBinomial(RandomGenerator rng, long[] trials, double[] p, long[] out) {
    Require.sameLength("trials", trials.length, out.length);
    Require.sameLength("p", p.length, out.length);
    boolean areDoubles = areDoubles(trials);
    boolean sound = areDoubles && BulkChecks.arePositive(Words.backend(rng), p, 1);
    for (int i = 0; !sound && i < out.length; i++) {
      try {
        checkBinomial(trials[i], p[i]);
      } catch (IllegalArgumentException e) {
        throw at(i, e);
      }
    }
    if (areDoubles) {
      VaryingCounts.BINOMIAL.fill(rng, trials, p, p, out);
    } else {
      for (int i = 0; i < out.length; i++) {
        out[i] = CountSamplers.binomial(Words.next(rng), trials[i], p[i]);
      }
    }
  }

  /**
   * Draws whether an event happens.
   *
   * @param rng the source of one word
   * @param p its probability, in [0, 1]
   * @return true with that probability
   * @throws IllegalArgumentException if p lies outside [0, 1]
   */
  public static boolean bernoulli(RandomGenerator rng, double p) {
    Require.probability("p", p);
    return NarrowKernel.happens(Words.next(rng), p);
  }

  /**
   * Fills {@code out} with {@link #bernoulli} draws.
   *
   * @param rng the source of one word for each value
   * @param p the probability of true, for each value
   * @param out receives the values
   * @throws IllegalArgumentException if the lengths differ, or a probability lies outside [0, 1]
   */
  public static void fillBernoulli(RandomGenerator rng, double[] p, boolean[] out) {
    checkProbabilities(rng, p, out.length);
    VaryingCounts.flags(rng, p, out);
  }

  /**
   * Fills {@code out} with {@link #bernoulli} draws, as counts.
   *
   * @param rng the source of one word for each value
   * @param p the probability of true, for each value
   * @param out receives 1 for true and 0 for false
   * @throws IllegalArgumentException if the lengths differ, or a probability lies outside [0, 1]
   */
  public static void fillBernoulli(RandomGenerator rng, double[] p, long[] out) {
    checkProbabilities(rng, p, out.length);
    VaryingCounts.BERNOULLI.fill(rng, p, p, p, out);
  }

  /**
   * Draws the number of failures before the first success.
   *
   * @param rng the source of one word
   * @param p the probability of success, in [5e-18, 1]
   * @return a count from 0
   * @throws IllegalArgumentException if {@link Geometric#of} would refuse the parameters
   */
  public static long geometric(RandomGenerator rng, double p) {
    Geometric.check(p);
    return Geometric.draw(Words.next(rng), p);
  }

  /**
   * Fills {@code out} with {@link #geometric} draws.
   *
   * @param rng the source of one word for each value
   * @param p the probability of success, for each value
   * @param out receives the values
   * @throws IllegalArgumentException if the lengths differ, or a single draw would be refused
   */
  public static void fillGeometric(RandomGenerator rng, double[] p, long[] out) {
    Require.sameLength("p", p.length, out.length);
    if (!areBetween(rng, p, 1e-17, 1)) {
      checkEach(p, p, (each, unused) -> Geometric.check(each));
    }
    VaryingCounts.GEOMETRIC.fill(rng, p, p, p, out);
  }

  /**
   * Draws the number of failures before success number r. For a mean m, pass p = r/(r + m).
   *
   * @param rng the source of one word
   * @param r the number of successes, which is positive and need not be whole
   * @param p the probability of success, in (0, 1]
   * @return a count from 0
   * @throws IllegalArgumentException if {@link NegativeBinomial#of} would refuse the parameters
   */
  public static long negativeBinomial(RandomGenerator rng, double r, double p) {
    NegativeBinomial.check(r, p);
    return NegativeBinomial.draw(Words.next(rng), r, p);
  }

  /**
   * Fills {@code out} with {@link #negativeBinomial} draws.
   *
   * @param rng the source of one word for each value
   * @param r the number of successes, for each value
   * @param p the probability of success, for each value
   * @param out receives the values
   * @throws IllegalArgumentException if the lengths differ, or a single draw would be refused
   */
  public static void fillNegativeBinomial(RandomGenerator rng, double[] r, double[] p, long[] out) {
    Require.sameLength("r", r.length, out.length);
    Require.sameLength("p", p.length, out.length);
    if (!(areBetween(rng, r, 1e-100, 1e9) && areBetween(rng, p, 1e-8, 1))) {
      checkEach(r, p, NegativeBinomial::check);
    }
    VaryingCounts.negativeBinomial(rng, r, p, out);
  }

  /**
   * Draws the number of good items among draws without replacement.
   *
   * @param rng the source of one word
   * @param population the number of items, at least 0
   * @param good the number of good items, from 0 to the population
   * @param draws the number of items drawn, from 0 to the population
   * @return the number of good items drawn
   * @throws IllegalArgumentException if {@link Hypergeometric#of} would refuse the parameters
   */
  public static long hypergeometric(RandomGenerator rng, long population, long good, long draws) {
    Hypergeometric.check(population, good, draws);
    return HypergeometricSampler.sample(Words.next(rng), population, good, draws);
  }

  /**
   * Fills {@code out} with {@link #hypergeometric} draws.
   *
   * @param rng the source of one word for each value
   * @param populations the number of items, for each value
   * @param good the number of good items, for each value
   * @param draws the number of items drawn, for each value
   * @param out receives the values
   * @throws IllegalArgumentException if the lengths differ, or a single draw would be refused
   */
  public static void fillHypergeometric(
      RandomGenerator rng, long[] populations, long[] good, long[] draws, long[] out) {
    Require.sameLength("populations", populations.length, out.length);
    Require.sameLength("good", good.length, out.length);
    Require.sameLength("draws", draws.length, out.length);
    for (int i = 0; i < out.length; i++) {
      try {
        Hypergeometric.check(populations[i], good[i], draws[i]);
      } catch (IllegalArgumentException e) {
        throw at(i, e);
      }
    }
    if (areDoubles(populations)) {
      VaryingCounts.HYPERGEOMETRIC.fill(rng, populations, good, draws, out);
    } else {
      for (int i = 0; i < out.length; i++) {
        out[i] = HypergeometricSampler.sample(Words.next(rng), populations[i], good[i], draws[i]);
      }
    }
  }

  /**
   * Draws a binomial count whose probability is a beta variate.
   *
   * @param rng the source of one word
   * @param trials the number of trials, from 0 to 2^53
   * @param a the first shape, in [1e-100, 1e100]
   * @param b the second shape, in [1e-100, 1e100]
   * @return the number of successes
   * @throws IllegalArgumentException if {@link BetaBinomial#of} would refuse the parameters
   */
  public static long betaBinomial(RandomGenerator rng, long trials, double a, double b) {
    BetaBinomial.check(trials, a, b);
    return BetaBinomial.draw(Words.next(rng), trials, a, b);
  }

  /**
   * Fills {@code out} with {@link #betaBinomial} draws.
   *
   * @param rng the source of one word for each value
   * @param trials the number of trials, for each value
   * @param a the first shape, for each value
   * @param b the second shape, for each value
   * @param out receives the values
   * @throws IllegalArgumentException if the lengths differ, or a single draw would be refused
   */
  public static void fillBetaBinomial(
      RandomGenerator rng, long[] trials, double[] a, double[] b, long[] out) {
    Require.sameLength("trials", trials.length, out.length);
    Require.sameLength("a", a.length, out.length);
    Require.sameLength("b", b.length, out.length);
    for (int i = 0; i < out.length; i++) {
      try {
        BetaBinomial.check(trials[i], a[i], b[i]);
      } catch (IllegalArgumentException e) {
        throw at(i, e);
      }
    }
    VaryingCounts.betaBinomial(rng, trials, a, b, out);
  }

  /**
   * Draws a count k with a probability in proportion to θ^k/k.
   *
   * @param rng the source of one word
   * @param theta θ, in (0, 1)
   * @return a count from 1
   * @throws IllegalArgumentException if {@link Logarithmic#of} would refuse the parameters
   */
  public static long logarithmic(RandomGenerator rng, double theta) {
    Logarithmic.check(theta);
    return Logarithmic.draw(Words.next(rng), theta);
  }

  /**
   * Fills {@code out} with {@link #logarithmic} draws.
   *
   * @param rng the source of one word for each value
   * @param thetas θ, for each value
   * @param out receives the values
   * @throws IllegalArgumentException if the lengths differ, or a single draw would be refused
   */
  public static void fillLogarithmic(RandomGenerator rng, double[] thetas, long[] out) {
    Require.sameLength("thetas", thetas.length, out.length);
    if (!areBetween(rng, thetas, Double.MIN_VALUE, Math.nextDown(1.0))) {
      checkEach(thetas, thetas, (theta, unused) -> Logarithmic.check(theta));
    }
    VaryingCounts.LOGARITHMIC.fill(rng, thetas, thetas, thetas, out);
  }

  /**
   * Draws a rank k with a probability in proportion to k^−exponent.
   *
   * @param rng the source of one word
   * @param n the number of ranks, at least 1
   * @param exponent the exponent, finite and at least 0
   * @return a rank from 1 to n
   * @throws IllegalArgumentException if {@link Zipf#of} would refuse the parameters
   */
  public static long zipf(RandomGenerator rng, long n, double exponent) {
    Zipf.check(n, exponent);
    return ZipfSampler.sample(Words.next(rng), n, exponent);
  }

  /**
   * Fills {@code out} with {@link #zipf} draws.
   *
   * @param rng the source of one word for each value
   * @param n the number of ranks, for each value
   * @param exponents the exponent, for each value
   * @param out receives the values
   * @throws IllegalArgumentException if the lengths differ, or a single draw would be refused
   */
  public static void fillZipf(RandomGenerator rng, long[] n, double[] exponents, long[] out) {
    Require.sameLength("n", n.length, out.length);
    Require.sameLength("exponents", exponents.length, out.length);
    for (int i = 0; i < out.length; i++) {
      try {
        Zipf.check(n[i], exponents[i]);
      } catch (IllegalArgumentException e) {
        throw at(i, e);
      }
    }
    if (areDoubles(n)) {
      VaryingCounts.ZIPF.fill(rng, n, exponents, exponents, out);
    } else {
      for (int i = 0; i < out.length; i++) {
        out[i] = ZipfSampler.sample(Words.next(rng), n[i], exponents[i]);
      }
    }
  }

  /**
   * Draws a noncentral χ² variate, whose mean is freedom + noncentrality.
   *
   * @param rng the source of one word
   * @param freedom the degrees of freedom, in [1e-300, 1e300]
   * @param noncentrality the noncentrality, in [0, 1e300]
   * @return the variate
   * @throws IllegalArgumentException if {@link NoncentralChiSquared#of} would refuse the parameters
   */
  public static double noncentralChiSquared(
      RandomGenerator rng, double freedom, double noncentrality) {
    NoncentralChiSquared.check(freedom, noncentrality);
    return NoncentralChiSquared.sample(Words.next(rng), freedom, noncentrality);
  }

  /**
   * Fills {@code out} with {@link #noncentralChiSquared} draws.
   *
   * @param rng the source of one word for each value
   * @param freedoms the degrees of freedom, for each value
   * @param noncentralities the noncentrality, for each value
   * @param out receives the values
   * @throws IllegalArgumentException if the lengths differ, or a single draw would be refused
   */
  public static void fillNoncentralChiSquared(
      RandomGenerator rng, double[] freedoms, double[] noncentralities, double[] out) {
    Require.sameLength("freedoms", freedoms.length, out.length);
    Require.sameLength("noncentralities", noncentralities.length, out.length);
    if (!(areBetween(rng, freedoms, 1e-300, 1e300) && areBetween(rng, noncentralities, 0, 1e300))) {
      checkEach(freedoms, noncentralities, NoncentralChiSquared::check);
    }
    Fills.NONCENTRAL_CHI_SQUARED.fill(rng, freedoms, noncentralities, freedoms, freedoms, out);
  }

  /**
   * Draws a variate with a density in proportion to x^(p−1)·exp(−(ax + b/x)/2). If a or b lies
   * outside [1e-100, 1e100], or |p| exceeds 1e50, it makes the distribution's object, which is
   * slower.
   *
   * @param rng the source of one word
   * @param p the order, of either sign
   * @param a the weight of x, in [1e-300, 1e300]
   * @param b the weight of 1/x, in [1e-300, 1e300]
   * @return the variate
   * @throws IllegalArgumentException if {@link GeneralizedInverseGaussian#of} would refuse the
   *     parameters
   */
  public static double generalizedInverseGaussian(
      RandomGenerator rng, double p, double a, double b) {
    checkGig(p, a, b);
    return gigOf(Words.next(rng), p, a, b);
  }

  /**
   * Fills {@code out} with {@link #generalizedInverseGaussian} draws.
   *
   * @param rng the source of one word for each value
   * @param p the order, for each value
   * @param a the weight of x, for each value
   * @param b the weight of 1/x, for each value
   * @param out receives the values
   * @throws IllegalArgumentException if the lengths differ, or a single draw would be refused
   */
  public static void fillGeneralizedInverseGaussian(
      RandomGenerator rng, double[] p, double[] a, double[] b, double[] out) {
    Require.sameLength("p", p.length, out.length);
    Require.sameLength("a", a.length, out.length);
    Require.sameLength("b", b.length, out.length);
    for (int i = 0; i < out.length; i++) {
      try {
        checkGig(p[i], a[i], b[i]);
      } catch (IllegalArgumentException e) {
        throw at(i, e);
      }
    }
    Fills.GIG.fill(rng, p, a, b, p, out);
  }

  private static double gigOf(long word, double p, double a, double b) {
    return GigSampler.takes(p, a, b)
        ? GigSampler.sample(word, p, a, b)
        : GeneralizedInverseGaussian.of(p, a, b).fromWord(word);
  }

  /**
   * Draws the logarithms of one Dirichlet vector's shares. They keep their digits where the shares
   * of {@link #dirichlet} underflow to 0, as about half do with alphas of 0.001.
   *
   * @param rng the source of one word for each alpha
   * @param alphas the concentrations: finite, none negative and not all zero
   * @param out receives the logarithms, and may be {@code alphas}; only a zero alpha gives −∞
   * @throws IllegalArgumentException if the lengths differ, or the alphas are not as above
   */
  public static void logDirichlet(RandomGenerator rng, double[] alphas, double[] out) {
    Require.sameLength("alphas", alphas.length, out.length);
    VaryingLogShares.draw(rng, alphas, Weights.PLAIN.largest("alphas", alphas), out);
  }

  /** A lazy holder, so that single draws load none of this. */
  private static final class Fills {
    static final VaryingReals GAMMA =
        new VaryingReals(
            Formula.SCALED_GAMMA,
            Gain.IN_C_AND_JAVA,
            (word, x, i) -> gammaOf(word, x.get(0, i), x.get(1, i)));
    static final VaryingReals INVERSE_GAMMA =
        new VaryingReals(
            Formula.INVERSE_GAMMA,
            Gain.IN_C_AND_JAVA,
            (word, x, i) -> InverseGamma.sample(word, x.get(0, i), x.get(1, i)));
    static final VaryingReals BETA =
        new VaryingReals(
            Formula.BETA,
            Gain.IN_C_AND_JAVA,
            (word, x, i) -> Beta.sample(word, x.get(0, i), x.get(1, i)));
    static final VaryingReals TRUNCATED_NORMAL =
        new VaryingReals(
            Formula.TRUNCATED_NORMAL,
            Gain.IN_C_ONLY,
            (word, x, i) ->
                truncatedNormalOf(word, x.get(0, i), x.get(1, i), x.get(2, i), x.get(3, i)));
    static final VaryingReals NONCENTRAL_CHI_SQUARED =
        new VaryingReals(
            Formula.NONCENTRAL_CHI_SQUARED,
            Gain.IN_C_AND_JAVA,
            (word, x, i) -> NoncentralChiSquared.sample(word, x.get(0, i), x.get(1, i)));
    static final VaryingReals GIG =
        new VaryingReals(
            Formula.GIG_BOUNDS,
            Gain.IN_C_ONLY,
            (word, x, i) -> gigOf(word, x.get(0, i), x.get(1, i), x.get(2, i)));
  }

  /** Returns whether all counts lie in [0, 2^53), where a formula's doubles hold them. */
  private static boolean areDoubles(long[] counts) {
    return BulkChecks.union(counts, 0, counts.length) >>> 53 == 0;
  }

  private static void checkProbabilities(RandomGenerator rng, double[] p, int length) {
    Require.sameLength("p", p.length, length);
    if (!areBetween(rng, p, 0, 1)) {
      checkEach(p, p, (each, unused) -> Require.probability("p", each));
    }
  }

  private static void checkGig(double p, double a, double b) {
    if (!GigSampler.takes(p, a, b)) {
      var unused = GeneralizedInverseGaussian.of(p, a, b);
    }
  }

  /** Returns whether the deviations are so small that no value can overflow. */
  private static boolean checkNormals(RandomGenerator rng, double[] means, double[] deviations) {
    Backend backend = Words.backend(rng);
    if (BulkChecks.areFinite(backend, means, 0, means.length)
        && BulkChecks.arePositive(backend, deviations, ORDINARY)) {
      return true;
    }
    checkEach(means, deviations, Draws::checkNormal);
    return false;
  }

  private static void checkGammas(
      RandomGenerator rng, double[] shapes, double[] scales, int length, Check check) {
    Require.sameLength("shapes", shapes.length, length);
    Require.sameLength("scales", scales.length, length);
    if (!areOrdinary(rng, shapes, scales)) {
      checkEach(shapes, scales, check);
    }
  }

  private static boolean areOrdinary(RandomGenerator rng, double[] first, double[] second) {
    Backend backend = Words.backend(rng);
    return BulkChecks.arePositive(backend, first, ORDINARY)
        && BulkChecks.arePositive(backend, second, ORDINARY);
  }

  /** A quick test that parameters are plainly valid. Where it fails, each is checked. */
  private static boolean areBetween(RandomGenerator rng, double[] x, double least, double max) {
    return BulkChecks.areBetween(Words.backend(rng), x, least, max);
  }

  private interface Check {
    void accept(double first, double second);
  }

  private static void checkEach(double[] first, double[] second, Check check) {
    for (int i = 0; i < first.length; i++) {
      try {
        check.accept(first[i], second[i]);
      } catch (IllegalArgumentException e) {
        throw at(i, e);
      }
    }
  }

  private static IllegalArgumentException at(int index, IllegalArgumentException refusal) {
    return new IllegalArgumentException("at index " + index + ", " + refusal.getMessage(), refusal);
  }

  private static void checkNormal(double mean, double deviation) {
    Require.finite("mean", mean);
    Require.positive("deviation", deviation);
  }

  private static void checkGamma(double shape, double scale) {
    Require.positive("shape", shape);
    Require.positive("scale", scale);
  }

  private static void checkFiniteGamma(double shape, double scale) {
    checkGamma(shape, scale);
    Overflow.requireNone("scale", scale, shape * scale);
  }

  private static void checkBeta(double a, double b) {
    Require.positive("a", a);
    Require.positive("b", b);
  }

  private static void checkEnds(double low, double high) {
    if (!(low < high)) {
      throw Require.refusal("high", high, "exceed low, which is " + Numbers.format(low));
    }
  }

  private static void checkBinomial(long trials, double p) {
    Require.within("trials", trials, 0, Long.MAX_VALUE);
    Require.probability("p", p);
  }
}
