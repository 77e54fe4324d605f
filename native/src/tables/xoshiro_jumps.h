/* The jumps that start xoshiro's lanes. */
#ifndef FD_XOSHIRO_JUMPS_H
#define FD_XOSHIRO_JUMPS_H

#include "vector/vector.h"

/* The distances between lanes: long runs spare jumps, and short ones serve what is left. */
enum { XOSHIRO_LONG = 512, XOSHIRO_SHORT = 64 };

/* A jump is linear over GF(2): the xor of the images of the state's 64 nibbles. */
typedef struct {
  FD_ALIGNED uint64_t images[64][16][4];
} fd_jump;

extern fd_jump fd_xoshiro_long;
extern fd_jump fd_xoshiro_short;

void fd_xoshiro_init(void);

/* One step, of a scalar state or of a vector of states. */
#define XOSHIRO_STEP(s, rotate)        \
  do {                                 \
    __typeof__((s)[0]) s0 = (s)[0];    \
    __typeof__((s)[0]) s1 = (s)[1];    \
    (s)[0] = s0 ^ s1 ^ (s)[3];         \
    (s)[1] = s0 ^ s1 ^ (s)[2];         \
    (s)[2] = s0 ^ (s)[2] ^ (s1 << 17); \
    (s)[3] = rotate(s1 ^ (s)[3], 45);  \
  } while (0)

#endif
