/* Start-up, and the choice of kernels by CPU. */
#include "fairdraw.h"
#include "tables/exp_table.h"
#include "tables/xoshiro_jumps.h"
#include "tables/ziggurat_table.h"

#ifdef FD_HAVE_AVX2
#include <cpuid.h>
#endif

extern const fd_kernels fd_kernels_scalar;
extern const fd_kernels fd_kernels_avx2;
extern const fd_kernels fd_kernels_avx512;
extern const fd_kernels fd_kernels_neon;

static const fd_kernels *usable[FD_NEON + 1];

#ifdef FD_HAVE_AVX2
/* The bits of XCR0 for the registers that the system must save when it switches threads. */
enum {
  SAVES_YMM = 0x06, /* XMM, and the upper halves of YMM */
  SAVES_ZMM = 0xE0  /* the masks, the upper halves of ZMM0-15, and ZMM16-31 */
};

static int has_all(unsigned bits, unsigned wanted) { return (bits & wanted) == wanted; }

/* The low half of XCR0. The instruction faults unless CPUID reports OSXSAVE. */
static unsigned saved_registers(void) {
  unsigned low = 0;
  __asm__ volatile("xgetbv" : "=a"(low) : "c"(0) : "edx");
  return low;
}

/* Asks the CPU itself: the compiler's built-in test needs a symbol that not every linker finds. */
static fd_isa widest_x86(void) {
  unsigned eax = 0;
  unsigned ebx = 0;
  unsigned ecx = 0;
  unsigned edx = 0;
  if (!__get_cpuid(1, &eax, &ebx, &ecx, &edx) || !has_all(ecx, bit_OSXSAVE | bit_AVX)) {
    return FD_SCALAR;
  }
  unsigned saved = saved_registers();
  if (!has_all(saved, SAVES_YMM) || !__get_cpuid_count(7, 0, &eax, &ebx, &ecx, &edx) ||
      !has_all(ebx, bit_AVX2 | bit_BMI | bit_BMI2)) {
    return FD_SCALAR;
  }
  return has_all(saved, SAVES_ZMM) && has_all(ebx, bit_AVX512F | bit_AVX512DQ | bit_AVX512VL)
             ? FD_AVX512
             : FD_AVX2;
}
#endif

void fd_init(void) {
  fd_ziggurat_init();
  fd_exp_init();
  fd_xoshiro_init();
  usable[FD_SCALAR] = &fd_kernels_scalar;
#ifdef FD_HAVE_NEON
  usable[FD_NEON] = &fd_kernels_neon;
#endif
#ifdef FD_EMULATE_AVX512
  usable[FD_AVX512] = &fd_kernels_avx512;
#endif
#ifdef FD_HAVE_AVX2
  fd_isa widest = widest_x86();
  if (widest != FD_SCALAR) {
    usable[FD_AVX2] = &fd_kernels_avx2;
  }
  if (widest == FD_AVX512) {
    usable[FD_AVX512] = &fd_kernels_avx512;
  }
#endif
}

const fd_kernels *fd_kernels_for(fd_isa isa) {
  return (unsigned)isa <= FD_NEON ? usable[isa] : NULL;
}

const fd_kernels *fd_best_kernels(void) {
  int isa = FD_NEON;
  while (isa > FD_SCALAR && usable[isa] == NULL) {
    isa--;
  }
  return usable[isa];
}
