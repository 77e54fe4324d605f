#include "formula/operations.h"

#include "samplers/gamma.h"
#include "samplers/ziggurat.h"
#include "tables/alias_table.h"
#include "vector/block_math.h"

FD_INLINE double shared(operand x) { return first_lane(reals_at(x, 0)); }

const uint64_t *block_log(const uint64_t *x, uint64_t *out, size_t n) {
  FD_KERNEL(logs)((const double *)x, (double *)out, n);
  return out;
}

const uint64_t *block_exp(const uint64_t *x, uint64_t *out, size_t n) {
  FD_KERNEL(exps)((const double *)x, (double *)out, n);
  return out;
}

const uint64_t *block_table_exp(const uint64_t *x, uint64_t *out, size_t n) {
  FD_KERNEL(table_exps)((const double *)x, (double *)out, n);
  return out;
}

const uint64_t *block_normal(const uint64_t *words, uint64_t *out, size_t n) {
  standard_normals(words, (double *)out, n);
  return out;
}

const uint64_t *block_exponential(const uint64_t *words, uint64_t *out, size_t n) {
  standard_exponentials(words, (double *)out, n);
  return out;
}

/* A compound distribution passes even its fixed parameters as columns. */
static bool varies(operand x, size_t n) {
  return x.mask != 0 &&
         (x.at[0] != x.at[n - 1] || memcmp(x.at, x.at + 1, (n - 1) * sizeof *x.at) != 0);
}

const uint64_t *block_gamma(operand words, operand shape, uint64_t *out, size_t n) {
  if (varies(shape, n)) {
    FD_KERNEL(gammas_block)(words.at, (const double *)shape.at, (double *)out, n);
  } else if (shared(shape) >= GAMMA_LEAST && shared(shape) <= GAMMA_GREATEST) {
    FD_KERNEL(gamma_block)(words.at, shared(shape), 1, (double *)out, n);
  } else {
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(out + i, vd_splat(NAN));
    }
  }
  return out;
}

const uint64_t *block_outcome(const uint64_t *words, vd bits, const double *cells, uint64_t *out,
                              size_t n) {
  int count = (int)first_lane(bits);
  for (size_t i = 0; i < n; i += LANES) {
    vd_store(out + i, v_small_to_double(alias_outcome((const uint64_t *)cells, count, words + i)));
  }
  return out;
}

/* The steps that a search takes at most, and between two looks at whether it is done. */
enum { SEARCH_STEPS = 64, SEARCH_STRIDE = 4 };

#define FOUR_INVERSES(k) 1.0 / ((k) + 1), 1.0 / ((k) + 2), 1.0 / ((k) + 3), 1.0 / ((k) + 4)
#define INVERSES(k) \
  FOUR_INVERSES(k), FOUR_INVERSES((k) + 4), FOUR_INVERSES((k) + 8), FOUR_INVERSES((k) + 12)

/*
 * It multiplies where the scalar code divides, so a lane's u errs, by far less than 2^-40, and one
 * that comes so near to 0 is left unresolved. No term is negative, so the steps that
 * its neighbours need change nothing in a lane. Two vectors at a time hide the latencies.
 */
FD_INLINE void search(bool declines, const operand in[4], uint64_t *out, size_t n) {
  static const double inverses[SEARCH_STEPS] = {INVERSES(0), INVERSES(16), INVERSES(32),
                                                INVERSES(48)};
  for (size_t i = 0; i < n; i += (size_t)2 * LANES) {
    size_t at[2] = {i, least(i + LANES, n - LANES)};
    vd u[2], term[2], rate[2], nearest[2];
    vu past[2] = {v_splat(0), v_splat(0)};
    FD_UNROLL
    for (int j = 0; j < 2; j++) {
      u[j] = reals_at(in[0], at[j]);
      term[j] = reals_at(in[1], at[j]);
      rate[j] = reals_at(in[2], at[j]);
      nearest[j] = vd_splat(1);
    }
    size_t k = 0;
    for (unsigned going = 1; going != 0 && k < SEARCH_STEPS;) {
      FD_UNROLL
      for (int step = 0; step < SEARCH_STRIDE; step++, k++) {
        FD_UNROLL
        for (int j = 0; j < 2; j++) {
          u[j] -= term[j];
          past[j] += as_bits(u[j]) >> 63;
          nearest[j] = vd_least(nearest[j], vd_abs(u[j]));
          term[j] *= rate[j] * inverses[k];
          if (declines) {
            term[j] = vd_greatest(vd_splat(0), term[j]);
            rate[j] -= reals_at(in[3], at[j]);
          }
        }
      }
      going = 0;
      FD_UNROLL
      for (int j = 0; j < 2; j++) {
        going |=
            v_mask_bits(vd_at_most(vd_splat(0), u[j])) & v_mask_bits(vd_less(vd_splat(0), term[j]));
      }
    }
    FD_UNROLL
    for (int j = 0; j < 2; j++) {
      vmask sure = vd_less(vd_greatest(-nearest[j], u[j]), vd_splat(-0x1p-40));
      vd_store(out + at[j], or_nan(sure, v_small_to_double(k - past[j])));
    }
  }
}

const uint64_t *block_search(operand u, operand first, operand rate, operand decline, uint64_t *out,
                             size_t n) {
  const operand in[4] = {u, first, rate, decline};
  if (decline.mask == 0 && shared(decline) == 0) {
    search(false, in, out, n);
  } else {
    search(true, in, out, n);
  }
  return out;
}
