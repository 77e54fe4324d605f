/* The table of one instruction set's kernels. */
#include "kernels.h"

#define FD_MEMBER(name) .name = FD_KERNEL(name),

const fd_kernels FD_KERNEL(kernels) = {FD_EACH_KERNEL(FD_MEMBER)};
