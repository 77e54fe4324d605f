/*
 * MRG, YARN and combined MRG, a block at a time: the terms, then their powers or differences, then
 * words or doubles. mrg_plan.h explains the method. The twin of Mrg and CombinedMrg.
 */
#include "engines/emit.h"
#include "engines/pseudo_mersenne.h"
#include "tables/mrg_plan.h"

typedef struct recurrence recurrence;

struct recurrence {
  FD_ALIGNED uint64_t terms[MRG_BLOCK];
  /* Oldest first. */
  uint64_t state[FD_MRG_MAX_ORDER + LANES];
  const uint64_t *plan;
  /* Writes a block of terms, laid out as the plan's row is at column, and moves on by used. */
  void (*step)(recurrence *, size_t column, size_t used);
};

FD_INLINE vu linear_form(modulus_class class, size_t rows, const uint64_t *column, const vu *state,
                         uint64_t m, uint64_t folds) {
  vu sum = v_mul32(v_load(column), state[0]);
  FD_UNROLL
  for (size_t i = 1; i < rows; i++) {
    /* Four products fit in 64 bits, or three beside a folded sum. */
    if (class != SPLIT && i > 1 && i % 3 == 1) {
      sum = first_fold(class, sum, m);
    }
    sum += v_mul32(v_load(column + i * ROW_LENGTH), state[i]);
  }
  return reduce(class, sum, m, folds);
}

FD_INLINE void step(modulus_class class, size_t order, recurrence *r, size_t column, size_t used) {
  uint64_t m = r->plan[PLAN_MODULUS];
  uint64_t folds = r->plan[PLAN_FOLDS];
  const uint64_t *rows = r->plan + PLAN_ROWS;
  size_t count = class == SPLIT ? SPLIT_ROWS : order;
  vu state[FD_MRG_MAX_ORDER];
  state[0] = v_splat(0);
  FD_UNROLL
  for (size_t i = 0; i < order; i++) {
    state[i] = v_splat(class == SPLIT ? r->state[i] & 0xffff : r->state[i]);
    if (class == SPLIT) {
      state[order + i] = v_splat(r->state[i] >> 16);
    }
  }
  /* The next state comes first, so that it is ready when the block is. */
  for (size_t i = 0; i < order; i += LANES) {
    const uint64_t *from = rows + ROW_IN_ORDER + used - order + i;
    v_store(r->state + i, linear_form(class, count, from, state, m, folds));
  }
  for (size_t i = 0; i < MRG_BLOCK; i += LANES) {
    v_store(r->terms + i, linear_form(class, count, rows + column + i, state, m, folds));
  }
}

#define DEFINE_STEP(name, class, order)                         \
  static void name(recurrence *r, size_t column, size_t used) { \
    step(class, order, r, column, used);                        \
  }

DEFINE_STEP(mersenne_2, MERSENNE, 2)
DEFINE_STEP(mersenne_3, MERSENNE, 3)
DEFINE_STEP(mersenne_4, MERSENNE, 4)
DEFINE_STEP(mersenne_5, MERSENNE, 5)
DEFINE_STEP(two_folds_3, TWO_FOLDS, 3)
DEFINE_STEP(two_folds_5, TWO_FOLDS, 5)
DEFINE_STEP(split_3, SPLIT, 3)
DEFINE_STEP(any_step, MANY_FOLDS, r->plan[PLAN_ORDER])

static void begin(recurrence *r, const uint64_t *plan, const uint64_t *newest_first) {
  static void (*const steps[SPLIT + 1][6])(recurrence *, size_t, size_t) = {
      [MERSENNE] = {[2] = mersenne_2, mersenne_3, mersenne_4, mersenne_5},
      [TWO_FOLDS] = {[3] = two_folds_3, [5] = two_folds_5},
      [SPLIT] = {[3] = split_3}};
  size_t order = plan[PLAN_ORDER];
  modulus_class class = classify(plan[PLAN_MODULUS], plan[PLAN_FOLDS]);
  r->plan = plan;
  r->step = order < 6 && steps[class][order] != NULL ? steps[class][order] : any_step;
  for (size_t i = 0; i < order; i++) {
    r->state[i] = newest_first[order - 1 - i];
  }
}

static void end(const recurrence *r, uint64_t *newest_first) {
  size_t order = r->plan[PLAN_ORDER];
  for (size_t i = 0; i < order; i++) {
    newest_first[order - 1 - i] = r->state[i];
  }
}

