/*
 * Philox4x32-10 and Philox4x64-10, a counter to a lane. Whole blocks go to a buffer in order, and
 * the words are read from wherever in a block the engine stands. The twin of Philox4x32 and
 * Philox4x64.
 */
#include "engines/emit.h"

enum {
  COUNTER = 2,
  PLACE = 6,
  /* Enough independent vectors to hide the latency of a round. */
  GROUPS = LANES == 1 ? 2 : 4,
  WIDTH = GROUPS * LANES,
  STRETCH = 1024
};

/* Adds to a counter of four words. */
FD_INLINE void count_on(bool narrow, uint64_t counter[4], uint64_t blocks) {
  FD_UNROLL
  for (int i = 0; i < 4; i++) {
    uint64_t sum = counter[i] + blocks;
    blocks = narrow ? sum >> 32 : sum < blocks;
    counter[i] = narrow ? sum & LOW32 : sum;
  }
}

/* The counters of LANES blocks, from that many after the given one. */
FD_INLINE void spread(bool narrow, const uint64_t counter[4], uint64_t after, vu c[4]) {
  vu carry = v_count_from(after);
  FD_UNROLL
  for (int i = 0; i < 4; i++) {
    c[i] = counter[i] + carry;
    carry = narrow ? c[i] >> 32 : v_select(v_less(c[i], carry), v_splat(1), v_splat(0));
  }
}

/* With 32-bit words, the lanes' high halves hold junk that no product reads. */
FD_INLINE void one_round(bool narrow, vu c[4], uint64_t k0, uint64_t k1) {
  vu low0;
  vu low1;
  vu high0;
  vu high1;
  if (narrow) {
    low0 = v_mul32(c[0], v_splat(0xd2511f53));
    low1 = v_mul32(c[2], v_splat(0xcd9e8d57));
    high0 = low0 >> 32;
    high1 = low1 >> 32;
  } else {
    high0 = v_multiply_wide(c[0], UINT64_C(0xd2e7470ee14c6c93), &low0);
    high1 = v_multiply_wide(c[2], UINT64_C(0xca5a826395121157), &low1);
  }
  c[0] = high1 ^ c[1] ^ k0;
  c[1] = low1;
  c[2] = high0 ^ c[3] ^ k1;
  c[3] = low0;
}

/* Stores LANES blocks, one after another. */
FD_INLINE void store_blocks(bool narrow, vu c[4], uint64_t *to) {
  if (narrow) {
    c[0] = (c[0] & LOW32) | (c[1] << 32);
    c[1] = (c[2] & LOW32) | (c[3] << 32);
  } else {
    v_interleave(&c[0], &c[2]);
    v_interleave(&c[1], &c[3]);
    v_interleave(&c[2], &c[3]);
  }
  v_interleave(&c[0], &c[1]);
  size_t vectors = narrow ? 2 : 4;
  FD_UNROLL
  for (size_t i = 0; i < vectors; i++) {
    v_store(to + i * LANES, c[i]);
  }
}

/* Writes at least that many blocks, from the state's counter on. */
FD_INLINE void blocks(bool narrow, const uint64_t state[7], size_t count, uint64_t *buffer) {
  for (size_t done = 0; done < count; done += WIDTH) {
    vu c[GROUPS][4];
    FD_UNROLL
    for (size_t g = 0; g < GROUPS; g++) {
      spread(narrow, state + COUNTER, done + g * LANES, c[g]);
    }
    FD_UNROLL
    for (uint64_t round = 0; round < 10; round++) {
      uint64_t k0 = state[0] + round * (narrow ? 0x9e3779b9 : UINT64_C(0x9e3779b97f4a7c15));
      uint64_t k1 = state[1] + round * (narrow ? 0xbb67ae85 : UINT64_C(0xbb67ae8584caa73b));
      FD_UNROLL
      for (size_t g = 0; g < GROUPS; g++) {
        one_round(narrow, c[g], k0, k1);
      }
    }
    FD_UNROLL
    for (size_t g = 0; g < GROUPS; g++) {
      store_blocks(narrow, c[g], buffer + (done + g * LANES) * (narrow ? 2 : 4));
    }
  }
}

FD_INLINE void fill(bool narrow, uint64_t state[7], fd_output kind, uint64_t *out, size_t n) {
  FD_ALIGNED uint64_t buffer[STRETCH + 5 * WIDTH];
  uint64_t s[7];
  memcpy(s, state, sizeof s);
  for (size_t done = 0; done < n; done += STRETCH) {
    size_t count = least(n - done, STRETCH);
    size_t place = s[PLACE] & 3;
    size_t end = place + count * (narrow ? 2 : 1);
    blocks(narrow, s, (end + 3) / 4, buffer);
    const char *first = (const char *)buffer + place * (narrow ? 4 : 8);
    for (size_t i = 0; i < count; i += LANES) {
      vu raw = v_load(first + 8 * i);
      emit(out + done, i, count, value_of(narrow ? v_rotate_left(raw, 32) : raw, kind));
    }
    count_on(narrow, s + COUNTER, end / 4);
    s[PLACE] = end % 4;
  }
  memcpy(state, s, sizeof s);
}

void FD_KERNEL(philox4x32)(uint64_t state[7], fd_output kind, void *out, size_t n) {
  fill(true, state, kind, out, n);
}

void FD_KERNEL(philox4x64)(uint64_t state[7], fd_output kind, void *out, size_t n) {
  fill(false, state, kind, out, n);
}
