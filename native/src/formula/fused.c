/*
 * The laws' formulas, as loops of many operations. FusedTest writes this file from their text
 * when it runs with -Dfairdraw.rewrite. A formula that is not here still runs, pass by pass.
 */
#include "formula/machine.h"

// clang-format off
#define K vd_splat
#define STEP(name, ...) FD_KERNEL(formula_step)(m, (fd_instruction){OP_##name, __VA_ARGS__}, n)
#define READ(number) const uint64_t *r##number = m->registers[number].at
// NOLINTNEXTLINE(bugprone-macro-parentheses)
#define WRITE(number) uint64_t *to##number = target(m, number)
#define REAL(number) vd s##number = vd_load(m->registers[number].at)
#define TRUTH(number) vu s##number = v_load(m->registers[number].at)

static void arcsine_law_1(machine *m, size_t n) {
  STEP(word, 0, {0}, 0);
  { READ(0); WRITE(1);
    for (size_t i = 0; i < n; i += LANES) {
      v_store(to1 + i, lane_fork(v_load(r0 + i), K(1.0)));
  } }
  STEP(normal, 3, {0, 0, 0, 0}, 0);
  STEP(normal, 4, {1, 1, 1, 1}, 0);
  { READ(3); READ(4); REAL(25); REAL(23); REAL(24); READ(0); WRITE(2);
    for (size_t i = 0; i < n; i += LANES) {
      vd x0 = (vd_load(r3 + i) * vd_load(r3 + i));
      vd x1 = (vd_load(r4 + i) * vd_load(r4 + i));
      vd x5 = ((lane_min(x0, x1) / (x0 + x1)) * s25);
      vd_store(to2 + i, lane_select(v_load(r0 + i), (s23 - x5), (s24 + x5)));
  } }
}

static const fused_stage arcsine_law[] = {{NULL, NULL}, {NULL, arcsine_law_1}};

static void bernoulli_law_0(machine *m, size_t n) {
  STEP(word, 1, {0}, 0);
  { READ(1); REAL(26); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      vd x2 = ((K(1.0) - lane_unit(v_load(r1 + i))) - s26);
      vd x6 = lane_select(lane_less(x2, K(0.0)), K(1.0), K(0.0));
      vd_store(to0 + i, lane_select(lane_less(K(0x1.0p-51), lane_abs(x2)), x6, K(NAN)));
  } }
}

static const fused_stage bernoulli_law[] = {{NULL, bernoulli_law_0}};

static void beta_binomial_law_1_if(machine *m, size_t n) {
  STEP(word, 1, {0}, 0);
  { READ(1); WRITE(2); WRITE(3);
    for (size_t i = 0; i < n; i += LANES) {
      v_store(to2 + i, lane_fork(v_load(r1 + i), K(1.0)));
      v_store(to3 + i, lane_fork(v_load(r1 + i), K(2.0)));
  } }
  STEP(gamma, 1, {2, 22, 2, 2}, 0);
  STEP(gamma, 4, {3, 23, 3, 3}, 0);
  { READ(1); READ(4); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      vd x2 = (lane_min(vd_load(r1 + i), vd_load(r4 + i)) / (vd_load(r1 + i) + vd_load(r4 + i)));
      v_store(to0 + i, (~lane_less(K(0.0), x2)));
  } }
}

static void beta_binomial_law_3_if(machine *m, size_t n) {
  STEP(word, 1, {0}, 0);
  { READ(1); WRITE(2); WRITE(3);
    for (size_t i = 0; i < n; i += LANES) {
      v_store(to2 + i, lane_fork(v_load(r1 + i), K(1.0)));
      v_store(to3 + i, lane_fork(v_load(r1 + i), K(2.0)));
  } }
  STEP(gamma, 5, {2, 22, 2, 2}, 0);
  STEP(gamma, 6, {3, 23, 3, 3}, 0);
  { READ(5); READ(6); WRITE(2); REAL(31); WRITE(4);
    for (size_t i = 0; i < n; i += LANES) {
      vd x2 = (lane_min(vd_load(r5 + i), vd_load(r6 + i)) / (vd_load(r5 + i) + vd_load(r6 + i)));
      vd_store(to2 + i, x2);
      v_store(to4 + i, lane_less((s31 * x2), K(10.0)));
  } }
}

static void beta_binomial_law_3(machine *m, size_t n) {
  { READ(2); WRITE(3); WRITE(7);
    for (size_t i = 0; i < n; i += LANES) {
      vd x0 = (-vd_load(r2 + i));
      vd_store(to3 + i, x0);
      vd_store(to7 + i, (K(1.0) + x0));
  } }
  STEP(log, 8, {7, 7, 7, 7}, 0);
  { READ(1); WRITE(9); READ(7); READ(3); READ(8); REAL(31); WRITE(10); READ(2); WRITE(11); WRITE(12);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to9 + i, lane_unit(lane_fork(v_load(r1 + i), K(3.0))));
      vu x4 = (lane_less(K(1.0), vd_load(r7 + i)) | lane_less(vd_load(r7 + i), K(1.0)));
      vd x7 = (vd_load(r8 + i) * (vd_load(r3 + i) / (vd_load(r7 + i) - K(1.0))));
      vd_store(to10 + i, (s31 * lane_select(x4, x7, vd_load(r3 + i))));
      vd x11 = (vd_load(r2 + i) / (K(1.0) - vd_load(r2 + i)));
      vd_store(to11 + i, x11);
      vd_store(to12 + i, (s31 * x11));
  } }
  STEP(exp, 1, {10, 10, 10, 10}, 0);
  STEP(search, 2, {9, 1, 12, 11}, 0);
  { READ(6); READ(5); REAL(31); READ(2); TRUTH(36); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to0 + i, lane_select(lane_less(vd_load(r6 + i), vd_load(r5 + i)), lane_select(s36, (s31 - vd_load(r2 + i)), K(NAN)), vd_load(r2 + i)));
  } }
}

static void beta_binomial_law_4_if(machine *m, size_t n) {
  STEP(word, 2, {0}, 0);
  { READ(2); WRITE(3); WRITE(4);
    for (size_t i = 0; i < n; i += LANES) {
      v_store(to3 + i, lane_fork(v_load(r2 + i), K(1.0)));
      v_store(to4 + i, lane_fork(v_load(r2 + i), K(2.0)));
  } }
  STEP(gamma, 5, {3, 22, 3, 3}, 0);
  STEP(gamma, 6, {4, 23, 4, 4}, 0);
  { READ(2); WRITE(3); READ(5); READ(6); WRITE(4); REAL(31); WRITE(7); WRITE(8);
    for (size_t i = 0; i < n; i += LANES) {
      v_store(to3 + i, lane_fork(v_load(r2 + i), K(3.0)));
      vd x3 = (lane_min(vd_load(r5 + i), vd_load(r6 + i)) / (vd_load(r5 + i) + vd_load(r6 + i)));
      vd_store(to4 + i, x3);
      vd x4 = (s31 * x3);
      vd_store(to7 + i, x4);
      vd_store(to8 + i, lane_sqrt((x4 * (K(1.0) - x3))));
  } }
  { READ(3); REAL(41); WRITE(2); WRITE(9); REAL(42); READ(8); WRITE(10); WRITE(1);
    for (size_t i = 0; i < n; i += LANES) {
      vd x2 = (lane_open(lane_side(v_load(r3 + i), s41)) - K(0.5));
      vd_store(to2 + i, x2);
      vd x4 = (K(0.5) - lane_abs(x2));
      vd_store(to9 + i, x4);
      vd x8 = (K(0x1.43d70a3d70a3dp1) * vd_load(r8 + i) + K(0x1.2666666666666p0));
      vd_store(to10 + i, x8);
      vd x10 = (K(0x1.d2f1a9fbe76c9p-1) - (K(0x1.1333333333333p2) / x8));
      vu x12 = lane_at_most(lane_open(lane_side(v_load(r3 + i), s42)), (x10 - K(0x1.19799812dea11p-40)));
      v_store(to1 + i, (lane_at_most(K(0x1.1eb851eb851ecp-4), x4) & x12));
  } }
}

static void beta_binomial_law_4(machine *m, size_t n) {
  { READ(10); READ(4); READ(9); WRITE(3);
    for (size_t i = 0; i < n; i += LANES) {
      vd x0 = (K(0x1.9652bd3c36113p-6) * vd_load(r10 + i) + K(-0x1.6594af4f0d845p-4));
      vd x2 = (K(2.0) * (K(0x1.47ae147ae147bp-7) * vd_load(r4 + i) + x0));
      vd_store(to3 + i, (x2 / vd_load(r9 + i)));
  } }
  { READ(6); READ(5); READ(3); READ(10); READ(7); READ(2); REAL(31); TRUTH(36); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      vd x3 = ((vd_load(r3 + i) + vd_load(r10 + i)) * vd_load(r2 + i) + (vd_load(r7 + i) + K(0.5)));
      vd x4 = lane_floor(x3);
      vd x8 = (K(0.5) - K(0x1.6849b86a12b9bp-47) * vd_load(r7 + i));
      vd x10 = lane_select(lane_less(lane_abs(((x3 - x4) - K(0.5))), x8), x4, K(NAN));
      vd_store(to0 + i, lane_select(lane_less(vd_load(r6 + i), vd_load(r5 + i)), lane_select(s36, (s31 - x10), K(NAN)), x10));
  } }
}

static void beta_binomial_law_5_if(machine *m, size_t n) {
  STEP(word, 0, {0}, 0);
  { READ(0); WRITE(3); WRITE(4);
    for (size_t i = 0; i < n; i += LANES) {
      v_store(to3 + i, lane_fork(v_load(r0 + i), K(1.0)));
      v_store(to4 + i, lane_fork(v_load(r0 + i), K(2.0)));
  } }
  STEP(gamma, 5, {3, 22, 3, 3}, 0);
  STEP(gamma, 6, {4, 23, 4, 4}, 0);
  { READ(5); READ(6); WRITE(3); REAL(31); WRITE(4); WRITE(7); READ(0); WRITE(8);
    for (size_t i = 0; i < n; i += LANES) {
      vd x2 = (lane_min(vd_load(r5 + i), vd_load(r6 + i)) / (vd_load(r5 + i) + vd_load(r6 + i)));
      vd_store(to3 + i, x2);
      vd_store(to4 + i, (s31 * x2));
      vd_store(to7 + i, (K(1.0) - x2));
      v_store(to8 + i, lane_fork(v_load(r0 + i), K(3.0)));
  } }
  { READ(4); READ(7); WRITE(0); READ(3); WRITE(9); WRITE(10); READ(8); REAL(41); WRITE(11); WRITE(12);
    for (size_t i = 0; i < n; i += LANES) {
      vd x2 = (K(0x1.43d70a3d70a3dp1) * lane_sqrt((vd_load(r4 + i) * vd_load(r7 + i))) + K(0x1.2666666666666p0));
      vd_store(to0 + i, x2);
      vd x3 = (K(0x1.9652bd3c36113p-6) * x2 + K(-0x1.6594af4f0d845p-4));
      vd x4 = (K(0x1.47ae147ae147bp-7) * vd_load(r3 + i) + x3);
      vd_store(to9 + i, x4);
      vd_store(to10 + i, (K(2.0) * x4));
      vd x8 = (lane_open(lane_side(v_load(r8 + i), s41)) - K(0.5));
      vd_store(to11 + i, x8);
      vd_store(to12 + i, (K(0.5) - lane_abs(x8)));
  } }
  { READ(10); READ(12); READ(0); READ(4); READ(11); WRITE(3); WRITE(7);
    for (size_t i = 0; i < n; i += LANES) {
      vd x1 = ((vd_load(r10 + i) / vd_load(r12 + i)) + vd_load(r0 + i));
      vd x3 = (x1 * vd_load(r11 + i) + (vd_load(r4 + i) + K(0.5)));
      vd x4 = lane_floor(x3);
      vd_store(to3 + i, x4);
      vd x8 = (K(0.5) - K(0x1.6849b86a12b9bp-47) * vd_load(r4 + i));
      v_store(to7 + i, lane_less(lane_abs(((x3 - x4) - K(0.5))), x8));
  } }
  { READ(7); READ(3); WRITE(10); REAL(31); WRITE(11); READ(4); WRITE(13); WRITE(14); READ(8); REAL(42); READ(0); READ(12); READ(9); WRITE(15);
    for (size_t i = 0; i < n; i += LANES) {
      vd x0 = lane_select(v_load(r7 + i), vd_load(r3 + i), K(NAN));
      vd_store(to10 + i, x0);
      vd x1 = (s31 - x0);
      vd_store(to11 + i, x1);
      vd_store(to13 + i, (x1 / (s31 - vd_load(r4 + i))));
      vd_store(to14 + i, (x0 / vd_load(r4 + i)));
      vd x8 = (K(0x1.228f5c28f5c29p0) + (K(0x1.199999999999ap1) / vd_load(r0 + i)));
      vd x11 = (vd_load(r9 + i) / (vd_load(r12 + i) * vd_load(r12 + i)));
      vd x13 = ((lane_open(lane_side(v_load(r8 + i), s42)) * x8) / (x11 + vd_load(r0 + i)));
      vd x17 = lane_sqrt((((K(0x1.921fb54442d18p2) * x0) * x1) / s31));
      vd_store(to15 + i, (x13 * x17));
  } }
  STEP(log, 0, {13, 13, 13, 13}, 0);
  STEP(log, 3, {14, 14, 14, 14}, 0);
  STEP(log, 4, {15, 15, 15, 15}, 0);
  { READ(10); READ(11); REAL(53); WRITE(7); REAL(31); REAL(55); READ(3); READ(4); READ(0); WRITE(8); WRITE(1);
    for (size_t i = 0; i < n; i += LANES) {
      vu x2 = (lane_less(vd_load(r10 + i), K(0.0)) | lane_less(vd_load(r11 + i), K(0.0)));
      vd x3 = lane_min(vd_load(r10 + i), vd_load(r11 + i));
      vd x7 = (K(2.0) * (K(0x1.89374bc6a7efap-8) / ((x3 * x3) * x3)) + s53);
      vd x8 = (x7 + K(0x1.12e0be826d695p-30));
      vd_store(to7 + i, x8);
      vd x11 = ((s31 / (vd_load(r10 + i) * vd_load(r11 + i))) - s55);
      vd x12 = (vd_load(r10 + i) * vd_load(r3 + i) + vd_load(r4 + i));
      vd x14 = (x11 * K(0x1.5555555555555p-4) + (vd_load(r11 + i) * vd_load(r0 + i) + x12));
      vd_store(to8 + i, x14);
      v_store(to1 + i, (~(x2 | lane_less(x8, x14))));
  } }
}

static void beta_binomial_law_5(machine *m, size_t n) {
  { READ(7); READ(8); READ(6); READ(5); TRUTH(36); READ(11); READ(10); WRITE(2);
    for (size_t i = 0; i < n; i += LANES) {
      vd x4 = lane_select(lane_less(vd_load(r6 + i), vd_load(r5 + i)), lane_select(s36, vd_load(r11 + i), K(NAN)), vd_load(r10 + i));
      vd_store(to2 + i, lane_select(lane_less(vd_load(r8 + i), (-vd_load(r7 + i))), x4, K(NAN)));
  } }
}

static const fused_stage beta_binomial_law[] = {{NULL, NULL}, {beta_binomial_law_1_if, NULL}, {NULL, NULL}, {beta_binomial_law_3_if, beta_binomial_law_3}, {beta_binomial_law_4_if, beta_binomial_law_4}, {beta_binomial_law_5_if, beta_binomial_law_5}};

static void beta_law_0(machine *m, size_t n) {
  STEP(word, 0, {0}, 0);
  { READ(0); WRITE(1); WRITE(2);
    for (size_t i = 0; i < n; i += LANES) {
      v_store(to1 + i, lane_fork(v_load(r0 + i), K(1.0)));
      v_store(to2 + i, lane_fork(v_load(r0 + i), K(2.0)));
  } }
  STEP(gamma, 0, {1, 23, 1, 1}, 0);
  STEP(gamma, 4, {2, 24, 2, 2}, 0);
  { READ(0); READ(4); WRITE(3);
    for (size_t i = 0; i < n; i += LANES) {
      vd x3 = (lane_min(vd_load(r0 + i), vd_load(r4 + i)) / (vd_load(r0 + i) + vd_load(r4 + i)));
      vd_store(to3 + i, lane_select(lane_less(vd_load(r0 + i), vd_load(r4 + i)), x3, (K(1.0) - x3)));
  } }
}

static void beta_law_1(machine *m, size_t n) {
  STEP(word, 0, {0}, 0);
  { READ(0); WRITE(1); WRITE(3); WRITE(4); WRITE(5);
    for (size_t i = 0; i < n; i += LANES) {
      vu x0 = lane_fork(v_load(r0 + i), K(1.0));
      v_store(to1 + i, x0);
      vd_store(to3 + i, lane_open(lane_fork(x0, K(2.0))));
      vu x3 = lane_fork(v_load(r0 + i), K(2.0));
      v_store(to4 + i, x3);
      vd_store(to5 + i, lane_open(lane_fork(x3, K(2.0))));
  } }
  STEP(gamma, 0, {1, 33, 1, 1}, 0);
  STEP(log, 6, {0, 0, 0, 0}, 0);
  STEP(log, 7, {3, 3, 3, 3}, 0);
  STEP(gamma, 8, {4, 38, 4, 4}, 0);
  STEP(log, 9, {8, 8, 8, 8}, 0);
  STEP(log, 10, {5, 5, 5, 5}, 0);
  { READ(7); REAL(35); REAL(25); READ(6); WRITE(0); READ(10); REAL(40); READ(9); WRITE(1); WRITE(3);
    for (size_t i = 0; i < n; i += LANES) {
      vd x1 = (s25 * vd_load(r6 + i) + (vd_load(r7 + i) * s35));
      vd_store(to0 + i, x1);
      vd x3 = (s25 * vd_load(r9 + i) + (vd_load(r10 + i) * s40));
      vd_store(to1 + i, x3);
      vd_store(to3 + i, ((-lane_abs((x1 - x3))) / s25));
  } }
  STEP(exp, 4, {3, 3, 3, 3}, 0);
  { READ(0); READ(1); READ(4); WRITE(2);
    for (size_t i = 0; i < n; i += LANES) {
      vd x2 = (vd_load(r4 + i) / (vd_load(r4 + i) + K(1.0)));
      vd_store(to2 + i, lane_select(lane_less(vd_load(r0 + i), vd_load(r1 + i)), x2, (K(1.0) - x2)));
  } }
}

static const fused_stage beta_law[] = {{NULL, beta_law_0}, {NULL, beta_law_1}};

