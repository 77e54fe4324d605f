/* PCG64 and PCG64DXSM. Lanes hold consecutive states, and move by the map of WIDTH steps. */
#include "engines/emit.h"

/* Enough independent vectors to hide the latency of a 128-bit product. */
enum { GROUPS = LANES == 1 ? 2 : 4, WIDTH = GROUPS * LANES };

#define CHEAP_MULTIPLIER UINT64_C(0xda942042e4dd58b5)

typedef __uint128_t wide;

FD_INLINE wide join(uint64_t high, uint64_t low) { return (wide)high << 64 | low; }

FD_INLINE vu output(bool dxsm, vu high, vu low) {
  if (!dxsm) {
    return v_rotate_right(high ^ low, high >> 58);
  }
  vu mixed = (high ^ (high >> 32)) * CHEAP_MULTIPLIER;
  return (mixed ^ (mixed >> 48)) * (low | 1);
}

/* The state after that many steps of s -> a * s + b. */
static wide advance(wide s, wide a, wide b, size_t steps) {
  for (; steps > 0; steps >>= 1) {
    s = steps & 1 ? a * s + b : s;
    b *= a + 1;
    a *= a;
  }
  return s;
}

FD_INLINE void fill(fd_output kind, bool dxsm, uint64_t state[4], void *out, size_t n) {
  wide a =
      dxsm ? CHEAP_MULTIPLIER : join(UINT64_C(0x2360ed051fc65da4), UINT64_C(0x4385df649fccf645));
  wide b = join(state[2], state[3]);
  wide start = join(state[0], state[1]);
  wide far_a = advance(1, a, 0, WIDTH);
  wide far_b = advance(0, a, b, WIDTH);

  /* DXSM outputs from the old state, and PCG64 from the new. */
  wide s = dxsm ? start : a * start + b;
  FD_ALIGNED uint64_t halves[2][WIDTH];
  for (size_t i = 0; i < WIDTH; i++, s = a * s + b) {
    halves[0][i] = (uint64_t)(s >> 64);
    halves[1][i] = (uint64_t)s;
  }
  vu high[GROUPS];
  vu low[GROUPS];
  FD_UNROLL
  for (size_t g = 0; g < GROUPS; g++) {
    high[g] = v_load(halves[0] + g * LANES);
    low[g] = v_load(halves[1] + g * LANES);
  }
  for (size_t i = 0; i < n; i += WIDTH) {
    FD_UNROLL
    for (size_t g = 0; g < GROUPS; g++) {
      emit(out, i + g * LANES, n, value_of(output(dxsm, high[g], low[g]), kind));
      vu product;
      vu upper =
          high[g] * (uint64_t)far_a + low[g] * (uint64_t)(far_a >> 64) + (uint64_t)(far_b >> 64);
      upper += v_multiply_wide(low[g], (uint64_t)far_a, &product);
      low[g] = product + (uint64_t)far_b;
      high[g] = v_select(v_less(low[g], product), upper + 1, upper);
    }
  }
  s = advance(start, a, b, n);
  state[0] = (uint64_t)(s >> 64);
  state[1] = (uint64_t)s;
}

void FD_KERNEL(pcg64)(uint64_t state[4], fd_output kind, void *out, size_t n) {
  BY_KIND(kind, fill, false, state, out, n);
}

void FD_KERNEL(pcg64_dxsm)(uint64_t state[4], fd_output kind, void *out, size_t n) {
  BY_KIND(kind, fill, true, state, out, n);
}
