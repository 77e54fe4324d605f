/*
 * Fairdraw's C core: engines that write words or doubles, and samplers that turn words into
 * variates. Every instruction set gives the same bits as every other, and as the Java fallback.
 *
 * The caller owns all state and memory, and checks all parameters: nothing here allocates or
 * validates. Arrays need only their natural alignment, and must not overlap.
 */
#ifndef FAIRDRAW_H
#define FAIRDRAW_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum { FD_SCALAR, FD_AVX2, FD_AVX512, FD_NEON } fd_isa;

/* What an engine writes: uint64_t words, or its published doubles. */
typedef enum { FD_WORDS, FD_DOUBLES } fd_output;

enum {
  FD_WIDE_LANES = 64,
  FD_MRG_MAX_ORDER = 64,
  /* A YARN table holds g^i for i below FD_YARN_LOW, then g^(i * FD_YARN_LOW). */
  FD_YARN_LOW = 1 << 16,
  FD_YARN_LENGTH = FD_YARN_LOW + (1 << 15)
};

/* A quantile function as polynomials, as the Java class InversionTable lays it out. */
typedef struct {
  int bits;
  const double *cells;
  size_t piece_count;
  const uint64_t *starts;
  const double *pieces;
} fd_inversion;

enum { FD_PANEL = 8 };

/*
 * The map from z to origin + A * z. A panel holds FD_PANEL rows of A, column by column, and then
 * those of the origin; the last rows come first, and absent entries are 0. The panels of a lower
 * triangular matrix stop at the column of their last row.
 */
typedef struct {
  size_t rows;
  size_t columns;
  int triangular;
  const double *panels;
} fd_affine;

/* What scale_rows measures a vector by. */
typedef enum { FD_BY_SUM, FD_BY_LENGTH, FD_BY_LARGEST } fd_scaling;

enum { FD_QUANTILE_GUIDE = (2 * 14 << 8) + 2, FD_QUANTILE_ROWS = 768 * 8 };

/* Pieces of a quantile function, as the Java class QuantileRows lays them out. */
typedef struct {
  const uint32_t *guide;
  const double *rows;
} fd_quantile_table;

enum { FD_POLYNOMIAL_GUIDE = 4 * ((64 << 4) + 1) };

/* Pieces of a function, as the Java classes Cells and PolynomialTable lay them out. */
typedef struct {
  double low;
  double median;
  double high;
  double unit;
  const uint32_t *guide;
  const double *rows;
} fd_polynomial_table;

/* A log-density, or a tail from pieces of the smaller one or, if negative, of its logarithm. */
typedef enum { FD_TABLE_LOG, FD_TABLE_CDF, FD_TABLE_SURVIVAL } fd_table_output;

enum { FD_FORMULA_WORK = 160 << 10 };

/* For the Java library alone, and free to change: a generated formula, and what it runs with. */
typedef struct {
  int id;
  /* The arguments are one value for each parameter, or if they vary, n values for each. */
  int varying;
  const double *arguments;
  size_t argument_count;
  /* FD_FORMULA_WORK bytes, aligned to 64. */
  void *work;
} fd_formula;

