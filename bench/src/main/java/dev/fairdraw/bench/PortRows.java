package dev.fairdraw.bench;

import static dev.fairdraw.bench.Loops.LENGTH;
import static dev.fairdraw.bench.PortPeers.AHRENS_DIETER;
import static dev.fairdraw.bench.PortPeers.BETA;
import static dev.fairdraw.bench.PortPeers.BOX_MULLER;
import static dev.fairdraw.bench.PortPeers.CAUCHY;
import static dev.fairdraw.bench.PortPeers.EXPONENTIAL;
import static dev.fairdraw.bench.PortPeers.GEOMETRIC;
import static dev.fairdraw.bench.PortPeers.INTEGER;
import static dev.fairdraw.bench.PortPeers.LOGNORMAL;
import static dev.fairdraw.bench.PortPeers.PARETO;
import static dev.fairdraw.bench.PortPeers.POLAR;
import static dev.fairdraw.bench.PortPeers.POLAR_LOGNORMAL;
import static dev.fairdraw.bench.PortPeers.SMALL_BETA;
import static dev.fairdraw.bench.PortPeers.STUDENT;
import static dev.fairdraw.bench.PortPeers.UNIFORM;
import static dev.fairdraw.bench.PortPeers.ZIGGURAT;
import static dev.fairdraw.bench.PortPeers.ZIPF;
import static dev.fairdraw.bench.PortPeers.cells;
import static dev.fairdraw.bench.PortPeers.dirichlet;
import static dev.fairdraw.bench.PortPeers.distinct;
import static dev.fairdraw.bench.PortPeers.gamma;
import static dev.fairdraw.bench.PortPeers.inversion;
import static dev.fairdraw.bench.PortPeers.negativeBinomial;
import static dev.fairdraw.bench.PortPeers.poisson;
import static dev.fairdraw.bench.PortPeers.weighted;

import dev.fairdraw.bench.PortPeers.Peer;
import dev.fairdraw.compat.NumPy;
import dev.fairdraw.compat.NumPyRandom;
import dev.fairdraw.compat.Python;
import dev.fairdraw.compat.R;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.rng.simple.RandomSource;

/**
 * The calls of NumPy, Python and R, none of which may take over twice as long as its peer. The peer
 * draws from MT19937 as the port does, or from xoshiro256++ in place of PCG64.
 *
 * @param <G> the port's generator
 */
final class PortRows<G> {
  private static final double BAR = 0.5;
  private static final double[] PROBABILITIES =
      DoubleStream.generate(() -> 0.01).limit(100).toArray();
  private static final double[] CELLS =
      DoubleStream.generate(() -> 1.0 / LENGTH).limit(LENGTH).toArray();
  private static final double[] SHAPES = DoubleStream.generate(() -> 2.5).limit(LENGTH).toArray();

  private static final Peer LOGARITHM = inversion(u -> -Math.log(1 - u));
  private static final Peer LOGISTIC = inversion(u -> Math.log(u / (1 - u)));
  private static final Peer WEIBULL = inversion(u -> Math.pow(-Math.log(1 - u), 1 / 1.5));
  private static final Peer TRIANGLE =
      inversion(u -> u < 0.3 ? Math.sqrt(0.3 * u) : 1 - Math.sqrt(0.7 * (1 - u)));

  private final List<Row> made = new ArrayList<>();
  private final String system;
  private final Supplier<G> port;
  private final RandomSource engine;

  private PortRows(String system, Supplier<G> port, RandomSource engine) {
    this.system = system;
    this.port = port;
    this.engine = engine;
  }

  static List<Row> rows() {
    return Stream.of(generator(), legacy(), python(), r()).flatMap(List::stream).toList();
  }