static void binomial_law_1(machine *m, size_t n) {
  STEP(word, 0, {0}, 0);
  { READ(0); WRITE(2);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to2 + i, lane_unit(v_load(r0 + i)));
  } }
  STEP(search, 0, {2, 48, 51, 50}, 0);
  { REAL(22); READ(0); TRUTH(36); TRUTH(28); WRITE(1);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to1 + i, lane_select(s28, lane_select(s36, (s22 - vd_load(r0 + i)), K(NAN)), vd_load(r0 + i)));
  } }
}

static void binomial_law_2_if(machine *m, size_t n) {
  STEP(word, 2, {0}, 0);
  { READ(2); REAL(55); WRITE(3); WRITE(4); REAL(56); REAL(68); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      vd x2 = (lane_open(lane_side(v_load(r2 + i), s55)) - K(0.5));
      vd_store(to3 + i, x2);
      vd x4 = (K(0.5) - lane_abs(x2));
      vd_store(to4 + i, x4);
      vu x8 = lane_at_most(lane_open(lane_side(v_load(r2 + i), s56)), s68);
      v_store(to0 + i, (lane_at_most(K(0x1.1eb851eb851ecp-4), x4) & x8));
  } }
}

static void binomial_law_2(machine *m, size_t n) {
  { REAL(76); READ(4); WRITE(2);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to2 + i, (s76 / vd_load(r4 + i)));
  } }
  { READ(2); REAL(64); READ(3); REAL(77); REAL(80); REAL(22); TRUTH(36); TRUTH(28); WRITE(1);
    for (size_t i = 0; i < n; i += LANES) {
      vd x1 = ((vd_load(r2 + i) + s64) * vd_load(r3 + i) + s77);
      vd x2 = lane_floor(x1);
      vd x7 = lane_select(lane_less(lane_abs(((x1 - x2) - K(0.5))), s80), x2, K(NAN));
      vd_store(to1 + i, lane_select(s28, lane_select(s36, (s22 - x7), K(NAN)), x7));
  } }
}

static void binomial_law_3_if(machine *m, size_t n) {
  STEP(word, 1, {0}, 0);
  { READ(1); REAL(55); WRITE(2); WRITE(4);
    for (size_t i = 0; i < n; i += LANES) {
      vd x2 = (lane_open(lane_side(v_load(r1 + i), s55)) - K(0.5));
      vd_store(to2 + i, x2);
      vd_store(to4 + i, (K(0.5) - lane_abs(x2)));
  } }
  { REAL(76); READ(4); REAL(64); READ(2); REAL(77); WRITE(5); REAL(80); WRITE(6);
    for (size_t i = 0; i < n; i += LANES) {
      vd x2 = (((s76 / vd_load(r4 + i)) + s64) * vd_load(r2 + i) + s77);
      vd x3 = lane_floor(x2);
      vd_store(to5 + i, x3);
      v_store(to6 + i, lane_less(lane_abs(((x2 - x3) - K(0.5))), s80));
  } }
  { READ(6); READ(5); WRITE(2); REAL(22); WRITE(7); REAL(87); WRITE(8); REAL(32); WRITE(9); READ(1); REAL(56); REAL(91); READ(4); REAL(75); REAL(64); WRITE(10);
    for (size_t i = 0; i < n; i += LANES) {
      vd x0 = lane_select(v_load(r6 + i), vd_load(r5 + i), K(NAN));
      vd_store(to2 + i, x0);
      vd x1 = (s22 - x0);
      vd_store(to7 + i, x1);
      vd_store(to8 + i, (x1 / s87));
      vd_store(to9 + i, (x0 / s32));
      vd x9 = ((s75 / (vd_load(r4 + i) * vd_load(r4 + i))) + s64);
      vd x10 = ((lane_open(lane_side(v_load(r1 + i), s56)) * s91) / x9);
      vd x14 = lane_sqrt((((K(0x1.921fb54442d18p2) * x0) * x1) / s22));
      vd_store(to10 + i, (x10 * x14));
  } }
  STEP(log, 1, {8, 8, 8, 8}, 0);
  STEP(log, 4, {9, 9, 9, 9}, 0);
  STEP(log, 5, {10, 10, 10, 10}, 0);
  { READ(2); READ(7); REAL(83); WRITE(6); REAL(22); REAL(85); READ(4); READ(5); READ(1); WRITE(8); WRITE(3);
    for (size_t i = 0; i < n; i += LANES) {
      vu x2 = (lane_less(vd_load(r2 + i), K(0.0)) | lane_less(vd_load(r7 + i), K(0.0)));
      vd x3 = lane_min(vd_load(r2 + i), vd_load(r7 + i));
      vd x7 = (K(2.0) * (K(0x1.89374bc6a7efap-8) / ((x3 * x3) * x3)) + s83);
      vd x8 = (x7 + K(0x1.12e0be826d695p-30));
      vd_store(to6 + i, x8);
      vd x11 = ((s22 / (vd_load(r2 + i) * vd_load(r7 + i))) - s85);
      vd x12 = (vd_load(r2 + i) * vd_load(r4 + i) + vd_load(r5 + i));
      vd x14 = (x11 * K(0x1.5555555555555p-4) + (vd_load(r7 + i) * vd_load(r1 + i) + x12));
      vd_store(to8 + i, x14);
      v_store(to3 + i, (~(x2 | lane_less(x8, x14))));
  } }
}

static void binomial_law_3(machine *m, size_t n) {
  { READ(6); READ(8); TRUTH(36); READ(7); TRUTH(28); READ(2); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      vd x3 = lane_select(s28, lane_select(s36, vd_load(r7 + i), K(NAN)), vd_load(r2 + i));
      vd_store(to0 + i, lane_select(lane_less(vd_load(r8 + i), (-vd_load(r6 + i))), x3, K(NAN)));
  } }
}

static const fused_stage binomial_law[] = {{NULL, NULL}, {NULL, binomial_law_1}, {binomial_law_2_if, binomial_law_2}, {binomial_law_3_if, binomial_law_3}};

static void cauchy_law_0(machine *m, size_t n) {
  STEP(word, 1, {0}, 0);
  { READ(1); WRITE(2);
    for (size_t i = 0; i < n; i += LANES) {
      v_store(to2 + i, lane_fork(v_load(r1 + i), K(1.0)));
  } }
  STEP(normal, 3, {1, 1, 1, 1}, 0);
  STEP(normal, 4, {2, 2, 2, 2}, 0);
  { READ(3); READ(4); REAL(25); REAL(26); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to0 + i, (s25 * (vd_load(r3 + i) / vd_load(r4 + i)) + s26));
  } }
}

static const fused_stage cauchy_law[] = {{NULL, cauchy_law_0}};

static void chi_squared_of_freedom_1(machine *m, size_t n) {
  STEP(word, 0, {0}, 0);
  { READ(0); WRITE(2);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to2 + i, lane_open(lane_fork(v_load(r0 + i), K(2.0))));
  } }
  STEP(gamma, 3, {0, 33, 0, 0}, 0);
  STEP(log, 4, {3, 3, 3, 3}, 0);
  STEP(log, 5, {2, 2, 2, 2}, 0);
  { READ(5); REAL(35); READ(4); REAL(36); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      vd x1 = (K(1.0) * vd_load(r4 + i) + (vd_load(r5 + i) * s35));
      vd_store(to0 + i, (x1 + s36));
  } }
  STEP(exp, 1, {0, 0, 0, 0}, 0);
}

static const fused_stage chi_squared_of_freedom[] = {{NULL, NULL}, {NULL, chi_squared_of_freedom_1}};

static void epanechnikov_law_0(machine *m, size_t n) {
  STEP(word, 1, {0}, 0);
  { READ(1); REAL(25); REAL(27); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      vd x1 = lane_signed_unit(lane_side(v_load(r1 + i), K(1.0)));
      vd x3 = lane_signed_unit(lane_side(v_load(r1 + i), K(2.0)));
      vd x7 = lane_min(lane_max(x1, x3), lane_signed_unit(v_load(r1 + i)));
      vd_store(to0 + i, (s25 * lane_max(lane_min(x1, x3), x7) + s27));
  } }
}

static const fused_stage epanechnikov_law[] = {{NULL, epanechnikov_law_0}};

static void f_law_0(machine *m, size_t n) {
  STEP(word, 1, {0}, 0);
  { READ(1); WRITE(2); WRITE(3);
    for (size_t i = 0; i < n; i += LANES) {
      v_store(to2 + i, lane_fork(v_load(r1 + i), K(1.0)));
      v_store(to3 + i, lane_fork(v_load(r1 + i), K(2.0)));
  } }
  STEP(gamma, 1, {2, 25, 2, 2}, 0);
  STEP(gamma, 4, {3, 27, 3, 3}, 0);
  { READ(1); REAL(25); READ(4); REAL(27); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to0 + i, ((vd_load(r1 + i) / s25) / (vd_load(r4 + i) / s27)));
  } }
}

static void f_law_1(machine *m, size_t n) {
  STEP(word, 1, {0}, 0);
  { READ(1); WRITE(2); WRITE(3); WRITE(4); WRITE(5);
    for (size_t i = 0; i < n; i += LANES) {
      vu x0 = lane_fork(v_load(r1 + i), K(1.0));
      v_store(to2 + i, x0);
      vd_store(to3 + i, lane_open(lane_fork(x0, K(2.0))));
      vu x3 = lane_fork(v_load(r1 + i), K(2.0));
      v_store(to4 + i, x3);
      vd_store(to5 + i, lane_open(lane_fork(x3, K(2.0))));
  } }
  STEP(gamma, 1, {2, 36, 2, 2}, 0);
  STEP(log, 6, {1, 1, 1, 1}, 0);
  STEP(log, 7, {3, 3, 3, 3}, 0);
  STEP(gamma, 8, {4, 41, 4, 4}, 0);
  STEP(log, 9, {8, 8, 8, 8}, 0);
  STEP(log, 10, {5, 5, 5, 5}, 0);
  { READ(7); REAL(38); REAL(28); READ(6); READ(10); REAL(43); READ(9); REAL(46); WRITE(1);
    for (size_t i = 0; i < n; i += LANES) {
      vd x3 = (s28 * vd_load(r9 + i) + (vd_load(r10 + i) * s43));
      vd x4 = ((s28 * vd_load(r6 + i) + (vd_load(r7 + i) * s38)) - x3);
      vd_store(to1 + i, ((x4 / s28) + s46));
  } }
  STEP(exp, 0, {1, 1, 1, 1}, 0);
}

static const fused_stage f_law[] = {{NULL, f_law_0}, {NULL, f_law_1}};

static void fills_beta_0_if(machine *m, size_t n) {
  STEP(column, 1, {0}, 2);
  STEP(column, 2, {1}, 2);
  { READ(1); READ(2); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      v_store(to0 + i, lane_at_most(K(0.0625), lane_min(vd_load(r1 + i), vd_load(r2 + i))));
  } }
}

static void fills_beta_0(machine *m, size_t n) {
  STEP(word, 1, {0}, 0);
  { READ(1); WRITE(2); WRITE(4);
    for (size_t i = 0; i < n; i += LANES) {
      v_store(to2 + i, lane_fork(v_load(r1 + i), K(1.0)));
      v_store(to4 + i, lane_fork(v_load(r1 + i), K(2.0)));
  } }
  STEP(column, 1, {0}, 2);
  STEP(gamma, 5, {2, 1, 2, 2}, 0);
  STEP(column, 6, {1}, 2);
  STEP(gamma, 7, {4, 6, 4, 4}, 0);
  { READ(5); READ(7); WRITE(3);
    for (size_t i = 0; i < n; i += LANES) {
      vd x3 = (lane_min(vd_load(r5 + i), vd_load(r7 + i)) / (vd_load(r5 + i) + vd_load(r7 + i)));
      vd_store(to3 + i, lane_select(lane_less(vd_load(r5 + i), vd_load(r7 + i)), x3, (K(1.0) - x3)));
  } }
}

static void fills_beta_1(machine *m, size_t n) {
  STEP(column, 0, {0}, 2);
  STEP(column, 2, {1}, 2);
  STEP(word, 3, {0}, 0);
  { READ(0); READ(2); WRITE(4); READ(3); WRITE(5); WRITE(6); WRITE(7); WRITE(8); WRITE(9); WRITE(10); WRITE(11); WRITE(12); WRITE(13); WRITE(14);
    for (size_t i = 0; i < n; i += LANES) {
      vd x0 = lane_min(vd_load(r0 + i), vd_load(r2 + i));
      vd_store(to4 + i, x0);
      vu x1 = lane_fork(v_load(r3 + i), K(1.0));
      v_store(to5 + i, x1);
      vu x2 = lane_less(vd_load(r0 + i), K(1.0));
      v_store(to6 + i, x2);
      vd_store(to7 + i, lane_select(x2, (vd_load(r0 + i) + K(1.0)), vd_load(r0 + i)));
      vd_store(to8 + i, lane_open(lane_fork(x1, K(2.0))));
      vd_store(to9 + i, (x0 / vd_load(r0 + i)));
      vu x8 = lane_fork(v_load(r3 + i), K(2.0));
      v_store(to10 + i, x8);
      vu x9 = lane_less(vd_load(r2 + i), K(1.0));
      v_store(to11 + i, x9);
      vd_store(to12 + i, lane_select(x9, (vd_load(r2 + i) + K(1.0)), vd_load(r2 + i)));
      vd_store(to13 + i, lane_open(lane_fork(x8, K(2.0))));
      vd_store(to14 + i, (x0 / vd_load(r2 + i)));
  } }
  STEP(gamma, 0, {5, 7, 5, 5}, 0);
  STEP(log, 2, {0, 0, 0, 0}, 0);
  STEP(log, 3, {8, 8, 8, 8}, 0);
  STEP(gamma, 15, {10, 12, 10, 10}, 0);
  STEP(log, 16, {15, 15, 15, 15}, 0);
  STEP(log, 17, {13, 13, 13, 13}, 0);
  { READ(6); READ(9); READ(3); READ(4); READ(2); WRITE(0); READ(11); READ(14); READ(17); READ(16); WRITE(5); WRITE(7);
    for (size_t i = 0; i < n; i += LANES) {
      vd x0 = lane_select(v_load(r6 + i), vd_load(r9 + i), K(0.0));
      vd x2 = (vd_load(r4 + i) * vd_load(r2 + i) + (vd_load(r3 + i) * x0));
      vd_store(to0 + i, x2);
      vd x3 = lane_select(v_load(r11 + i), vd_load(r14 + i), K(0.0));
      vd x5 = (vd_load(r4 + i) * vd_load(r16 + i) + (vd_load(r17 + i) * x3));
      vd_store(to5 + i, x5);
      vd_store(to7 + i, ((-lane_abs((x2 - x5))) / vd_load(r4 + i)));
  } }
  STEP(exp, 2, {7, 7, 7, 7}, 0);
  { READ(0); READ(5); READ(2); WRITE(1);
    for (size_t i = 0; i < n; i += LANES) {
      vd x2 = (vd_load(r2 + i) / (vd_load(r2 + i) + K(1.0)));
      vd_store(to1 + i, lane_select(lane_less(vd_load(r0 + i), vd_load(r5 + i)), x2, (K(1.0) - x2)));
  } }
}

static const fused_stage fills_beta[] = {{fills_beta_0_if, fills_beta_0}, {NULL, fills_beta_1}};

static void fills_gamma_1(machine *m, size_t n) {
  STEP(word, 0, {0}, 0);
  STEP(column, 2, {0}, 2);
  { READ(2); WRITE(3); WRITE(4); READ(0); WRITE(5);
    for (size_t i = 0; i < n; i += LANES) {
      vu x0 = lane_less(vd_load(r2 + i), K(1.0));
      v_store(to3 + i, x0);
      vd_store(to4 + i, lane_select(x0, (vd_load(r2 + i) + K(1.0)), vd_load(r2 + i)));
      vd_store(to5 + i, lane_open(lane_fork(v_load(r0 + i), K(2.0))));
  } }
  STEP(gamma, 6, {0, 4, 0, 0}, 0);
  STEP(log, 7, {6, 6, 6, 6}, 0);
  STEP(log, 8, {5, 5, 5, 5}, 0);
  STEP(column, 9, {1}, 2);
  STEP(log, 10, {9, 9, 9, 9}, 0);
  { READ(2); READ(3); READ(8); READ(7); READ(10); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      vd x1 = lane_select(v_load(r3 + i), (K(1.0) / vd_load(r2 + i)), K(0.0));
      vd x3 = (K(1.0) * vd_load(r7 + i) + (vd_load(r8 + i) * x1));
      vd_store(to0 + i, (x3 + vd_load(r10 + i)));
  } }
  STEP(exp, 1, {0, 0, 0, 0}, 0);
}

static const fused_stage fills_gamma[] = {{NULL, NULL}, {NULL, fills_gamma_1}};

static void fills_inverse_gamma_1(machine *m, size_t n) {
  STEP(word, 0, {0}, 0);
  STEP(column, 2, {0}, 2);
  { READ(2); WRITE(3); WRITE(4); READ(0); WRITE(5);
    for (size_t i = 0; i < n; i += LANES) {
      vu x0 = lane_less(vd_load(r2 + i), K(1.0));
      v_store(to3 + i, x0);
      vd_store(to4 + i, lane_select(x0, (vd_load(r2 + i) + K(1.0)), vd_load(r2 + i)));
      vd_store(to5 + i, lane_open(lane_fork(v_load(r0 + i), K(2.0))));
  } }
  STEP(gamma, 6, {0, 4, 0, 0}, 0);
  STEP(log, 7, {6, 6, 6, 6}, 0);
  STEP(log, 8, {5, 5, 5, 5}, 0);
  { READ(2); READ(3); READ(8); READ(7); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      vd x1 = lane_select(v_load(r3 + i), (K(1.0) / vd_load(r2 + i)), K(0.0));
      vd x3 = (K(1.0) * vd_load(r7 + i) + (vd_load(r8 + i) * x1));
      vd_store(to0 + i, (-x3));
  } }
  STEP(column, 2, {1}, 2);
  STEP(exp, 3, {0, 0, 0, 0}, 0);
  { READ(0); READ(2); READ(3); WRITE(1);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to1 + i, lane_select(lane_less(lane_abs(vd_load(r0 + i)), K(700.0)), (vd_load(r2 + i) * vd_load(r3 + i)), K(NAN)));
  } }
}

static const fused_stage fills_inverse_gamma[] = {{NULL, NULL}, {NULL, fills_inverse_gamma_1}};

