// Generated from formulas/*.fd by: mvn -pl java/formula-compiler compile exec:java
package dev.fairdraw.formula.generated;

import dev.fairdraw.formula.machine.Machine;
import java.util.List;

/** The formulas, in the order of their numbers in C. */
public enum Formula {
  ARCSINE(true, true, "low", "high"),
  ARRAY_LOG(false, true, "x"),
  BERNOULLI(false, true, "p"),
  BETA(true, true, "a", "b"),
  BETA_BINOMIAL(false, true, "trials", "a", "b"),
  BETA_LOG_DENSITY(false, true, "x", "level", "first", "slope", "second"),
  BINOMIAL(true, true, "trials", "p"),
  BINOMIAL_OF_SHARE(false, true, "trials", "share"),
  CAUCHY(true, true, "location", "scale"),
  CHI_SQUARED(false, true, "freedom"),
  CLAYTON_LEVEL(false, true, "variate", "frailty", "shape"),
  CLAYTON_LEVEL_OF_LOG(false, true, "variate", "frailty", "shape"),
  CLAYTON_LOG_FRAILTY(true, false, "shape"),
  EPANECHNIKOV(true, true, "location", "scale"),
  EXP_TIMES(false, true, "x", "scale"),
  EXPONENTIAL_CDF(false, true, "x", "rate"),
  EXPONENTIAL_SURVIVAL(false, true, "x", "rate"),
  FISHER(true, true, "numerator", "denominator"),
  FOLDED_NORMAL(true, true, "mean", "deviation"),
  FOLDED_NORMAL_LOG_DENSITY(false, true, "x", "level", "mean", "rate", "decay"),
  FRANK_FRAILTY(true, false, "theta"),
  FRANK_LEVEL(false, true, "ratio", "growth", "decay", "theta"),
  FRANK_LEVEL_OF_LOG(false, true, "variate", "frailty", "theta"),
  FRANK_LOG_FRAILTY(true, false, "theta"),
  GAMMA_LOG_DENSITY(false, true, "x", "level", "rate", "shape", "power"),
  GAMMA_SHARE_LOG(true, false, "shape", "scale", "weight", "power"),
  GENERALIZED_EXTREME_VALUE(true, true, "location", "scale", "shape"),
  GENERALIZED_INVERSE_GAUSSIAN(true, false, "centre", "left", "right", "rising", "falling", "area"),
  GENERALIZED_PARETO(true, true, "location", "scale", "shape"),
  GEOMETRIC(true, true, "p"),
  GIG_BOUNDS(false, true, "p", "a", "b"),
  GUMBEL(true, true, "location", "scale"),
  GUMBEL_CDF(false, true, "x", "location", "rate"),
  GUMBEL_FRAILTY(true, false, "alpha", "rest"),
  GUMBEL_LEVEL(false, true, "variate", "frailty", "alpha"),
  GUMBEL_LOG_DENSITY(false, true, "x", "level", "location", "rate"),
  GUMBEL_SURVIVAL(false, true, "x", "location", "rate"),
  HALF_NORMAL(true, true, "scale"),
  HUGE_GAMMA(true, false, "shape", "scale"),
  HYPERGEOMETRIC(true, false, "mode", "lead", "width", "leftDrop", "rightDrop", "leftArea", "rightArea", "a", "b", "c", "d"),
  HYPERGEOMETRIC_RATIO(false, true, "population", "good", "draws"),
  INVERSE_GAMMA(true, true, "shape", "scale"),
  INVERSE_GAMMA_LOG_DENSITY(false, true, "x", "level", "location", "scale", "shape", "power"),
  INVERSE_GAUSSIAN(true, true, "mean", "shape"),
  LAPLACE(true, true, "location", "scale"),
  LAPLACE_TAIL(false, true, "x", "location", "rate"),
  LEVY(true, true, "location", "scale"),
  LOG_GAMMA(true, true, "shape", "scale"),
  LOG_SHARE(false, true, "alpha", "weight"),
  LOG_UNIFORM(true, true, "low", "high"),
  LOG_UNIFORM_TAIL(false, true, "x", "inverseEnd", "rate", "reach"),
  LOGARITHMIC(true, true, "theta"),
  LOGISTIC(true, true, "location", "scale"),
  LOGISTIC_LOG_DENSITY(false, true, "x", "level", "location", "rate"),
  LOGISTIC_TAIL(false, true, "x", "location", "rate"),
  LOGNORMAL(true, true, "location", "scale"),
  LOGNORMAL_LOG_DENSITY(false, true, "x", "level", "location", "rate"),
  LOMAX(true, true, "shape", "scale"),
  MAXWELL(true, true, "scale"),
  NAKAGAMI(true, true, "shape", "spread"),
  NAKAGAMI_LOG_DENSITY(false, true, "x", "level", "rate", "shape", "power"),
  NEGATIVE_BINOMIAL(false, true, "r", "p"),
  NEGATIVE_BINOMIAL_MEAN(true, true, "r", "p"),
  NONCENTRAL_CHI_SQUARED(true, true, "freedom", "noncentrality"),
  NORMAL_LEVEL(false, true, "z", "leading"),
  P_GAUSSIAN(true, true, "p", "location", "scale"),
  PARETO(true, true, "shape", "scale"),
  PERT(true, true, "low", "mode", "high"),
  POISSON(true, true, "mean"),
  POWER_LOG_DENSITY(false, true, "x", "level", "rate", "power", "low", "high"),
  RARER_SHARE(false, true, "a", "b"),
  RAYLEIGH(true, true, "scale"),
  RICE(true, true, "distance", "scale"),
  SCALED_EXPONENTIAL(false, true, "mean"),
  SCALED_GAMMA(true, true, "shape", "scale"),
  SCALED_NORMAL(false, true, "mean", "deviation"),
  SELF_TEST(false, true, "which", "a", "b"),
  SKEW_NORMAL(true, true, "location", "scale", "shape"),
  STABLE(true, true, "alpha", "beta", "location", "scale"),
  STUDENT(true, true, "freedom"),
  STUDENT_LOG_DENSITY(false, true, "x", "level", "location", "rate", "power"),
  TRAPEZOID_LOG_DENSITY(false, true, "x", "level", "low", "rise", "high", "fall"),
  TRAPEZOIDAL(true, true, "low", "left", "right", "high"),
  TRIANGULAR(true, true, "low", "mode", "high"),
  TRUNCATED_NORMAL(false, true, "mean", "deviation", "low", "high"),
  UNIFORM(false, true, "low", "high"),
  UNIFORM_INVERSION(true, false, "low", "high"),
  VON_MISES(true, true, "direction", "concentration"),
  WEIBULL(true, true, "shape", "scale"),
  WEIBULL_LOG_DENSITY(false, true, "x", "level", "rate", "shape", "power"),
  ZIPF(true, false, "n", "exponent", "octaves"),
  ZIPF_OCTAVES(false, true, "n", "exponent");