typedef struct {
  /* Engines. Each writes n values and moves its state past them. */

  void (*xoshiro_plus_plus)(uint64_t state[4], fd_output kind, void *out, size_t n);
  void (*xoshiro_star_star)(uint64_t state[4], fd_output kind, void *out, size_t n);
  void (*splitmix)(uint64_t state[1], fd_output kind, void *out, size_t n);

  /* The state is S and then the odd increment, each high half first. */
  void (*pcg64)(uint64_t state[4], fd_output kind, void *out, size_t n);
  void (*pcg64_dxsm)(uint64_t state[4], fd_output kind, void *out, size_t n);

  /* The next output is that of state[position], at most the array's length; afterwards, state[0].
   */
  void (*twister32)(uint32_t state[624], size_t position, fd_output kind, void *out, size_t n);
  void (*twister64)(uint64_t state[312], size_t position, fd_output kind, void *out, size_t n);

  /* The state is the key, the counter (lowest word first), and the next output's place, 0 to 3. */
  void (*philox4x32)(uint64_t state[7], fd_output kind, void *out, size_t n);
  void (*philox4x64)(uint64_t state[7], fd_output kind, void *out, size_t n);

  /*
   * A state is the last terms, newest first. A word is three outputs read as digits, and a double
   * is one output times the scale. mrg and yarn need a modulus below 2^31; combined_mrg needs two
   * plans of order 3, the larger modulus first.
   */
  void (*mrg)(const uint64_t *plan, uint64_t *state, double scale, fd_output kind, void *out,
              size_t n);
  void (*yarn)(const uint64_t *plan, const uint32_t *powers, uint64_t *state, double scale,
               fd_output kind, void *out, size_t n);
  void (*combined_mrg)(const uint64_t *first_plan, const uint64_t *second_plan, uint64_t *first,
                       uint64_t *second, double scale, fd_output kind, void *out, size_t n);

  /* Order 3 mod 2^63 - 21129. A word is two outputs, and a double the top 53 bits of one. */
  void (*mrg63)(const uint64_t a[3], uint64_t state[3], fd_output kind, void *out, size_t n);

  /*
   * Brent's methods turn uniforms in [0, 1) into pairs of normals, in place; the polar one returns
   * how many normals it made. c holds the polynomials of the Java class BrentKernel.
   */
  void (*brent_box_muller)(const double c[24], double mean, double deviation, double *values,
                           size_t triples);
  size_t (*brent_polar)(const double c[24], double mean, double deviation, double *values,
                        size_t pairs);

  /*
   * Turns words[i] into a place below size - 2i, in its high half, and one below size - 2i - 1, for
   * size below 2^31. Returns how many it turned: it stops a little short of n, or of a word that
   * Lemire's method might reject.
   */
  size_t (*shuffle_places)(uint64_t *words, uint64_t size, size_t n);

  /* Samplers. out[i] is a pure function of words[i]. */

  /* The lesser of low + u * width and top. */
  void (*uniform)(const uint64_t *words, double low, double width, double top, double *out,
                  size_t n);
  void (*floats)(const uint64_t *words, float *out, size_t n);

  /* origin plus an unbiased integer below the range, which is at least 1. */
  void (*bounded64)(const uint64_t *words, uint64_t origin, uint64_t range, uint64_t *out,
                    size_t n);
  void (*bounded32)(const uint64_t *words, uint64_t origin, uint64_t range, uint32_t *out,
                    size_t n);

  /* origin plus an outcome of the 2^bits cells from fd_alias_table. */
  void (*alias)(const uint64_t *words, const uint64_t *cells, int bits, uint64_t origin,
                uint64_t *out, size_t n);

  void (*inversion)(const uint64_t *words, const fd_inversion *table, double *out, size_t n);
  /* The keys are words, or else levels. Returns whether no value is left unresolved, as NaN. */
  int (*quantiles)(const void *keys, int from_words, const fd_quantile_table *table, double *out,
                   size_t n);
  void (*normal)(const uint64_t *words, double mean, double deviation, double *out, size_t n);
  void (*normal_inversion)(const uint64_t *words, double mean, double deviation, double *out,
                           size_t n);
  void (*truncated_normal)(const uint64_t *words, double mean, double deviation, double low,
                           double high, double *out, size_t n);
  void (*lognormal)(const uint64_t *words, double location, double scale, double *out, size_t n);
  void (*exponential)(const uint64_t *words, double mean, double *out, size_t n);

  /* Shapes, and halves of degrees of freedom, lie in [1/16, 2^40]; Weibull's has no upper limit. */
  void (*weibull)(const uint64_t *words, double shape, double scale, double *out, size_t n);
  void (*gamma)(const uint64_t *words, double shape, double scale, double *out, size_t n);
  void (*beta)(const uint64_t *words, double a, double b, double *out, size_t n);
  void (*student)(const uint64_t *words, double freedom, double *out, size_t n);
  void (*fisher)(const uint64_t *words, double numerator, double denominator, double *out,
                 size_t n);

  /* Maps n finite vectors that lie `stride` apart. Each sum runs from 0 along its row. */
  void (*affine)(const fd_affine *map, const double *z, size_t stride, double *out, size_t n);

  /* The state is word 0 of each of FD_WIDE_LANES xoshiro256++ states, then words 1 to 3 likewise,
   * then the next lane. */
  void (*xoshiro_wide)(uint64_t *state, fd_output kind, void *out, size_t n);

  /* Raw outputs, for n a multiple of 1,024, by the plan of the Java class Tausworthe. */
  void (*tausworthe)(const uint64_t *plan, uint64_t *state, uint64_t *out, size_t n);

  /* Rounds values into [min, max]. One that reaches low or high, which may be NaN, becomes that. */
  void (*to_floats)(const double *values, double low, double min, double max, double high,
                    float *out, size_t n);
  /* The nearest signed 32-bit integer to each signed value. */
  void (*to_ints)(const uint64_t *values, uint32_t *out, size_t n);
  /* The nearest double to each signed value. */
  void (*to_reals)(const uint64_t *values, double *out, size_t n);

  /* 1 where the complement of a word's top 62 bits is below the threshold, and otherwise 0. */
  void (*flags)(const uint64_t *words, uint64_t threshold, uint8_t *out, size_t n);

  /* One fork of each word: the words that the parts of a combined distribution draw from. */
  void (*forks)(const uint64_t *words, uint64_t index, uint64_t *out, size_t n);

  /*
   * Runs a formula over at most 4,096 words. Returns 1 if it resolved every value, 0 if not, and -1
   * if there is no such formula for these arguments.
   */
  int (*formula)(const fd_formula *run, const uint64_t *words, fd_output kind, void *out, size_t n);

  /*
   * Sobol' points first to first + n - 1, for first + n below 2^63. The table has 64 rows of
   * dimension words: point 0 as the bits of doubles in [1, 2), then the top 52 bits of the
   * direction numbers. The origin is subtracted from each coordinate.
   */
  void (*sobol)(const uint64_t *table, size_t dimension, double origin, uint64_t first, double *out,
                size_t n);

  /* The entry of a table at the integer that bounded64 gives below its size. */
  void (*pick)(const uint64_t *words, const double *table, size_t size, double *out, size_t n);

  /* Whether each value's bits, under the mask, lie from low to low + span, which is below 2^63. */
  int (*are_within)(const double *values, uint64_t mask, uint64_t low, uint64_t span, size_t n);

  /*
   * Writes the first kept values of n vectors to another array: over the vector's sum, over its
   * length, or less its largest value and over the weight.
   */
  void (*scale_rows)(fd_scaling by, double weight, const double *x, size_t width, size_t kept,
                     double *out, size_t n);

  /* A function of each x from a table, or NaN where it has no piece. Returns whether none is NaN.
   */
  int (*polynomials)(const double *x, const fd_polynomial_table *table, fd_table_output output,
                     double *out, size_t n);

  /* The exponential of each x, which out may be. */
  void (*exp_each)(const double *x, double *out, size_t n);

  /* The forks of forks of forks, by three indices in turn. out may be words. */
  void (*triple_forks)(const uint64_t *words, const uint64_t indices[3], uint64_t *out, size_t n);

  /* As flags, with the threshold round(p * 2^62) for each word's own p in [0, 1]. */
  void (*varying_flags)(const uint64_t *words, const double *p, uint8_t *out, size_t n);
} fd_kernels;

