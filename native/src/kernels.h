/* Declares the kernels of the instruction set that this file is being compiled for. */
#ifndef FD_KERNELS_H
#define FD_KERNELS_H

#include "fairdraw.h"

#define FD_PASTE(name, isa) fd_##name##_##isa
#define FD_NAME(name, isa) FD_PASTE(name, isa)
#define FD_KERNEL(name) FD_NAME(name, FD_ISA)

/* One entry for each member of fd_kernels. */
// clang-format off
#define FD_EACH_KERNEL(X)                                                                  \
  X(xoshiro_plus_plus) X(xoshiro_star_star) X(splitmix) X(pcg64) X(pcg64_dxsm)             \
  X(twister32) X(twister64) X(philox4x32) X(philox4x64) X(mrg) X(yarn) X(combined_mrg)     \
  X(uniform) X(floats) X(bounded64) X(bounded32) X(alias)                                  \
  X(normal) X(normal_inversion) X(truncated_normal) X(lognormal) X(exponential) X(weibull) \
  X(gamma) X(beta) X(student) X(fisher) X(inversion) X(quantiles)                          \
  X(mrg63) X(brent_box_muller) X(brent_polar) X(shuffle_places) X(forks) X(formula)        \
  X(xoshiro_wide) X(tausworthe)                                                            \
  X(to_floats) X(to_ints) X(to_reals) X(flags)                                             \
  X(affine) X(sobol) X(pick) X(are_within) X(scale_rows) X(polynomials) X(exp_each) X(triple_forks) X(varying_flags)
// clang-format on

#define FD_DECLARE(name) __typeof__(*((fd_kernels *)0)->name) FD_KERNEL(name);
FD_EACH_KERNEL(FD_DECLARE)

#endif
