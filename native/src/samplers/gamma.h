/* The gamma's block, which the ratios of gammas build on. */
#ifndef FD_GAMMA_H
#define FD_GAMMA_H

#include "samplers/blocks.h"

void FD_KERNEL(gamma_block)(const uint64_t *words, double shape, double scale, double *out,
                            size_t n);

#endif
