package dev.fairdraw.distribution;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fairdraw.Backend;
import dev.fairdraw.block.Scratch;
import dev.fairdraw.block.SideWords;
import dev.fairdraw.elementwise.ArrayFunction;
import dev.fairdraw.elementwise.FormulaFunction;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import dev.fairdraw.formula.Arguments;
import dev.fairdraw.formula.BareFormulas;
import dev.fairdraw.formula.generated.Formula;
import dev.fairdraw.kernel.CountSamplers;
import dev.fairdraw.kernel.GammaKernel;
import dev.fairdraw.kernel.GammaShares;
import dev.fairdraw.kernel.GigSampler;
import dev.fairdraw.kernel.HypergeometricSampler;
import dev.fairdraw.kernel.ZipfSampler;
import dev.fairdraw.math.PortableMath;
import dev.fairdraw.math.Tail;
import dev.fairdraw.quantile.NormalLevels;
import dev.fairdraw.testing.Backends;
import dev.fairdraw.text.Numbers;
import dev.fairdraw.text.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each law's formula against its scalar code. */
class FormulasTest {
  private static final int LENGTH = Scratch.LENGTH;
  private static final long[] WORDS = new SplittableRandom(1).longs(LENGTH).toArray();

  /** Tests against digests would pass as well if a formula left everything to the scalar code. */
  @Test
  void everyFormulaResolvesNearlyAllValuesAndGivesTheScalarOnes() {
    Set<Formula> reached = EnumSet.noneOf(Formula.class);
    for (String text : Distributions.examples()) {
      Distribution law = Distributions.parse(text);
      if (law instanceof NamedDistribution named) {
        boolean huge = law instanceof GammaFamily && law.mean() > 1e12;
        Formula formula = huge ? Formula.HUGE_GAMMA : named.formula();
        reached.add(formula);
        checkReals(text, formula, named.arguments(), named::fromWord);
        checkArrayFormulas(named, reached);
      } else if (law instanceof NamedDiscreteDistribution named && named.formula() != null) {
        if (checkCounts(text, named)) {
          reached.add(named.formula());
        }
      }
    }
    checkReals("", Formula.UNIFORM_INVERSION, new double[] {1, 3}, Uniform.of(1, 3)::invert);
    checkReals(
        "",
        Formula.NEGATIVE_BINOMIAL_MEAN,
        new double[] {3, 0.5},
        word -> GammaKernel.standard(SideWords.fork(word, 1), 3));
    checkReals(
        "",
        Formula.GAMMA_SHARE_LOG,
        new double[] {1.01, 1, 0.5, 0.5 / 0.01},
        word -> GammaShares.weightedLog(word, 0.01, 1, 0.5));
    checkReals("", Formula.EXP_TIMES, new double[] {0.3, 2}, word -> 2 * PortableMath.exp(0.3));
    for (double z : new double[] {-30.1, -0.7, 1e-3, 4.9}) {
      double[] arguments = {z, PortableMath.leadingHalf(z)};
      checkReals("", Formula.NORMAL_LEVEL, arguments, word -> NormalLevels.of(z));
    }
    double[] positive = Arrays.stream(WORDS).mapToDouble(Exponential.of(1)::fromWord).toArray();
    checkArray(
        new FormulaFunction(Formula.ARRAY_LOG, unused -> Double.NaN),
        positive,
        PortableMath::log,
        0,
        reached);
    reached.addAll(
        List.of(
            Formula.UNIFORM_INVERSION,
            Formula.NEGATIVE_BINOMIAL_MEAN,
            Formula.GAMMA_SHARE_LOG,
            Formula.EXP_TIMES,
            Formula.NORMAL_LEVEL));
    reached.addAll(checkFormulasOfDraws());
    reached.addAll(checkFormulasOfCopulas());
    assertEquals(EnumSet.complementOf(EnumSet.of(Formula.SELF_TEST)), reached);
  }

  private static void checkArrayFormulas(NamedDistribution law, Set<Formula> reached) {
    double[] x = Arrays.stream(WORDS).mapToDouble(law::fromWord).toArray();
    checkArray(
        law.closedLogDensity().arrayForm(unused -> Double.NaN), x, law::logDensity, 0, reached);
    checkArray(ClosedTails.of(law, Tail.LOWER, unused -> Double.NaN), x, law::cdf, 1e-12, reached);
    checkArray(
        ClosedTails.of(law, Tail.UPPER, unused -> Double.NaN), x, law::survival, 1e-12, reached);
  }

