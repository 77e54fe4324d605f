/* Gamma variates. Mirrors GammaKernel, which explains the method. */
#include "samplers/gamma.h"

#include <math.h>

#include "samplers/ziggurat.h"
#include "vector/side.h"
#include "vector/vector_math.h"

/* Passes that need buffers take this many values at a time, to keep the stack small. */
enum { FEW = 128 };

FD_INLINE vd offset(vd shape) {
  return vd_select(vd_less(shape, vd_splat(1)), shape + 1, shape) - 1.0 / 3;
}

FD_INLINE vd spread(vd d) { return (1.0 / 3) / vd_sqrt(d); }

FD_INLINE vd cubed(vd t, vd d) {
  vd root = 1 + t;
  return d * (root * root * root);
}

FD_INLINE vmask squeezed(vd t, vd u, vd d) {
  return vd_less(0.75 * d * (t * t) * (t * t), u * (1 + 0.5 * (t - vd_abs(t))));
}

/* A first attempt's uniform, in a form that is cheaper and a little too small. */
FD_INLINE vd low_uniform(vu word) {
  return as_double((side_mix_top(word + FORK_GAMMA) >> 12) | as_bits(vd_splat(1))) - (1 + 0x1p-30);
}

FD_INLINE vmask surely_squeezed(vd t, vd u, vd d) {
  return vd_less(0.75 * d * (t * t) * (t * t), u * vd_least(1 + t, vd_splat(1)));
}

/* The full test. Where t is not above -1, the logarithm's value is not used. */
FD_INLINE vmask kept(vd t, vd u, vd d) {
  vd closed = 3 * d * (v_log(1 + t) - t * (1 - t * (0.5 - t * (1.0 / 3))));
  vmask small = vd_less(vd_abs(t), vd_splat(1.0 / 16));
  if (v_mask_bits(small) != 0) {
    vd series = vd_splat(0);
    FD_UNROLL
    for (int n = 16; n >= 4; n--) {
      series = 1.0 / n - t * series;
    }
    closed = vd_select(small, -3 * series * (d * (t * t) * (t * t)), closed);
  }
  return vd_less(v_log(1 - u), vd_select(vd_less(vd_splat(-1), t), closed, vd_splat(-INFINITY)));
}

/* Writes the variates at a few places, in rounds of one attempt for each that is unresolved. */
FD_INLINE void settle(bool vary, const uint64_t *words, const double *shapes, double scale,
                      uint64_t *places, size_t unresolved, double *out) {
  vd d = offset(vd_splat(shapes[0]));
  vd c = spread(d);
  for (uint64_t index = 0; unresolved > 0; index = index == 0 ? 3 : index + 2) {
    v_store(places + unresolved, v_splat(places[0]));
    FD_ALIGNED uint64_t keys[FEW];
    FD_ALIGNED double uniforms[FEW];
    FD_ALIGNED double normals[FEW];
    size_t n = 0;
    do {
      vu word = v_lookup(words, places + n, 0, UINT64_MAX);
      v_store(keys + n, index == 0 ? word : side_fork(word, index));
      vd_store(uniforms + n, v_open(side_fork(word, index + 1)));
      n += LANES;
    } while (n < unresolved);
    standard_normals(keys, normals, n);
    size_t left = 0;
    for (size_t i = 0; i < n; i += LANES) {
      if (vary) {
        d = offset(as_double(v_lookup(shapes, places + i, 0, UINT64_MAX)));
        c = spread(d);
      }
      vd t = c * vd_load(normals + i);
      vd u = vd_load(uniforms + i);
      double values[LANES];
      vd_store(values, scale * cubed(t, d));
      FD_UNROLL
      for (int lane = 0; lane < LANES; lane++) {
        memcpy(out + places[i + lane], values + lane, sizeof *out);
      }
      unsigned failed = false_lanes(squeezed(t, u, d)) & ((1U << least(unresolved - i, LANES)) - 1);
      if (index == 0 || failed != 0) {
        left +=
            v_store_packed(places + left, v_load(places + i), failed & false_lanes(kept(t, u, d)));
      }
    }
    unresolved = left;
  }
}

