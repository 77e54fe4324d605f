#include "tables/exp_table.h"

#include "vector/vector.h"

uint64_t fd_exp_table[EXP_SIZE];

void fd_exp_init(void) {
  const uint64_t step = UINT64_C(0x163da9fb33356d8);
  uint64_t fraction = 0;
  for (int j = 0; j < EXP_SIZE; j++) {
    uint64_t low;
    fd_exp_table[j] = fraction;
    fraction += step + v_multiply_wide(fraction, step, &low);
  }
}