  private static List<Row> generator() {
    var rows = new PortRows<>("numpy", () -> NumPy.generator(1), RandomSource.XO_SHI_RO_256_PP);
    shared(rows, ZIGGURAT, EXPONENTIAL);
    rows.reals("random()", UNIFORM, g -> g.random(LENGTH), g -> g.random());
    rows.counts(
        "integers(0,1000)", INTEGER, g -> g.integers(0, 1000, LENGTH), g -> g.integers(0, 1000));
    rows.reals(
        "standard_normal()", ZIGGURAT, g -> g.standard_normal(LENGTH), g -> g.standard_normal());
    rows.reals("lognormal(0,1)", LOGNORMAL, g -> g.lognormal(0, 1, LENGTH), g -> g.lognormal(0, 1));
    rows.reals("chisquare(5)", gamma(2.5), g -> g.chisquare(5, LENGTH), g -> g.chisquare(5));
    rows.reals("standard_t(5)", STUDENT, g -> g.standard_t(5, LENGTH), g -> g.standard_t(5));
    rows.reals("f(4,10)", BETA, g -> g.f(4, 10, LENGTH), g -> g.f(4, 10));
    rows.reals(
        "standard_cauchy()", CAUCHY, g -> g.standard_cauchy(LENGTH), g -> g.standard_cauchy());
    rows.reals("laplace(0,1)", LOGARITHM, g -> g.laplace(0, 1, LENGTH), g -> g.laplace(0, 1));
    rows.reals("logistic(0,1)", LOGISTIC, g -> g.logistic(0, 1, LENGTH), g -> g.logistic(0, 1));
    rows.reals(
        "gumbel(0,1)",
        inversion(u -> -Math.log(-Math.log(u))),
        g -> g.gumbel(0, 1, LENGTH),
        g -> g.gumbel(0, 1));
    rows.reals("weibull(1.5)", WEIBULL, g -> g.weibull(1.5, LENGTH), g -> g.weibull(1.5));
    rows.reals("pareto(3)", PARETO, g -> g.pareto(3, LENGTH), g -> g.pareto(3));
    rows.reals(
        "rayleigh(1)",
        inversion(u -> Math.sqrt(-2 * Math.log(1 - u))),
        g -> g.rayleigh(1, LENGTH),
        g -> g.rayleigh(1));
    rows.reals(
        "triangular(0,0.3,1)",
        TRIANGLE,
        g -> g.triangular(0, 0.3, 1, LENGTH),
        g -> g.triangular(0, 0.3, 1));
    rows.reals("wald(1,1)", STUDENT, g -> g.wald(1, 1, LENGTH), g -> g.wald(1, 1));
    rows.reals("vonmises(0,4)", BETA, g -> g.vonmises(0, 4, LENGTH), g -> g.vonmises(0, 4));
    rows.counts(
        "negative_binomial(10,0.1)",
        negativeBinomial(10, 0.1),
        g -> g.negative_binomial(10, 0.1, LENGTH),
        g -> g.negative_binomial(10, 0.1));
    rows.counts("geometric(0.1)", GEOMETRIC, g -> g.geometric(0.1, LENGTH), g -> g.geometric(0.1));
    rows.counts(
        "hypergeometric(700,300,200)",
        poisson(60),
        g -> g.hypergeometric(700, 300, 200, LENGTH),
        g -> g.hypergeometric(700, 300, 200));
    rows.counts("zipf(2)", ZIPF, g -> g.zipf(2, LENGTH), g -> g.zipf(2));
    rows.array("dirichlet(alpha)", dirichlet(SHAPES), g -> g.dirichlet(SHAPES));
    rows.array("multinomial(400000,p)", cells(400_000, CELLS), g -> g.multinomial(400_000, CELLS));
    return rows.made;
  }

  private static List<Row> legacy() {
    var rows = new PortRows<>("numpy-legacy", () -> NumPy.legacy(1), RandomSource.MT);
    shared(rows, POLAR, LOGARITHM);
    rows.reals("random_sample()", UNIFORM, g -> g.random_sample(LENGTH), g -> g.random_sample());
    rows.counts(
        "randint(0,1000)", INTEGER, g -> g.randint(0, 1000, LENGTH), g -> g.randint(0, 1000));
    rows.reals("randn()", POLAR, g -> g.randn(LENGTH), g -> g.randn());
    return rows.made;
  }