  private static void checkArray(
      ArrayFunction form,
      double[] x,
      DoubleUnaryOperator single,
      double relative,
      Set<Formula> reached) {
    if (!(form instanceof FormulaFunction function)) {
      return;
    }
    reached.add(function.formula());
    for (Backend backend : Backends.available()) {
      String name = function.formula() + " on " + backend;
      double[] out = new double[LENGTH];
      function.apply(backend, x, out, 0, LENGTH);
      int unresolved = 0;
      for (int i = 0; i < LENGTH; i++) {
        double right = single.applyAsDouble(x[i]);
        if (!Double.isNaN(out[i])) {
          Laws.assertClose(right, out[i], relative, name);
        } else if (Double.isFinite(right)) {
          unresolved++;
        }
      }
      assertTrue(unresolved < LENGTH / 100, name + " left " + unresolved);
    }
  }

  /** Their scalar code is in the simulation module, whose tests hold fills to single draws. */
  private static Set<Formula> checkFormulasOfCopulas() {
    Map<Formula, double[]> arguments =
        Map.of(
            Formula.CLAYTON_LEVEL, new double[] {0.7, 1.3, 0.5},
            Formula.CLAYTON_LOG_FRAILTY, new double[] {0.01},
            Formula.CLAYTON_LEVEL_OF_LOG, new double[] {0.7, -0.4, 0.01},
            Formula.GUMBEL_FRAILTY, new double[] {0.4, 0.6},
            Formula.GUMBEL_LEVEL, new double[] {0.7, 0.2, 0.4},
            Formula.FRANK_FRAILTY, new double[] {5},
            Formula.FRANK_LOG_FRAILTY, new double[] {900},
            Formula.FRANK_LEVEL, new double[] {0.3, 147.4, 0.00674, 5},
            Formula.FRANK_LEVEL_OF_LOG, new double[] {0.7, 300, 900});
    arguments.forEach(
        (formula, values) -> {
          Arguments form = forms(formula, values).get(0);
          double[] inJava = BareFormulas.reals(formula, Backend.JAVA, WORDS, form);
          assertTrue(Arrays.stream(inJava).filter(Double::isFinite).count() > 0.99 * LENGTH);
          for (Backend backend : Backends.available()) {
            assertArrayEquals(inJava, BareFormulas.reals(formula, backend, WORDS, form));
          }
        });
    return arguments.keySet();
  }

  /** Returns the formulas that no distribution's object uses. */
  private static List<Formula> checkFormulasOfDraws() {
    checkReals(
        "",
        Formula.HYPERGEOMETRIC_RATIO,
        new double[] {5000, 3000, 400},
        word -> (double) HypergeometricSampler.sample(word, 5000, 3000, 400));
    checkReals(
        "",
        Formula.ZIPF_OCTAVES,
        new double[] {1000, 1.2},
        word -> (double) ZipfSampler.sample(word, 1000, 1.2));
    checkReals(
        "",
        Formula.GIG_BOUNDS,
        new double[] {-0.7, 2, 3},
        word -> GigSampler.sample(word, -0.7, 2, 3));
    checkReals(
        "",
        Formula.LOG_SHARE,
        new double[] {0.01, 0.5},
        word -> GammaKernel.weightedLog(word, 0.01, 0.5));
    checkReals(
        "",
        Formula.RARER_SHARE,
        new double[] {2, 3},
        word -> {
          double x = GammaKernel.standard(SideWords.fork(word, 1), 2);
          double y = GammaKernel.standard(SideWords.fork(word, 2), 3);
          return (x > y ? -y : x) / (x + y);
        });
    checkReals(
        "",
        Formula.BINOMIAL_OF_SHARE,
        new double[] {100, -0.3},
        word -> (double) (100 - CountSamplers.binomial(SideWords.fork(word, 3), 100, 0.3)));
    return List.of(
        Formula.HYPERGEOMETRIC_RATIO,
        Formula.ZIPF_OCTAVES,
        Formula.GIG_BOUNDS,
        Formula.LOG_SHARE,
        Formula.RARER_SHARE,
        Formula.BINOMIAL_OF_SHARE);
  }

  private static List<Arguments> forms(Formula formula, double[] arguments) {
    return Stream.of(false, true)
        .filter(formula::hasCode)
        .map(
            varying ->
                varying ? BareFormulas.columns(LENGTH, arguments) : Arguments.fixed(arguments))
        .toList();
  }

  private static void checkReals(
      String text, Formula formula, double[] arguments, LongToDoubleFunction scalar) {
    for (Arguments form : forms(formula, arguments)) {
      for (Backend backend : Backends.available()) {
        String name = text + " " + formula + " on " + backend;
        double[] out = BareFormulas.reals(formula, backend, WORDS, form);
        int[] resolved = IntStream.range(0, LENGTH).filter(i -> Double.isFinite(out[i])).toArray();
        assertTrue(resolved.length > 0.99 * LENGTH, name + " resolved " + resolved.length);
        for (int i : resolved) {
          assertEquals(scalar.applyAsDouble(WORDS[i]), out[i], name);
        }
      }
    }
  }