static void fills_truncated_normal_0_if(machine *m, size_t n) {
  STEP(column, 0, {0}, 4);
  STEP(column, 1, {2}, 4);
  STEP(column, 3, {3}, 4);
  { READ(0); READ(3); READ(1); WRITE(2);
    for (size_t i = 0; i < n; i += LANES) {
      vd x3 = lane_max(lane_abs(vd_load(r0 + i)), lane_max(vd_load(r1 + i), (-vd_load(r3 + i))));
      vd x5 = (-vd_load(r1 + i));
      vu x7 = lane_less(K(0x1.485ce9e7a065fp963), lane_min(x5, vd_load(r3 + i)));
      vu x9 = lane_less(lane_max(x5, vd_load(r3 + i)), K(INFINITY));
      v_store(to2 + i, (lane_less(K(0x1.485ce9e7a065fp963), x3) | (x7 & x9)));
  } }
}

static void fills_truncated_normal_1_if(machine *m, size_t n) {
  STEP(column, 2, {3}, 4);
  STEP(column, 3, {0}, 4);
  STEP(column, 4, {2}, 4);
  { READ(2); READ(3); WRITE(5); READ(4); WRITE(6); WRITE(7);
    for (size_t i = 0; i < n; i += LANES) {
      vu x0 = lane_at_most(vd_load(r2 + i), vd_load(r3 + i));
      v_store(to5 + i, x0);
      vd_store(to6 + i, lane_select(x0, (-vd_load(r2 + i)), vd_load(r4 + i)));
      vd_store(to7 + i, lane_select(x0, (-vd_load(r3 + i)), vd_load(r3 + i)));
  } }
  STEP(column, 3, {1}, 4);
  { READ(6); READ(7); READ(3); WRITE(8); WRITE(9);
    for (size_t i = 0; i < n; i += LANES) {
      vd x1 = ((vd_load(r6 + i) - vd_load(r7 + i)) / vd_load(r3 + i));
      vd x2 = lane_min(x1, K(0x1.7e43c8800759cp996));
      vd_store(to8 + i, x2);
      vd_store(to9 + i, lane_sqrt((x2 * x2 + K(4.0))));
  } }
  STEP(word, 10, {0}, 0);
  { READ(4); READ(5); READ(2); WRITE(11); READ(6); WRITE(12); READ(3); WRITE(13); READ(10); REAL(30); WRITE(14); REAL(33); WRITE(15); READ(8); READ(9); WRITE(16); WRITE(17);
    for (size_t i = 0; i < n; i += LANES) {
      vd x1 = lane_select(v_load(r5 + i), (-vd_load(r4 + i)), vd_load(r2 + i));
      vd_store(to11 + i, x1);
      vd x2 = (x1 - vd_load(r6 + i));
      vd_store(to12 + i, x2);
      vd_store(to13 + i, (x2 / vd_load(r3 + i)));
      v_store(to14 + i, lane_fork(v_load(r10 + i), s30));
      v_store(to15 + i, lane_fork(v_load(r10 + i), s33));
      vd x9 = lane_select(lane_less(vd_load(r8 + i), K(0x1.dcd65p29)), (K(0.5) * (vd_load(r8 + i) + vd_load(r9 + i))), vd_load(r8 + i));
      vd_store(to16 + i, x9);
      vd_store(to17 + i, ((K(0.5) / x9) / x9));
  } }
  STEP(normal, 2, {14, 14, 14, 14}, 0);
  STEP(exponential, 4, {15, 15, 15, 15}, 0);
  STEP(exponential, 9, {14, 14, 14, 14}, 0);
  { READ(8); READ(13); WRITE(10); READ(2); READ(11); READ(7); READ(3); WRITE(15); READ(14); WRITE(18); READ(4); READ(16); READ(9); READ(17); WRITE(1);
    for (size_t i = 0; i < n; i += LANES) {
      vu x0 = lane_less(vd_load(r8 + i), K(0.0));
      vu x2 = (x0 & lane_less(K(2.5), vd_load(r13 + i)));
      v_store(to10 + i, x2);
      vd x5 = ((vd_load(r11 + i) - vd_load(r7 + i)) / vd_load(r3 + i));
      vu x7 = (lane_at_most(vd_load(r8 + i), vd_load(r2 + i)) & lane_at_most(vd_load(r2 + i), x5));
      vd x10 = (K(0.5) * vd_load(r13 + i));
      vu x13 = lane_at_most((vd_load(r13 + i) * (vd_load(r8 + i) + x10)), K(1.0));
      vu x14 = (x0 | x13);
      v_store(to15 + i, x14);
      vd x16 = lane_open(v_load(r14 + i));
      vd_store(to18 + i, x16);
      vd x18 = ((x10 * vd_load(r13 + i)) * x16 + (vd_load(r8 + i) * vd_load(r13 + i)));
      vd x21 = lane_select(x0, ((K(0.5) * vd_load(r8 + i)) * vd_load(r8 + i)), K(0.0));
      vu x24 = (x14 & lane_at_most((x18 * x16 + x21), vd_load(r4 + i)));
      vu x27 = lane_at_most(vd_load(r9 + i), (vd_load(r13 + i) * vd_load(r16 + i)));
      vd x29 = ((vd_load(r17 + i) * vd_load(r9 + i)) - K(2.0) * vd_load(r17 + i));
      vu x31 = lane_at_most((x29 * vd_load(r9 + i) + vd_load(r17 + i)), vd_load(r4 + i));
      v_store(to1 + i, ((x2 & x7) | ((~x2) & (x24 | ((~x14) & (x27 & x31))))));
  } }
}

static void fills_truncated_normal_1(machine *m, size_t n) {
  { READ(3); READ(2); READ(7); READ(12); READ(18); READ(16); READ(9); READ(15); READ(6); READ(10); READ(11); READ(5); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      vd x0 = (vd_load(r3 + i) * vd_load(r2 + i) + vd_load(r7 + i));
      vd x3 = ((vd_load(r3 + i) / vd_load(r16 + i)) * vd_load(r9 + i));
      vd x4 = lane_select(v_load(r15 + i), (vd_load(r12 + i) * vd_load(r18 + i)), x3);
      vd x6 = lane_select(v_load(r10 + i), x0, (vd_load(r6 + i) + x4));
      vu x9 = (lane_less(x6, vd_load(r6 + i)) | lane_less(vd_load(r11 + i), x6));
      vd_store(to0 + i, lane_select(x9, K(NAN), lane_select(v_load(r5 + i), (K(0.0) - x6), x6)));
  } }
}

static const fused_stage fills_truncated_normal[] = {{fills_truncated_normal_0_if, NULL}, {fills_truncated_normal_1_if, fills_truncated_normal_1}};

static void folded_normal_law_0(machine *m, size_t n) {
  STEP(word, 0, {0}, 0);
  STEP(normal, 2, {0, 0, 0, 0}, 0);
  { REAL(25); READ(2); REAL(26); WRITE(1);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to1 + i, lane_abs((s25 * vd_load(r2 + i) + s26)));
  } }
}

static const fused_stage folded_normal_law[] = {{NULL, folded_normal_law_0}};

static void gamma_law_law_1(machine *m, size_t n) {
  STEP(word, 0, {0}, 0);
  { READ(0); WRITE(2);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to2 + i, lane_open(lane_fork(v_load(r0 + i), K(2.0))));
  } }
  STEP(gamma, 3, {0, 31, 0, 0}, 0);
  STEP(log, 4, {3, 3, 3, 3}, 0);
  STEP(log, 5, {2, 2, 2, 2}, 0);
  { READ(5); REAL(34); READ(4); REAL(35); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      vd x1 = (K(1.0) * vd_load(r4 + i) + (vd_load(r5 + i) * s34));
      vd_store(to0 + i, (x1 + s35));
  } }
  STEP(exp, 1, {0, 0, 0, 0}, 0);
}

static const fused_stage gamma_law_law[] = {{NULL, NULL}, {NULL, gamma_law_law_1}};

static void gamma_law_huge_0(machine *m, size_t n) {
  STEP(word, 0, {0}, 0);
  STEP(normal, 1, {0, 0, 0, 0}, 0);
  { REAL(31); READ(1); REAL(29); READ(0); REAL(28); REAL(33); WRITE(2);
    for (size_t i = 0; i < n; i += LANES) {
      vd x0 = (s31 * vd_load(r1 + i));
      vd x1 = (x0 * x0);
      vd x9 = (lane_open(lane_fork(v_load(r0 + i), K(1.0))) * (K(0.5) * (x0 - lane_abs(x0)) + K(1.0)));
      vd x14 = (s28 * (x0 * (x0 * (K(3.0) + x0) + K(3.0))) + s28);
      vd_store(to2 + i, lane_select(lane_less(((s29 * x1) * x1), x9), (s33 * x14), K(NAN)));
  } }
}

static const fused_stage gamma_law_huge[] = {{NULL, gamma_law_huge_0}};

static void generalized_extreme_value_law_0(machine *m, size_t n) {
  STEP(word, 0, {0}, 0);
  STEP(exponential, 2, {0, 0, 0, 0}, 0);
  STEP(log, 3, {2, 2, 2, 2}, 0);
  { READ(3); WRITE(0); REAL(26); WRITE(2);
    for (size_t i = 0; i < n; i += LANES) {
      vd x0 = (-vd_load(r3 + i));
      vd_store(to0 + i, x0);
      vd_store(to2 + i, (s26 * x0));
  } }
  STEP(exp, 3, {2, 2, 2, 2}, 0);
  { READ(2); READ(0); READ(3); REAL(26); REAL(25); REAL(39); WRITE(1);
    for (size_t i = 0; i < n; i += LANES) {
      vd x2 = (vd_load(r2 + i) * vd_load(r2 + i));
      vd x3 = (x2 * x2);
      vd x4 = (vd_load(r2 + i) * K(0x1.ae64567f544e4p-26) + K(0x1.27e4fb7789f5cp-22));
      vd x6 = (vd_load(r2 + i) * K(0x1.71de3a556c734p-19) + K(0x1.a01a01a01a01ap-16));
      vd x7 = (vd_load(r2 + i) * K(0x1.a01a01a01a01ap-13) + K(0x1.6c16c16c16c17p-10));
      vd x9 = (x3 * (x2 * K(0x1.1eed8eff8d898p-29) + x4) + (x2 * x6 + x7));
      vd x10 = (vd_load(r2 + i) * K(0x1.1111111111111p-7) + K(0x1.5555555555555p-5));
      vd x11 = (vd_load(r2 + i) * K(0x1.5555555555555p-3) + K(0.5));
      vd x14 = (vd_load(r2 + i) * (x3 * x9 + (x2 * x10 + x11)) + K(1.0));
      vd x18 = lane_select(lane_less(lane_abs(vd_load(r2 + i)), K(0.25)), (vd_load(r0 + i) * x14), ((vd_load(r3 + i) - K(1.0)) / s26));
      vd_store(to1 + i, (s25 * x18 + s39));
  } }
}

static const fused_stage generalized_extreme_value_law[] = {{NULL, generalized_extreme_value_law_0}};

static void generalized_inverse_gaussian_law_0_if(machine *m, size_t n) {
  STEP(word, 0, {0}, 0);
  { READ(0); REAL(35); WRITE(2); REAL(38); WRITE(3);
    for (size_t i = 0; i < n; i += LANES) {
      v_store(to2 + i, lane_fork(v_load(r0 + i), s35));
      v_store(to3 + i, lane_fork(v_load(r0 + i), s38));
  } }
  STEP(exponential, 5, {3, 3, 3, 3}, 0);
  { READ(2); REAL(31); REAL(29); REAL(28); REAL(37); REAL(30); WRITE(3); READ(5); WRITE(6); WRITE(7); READ(0); REAL(40); WRITE(8);
    for (size_t i = 0; i < n; i += LANES) {
      vd x2 = ((s31 * lane_open(v_load(r2 + i))) - s29);
      vd x3 = (s28 * x2);
      vd x5 = lane_select(lane_less(x2, K(0.0)), s37, s30);
      vu x7 = lane_less(K(1.0), (x3 / x5));
      v_store(to3 + i, x7);
      vd x8 = (K(1.0) + vd_load(r5 + i));
      vd_store(to6 + i, x8);
      vd_store(to7 + i, lane_select(x7, (x5 * x8), x3));
      v_store(to8 + i, lane_fork(v_load(r0 + i), s40));
  } }
  STEP(exp, 0, {7, 7, 7, 7}, 0);
  STEP(exponential, 2, {8, 8, 8, 8}, 0);
  { READ(0); READ(7); REAL(26); REAL(24); REAL(27); WRITE(5); READ(3); READ(6); READ(2); WRITE(8); WRITE(4);
    for (size_t i = 0; i < n; i += LANES) {
      vd x4 = (((K(1.0) / vd_load(r0 + i)) - K(1.0)) + vd_load(r7 + i));
      vd x6 = (s24 * ((vd_load(r0 + i) - K(1.0)) - vd_load(r7 + i)) + (s26 * x4));
      vd x8 = (K(0x1.19799812dea11p-40) * (s27 + x6));
      vd_store(to5 + i, x8);
      vd x9 = lane_select(v_load(r3 + i), vd_load(r6 + i), K(0.0));
      vd x11 = (x6 - (vd_load(r2 + i) + x9));
      vd_store(to8 + i, x11);
      v_store(to4 + i, (~lane_less(x8, x11)));
  } }
}

static void generalized_inverse_gaussian_law_0(machine *m, size_t n) {
  { READ(5); READ(8); READ(7); REAL(43); READ(0); WRITE(1);
    for (size_t i = 0; i < n; i += LANES) {
      vd x2 = lane_abs(vd_load(r7 + i));
      vu x4 = (lane_less(vd_load(r8 + i), (-vd_load(r5 + i))) & lane_at_most(K(0x1.0p-10), x2));
      vd_store(to1 + i, lane_select((x4 & lane_less(x2, K(700.0))), (s43 * vd_load(r0 + i)), K(NAN)));
  } }
}

static const fused_stage generalized_inverse_gaussian_law[] = {{generalized_inverse_gaussian_law_0_if, generalized_inverse_gaussian_law_0}};

static void generalized_pareto_law_0(machine *m, size_t n) {
  STEP(word, 0, {0}, 0);
  STEP(exponential, 2, {0, 0, 0, 0}, 0);
  { REAL(26); READ(2); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to0 + i, (s26 * vd_load(r2 + i)));
  } }
  STEP(exp, 3, {0, 0, 0, 0}, 0);
  { READ(0); READ(2); READ(3); REAL(26); REAL(25); REAL(39); WRITE(1);
    for (size_t i = 0; i < n; i += LANES) {
      vd x2 = (vd_load(r0 + i) * vd_load(r0 + i));
      vd x3 = (x2 * x2);
      vd x4 = (vd_load(r0 + i) * K(0x1.ae64567f544e4p-26) + K(0x1.27e4fb7789f5cp-22));
      vd x6 = (vd_load(r0 + i) * K(0x1.71de3a556c734p-19) + K(0x1.a01a01a01a01ap-16));
      vd x7 = (vd_load(r0 + i) * K(0x1.a01a01a01a01ap-13) + K(0x1.6c16c16c16c17p-10));
      vd x9 = (x3 * (x2 * K(0x1.1eed8eff8d898p-29) + x4) + (x2 * x6 + x7));
      vd x10 = (vd_load(r0 + i) * K(0x1.1111111111111p-7) + K(0x1.5555555555555p-5));
      vd x11 = (vd_load(r0 + i) * K(0x1.5555555555555p-3) + K(0.5));
      vd x14 = (vd_load(r0 + i) * (x3 * x9 + (x2 * x10 + x11)) + K(1.0));
      vd x18 = lane_select(lane_less(lane_abs(vd_load(r0 + i)), K(0.25)), (vd_load(r2 + i) * x14), ((vd_load(r3 + i) - K(1.0)) / s26));
      vd_store(to1 + i, (s25 * x18 + s39));
  } }
}

static const fused_stage generalized_pareto_law[] = {{NULL, generalized_pareto_law_0}};

static void geometric_law_0(machine *m, size_t n) {
  STEP(word, 1, {0}, 0);
  STEP(exponential, 2, {1, 1, 1, 1}, 0);
  { READ(2); REAL(34); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to0 + i, (K(0.0) + lane_floor((vd_load(r2 + i) / s34))));
  } }
}

static void geometric_law_1_if(machine *m, size_t n) {
  STEP(word, 1, {0}, 0);
  { READ(1); REAL(50); WRITE(2);
    for (size_t i = 0; i < n; i += LANES) {
      v_store(to2 + i, lane_fork(v_load(r1 + i), s50));
  } }
  STEP(exponential, 4, {2, 2, 2, 2}, 0);
  { READ(1); REAL(42); REAL(49); WRITE(2); REAL(34); READ(4); WRITE(3);
    for (size_t i = 0; i < n; i += LANES) {
      vd x3 = lane_floor((lane_unit(lane_fork(v_load(r1 + i), s42)) * s49));
      vd_store(to2 + i, x3);
      v_store(to3 + i, lane_at_most((s34 * x3), vd_load(r4 + i)));
  } }
}

static void geometric_law_1(machine *m, size_t n) {
  STEP(exponential, 4, {1, 1, 1, 1}, 0);
  { READ(4); REAL(52); REAL(49); READ(2); TRUTH(56); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      vd x2 = (lane_floor((vd_load(r4 + i) / s52)) * s49 + vd_load(r2 + i));
      vd_store(to0 + i, lane_select(s56, (K(0.0) + x2), K(NAN)));
  } }
}

static const fused_stage geometric_law[] = {{NULL, geometric_law_0}, {geometric_law_1_if, geometric_law_1}};

static void half_normal_law_0(machine *m, size_t n) {
  STEP(word, 0, {0}, 0);
  STEP(normal, 2, {0, 0, 0, 0}, 0);
  { REAL(25); READ(2); WRITE(1);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to1 + i, lane_abs((s25 * vd_load(r2 + i))));
  } }
}

static const fused_stage half_normal_law[] = {{NULL, half_normal_law_0}};