  private static void shared(PortRows<? extends NumPyRandom> rows, Peer normal, Peer exponential) {
    rows.reals("uniform(2,5)", UNIFORM, g -> g.uniform(2, 5, LENGTH), g -> g.uniform(2, 5));
    rows.reals("normal(2,5)", normal, g -> g.normal(2, 5, LENGTH), g -> g.normal(2, 5));
    rows.reals("exponential(2)", exponential, g -> g.exponential(2, LENGTH), g -> g.exponential(2));
    rows.reals("gamma(0.5,1)", gamma(0.5), g -> g.gamma(0.5, 1, LENGTH), g -> g.gamma(0.5, 1));
    rows.reals("gamma(2.5,1)", gamma(2.5), g -> g.gamma(2.5, 1, LENGTH), g -> g.gamma(2.5, 1));
    rows.reals("beta(0.5,0.5)", SMALL_BETA, g -> g.beta(0.5, 0.5, LENGTH), g -> g.beta(0.5, 0.5));
    rows.reals("beta(2,5)", BETA, g -> g.beta(2, 5, LENGTH), g -> g.beta(2, 5));
    rows.counts("poisson(4)", poisson(4), g -> g.poisson(4, LENGTH), g -> g.poisson(4));
    rows.counts("poisson(100)", poisson(100), g -> g.poisson(100, LENGTH), g -> g.poisson(100));
    rows.counts(
        "binomial(20,0.2)", poisson(4), g -> g.binomial(20, 0.2, LENGTH), g -> g.binomial(20, 0.2));
    rows.counts(
        "binomial(1000,0.1)",
        poisson(100),
        g -> g.binomial(1000, 0.1, LENGTH),
        g -> g.binomial(1000, 0.1));
    rows.array("permutation(4096)", distinct(LENGTH), g -> g.permutation(LENGTH));
    rows.array("choice(1000,4096,true)", INTEGER, g -> g.choice(1000, LENGTH, true));
    rows.array("choice(10000,4096,false)", distinct(10_000), g -> g.choice(10_000, LENGTH, false));
    rows.array(
        "choice(100,4096,true,p)",
        weighted(PROBABILITIES),
        g -> g.choice(100, LENGTH, true, PROBABILITIES));
  }

  private static List<Row> python() {
    var rows = new PortRows<>("python", () -> Python.random(1), RandomSource.MT);
    rows.reals("random()", UNIFORM, g -> g.random(new double[LENGTH]), g -> g.random());
    rows.reals(
        "uniform(2,5)", UNIFORM, g -> g.uniform(2, 5, new double[LENGTH]), g -> g.uniform(2, 5));
    rows.counts(
        "getrandbits(10)",
        INTEGER,
        g -> g.getrandbits(10, new long[LENGTH]),
        g -> g.getrandbits(10));
    rows.counts(
        "randrange(1000)",
        INTEGER,
        g -> g.randrange(1000, new long[LENGTH]),
        g -> g.randrange(1000));
    rows.counts(
        "randint(1,1000)",
        INTEGER,
        g -> g.randint(1, 1000, new long[LENGTH]),
        g -> g.randint(1, 1000));
    rows.counts("choices(1000)", INTEGER, g -> g.choices(1000, LENGTH), g -> g.choices(1000));
    rows.reals(
        "gauss(0,1)", BOX_MULLER, g -> g.gauss(0, 1, new double[LENGTH]), g -> g.gauss(0, 1));
    rows.reals(
        "normalvariate(0,1)",
        POLAR,
        g -> g.normalvariate(0, 1, new double[LENGTH]),
        g -> g.normalvariate(0, 1));
    rows.reals(
        "lognormvariate(0,1)",
        POLAR_LOGNORMAL,
        g -> g.lognormvariate(0, 1, new double[LENGTH]),
        g -> g.lognormvariate(0, 1));
    rows.reals(
        "expovariate(2)",
        LOGARITHM,
        g -> g.expovariate(2, new double[LENGTH]),
        g -> g.expovariate(2));
    rows.reals(
        "gammavariate(0.5,1)",
        gamma(0.5),
        g -> g.gammavariate(0.5, 1, new double[LENGTH]),
        g -> g.gammavariate(0.5, 1));
    rows.reals(
        "gammavariate(2.5,1)",
        gamma(2.5),
        g -> g.gammavariate(2.5, 1, new double[LENGTH]),
        g -> g.gammavariate(2.5, 1));
    rows.reals(
        "betavariate(2,5)",
        BETA,
        g -> g.betavariate(2, 5, new double[LENGTH]),
        g -> g.betavariate(2, 5));
    rows.reals(
        "triangular(0,1,0.3)",
        TRIANGLE,
        g -> g.triangular(0, 1, 0.3, new double[LENGTH]),
        g -> g.triangular(0, 1, 0.3));
    rows.array(
        "choices(100,p,4096)", weighted(PROBABILITIES), g -> g.choices(100, PROBABILITIES, LENGTH));
    rows.array("shuffle(4096)", distinct(LENGTH), g -> g.shuffle(LENGTH));
    rows.array("sample(10000,4096)", distinct(10_000), g -> g.sample(10_000, LENGTH));
    return rows.made;
  }

