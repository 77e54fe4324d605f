/* Gamma variates. The twin of GammaKernel, which explains the method. */
#include "samplers/gamma.h"

#include <math.h>

#include "samplers/ziggurat.h"
#include "tables/gamma_attempts.h"
#include "vector/block_math.h"
#include "vector/side.h"

FD_INLINE vd offset(vd shape) {
  return vd_select(vd_less(shape, vd_splat(1)), shape + 1, shape) - 1.0 / 3;
}

FD_INLINE vd spread(vd d) { return (1.0 / 3) / vd_sqrt(d); }

/*
 * Settles the first attempts at some places, which the squeeze left open, and makes the second
 * ones. The few that are open even then go on alone.
 */
FD_INLINE void settle(const uint64_t *words, const uint64_t places[LANES], vd d, vd c, double *t) {
  vu word = v_lookup(words, places, 0, UINT64_MAX);
  vd first = as_double(v_lookup(t, places, 0, UINT64_MAX));
  vmask kept = gamma_kept(first, v_open(side_fork(word, 1)), d);

  uint64_t keys[LANES];
  v_store(keys, side_fork(word, 3));
  unsigned edges;
  vd second = c * ziggurat_layers(true, keys, v_splat(fd_normal_table.layers - 1), &edges);
  unsigned open = edges | false_lanes(gamma_squeezed(second, v_open(side_fork(word, 4)), d));
  open &= false_lanes(kept);

  double lanes[3][LANES];
  vd_store(lanes[0], vd_select(kept, first, second));
  vd_store(lanes[1], d);
  vd_store(lanes[2], c);
  FD_UNROLL
  for (int lane = 0; lane < LANES; lane++) {
    t[places[lane]] = lanes[0][lane];
  }
  for (; open != 0; open &= open - 1) {
    int lane = __builtin_ctz(open);
    t[places[lane]] = fd_gamma_retry(words[places[lane]], lanes[1][lane], lanes[2][lane]);
  }
}

/* Writes U^(1/shape), or 1 where the shape is not below 1. */
FD_INLINE void boosts(bool vary, const uint64_t *words, const double *shapes, double *out,
                      size_t n) {
  out[0] = 1;
  for (size_t i = 0; i < n; i += LANES) {
    vd_store(out + i, v_open(side_fork(v_load(words + i), 2)));
  }
  FD_KERNEL(logs)(out, out, n);
  vd shape = vd_splat(shapes[0]);
  for (size_t i = 0; i < n; i += LANES) {
    shape = vary ? vd_load(shapes + i) : shape;
    vd log = vd_load(out + i) / shape;
    vd_store(out + i, vary ? vd_select(vd_less(shape, vd_splat(1)), log, vd_splat(0)) : log);
  }
  FD_KERNEL(exps)(out, out, n);
}

/* Takes one shape, or if they vary, one for each word. Boosts if any is below 1. */
FD_INLINE void gammas(bool vary, bool boost, const uint64_t *words, const double *shapes,
                      double scale, double *out, size_t n) {
  vd shape = vd_splat(shapes[0]);
  vd d = offset(shape);
  vd c = spread(d);
  FD_ALIGNED double t[BLOCK];
  ziggurat_block(true, words, -0.0, vary ? 1 : first_lane(c), t, n);

  miss_list misses;
  size_t missed = 0;
  for (size_t i = 0; i < n; i += LANES) {
    if (vary) {
      d = offset(vd_load(shapes + i));
      vd_store(t + i, spread(d) * vd_load(t + i));
    }
    vd u = v_open(side_fork(v_load(words + i), 1));
    missed = note_misses(misses, missed, i, false_lanes(gamma_squeezed(vd_load(t + i), u, d)));
  }
  while (missed > 0) {
    uint64_t places[LANES];
    for (int lane = 0; lane < LANES; lane++) {
      places[lane] = lane == 0 || missed > 0 ? take_miss(misses, &missed) : places[0];
    }
    if (vary) {
      d = offset(as_double(v_lookup(shapes, places, 0, UINT64_MAX)));
      c = spread(d);
    }
    settle(words, places, d, c, t);
  }

  FD_ALIGNED double factors[BLOCK];
  if (boost) {
    boosts(vary, words, shapes, factors, n);
  }
  for (size_t i = 0; i < n; i += LANES) {
    d = vary ? offset(vd_load(shapes + i)) : d;
    vd root = 1 + vd_load(t + i);
    vd value = d * (root * root * root);
    vd_store(out + i, scale * (boost ? value * vd_load(factors + i) : value));
  }
}

void FD_KERNEL(gamma_block)(const uint64_t *words, double shape, double scale, double *out,
                            size_t n) {
  gammas(false, shape < 1, words, &shape, scale, out, n);
}

void FD_KERNEL(gammas_block)(const uint64_t *words, const double *shapes, double *out, size_t n) {
  FD_ALIGNED double taken[BLOCK];
  taken[0] = 1;
  unsigned small = 0;
  for (size_t i = 0; i < n; i += LANES) {
    vd shape =
        vd_least(vd_greatest(vd_load(shapes + i), vd_splat(GAMMA_LEAST)), vd_splat(GAMMA_GREATEST));
    small |= v_mask_bits(vd_less(shape, vd_splat(1)));
    vd_store(taken + i, shape);
  }
  gammas(true, small != 0, words, taken, 1, out, n);
  for (size_t i = 0; i < n; i += LANES) {
    vmask same = v_less(v_load(taken + i) ^ v_load(shapes + i), v_splat(1));
    vd_store(out + i, vd_select(same, vd_load(out + i), vd_splat(NAN)));
  }
}

static void block(const uint64_t *words, const void *parameters, void *out, size_t n) {
  const double *p = parameters;
  FD_KERNEL(gamma_block)(words, p[0], p[1], out, n);
}

void FD_KERNEL(gamma)(const uint64_t *words, double shape, double scale, double *out, size_t n) {
  in_blocks(block, words, (double[]){shape, scale}, out, sizeof *out, n);
}