  /**
   * Returns whether nearly all were resolved. That may fail only where the distribution's own fills
   * use a table in place of the formula.
   */
  private static boolean checkCounts(String text, NamedDiscreteDistribution law) {
    boolean nearlyAll = true;
    for (Arguments form : forms(law.formula(), law.arguments())) {
      for (Backend backend : Backends.available()) {
        long[] out = BareFormulas.counts(law.formula(), backend, WORDS, form);
        int[] resolved =
            IntStream.range(0, LENGTH).filter(i -> out[i] != BareFormulas.UNRESOLVED).toArray();
        nearlyAll &= resolved.length > 0.99 * LENGTH;
        for (int i : resolved) {
          assertEquals(law.once(WORDS[i]), out[i], text + " on " + backend);
        }
      }
    }
    assertTrue(nearlyAll || ((UnimodalDistribution) law).isTabled(), text);
    return nearlyAll;
  }

  /** A compound of these draws value by value. The formulas of the others take their parameters. */
  @Test
  void fewFamiliesLackCodeForVaryingParameters() {
    Set<String> lacking = new TreeSet<>();
    for (String text : Distributions.examples()) {
      String name = Term.parse(text).name();
      Distribution law = Distributions.parse(text);
      if (law instanceof NamedDistribution || law instanceof NamedDiscreteDistribution) {
        Formula formula =
            law instanceof NamedDistribution named
                ? named.formula()
                : ((NamedDiscreteDistribution) law).formula();
        if (formula == null || !formula.hasCode(true)) {
          lacking.add(name);
        } else {
          assertEquals(Distributions.parameters(name), formula.parameters(), name);
        }
      }
    }
    assertEquals(Set.of("discreteuniform", "gig", "hypergeometric", "zipf"), lacking);
  }

  /** Every parameter of every example, drawn over some orders of magnitude around it. */
  @TestFactory
  Stream<DynamicNode> aCompoundLawFillsAsItDraws() {
    Set<String> templates = new TreeSet<>();
    for (String text : Distributions.examples()) {
      Term term = Term.parse(text);
      Distribution law = Distributions.parse(text);
      for (int i = 0;
          (law instanceof NamedDistribution || law instanceof NamedDiscreteDistribution)
              && i < term.arguments().size();
          i++) {
        List<String> arguments =
            new ArrayList<>(term.arguments().stream().map(Term::toString).toList());
        String given = arguments.set(i, "_");
        String family = term.name() + "(" + String.join(",", arguments) + ")";
        for (String shares : List.of("1e-3,0.04,0.3,0.5,1", "1,2,3,50,1e4", "0.97,1,1.02")) {
          String values =
              Stream.of(shares.split(","))
                  .map(share -> Numbers.format(Double.parseDouble(share) * Numbers.real("", given)))
                  .collect(Collectors.joining(","));
          templates.add("compound(" + family + ",empirical(" + values + "))");
        }
      }
    }
    List<Distribution> laws = templates.stream().flatMap(FormulasTest::accepted).toList();
    assertTrue(laws.size() > 300, laws.size() + " laws");
    return laws.stream()
        .map(law -> DynamicTest.dynamicTest(law.toString(), () -> assertFillsAsItDraws(law, 300)));
  }

  private static Stream<Distribution> accepted(String text) {
    try {
      return Stream.of(Distributions.parse(text));
    } catch (IllegalArgumentException refused) {
      return Stream.empty();
    }
  }

  /** These decide by an approximation, which a close attempt would show to be too rough. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "poisson(5e4)",
        "poisson(3e13)",
        "binomial(3e5,0.6)",
        "binomial(1e13,1e-7)",
        "compound(poisson(_),uniform(8,30))",
        "compound(binomial(45,_),uniform(0,1))",
        "hypergeometric(1e9,5e7,1e6)",
        "hypergeometric(1e6,5e5,3e5)",
        "gig(-0.7,2,3)",
        "gig(0.01,1e-6,1e-6)",
        "gig(300,1,1e4)"
      })
  void roughDecisionsAreTheExactOnes(String text) {
    assertFillsAsItDraws(Distributions.parse(text), 400_000);
  }

  private static void assertFillsAsItDraws(Distribution law, int length) {
    Engine start = Engines.create(law.toString().hashCode());
    if (law instanceof ContinuousDistribution continuous) {
      double[] expected = start.copy().longs(length).mapToDouble(continuous::fromWord).toArray();
      for (Backend backend : Backends.available()) {
        double[] actual = new double[length];
        continuous.fill(start.withBackend(backend), actual);
        assertArrayEquals(expected, actual, law + " on " + backend);
      }
    } else if (law instanceof DiscreteDistribution discrete) {
      long[] expected = start.copy().longs(length).map(discrete::fromWord).toArray();
      for (Backend backend : Backends.available()) {
        long[] actual = new long[length];
        discrete.fill(start.withBackend(backend), actual);
        assertArrayEquals(expected, actual, law + " on " + backend);
      }
    }
  }
}
