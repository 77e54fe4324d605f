/* SplitMix64, whose outputs are a hash of a counter. */
#include "engines/emit.h"
#include "vector/side.h"

FD_INLINE void fill(fd_output kind, uint64_t start, void *out, size_t n) {
  vu x = start + v_count_from(1) * SIDE_GAMMA;
  for (size_t i = 0; i < n; i += LANES) {
    emit(out, i, n, value_of(side_mix(x), kind));
    x += LANES * SIDE_GAMMA;
  }
}

void FD_KERNEL(splitmix)(uint64_t state[1], fd_output kind, void *out, size_t n) {
  BY_KIND(kind, fill, state[0], out, n);
  state[0] += n * SIDE_GAMMA;
}