static void hypergeometric_law_1_if(machine *m, size_t n) {
  STEP(word, 0, {0}, 0);
  { READ(0); REAL(50); WRITE(3); REAL(58); WRITE(4);
    for (size_t i = 0; i < n; i += LANES) {
      v_store(to3 + i, lane_fork(v_load(r0 + i), s50));
      v_store(to4 + i, lane_fork(v_load(r0 + i), s58));
  } }
  STEP(exponential, 5, {4, 4, 4, 4}, 0);
  { READ(3); REAL(57); WRITE(6); REAL(51); WRITE(7); REAL(59); REAL(60); WRITE(8); READ(5); REAL(40); WRITE(9); WRITE(10); READ(4); REAL(56); WRITE(11); READ(0); REAL(108); WRITE(12);
    for (size_t i = 0; i < n; i += LANES) {
      vd x1 = (lane_unit(v_load(r3 + i)) * s57);
      vd_store(to6 + i, x1);
      vu x2 = lane_less(x1, s51);
      v_store(to7 + i, x2);
      vd x3 = lane_select(x2, s59, s60);
      vd_store(to8 + i, x3);
      vd x6 = (s40 + lane_floor((vd_load(r5 + i) / x3)));
      vd_store(to9 + i, x6);
      vd_store(to10 + i, (-x6));
      vd_store(to11 + i, lane_below(v_load(r4 + i), s56));
      v_store(to12 + i, lane_fork(v_load(r0 + i), s108));
  } }
  STEP(exponential, 0, {12, 12, 12, 12}, 0);
  { READ(6); REAL(53); READ(7); READ(10); READ(9); REAL(61); READ(11); WRITE(3); REAL(62); REAL(33); WRITE(4); REAL(79); REAL(88); REAL(95); REAL(99); REAL(106); READ(8); READ(0); WRITE(5); WRITE(2);
    for (size_t i = 0; i < n; i += LANES) {
      vu x0 = lane_less(vd_load(r6 + i), s53);
      vd x1 = lane_select(v_load(r7 + i), vd_load(r10 + i), vd_load(r9 + i));
      vd x3 = lane_select(x0, x1, (s61 + vd_load(r11 + i)));
      vd_store(to3 + i, x3);
      vd x4 = (x3 + s62);
      vd x6 = ((x4 * x4) * s33);
      vd x8 = (K(0x1.4f8b588e368f1p-17) * (x6 * x6) + K(0x1.4f8b588e368f1p-17));
      vd_store(to4 + i, x8);
      vd x13 = ((x4 * (x4 * (x4 * (x4 * s79 + s88) + s95) + s99)) - s106);
      vd x15 = lane_select(x0, (vd_load(r8 + i) * vd_load(r9 + i)), K(0.0));
      vd x17 = ((x13 - x15) - vd_load(r0 + i));
      vd_store(to5 + i, x17);
      v_store(to2 + i, (~lane_less(x8, x17)));
  } }
}

static void hypergeometric_law_1(machine *m, size_t n) {
  { READ(4); READ(5); REAL(109); READ(3); WRITE(1);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to1 + i, lane_select(lane_less(vd_load(r5 + i), (-vd_load(r4 + i))), (s109 + vd_load(r3 + i)), K(NAN)));
  } }
}

static const fused_stage hypergeometric_law[] = {{NULL, NULL}, {hypergeometric_law_1_if, hypergeometric_law_1}};

static void inverse_gamma_law_1(machine *m, size_t n) {
  STEP(word, 0, {0}, 0);
  { READ(0); WRITE(2);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to2 + i, lane_open(lane_fork(v_load(r0 + i), K(2.0))));
  } }
  STEP(gamma, 3, {0, 31, 0, 0}, 0);
  STEP(log, 4, {3, 3, 3, 3}, 0);
  STEP(log, 5, {2, 2, 2, 2}, 0);
  { READ(5); REAL(34); READ(4); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      vd x1 = (K(1.0) * vd_load(r4 + i) + (vd_load(r5 + i) * s34));
      vd_store(to0 + i, (-x1));
  } }
  STEP(exp, 2, {0, 0, 0, 0}, 0);
  { READ(0); REAL(25); READ(2); WRITE(1);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to1 + i, lane_select(lane_less(lane_abs(vd_load(r0 + i)), K(700.0)), (s25 * vd_load(r2 + i)), K(NAN)));
  } }
}

static const fused_stage inverse_gamma_law[] = {{NULL, NULL}, {NULL, inverse_gamma_law_1}};

static void inverse_gaussian_law_0(machine *m, size_t n) {
  STEP(word, 0, {0}, 0);
  STEP(normal, 2, {0, 0, 0, 0}, 0);
  { READ(2); REAL(31); WRITE(3); WRITE(4);
    for (size_t i = 0; i < n; i += LANES) {
      vd x1 = (s31 * lane_abs(vd_load(r2 + i)));
      vd_store(to3 + i, x1);
      vd_store(to4 + i, lane_sqrt((x1 * x1 + K(1.0))));
  } }
  { READ(0); READ(3); READ(4); REAL(27); WRITE(1);
    for (size_t i = 0; i < n; i += LANES) {
      vd x4 = ((K(2.0) * vd_load(r3 + i)) * (vd_load(r3 + i) + vd_load(r4 + i)));
      vd x6 = (lane_open(lane_fork(v_load(r0 + i), K(1.0))) * (K(2.0) + x4));
      vu x9 = lane_less(x4, K(0x1.0p-10));
      vd x12 = (lane_select(x9, x4, s27) / (K(1.0) + x4));
      vd_store(to1 + i, lane_select(lane_less(x6, K(1.0)), (s27 * x4 + s27), lane_select(x9, (s27 - s27 * x12), x12)));
  } }
}

static const fused_stage inverse_gaussian_law[] = {{NULL, inverse_gaussian_law_0}};

static void laplace_law_0(machine *m, size_t n) {
  STEP(word, 1, {0}, 0);
  STEP(exponential, 2, {1, 1, 1, 1}, 0);
  { READ(1); REAL(27); READ(2); REAL(25); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      vd x1 = (s27 * vd_load(r2 + i));
      vd x3 = lane_select(lane_shift(v_load(r1 + i), K(53.0)), (-x1), x1);
      vd_store(to0 + i, (s25 + x3));
  } }
}

static const fused_stage laplace_law[] = {{NULL, laplace_law_0}};

static void levy_law_0(machine *m, size_t n) {
  STEP(word, 1, {0}, 0);
  STEP(normal, 2, {1, 1, 1, 1}, 0);
  { READ(2); REAL(25); REAL(26); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to0 + i, (s25 * (K(1.0) / (vd_load(r2 + i) * vd_load(r2 + i))) + s26));
  } }
}

static const fused_stage levy_law[] = {{NULL, levy_law_0}};

static void log_gamma_law_1(machine *m, size_t n) {
  STEP(word, 1, {0}, 0);
  { READ(1); WRITE(2);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to2 + i, lane_open(lane_fork(v_load(r1 + i), K(2.0))));
  } }
  STEP(gamma, 3, {1, 31, 1, 1}, 0);
  STEP(log, 4, {3, 3, 3, 3}, 0);
  STEP(log, 5, {2, 2, 2, 2}, 0);
  { READ(5); REAL(34); READ(4); REAL(26); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      vd x1 = (K(1.0) * vd_load(r4 + i) + (vd_load(r5 + i) * s34));
      vd_store(to0 + i, (x1 + s26));
  } }
}

static const fused_stage log_gamma_law[] = {{NULL, NULL}, {NULL, log_gamma_law_1}};

static void log_uniform_law_0(machine *m, size_t n) {
  STEP(word, 0, {0}, 0);
  { READ(0); REAL(37); WRITE(2);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to2 + i, (lane_open(v_load(r0 + i)) * s37));
  } }
  STEP(exp, 0, {2, 2, 2, 2}, 0);
  { REAL(23); READ(0); REAL(22); WRITE(1);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to1 + i, lane_min(s22, (s23 * vd_load(r0 + i))));
  } }
}

static void log_uniform_law_2(machine *m, size_t n) {
  STEP(word, 0, {0}, 0);
  { READ(0); REAL(45); REAL(44); WRITE(2);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to2 + i, (lane_open(v_load(r0 + i)) * s45 + s44));
  } }
  STEP(exp, 0, {2, 2, 2, 2}, 0);
  { REAL(22); READ(0); REAL(23); WRITE(1);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to1 + i, lane_max(s23, lane_min(s22, vd_load(r0 + i))));
  } }
}

static const fused_stage log_uniform_law[] = {{NULL, log_uniform_law_0}, {NULL, NULL}, {NULL, log_uniform_law_2}};

static void logarithmic_law_0_if(machine *m, size_t n) {
  STEP(word, 0, {0}, 0);
  { READ(0); REAL(33); WRITE(2);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to2 + i, (s33 * lane_open(v_load(r0 + i))));
  } }
  STEP(exp, 4, {2, 2, 2, 2}, 0);
  { READ(4); WRITE(2); WRITE(5);
    for (size_t i = 0; i < n; i += LANES) {
      vd x0 = (-vd_load(r4 + i));
      vd_store(to2 + i, x0);
      vd_store(to5 + i, (K(1.0) + x0));
  } }
  STEP(log, 4, {5, 5, 5, 5}, 0);
  { READ(5); READ(2); READ(4); WRITE(6); WRITE(3);
    for (size_t i = 0; i < n; i += LANES) {
      vu x2 = (lane_less(K(1.0), vd_load(r5 + i)) | lane_less(vd_load(r5 + i), K(1.0)));
      vd x5 = (vd_load(r4 + i) * (vd_load(r2 + i) / (vd_load(r5 + i) - K(1.0))));
      vd x7 = (-lane_select(x2, x5, vd_load(r2 + i)));
      vd_store(to6 + i, x7);
      v_store(to3 + i, (~lane_less(x7, K(0x1.0p-16))));
  } }
}

static void logarithmic_law_0(machine *m, size_t n) {
  { READ(0); WRITE(2);
    for (size_t i = 0; i < n; i += LANES) {
      v_store(to2 + i, lane_fork(v_load(r0 + i), K(1.0)));
  } }
  STEP(exponential, 0, {2, 2, 2, 2}, 0);
  { READ(0); READ(6); WRITE(1);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to1 + i, (K(1.0) + lane_floor((vd_load(r0 + i) / vd_load(r6 + i)))));
  } }
}

static void logarithmic_law_1_if(machine *m, size_t n) {
  STEP(word, 0, {0}, 0);
  { READ(0); REAL(33); WRITE(2);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to2 + i, (s33 * lane_open(v_load(r0 + i))));
  } }
  STEP(exp, 3, {2, 2, 2, 2}, 0);
  { READ(3); WRITE(2); WRITE(4);
    for (size_t i = 0; i < n; i += LANES) {
      vd x0 = (-vd_load(r3 + i));
      vd_store(to2 + i, x0);
      vd_store(to4 + i, (K(1.0) + x0));
  } }
  STEP(log, 3, {4, 4, 4, 4}, 0);
  { READ(4); READ(2); READ(3); WRITE(6); READ(0); WRITE(7); REAL(41); WRITE(8);
    for (size_t i = 0; i < n; i += LANES) {
      vu x2 = (lane_less(K(1.0), vd_load(r4 + i)) | lane_less(vd_load(r4 + i), K(1.0)));
      vd x5 = (vd_load(r3 + i) * (vd_load(r2 + i) / (vd_load(r4 + i) - K(1.0))));
      vd_store(to6 + i, (-lane_select(x2, x5, vd_load(r2 + i))));
      vu x8 = lane_fork(v_load(r0 + i), K(1.0));
      v_store(to7 + i, x8);
      v_store(to8 + i, lane_fork(x8, s41));
  } }
  STEP(log, 0, {6, 6, 6, 6}, 0);
  STEP(exponential, 2, {8, 8, 8, 8}, 0);
  { READ(7); REAL(38); READ(0); WRITE(3); WRITE(4); READ(6); READ(2); WRITE(5);
    for (size_t i = 0; i < n; i += LANES) {
      vd x3 = lane_floor((vd_load(r0 + i) * K(0x1.71547652b82fep0)));
      vd x5 = lane_power_of_two((K(-8.0) - x3));
      vd_store(to3 + i, x5);
      vd x7 = lane_floor((lane_unit(lane_fork(v_load(r7 + i), s38)) * x5));
      vd_store(to4 + i, x7);
      v_store(to5 + i, lane_at_most((vd_load(r6 + i) * x7), vd_load(r2 + i)));
  } }
}

static void logarithmic_law_1(machine *m, size_t n) {
  STEP(exponential, 0, {7, 7, 7, 7}, 0);
  { READ(6); READ(3); READ(0); READ(4); WRITE(1);
    for (size_t i = 0; i < n; i += LANES) {
      vd x0 = (vd_load(r6 + i) * vd_load(r3 + i));
      vu x3 = (lane_at_most(K(0x1.0p-8), x0) & lane_less(x0, K(0x1.0p-7)));
      vd x6 = (lane_floor((vd_load(r0 + i) / x0)) * vd_load(r3 + i) + vd_load(r4 + i));
      vd_store(to1 + i, lane_select(x3, (K(1.0) + x6), K(NAN)));
  } }
}

static const fused_stage logarithmic_law[] = {{logarithmic_law_0_if, logarithmic_law_0}, {logarithmic_law_1_if, logarithmic_law_1}};

static void logistic_law_0(machine *m, size_t n) {
  STEP(word, 1, {0}, 0);
  { READ(1); WRITE(2);
    for (size_t i = 0; i < n; i += LANES) {
      vd x0 = lane_tail(v_load(r1 + i));
      vd_store(to2 + i, ((K(1.0) - x0) / x0));
  } }
  STEP(log, 3, {2, 2, 2, 2}, 0);
  { READ(3); READ(1); REAL(25); REAL(26); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      vd x1 = lane_select(v_load(r1 + i), vd_load(r3 + i), (-vd_load(r3 + i)));
      vd_store(to0 + i, (s25 * x1 + s26));
  } }
}

static const fused_stage logistic_law[] = {{NULL, logistic_law_0}};

static void lomax_law_0(machine *m, size_t n) {
  STEP(word, 1, {0}, 0);
  STEP(exponential, 2, {1, 1, 1, 1}, 0);
  { READ(2); REAL(25); WRITE(1);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to1 + i, (vd_load(r2 + i) / s25));
  } }
  STEP(exp, 2, {1, 1, 1, 1}, 0);
  STEP(log, 3, {2, 2, 2, 2}, 0);
  { READ(1); READ(2); READ(3); REAL(27); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      vd x2 = (vd_load(r2 + i) - K(1.0));
      vd x5 = lane_select(lane_at_most(K(0.5), vd_load(r1 + i)), x2, ((x2 * vd_load(r1 + i)) / vd_load(r3 + i)));
      vd_store(to0 + i, lane_select(lane_less(vd_load(r1 + i), K(700.0)), (s27 * x5), K(NAN)));
  } }
}

static const fused_stage lomax_law[] = {{NULL, lomax_law_0}};

static void maxwell_law_0(machine *m, size_t n) {
  STEP(word, 1, {0}, 0);
  { READ(1); WRITE(2);
    for (size_t i = 0; i < n; i += LANES) {
      v_store(to2 + i, lane_fork(v_load(r1 + i), K(1.0)));
  } }
  STEP(normal, 3, {1, 1, 1, 1}, 0);
  STEP(exponential, 4, {2, 2, 2, 2}, 0);
  { READ(4); READ(3); REAL(25); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      vd x1 = (vd_load(r3 + i) * vd_load(r3 + i) + (K(2.0) * vd_load(r4 + i)));
      vd_store(to0 + i, (s25 * lane_sqrt(x1)));
  } }
}

static const fused_stage maxwell_law[] = {{NULL, maxwell_law_0}};

static void nakagami_law_0(machine *m, size_t n) {
  STEP(word, 1, {0}, 0);
  STEP(gamma, 2, {1, 23, 1, 1}, 0);
  { READ(2); REAL(28); REAL(26); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to0 + i, (s26 * lane_sqrt((vd_load(r2 + i) * s28))));
  } }
}

static void nakagami_law_1(machine *m, size_t n) {
  STEP(word, 1, {0}, 0);
  { READ(1); WRITE(2);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to2 + i, lane_open(lane_fork(v_load(r1 + i), K(2.0))));
  } }
  STEP(gamma, 3, {1, 34, 1, 1}, 0);
  STEP(log, 4, {3, 3, 3, 3}, 0);
  STEP(log, 5, {2, 2, 2, 2}, 0);
  { READ(5); REAL(36); READ(4); REAL(39); WRITE(1);
    for (size_t i = 0; i < n; i += LANES) {
      vd x1 = (K(1.0) * vd_load(r4 + i) + (vd_load(r5 + i) * s36));
      vd_store(to1 + i, (K(0.5) * (x1 + s39)));
  } }
  STEP(exp, 0, {1, 1, 1, 1}, 0);
}

static const fused_stage nakagami_law[] = {{NULL, nakagami_law_0}, {NULL, nakagami_law_1}};

static void negative_binomial_law_0_if(machine *m, size_t n) {
  STEP(word, 2, {0}, 0);
  { READ(2); WRITE(3);
    for (size_t i = 0; i < n; i += LANES) {
      v_store(to3 + i, lane_fork(v_load(r2 + i), K(1.0)));
  } }
  STEP(gamma, 2, {3, 24, 3, 3}, 0);
  { READ(2); REAL(27); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      vd x1 = lane_min((vd_load(r2 + i) * s27), K(0x1.f399b1438a1p62));
      v_store(to0 + i, (~lane_at_most(K(10.0), x1)));
  } }
}

static void negative_binomial_law_0(machine *m, size_t n) {
  STEP(word, 2, {0}, 0);
  { READ(2); WRITE(3);
    for (size_t i = 0; i < n; i += LANES) {
      v_store(to3 + i, lane_fork(v_load(r2 + i), K(1.0)));
  } }
  STEP(gamma, 4, {3, 24, 3, 3}, 0);
  { READ(4); REAL(27); WRITE(3); WRITE(5);
    for (size_t i = 0; i < n; i += LANES) {
      vd x1 = lane_min((vd_load(r4 + i) * s27), K(0x1.f399b1438a1p62));
      vd_store(to3 + i, x1);
      vd_store(to5 + i, (-x1));
  } }
  STEP(exp, 4, {5, 5, 5, 5}, 0);
  { READ(2); WRITE(5); READ(3); READ(4); WRITE(6);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to5 + i, lane_unit(lane_fork(v_load(r2 + i), K(2.0))));
      vd_store(to6 + i, lane_select(lane_less(vd_load(r3 + i), K(10.0)), vd_load(r4 + i), K(0.0)));
  } }
  STEP(search, 1, {5, 6, 3, 30}, 0);
}

static void negative_binomial_law_1_if(machine *m, size_t n) {
  STEP(word, 0, {0}, 0);
  { READ(0); WRITE(3);
    for (size_t i = 0; i < n; i += LANES) {
      v_store(to3 + i, lane_fork(v_load(r0 + i), K(1.0)));
  } }
  STEP(gamma, 4, {3, 24, 3, 3}, 0);
  { READ(0); WRITE(3); READ(4); REAL(27); WRITE(5); REAL(39); WRITE(6);
    for (size_t i = 0; i < n; i += LANES) {
      v_store(to3 + i, lane_fork(v_load(r0 + i), K(2.0)));
      vd x2 = lane_min((vd_load(r4 + i) * s27), K(0x1.f399b1438a1p62));
      vd_store(to5 + i, x2);
      vd_store(to6 + i, lane_sqrt((x2 * s39)));
  } }
  { READ(3); REAL(34); WRITE(0); WRITE(4); REAL(35); READ(6); WRITE(7); WRITE(1);
    for (size_t i = 0; i < n; i += LANES) {
      vd x2 = (lane_open(lane_side(v_load(r3 + i), s34)) - K(0.5));
      vd_store(to0 + i, x2);
      vd x4 = (K(0.5) - lane_abs(x2));
      vd_store(to4 + i, x4);
      vd x8 = (K(0x1.43d70a3d70a3dp1) * vd_load(r6 + i) + K(0x1.2666666666666p0));
      vd_store(to7 + i, x8);
      vd x10 = (K(0x1.d2f1a9fbe76c9p-1) - (K(0x1.1333333333333p2) / x8));
      vu x12 = lane_at_most(lane_open(lane_side(v_load(r3 + i), s35)), (x10 - K(0x1.19799812dea11p-40)));
      v_store(to1 + i, (lane_at_most(K(0x1.1eb851eb851ecp-4), x4) & x12));
  } }
}