  private final boolean fixed;
  private final boolean varying;
  private final List<String> parameters;

  Formula(boolean fixed, boolean varying, String... parameters) {
    this.fixed = fixed;
    this.varying = varying;
    this.parameters = List.of(parameters);
  }

  /** Returns whether there is code for varying parameters, or else for fixed ones. */
  public boolean hasCode(boolean forVarying) {
    return forVarying ? varying : fixed;
  }

  /** Returns the parameters' names. */
  public List<String> parameters() {
    return parameters;
  }

  /** Runs the Java code. */
  public void run(boolean forVarying, Machine m) {
    switch (2 * ordinal() + (forVarying ? 1 : 0)) {
      case 0 -> ArcsineCode.fixed(m);
      case 1 -> ArcsineCode.varying(m);
      case 3 -> ArrayLogCode.varying(m);
      case 5 -> BernoulliCode.varying(m);
      case 6 -> BetaCode.fixed(m);
      case 7 -> BetaCode.varying(m);
      case 9 -> BetaBinomialCode.varying(m);
      case 11 -> BetaLogDensityCode.varying(m);
      case 12 -> BinomialCode.fixed(m);
      case 13 -> BinomialCode.varying(m);
      case 15 -> BinomialOfShareCode.varying(m);
      case 16 -> CauchyCode.fixed(m);
      case 17 -> CauchyCode.varying(m);
      case 19 -> ChiSquaredCode.varying(m);
      case 21 -> ClaytonLevelCode.varying(m);
      case 23 -> ClaytonLevelOfLogCode.varying(m);
      case 24 -> ClaytonLogFrailtyCode.fixed(m);
      case 26 -> EpanechnikovCode.fixed(m);
      case 27 -> EpanechnikovCode.varying(m);
      case 29 -> ExpTimesCode.varying(m);
      case 31 -> ExponentialCdfCode.varying(m);
      case 33 -> ExponentialSurvivalCode.varying(m);
      case 34 -> FisherCode.fixed(m);
      case 35 -> FisherCode.varying(m);
      case 36 -> FoldedNormalCode.fixed(m);
      case 37 -> FoldedNormalCode.varying(m);
      case 39 -> FoldedNormalLogDensityCode.varying(m);
      case 40 -> FrankFrailtyCode.fixed(m);
      case 43 -> FrankLevelCode.varying(m);
      case 45 -> FrankLevelOfLogCode.varying(m);
      case 46 -> FrankLogFrailtyCode.fixed(m);
      case 49 -> GammaLogDensityCode.varying(m);
      case 50 -> GammaShareLogCode.fixed(m);
      case 52 -> GeneralizedExtremeValueCode.fixed(m);
      case 53 -> GeneralizedExtremeValueCode.varying(m);
      case 54 -> GeneralizedInverseGaussianCode.fixed(m);
      case 56 -> GeneralizedParetoCode.fixed(m);
      case 57 -> GeneralizedParetoCode.varying(m);
      case 58 -> GeometricCode.fixed(m);
      case 59 -> GeometricCode.varying(m);
      case 61 -> GigBoundsCode.varying(m);
      case 62 -> GumbelCode.fixed(m);
      case 63 -> GumbelCode.varying(m);
      case 65 -> GumbelCdfCode.varying(m);
      case 66 -> GumbelFrailtyCode.fixed(m);
      case 69 -> GumbelLevelCode.varying(m);
      case 71 -> GumbelLogDensityCode.varying(m);
      case 73 -> GumbelSurvivalCode.varying(m);
      case 74 -> HalfNormalCode.fixed(m);
      case 75 -> HalfNormalCode.varying(m);
      case 76 -> HugeGammaCode.fixed(m);
      case 78 -> HypergeometricCode.fixed(m);
      case 81 -> HypergeometricRatioCode.varying(m);
      case 82 -> InverseGammaCode.fixed(m);
      case 83 -> InverseGammaCode.varying(m);
      case 85 -> InverseGammaLogDensityCode.varying(m);
      case 86 -> InverseGaussianCode.fixed(m);
      case 87 -> InverseGaussianCode.varying(m);
      case 88 -> LaplaceCode.fixed(m);
      case 89 -> LaplaceCode.varying(m);
      case 91 -> LaplaceTailCode.varying(m);
      case 92 -> LevyCode.fixed(m);
      case 93 -> LevyCode.varying(m);
      case 94 -> LogGammaCode.fixed(m);
      case 95 -> LogGammaCode.varying(m);
      case 97 -> LogShareCode.varying(m);
      case 98 -> LogUniformCode.fixed(m);
      case 99 -> LogUniformCode.varying(m);
      case 101 -> LogUniformTailCode.varying(m);
      case 102 -> LogarithmicCode.fixed(m);
      case 103 -> LogarithmicCode.varying(m);
      case 104 -> LogisticCode.fixed(m);
      case 105 -> LogisticCode.varying(m);
      case 107 -> LogisticLogDensityCode.varying(m);
      case 109 -> LogisticTailCode.varying(m);
      case 110 -> LognormalCode.fixed(m);
      case 111 -> LognormalCode.varying(m);
      case 113 -> LognormalLogDensityCode.varying(m);
      case 114 -> LomaxCode.fixed(m);
      case 115 -> LomaxCode.varying(m);
      case 116 -> MaxwellCode.fixed(m);
      case 117 -> MaxwellCode.varying(m);
      case 118 -> NakagamiCode.fixed(m);
      case 119 -> NakagamiCode.varying(m);
      case 121 -> NakagamiLogDensityCode.varying(m);
      case 123 -> NegativeBinomialCode.varying(m);
      case 124 -> NegativeBinomialMeanCode.fixed(m);
      case 125 -> NegativeBinomialMeanCode.varying(m);
      case 126 -> NoncentralChiSquaredCode.fixed(m);
      case 127 -> NoncentralChiSquaredCode.varying(m);
      case 129 -> NormalLevelCode.varying(m);
      case 130 -> PGaussianCode.fixed(m);
      case 131 -> PGaussianCode.varying(m);
      case 132 -> ParetoCode.fixed(m);
      case 133 -> ParetoCode.varying(m);
      case 134 -> PertCode.fixed(m);
      case 135 -> PertCode.varying(m);
      case 136 -> PoissonCode.fixed(m);
      case 137 -> PoissonCode.varying(m);
      case 139 -> PowerLogDensityCode.varying(m);
      case 141 -> RarerShareCode.varying(m);
      case 142 -> RayleighCode.fixed(m);
      case 143 -> RayleighCode.varying(m);
      case 144 -> RiceCode.fixed(m);
      case 145 -> RiceCode.varying(m);
      case 147 -> ScaledExponentialCode.varying(m);
      case 148 -> ScaledGammaCode.fixed(m);
      case 149 -> ScaledGammaCode.varying(m);
      case 151 -> ScaledNormalCode.varying(m);
      case 153 -> SelfTestCode.varying(m);
      case 154 -> SkewNormalCode.fixed(m);
      case 155 -> SkewNormalCode.varying(m);
      case 156 -> StableCode.fixed(m);
      case 157 -> StableCode.varying(m);
      case 158 -> StudentCode.fixed(m);
      case 159 -> StudentCode.varying(m);
      case 161 -> StudentLogDensityCode.varying(m);
      case 163 -> TrapezoidLogDensityCode.varying(m);
      case 164 -> TrapezoidalCode.fixed(m);
      case 165 -> TrapezoidalCode.varying(m);
      case 166 -> TriangularCode.fixed(m);
      case 167 -> TriangularCode.varying(m);
      case 169 -> TruncatedNormalCode.varying(m);
      case 171 -> UniformCode.varying(m);
      case 172 -> UniformInversionCode.fixed(m);
      case 174 -> VonMisesCode.fixed(m);
      case 175 -> VonMisesCode.varying(m);
      case 176 -> WeibullCode.fixed(m);
      case 177 -> WeibullCode.varying(m);
      case 179 -> WeibullLogDensityCode.varying(m);
      case 180 -> ZipfCode.fixed(m);
      case 183 -> ZipfOctavesCode.varying(m);
      default -> throw new IllegalStateException(this + " has no such code");
    }
  }
}
