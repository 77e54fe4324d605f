#include "formula/operations.h"

#include "samplers/gamma.h"
#include "samplers/ziggurat.h"
#include "tables/alias_table.h"
#include "vector/block_math.h"

/*
 * Defines an operation by its result in one vector, from the reals a, b, c or the words v, w. A b
 * that all lanes share is s.
 */
#define LANEWISE(name, result)                                          \
  static void op_##name(const operand in[4], uint64_t *out, size_t n) { \
    const operand first = in[0], second = in[1], third = in[2];         \
    __attribute__((unused)) vd s = reals_at(second, 0);                 \
    _Pragma("GCC unroll 2") for (size_t i = 0; i < n; i += LANES) {     \
      __attribute__((unused)) vu v = words_at(first, i);                \
      __attribute__((unused)) vu w = words_at(second, i);               \
      __attribute__((unused)) vd a = reals_at(first, i);                \
      __attribute__((unused)) vd b = reals_at(second, i);               \
      __attribute__((unused)) vd c = reals_at(third, i);                \
      __typeof__(result) lanes = (result);                              \
      memcpy(out + i, &lanes, sizeof lanes);                            \
    }                                                                   \
  }

FD_INLINE double shared(operand x) {
  double value;
  memcpy(&value, x.at, sizeof value);
  return value;
}

LANEWISE(fork, lane_fork(v, s))
LANEWISE(side, lane_side(v, s))
LANEWISE(shift, lane_shift(v, s))
LANEWISE(both, v &w)
LANEWISE(either, v | w)
LANEWISE(negate_truth, ~v)
LANEWISE(open, lane_open(v))
LANEWISE(unit, lane_unit(v))
LANEWISE(signed_unit, lane_signed_unit(v))
LANEWISE(tail, lane_tail(v))
LANEWISE(below, lane_below(v, b))
LANEWISE(add, a + b)
LANEWISE(subtract, a - b)
LANEWISE(multiply, (a * b))
LANEWISE(divide, a / b)
LANEWISE(multiply_add, (a * b) + c)
LANEWISE(multiply_subtract, c - a * b)
LANEWISE(negate, -a)
LANEWISE(abs, lane_abs(a))
LANEWISE(sqrt, lane_sqrt(a))
LANEWISE(min, lane_min(a, b))
LANEWISE(max, lane_max(a, b))
LANEWISE(floor, lane_floor(a))
LANEWISE(power_of_two, lane_power_of_two(a))
LANEWISE(atan, lane_atan(a))
LANEWISE(less, lane_less(a, b))
LANEWISE(at_most, lane_at_most(a, b))
LANEWISE(select, lane_select(v, b, c))

static void op_log(const operand in[4], uint64_t *out, size_t n) {
  FD_KERNEL(logs)((const double *)in[0].at, (double *)out, n);
}

static void op_exp(const operand in[4], uint64_t *out, size_t n) {
  FD_KERNEL(exps)((const double *)in[0].at, (double *)out, n);
}

static void op_normal(const operand in[4], uint64_t *out, size_t n) {
  standard_normals(in[0].at, (double *)out, n);
}

static void op_exponential(const operand in[4], uint64_t *out, size_t n) {
  standard_exponentials(in[0].at, (double *)out, n);
}

static void op_gamma(const operand in[4], uint64_t *out, size_t n) {
  double shape = shared(in[1]);
  if (in[1].mask != 0) {
    FD_KERNEL(gammas_block)(in[0].at, (const double *)in[1].at, (double *)out, n);
  } else if (shape >= GAMMA_LEAST && shape <= GAMMA_GREATEST) {
    FD_KERNEL(gamma_block)(in[0].at, shape, 1, (double *)out, n);
  } else {
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(out + i, vd_splat(NAN));
    }
  }
}

/* The second operand is the last argument, the bits of a table whose cells follow it. */
static void op_outcome(const operand in[4], uint64_t *out, size_t n) {
  const uint64_t *words = in[0].at;
  int bits = (int)shared(in[1]);
  for (size_t i = 0; i < n; i += LANES) {
    vd_store(out + i, v_small_to_double(alias_outcome(in[1].at + 1, bits, words + i)));
  }
}

/* The steps that a search takes at most, and between two looks at whether it is done. */
enum { SEARCH_STEPS = 64, SEARCH_STRIDE = 4 };

#define FOUR_INVERSES(k) 1.0 / ((k) + 1), 1.0 / ((k) + 2), 1.0 / ((k) + 3), 1.0 / ((k) + 4)
#define INVERSES(k) \
  FOUR_INVERSES(k), FOUR_INVERSES((k) + 4), FOUR_INVERSES((k) + 8), FOUR_INVERSES((k) + 12)

/*
 * It multiplies where the scalar code divides, so a lane's u errs, by far less than 2^-40, and one
 * that comes so near to 0 is left open. No term is negative, so the steps that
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

static void op_search(const operand in[4], uint64_t *out, size_t n) {
  if (in[3].mask == 0 && shared(in[3]) == 0) {
    search(false, in, out, n);
  } else {
    search(true, in, out, n);
  }
}

#define FD_ENTRY(name) [OP_##name] = op_##name,

operation *const FD_KERNEL(operations)[OP_COUNT] = {FD_EACH_OPERATION(FD_ENTRY)};