static void negative_binomial_law_1(machine *m, size_t n) {
  { READ(7); WRITE(3);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to3 + i, (K(0x1.9652bd3c36113p-6) * vd_load(r7 + i) + K(-0x1.6594af4f0d845p-4)));
  } }
  { READ(5); READ(3); REAL(45); READ(4); READ(7); READ(0); WRITE(2);
    for (size_t i = 0; i < n; i += LANES) {
      vd x0 = lane_floor(vd_load(r5 + i));
      vd x3 = ((K(2.0) * (vd_load(r3 + i) + s45)) / vd_load(r4 + i));
      vd x7 = ((x3 + vd_load(r7 + i)) * vd_load(r0 + i) + ((vd_load(r5 + i) - x0) + K(0.5)));
      vd_store(to2 + i, (x0 + lane_floor(x7)));
  } }
}

static void negative_binomial_law_2_if(machine *m, size_t n) {
  STEP(word, 1, {0}, 0);
  { READ(1); WRITE(3);
    for (size_t i = 0; i < n; i += LANES) {
      v_store(to3 + i, lane_fork(v_load(r1 + i), K(1.0)));
  } }
  STEP(gamma, 4, {3, 24, 3, 3}, 0);
  { READ(4); REAL(27); WRITE(3); REAL(39); WRITE(5); READ(1); WRITE(6); REAL(34); WRITE(7);
    for (size_t i = 0; i < n; i += LANES) {
      vd x1 = lane_min((vd_load(r4 + i) * s27), K(0x1.f399b1438a1p62));
      vd_store(to3 + i, x1);
      vd_store(to5 + i, lane_sqrt((x1 * s39)));
      vu x4 = lane_fork(v_load(r1 + i), K(2.0));
      v_store(to6 + i, x4);
      v_store(to7 + i, lane_side(x4, s34));
  } }
  { READ(3); WRITE(1); READ(5); WRITE(4); REAL(45); WRITE(8); READ(7); WRITE(9); WRITE(10);
    for (size_t i = 0; i < n; i += LANES) {
      vd x0 = lane_floor(vd_load(r3 + i));
      vd_store(to1 + i, x0);
      vd x1 = (K(0x1.43d70a3d70a3dp1) * vd_load(r5 + i) + K(0x1.2666666666666p0));
      vd_store(to4 + i, x1);
      vd x2 = (K(0x1.9652bd3c36113p-6) * x1 + K(-0x1.6594af4f0d845p-4));
      vd x3 = (x2 + s45);
      vd_store(to8 + i, x3);
      vd x6 = (lane_open(v_load(r7 + i)) - K(0.5));
      vd x8 = (K(0.5) - lane_abs(x6));
      vd_store(to9 + i, x8);
      vd_store(to10 + i, ((((K(2.0) * x3) / x8) + x1) * x6 + ((vd_load(r3 + i) - x0) + K(0.5))));
  } }
  { READ(10); READ(1); WRITE(5); WRITE(7); WRITE(11); READ(3); WRITE(12); READ(6); REAL(35); READ(4); READ(9); READ(8); WRITE(13);
    for (size_t i = 0; i < n; i += LANES) {
      vd x1 = (vd_load(r1 + i) + lane_floor(vd_load(r10 + i)));
      vd_store(to5 + i, x1);
      vu x2 = lane_less(x1, K(1.0));
      v_store(to7 + i, x2);
      vd x3 = lane_select(x2, K(1.0), x1);
      vd_store(to11 + i, x3);
      vd_store(to12 + i, (x3 / vd_load(r3 + i)));
      vd x8 = (K(0x1.228f5c28f5c29p0) + (K(0x1.199999999999ap1) / vd_load(r4 + i)));
      vd x11 = (vd_load(r8 + i) / (vd_load(r9 + i) * vd_load(r9 + i)));
      vd x13 = ((lane_open(lane_side(v_load(r6 + i), s35)) * x8) / (x11 + vd_load(r4 + i)));
      vd_store(to13 + i, lane_select(x2, x13, (x13 * lane_sqrt((K(0x1.921fb54442d18p2) * x1)))));
  } }
  STEP(log, 1, {12, 12, 12, 12}, 0);
  STEP(log, 4, {13, 13, 13, 13}, 0);
  { READ(5); READ(11); WRITE(6); READ(1); READ(4); READ(3); READ(7); WRITE(8); WRITE(2);
    for (size_t i = 0; i < n; i += LANES) {
      vd x2 = ((vd_load(r11 + i) * vd_load(r11 + i)) * vd_load(r11 + i));
      vd x4 = (K(0x1.6849b86a12b9bp-47) * vd_load(r5 + i) + (K(0x1.89374bc6a7efap-8) / x2));
      vd x5 = (x4 + K(0x1.12e0be826d695p-30));
      vd_store(to6 + i, x5);
      vd x6 = (vd_load(r5 + i) * vd_load(r1 + i) + vd_load(r4 + i));
      vd x11 = lane_select(v_load(r7 + i), K(0.0), (K(1.0) / (K(12.0) * vd_load(r5 + i))));
      vd x12 = ((x6 - (vd_load(r5 + i) - vd_load(r3 + i))) + x11);
      vd_store(to8 + i, x12);
      v_store(to2 + i, (lane_at_most(K(0.0), vd_load(r5 + i)) & (~lane_less(x5, x12))));
  } }
}

static void negative_binomial_law_2(machine *m, size_t n) {
  { READ(6); READ(8); READ(5); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to0 + i, lane_select(lane_less(vd_load(r8 + i), (-vd_load(r6 + i))), vd_load(r5 + i), K(NAN)));
  } }
}

static const fused_stage negative_binomial_law[] = {{negative_binomial_law_0_if, negative_binomial_law_0}, {negative_binomial_law_1_if, negative_binomial_law_1}, {negative_binomial_law_2_if, negative_binomial_law_2}};

static void negative_binomial_means_0(machine *m, size_t n) {
  STEP(word, 1, {0}, 0);
  { READ(1); WRITE(2);
    for (size_t i = 0; i < n; i += LANES) {
      v_store(to2 + i, lane_fork(v_load(r1 + i), K(1.0)));
  } }
  STEP(gamma, 1, {2, 25, 2, 2}, 0);
  { READ(1); REAL(28); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to0 + i, lane_min((vd_load(r1 + i) * s28), K(0x1.f399b1438a1p62)));
  } }
}

static const fused_stage negative_binomial_means[] = {{NULL, negative_binomial_means_0}};

static void noncentral_chi_squared_law_0(machine *m, size_t n) {
  STEP(word, 0, {0}, 0);
  { READ(0); WRITE(2); WRITE(3); WRITE(4); WRITE(5);
    for (size_t i = 0; i < n; i += LANES) {
      v_store(to2 + i, lane_fork(v_load(r0 + i), K(2.0)));
      v_store(to3 + i, lane_fork(v_load(r0 + i), K(1.0)));
      v_store(to4 + i, lane_fork(v_load(r0 + i), K(3.0)));
      v_store(to5 + i, lane_fork(v_load(r0 + i), K(4.0)));
  } }
  STEP(exponential, 0, {2, 2, 2, 2}, 0);
  STEP(gamma, 6, {3, 29, 3, 3}, 0);
  STEP(normal, 7, {4, 4, 4, 4}, 0);
  STEP(normal, 8, {5, 5, 5, 5}, 0);
  { READ(0); REAL(26); READ(6); READ(7); READ(8); WRITE(1);
    for (size_t i = 0; i < n; i += LANES) {
      vd x0 = (s26 - K(2.0) * vd_load(r0 + i));
      vd x2 = (K(2.0) * vd_load(r6 + i));
      vd x5 = (lane_sqrt(lane_abs(x0)) + vd_load(r7 + i));
      vd x7 = (x5 * x5 + (vd_load(r8 + i) * vd_load(r8 + i) + x2));
      vd_store(to1 + i, lane_select(lane_at_most(x0, K(0.0)), x2, x7));
  } }
}

static const fused_stage noncentral_chi_squared_law[] = {{NULL, noncentral_chi_squared_law_0}};

static void normal_levels_block_0(machine *m, size_t n) {
  STEP(column, 1, {0}, 2);
  { READ(1); WRITE(2); WRITE(3);
    for (size_t i = 0; i < n; i += LANES) {
      vd x0 = lane_abs(vd_load(r1 + i));
      vd_store(to2 + i, x0);
      vd_store(to3 + i, (x0 + K(5.0)));
  } }
  { READ(3); WRITE(4); WRITE(5); WRITE(6); WRITE(7);
    for (size_t i = 0; i < n; i += LANES) {
      vd x1 = (K(1.0) - (K(10.0) / vd_load(r3 + i)));
      vd_store(to4 + i, x1);
      vd x2 = (x1 * x1);
      vd_store(to5 + i, x2);
      vd x3 = (K(-0x1.12d2d3ff399d1p-30) * x2 + K(0x1.83a2674aa4819p-27));
      vd x5 = ((x3 * x2 + K(-0x1.4fe95878cba8ap-24)) * x2 + K(0x1.089e347f5074fp-21));
      vd_store(to6 + i, (x5 * x2 + K(-0x1.b7fa473131193p-19)));
      vd x7 = (K(-0x1.85105e5f8702dp-31) * x2 + K(0x1.3879975f31eb4p-27));
      vd x9 = ((x7 * x2 + K(-0x1.1b03254ee3156p-24)) * x2 + K(0x1.582fccf6cfcc5p-22));
      vd_store(to7 + i, (x9 * x2 + K(-0x1.7aae683b85838p-23)));
  } }
  STEP(column, 3, {1}, 2);
  { READ(6); READ(5); WRITE(8); READ(7); WRITE(9); READ(3); WRITE(10); READ(2); WRITE(11);
    for (size_t i = 0; i < n; i += LANES) {
      vd x0 = (vd_load(r6 + i) * vd_load(r5 + i) + K(0x1.7d030eb79fc59p-16));
      vd x1 = (x0 * vd_load(r5 + i) + K(-0x1.19cdbcf0574d4p-13));
      vd x3 = ((x1 * vd_load(r5 + i) + K(0x1.47aba4bb43763p-16)) * vd_load(r5 + i) + K(0x1.0bd973aaee055p-6));
      vd x5 = ((x3 * vd_load(r5 + i) + K(0x1.f7d96e0d9979ap-5)) * vd_load(r5 + i) + K(0x1.9ac85788f4051p-6));
      vd_store(to8 + i, (x5 * vd_load(r5 + i) + K(-0x1.d5fd8ffd0f1a1p-3)));
      vd x7 = (vd_load(r7 + i) * vd_load(r5 + i) + K(-0x1.a02c40ee417e8p-16));
      vd x9 = ((x7 * vd_load(r5 + i) + K(0x1.df3ecb35eac4bp-12)) * vd_load(r5 + i) + K(-0x1.1355f4906213ep-8));
      vd x11 = ((x9 * vd_load(r5 + i) + K(-0x1.37838b3a21d25p-5)) * vd_load(r5 + i) + K(-0x1.0f103e712eebfp-4));
      vd_store(to9 + i, ((x11 * vd_load(r5 + i) + K(0x1.3e97eaf5f2f84p-4)) * vd_load(r5 + i) + K(0x1.28273b50efa76p0)));
      vd x14 = lane_abs(vd_load(r3 + i));
      vd_store(to10 + i, ((K(-0.5) * x14) * x14));
      vd_store(to11 + i, ((K(-0.5) * (vd_load(r2 + i) - x14)) * (vd_load(r2 + i) + x14)));
  } }
  STEP(exp, 3, {10, 10, 10, 10}, 0);
  STEP(exp, 5, {11, 11, 11, 11}, 0);
  { READ(2); READ(1); READ(4); READ(8); READ(9); READ(3); READ(5); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      vu x2 = (lane_less(K(0.0), vd_load(r2 + i)) & lane_less(vd_load(r2 + i), K(37.0)));
      vd x4 = (vd_load(r4 + i) * vd_load(r8 + i) + vd_load(r9 + i));
      vd x7 = ((x4 / (K(1.0) + vd_load(r2 + i))) / K(0x1.40d931ff62706p1));
      vd x9 = (x7 * (vd_load(r3 + i) * vd_load(r5 + i)));
      vd x11 = lane_select(lane_less(vd_load(r1 + i), K(0.0)), x9, (-x9));
      vd_store(to0 + i, lane_select(x2, x11, K(NAN)));
  } }
}

static const fused_stage normal_levels_block[] = {{NULL, normal_levels_block_0}};

static void of_uniform_law_0(machine *m, size_t n) {
  STEP(word, 0, {0}, 0);
  { READ(0); REAL(27); REAL(25); REAL(26); WRITE(1);
    for (size_t i = 0; i < n; i += LANES) {
      vd x1 = (lane_tail(v_load(r0 + i)) * s27);
      vd x4 = lane_select(v_load(r0 + i), (s25 - x1), (s26 + x1));
      vd_store(to1 + i, lane_select(lane_less(x4, s25), x4, K(NAN)));
  } }
}

static const fused_stage of_uniform_law[] = {{NULL, of_uniform_law_0}};

static void pareto_law_0(machine *m, size_t n) {
  STEP(word, 0, {0}, 0);
  STEP(exponential, 2, {0, 0, 0, 0}, 0);
  { READ(2); REAL(25); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to0 + i, (vd_load(r2 + i) / s25));
  } }
  STEP(exp, 2, {0, 0, 0, 0}, 0);
  { READ(0); REAL(27); READ(2); WRITE(1);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to1 + i, lane_select(lane_less(lane_abs(vd_load(r0 + i)), K(700.0)), (s27 * vd_load(r2 + i)), K(NAN)));
  } }
}

static const fused_stage pareto_law[] = {{NULL, pareto_law_0}};

static void pert_law_0(machine *m, size_t n) {
  STEP(word, 0, {0}, 0);
  { READ(0); WRITE(1); WRITE(3);
    for (size_t i = 0; i < n; i += LANES) {
      v_store(to1 + i, lane_fork(v_load(r0 + i), K(1.0)));
      v_store(to3 + i, lane_fork(v_load(r0 + i), K(2.0)));
  } }
  STEP(gamma, 0, {1, 36, 1, 1}, 0);
  STEP(gamma, 4, {3, 42, 3, 3}, 0);
  { READ(0); READ(4); REAL(27); REAL(26); REAL(25); WRITE(2);
    for (size_t i = 0; i < n; i += LANES) {
      vd x3 = (lane_min(vd_load(r0 + i), vd_load(r4 + i)) / (vd_load(r0 + i) + vd_load(r4 + i)));
      vd x4 = (x3 * s27);
      vd_store(to2 + i, lane_select(lane_less(vd_load(r0 + i), vd_load(r4 + i)), (s26 + x4), (s25 - x4)));
  } }
}

static const fused_stage pert_law[] = {{NULL, pert_law_0}};

static void pgaussian_law_0(machine *m, size_t n) {
  STEP(word, 0, {0}, 0);
  { READ(0); WRITE(2);
    for (size_t i = 0; i < n; i += LANES) {
      v_store(to2 + i, lane_fork(v_load(r0 + i), K(1.0)));
  } }
  STEP(gamma, 3, {2, 27, 2, 2}, 0);
  { REAL(25); READ(3); WRITE(2);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to2 + i, (s25 * vd_load(r3 + i)));
  } }
  STEP(log, 3, {2, 2, 2, 2}, 0);
  { READ(3); REAL(25); WRITE(2);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to2 + i, (vd_load(r3 + i) / s25));
  } }
  STEP(exp, 3, {2, 2, 2, 2}, 0);
  { READ(2); READ(0); READ(3); REAL(29); REAL(30); WRITE(1);
    for (size_t i = 0; i < n; i += LANES) {
      vd x3 = (lane_signed_unit(v_load(r0 + i)) * vd_load(r3 + i));
      vd_store(to1 + i, lane_select(lane_less(lane_abs(vd_load(r2 + i)), K(600.0)), (s29 * x3 + s30), K(NAN)));
  } }
}

static const fused_stage pgaussian_law[] = {{NULL, pgaussian_law_0}};

static void poisson_law_1_if(machine *m, size_t n) {
  STEP(word, 1, {0}, 0);
  { READ(1); REAL(35); WRITE(3); WRITE(4); REAL(37); REAL(50); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      vd x2 = (lane_open(lane_side(v_load(r1 + i), s35)) - K(0.5));
      vd_store(to3 + i, x2);
      vd x4 = (K(0.5) - lane_abs(x2));
      vd_store(to4 + i, x4);
      vu x8 = lane_at_most(lane_open(lane_side(v_load(r1 + i), s37)), s50);
      v_store(to0 + i, (lane_at_most(K(0x1.1eb851eb851ecp-4), x4) & x8));
  } }
}

static void poisson_law_1(machine *m, size_t n) {
  { REAL(59); READ(4); REAL(46); READ(3); REAL(61); REAL(51); WRITE(2);
    for (size_t i = 0; i < n; i += LANES) {
      vd x2 = (((s59 / vd_load(r4 + i)) + s46) * vd_load(r3 + i) + s61);
      vd_store(to2 + i, (s51 + lane_floor(x2)));
  } }
}