FD_INLINE size_t per_block(fd_output kind) { return kind == FD_WORDS ? MRG_WORDS : MRG_BLOCK; }

/* Makes the terms for count values. */
FD_INLINE void draw(fd_output kind, recurrence *r, size_t count) {
  r->step(r, kind == FD_WORDS ? ROW_AS_DIGITS : ROW_IN_ORDER, kind == FD_WORDS ? 3 * count : count);
}

/* Writes count values from a block of outputs, from which their least value has been taken. */
FD_INLINE void convert(fd_output kind, const recurrence *r, uint64_t least_output, double scale,
                       uint64_t *out, size_t count) {
  uint64_t base = r->plan[PLAN_MODULUS];
  for (size_t i = 0; i < count; i += LANES) {
    const uint64_t *digits = r->terms + i;
    if (kind == FD_WORDS) {
      vu two = v_mul32(v_load(digits), v_splat(base)) + v_load(digits + MRG_WORDS);
      emit(out, i, count, two * base + v_load(digits + MRG_WORDS + MRG_WORDS));
    } else {
      emit(out, i, count, as_bits(v_small_to_double(v_load(digits) + least_output) * scale));
    }
  }
}

FD_INLINE void raise(modulus_class class, recurrence *r, const uint32_t *powers) {
  uint64_t m = r->plan[PLAN_MODULUS];
  uint64_t folds = r->plan[PLAN_FOLDS];
  FD_ALIGNED uint64_t products[MRG_BLOCK];
  for (size_t i = 0; i < MRG_BLOCK; i++) {
    uint64_t x = r->terms[i];
    /* The mask keeps a damaged state inside the table. */
    products[i] =
        (uint64_t)powers[x & (FD_YARN_LOW - 1)] * powers[FD_YARN_LOW + ((x >> 16) & 0x7fff)];
  }
  for (size_t i = 0; i < MRG_BLOCK; i += LANES) {
    vu power = reduce(class, v_load(products + i), m, folds);
    vmask is_zero = v_less_signed(v_load(r->terms + i), v_splat(1));
    v_store(r->terms + i, v_select(is_zero, v_splat(0), power));
  }
}

FD_INLINE void fill(fd_output kind, const uint64_t *plan, const uint32_t *powers, uint64_t *state,
                    double scale, uint64_t *out, size_t n) {
  recurrence r;
  begin(&r, plan, state);
  for (size_t done = 0; done < n; done += per_block(kind)) {
    size_t count = least(n - done, per_block(kind));
    draw(kind, &r, count);
    if (powers != NULL && plan[PLAN_MODULUS] == MERSENNE_31) {
      raise(MERSENNE, &r, powers);
    } else if (powers != NULL) {
      raise(MANY_FOLDS, &r, powers);
    }
    convert(kind, &r, 0, scale, out + done, count);
  }
  end(&r, state);
}

FD_INLINE void fill_combined(fd_output kind, recurrence *x, recurrence *y, double scale,
                             uint64_t *out, size_t n) {
  uint64_t m = x->plan[PLAN_MODULUS];
  for (size_t done = 0; done < n; done += per_block(kind)) {
    size_t count = least(n - done, per_block(kind));
    draw(kind, x, count);
    draw(kind, y, count);
    for (size_t i = 0; i < MRG_BLOCK; i += LANES) {
      v_store(x->terms + i,
              v_reduce_once(v_load(x->terms + i) + (m - 1) - v_load(y->terms + i), m));
    }
    convert(kind, x, 1, scale, out + done, count);
  }
}

void FD_KERNEL(mrg)(const uint64_t *plan, uint64_t *state, double scale, fd_output kind, void *out,
                    size_t n) {
  BY_KIND(kind, fill, plan, NULL, state, scale, out, n);
}

void FD_KERNEL(yarn)(const uint64_t *plan, const uint32_t *powers, uint64_t *state, double scale,
                     fd_output kind, void *out, size_t n) {
  BY_KIND(kind, fill, plan, powers, state, scale, out, n);
}

void FD_KERNEL(combined_mrg)(const uint64_t *first_plan, const uint64_t *second_plan,
                             uint64_t *first, uint64_t *second, double scale, fd_output kind,
                             void *out, size_t n) {
  recurrence x;
  recurrence y;
  begin(&x, first_plan, first);
  begin(&y, second_plan, second);
  BY_KIND(kind, fill_combined, &x, &y, scale, out, n);
  end(&x, first);
  end(&y, second);
}
