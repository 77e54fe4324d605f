/* Mirrors SideWords.forks and SideWords.tripleForks. */
#include "samplers/blocks.h"
#include "vector/side.h"

FD_INLINE uint64_t scalar_fork(uint64_t word, uint64_t index) {
  uint64_t z = word + index * FORK_GAMMA;
  z = (z ^ (z >> 30)) * UINT64_C(0xbf58476d1ce4e5b9);
  z = (z ^ (z >> 27)) * UINT64_C(0x94d049bb133111eb);
  return z ^ (z >> 31);
}

static void block(const uint64_t *words, const void *parameters, void *out, size_t n) {
  uint64_t index = *(const uint64_t *)parameters;
  size_t i = 0;
#ifdef FD_ISA_AVX2
  /* AVX2 has no 64-bit product, so the idle scalar units take a third of the words. */
  for (; i + 12 <= n; i += 12) {
    FD_UNROLL
    for (size_t j = i; j < i + 12; j += 6) {
      v_store((uint64_t *)out + j, side_fork(v_load(words + j), index));
      uint64_t pair[2] = {scalar_fork(words[j + 4], index), scalar_fork(words[j + 5], index)};
      memcpy((uint64_t *)out + j + 4, &pair[0], 8);
      memcpy((uint64_t *)out + j + 5, &pair[1], 8);
    }
  }
#endif
  for (; i < n; i += LANES) {
    v_store((uint64_t *)out + i, side_fork(v_load(words + i), index));
  }
}

void FD_KERNEL(forks)(const uint64_t *words, uint64_t index, uint64_t *out, size_t n) {
  in_blocks(block, words, &index, out, sizeof *out, n);
}

/* One loop for each fork, since a CPU overlaps few turns of a longer one. */
static void triple_block(const uint64_t *words, const void *parameters, void *out, size_t n) {
  const uint64_t *indices = parameters;
  FD_ALIGNED uint64_t forks[BLOCK];
  block(words, indices, forks, n);
  block(forks, indices + 1, forks, n);
  block(forks, indices + 2, out, n);
}

void FD_KERNEL(triple_forks)(const uint64_t *words, const uint64_t indices[3], uint64_t *out,
                             size_t n) {
  in_blocks(triple_block, words, indices, out, sizeof *out, n);
}