static void poisson_law_2_if(machine *m, size_t n) {
  STEP(word, 2, {0}, 0);
  { READ(2); REAL(35); WRITE(3);
    for (size_t i = 0; i < n; i += LANES) {
      v_store(to3 + i, lane_side(v_load(r2 + i), s35));
  } }
  { READ(3); WRITE(4); REAL(59); REAL(46); REAL(61); WRITE(5);
    for (size_t i = 0; i < n; i += LANES) {
      vd x1 = (lane_open(v_load(r3 + i)) - K(0.5));
      vd x3 = (K(0.5) - lane_abs(x1));
      vd_store(to4 + i, x3);
      vd_store(to5 + i, (((s59 / x3) + s46) * x1 + s61));
  } }
  { READ(5); REAL(51); WRITE(3); WRITE(6); WRITE(7); REAL(23); WRITE(8); READ(2); REAL(37); REAL(68); READ(4); REAL(58); REAL(46); WRITE(9);
    for (size_t i = 0; i < n; i += LANES) {
      vd x1 = (s51 + lane_floor(vd_load(r5 + i)));
      vd_store(to3 + i, x1);
      vu x2 = lane_less(x1, K(1.0));
      v_store(to6 + i, x2);
      vd x3 = lane_select(x2, K(1.0), x1);
      vd_store(to7 + i, x3);
      vd_store(to8 + i, (x3 / s23));
      vd x10 = ((s58 / (vd_load(r4 + i) * vd_load(r4 + i))) + s46);
      vd x11 = ((lane_open(lane_side(v_load(r2 + i), s37)) * s68) / x10);
      vd_store(to9 + i, lane_select(x2, x11, (x11 * lane_sqrt((K(0x1.921fb54442d18p2) * x1)))));
  } }
  STEP(log, 2, {8, 8, 8, 8}, 0);
  STEP(log, 4, {9, 9, 9, 9}, 0);
  { READ(3); READ(7); WRITE(5); READ(2); READ(4); REAL(23); READ(6); WRITE(8); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      vd x2 = ((vd_load(r7 + i) * vd_load(r7 + i)) * vd_load(r7 + i));
      vd x4 = (K(0x1.6849b86a12b9bp-47) * vd_load(r3 + i) + (K(0x1.89374bc6a7efap-8) / x2));
      vd x5 = (x4 + K(0x1.12e0be826d695p-30));
      vd_store(to5 + i, x5);
      vd x6 = (vd_load(r3 + i) * vd_load(r2 + i) + vd_load(r4 + i));
      vd x11 = lane_select(v_load(r6 + i), K(0.0), (K(1.0) / (K(12.0) * vd_load(r3 + i))));
      vd x12 = ((x6 - (vd_load(r3 + i) - s23)) + x11);
      vd_store(to8 + i, x12);
      v_store(to0 + i, (lane_at_most(K(0.0), vd_load(r3 + i)) & (~lane_less(x5, x12))));
  } }
}

static void poisson_law_2(machine *m, size_t n) {
  { READ(5); READ(8); READ(3); WRITE(1);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to1 + i, lane_select(lane_less(vd_load(r8 + i), (-vd_load(r5 + i))), vd_load(r3 + i), K(NAN)));
  } }
}

static const fused_stage poisson_law[] = {{NULL, NULL}, {poisson_law_1_if, poisson_law_1}, {poisson_law_2_if, poisson_law_2}};

static void rayleigh_law_0(machine *m, size_t n) {
  STEP(word, 1, {0}, 0);
  STEP(exponential, 2, {1, 1, 1, 1}, 0);
  { READ(2); REAL(25); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to0 + i, (s25 * lane_sqrt((K(2.0) * vd_load(r2 + i)))));
  } }
}

static const fused_stage rayleigh_law[] = {{NULL, rayleigh_law_0}};

static void rice_law_0(machine *m, size_t n) {
  STEP(word, 1, {0}, 0);
  { READ(1); WRITE(2);
    for (size_t i = 0; i < n; i += LANES) {
      v_store(to2 + i, lane_fork(v_load(r1 + i), K(1.0)));
  } }
  STEP(normal, 3, {1, 1, 1, 1}, 0);
  STEP(normal, 4, {2, 2, 2, 2}, 0);
  { REAL(24); READ(3); READ(4); REAL(23); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      vd x0 = (s24 + vd_load(r3 + i));
      vd x3 = lane_sqrt((x0 * x0 + (vd_load(r4 + i) * vd_load(r4 + i))));
      vd_store(to0 + i, (s23 * x3));
  } }
}

static void rice_law_1(machine *m, size_t n) {
  STEP(word, 1, {0}, 0);
  { READ(1); WRITE(2);
    for (size_t i = 0; i < n; i += LANES) {
      v_store(to2 + i, lane_fork(v_load(r1 + i), K(1.0)));
  } }
  STEP(normal, 3, {1, 1, 1, 1}, 0);
  STEP(normal, 4, {2, 2, 2, 2}, 0);
  { READ(4); WRITE(1); REAL(24); READ(3); WRITE(2);
    for (size_t i = 0; i < n; i += LANES) {
      vd x0 = (vd_load(r4 + i) * vd_load(r4 + i));
      vd_store(to1 + i, x0);
      vd x1 = (s24 + vd_load(r3 + i));
      vd_store(to2 + i, (x1 * x1 + x0));
  } }
  { REAL(31); READ(3); READ(1); READ(2); REAL(24); REAL(23); REAL(22); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      vd x1 = (vd_load(r3 + i) * (s31 + vd_load(r3 + i)) + vd_load(r1 + i));
      vd_store(to0 + i, (s23 * (x1 / (lane_sqrt(vd_load(r2 + i)) + s24)) + s22));
  } }
}

static const fused_stage rice_law[] = {{NULL, rice_law_0}, {NULL, rice_law_1}};

static void skew_normal_law_0(machine *m, size_t n) {
  STEP(word, 0, {0}, 0);
  { READ(0); WRITE(2);
    for (size_t i = 0; i < n; i += LANES) {
      v_store(to2 + i, lane_fork(v_load(r0 + i), K(1.0)));
  } }
  STEP(normal, 3, {0, 0, 0, 0}, 0);
  STEP(normal, 4, {2, 2, 2, 2}, 0);
  { READ(3); REAL(30); READ(4); REAL(31); REAL(25); REAL(32); WRITE(1);
    for (size_t i = 0; i < n; i += LANES) {
      vd x2 = (s31 * lane_abs(vd_load(r3 + i)) + (s30 * vd_load(r4 + i)));
      vd_store(to1 + i, (s25 * x2 + s32));
  } }
}

static const fused_stage skew_normal_law[] = {{NULL, skew_normal_law_0}};

static void stable_sampler_law_0(machine *m, size_t n) {
  STEP(word, 0, {0}, 0);
  { READ(0); WRITE(1);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to1 + i, lane_tail(v_load(r0 + i)));
  } }
  { REAL(94); READ(1); WRITE(3); REAL(30); WRITE(4); WRITE(5); WRITE(6); WRITE(7); WRITE(8);
    for (size_t i = 0; i < n; i += LANES) {
      vd x0 = (s94 * vd_load(r1 + i));
      vd_store(to3 + i, x0);
      vd x1 = (s30 * x0);
      vd_store(to4 + i, x1);
      vd x2 = (x1 * x1);
      vd_store(to5 + i, x2);
      vd x3 = (x2 * K(-0x1.ae7f3e733b81fp-41) + K(0x1.6124613a86d09p-33));
      vd x5 = (x2 * (x2 * x3 + K(-0x1.ae64567f544e4p-26)) + K(0x1.71de3a556c734p-19));
      vd_store(to6 + i, (x2 * (x2 * x5 + K(-0x1.a01a01a01a01ap-13)) + K(0x1.1111111111111p-7)));
      vd x8 = (x0 * x0);
      vd_store(to7 + i, x8);
      vd x9 = (x8 * K(-0x1.ae7f3e733b81fp-41) + K(0x1.6124613a86d09p-33));
      vd x11 = (x8 * (x8 * x9 + K(-0x1.ae64567f544e4p-26)) + K(0x1.71de3a556c734p-19));
      vd_store(to8 + i, (x8 * (x8 * x11 + K(-0x1.a01a01a01a01ap-13)) + K(0x1.1111111111111p-7)));
  } }
  { READ(0); REAL(36); REAL(35); WRITE(1); READ(4); READ(5); READ(6); WRITE(9); WRITE(10); WRITE(11); READ(3); READ(7); READ(8); WRITE(12); WRITE(13); WRITE(14); WRITE(15);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to1 + i, lane_select(v_load(r0 + i), s36, s35));
      vd x2 = (vd_load(r5 + i) * vd_load(r6 + i) + K(-0x1.5555555555555p-3));
      vd x3 = ((vd_load(r4 + i) * vd_load(r5 + i)) * x2 + vd_load(r4 + i));
      vd_store(to9 + i, x3);
      vd x4 = (x3 * x3);
      vd_store(to10 + i, x4);
      vd_store(to11 + i, lane_sqrt((K(4.0) - K(4.0) * x4)));
      vd x8 = (vd_load(r7 + i) * vd_load(r8 + i) + K(-0x1.5555555555555p-3));
      vd x9 = ((vd_load(r3 + i) * vd_load(r7 + i)) * x8 + vd_load(r3 + i));
      vd_store(to12 + i, x9);
      vd x10 = (x9 * x9);
      vd_store(to13 + i, x10);
      vd_store(to14 + i, lane_sqrt((K(4.0) - K(4.0) * x10)));
      v_store(to15 + i, lane_fork(v_load(r0 + i), K(1.0)));
  } }
  STEP(exponential, 3, {15, 15, 15, 15}, 0);
  { READ(1); REAL(93); WRITE(4); REAL(70); REAL(92); WRITE(5); READ(10); WRITE(6); WRITE(7); READ(9); READ(11); WRITE(8); READ(12); READ(14); WRITE(15); READ(3); WRITE(16);
    for (size_t i = 0; i < n; i += LANES) {
      vd x0 = (vd_load(r1 + i) * s93);
      vd_store(to4 + i, x0);
      vd x1 = (x0 * s70 + s92);
      vd_store(to5 + i, x1);
      vd x2 = (K(2.0) * vd_load(r10 + i));
      vd_store(to6 + i, x2);
      vd x4 = ((K(1.0) - vd_load(r1 + i)) * s70);
      vd_store(to7 + i, x4);
      vd x5 = (vd_load(r9 + i) * vd_load(r11 + i));
      vd_store(to8 + i, x5);
      vd x9 = ((x1 * x5 + (x4 - x4 * x2)) / (vd_load(r12 + i) * vd_load(r14 + i)));
      vd_store(to15 + i, x9);
      vd_store(to16 + i, (x9 / vd_load(r3 + i)));
  } }
  STEP(log, 1, {16, 16, 16, 16}, 0);
  { REAL(95); READ(1); WRITE(3);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to3 + i, (s95 * vd_load(r1 + i)));
  } }
  STEP(exp, 1, {3, 3, 3, 3}, 0);
  { READ(0); REAL(34); REAL(33); READ(13); READ(15); READ(7); READ(8); READ(5); READ(6); READ(1); READ(4); REAL(96); WRITE(2);
    for (size_t i = 0; i < n; i += LANES) {
      vd x2 = (vd_load(r15 + i) * (K(1.0) - K(2.0) * vd_load(r13 + i)));
      vd x4 = (vd_load(r5 + i) * vd_load(r6 + i) + (vd_load(r7 + i) * vd_load(r8 + i) + x2));
      vd x7 = (((vd_load(r5 + i) - x4) * vd_load(r1 + i)) - vd_load(r4 + i));
      vd_store(to2 + i, (lane_select(v_load(r0 + i), s34, s33) * x7 + s96));
  } }
}

static void stable_sampler_law_1(machine *m, size_t n) {
  STEP(word, 1, {0}, 0);
  { READ(1); WRITE(2);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to2 + i, lane_tail(v_load(r1 + i)));
  } }
  { REAL(94); READ(2); WRITE(3); REAL(30); WRITE(4); WRITE(5); WRITE(6); WRITE(7); WRITE(8);
    for (size_t i = 0; i < n; i += LANES) {
      vd x0 = (s94 * vd_load(r2 + i));
      vd_store(to3 + i, x0);
      vd x1 = (s30 * x0);
      vd_store(to4 + i, x1);
      vd x2 = (x1 * x1);
      vd_store(to5 + i, x2);
      vd x3 = (x2 * K(-0x1.ae7f3e733b81fp-41) + K(0x1.6124613a86d09p-33));
      vd x5 = (x2 * (x2 * x3 + K(-0x1.ae64567f544e4p-26)) + K(0x1.71de3a556c734p-19));
      vd_store(to6 + i, (x2 * (x2 * x5 + K(-0x1.a01a01a01a01ap-13)) + K(0x1.1111111111111p-7)));
      vd x8 = (x0 * x0);
      vd_store(to7 + i, x8);
      vd x9 = (x8 * K(-0x1.ae7f3e733b81fp-41) + K(0x1.6124613a86d09p-33));
      vd x11 = (x8 * (x8 * x9 + K(-0x1.ae64567f544e4p-26)) + K(0x1.71de3a556c734p-19));
      vd_store(to8 + i, (x8 * (x8 * x11 + K(-0x1.a01a01a01a01ap-13)) + K(0x1.1111111111111p-7)));
  } }
  { READ(1); REAL(36); REAL(35); WRITE(2); READ(4); READ(5); READ(6); WRITE(9); WRITE(10); WRITE(11); READ(3); READ(7); READ(8); WRITE(12); WRITE(13); WRITE(14); WRITE(15);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to2 + i, lane_select(v_load(r1 + i), s36, s35));
      vd x2 = (vd_load(r5 + i) * vd_load(r6 + i) + K(-0x1.5555555555555p-3));
      vd x3 = ((vd_load(r4 + i) * vd_load(r5 + i)) * x2 + vd_load(r4 + i));
      vd_store(to9 + i, x3);
      vd x4 = (x3 * x3);
      vd_store(to10 + i, x4);
      vd_store(to11 + i, lane_sqrt((K(4.0) - K(4.0) * x4)));
      vd x8 = (vd_load(r7 + i) * vd_load(r8 + i) + K(-0x1.5555555555555p-3));
      vd x9 = ((vd_load(r3 + i) * vd_load(r7 + i)) * x8 + vd_load(r3 + i));
      vd_store(to12 + i, x9);
      vd x10 = (x9 * x9);
      vd_store(to13 + i, x10);
      vd_store(to14 + i, lane_sqrt((K(4.0) - K(4.0) * x10)));
      v_store(to15 + i, lane_fork(v_load(r1 + i), K(1.0)));
  } }
  STEP(exponential, 3, {15, 15, 15, 15}, 0);
  { READ(2); REAL(93); WRITE(4); REAL(70); REAL(92); WRITE(5); READ(10); WRITE(6); WRITE(7); READ(9); READ(11); WRITE(8); READ(12); READ(14); WRITE(15); READ(3); WRITE(16);
    for (size_t i = 0; i < n; i += LANES) {
      vd x0 = (vd_load(r2 + i) * s93);
      vd_store(to4 + i, x0);
      vd x1 = (x0 * s70 + s92);
      vd_store(to5 + i, x1);
      vd x2 = (K(2.0) * vd_load(r10 + i));
      vd_store(to6 + i, x2);
      vd x4 = ((K(1.0) - vd_load(r2 + i)) * s70);
      vd_store(to7 + i, x4);
      vd x5 = (vd_load(r9 + i) * vd_load(r11 + i));
      vd_store(to8 + i, x5);
      vd x9 = ((x1 * x5 + (x4 - x4 * x2)) / (vd_load(r12 + i) * vd_load(r14 + i)));
      vd_store(to15 + i, x9);
      vd_store(to16 + i, (x9 / vd_load(r3 + i)));
  } }
  STEP(log, 2, {16, 16, 16, 16}, 0);
  { REAL(95); READ(2); WRITE(3); WRITE(9); WRITE(10); WRITE(11); WRITE(12);
    for (size_t i = 0; i < n; i += LANES) {
      vd x0 = (s95 * vd_load(r2 + i));
      vd_store(to3 + i, x0);
      vd_store(to9 + i, (x0 * x0));
      vd_store(to10 + i, (x0 * K(0x1.ae64567f544e4p-26) + K(0x1.27e4fb7789f5cp-22)));
      vd_store(to11 + i, (x0 * K(0x1.71de3a556c734p-19) + K(0x1.a01a01a01a01ap-16)));
      vd_store(to12 + i, (x0 * K(0x1.a01a01a01a01ap-13) + K(0x1.6c16c16c16c17p-10)));
  } }
  STEP(exp, 2, {3, 3, 3, 3}, 0);
  { READ(1); REAL(34); REAL(33); READ(4); REAL(99); REAL(92); READ(13); READ(15); READ(7); READ(8); READ(5); READ(6); READ(3); READ(9); READ(10); READ(11); READ(12); READ(2); REAL(96); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      vd x3 = (vd_load(r15 + i) * (K(1.0) - K(2.0) * vd_load(r13 + i)));
      vd x5 = (vd_load(r5 + i) * vd_load(r6 + i) + (vd_load(r7 + i) * vd_load(r8 + i) + x3));
      vd x9 = (vd_load(r9 + i) * vd_load(r9 + i));
      vd x10 = (vd_load(r9 + i) * K(0x1.1eed8eff8d898p-29) + vd_load(r10 + i));
      vd x11 = (vd_load(r9 + i) * vd_load(r11 + i) + vd_load(r12 + i));
      vd x13 = (vd_load(r3 + i) * K(0x1.1111111111111p-7) + K(0x1.5555555555555p-5));
      vd x14 = (vd_load(r3 + i) * K(0x1.5555555555555p-3) + K(0.5));
      vd x16 = (x9 * (x9 * x10 + x11) + (vd_load(r9 + i) * x13 + x14));
      vd x18 = (vd_load(r3 + i) * (vd_load(r3 + i) * x16 + K(1.0)));
      vd x20 = lane_select(lane_less(lane_abs(vd_load(r3 + i)), K(0.25)), x18, (vd_load(r2 + i) - K(1.0)));
      vd x22 = (((s92 - vd_load(r4 + i) * s99) - x5) * vd_load(r2 + i) + (vd_load(r4 + i) * x20));
      vd_store(to0 + i, (lane_select(v_load(r1 + i), s34, s33) * x22 + s96));
  } }
}

static const fused_stage stable_sampler_law[] = {{NULL, stable_sampler_law_0}, {NULL, stable_sampler_law_1}};

static void student_law_0(machine *m, size_t n) {
  STEP(word, 0, {0}, 0);
  { READ(0); WRITE(2); WRITE(3);
    for (size_t i = 0; i < n; i += LANES) {
      v_store(to2 + i, lane_fork(v_load(r0 + i), K(1.0)));
      v_store(to3 + i, lane_fork(v_load(r0 + i), K(2.0)));
  } }
  STEP(normal, 0, {2, 2, 2, 2}, 0);
  STEP(gamma, 4, {3, 25, 3, 3}, 0);
  { REAL(25); READ(4); READ(0); WRITE(1);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to1 + i, (vd_load(r0 + i) * lane_sqrt((s25 / vd_load(r4 + i)))));
  } }
}

