/*
 * Every instruction set against the scalar one, for the kernels that samplers_test.c leaves: the
 * same values and state, and nothing else written, at each length.
 */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "check.h"

enum { LONGEST = 10000, ROOM = 3 * LONGEST + 16, STATE = 312 };

/* All that a kernel may write. It starts as a copy of the noise. */
typedef struct {
  uint64_t state[STATE];
  uint32_t narrow_state[2 * STATE];
  uint64_t words[ROOM];
  uint32_t narrow[ROOM];
  /* In [0, 1) at the start. */
  double doubles[ROOM];
  float floats[ROOM];
  size_t returned;
} memory;

/* Runs one of a trial's variants, for n values. */
typedef void trial(const fd_kernels *k, int variant, memory *m, size_t n);

static memory noise;

static void compare(const fd_kernels *k, const char *name, trial *run, int variants) {
  static memory expected;
  static memory actual;
  for (int variant = 0; variant < variants; variant++) {
    for (size_t n = 0; n <= LONGEST; n = n < 20 ? n + 1 : 3 * n + 1) {
      memcpy(&expected, &noise, sizeof noise);
      memcpy(&actual, &noise, sizeof noise);
      run(fd_kernels_for(FD_SCALAR), variant, &expected, n);
      run(k, variant, &actual, n);
      if (memcmp((const char *)&expected, (const char *)&actual, sizeof actual) != 0) {
        (void)fprintf(stderr, "%s, variant %d, differs for n = %zu\n", name, variant, n);
        failures++;
        break;
      }
    }
  }
}

/* An engine's variants come in pairs: words, then doubles. */
#define OUTPUT (variant % 2 == 0 ? FD_WORDS : FD_DOUBLES), m->words

static void xoshiro(const fd_kernels *k, int variant, memory *m, size_t n) {
  (variant < 2 ? k->xoshiro_plus_plus : k->xoshiro_star_star)(m->state, OUTPUT, n);
}

static void xoshiro_wide(const fd_kernels *k, int variant, memory *m, size_t n) {
  m->state[(size_t)4 * FD_WIDE_LANES] = variant < 2 ? 0 : n * 7 % FD_WIDE_LANES;
  k->xoshiro_wide(m->state, OUTPUT, n);
}

/* From one to six components of (k, q, s) = (47, 5, 23), with any polynomials. */
static void tausworthe(const fd_kernels *k, int variant, memory *m, size_t n) {
  uint64_t *plan = m->state + 8;
  plan[0] = 48;
  plan[1] = (uint64_t)variant + 1;
  for (size_t c = 0; c < plan[1]; c++) {
    memcpy(plan + 2 + 11 * c, (uint64_t[]){47, 5, 23}, 3 * sizeof *plan);
  }
  k->tausworthe(plan, m->state, m->words, n - n % 1024);
}

static void splitmix(const fd_kernels *k, int variant, memory *m, size_t n) {
  k->splitmix(m->state, OUTPUT, n);
}

static void pcg(const fd_kernels *k, int variant, memory *m, size_t n) {
  m->state[3] |= 1;
  (variant < 2 ? k->pcg64 : k->pcg64_dxsm)(m->state, OUTPUT, n);
}

static void twister(const fd_kernels *k, int variant, memory *m, size_t n) {
  if (variant < 2) {
    k->twister32(m->narrow_state, n % 625, OUTPUT, n);
  } else {
    k->twister64(m->state, n % 313, OUTPUT, n);
  }
}

static void philox(const fd_kernels *k, int variant, memory *m, size_t n) {
  for (size_t i = 0; variant < 2 && i < 6; i++) {
    m->state[i] >>= 32;
  }
  m->state[6] = n % 4;
  (variant < 2 ? k->philox4x32 : k->philox4x64)(m->state, OUTPUT, n);
}

static void reduce(uint64_t *terms, size_t count, uint64_t modulus) {
  for (size_t i = 0; i < count; i++) {
    terms[i] %= modulus;
  }
}

/* Makes a state of the first terms, and a plan of the next. */
static uint64_t *recurrence(uint64_t *terms, size_t order, uint64_t modulus) {
  reduce(terms, 2 * order, modulus);
  uint64_t *plan = malloc(fd_mrg_plan_length(order) * sizeof *plan);
  fd_mrg_plan(modulus, terms + order, order, plan);
  return plan;
}

static void mrg(const fd_kernels *k, int variant, memory *m, size_t n) {
  uint64_t *plan = recurrence(m->state, 1 + (size_t)variant / 2, INT32_MAX);
  k->mrg(plan, m->state, 0x1p-31, OUTPUT, n);
  free(plan);
}

