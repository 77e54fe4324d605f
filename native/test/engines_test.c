/* The engines against published values, reached through the vector paths. */
#include <stdlib.h>

#include "check.h"

enum { COUNT = 10012 };

static uint64_t words[COUNT];
static double doubles[COUNT];

static uint64_t *plan_of(uint64_t modulus, const uint64_t *a, size_t order) {
  uint64_t *plan = malloc(fd_mrg_plan_length(order) * sizeof *plan);
  fd_mrg_plan(modulus, a, order, plan);
  return plan;
}

/* Apache Commons RNG 1.7. */
static void xoshiro(const fd_kernels *k) {
  k->xoshiro_plus_plus((uint64_t[]){1, 2, 3, 4}, FD_WORDS, words, COUNT);
  CHECK(words[0] == 41943041 && words[4] == UINT64_C(9228616714210784205));
  k->xoshiro_plus_plus((uint64_t[]){1, 2, 3, 4}, FD_DOUBLES, doubles, COUNT);
  CHECK(doubles[10007] == 0x1.f9c4358651b67p-1);
}

/* The 10,000th outputs that the C++ standard requires. */
static void twisters(const fd_kernels *k) {
  uint32_t narrow[624] = {5489};
  for (uint32_t i = 1; i < 624; i++) {
    narrow[i] = 1812433253U * (narrow[i - 1] ^ (narrow[i - 1] >> 30)) + i;
  }
  k->twister32(narrow, 624, FD_WORDS, words, 5000);
  CHECK((uint32_t)words[4999] == 4123659995U);
  uint64_t wide[312] = {5489};
  for (uint64_t i = 1; i < 312; i++) {
    wide[i] = UINT64_C(6364136223846793005) * (wide[i - 1] ^ (wide[i - 1] >> 62)) + i;
  }
  k->twister64(wide, 312, FD_WORDS, words, 3);
  k->twister64(wide, 0, FD_WORDS, words, 9997);
  CHECK(words[9996] == UINT64_C(9981545732273789042));
}

/* Random123 1.14.0; the second of each pair carries across the counter's words. */
static void philox(const fd_kernels *k) {
  k->philox4x32((uint64_t[7]){20111115}, FD_WORDS, words, 5000);
  CHECK((uint32_t)words[4999] == 1955073260U);
  k->philox4x32((uint64_t[7]){42, 0, UINT32_MAX, UINT32_MAX, 0, 0, 3}, FD_WORDS, words, 2);
  CHECK(words[0] == (UINT64_C(3490950053) << 32 | 43202409));
  k->philox4x64((uint64_t[7]){20111115}, FD_WORDS, words, 10000);
  CHECK(words[9999] == UINT64_C(3409172418970261260));
  k->philox4x64((uint64_t[7]){42, 0, UINT64_MAX, UINT64_MAX, 0, 0, 2}, FD_WORDS, words, 5);
  CHECK(words[4] == UINT64_C(13117569942862655558));
}

/* NumPy 1.24. */
static void pcg(const fd_kernels *k) {
  uint64_t state[] = {0, 0, 0, 1};
  k->pcg64(state, FD_WORDS, words, 3);
  k->pcg64(state, FD_WORDS, words + 3, 2);
  CHECK(words[1] == UINT64_C(16312289854882843307) && words[4] == UINT64_C(4205113247249107985));
}

