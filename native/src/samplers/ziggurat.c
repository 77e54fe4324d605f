#include "samplers/ziggurat.h"

static void normal_block(const uint64_t *words, const void *parameters, void *out, size_t n) {
  const double *p = parameters;
  ziggurat_block(true, words, p[0], p[1], out, n);
}

void FD_KERNEL(normal)(const uint64_t *words, double mean, double deviation, double *out,
                       size_t n) {
  in_blocks(normal_block, words, (double[]){mean, deviation}, out, sizeof *out, n);
}

static void exponential_block(const uint64_t *words, const void *parameters, void *out, size_t n) {
  ziggurat_block(false, words, -0.0, *(const double *)parameters, out, n);
}

void FD_KERNEL(exponential)(const uint64_t *words, double mean, double *out, size_t n) {
  in_blocks(exponential_block, words, &mean, out, sizeof *out, n);
}
