/*
 * xoshiro256++ and xoshiro256**. Each lane runs its own stretch of the one sequence, started by a
 * jump, and a transposition puts the outputs back in order. Mirrors Xoshiro256.
 */
#include "engines/emit.h"
#include "tables/xoshiro_jumps.h"

/* With four lanes, a second vector hides a step's latency. */
enum { GROUPS = LANES == 4 ? 2 : 1, WIDTH = GROUPS * LANES };

#define OUTPUT(s, stars, rotate) \
  ((stars) ? NINE_TIMES(rotate((s)[1] + ((s)[1] << 2), 7)) : rotate((s)[0] + (s)[3], 23) + (s)[0])
#define NINE_TIMES(x) ((x) + ((x) << 3))

typedef uint64_t whole_state __attribute__((vector_size(32)));

FD_INLINE uint64_t rotate_left(uint64_t x, int count) { return (x << count) | (x >> (64 - count)); }

static inline void jump(const fd_jump *table, uint64_t state[4]) {
  whole_state sums[4] = {0};
  FD_UNROLL
  for (int nibble = 0; nibble < 16; nibble++) {
    FD_UNROLL
    for (int i = 0; i < 4; i++) {
      whole_state image;
      memcpy(&image, table->images[16 * i + nibble][(state[i] >> (4 * nibble)) & 15], sizeof image);
      sums[i] ^= image;
    }
  }
  whole_state sum = (sums[0] ^ sums[1]) ^ (sums[2] ^ sums[3]);
  memcpy(state, &sum, sizeof sum);
}

static void start_lanes(const fd_jump *table, size_t count, uint64_t state[4],
                        uint64_t lanes[4][WIDTH]) {
  for (size_t lane = 0; lane < count; lane++) {
    if (lane > 0) {
      jump(table, state);
    }
    for (int i = 0; i < 4; i++) {
      lanes[i][lane] = state[i];
    }
  }
}

/*
 * Writes run values from each of groups * LANES lanes, and returns how many that is. The last lane
 * stops short, at a whole vector, if fewer are wanted.
 */
FD_INLINE size_t block(fd_output kind, bool stars, size_t groups, const fd_jump *table, size_t run,
                       uint64_t state[4], uint64_t *out, size_t wanted) {
  FD_ALIGNED uint64_t lanes[4][WIDTH];
  start_lanes(table, groups * LANES, state, lanes);
  vu s[GROUPS][4] = {0};
  FD_UNROLL
  for (size_t i = 0; i < 4 * groups; i++) {
    s[i / 4][i % 4] = v_load(lanes[i % 4] + i / 4 * LANES);
  }
  size_t before_last = (groups * LANES - 1) * run;
  size_t last_run = least(wanted - before_last, run) / LANES * LANES;
  for (size_t done = 0; done < run;) {
    /* Once the last lane has stopped, it writes where the lane before it is about to. */
    uint64_t *last = out + before_last - (done < last_run ? 0 : run);
    for (size_t end = done < last_run ? last_run : run; done < end; done += LANES) {
      FD_UNROLL
      for (size_t g = 0; g < groups; g++) {
        vu rows[LANES];
        FD_UNROLL
        for (size_t i = 0; i < LANES; i++) {
          rows[i] = value_of(OUTPUT(s[g], stars, v_rotate_left), kind);
          XOSHIRO_STEP(s[g], v_rotate_left);
        }
        v_transpose(rows);
        FD_UNROLL
        for (size_t lane = LANES; lane > 0; lane--) {
          size_t place = g * LANES + lane - 1;
          v_store((place == groups * LANES - 1 ? last : out + place * run) + done, rows[lane - 1]);
        }
      }
    }
    FD_UNROLL
    for (int i = 0; i < 4; i++) {
      if (done == last_run) {
        v_store(lanes[i], s[groups - 1][i]);
        state[i] = lanes[i][LANES - 1];
      }
    }
  }
  return before_last + last_run;
}

/* Returns whether each lane would have at least a vector to write. */
FD_INLINE bool fits(size_t lanes, size_t run, size_t wanted) {
  return wanted >= (lanes - 1) * run + LANES;
}

FD_INLINE void fill(fd_output kind, bool stars, uint64_t state[4], uint64_t *out, size_t n) {
  size_t done = 0;
  for (int i = 0; LANES > 2 && i < XOSHIRO_JUMPS; i++) {
    size_t run = XOSHIRO_LONGEST >> i;
    while (fits(WIDTH, run, n - done)) {
      done += block(kind, stars, GROUPS, &fd_xoshiro_jumps[i], run, state, out + done, n - done);
    }
  }
  size_t shortest = XOSHIRO_LONGEST >> (XOSHIRO_JUMPS - 1);
  if (GROUPS > 1 && fits(LANES, shortest, n - done)) {
    const fd_jump *table = &fd_xoshiro_jumps[XOSHIRO_JUMPS - 1];
    done += block(kind, stars, 1, table, shortest, state, out + done, n - done);
  }
  uint64_t s[4] = {state[0], state[1], state[2], state[3]};
  for (; done < n; done++) {
    uint64_t word = OUTPUT(s, stars, rotate_left);
    double unit = (double)(int64_t)(word >> 11) * 0x1p-53;
    memcpy(out + done, kind == FD_WORDS ? (void *)&word : (void *)&unit, sizeof word);
    XOSHIRO_STEP(s, rotate_left);
  }
  memcpy(state, s, sizeof s);
}

void FD_KERNEL(xoshiro_plus_plus)(uint64_t state[4], fd_output kind, void *out, size_t n) {
  BY_KIND(kind, fill, false, state, out, n);
}

void FD_KERNEL(xoshiro_star_star)(uint64_t state[4], fd_output kind, void *out, size_t n) {
  BY_KIND(kind, fill, true, state, out, n);
}