  private static List<Row> r() {
    var rows = new PortRows<>("r", () -> R.setSeed(1), RandomSource.MT);
    rows.reals("runif(2,5)", UNIFORM, g -> g.runif(LENGTH, 2, 5), g -> g.runif(2, 5));
    rows.reals("rnorm(0,1)", BOX_MULLER, g -> g.rnorm(LENGTH, 0, 1), g -> g.rnorm(0, 1));
    rows.reals("rlnorm(0,1)", POLAR_LOGNORMAL, g -> g.rlnorm(LENGTH, 0, 1), g -> g.rlnorm(0, 1));
    rows.reals("rexp(2)", AHRENS_DIETER, g -> g.rexp(LENGTH, 2), g -> g.rexp(2));
    rows.reals("rgamma(0.5,1)", gamma(0.5), g -> g.rgamma(LENGTH, 0.5, 1), g -> g.rgamma(0.5, 1));
    rows.reals("rgamma(2.5,1)", gamma(2.5), g -> g.rgamma(LENGTH, 2.5, 1), g -> g.rgamma(2.5, 1));
    rows.reals("rchisq(5)", gamma(2.5), g -> g.rchisq(LENGTH, 5), g -> g.rchisq(5));
    rows.reals("rt(5)", STUDENT, g -> g.rt(LENGTH, 5), g -> g.rt(5));
    rows.reals(
        "rbeta(0.5,0.5)", SMALL_BETA, g -> g.rbeta(LENGTH, 0.5, 0.5), g -> g.rbeta(0.5, 0.5));
    rows.reals("rbeta(2,5)", BETA, g -> g.rbeta(LENGTH, 2, 5), g -> g.rbeta(2, 5));
    rows.reals(
        "rweibull(1.5,1)", WEIBULL, g -> g.rweibull(LENGTH, 1.5, 1), g -> g.rweibull(1.5, 1));
    rows.reals("rcauchy(0,1)", CAUCHY, g -> g.rcauchy(LENGTH, 0, 1), g -> g.rcauchy(0, 1));
    rows.reals("rlogis(0,1)", LOGISTIC, g -> g.rlogis(LENGTH, 0, 1), g -> g.rlogis(0, 1));
    rows.counts("rpois(4)", poisson(4), g -> g.rpois(LENGTH, 4), g -> g.rpois(4));
    rows.counts("rpois(100)", poisson(100), g -> g.rpois(LENGTH, 100), g -> g.rpois(100));
    rows.counts(
        "rbinom(20,0.2)", poisson(4), g -> g.rbinom(LENGTH, 20, 0.2), g -> g.rbinom(20, 0.2));
    rows.counts(
        "rbinom(1000,0.1)",
        poisson(100),
        g -> g.rbinom(LENGTH, 1000, 0.1),
        g -> g.rbinom(1000, 0.1));
    rows.counts("rgeom(0.1)", poisson(9), g -> g.rgeom(LENGTH, 0.1), g -> g.rgeom(0.1));
    rows.counts(
        "rnbinom(10,0.1)",
        negativeBinomial(10, 0.1),
        g -> g.rnbinom(LENGTH, 10, 0.1),
        g -> g.rnbinom(10, 0.1));
    rows.array("sample(1000,4096,true)", INTEGER, g -> g.sample(1000, LENGTH, true));
    rows.array("sample(10000,4096,false)", distinct(10_000), g -> g.sample(10_000, LENGTH, false));
    rows.array(
        "sample(100,4096,true,p)",
        weighted(PROBABILITIES),
        g -> g.sample(100, LENGTH, true, PROBABILITIES));
    return rows.made;
  }

  private void reals(String call, Peer peer, Consumer<G> array, ToDoubleFunction<G> single) {
    array(call, peer, array)
        .with("singly", BAR, fresh(g -> Loops.doubles(() -> single.applyAsDouble(g))));
  }

  private void counts(String call, Peer peer, Consumer<G> array, ToLongFunction<G> single) {
    array(call, peer, array)
        .with("singly", BAR, fresh(g -> Loops.longs(() -> single.applyAsLong(g))));
  }

  private Row array(String call, Peer peer, Consumer<G> array) {
    Row row =
        new Row(
            system + " " + call,
            LENGTH,
            "Commons RNG " + peer.name(),
            () -> peer.work().apply(engine.create(1L)));
    made.add(row);
    return row.with("array", BAR, fresh(g -> () -> array.accept(g)));
  }

  private Supplier<Runnable> fresh(Function<G, Runnable> work) {
    return () -> work.apply(port.get());
  }
}
