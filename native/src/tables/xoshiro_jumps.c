#include "tables/xoshiro_jumps.h"

fd_jump fd_xoshiro_jumps[XOSHIRO_JUMPS];

static void build(fd_jump *jump, int steps) {
  for (int bit = 0; bit < 256; bit++) {
    uint64_t s[4] = {0};
    s[bit / 64] = UINT64_C(1) << (bit % 64);
    for (int i = 0; i < steps; i++) {
      XOSHIRO_STEP(s, v_rotate_left);
    }
    uint64_t(*images)[4] = jump->images[bit / 4];
    int value = 1 << (bit % 4);
    for (int lower = 0; lower < value; lower++) {
      for (int i = 0; i < 4; i++) {
        images[value + lower][i] = images[lower][i] ^ s[i];
      }
    }
  }
}

void fd_xoshiro_init(void) {
  for (int i = 0; i < XOSHIRO_JUMPS; i++) {
    build(&fd_xoshiro_jumps[i], XOSHIRO_LONGEST >> i);
  }
}
