/*
 * Distributions that are a power of a Ziggurat's value. Mirrors fromWord of Lognormal and Weibull.
 */
#include "samplers/ziggurat.h"
#include "vector/block_math.h"

static void lognormal_block(const uint64_t *words, const void *parameters, void *out, size_t n) {
  const double *p = parameters;
  FD_ALIGNED double logs[BLOCK];
  ziggurat_block(true, words, p[0], p[1], logs, n);
  FD_KERNEL(exps)(logs, out, n);
}

void FD_KERNEL(lognormal)(const uint64_t *words, double location, double scale, double *out,
                          size_t n) {
  in_blocks(lognormal_block, words, (double[]){location, scale}, out, sizeof *out, n);
}

static void weibull_block(const uint64_t *words, const void *parameters, void *out, size_t n) {
  double shape = ((const double *)parameters)[0];
  double scale = ((const double *)parameters)[1];
  FD_ALIGNED double x[BLOCK];
  x[0] = 1; /* GCC cannot see that a block is never empty. */
  standard_exponentials(words, x, n);
  FD_KERNEL(logs)(x, x, n);
  for (size_t i = 0; i < n; i += LANES) {
    vd_store(x + i, vd_load(x + i) / shape);
  }
  FD_KERNEL(exps)(x, x, n);
  for (size_t i = 0; i < n; i += LANES) {
    vd_store((double *)out + i, scale * vd_load(x + i));
  }
}

void FD_KERNEL(weibull)(const uint64_t *words, double shape, double scale, double *out, size_t n) {
  in_blocks(weibull_block, words, (double[]){shape, scale}, out, sizeof *out, n);
}