static void student_law_1(machine *m, size_t n) {
  STEP(word, 0, {0}, 0);
  { READ(0); WRITE(1);
    for (size_t i = 0; i < n; i += LANES) {
      v_store(to1 + i, lane_fork(v_load(r0 + i), K(1.0)));
  } }
  STEP(normal, 2, {1, 1, 1, 1}, 0);
  { READ(0); WRITE(1); WRITE(4); READ(2); WRITE(5);
    for (size_t i = 0; i < n; i += LANES) {
      vu x0 = lane_fork(v_load(r0 + i), K(2.0));
      v_store(to1 + i, x0);
      vd_store(to4 + i, lane_open(lane_fork(x0, K(2.0))));
      vd_store(to5 + i, lane_abs(vd_load(r2 + i)));
  } }
  STEP(gamma, 0, {1, 34, 1, 1}, 0);
  STEP(log, 6, {0, 0, 0, 0}, 0);
  STEP(log, 7, {4, 4, 4, 4}, 0);
  STEP(log, 8, {5, 5, 5, 5}, 0);
  { READ(7); REAL(36); READ(6); REAL(31); READ(8); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      vd x1 = (K(1.0) * vd_load(r6 + i) + (vd_load(r7 + i) * s36));
      vd_store(to0 + i, (K(0.5) * (s31 - x1) + vd_load(r8 + i)));
  } }
  STEP(exp, 1, {0, 0, 0, 0}, 0);
  { READ(2); READ(1); WRITE(3);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to3 + i, lane_select(lane_less(vd_load(r2 + i), K(0.0)), (-vd_load(r1 + i)), vd_load(r1 + i)));
  } }
}

static const fused_stage student_law[] = {{NULL, student_law_0}, {NULL, student_law_1}};

static void trapezoidal_law_1(machine *m, size_t n) {
  STEP(word, 0, {0}, 0);
  { READ(0); REAL(37); WRITE(1); REAL(40); REAL(42); WRITE(3); WRITE(4); REAL(35); WRITE(5);
    for (size_t i = 0; i < n; i += LANES) {
      vd x1 = (lane_tail(v_load(r0 + i)) / s37);
      vd_store(to1 + i, x1);
      vd x3 = (K(0.5) * lane_select(v_load(r0 + i), s40, s42));
      vd_store(to3 + i, x3);
      vd x4 = (x1 - x3);
      vd_store(to4 + i, x4);
      vd_store(to5 + i, (x4 - s35));
  } }
  { READ(1); READ(3); WRITE(6); READ(5); WRITE(7); READ(0); REAL(42); REAL(40); WRITE(8); WRITE(9);
    for (size_t i = 0; i < n; i += LANES) {
      vu x0 = lane_less(vd_load(r1 + i), vd_load(r3 + i));
      v_store(to6 + i, x0);
      vd x2 = (K(2.0) * vd_load(r5 + i));
      vd_store(to7 + i, x2);
      vd x3 = lane_select(v_load(r0 + i), s42, s40);
      vd_store(to8 + i, x3);
      vd x7 = lane_select(x0, (K(2.0) * vd_load(r1 + i)), lane_max(K(0.0), (K(1.0) - (x2 / x3))));
      vd_store(to9 + i, lane_sqrt(x7));
  } }
  { READ(0); REAL(43); REAL(44); READ(9); READ(5); READ(8); READ(7); READ(4); READ(6); REAL(45); REAL(24); REAL(46); REAL(33); REAL(47); REAL(32); REAL(25); REAL(48); REAL(23); WRITE(2);
    for (size_t i = 0; i < n; i += LANES) {
      vd x1 = (vd_load(r9 + i) * lane_select(v_load(r0 + i), s43, s44));
      vu x4 = (lane_at_most(vd_load(r5 + i), K(0.0)) | lane_at_most(vd_load(r8 + i), K(0.0)));
      vd x7 = lane_select(x4, vd_load(r4 + i), (vd_load(r7 + i) / (K(1.0) + vd_load(r9 + i))));
      vd x12 = lane_select(x4, lane_select(v_load(r0 + i), s46, s33), lane_select(v_load(r0 + i), s47, s32));
      vd x13 = lane_select(v_load(r6 + i), lane_select(v_load(r0 + i), s45, s24), x12);
      vd x16 = lane_min((lane_select(v_load(r6 + i), x1, x7) * s25 + x13), lane_select(v_load(r0 + i), s48, s23));
      vd_store(to2 + i, lane_select(v_load(r0 + i), (K(0.0) - x16), x16));
  } }
}

static const fused_stage trapezoidal_law[] = {{NULL, NULL}, {NULL, trapezoidal_law_1}};

static void triangular_law_1(machine *m, size_t n) {
  STEP(word, 0, {0}, 0);
  { READ(0); WRITE(1); REAL(34); REAL(36); WRITE(3); WRITE(4); WRITE(5);
    for (size_t i = 0; i < n; i += LANES) {
      vd x1 = (K(0.5) * lane_tail(v_load(r0 + i)));
      vd_store(to1 + i, x1);
      vd x3 = (K(0.5) * lane_select(v_load(r0 + i), s34, s36));
      vd_store(to3 + i, x3);
      vd x4 = (x1 - x3);
      vd_store(to4 + i, x4);
      vd_store(to5 + i, (x4 - K(0.0)));
  } }
  { READ(1); READ(3); WRITE(6); READ(5); WRITE(7); READ(0); REAL(36); REAL(34); WRITE(8); WRITE(9);
    for (size_t i = 0; i < n; i += LANES) {
      vu x0 = lane_less(vd_load(r1 + i), vd_load(r3 + i));
      v_store(to6 + i, x0);
      vd x2 = (K(2.0) * vd_load(r5 + i));
      vd_store(to7 + i, x2);
      vd x3 = lane_select(v_load(r0 + i), s36, s34);
      vd_store(to8 + i, x3);
      vd x7 = lane_select(x0, (K(2.0) * vd_load(r1 + i)), lane_max(K(0.0), (K(1.0) - (x2 / x3))));
      vd_store(to9 + i, lane_sqrt(x7));
  } }
  { READ(0); REAL(38); REAL(39); READ(9); READ(5); READ(8); READ(7); READ(4); READ(6); REAL(40); REAL(24); REAL(41); REAL(32); REAL(25); REAL(42); REAL(23); WRITE(2);
    for (size_t i = 0; i < n; i += LANES) {
      vd x1 = (vd_load(r9 + i) * lane_select(v_load(r0 + i), s38, s39));
      vu x4 = (lane_at_most(vd_load(r5 + i), K(0.0)) | lane_at_most(vd_load(r8 + i), K(0.0)));
      vd x7 = lane_select(x4, vd_load(r4 + i), (vd_load(r7 + i) / (K(1.0) + vd_load(r9 + i))));
      vd x10 = lane_select(v_load(r0 + i), s41, s32);
      vd x12 = lane_select(v_load(r6 + i), lane_select(v_load(r0 + i), s40, s24), lane_select(x4, x10, x10));
      vd x15 = lane_min((lane_select(v_load(r6 + i), x1, x7) * s25 + x12), lane_select(v_load(r0 + i), s42, s23));
      vd_store(to2 + i, lane_select(v_load(r0 + i), (K(0.0) - x15), x15));
  } }
}

static const fused_stage triangular_law[] = {{NULL, NULL}, {NULL, triangular_law_1}};

static void truncated_normal_law_1_if(machine *m, size_t n) {
  STEP(word, 2, {0}, 0);
  { READ(2); REAL(59); WRITE(3); REAL(75); WRITE(4);
    for (size_t i = 0; i < n; i += LANES) {
      v_store(to3 + i, lane_fork(v_load(r2 + i), s59));
      v_store(to4 + i, lane_fork(v_load(r2 + i), s75));
  } }
  STEP(normal, 2, {3, 3, 3, 3}, 0);
  STEP(exponential, 5, {4, 4, 4, 4}, 0);
  STEP(exponential, 6, {3, 3, 3, 3}, 0);
  { REAL(48); READ(2); REAL(61); TRUTH(56); READ(3); WRITE(4); REAL(70); REAL(71); REAL(74); READ(5); TRUTH(69); READ(6); REAL(86); REAL(88); REAL(89); TRUTH(76); TRUTH(62); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      vu x2 = (lane_at_most(s48, vd_load(r2 + i)) & lane_at_most(vd_load(r2 + i), s61));
      vd x4 = lane_open(v_load(r3 + i));
      vd_store(to4 + i, x4);
      vu x7 = lane_at_most(((s70 * x4 + s71) * x4 + s74), vd_load(r5 + i));
      vd x12 = (((s88 * vd_load(r6 + i)) - s89) * vd_load(r6 + i) + s88);
      vu x14 = (lane_at_most(vd_load(r6 + i), s86) & lane_at_most(x12, vd_load(r5 + i)));
      v_store(to0 + i, ((s56 & x2) | (s62 & ((s69 & x7) | (s76 & x14)))));
  } }
}

static void truncated_normal_law_1(machine *m, size_t n) {
  { REAL(45); READ(2); REAL(43); REAL(53); READ(4); REAL(90); READ(6); TRUTH(69); REAL(41); TRUTH(56); REAL(52); TRUTH(40); WRITE(1);
    for (size_t i = 0; i < n; i += LANES) {
      vd x3 = lane_select(s69, (s53 * vd_load(r4 + i)), (s90 * vd_load(r6 + i)));
      vd x5 = lane_select(s56, (s45 * vd_load(r2 + i) + s43), (s41 + x3));
      vd_store(to1 + i, lane_select((lane_less(x5, s41) | lane_less(s52, x5)), K(NAN), lane_select(s40, (K(0.0) - x5), x5)));
  } }
}

static const fused_stage truncated_normal_law[] = {{NULL, NULL}, {truncated_normal_law_1_if, truncated_normal_law_1}};

static void uniform_law_0(machine *m, size_t n) {
  STEP(word, 0, {0}, 0);
  { READ(0); REAL(27); REAL(26); REAL(25); WRITE(2);
    for (size_t i = 0; i < n; i += LANES) {
      vd x1 = (lane_unit(v_load(r0 + i)) * s27 + s26);
      vd_store(to2 + i, lane_select(lane_less(x1, s25), x1, K(NAN)));
  } }
}

static const fused_stage uniform_law[] = {{NULL, uniform_law_0}};

static void varying_counts_binomial_0_if(machine *m, size_t n) {
  STEP(column, 0, {0}, 2);
  { READ(0); WRITE(2);
    for (size_t i = 0; i < n; i += LANES) {
      v_store(to2 + i, lane_less(lane_floor(vd_load(r0 + i)), vd_load(r0 + i)));
  } }
}

static void varying_counts_binomial_1_if(machine *m, size_t n) {
  STEP(column, 1, {0}, 2);
  STEP(column, 2, {1}, 2);
  { READ(2); READ(1); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      vd x2 = lane_select(lane_less(K(0.5), vd_load(r2 + i)), (K(1.0) - vd_load(r2 + i)), vd_load(r2 + i));
      v_store(to0 + i, lane_less((vd_load(r1 + i) * x2), K(10.0)));
  } }
}

static void varying_counts_binomial_1(machine *m, size_t n) {
  STEP(column, 1, {1}, 2);
  { READ(1); WRITE(2); WRITE(3); WRITE(4); WRITE(5);
    for (size_t i = 0; i < n; i += LANES) {
      vu x0 = lane_less(K(0.5), vd_load(r1 + i));
      v_store(to2 + i, x0);
      vd x2 = lane_select(x0, (K(1.0) - vd_load(r1 + i)), vd_load(r1 + i));
      vd_store(to3 + i, x2);
      vd x3 = (-x2);
      vd_store(to4 + i, x3);
      vd_store(to5 + i, (K(1.0) + x3));
  } }
  STEP(column, 1, {0}, 2);
  STEP(word, 6, {0}, 0);
  STEP(log, 7, {5, 5, 5, 5}, 0);
  { READ(6); WRITE(8); READ(5); READ(4); READ(7); READ(1); WRITE(9); READ(3); WRITE(10); WRITE(11);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to8 + i, lane_unit(v_load(r6 + i)));
      vu x3 = (lane_less(K(1.0), vd_load(r5 + i)) | lane_less(vd_load(r5 + i), K(1.0)));
      vd x6 = (vd_load(r7 + i) * (vd_load(r4 + i) / (vd_load(r5 + i) - K(1.0))));
      vd_store(to9 + i, (vd_load(r1 + i) * lane_select(x3, x6, vd_load(r4 + i))));
      vd x10 = (vd_load(r3 + i) / (K(1.0) - vd_load(r3 + i)));
      vd_store(to10 + i, x10);
      vd_store(to11 + i, (vd_load(r1 + i) * x10));
  } }
  STEP(exp, 3, {9, 9, 9, 9}, 0);
  STEP(search, 4, {8, 3, 11, 10}, 0);
  { READ(1); READ(4); READ(2); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      vd x2 = lane_select(lane_less(vd_load(r1 + i), K(0x1.0p51)), (vd_load(r1 + i) - vd_load(r4 + i)), K(NAN));
      vd_store(to0 + i, lane_select(v_load(r2 + i), x2, vd_load(r4 + i)));
  } }
}

static void varying_counts_binomial_2_if(machine *m, size_t n) {
  STEP(column, 2, {0}, 2);
  STEP(column, 3, {1}, 2);
  { READ(3); WRITE(4); WRITE(5); READ(2); WRITE(6); WRITE(7);
    for (size_t i = 0; i < n; i += LANES) {
      vu x0 = lane_less(K(0.5), vd_load(r3 + i));
      v_store(to4 + i, x0);
      vd x2 = lane_select(x0, (K(1.0) - vd_load(r3 + i)), vd_load(r3 + i));
      vd_store(to5 + i, x2);
      vd x3 = (vd_load(r2 + i) * x2);
      vd_store(to6 + i, x3);
      vd_store(to7 + i, lane_sqrt((x3 * (K(1.0) - x2))));
  } }
  STEP(word, 3, {0}, 0);
  { READ(3); REAL(30); WRITE(8); WRITE(9); REAL(31); READ(7); WRITE(10); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      vd x2 = (lane_open(lane_side(v_load(r3 + i), s30)) - K(0.5));
      vd_store(to8 + i, x2);
      vd x4 = (K(0.5) - lane_abs(x2));
      vd_store(to9 + i, x4);
      vd x8 = (K(0x1.43d70a3d70a3dp1) * vd_load(r7 + i) + K(0x1.2666666666666p0));
      vd_store(to10 + i, x8);
      vd x10 = (K(0x1.d2f1a9fbe76c9p-1) - (K(0x1.1333333333333p2) / x8));
      vu x12 = lane_at_most(lane_open(lane_side(v_load(r3 + i), s31)), (x10 - K(0x1.19799812dea11p-40)));
      v_store(to0 + i, (lane_at_most(K(0x1.1eb851eb851ecp-4), x4) & x12));
  } }
}

static void varying_counts_binomial_2(machine *m, size_t n) {
  { READ(10); READ(5); READ(9); WRITE(3);
    for (size_t i = 0; i < n; i += LANES) {
      vd x0 = (K(0x1.9652bd3c36113p-6) * vd_load(r10 + i) + K(-0x1.6594af4f0d845p-4));
      vd x2 = (K(2.0) * (K(0x1.47ae147ae147bp-7) * vd_load(r5 + i) + x0));
      vd_store(to3 + i, (x2 / vd_load(r9 + i)));
  } }
  { READ(2); READ(3); READ(10); READ(6); READ(8); READ(4); WRITE(1);
    for (size_t i = 0; i < n; i += LANES) {
      vd x3 = ((vd_load(r3 + i) + vd_load(r10 + i)) * vd_load(r8 + i) + (vd_load(r6 + i) + K(0.5)));
      vd x4 = lane_floor(x3);
      vd x8 = (K(0.5) - K(0x1.6849b86a12b9bp-47) * vd_load(r6 + i));
      vd x10 = lane_select(lane_less(lane_abs(((x3 - x4) - K(0.5))), x8), x4, K(NAN));
      vd x12 = lane_select(lane_less(vd_load(r2 + i), K(0x1.0p51)), (vd_load(r2 + i) - x10), K(NAN));
      vd_store(to1 + i, lane_select(v_load(r4 + i), x12, x10));
  } }
}

static void varying_counts_binomial_3_if(machine *m, size_t n) {
  STEP(column, 1, {1}, 2);
  STEP(column, 3, {0}, 2);
  { READ(1); WRITE(4); WRITE(5); READ(3); WRITE(6); WRITE(7);
    for (size_t i = 0; i < n; i += LANES) {
      vu x0 = lane_less(K(0.5), vd_load(r1 + i));
      v_store(to4 + i, x0);
      vd x2 = lane_select(x0, (K(1.0) - vd_load(r1 + i)), vd_load(r1 + i));
      vd_store(to5 + i, x2);
      vd_store(to6 + i, (vd_load(r3 + i) * x2));
      vd_store(to7 + i, (K(1.0) - x2));
  } }
  STEP(word, 1, {0}, 0);
  { READ(6); READ(7); WRITE(8); READ(5); WRITE(9); WRITE(10); READ(1); REAL(30); WRITE(11); WRITE(12);
    for (size_t i = 0; i < n; i += LANES) {
      vd x2 = (K(0x1.43d70a3d70a3dp1) * lane_sqrt((vd_load(r6 + i) * vd_load(r7 + i))) + K(0x1.2666666666666p0));
      vd_store(to8 + i, x2);
      vd x3 = (K(0x1.9652bd3c36113p-6) * x2 + K(-0x1.6594af4f0d845p-4));
      vd x4 = (K(0x1.47ae147ae147bp-7) * vd_load(r5 + i) + x3);
      vd_store(to9 + i, x4);
      vd_store(to10 + i, (K(2.0) * x4));
      vd x8 = (lane_open(lane_side(v_load(r1 + i), s30)) - K(0.5));
      vd_store(to11 + i, x8);
      vd_store(to12 + i, (K(0.5) - lane_abs(x8)));
  } }
  { READ(10); READ(12); READ(8); READ(6); READ(11); WRITE(5); WRITE(7);
    for (size_t i = 0; i < n; i += LANES) {
      vd x1 = ((vd_load(r10 + i) / vd_load(r12 + i)) + vd_load(r8 + i));
      vd x3 = (x1 * vd_load(r11 + i) + (vd_load(r6 + i) + K(0.5)));
      vd x4 = lane_floor(x3);
      vd_store(to5 + i, x4);
      vd x8 = (K(0.5) - K(0x1.6849b86a12b9bp-47) * vd_load(r6 + i));
      v_store(to7 + i, lane_less(lane_abs(((x3 - x4) - K(0.5))), x8));
  } }
  { READ(7); READ(5); WRITE(10); READ(3); WRITE(11); READ(6); WRITE(13); WRITE(14); READ(1); REAL(31); READ(8); READ(12); READ(9); WRITE(15);
    for (size_t i = 0; i < n; i += LANES) {
      vd x0 = lane_select(v_load(r7 + i), vd_load(r5 + i), K(NAN));
      vd_store(to10 + i, x0);
      vd x1 = (vd_load(r3 + i) - x0);
      vd_store(to11 + i, x1);
      vd_store(to13 + i, (x1 / (vd_load(r3 + i) - vd_load(r6 + i))));
      vd_store(to14 + i, (x0 / vd_load(r6 + i)));
      vd x8 = (K(0x1.228f5c28f5c29p0) + (K(0x1.199999999999ap1) / vd_load(r8 + i)));
      vd x11 = (vd_load(r9 + i) / (vd_load(r12 + i) * vd_load(r12 + i)));
      vd x13 = ((lane_open(lane_side(v_load(r1 + i), s31)) * x8) / (x11 + vd_load(r8 + i)));
      vd x16 = (((K(0x1.921fb54442d18p2) * x0) * x1) / vd_load(r3 + i));
      vd_store(to15 + i, (x13 * lane_sqrt(x16)));
  } }
  STEP(log, 1, {13, 13, 13, 13}, 0);
  STEP(log, 5, {14, 14, 14, 14}, 0);
  STEP(log, 6, {15, 15, 15, 15}, 0);
  { READ(10); READ(11); READ(3); WRITE(7); READ(5); READ(6); READ(1); WRITE(8); WRITE(2);
    for (size_t i = 0; i < n; i += LANES) {
      vu x2 = (lane_less(vd_load(r10 + i), K(0.0)) | lane_less(vd_load(r11 + i), K(0.0)));
      vd x3 = lane_min(vd_load(r10 + i), vd_load(r11 + i));
      vd x8 = (K(2.0) * (K(0x1.89374bc6a7efap-8) / ((x3 * x3) * x3)) + (K(0x1.6849b86a12b9bp-47) * vd_load(r3 + i)));
      vd x9 = (x8 + K(0x1.12e0be826d695p-30));
      vd_store(to7 + i, x9);
      vd x11 = (vd_load(r3 + i) / (vd_load(r10 + i) * vd_load(r11 + i)));
      vd x14 = (vd_load(r10 + i) * vd_load(r5 + i) + vd_load(r6 + i));
      vd x16 = ((x11 - (K(1.0) / vd_load(r3 + i))) * K(0x1.5555555555555p-4) + (vd_load(r11 + i) * vd_load(r1 + i) + x14));
      vd_store(to8 + i, x16);
      v_store(to2 + i, (~(x2 | lane_less(x9, x16))));
  } }
}