/* Writes scale times the variates of shape d + 1/3. */
FD_INLINE void raise_all(bool vary, const uint64_t *words, const double *shapes, double scale,
                         double *out, size_t n) {
  standard_normals(words, out, n);
  vd d = offset(vd_splat(shapes[0]));
  vd c = spread(d);
  miss_list misses;
  size_t missed = 0;
  for (size_t start = 0; start < n; start += FEW) {
    size_t end = least(n, start + FEW);
    vd u[FEW / LANES];
    /* The hash has a loop of its own, since a CPU overlaps few turns of a longer one. */
    for (size_t i = start, j = 0; i < end; i += LANES, j++) {
      u[j] = low_uniform(v_load(words + i));
    }
    for (size_t i = start, j = 0; i < end; i += LANES, j++) {
      if (vary) {
        d = offset(vd_load(shapes + i));
        c = spread(d);
      }
      vd t = c * vd_load(out + i);
      vd_store(out + i, scale * cubed(t, d));
      missed = note_misses(misses, missed, i, false_lanes(surely_squeezed(t, u[j], d)));
    }
  }
  while (missed > 0) {
    uint64_t places[FEW + LANES];
    size_t unresolved = 0;
    while (missed > 0 && unresolved + LANES <= FEW) {
      uint32_t entry = misses[--missed];
      unresolved +=
          v_store_packed(places + unresolved, v_count_from(entry >> LANES), entry % (1U << LANES));
    }
    settle(vary, words, shapes, scale, places, unresolved, out);
  }
}

/* Multiplies a few values by U^(1/shape) where the shape is below 1, and then by the scale. */
FD_INLINE void boost_few(bool vary, const uint64_t *words, const double *shapes, double scale,
                         double *out, size_t n) {
  vd x[FEW / LANES];
  log_parts logs[FEW / LANES];
  exp_parts powers[FEW / LANES];
  size_t count = n / LANES;
  for (size_t i = 0; i < count; i++) {
    x[i] = v_open(side_fork(v_load(words + i * LANES), 2));
  }
  for (size_t i = 0; i < count; i++) {
    logs[i] = log_start(x[i]);
  }
  vd shape = vd_splat(shapes[0]);
  for (size_t i = 0; i < count; i++) {
    shape = vary ? vd_load(shapes + i * LANES) : shape;
    vd log = log_finish(logs[i]) / shape;
    x[i] = vary ? vd_select(vd_less(shape, vd_splat(1)), log, vd_splat(0)) : log;
  }
  for (size_t i = 0; i < count; i++) {
    powers[i] = exp_start(x[i]);
  }
  for (size_t i = 0; i < count; i++) {
    vd_store(out + i * LANES, scale * (vd_load(out + i * LANES) * exp_finish(powers[i])));
  }
}

/* Takes one shape, or if they vary, one for each word. Boosts if any is below 1. */
FD_INLINE void gammas(bool vary, bool boost, const uint64_t *words, const double *shapes,
                      double scale, double *out, size_t n) {
  raise_all(vary, words, shapes, boost ? 1 : scale, out, n);
  for (size_t i = 0; boost && i < n; i += FEW) {
    boost_few(vary, words + i, vary ? shapes + i : shapes, scale, out + i, least(n - i, FEW));
  }
}

void FD_KERNEL(gamma_block)(const uint64_t *words, double shape, double scale, double *out,
                            size_t n) {
  gammas(false, shape < 1, words, &shape, scale, out, n);
}

void FD_KERNEL(gammas_block)(const uint64_t *words, const double *shapes, double *out, size_t n) {
  FD_ALIGNED double taken[BLOCK];
  taken[0] = 1;
  vd lowest = vd_splat(1);
  vu changed = v_splat(0);
  for (size_t i = 0; i < n; i += LANES) {
    vd shape =
        vd_least(vd_greatest(vd_load(shapes + i), vd_splat(GAMMA_LEAST)), vd_splat(GAMMA_GREATEST));
    lowest = vd_least(lowest, shape);
    changed |= as_bits(shape) ^ v_load(shapes + i);
    vd_store(taken + i, shape);
  }
  gammas(true, v_mask_bits(vd_less(lowest, vd_splat(1))) != 0, words, taken, 1, out, n);
  bool all_taken = v_mask_bits(v_less(v_splat(0), changed)) == 0;
  for (size_t i = 0; !all_taken && i < n; i += LANES) {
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