/* Computes the shared tables. Call it once, before any thread uses anything else here. */
void fd_init(void);

/* Returns the kernels of an instruction set, or NULL if this build or this CPU lacks it. */
const fd_kernels *fd_kernels_for(fd_isa isa);

/* Returns the fastest kernels that this CPU runs. */
const fd_kernels *fd_best_kernels(void);

/* Returns the number of words in the plan of a recurrence of that order. */
size_t fd_mrg_plan_length(size_t order);

/*
 * Prepares x[n] = a[0] * x[n-1] + ... + a[order-1] * x[n-order] for the kernels. The modulus is
 * 2^31 - k with k from 1 to 2^29; or, for an order of 3, 2^32 - k with k below 2^15.
 */
void fd_mrg_plan(uint64_t modulus, const uint64_t *a, size_t order, uint64_t *plan);

/* Writes YARN's powers of the generator. */
void fd_yarn_powers(uint64_t modulus, uint64_t generator, uint32_t powers[FD_YARN_LENGTH]);

/*
 * Builds an alias table from 2^bits weights, bits from 1 to 30, none negative and not all zero.
 * cells and scratch have 2^bits elements too.
 */
void fd_alias_table(const double *weights, int bits, uint64_t *cells, uint32_t *scratch);

#ifdef __cplusplus
}
#endif

#endif