static void varying_counts_binomial_3(machine *m, size_t n) {
  { READ(7); READ(8); READ(3); READ(11); READ(4); READ(10); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      vd x3 = lane_select(lane_less(vd_load(r3 + i), K(0x1.0p51)), vd_load(r11 + i), K(NAN));
      vd_store(to0 + i, lane_select(lane_less(vd_load(r8 + i), (-vd_load(r7 + i))), lane_select(v_load(r4 + i), x3, vd_load(r10 + i)), K(NAN)));
  } }
}

static const fused_stage varying_counts_binomial[] = {{varying_counts_binomial_0_if, NULL}, {varying_counts_binomial_1_if, varying_counts_binomial_1}, {varying_counts_binomial_2_if, varying_counts_binomial_2}, {varying_counts_binomial_3_if, varying_counts_binomial_3}};

static void varying_counts_poisson_0_if(machine *m, size_t n) {
  STEP(column, 1, {0}, 1);
  { READ(1); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      v_store(to0 + i, (~lane_at_most(K(10.0), vd_load(r1 + i))));
  } }
}

static void varying_counts_poisson_0(machine *m, size_t n) {
  STEP(column, 1, {0}, 1);
  { READ(1); WRITE(3);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to3 + i, (-vd_load(r1 + i)));
  } }
  STEP(word, 4, {0}, 0);
  STEP(exp, 5, {3, 3, 3, 3}, 0);
  { READ(4); WRITE(3); READ(1); READ(5); WRITE(6);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to3 + i, lane_unit(v_load(r4 + i)));
      vd_store(to6 + i, lane_select(lane_less(vd_load(r1 + i), K(10.0)), vd_load(r5 + i), K(0.0)));
  } }
  STEP(search, 2, {3, 6, 1, 23}, 0);
}

static void varying_counts_poisson_1_if(machine *m, size_t n) {
  STEP(column, 1, {0}, 1);
  { READ(1); REAL(34); WRITE(2);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to2 + i, lane_sqrt((vd_load(r1 + i) * s34)));
  } }
  STEP(word, 4, {0}, 0);
  { READ(4); REAL(28); WRITE(5); WRITE(6); REAL(30); READ(2); WRITE(7); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      vd x2 = (lane_open(lane_side(v_load(r4 + i), s28)) - K(0.5));
      vd_store(to5 + i, x2);
      vd x4 = (K(0.5) - lane_abs(x2));
      vd_store(to6 + i, x4);
      vd x8 = (K(0x1.43d70a3d70a3dp1) * vd_load(r2 + i) + K(0x1.2666666666666p0));
      vd_store(to7 + i, x8);
      vd x10 = (K(0x1.d2f1a9fbe76c9p-1) - (K(0x1.1333333333333p2) / x8));
      vu x12 = lane_at_most(lane_open(lane_side(v_load(r4 + i), s30)), (x10 - K(0x1.19799812dea11p-40)));
      v_store(to0 + i, (lane_at_most(K(0x1.1eb851eb851ecp-4), x4) & x12));
  } }
}

static void varying_counts_poisson_1(machine *m, size_t n) {
  { READ(7); WRITE(2);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to2 + i, (K(0x1.9652bd3c36113p-6) * vd_load(r7 + i) + K(-0x1.6594af4f0d845p-4)));
  } }
  { READ(1); READ(2); REAL(40); READ(6); READ(7); READ(5); WRITE(3);
    for (size_t i = 0; i < n; i += LANES) {
      vd x0 = lane_floor(vd_load(r1 + i));
      vd x3 = ((K(2.0) * (vd_load(r2 + i) + s40)) / vd_load(r6 + i));
      vd x7 = ((x3 + vd_load(r7 + i)) * vd_load(r5 + i) + ((vd_load(r1 + i) - x0) + K(0.5)));
      vd_store(to3 + i, (x0 + lane_floor(x7)));
  } }
}

static void varying_counts_poisson_2_if(machine *m, size_t n) {
  STEP(column, 2, {0}, 1);
  STEP(word, 3, {0}, 0);
  { READ(2); REAL(34); WRITE(4); READ(3); REAL(28); WRITE(5);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to4 + i, lane_sqrt((vd_load(r2 + i) * s34)));
      v_store(to5 + i, lane_side(v_load(r3 + i), s28));
  } }
  { READ(2); WRITE(6); READ(4); WRITE(7); REAL(40); WRITE(8); READ(5); WRITE(9); WRITE(10);
    for (size_t i = 0; i < n; i += LANES) {
      vd x0 = lane_floor(vd_load(r2 + i));
      vd_store(to6 + i, x0);
      vd x1 = (K(0x1.43d70a3d70a3dp1) * vd_load(r4 + i) + K(0x1.2666666666666p0));
      vd_store(to7 + i, x1);
      vd x2 = (K(0x1.9652bd3c36113p-6) * x1 + K(-0x1.6594af4f0d845p-4));
      vd x3 = (x2 + s40);
      vd_store(to8 + i, x3);
      vd x6 = (lane_open(v_load(r5 + i)) - K(0.5));
      vd x8 = (K(0.5) - lane_abs(x6));
      vd_store(to9 + i, x8);
      vd_store(to10 + i, ((((K(2.0) * x3) / x8) + x1) * x6 + ((vd_load(r2 + i) - x0) + K(0.5))));
  } }
  { READ(10); READ(6); WRITE(4); WRITE(5); WRITE(11); READ(2); WRITE(12); READ(3); REAL(30); READ(7); READ(9); READ(8); WRITE(13);
    for (size_t i = 0; i < n; i += LANES) {
      vd x1 = (vd_load(r6 + i) + lane_floor(vd_load(r10 + i)));
      vd_store(to4 + i, x1);
      vu x2 = lane_less(x1, K(1.0));
      v_store(to5 + i, x2);
      vd x3 = lane_select(x2, K(1.0), x1);
      vd_store(to11 + i, x3);
      vd_store(to12 + i, (x3 / vd_load(r2 + i)));
      vd x8 = (K(0x1.228f5c28f5c29p0) + (K(0x1.199999999999ap1) / vd_load(r7 + i)));
      vd x11 = (vd_load(r8 + i) / (vd_load(r9 + i) * vd_load(r9 + i)));
      vd x13 = ((lane_open(lane_side(v_load(r3 + i), s30)) * x8) / (x11 + vd_load(r7 + i)));
      vd_store(to13 + i, lane_select(x2, x13, (x13 * lane_sqrt((K(0x1.921fb54442d18p2) * x1)))));
  } }
  STEP(log, 3, {12, 12, 12, 12}, 0);
  STEP(log, 6, {13, 13, 13, 13}, 0);
  { READ(4); READ(11); WRITE(7); READ(3); READ(6); READ(2); READ(5); WRITE(8); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      vd x2 = ((vd_load(r11 + i) * vd_load(r11 + i)) * vd_load(r11 + i));
      vd x4 = (K(0x1.6849b86a12b9bp-47) * vd_load(r4 + i) + (K(0x1.89374bc6a7efap-8) / x2));
      vd x5 = (x4 + K(0x1.12e0be826d695p-30));
      vd_store(to7 + i, x5);
      vd x6 = (vd_load(r4 + i) * vd_load(r3 + i) + vd_load(r6 + i));
      vd x11 = lane_select(v_load(r5 + i), K(0.0), (K(1.0) / (K(12.0) * vd_load(r4 + i))));
      vd x12 = ((x6 - (vd_load(r4 + i) - vd_load(r2 + i))) + x11);
      vd_store(to8 + i, x12);
      v_store(to0 + i, (lane_at_most(K(0.0), vd_load(r4 + i)) & (~lane_less(x5, x12))));
  } }
}

static void varying_counts_poisson_2(machine *m, size_t n) {
  { READ(7); READ(8); READ(4); WRITE(1);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to1 + i, lane_select(lane_less(vd_load(r8 + i), (-vd_load(r7 + i))), vd_load(r4 + i), K(NAN)));
  } }
}

static const fused_stage varying_counts_poisson[] = {{varying_counts_poisson_0_if, varying_counts_poisson_0}, {varying_counts_poisson_1_if, varying_counts_poisson_1}, {varying_counts_poisson_2_if, varying_counts_poisson_2}};

static void von_mises_law_1_if(machine *m, size_t n) {
  STEP(word, 1, {0}, 0);
  { READ(1); REAL(44); WRITE(3); WRITE(4);
    for (size_t i = 0; i < n; i += LANES) {
      vu x0 = lane_side(v_load(r1 + i), s44);
      v_store(to3 + i, x0);
      v_store(to4 + i, lane_fork(x0, K(1.0)));
  } }
  STEP(normal, 5, {3, 3, 3, 3}, 0);
  STEP(normal, 6, {4, 4, 4, 4}, 0);
  { READ(5); READ(6); REAL(43); WRITE(3); REAL(32); REAL(40); WRITE(4); WRITE(7);
    for (size_t i = 0; i < n; i += LANES) {
      vd x1 = (s43 * (vd_load(r5 + i) / vd_load(r6 + i)));
      vd_store(to3 + i, x1);
      vd x2 = (x1 * x1);
      vd x5 = (s32 * (x2 / (K(1.0) + x2)) + s40);
      vd_store(to4 + i, x5);
      vd_store(to7 + i, (K(1.0) - x5));
  } }
  STEP(exp, 5, {7, 7, 7, 7}, 0);
  { READ(1); REAL(30); READ(4); READ(5); WRITE(2);
    for (size_t i = 0; i < n; i += LANES) {
      vd x1 = lane_open(lane_side(v_load(r1 + i), s30));
      vu x4 = lane_less(x1, (vd_load(r4 + i) * (K(2.0) - vd_load(r4 + i))));
      vu x6 = lane_less(x1, (vd_load(r4 + i) * vd_load(r5 + i)));
      v_store(to2 + i, (x4 | x6));
  } }
}

static void von_mises_law_1(machine *m, size_t n) {
  { READ(3); WRITE(1);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to1 + i, lane_atan(vd_load(r3 + i)));
  } }
  { READ(1); REAL(23); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      vd x0 = (K(2.0) * vd_load(r1 + i));
      vd x2 = lane_select(lane_less(x0, K(0.0)), K(-0x1.921fb54442d18p1), K(0x1.921fb54442d18p1));
      vd x3 = (x2 - s23);
      vd x11 = lane_max(K(-0x1.921fb54442d18p1), lane_min(K(0x1.921fb54442d18p1), (s23 + x0)));
      vd_store(to0 + i, lane_select(lane_less(lane_abs(x3), lane_abs(x0)), ((x0 - x3) - x2), x11));
  } }
}

static const fused_stage von_mises_law[] = {{NULL, NULL}, {von_mises_law_1_if, von_mises_law_1}};

static void weibull_law_1(machine *m, size_t n) {
  STEP(word, 0, {0}, 0);
  STEP(exponential, 2, {0, 0, 0, 0}, 0);
  STEP(log, 3, {2, 2, 2, 2}, 0);
  { READ(3); REAL(23); REAL(29); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      vd_store(to0 + i, ((vd_load(r3 + i) / s23) + s29));
  } }
  STEP(exp, 1, {0, 0, 0, 0}, 0);
}

static const fused_stage weibull_law[] = {{NULL, NULL}, {NULL, weibull_law_1}};

static void zipf_law_1_if(machine *m, size_t n) {
  STEP(word, 1, {0}, 0);
  { READ(1); REAL(28); WRITE(2); REAL(34); WRITE(4);
    for (size_t i = 0; i < n; i += LANES) {
      v_store(to2 + i, lane_fork(v_load(r1 + i), s28));
      v_store(to4 + i, lane_fork(v_load(r1 + i), s34));
  } }
  STEP(outcome, 5, {2, 32, 2, 2}, 2);
  { READ(1); REAL(30); WRITE(2); READ(5); REAL(35); READ(4); WRITE(3); WRITE(6);
    for (size_t i = 0; i < n; i += LANES) {
      v_store(to2 + i, lane_fork(v_load(r1 + i), s30));
      vd x1 = lane_power_of_two(vd_load(r5 + i));
      vd x4 = lane_below(v_load(r4 + i), lane_min(x1, (s35 - x1)));
      vd x5 = (x1 + x4);
      vd_store(to3 + i, x5);
      vd_store(to6 + i, (x5 / x1));
  } }
  STEP(exponential, 1, {2, 2, 2, 2}, 0);
  STEP(log, 4, {6, 6, 6, 6}, 0);
  { REAL(31); READ(4); READ(1); WRITE(0);
    for (size_t i = 0; i < n; i += LANES) {
      vu x1 = lane_less(vd_load(r1 + i), (s31 * vd_load(r4 + i)));
      v_store(to0 + i, (~x1));
  } }
}

static const fused_stage zipf_law[] = {{NULL, NULL}, {zipf_law_1_if, NULL}};

const fused_stage *FD_KERNEL(fused_stages)(uint64_t key) {
  switch (key) {
    case 0x96907566b9ceee8b: return arcsine_law;
    case 0x55c295742c3d5cfd: return bernoulli_law;
    case 0x50192e7cd52b93a4: return beta_binomial_law;
    case 0xa3fa311186339b32: return beta_law;
    case 0xcd912c09f072ecad: return binomial_law;
    case 0x730fdc206b86d3bb: return cauchy_law;
    case 0x7717e42b1df9a7de: return chi_squared_of_freedom;
    case 0xdc321d5b7e10c013: return epanechnikov_law;
    case 0x0d809ca76c12ae01: return f_law;
    case 0x1481c24923308359: return fills_beta;
    case 0x1b90d40639a53455: return fills_gamma;
    case 0x2633cbc83348e9ca: return fills_inverse_gamma;
    case 0xd9a90cb888c00ff2: return fills_truncated_normal;
    case 0x1ca59ecd57a2b8d7: return folded_normal_law;
    case 0x0c8d61b99b58a5b9: return gamma_law_law;
    case 0x365532912c781953: return gamma_law_huge;
    case 0x03e142293d2a4d42: return generalized_extreme_value_law;
    case 0xb9db21380c3f50f2: return generalized_inverse_gaussian_law;
    case 0xabb8e566491193d7: return generalized_pareto_law;
    case 0x41f5750b5b89770b: return geometric_law;
    case 0x005878ddaa2325ab: return half_normal_law;
    case 0xf74c20331be52c78: return hypergeometric_law;
    case 0xcc17bf003e25ed2f: return inverse_gamma_law;
    case 0x99d79f18ec17e2b3: return inverse_gaussian_law;
    case 0xd0a2202f6546f1de: return laplace_law;
    case 0x47cf9d878e3eeeeb: return levy_law;
    case 0xb4b1923be46f3a1f: return log_gamma_law;
    case 0x7fa3daf2f1d511c1: return log_uniform_law;
    case 0xfa90b88a66adea38: return logarithmic_law;
    case 0x0984584ca9adae35: return logistic_law;
    case 0x566c8911c3f086f9: return lomax_law;
    case 0x133c15fa572d6d6a: return maxwell_law;
    case 0x74ba1b2044b33041: return nakagami_law;
    case 0xaa7ea0b1b8deb5d1: return negative_binomial_law;
    case 0x1459f08b10cfbeee: return negative_binomial_means;
    case 0x74bf62821607a48d: return noncentral_chi_squared_law;
    case 0x541e04656f37b4ca: return normal_levels_block;
    case 0x4ed9c3ce8b91c17b: return of_uniform_law;
    case 0x59d538f70ddbee51: return pareto_law;
    case 0x08f0e5d45ad82f54: return pert_law;
    case 0xfecc51da80c42e9b: return pgaussian_law;
    case 0xf68673707c067969: return poisson_law;
    case 0xc4ce75629e5b436e: return rayleigh_law;
    case 0xd1952e1a1f806c71: return rice_law;
    case 0xae7d0db3b6856e85: return skew_normal_law;
    case 0x1f27c1046767e317: return stable_sampler_law;
    case 0x53d9d6eef8d8a92b: return student_law;
    case 0x3fa403f35bac079d: return trapezoidal_law;
    case 0x123dacd29ac3708b: return triangular_law;
    case 0xcb0407cb84a100c0: return truncated_normal_law;
    case 0x5ebba85e28c255e9: return uniform_law;
    case 0x20b415d6a5c22a30: return varying_counts_binomial;
    case 0x33b6158ebfe6ad20: return varying_counts_poisson;
    case 0xb2f8d22975f7cdc1: return von_mises_law;
    case 0xced5215f7f4b335c: return weibull_law;
    case 0x296854819cac547b: return zipf_law;
    default: return NULL;
  }
}