static void yarn(const fd_kernels *k, int variant, memory *m, size_t n) {
  static uint32_t powers[FD_YARN_LENGTH];
  if (powers[0] == 0) {
    fd_yarn_powers(INT32_MAX, 123567893, powers);
  }
  uint64_t *plan = recurrence(m->state, 2 + (size_t)variant / 2, INT32_MAX);
  k->yarn(plan, powers, m->state, 0x1p-31, OUTPUT, n);
  free(plan);
}

static void combined_mrg(const fd_kernels *k, int variant, memory *m, size_t n) {
  uint64_t *first = recurrence(m->state, 3, 4294967087);
  uint64_t *second = recurrence(m->state + 6, 3, 4294944443);
  k->combined_mrg(first, second, m->state, m->state + 6, 0x1p-32, OUTPUT, n);
  free(first);
  free(second);
}

static void mrg63(const fd_kernels *k, int variant, memory *m, size_t n) {
  reduce(m->state, 6, (UINT64_C(1) << 63) - 21129);
  k->mrg63(m->state + 3, m->state, OUTPUT, n);
}

static void floats(const fd_kernels *k, int variant, memory *m, size_t n) {
  (void)variant;
  k->floats(noise.words, m->floats, n);
}

/* The ranges take the short product, often leave it, take the full one, and often reject. */
static void bounded(const fd_kernels *k, int variant, memory *m, size_t n) {
  const uint64_t ranges[] = {6, (1 << 22) - 3, INT32_MAX, (UINT64_C(1) << 63) + 1};
  k->bounded64(noise.words, 5, ranges[variant], m->words, n);
  if (ranges[variant] <= UINT32_MAX) {
    k->bounded32(noise.words, 5, ranges[variant], m->narrow, n);
  }
  k->pick(noise.words, (double[]){3, -1, 0.5, 8, 2}, 1 + (size_t)variant, m->doubles, n);
}

static void alias(const fd_kernels *k, int variant, memory *m, size_t n) {
  int bits = 1 + 3 * variant;
  fd_alias_table(noise.doubles, bits, m->state, m->narrow_state);
  k->alias(noise.words, m->state, bits, 5, m->words, n);
}

/* Any coefficients will do. Some rows hold NaN, and so send their words to the search. */
static void inversion(const fd_kernels *k, int variant, memory *m, size_t n) {
  enum { ROW = 8, OCTAVES = 12 };
  int bits = 4 + variant;
  size_t length = (size_t)2 * ROW * (1 + (OCTAVES << bits));
  double *cells = m->doubles + LONGEST;
  for (size_t i = 0; i < length; i += (size_t)7 * ROW) {
    cells[i] = NAN;
  }
  const uint64_t starts[] = {0, UINT64_C(1) << 51, UINT64_C(1) << 52, UINT64_C(1) << 53};
  k->inversion(noise.words, &(fd_inversion){bits, cells, 3, starts, noise.doubles}, m->doubles, n);
}

/* Any rows will do, with any tags. The first is open, and the last variant never comes to it. */
static void quantiles(const fd_kernels *k, int variant, memory *m, size_t n) {
  enum { ROW = 8, ROWS = 32 };
  static uint32_t guide[FD_QUANTILE_GUIDE];
  double rows[ROW * ROWS];
  for (size_t i = 0; i < FD_QUANTILE_GUIDE; i++) {
    guide[i] = (uint32_t)(ROW * (variant == 2 ? 1 + i % (ROWS - 1) : i % ROWS));
  }
  for (size_t i = 0; i < (size_t)ROW * ROWS; i++) {
    rows[i] = i < ROW ? NAN : noise.doubles[i] / 3;
  }
  const void *keys = variant == 1 ? (const void *)noise.doubles : noise.words;
  m->returned =
      (size_t)k->quantiles(keys, variant != 1, &(fd_quantile_table){guide, rows}, m->doubles, n);
  CHECK(variant != 2 || m->returned);
}

/* Any rows will do. The first is open. The points lie in all four zones, and outside the support.
 */
static void polynomials(const fd_kernels *k, int variant, memory *m, size_t n) {
  enum { ROW = 8, ROWS = 32 };
  static uint32_t guide[FD_POLYNOMIAL_GUIDE];
  double rows[ROW * ROWS];
  for (size_t i = 0; i < FD_POLYNOMIAL_GUIDE; i++) {
    guide[i] = (uint32_t)(ROW * (i % (ROWS - 1)));
  }
  for (size_t i = 0; i < (size_t)ROW * ROWS; i++) {
    rows[i] = i < ROW ? NAN : noise.doubles[i] / 3 - 0.125;
  }
  fd_polynomial_table table = {0.05, 0.5, 0.95, 0.125, guide, rows};
  m->returned =
      (size_t)k->polynomials(noise.doubles, &table, (fd_table_output)variant, m->doubles, n);
}

