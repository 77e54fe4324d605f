#include "tables/gamma_attempts.h"

#include "tables/ziggurat_table.h"
#include "vector/side.h"
#include "vector/vector_math.h"

static double normal(uint64_t word) {
  uint64_t layer = word & (ZIGGURAT_SLOTS - 1);
  if (layer < fd_normal_table.layers) {
    return (double)(((int64_t)word >> ZIGGURAT_BITS) | 1) * fd_normal_table.widths[layer];
  }
  return fd_ziggurat_edge(&fd_normal_table, word);
}

static double log_chance(double t, double d) {
  if (fabs(t) >= 1.0 / 16) {
    return 3 * d * (v_log(1 + t) - t * (1 - t * (0.5 - t * (1.0 / 3))));
  }
  double series = 0;
  FD_UNROLL
  for (int n = 16; n >= 4; n--) {
    series = 1.0 / n - t * series;
  }
  return -3 * series * (d * (t * t) * (t * t));
}

double fd_gamma_settle(uint64_t word, double t, double d, double c) {
  double u = v_open(side_fork(word, 1));
  for (uint64_t index = 3; t <= -1 || v_log(1 - u) >= log_chance(t, d); index += 2) {
    t = c * normal(side_fork(word, index));
    u = v_open(side_fork(word, index + 1));
    if (gamma_squeezed(t, u, d)) {
      break;
    }
  }
  return t;
}
