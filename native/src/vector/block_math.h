/*
 * The logarithm and exponential of whole vectors in memory; out may be x. Mirrors BlockMath. Each
 * is split into two loops, since a CPU can overlap more iterations of a short loop.
 */
#ifndef FD_BLOCK_MATH_H
#define FD_BLOCK_MATH_H

#include "kernels.h"

/* Gives NaN for all but positive normal numbers. */
void FD_KERNEL(logs)(const double *x, double *out, size_t n);

void FD_KERNEL(exps)(const double *x, double *out, size_t n);

/* Quicker, with other bits. Mirrors TableExp. */
void FD_KERNEL(table_exps)(const double *x, double *out, size_t n);

#endif