/* The second variant overflows and underflows. */
static void exp_each(const fd_kernels *k, int variant, memory *m, size_t n) {
  for (size_t i = 0; i < n; i++) {
    m->doubles[i] = (noise.doubles[i] - 0.5) * (variant == 0 ? 10 : 1600);
  }
  k->exp_each(m->doubles, m->doubles, n);
}

static void varying_flags(const fd_kernels *k, int variant, memory *m, size_t n) {
  for (size_t i = 0; i < n; i++) {
    m->doubles[i] = variant == 0 ? noise.doubles[i] : (double)~noise.words[i] * 0x1p-64;
  }
  k->varying_flags(noise.words, m->doubles, (uint8_t *)m->narrow, n);
}

static void brent(const fd_kernels *k, int variant, memory *m, size_t n) {
  double c[24];
  for (size_t i = 0; i < 24; i++) {
    c[i] = noise.doubles[i] / 4;
  }
  if (variant == 0) {
    k->brent_box_muller(c, 1, 2, m->doubles, n);
  } else {
    m->returned = k->brent_polar(c, 1, 2, m->doubles, n);
  }
}

/* A form may stop short by less than its vector, and the scalar one then finishes for it. */
static void shuffle_places(const fd_kernels *k, int variant, memory *m, size_t n) {
  uint64_t size = variant == 0 ? 3 * LONGEST : 1 << 24;
  size_t done = k->shuffle_places(m->words, size, n);
  size_t rest =
      fd_kernels_for(FD_SCALAR)->shuffle_places(m->words + done, size - 2 * done, n - done);
  CHECK(rest < 8);
  m->returned = done + rest;
}

static void narrow(const fd_kernels *k, int variant, memory *m, size_t n) {
  for (size_t i = 0; i < n; i += 3) {
    m->words[i] = (m->words[i] >> 31) - (UINT64_C(1) << 32);
  }
  k->to_ints(m->words, m->narrow, n);
  k->flags(m->words, variant ? 1 << 29 : (UINT64_C(1) << 62) - (1 << 29),
           (uint8_t *)(m->narrow + n), n);
  k->to_floats(m->doubles, variant ? 0.125 : NAN, 0.25, 0.75, variant ? 0.875 : NAN, m->floats, n);
  k->to_reals(m->words, m->doubles, n);
}

/* The doubles lie in [0, 1), but for one that each variant but the first puts in another place. */
static void checks(const fd_kernels *k, int variant, memory *m, size_t n) {
  int spoilt = variant > 0 && n > 0;
  if (spoilt) {
    m->doubles[(n - 1) / (size_t)variant] = variant % 2 == 0 ? -0.5 : NAN;
  }
  CHECK(k->are_within(m->doubles, UINT64_MAX, 0, UINT64_C(0x3ff) << 52, n) == !spoilt);
}

static void rows(const fd_kernels *k, int variant, memory *m, size_t n) {
  size_t width = 1 + (size_t)variant;
  k->scale_rows((fd_scaling)(variant % 3), 0.3, noise.doubles, width, width - width / 4, m->doubles,
                n / width);
}

static void forks(const fd_kernels *k, int variant, memory *m, size_t n) {
  k->forks(noise.words, 1 + (uint64_t)variant, m->words, n);
  k->triple_forks(m->words, (uint64_t[]){3, UINT64_MAX, 5}, m->words, variant ? n : 0);
}

#define COMPARE(run, variants) compare(k, #run, run, variants)

static void all(const fd_kernels *k) {
  const fd_kernels *scalar = fd_kernels_for(FD_SCALAR);
  uint64_t seed[] = {1};
  scalar->splitmix(seed, FD_WORDS, noise.state, STATE);
  scalar->splitmix(seed, FD_WORDS, noise.words, ROOM);
  scalar->splitmix(seed, FD_DOUBLES, noise.doubles, ROOM);
  memcpy(noise.narrow_state, noise.state, sizeof noise.state);

  COMPARE(xoshiro, 4);
  COMPARE(splitmix, 2);
  COMPARE(xoshiro_wide, 4);
  COMPARE(tausworthe, 6);
  COMPARE(pcg, 4);
  COMPARE(twister, 4);
  COMPARE(philox, 4);
  COMPARE(mrg, 18);
  COMPARE(yarn, 8);
  COMPARE(combined_mrg, 2);
  COMPARE(mrg63, 2);
  COMPARE(floats, 1);
  COMPARE(forks, 2);
  COMPARE(narrow, 2);
  COMPARE(checks, 4);
  COMPARE(rows, 6);
  COMPARE(bounded, 4);
  COMPARE(alias, 3);
  COMPARE(inversion, 2);
  COMPARE(quantiles, 3);
  COMPARE(polynomials, 3);
  COMPARE(exp_each, 2);
  COMPARE(varying_flags, 2);
  COMPARE(brent, 2);
  COMPARE(shuffle_places, 2);
}

int main(void) { return on_each_isa(all); }