/* TRNG 4.28, from the seed 2^32 - 1; SSJ 3.3.2. */
static void mrgs(const fd_kernels *k) {
  const uint64_t m = 2147483647;
  uint64_t *plan = plan_of(m, (uint64_t[]){1498809829, 1160990996}, 2);
  k->mrg(plan, (uint64_t[]){1, 1}, 1.0 / (double)m, FD_DOUBLES, doubles, COUNT);
  CHECK(doubles[10007] == 0x1.6cdd31d2d9ba6p-2);
  k->mrg(plan, (uint64_t[]){0, 1}, 0, FD_WORDS, words, 1);
  CHECK(words[0] == (1160990996 * m + 1216420590) * m + 849431873);
  free(plan);

  static uint32_t powers[FD_YARN_LENGTH];
  fd_yarn_powers(m, 123567893, powers);
  plan = plan_of(m, (uint64_t[]){2021422057, 1826992351, 1977753457}, 3);
  k->yarn(plan, powers, (uint64_t[]){1, 1, 1}, 1.0 / (double)m, FD_DOUBLES, doubles, COUNT);
  CHECK(doubles[10007] == 0x1.7a14affaf4296p-1);
  k->yarn(plan, powers, (uint64_t[]){1826992351, 126061590, 0}, 1, FD_DOUBLES, doubles, 2);
  CHECK(doubles[0] == 0 && doubles[1] == 1409816877);
  free(plan);

  uint64_t *first = plan_of(4294967087, (uint64_t[]){0, 1403580, 4294967087 - 810728}, 3);
  uint64_t *second = plan_of(4294944443, (uint64_t[]){527612, 0, 4294944443 - 1370589}, 3);
  k->combined_mrg(first, second, (uint64_t[]){3, 2, 1}, (uint64_t[]){6, 5, 4}, 1, FD_DOUBLES,
                  doubles, COUNT);
  CHECK(doubles[10007] == 2023777576);
  k->combined_mrg(first, second, (uint64_t[]){1, 0, 0}, (uint64_t[]){0, 1, 0}, 1, FD_DOUBLES,
                  doubles, 1);
  CHECK(doubles[0] == 4294967087);
  free(first);
  free(second);
}

/* The reduction at its extremes: the largest operands, against plain division. */
static void largest_sums(const fd_kernels *k, uint64_t gap, size_t order) {
  uint64_t m = (UINT64_C(1) << 31) - gap;
  uint64_t a[FD_MRG_MAX_ORDER];
  uint64_t state[FD_MRG_MAX_ORDER];
  uint64_t line[FD_MRG_MAX_ORDER + 500];
  for (size_t i = 0; i < order; i++) {
    a[i] = state[i] = line[i] = m - 1;
  }
  uint64_t *plan = plan_of(m, a, order);
  k->mrg(plan, state, 1, FD_DOUBLES, doubles, 1);
  k->mrg(plan, state, 1, FD_DOUBLES, doubles + 1, 499);
  for (size_t i = 0; i < 500; i++) {
    line[order + i] = 0;
    for (size_t lag = 0; lag < order; lag++) {
      line[order + i] = (line[order + i] + a[lag] * line[order + i - 1 - lag]) % m;
    }
    CHECK(doubles[i] == (double)line[order + i]);
  }
  free(plan);
}

/* The same above 2^31, where a term is negated from 2^31 on. The second recurrence stays at 0. */
static void largest_wide_sums(const fd_kernels *k, uint64_t gap) {
  uint64_t m = (UINT64_C(1) << 32) - gap;
  const uint64_t edges[] = {0, 1, INT32_MAX, UINT64_C(1) << 31, m - 1};
  for (size_t choice = 0; choice < (size_t)8 * 125; choice++) {
    uint64_t a[3];
    uint64_t x[3];
    for (size_t i = 0, rest = choice / 8; i < 3; i++, rest /= 5) {
      a[i] = choice >> i & 1 ? m - 1 : 1;
      x[i] = edges[rest % 5];
    }
    uint64_t *plan = plan_of(m, a, 3);
    k->combined_mrg(plan, plan, (uint64_t[]){x[0], x[1], x[2]}, (uint64_t[3]){0}, 1, FD_DOUBLES,
                    doubles, 200);
    for (size_t i = 0; i < 200; i++) {
      uint64_t next = (a[0] * x[0] % m + a[1] * x[1] % m + a[2] * x[2] % m) % m;
      CHECK(doubles[i] == (double)(next == 0 ? m : next));
      x[2] = x[1];
      x[1] = x[0];
      x[0] = next;
    }
    free(plan);
  }
}

static void all(const fd_kernels *k) {
  xoshiro(k);
  twisters(k);
  philox(k);
  pcg(k);
  mrgs(k);
  largest_wide_sums(k, 1);
  largest_wide_sums(k, 209);
  largest_wide_sums(k, (1 << 15) - 1);
  const uint64_t gaps[] = {1, 19, 21069, 23169, 23171, 46341, 1 << 20, (1 << 29) - 1, 1 << 29};
  const size_t orders[] = {1, 2, 3, 4, 5, 7, 8, 9, FD_MRG_MAX_ORDER};
  for (size_t i = 0; i < sizeof gaps / sizeof *gaps; i++) {
    for (size_t j = 0; j < sizeof orders / sizeof *orders; j++) {
      largest_sums(k, gaps[i], orders[j]);
    }
  }
}

int main(void) { return on_each_isa(all); }
