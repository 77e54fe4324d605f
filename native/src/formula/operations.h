/*
 * The operations of formulas that have loops of their own; lanes.h has the others. Each takes whole
 * vectors, at most SPAN lanes, and returns out, which is none of its inputs.
 */
#ifndef FD_FORMULA_OPERATIONS_H
#define FD_FORMULA_OPERATIONS_H

#include "formula/machine.h"

#define block_log FD_KERNEL(block_log)
#define block_exp FD_KERNEL(block_exp)
#define block_table_exp FD_KERNEL(block_table_exp)
#define block_normal FD_KERNEL(block_normal)
#define block_exponential FD_KERNEL(block_exponential)
#define block_gamma FD_KERNEL(block_gamma)
#define block_outcome FD_KERNEL(block_outcome)
#define block_search FD_KERNEL(block_search)

const uint64_t *block_log(const uint64_t *x, uint64_t *out, size_t n);
const uint64_t *block_exp(const uint64_t *x, uint64_t *out, size_t n);
const uint64_t *block_table_exp(const uint64_t *x, uint64_t *out, size_t n);
const uint64_t *block_normal(const uint64_t *words, uint64_t *out, size_t n);
const uint64_t *block_exponential(const uint64_t *words, uint64_t *out, size_t n);
const uint64_t *block_gamma(operand words, operand shape, uint64_t *out, size_t n);
const uint64_t *block_outcome(const uint64_t *words, vd bits, const double *cells, uint64_t *out,
                              size_t n);
const uint64_t *block_search(operand u, operand first, operand rate, operand decline, uint64_t *out,
                             size_t n);

FD_INLINE vd shared_log(vd x) {
  uint64_t out[LANES];
  return vd_load(block_log(SHARED(x).at, out, LANES));
}

FD_INLINE vd shared_exp(vd x) {
  uint64_t out[LANES];
  return vd_load(block_exp(SHARED(x).at, out, LANES));
}

#endif
