/* Gamma variates. The twin of GammaKernel, which explains the method. */
#include "samplers/gamma.h"

#include <math.h>

#include "samplers/ziggurat.h"
#include "tables/gamma_attempts.h"
#include "vector/side.h"
#include "vector/vector_math.h"

void FD_KERNEL(gamma_block)(const uint64_t *words, double shape, double scale, double *out,
                            size_t n) {
  double d = (shape < 1 ? shape + 1 : shape) - 1.0 / 3;
  double c = (1.0 / 3) / sqrt(d);
  FD_ALIGNED double t[BLOCK];
  ziggurat_block(true, words, -0.0, c, t, n);

  miss_list misses;
  size_t missed = 0;
  for (size_t i = 0; i < n; i += LANES) {
    vd u = v_open(side_fork(v_load(words + i), 1));
    missed = note_misses(misses, missed, i, false_lanes(gamma_squeezed(vd_load(t + i), u, d)));
  }
  while (missed > 0) {
    size_t i = take_miss(misses, &missed);
    t[i] = fd_gamma_settle(words[i], t[i], d, c);
  }

  FD_ALIGNED double log_boost[BLOCK];
  for (size_t i = 0; shape < 1 && i < n; i += LANES) {
    vd_store(log_boost + i, v_log(v_open(side_fork(v_load(words + i), 2))) / shape);
  }
  for (size_t i = 0; i < n; i += LANES) {
    vd root = 1 + vd_load(t + i);
    vd value = d * (root * root * root);
    vd_store(out + i, scale * (shape < 1 ? value * v_exp(vd_load(log_boost + i)) : value));
  }
}

static void block(const uint64_t *words, const void *parameters, void *out, size_t n) {
  const double *p = parameters;
  FD_KERNEL(gamma_block)(words, p[0], p[1], out, n);
}

void FD_KERNEL(gamma)(const uint64_t *words, double shape, double scale, double *out, size_t n) {
  in_blocks(block, words, (double[]){shape, scale}, out, sizeof *out, n);
}
