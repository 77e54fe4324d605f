/* The entries that turn words or arrays into values. */
#ifndef FD_SAMPLER_ENTRIES_H
#define FD_SAMPLER_ENTRIES_H

#include "kernel_call.h"

namespace bridge {

/* In the order of the Java enum NativeSampler. */
enum Sampler {
  UNIFORM,
  NORMAL,
  EXPONENTIAL,
  GAMMA,
  NORMAL_INVERSION,
  TRUNCATED_NORMAL,
  LOGNORMAL,
  SAMPLER_COUNT
};

static void run_sampler(const KernelCall &k, int which, const uint64_t *words, double a, double b,
                        double c, double d, double *out, size_t n) {
  switch (which) {
    case UNIFORM:
      return k->uniform(words, a, b, c, out, n);
    case NORMAL:
      return k->normal(words, a, b, out, n);
    case EXPONENTIAL:
      return k->exponential(words, a, out, n);
    case GAMMA:
      return k->gamma(words, a, b, out, n);
    case NORMAL_INVERSION:
      return k->normal_inversion(words, a, b, out, n);
    case TRUNCATED_NORMAL:
      return k->truncated_normal(words, a, b, c, d, out, n);
    default:
      return k->lognormal(words, a, b, out, n);
  }
}

static void sample(JNIEnv *env, jclass, int isa, int which, jlongArray words, double a, double b,
                   double c, double d, jdoubleArray out, int offset, int n) {
  KernelCall call(env, isa);
  call.require(which >= 0 && which < SAMPLER_COUNT);
  auto from = call.reads(words, n);
  auto to = call.writes(out, offset, n);
  if (call.open()) {
    run_sampler(call, which, from, a, b, c, d, to, n);
  }
}

template <typename A>
bool formula(JNIEnv *env, jclass, int isa, int id, bool varying, jdoubleArray arguments, int count,
             jlongArray words, A out, int offset, int n) {
  KernelCall call(env, isa);
  auto given = call.reads(arguments, count);
  auto from = call.reads(words, n);
  auto to = call.writes(out, offset, n);
  call.needs_work(FD_FORMULA_WORK);
  if (!call.open()) {
    return false;
  }
  fd_formula run = {id, varying, given, given.length(), call.work()};
  int outcome = call->formula(&run, from, kind(out), to, n);
  return call.require(outcome >= 0) && outcome > 0;
}

static void floats(JNIEnv *env, jclass, int isa, jlongArray words, jfloatArray out, int offset,
                   int n) {
  KernelCall call(env, isa);
  auto from = call.reads(words, n);
  auto to = call.writes(out, offset, n);
  if (call.open()) {
    call->floats(from, to, n);
  }
}

static void toFloats(JNIEnv *env, jclass, int isa, jdoubleArray values, double low, double min,
                     double max, double high, jfloatArray out, int offset, int n) {
  KernelCall call(env, isa);
  auto from = call.reads(values, n);
  auto to = call.writes(out, offset, n);
  if (call.open()) {
    call->to_floats(from, low, min, max, high, to, n);
  }
}

static void toInts(JNIEnv *env, jclass, int isa, jlongArray values, jintArray out, int offset,
                   int n) {
  KernelCall call(env, isa);
  auto from = call.reads(values, n);
  auto to = call.writes(out, offset, n);
  if (call.open()) {
    call->to_ints(from, to, n);
  }
}

static void toReals(JNIEnv *env, jclass, int isa, jlongArray values, jdoubleArray out, int offset,
                    int n) {
  KernelCall call(env, isa);
  auto from = call.reads(values, n);
  auto to = call.writes(out, offset, n);
  if (call.open()) {
    call->to_reals(from, to, n);
  }
}

static bool areWithin(JNIEnv *env, jclass, int isa, jdoubleArray values, int offset, int n,
                      jlong mask, jlong least, jlong span) {
  KernelCall call(env, isa);
  auto from = call.slice(READ, values, offset, n);
  return call.open() && call->are_within(from, mask, least, span, n) != 0;
}

static void flags(JNIEnv *env, jclass, int isa, jlongArray words, jlong threshold,
                  jbooleanArray out, int offset, int n) {
  KernelCall call(env, isa);
  auto from = call.reads(words, n);
  auto to = call.writes(out, offset, n);
  if (call.open()) {
    call->flags(from, threshold, to, n);
  }
}

static void bounded(JNIEnv *env, jclass, int isa, jlongArray words, jlong origin, jlong range,
                    jlongArray out, int offset, int n) {
  KernelCall call(env, isa);
  call.require(range != 0);
  auto from = call.reads(words, n);
  auto to = call.writes(out, offset, n);
  if (call.open()) {
    call->bounded64(from, origin, range, to, n);
  }
}

static void bounded(JNIEnv *env, jclass, int isa, jlongArray words, jlong origin, jlong range,
                    jintArray out, int offset, int n) {
  KernelCall call(env, isa);
  call.require(range != 0);
  auto from = call.reads(words, n);
  auto to = call.writes(out, offset, n);
  if (call.open()) {
    call->bounded32(from, origin, range, to, n);
  }
}

static void pick(JNIEnv *env, jclass, int isa, jlongArray words, jdoubleArray table, int size,
                 jdoubleArray out, int offset, int n) {
  KernelCall call(env, isa);
  call.require(size > 0);
  auto from = call.reads(words, n);
  auto entries = call.reads(table, size);
  auto to = call.writes(out, offset, n);
  if (call.open()) {
    call->pick(from, entries, size, to, n);
  }
}

static void alias(JNIEnv *env, jclass, int isa, jlongArray words, jlongArray cells, int bits,
                  jlong origin, jlongArray out, int offset, int n) {
  KernelCall call(env, isa);
  auto from = call.reads(words, n);
  auto table = call.reads(cells, call.require(bits >= 1 && bits <= 30) ? 1 << bits : 0);
  auto to = call.writes(out, offset, n);
  if (call.open()) {
    call->alias(from, table, bits, origin, to, n);
  }
}

/* The table has 12 octaves of cells and one cell more, each with a row of 8 for both sides. */
static void inversion(JNIEnv *env, jclass, int isa, jlongArray words, int bits, jdoubleArray cells,
                      int pieceCount, jlongArray starts, jdoubleArray pieces, jdoubleArray out,
                      int offset, int n) {
  KernelCall call(env, isa);
  bool sound = call.require(bits >= 0 && bits <= 20 && pieceCount > 0);
  auto from = call.reads(words, n);
  auto rows = call.reads(cells, times(sound ? 1 + (12 << bits) : 0, 16));
  auto edges = call.reads(starts, pieceCount + INT64_C(1));
  auto polynomials = call.reads(pieces, times(pieceCount, 8));
  auto to = call.writes(out, offset, n);
  if (call.open()) {
    fd_inversion table = {bits, rows, static_cast<size_t>(pieceCount), edges, polynomials};
    call->inversion(from, &table, to, n);
  }
}

/* The guide is declared before the rows, so that a copy of it points only to rows that are there.
 */
template <typename A>
bool quantiles(JNIEnv *env, jclass, int isa, A keys, jintArray guide, jdoubleArray rows,
               jdoubleArray out, int offset, int n) {
  KernelCall call(env, isa);
  auto from = call.reads(keys, n);
  auto starts = call.reads(guide, FD_QUANTILE_GUIDE);
  auto pieces = call.reads(rows, FD_QUANTILE_ROWS);
  auto to = call.writes(out, offset, n);
  if (!call.open()) {
    return false;
  }
  fd_quantile_table table = {starts, pieces};
  return call->quantiles(from, kind(keys) == FD_WORDS, &table, to, n) != 0;
}

static void brentBoxMuller(JNIEnv *env, jclass, int isa, jdoubleArray c, double mean,
                           double deviation, jdoubleArray values, int offset, int triples) {
  KernelCall call(env, isa);
  auto coefficients = call.reads(c, 24);
  auto x = call.slice(UPDATE, values, offset, times(triples, 3));
  if (call.open()) {
    call->brent_box_muller(coefficients, mean, deviation, x, triples);
  }
}

static int brentPolar(JNIEnv *env, jclass, int isa, jdoubleArray c, double mean, double deviation,
                      jdoubleArray values, int offset, int pairs) {
  KernelCall call(env, isa);
  auto coefficients = call.reads(c, 24);
  auto x = call.slice(UPDATE, values, offset, times(pairs, 2));
  return call.open() ? static_cast<int>(call->brent_polar(coefficients, mean, deviation, x, pairs))
                     : 0;
}

static int shufflePlaces(JNIEnv *env, jclass, int isa, jlongArray words, int offset, int size,
                         int n) {
  KernelCall call(env, isa);
  auto x = call.slice(UPDATE, words, offset, n);
  return call.open() ? static_cast<int>(call->shuffle_places(x, size, n)) : 0;
}

static void forks(JNIEnv *env, jclass, int isa, jlongArray words, jlong index, jlongArray out,
                  int n) {
  KernelCall call(env, isa);
  auto from = call.reads(words, n);
  auto to = call.writes(out, 0, n);
  if (call.open()) {
    call->forks(from, index, to, n);
  }
}

static int64_t panels_length(int64_t rows, int64_t columns, bool triangular) {
  int64_t length = 0;
  for (int64_t end = FD_PANEL; end - FD_PANEL < rows && length <= INT32_MAX; end += FD_PANEL) {
    length += FD_PANEL * ((triangular && end < columns ? end : columns) + 1);
  }
  return length;
}

static void affine(JNIEnv *env, jclass, int isa, jdoubleArray panels, int rows, int columns,
                   bool triangular, jdoubleArray z, int first, int stride, jdoubleArray out,
                   int offset, int n) {
  KernelCall call(env, isa);
  bool sound = call.require(rows > 0 && columns >= 0 && stride >= 0);
  auto matrix = call.reads(panels, sound ? panels_length(rows, columns, triangular) : 0);
  auto from = call.slice(READ, z, first, n > 0 ? times(n - 1, stride) + columns : 0);
  auto to = call.writes(out, offset, times(n, rows));
  if (call.open()) {
    fd_affine map = {static_cast<size_t>(rows), static_cast<size_t>(columns), triangular, matrix};
    call->affine(&map, from, stride, to, n);
  }
}

static void scaleRows(JNIEnv *env, jclass, int isa, int by, double weight, jdoubleArray x,
                      int width, int kept, jdoubleArray out, int offset, int n) {
  KernelCall call(env, isa);
  call.require(by >= FD_BY_SUM && by <= FD_BY_LARGEST && kept > 0 && kept <= width);
  auto from = call.reads(x, times(n, width));
  auto to = call.writes(out, offset, times(n, kept));
  if (call.open()) {
    call->scale_rows(static_cast<fd_scaling>(by), weight, from, width, kept, to, n);
  }
}

static void sobol(JNIEnv *env, jclass, int isa, jlongArray table, int dimension, double origin,
                  jlong first, jdoubleArray out, int offset, int n) {
  KernelCall call(env, isa);
  call.require(dimension > 0 && first >= 0 && n <= INT64_MAX - first);
  auto directions = call.reads(table, times(64, dimension));
  auto to = call.writes(out, offset, times(n, dimension));
  if (call.open()) {
    call->sobol(directions, dimension, origin, first, to, n);
  }
}

/* The guide holds the starts of rows. They are not checked. */
static bool polynomials(JNIEnv *env, jclass, int isa, int output, double low, double median,
                        double high, double unit, jdoubleArray x, jintArray guide,
                        jdoubleArray rows, int rows_length, jdoubleArray out, int offset, int n) {
  KernelCall call(env, isa);
  call.require(output >= FD_TABLE_LOG && output <= FD_TABLE_SURVIVAL && rows_length >= 8);
  auto from = call.reads(x, n);
  auto starts = call.reads(guide, FD_POLYNOMIAL_GUIDE);
  auto pieces = call.reads(rows, rows_length);
  auto to = call.writes(out, offset, n);
  if (!call.open()) {
    return false;
  }
  fd_polynomial_table table = {low, median, high, unit, starts, pieces};
  return call->polynomials(from, &table, static_cast<fd_table_output>(output), to, n) != 0;
}

static void expEach(JNIEnv *env, jclass, int isa, jdoubleArray x, jdoubleArray out, int offset,
                    int n) {
  KernelCall call(env, isa);
  auto from = call.slice(READ, x, offset, n);
  auto to = call.writes(out, offset, n);
  if (call.open()) {
    call->exp_each(from, to, n);
  }
}

static void tripleForks(JNIEnv *env, jclass, int isa, jlongArray words, jlong first, jlong second,
                        jlong third, jlongArray out, int offset, int n) {
  KernelCall call(env, isa);
  auto from = call.slice(READ, words, offset, n);
  auto to = call.writes(out, offset, n);
  const uint64_t indices[] = {static_cast<uint64_t>(first), static_cast<uint64_t>(second),
                              static_cast<uint64_t>(third)};
  if (call.open()) {
    call->triple_forks(from, indices, to, n);
  }
}

static void varyingFlags(JNIEnv *env, jclass, int isa, jlongArray words, jdoubleArray p,
                         jbooleanArray out, int offset, int n) {
  KernelCall call(env, isa);
  auto from = call.reads(words, n);
  auto probabilities = call.slice(READ, p, offset, n);
  auto to = call.writes(out, offset, n);
  if (call.open()) {
    call->varying_flags(from, probabilities, to, n);
  }
}

}  // namespace bridge

#endif
