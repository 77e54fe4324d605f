/* The jumps that start xoshiro's lanes. */
#ifndef FD_XOSHIRO_JUMPS_H
#define FD_XOSHIRO_JUMPS_H

#include "vector/vector.h"

/* Jump i is XOSHIRO_LONGEST >> i steps. Long runs spare jumps, and short ones serve what is left.
 */
enum { XOSHIRO_LONGEST = 512, XOSHIRO_JUMPS = 4 };

/* A jump is linear over GF(2): the xor of the images of the state's 64 nibbles. */
typedef struct {
  FD_ALIGNED uint64_t images[64][16][4];
} fd_jump;

extern fd_jump fd_xoshiro_jumps[XOSHIRO_JUMPS];

void fd_xoshiro_init(void);

/* One step, of a scalar state or of a vector of states. */
#define XOSHIRO_STEP(s, rotate)                \
  do {                                         \
    __typeof__((s)[0]) even = (s)[0] ^ (s)[2]; \
    __typeof__((s)[0]) odd = (s)[1] ^ (s)[3];  \
    (s)[0] ^= odd;                             \
    (s)[2] = even ^ ((s)[1] << 17);            \
    (s)[1] ^= even;                            \
    (s)[3] = rotate(odd, 45);                  \
  } while (0)

#endif
