// Generated from formulas/*.fd by: mvn -pl java/formula-compiler compile exec:java
#include "formula/operations.h"

static void arcsine_fixed(machine *m) {
  vd s1 = K(m->arguments[1]);
  vd s2 = K(m->arguments[0]);
  vd s3 = (s1 - s2);
  vu s4 = lane_at_most(K(INFINITY), s3);
  vu s8 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; holds(s4) && (n = next_block(m)) > 0;) {
      answer(m, SHARED(K(NAN)), n);
    }
    for (size_t n; holds(s8) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x3 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x3 + i, lane_fork(v_load(x0 + i), K(1.0)));
      }
      const uint64_t *x1 = block_normal(x0, m->buffers[2], n);
      const uint64_t *x4 = block_normal(x3, m->buffers[3], n);
      uint64_t *x12 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx2 = (vd_load(x1 + i) * vd_load(x1 + i));
        vd vx5 = (vd_load(x4 + i) * vd_load(x4 + i));
        vd vx9 = ((lane_min(vx2, vx5) / (vx2 + vx5)) * s3);
        vd_store(x12 + i, lane_select(v_load(x0 + i), (s1 - vx9), (s2 + vx9)));
      }
      answer(m, VARYING(x12), n);
    }
  }
}

static void arcsine_varying(machine *m) {
  vu s4 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 1, m->buffers[0], n);
      const uint64_t *x1 = block_column(m, 0, m->buffers[1], n);
      uint64_t *x3 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x3 + i, lane_at_most(K(INFINITY), (vd_load(x0 + i) - vd_load(x1 + i))));
      }
      if ((n = pack_returning(m, x3)) == 0) continue;
      {
        answer(m, SHARED(K(NAN)), n);
      }
    }
    for (size_t n; holds(s4) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x4 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x4 + i, lane_fork(v_load(x0 + i), K(1.0)));
      }
      const uint64_t *x1 = block_column(m, 1, m->buffers[2], n);
      const uint64_t *x2 = block_normal(x0, m->buffers[3], n);
      const uint64_t *x5 = block_normal(x4, m->buffers[4], n);
      const uint64_t *x10 = block_column(m, 0, m->buffers[1], n);
      uint64_t *x15 = m->buffers[5];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx3 = (vd_load(x2 + i) * vd_load(x2 + i));
        vd vx6 = (vd_load(x5 + i) * vd_load(x5 + i));
        vd vx12 = ((lane_min(vx3, vx6) / (vx3 + vx6)) * (vd_load(x1 + i) - vd_load(x10 + i)));
        vd_store(x15 + i, lane_select(v_load(x0 + i), (vd_load(x1 + i) - vx12), (vd_load(x10 + i) + vx12)));
      }
      answer(m, VARYING(x15), n);
    }
  }
}

static void array_log_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      const uint64_t *x1 = block_log(x0, m->buffers[1], n);
      answer(m, VARYING(x1), n);
    }
  }
}

static void bernoulli_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      const uint64_t *x3 = block_column(m, 0, m->buffers[1], n);
      uint64_t *x9 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx4 = ((K(1.0) - lane_unit(v_load(x0 + i))) - vd_load(x3 + i));
        vd vx8 = lane_select(lane_less(vx4, K(0.0)), K(1.0), K(0.0));
        vd_store(x9 + i, lane_select(lane_less(K(0x1.0p-51), lane_abs(vx4)), vx8, K(NAN)));
      }
      answer(m, VARYING(x9), n);
    }
  }
}

static void beta_fixed(machine *m) {
  vd s1 = K(m->arguments[0]);
  vd s2 = K(m->arguments[1]);
  vd s3 = lane_min(s1, s2);
  vu s4 = lane_at_most(K(0.0625), s3);
  vu s8 = lane_less(K(0.0), K(1.0));
  vu s9 = lane_less(s1, K(1.0));
  vd s10 = (s1 + K(1.0));
  vd s11 = lane_select(s9, s10, s1);
  vd s12 = (s3 / s1);
  vd s13 = lane_select(s9, s12, K(0.0));
  vu s14 = lane_less(s2, K(1.0));
  vd s15 = (s2 + K(1.0));
  vd s16 = lane_select(s14, s15, s2);
  vd s17 = (s3 / s2);
  vd s18 = lane_select(s14, s17, K(0.0));
  while (next_round(m)) {
    for (size_t n; holds(s4) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1], *x3 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_fork(v_load(x0 + i), K(1.0)));
        v_store(x3 + i, lane_fork(v_load(x0 + i), K(2.0)));
      }
      const uint64_t *x2 = block_gamma(VARYING(x1), SHARED(s1), m->buffers[0], n);
      const uint64_t *x4 = block_gamma(VARYING(x3), SHARED(s2), m->buffers[1], n);
      uint64_t *x10 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx8 = (lane_min(vd_load(x2 + i), vd_load(x4 + i)) / (vd_load(x2 + i) + vd_load(x4 + i)));
        vd_store(x10 + i, lane_select(lane_less(vd_load(x2 + i), vd_load(x4 + i)), vx8, (K(1.0) - vx8)));
      }
      answer(m, VARYING(x10), n);
    }
    for (size_t n; holds(s8) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1], *x5 = m->buffers[2], *x9 = m->buffers[3], *x13 = m->buffers[4];
      for (size_t i = 0; i < n; i += LANES) {
        vu vx1 = lane_fork(v_load(x0 + i), K(1.0));
        v_store(x1 + i, vx1);
        vd_store(x5 + i, lane_open(lane_fork(vx1, K(2.0))));
        vu vx9 = lane_fork(v_load(x0 + i), K(2.0));
        v_store(x9 + i, vx9);
        vd_store(x13 + i, lane_open(lane_fork(vx9, K(2.0))));
      }
      const uint64_t *x2 = block_gamma(VARYING(x1), SHARED(s11), m->buffers[0], n);
      const uint64_t *x3 = block_log(x2, m->buffers[1], n);
      const uint64_t *x6 = block_log(x5, m->buffers[0], n);
      const uint64_t *x10 = block_gamma(VARYING(x9), SHARED(s16), m->buffers[2], n);
      const uint64_t *x11 = block_log(x10, m->buffers[3], n);
      const uint64_t *x14 = block_log(x13, m->buffers[2], n);
      uint64_t *x8 = m->buffers[4], *x16 = m->buffers[5], *x21 = m->buffers[6];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx8 = (s3 * vd_load(x3 + i) + (vd_load(x6 + i) * s13));
        vd_store(x8 + i, vx8);
        vd vx16 = (s3 * vd_load(x11 + i) + (vd_load(x14 + i) * s18));
        vd_store(x16 + i, vx16);
        vd_store(x21 + i, ((-lane_abs((vx8 - vx16))) / s3));
      }
      const uint64_t *x22 = block_exp(x21, m->buffers[0], n);
      uint64_t *x26 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx24 = (vd_load(x22 + i) / (vd_load(x22 + i) + K(1.0)));
        vd_store(x26 + i, lane_select(lane_less(vd_load(x8 + i), vd_load(x16 + i)), vx24, (K(1.0) - vx24)));
      }
      answer(m, VARYING(x26), n);
    }
  }
}

static void beta_varying(machine *m) {
  vu s4 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      const uint64_t *x1 = block_column(m, 1, m->buffers[1], n);
      uint64_t *x3 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x3 + i, lane_at_most(K(0.0625), lane_min(vd_load(x0 + i), vd_load(x1 + i))));
      }
      if ((n = pack_returning(m, x3)) == 0) continue;
      {
        const uint64_t *x0 = block_word(m, m->buffers[0], n);
        uint64_t *x1 = m->buffers[1], *x4 = m->buffers[3];
        for (size_t i = 0; i < n; i += LANES) {
          v_store(x1 + i, lane_fork(v_load(x0 + i), K(1.0)));
          v_store(x4 + i, lane_fork(v_load(x0 + i), K(2.0)));
        }
        const uint64_t *x2 = block_column(m, 0, m->buffers[0], n);
        const uint64_t *x3 = block_gamma(VARYING(x1), VARYING(x2), m->buffers[4], n);
        const uint64_t *x5 = block_column(m, 1, m->buffers[0], n);
        const uint64_t *x6 = block_gamma(VARYING(x4), VARYING(x5), m->buffers[1], n);
        uint64_t *x12 = m->buffers[0];
        for (size_t i = 0; i < n; i += LANES) {
          vd vx10 = (lane_min(vd_load(x3 + i), vd_load(x6 + i)) / (vd_load(x3 + i) + vd_load(x6 + i)));
          vd_store(x12 + i, lane_select(lane_less(vd_load(x3 + i), vd_load(x6 + i)), vx10, (K(1.0) - vx10)));
        }
        answer(m, VARYING(x12), n);
      }
    }
    for (size_t n; holds(s4) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      const uint64_t *x1 = block_column(m, 1, m->buffers[1], n);
      const uint64_t *x3 = block_word(m, m->buffers[2], n);
      uint64_t *x2 = m->buffers[3], *x4 = m->buffers[4], *x5 = m->buffers[5], *x7 = m->buffers[6], *x11 = m->buffers[7], *x13 = m->buffers[8], *x17 = m->buffers[9], *x18 = m->buffers[10], *x20 = m->buffers[11], *x24 = m->buffers[12], *x26 = m->buffers[13];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx2 = lane_min(vd_load(x0 + i), vd_load(x1 + i));
        vd_store(x2 + i, vx2);
        vu vx4 = lane_fork(v_load(x3 + i), K(1.0));
        v_store(x4 + i, vx4);
        vu vx5 = lane_less(vd_load(x0 + i), K(1.0));
        v_store(x5 + i, vx5);
        vd_store(x7 + i, lane_select(vx5, (vd_load(x0 + i) + K(1.0)), vd_load(x0 + i)));
        vd_store(x11 + i, lane_open(lane_fork(vx4, K(2.0))));
        vd_store(x13 + i, (vx2 / vd_load(x0 + i)));
        vu vx17 = lane_fork(v_load(x3 + i), K(2.0));
        v_store(x17 + i, vx17);
        vu vx18 = lane_less(vd_load(x1 + i), K(1.0));
        v_store(x18 + i, vx18);
        vd_store(x20 + i, lane_select(vx18, (vd_load(x1 + i) + K(1.0)), vd_load(x1 + i)));
        vd_store(x24 + i, lane_open(lane_fork(vx17, K(2.0))));
        vd_store(x26 + i, (vx2 / vd_load(x1 + i)));
      }
      const uint64_t *x8 = block_gamma(VARYING(x4), VARYING(x7), m->buffers[0], n);
      const uint64_t *x9 = block_log(x8, m->buffers[1], n);
      const uint64_t *x12 = block_log(x11, m->buffers[0], n);
      const uint64_t *x21 = block_gamma(VARYING(x17), VARYING(x20), m->buffers[2], n);
      const uint64_t *x22 = block_log(x21, m->buffers[4], n);
      const uint64_t *x25 = block_log(x24, m->buffers[2], n);
      uint64_t *x16 = m->buffers[6], *x29 = m->buffers[7], *x34 = m->buffers[9];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx14 = lane_select(v_load(x5 + i), vd_load(x13 + i), K(0.0));
        vd vx16 = (vd_load(x2 + i) * vd_load(x9 + i) + (vd_load(x12 + i) * vx14));
        vd_store(x16 + i, vx16);
        vd vx27 = lane_select(v_load(x18 + i), vd_load(x26 + i), K(0.0));
        vd vx29 = (vd_load(x2 + i) * vd_load(x22 + i) + (vd_load(x25 + i) * vx27));
        vd_store(x29 + i, vx29);
        vd_store(x34 + i, ((-lane_abs((vx16 - vx29))) / vd_load(x2 + i)));
      }
      const uint64_t *x35 = block_exp(x34, m->buffers[0], n);
      uint64_t *x39 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx37 = (vd_load(x35 + i) / (vd_load(x35 + i) + K(1.0)));
        vd_store(x39 + i, lane_select(lane_less(vd_load(x16 + i), vd_load(x29 + i)), vx37, (K(1.0) - vx37)));
      }
      answer(m, VARYING(x39), n);
    }
  }
}

static void beta_binomial_varying(machine *m) {
  while (next_round(m)) {
    vd s10 = K(m->round);
    vd s11 = (K(2.0) * s10);
    vd s12 = (s11 + K(1.0));
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 1, m->buffers[0], n);
      const uint64_t *x1 = block_column(m, 2, m->buffers[1], n);
      uint64_t *x3 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x3 + i, lane_less(lane_min(vd_load(x0 + i), vd_load(x1 + i)), K(0.0625)));
      }
      if ((n = pack_returning(m, x3)) == 0) continue;
      {
        answer(m, SHARED(K(NAN)), n);
      }
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1], *x4 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_fork(v_load(x0 + i), K(1.0)));
        v_store(x4 + i, lane_fork(v_load(x0 + i), K(2.0)));
      }
      const uint64_t *x2 = block_column(m, 1, m->buffers[0], n);
      const uint64_t *x3 = block_gamma(VARYING(x1), VARYING(x2), m->buffers[3], n);
      const uint64_t *x5 = block_column(m, 2, m->buffers[0], n);
      const uint64_t *x6 = block_gamma(VARYING(x4), VARYING(x5), m->buffers[1], n);
      uint64_t *x11 = m->buffers[0];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx9 = (lane_min(vd_load(x3 + i), vd_load(x6 + i)) / (vd_load(x3 + i) + vd_load(x6 + i)));
        v_store(x11 + i, (~lane_less(K(0.0), vx9)));
      }
      if ((n = test_lanes(m, x11)) == 0) continue;
      answer(m, SHARED(K(NAN)), n);
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x2 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x2 + i, lane_less(lane_floor(vd_load(x0 + i)), vd_load(x0 + i)));
      }
      if ((n = pack_returning(m, x2)) == 0) continue;
      {
        answer(m, SHARED(K(NAN)), n);
      }
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x1 = block_word(m, m->buffers[0], n);
      uint64_t *x2 = m->buffers[1], *x5 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x2 + i, lane_fork(v_load(x1 + i), K(1.0)));
        v_store(x5 + i, lane_fork(v_load(x1 + i), K(2.0)));
      }
      const uint64_t *x0 = block_column(m, 0, m->buffers[3], n);
      const uint64_t *x3 = block_column(m, 1, m->buffers[4], n);
      const uint64_t *x4 = block_gamma(VARYING(x2), VARYING(x3), m->buffers[5], n);
      const uint64_t *x6 = block_column(m, 2, m->buffers[1], n);
      const uint64_t *x7 = block_gamma(VARYING(x5), VARYING(x6), m->buffers[4], n);
      uint64_t *x10 = m->buffers[1], *x12 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx10 = (lane_min(vd_load(x4 + i), vd_load(x7 + i)) / (vd_load(x4 + i) + vd_load(x7 + i)));
        vd_store(x10 + i, vx10);
        v_store(x12 + i, lane_less((vd_load(x0 + i) * vx10), K(10.0)));
      }
      if ((n = test_lanes(m, x12)) == 0) continue;
      uint64_t *x17 = m->buffers[6], *x18 = m->buffers[7];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx17 = (-vd_load(x10 + i));
        vd_store(x17 + i, vx17);
        vd_store(x18 + i, (K(1.0) + vx17));
      }
      const uint64_t *x22 = block_log(x18, m->buffers[8], n);
      uint64_t *x16 = m->buffers[9], *x27 = m->buffers[10], *x30 = m->buffers[11], *x31 = m->buffers[12];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x16 + i, lane_unit(lane_fork(v_load(x1 + i), K(3.0))));
        vu vx21 = (lane_less(K(1.0), vd_load(x18 + i)) | lane_less(vd_load(x18 + i), K(1.0)));
        vd vx25 = (vd_load(x22 + i) * (vd_load(x17 + i) / (vd_load(x18 + i) - K(1.0))));
        vd_store(x27 + i, (vd_load(x0 + i) * lane_select(vx21, vx25, vd_load(x17 + i))));
        vd vx30 = (vd_load(x10 + i) / (K(1.0) - vd_load(x10 + i)));
        vd_store(x30 + i, vx30);
        vd_store(x31 + i, (vd_load(x0 + i) * vx30));
      }
      const uint64_t *x28 = block_exp(x27, m->buffers[0], n);
      const uint64_t *x32 = block_search(VARYING(x16), VARYING(x28), VARYING(x31), VARYING(x30), m->buffers[1], n);
      uint64_t *x35 = m->buffers[0];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx34 = lane_select(lane_less(vd_load(x0 + i), K(0x1.0p51)), (vd_load(x0 + i) - vd_load(x32 + i)), K(NAN));
        vd_store(x35 + i, lane_select(lane_less(vd_load(x7 + i), vd_load(x4 + i)), vx34, vd_load(x32 + i)));
      }
      answer(m, VARYING(x35), n);
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x11 = m->buffers[1], *x14 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x11 + i, lane_fork(v_load(x0 + i), K(1.0)));
        v_store(x14 + i, lane_fork(v_load(x0 + i), K(2.0)));
      }
      const uint64_t *x10 = block_column(m, 0, m->buffers[3], n);
      const uint64_t *x12 = block_column(m, 1, m->buffers[4], n);
      const uint64_t *x13 = block_gamma(VARYING(x11), VARYING(x12), m->buffers[5], n);
      const uint64_t *x15 = block_column(m, 2, m->buffers[1], n);
      const uint64_t *x16 = block_gamma(VARYING(x14), VARYING(x15), m->buffers[4], n);
      uint64_t *x1 = m->buffers[1], *x19 = m->buffers[2], *x20 = m->buffers[6], *x23 = m->buffers[7];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_fork(v_load(x0 + i), K(3.0)));
        vd vx19 = (lane_min(vd_load(x13 + i), vd_load(x16 + i)) / (vd_load(x13 + i) + vd_load(x16 + i)));
        vd_store(x19 + i, vx19);
        vd vx20 = (vd_load(x10 + i) * vx19);
        vd_store(x20 + i, vx20);
        vd_store(x23 + i, lane_sqrt((vx20 * (K(1.0) - vx19))));
      }
      uint64_t *x4 = m->buffers[0], *x6 = m->buffers[8], *x24 = m->buffers[9], *x29 = m->buffers[10];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx4 = (lane_open(lane_side(v_load(x1 + i), s11)) - K(0.5));
        vd_store(x4 + i, vx4);
        vd vx6 = (K(0.5) - lane_abs(vx4));
        vd_store(x6 + i, vx6);
        vd vx24 = (K(0x1.43d70a3d70a3dp1) * vd_load(x23 + i) + K(0x1.2666666666666p0));
        vd_store(x24 + i, vx24);
        vd vx26 = (K(0x1.d2f1a9fbe76c9p-1) - (K(0x1.1333333333333p2) / vx24));
        vu vx28 = lane_at_most(lane_open(lane_side(v_load(x1 + i), s12)), (vx26 - K(0x1.19799812dea11p-40)));
        v_store(x29 + i, (lane_at_most(K(0x1.1eb851eb851ecp-4), vx6) & vx28));
      }
      if ((n = test_lanes(m, x29)) == 0) continue;
      uint64_t *x35 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx32 = (K(0x1.9652bd3c36113p-6) * vd_load(x24 + i) + K(-0x1.6594af4f0d845p-4));
        vd vx33 = (K(0x1.47ae147ae147bp-7) * vd_load(x19 + i) + vx32);
        vd_store(x35 + i, ((K(2.0) * vx33) / vd_load(x6 + i)));
      }
      uint64_t *x48 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx38 = ((vd_load(x35 + i) + vd_load(x24 + i)) * vd_load(x4 + i) + (vd_load(x20 + i) + K(0.5)));
        vd vx39 = lane_floor(vx38);
        vd vx43 = (K(0.5) - K(0x1.6849b86a12b9bp-47) * vd_load(x20 + i));
        vu vx44 = lane_less(lane_abs(((vx38 - vx39) - K(0.5))), vx43);
        vd vx45 = lane_select(vx44, vx39, K(NAN));
        vd vx47 = lane_select(lane_less(vd_load(x10 + i), K(0x1.0p51)), (vd_load(x10 + i) - vx45), K(NAN));
        vd_store(x48 + i, lane_select(lane_less(vd_load(x16 + i), vd_load(x13 + i)), vx47, vx45));
      }
      answer(m, VARYING(x48), n);
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1], *x4 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_fork(v_load(x0 + i), K(1.0)));
        v_store(x4 + i, lane_fork(v_load(x0 + i), K(2.0)));
      }
      const uint64_t *x2 = block_column(m, 1, m->buffers[3], n);
      const uint64_t *x3 = block_gamma(VARYING(x1), VARYING(x2), m->buffers[4], n);
      const uint64_t *x5 = block_column(m, 2, m->buffers[1], n);
      const uint64_t *x6 = block_gamma(VARYING(x4), VARYING(x5), m->buffers[3], n);
      const uint64_t *x10 = block_column(m, 0, m->buffers[1], n);
      uint64_t *x9 = m->buffers[2], *x11 = m->buffers[5], *x12 = m->buffers[6], *x19 = m->buffers[7];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx9 = (lane_min(vd_load(x3 + i), vd_load(x6 + i)) / (vd_load(x3 + i) + vd_load(x6 + i)));
        vd_store(x9 + i, vx9);
        vd_store(x11 + i, (vd_load(x10 + i) * vx9));
        vd_store(x12 + i, (K(1.0) - vx9));
        v_store(x19 + i, lane_fork(v_load(x0 + i), K(3.0)));
      }
      uint64_t *x15 = m->buffers[0], *x17 = m->buffers[8], *x18 = m->buffers[9], *x22 = m->buffers[10], *x24 = m->buffers[11];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx15 = (K(0x1.43d70a3d70a3dp1) * lane_sqrt((vd_load(x11 + i) * vd_load(x12 + i))) + K(0x1.2666666666666p0));
        vd_store(x15 + i, vx15);
        vd vx16 = (K(0x1.9652bd3c36113p-6) * vx15 + K(-0x1.6594af4f0d845p-4));
        vd vx17 = (K(0x1.47ae147ae147bp-7) * vd_load(x9 + i) + vx16);
        vd_store(x17 + i, vx17);
        vd_store(x18 + i, (K(2.0) * vx17));
        vd vx22 = (lane_open(lane_side(v_load(x19 + i), s11)) - K(0.5));
        vd_store(x22 + i, vx22);
        vd_store(x24 + i, (K(0.5) - lane_abs(vx22)));
      }
      uint64_t *x29 = m->buffers[2], *x34 = m->buffers[6];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx26 = ((vd_load(x18 + i) / vd_load(x24 + i)) + vd_load(x15 + i));
        vd vx28 = (vx26 * vd_load(x22 + i) + (vd_load(x11 + i) + K(0.5)));
        vd vx29 = lane_floor(vx28);
        vd_store(x29 + i, vx29);
        vd vx33 = (K(0.5) - K(0x1.6849b86a12b9bp-47) * vd_load(x11 + i));
        v_store(x34 + i, lane_less(lane_abs(((vx28 - vx29) - K(0.5))), vx33));
      }
      uint64_t *x35 = m->buffers[9], *x37 = m->buffers[10], *x52 = m->buffers[12], *x54 = m->buffers[13], *x69 = m->buffers[14];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx35 = lane_select(v_load(x34 + i), vd_load(x29 + i), K(NAN));
        vd_store(x35 + i, vx35);
        vd vx37 = (vd_load(x10 + i) - vx35);
        vd_store(x37 + i, vx37);
        vd_store(x52 + i, (vx37 / (vd_load(x10 + i) - vd_load(x11 + i))));
        vd_store(x54 + i, (vx35 / vd_load(x11 + i)));
        vd vx59 = (K(0x1.228f5c28f5c29p0) + (K(0x1.199999999999ap1) / vd_load(x15 + i)));
        vd vx60 = (lane_open(lane_side(v_load(x19 + i), s12)) * vx59);
        vd vx62 = (vd_load(x17 + i) / (vd_load(x24 + i) * vd_load(x24 + i)));
        vd vx67 = (((K(0x1.921fb54442d18p2) * vx35) * vx37) / vd_load(x10 + i));
        vd_store(x69 + i, ((vx60 / (vx62 + vd_load(x15 + i))) * lane_sqrt(vx67)));
      }
      const uint64_t *x53 = block_log(x52, m->buffers[0], n);
      const uint64_t *x55 = block_log(x54, m->buffers[2], n);
      const uint64_t *x70 = block_log(x69, m->buffers[5], n);
      uint64_t *x46 = m->buffers[6], *x73 = m->buffers[7], *x76 = m->buffers[8];
      for (size_t i = 0; i < n; i += LANES) {
        vu vx39 = (lane_less(vd_load(x35 + i), K(0.0)) | lane_less(vd_load(x37 + i), K(0.0)));
        vd vx40 = lane_min(vd_load(x35 + i), vd_load(x37 + i));
        vd vx43 = (K(0x1.89374bc6a7efap-8) / ((vx40 * vx40) * vx40));
        vd vx45 = (K(2.0) * vx43 + (K(0x1.6849b86a12b9bp-47) * vd_load(x10 + i)));
        vd vx46 = (vx45 + K(0x1.12e0be826d695p-30));
        vd_store(x46 + i, vx46);
        vd vx48 = (vd_load(x10 + i) / (vd_load(x35 + i) * vd_load(x37 + i)));
        vd vx71 = (vd_load(x35 + i) * vd_load(x55 + i) + vd_load(x70 + i));
        vd vx73 = ((vx48 - (K(1.0) / vd_load(x10 + i))) * K(0x1.5555555555555p-4) + (vd_load(x37 + i) * vd_load(x53 + i) + vx71));
        vd_store(x73 + i, vx73);
        v_store(x76 + i, (~(vx39 | lane_less(vx46, vx73))));
      }
      if ((n = test_lanes(m, x76)) == 0) continue;
      uint64_t *x83 = m->buffers[0];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx81 = lane_select(lane_less(vd_load(x10 + i), K(0x1.0p51)), vd_load(x37 + i), K(NAN));
        vd vx82 = lane_select(lane_less(vd_load(x6 + i), vd_load(x3 + i)), vx81, vd_load(x35 + i));
        vd_store(x83 + i, lane_select(lane_less(vd_load(x73 + i), (-vd_load(x46 + i))), vx82, K(NAN)));
      }
      answer(m, VARYING(x83), n);
    }
  }
}

static void beta_log_density_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  vd s3 = K(m->arguments[m->length + 0]);
  vd s4 = K(m->arguments[m->length + 1]);
  vd s5 = K(m->arguments[m->length + 3]);
  vd s6 = K(m->arguments[m->length + 2]);
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x2 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x2 + i, (s6 * vd_load(x0 + i) + K(1.0)));
      }
      const uint64_t *x1 = block_log(x0, m->buffers[2], n);
      const uint64_t *x3 = block_log(x2, m->buffers[0], n);
      uint64_t *x6 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x6 + i, (s3 - (s4 * vd_load(x1 + i) + (s5 * vd_load(x3 + i)))));
      }
      answer(m, VARYING(x6), n);
    }
  }
}

static void binomial_fixed(machine *m) {
  vd s0 = K(m->arguments[0]);
  vd s1 = lane_floor(s0);
  vu s2 = lane_less(s1, s0);
  vd s5 = K(m->arguments[1]);
  vu s6 = lane_less(K(0.5), s5);
  vd s8 = (K(1.0) - s5);
  vd s9 = lane_select(s6, s8, s5);
  vd s10 = (s0 * s9);
  vu s12 = lane_less(s10, K(10.0));
  vu s14 = lane_less(s0, K(0x1.0p51));
  vd s15 = (-s9);
  vd s16 = (K(1.0) + s15);
  vu s17 = lane_less(K(1.0), s16);
  vu s18 = lane_less(s16, K(1.0));
  vu s19 = (s17 | s18);
  vd s20 = shared_log(s16);
  vd s21 = (s16 - K(1.0));
  vd s22 = (s15 / s21);
  vd s23 = (s20 * s22);
  vd s24 = lane_select(s19, s23, s15);
  vd s25 = (s0 * s24);
  vd s26 = shared_exp(s25);
  vd s27 = (K(1.0) - s9);
  vd s28 = (s9 / s27);
  vd s29 = (s0 * s28);
  vd s39 = (s10 * s27);
  vd s40 = lane_sqrt(s39);
  vd s41 = (K(0x1.43d70a3d70a3dp1) * s40);
  vd s42 = (K(0x1.2666666666666p0) + s41);
  vd s43 = (K(0x1.1333333333333p2) / s42);
  vd s44 = (K(0x1.d2f1a9fbe76c9p-1) - s43);
  vd s46 = (s44 - K(0x1.19799812dea11p-40));
  vd s49 = (K(0x1.9652bd3c36113p-6) * s42);
  vd s50 = (K(-0x1.6594af4f0d845p-4) + s49);
  vd s52 = (K(0x1.47ae147ae147bp-7) * s9);
  vd s53 = (s50 + s52);
  vd s54 = (K(2.0) * s53);
  vd s55 = (s10 + K(0.5));
  vd s57 = (K(0x1.6849b86a12b9bp-47) * s10);
  vd s58 = (K(0.5) - s57);
  vd s61 = (K(0x1.6849b86a12b9bp-47) * s0);
  vd s63 = (K(1.0) / s0);
  vd s65 = (s0 - s10);
  vd s68 = (K(0x1.199999999999ap1) / s42);
  vd s69 = (K(0x1.228f5c28f5c29p0) + s68);
  while (next_round(m)) {
    vd s32 = K(m->round);
    vd s33 = (K(2.0) * s32);
    vd s34 = (s33 + K(1.0));
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      answer(m, SHARED(K(NAN)), n);
    }
    for (size_t n; holds(s12) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x1 + i, lane_unit(v_load(x0 + i)));
      }
      const uint64_t *x2 = block_search(VARYING(x1), SHARED(s26), SHARED(s29), SHARED(s28), m->buffers[0], n);
      uint64_t *x5 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x5 + i, lane_select(s6, lane_select(s14, (s0 - vd_load(x2 + i)), K(NAN)), vd_load(x2 + i)));
      }
      answer(m, VARYING(x5), n);
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x3 = m->buffers[1], *x5 = m->buffers[2], *x10 = m->buffers[3];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx3 = (lane_open(lane_side(v_load(x0 + i), s33)) - K(0.5));
        vd_store(x3 + i, vx3);
        vd vx5 = (K(0.5) - lane_abs(vx3));
        vd_store(x5 + i, vx5);
        vu vx9 = lane_at_most(lane_open(lane_side(v_load(x0 + i), s34)), s46);
        v_store(x10 + i, (lane_at_most(K(0x1.1eb851eb851ecp-4), vx5) & vx9));
      }
      if ((n = test_lanes(m, x10)) == 0) continue;
      uint64_t *x11 = m->buffers[0];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x11 + i, (s54 / vd_load(x5 + i)));
      }
      uint64_t *x22 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx13 = ((vd_load(x11 + i) + s42) * vd_load(x3 + i) + s55);
        vd vx14 = lane_floor(vx13);
        vu vx18 = lane_less(lane_abs(((vx13 - vx14) - K(0.5))), s58);
        vd vx19 = lane_select(vx18, vx14, K(NAN));
        vd_store(x22 + i, lane_select(s6, lane_select(s14, (s0 - vx19), K(NAN)), vx19));
      }
      answer(m, VARYING(x22), n);
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x3 = m->buffers[1], *x5 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx3 = (lane_open(lane_side(v_load(x0 + i), s33)) - K(0.5));
        vd_store(x3 + i, vx3);
        vd_store(x5 + i, (K(0.5) - lane_abs(vx3)));
      }
      uint64_t *x9 = m->buffers[3], *x13 = m->buffers[4];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx8 = (((s54 / vd_load(x5 + i)) + s42) * vd_load(x3 + i) + s55);
        vd vx9 = lane_floor(vx8);
        vd_store(x9 + i, vx9);
        v_store(x13 + i, lane_less(lane_abs(((vx8 - vx9) - K(0.5))), s58));
      }
      uint64_t *x14 = m->buffers[1], *x16 = m->buffers[5], *x28 = m->buffers[6], *x30 = m->buffers[7], *x43 = m->buffers[8];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx14 = lane_select(v_load(x13 + i), vd_load(x9 + i), K(NAN));
        vd_store(x14 + i, vx14);
        vd vx16 = (s0 - vx14);
        vd_store(x16 + i, vx16);
        vd_store(x28 + i, (vx16 / s65));
        vd_store(x30 + i, (vx14 / s10));
        vd vx37 = ((s53 / (vd_load(x5 + i) * vd_load(x5 + i))) + s42);
        vd vx38 = ((lane_open(lane_side(v_load(x0 + i), s34)) * s69) / vx37);
        vd vx42 = lane_sqrt((((K(0x1.921fb54442d18p2) * vx14) * vx16) / s0));
        vd_store(x43 + i, (vx38 * vx42));
      }
      const uint64_t *x29 = block_log(x28, m->buffers[0], n);
      const uint64_t *x31 = block_log(x30, m->buffers[2], n);
      const uint64_t *x44 = block_log(x43, m->buffers[3], n);
      uint64_t *x24 = m->buffers[4], *x47 = m->buffers[6], *x50 = m->buffers[7];
      for (size_t i = 0; i < n; i += LANES) {
        vu vx18 = (lane_less(vd_load(x14 + i), K(0.0)) | lane_less(vd_load(x16 + i), K(0.0)));
        vd vx19 = lane_min(vd_load(x14 + i), vd_load(x16 + i));
        vd vx22 = (K(0x1.89374bc6a7efap-8) / ((vx19 * vx19) * vx19));
        vd vx24 = ((K(2.0) * vx22 + s61) + K(0x1.12e0be826d695p-30));
        vd_store(x24 + i, vx24);
        vd vx27 = ((s0 / (vd_load(x14 + i) * vd_load(x16 + i))) - s63);
        vd vx45 = (vd_load(x14 + i) * vd_load(x31 + i) + vd_load(x44 + i));
        vd vx47 = (vx27 * K(0x1.5555555555555p-4) + (vd_load(x16 + i) * vd_load(x29 + i) + vx45));
        vd_store(x47 + i, vx47);
        v_store(x50 + i, (~(vx18 | lane_less(vx24, vx47))));
      }
      if ((n = test_lanes(m, x50)) == 0) continue;
      uint64_t *x55 = m->buffers[0];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx54 = lane_select(s6, lane_select(s14, vd_load(x16 + i), K(NAN)), vd_load(x14 + i));
        vd_store(x55 + i, lane_select(lane_less(vd_load(x47 + i), (-vd_load(x24 + i))), vx54, K(NAN)));
      }
      answer(m, VARYING(x55), n);
    }
  }
}

static void binomial_varying(machine *m) {
  while (next_round(m)) {
    vd s7 = K(m->round);
    vd s8 = (K(2.0) * s7);
    vd s9 = (s8 + K(1.0));
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x2 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x2 + i, lane_less(lane_floor(vd_load(x0 + i)), vd_load(x0 + i)));
      }
      if ((n = pack_returning(m, x2)) == 0) continue;
      {
        answer(m, SHARED(K(NAN)), n);
      }
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      const uint64_t *x1 = block_column(m, 1, m->buffers[1], n);
      uint64_t *x6 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx4 = lane_select(lane_less(K(0.5), vd_load(x1 + i)), (K(1.0) - vd_load(x1 + i)), vd_load(x1 + i));
        v_store(x6 + i, lane_less((vd_load(x0 + i) * vx4), K(10.0)));
      }
      if ((n = pack_returning(m, x6)) == 0) continue;
      {
        const uint64_t *x0 = block_column(m, 1, m->buffers[0], n);
        uint64_t *x1 = m->buffers[1], *x7 = m->buffers[3], *x8 = m->buffers[4], *x9 = m->buffers[5];
        for (size_t i = 0; i < n; i += LANES) {
          vu vx1 = lane_less(K(0.5), vd_load(x0 + i));
          v_store(x1 + i, vx1);
          vd vx7 = lane_select(vx1, (K(1.0) - vd_load(x0 + i)), vd_load(x0 + i));
          vd_store(x7 + i, vx7);
          vd vx8 = (-vx7);
          vd_store(x8 + i, vx8);
          vd_store(x9 + i, (K(1.0) + vx8));
        }
        const uint64_t *x2 = block_column(m, 0, m->buffers[0], n);
        const uint64_t *x4 = block_word(m, m->buffers[6], n);
        const uint64_t *x13 = block_log(x9, m->buffers[7], n);
        uint64_t *x5 = m->buffers[8], *x18 = m->buffers[9], *x21 = m->buffers[10], *x22 = m->buffers[11];
        for (size_t i = 0; i < n; i += LANES) {
          vd_store(x5 + i, lane_unit(v_load(x4 + i)));
          vu vx12 = (lane_less(K(1.0), vd_load(x9 + i)) | lane_less(vd_load(x9 + i), K(1.0)));
          vd vx16 = (vd_load(x13 + i) * (vd_load(x8 + i) / (vd_load(x9 + i) - K(1.0))));
          vd_store(x18 + i, (vd_load(x2 + i) * lane_select(vx12, vx16, vd_load(x8 + i))));
          vd vx21 = (vd_load(x7 + i) / (K(1.0) - vd_load(x7 + i)));
          vd_store(x21 + i, vx21);
          vd_store(x22 + i, (vd_load(x2 + i) * vx21));
        }
        const uint64_t *x19 = block_exp(x18, m->buffers[3], n);
        const uint64_t *x23 = block_search(VARYING(x5), VARYING(x19), VARYING(x22), VARYING(x21), m->buffers[4], n);
        uint64_t *x26 = m->buffers[3];
        for (size_t i = 0; i < n; i += LANES) {
          vd vx25 = lane_select(lane_less(vd_load(x2 + i), K(0x1.0p51)), (vd_load(x2 + i) - vd_load(x23 + i)), K(NAN));
          vd_store(x26 + i, lane_select(v_load(x1 + i), vx25, vd_load(x23 + i)));
        }
        answer(m, VARYING(x26), n);
      }
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x9 = block_column(m, 0, m->buffers[0], n);
      const uint64_t *x10 = block_column(m, 1, m->buffers[1], n);
      uint64_t *x11 = m->buffers[2], *x13 = m->buffers[3], *x14 = m->buffers[4], *x17 = m->buffers[5];
      for (size_t i = 0; i < n; i += LANES) {
        vu vx11 = lane_less(K(0.5), vd_load(x10 + i));
        v_store(x11 + i, vx11);
        vd vx13 = lane_select(vx11, (K(1.0) - vd_load(x10 + i)), vd_load(x10 + i));
        vd_store(x13 + i, vx13);
        vd vx14 = (vd_load(x9 + i) * vx13);
        vd_store(x14 + i, vx14);
        vd_store(x17 + i, lane_sqrt((vx14 * (K(1.0) - vx13))));
      }
      const uint64_t *x0 = block_word(m, m->buffers[1], n);
      uint64_t *x3 = m->buffers[6], *x5 = m->buffers[7], *x18 = m->buffers[8], *x23 = m->buffers[9];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx3 = (lane_open(lane_side(v_load(x0 + i), s8)) - K(0.5));
        vd_store(x3 + i, vx3);
        vd vx5 = (K(0.5) - lane_abs(vx3));
        vd_store(x5 + i, vx5);
        vd vx18 = (K(0x1.43d70a3d70a3dp1) * vd_load(x17 + i) + K(0x1.2666666666666p0));
        vd_store(x18 + i, vx18);
        vd vx20 = (K(0x1.d2f1a9fbe76c9p-1) - (K(0x1.1333333333333p2) / vx18));
        vu vx22 = lane_at_most(lane_open(lane_side(v_load(x0 + i), s9)), (vx20 - K(0x1.19799812dea11p-40)));
        v_store(x23 + i, (lane_at_most(K(0x1.1eb851eb851ecp-4), vx5) & vx22));
      }
      if ((n = test_lanes(m, x23)) == 0) continue;
      uint64_t *x28 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx25 = (K(0x1.9652bd3c36113p-6) * vd_load(x18 + i) + K(-0x1.6594af4f0d845p-4));
        vd vx26 = (K(0x1.47ae147ae147bp-7) * vd_load(x13 + i) + vx25);
        vd_store(x28 + i, ((K(2.0) * vx26) / vd_load(x5 + i)));
      }
      uint64_t *x41 = m->buffers[3];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx31 = ((vd_load(x28 + i) + vd_load(x18 + i)) * vd_load(x3 + i) + (vd_load(x14 + i) + K(0.5)));
        vd vx32 = lane_floor(vx31);
        vd vx36 = (K(0.5) - K(0x1.6849b86a12b9bp-47) * vd_load(x14 + i));
        vu vx37 = lane_less(lane_abs(((vx31 - vx32) - K(0.5))), vx36);
        vd vx38 = lane_select(vx37, vx32, K(NAN));
        vd vx40 = lane_select(lane_less(vd_load(x9 + i), K(0x1.0p51)), (vd_load(x9 + i) - vx38), K(NAN));
        vd_store(x41 + i, lane_select(v_load(x11 + i), vx40, vx38));
      }
      answer(m, VARYING(x41), n);
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 1, m->buffers[0], n);
      const uint64_t *x4 = block_column(m, 0, m->buffers[1], n);
      uint64_t *x1 = m->buffers[2], *x3 = m->buffers[3], *x5 = m->buffers[4], *x6 = m->buffers[5];
      for (size_t i = 0; i < n; i += LANES) {
        vu vx1 = lane_less(K(0.5), vd_load(x0 + i));
        v_store(x1 + i, vx1);
        vd vx3 = lane_select(vx1, (K(1.0) - vd_load(x0 + i)), vd_load(x0 + i));
        vd_store(x3 + i, vx3);
        vd_store(x5 + i, (vd_load(x4 + i) * vx3));
        vd_store(x6 + i, (K(1.0) - vx3));
      }
      const uint64_t *x13 = block_word(m, m->buffers[0], n);
      uint64_t *x9 = m->buffers[6], *x11 = m->buffers[7], *x12 = m->buffers[8], *x16 = m->buffers[9], *x18 = m->buffers[10];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx9 = (K(0x1.43d70a3d70a3dp1) * lane_sqrt((vd_load(x5 + i) * vd_load(x6 + i))) + K(0x1.2666666666666p0));
        vd_store(x9 + i, vx9);
        vd vx10 = (K(0x1.9652bd3c36113p-6) * vx9 + K(-0x1.6594af4f0d845p-4));
        vd vx11 = (K(0x1.47ae147ae147bp-7) * vd_load(x3 + i) + vx10);
        vd_store(x11 + i, vx11);
        vd_store(x12 + i, (K(2.0) * vx11));
        vd vx16 = (lane_open(lane_side(v_load(x13 + i), s8)) - K(0.5));
        vd_store(x16 + i, vx16);
        vd_store(x18 + i, (K(0.5) - lane_abs(vx16)));
      }
      uint64_t *x23 = m->buffers[3], *x28 = m->buffers[5];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx20 = ((vd_load(x12 + i) / vd_load(x18 + i)) + vd_load(x9 + i));
        vd vx22 = (vx20 * vd_load(x16 + i) + (vd_load(x5 + i) + K(0.5)));
        vd vx23 = lane_floor(vx22);
        vd_store(x23 + i, vx23);
        vd vx27 = (K(0.5) - K(0x1.6849b86a12b9bp-47) * vd_load(x5 + i));
        v_store(x28 + i, lane_less(lane_abs(((vx22 - vx23) - K(0.5))), vx27));
      }
      uint64_t *x29 = m->buffers[8], *x31 = m->buffers[9], *x46 = m->buffers[11], *x48 = m->buffers[12], *x63 = m->buffers[13];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx29 = lane_select(v_load(x28 + i), vd_load(x23 + i), K(NAN));
        vd_store(x29 + i, vx29);
        vd vx31 = (vd_load(x4 + i) - vx29);
        vd_store(x31 + i, vx31);
        vd_store(x46 + i, (vx31 / (vd_load(x4 + i) - vd_load(x5 + i))));
        vd_store(x48 + i, (vx29 / vd_load(x5 + i)));
        vd vx53 = (K(0x1.228f5c28f5c29p0) + (K(0x1.199999999999ap1) / vd_load(x9 + i)));
        vd vx54 = (lane_open(lane_side(v_load(x13 + i), s9)) * vx53);
        vd vx56 = (vd_load(x11 + i) / (vd_load(x18 + i) * vd_load(x18 + i)));
        vd vx61 = (((K(0x1.921fb54442d18p2) * vx29) * vx31) / vd_load(x4 + i));
        vd_store(x63 + i, ((vx54 / (vx56 + vd_load(x9 + i))) * lane_sqrt(vx61)));
      }
      const uint64_t *x47 = block_log(x46, m->buffers[0], n);
      const uint64_t *x49 = block_log(x48, m->buffers[3], n);
      const uint64_t *x64 = block_log(x63, m->buffers[4], n);
      uint64_t *x40 = m->buffers[5], *x67 = m->buffers[6], *x70 = m->buffers[7];
      for (size_t i = 0; i < n; i += LANES) {
        vu vx33 = (lane_less(vd_load(x29 + i), K(0.0)) | lane_less(vd_load(x31 + i), K(0.0)));
        vd vx34 = lane_min(vd_load(x29 + i), vd_load(x31 + i));
        vd vx37 = (K(0x1.89374bc6a7efap-8) / ((vx34 * vx34) * vx34));
        vd vx39 = (K(2.0) * vx37 + (K(0x1.6849b86a12b9bp-47) * vd_load(x4 + i)));
        vd vx40 = (vx39 + K(0x1.12e0be826d695p-30));
        vd_store(x40 + i, vx40);
        vd vx42 = (vd_load(x4 + i) / (vd_load(x29 + i) * vd_load(x31 + i)));
        vd vx65 = (vd_load(x29 + i) * vd_load(x49 + i) + vd_load(x64 + i));
        vd vx67 = ((vx42 - (K(1.0) / vd_load(x4 + i))) * K(0x1.5555555555555p-4) + (vd_load(x31 + i) * vd_load(x47 + i) + vx65));
        vd_store(x67 + i, vx67);
        v_store(x70 + i, (~(vx33 | lane_less(vx40, vx67))));
      }
      if ((n = test_lanes(m, x70)) == 0) continue;
      uint64_t *x76 = m->buffers[0];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx74 = lane_select(lane_less(vd_load(x4 + i), K(0x1.0p51)), vd_load(x31 + i), K(NAN));
        vd vx75 = lane_select(v_load(x1 + i), vx74, vd_load(x29 + i));
        vd_store(x76 + i, lane_select(lane_less(vd_load(x67 + i), (-vd_load(x40 + i))), vx75, K(NAN)));
      }
      answer(m, VARYING(x76), n);
    }
  }
}

static void binomial_of_share_varying(machine *m) {
  while (next_round(m)) {
    vd s9 = K(m->round);
    vd s10 = (K(2.0) * s9);
    vd s11 = (s10 + K(1.0));
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 1, m->buffers[0], n);
      uint64_t *x3 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x3 + i, (~lane_less(K(0.0), lane_abs(vd_load(x0 + i)))));
      }
      if ((n = pack_returning(m, x3)) == 0) continue;
      {
        answer(m, SHARED(K(NAN)), n);
      }
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x2 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x2 + i, lane_less(lane_floor(vd_load(x0 + i)), vd_load(x0 + i)));
      }
      if ((n = pack_returning(m, x2)) == 0) continue;
      {
        answer(m, SHARED(K(NAN)), n);
      }
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      const uint64_t *x1 = block_column(m, 1, m->buffers[1], n);
      uint64_t *x4 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x4 + i, lane_less((vd_load(x0 + i) * lane_abs(vd_load(x1 + i))), K(10.0)));
      }
      if ((n = pack_returning(m, x4)) == 0) continue;
      {
        const uint64_t *x0 = block_column(m, 1, m->buffers[0], n);
        uint64_t *x7 = m->buffers[1], *x8 = m->buffers[3], *x9 = m->buffers[4];
        for (size_t i = 0; i < n; i += LANES) {
          vd vx7 = lane_abs(vd_load(x0 + i));
          vd_store(x7 + i, vx7);
          vd vx8 = (-vx7);
          vd_store(x8 + i, vx8);
          vd_store(x9 + i, (K(1.0) + vx8));
        }
        const uint64_t *x2 = block_column(m, 0, m->buffers[5], n);
        const uint64_t *x4 = block_word(m, m->buffers[6], n);
        const uint64_t *x13 = block_log(x9, m->buffers[7], n);
        uint64_t *x6 = m->buffers[8], *x18 = m->buffers[9], *x21 = m->buffers[10], *x22 = m->buffers[11];
        for (size_t i = 0; i < n; i += LANES) {
          vd_store(x6 + i, lane_unit(lane_fork(v_load(x4 + i), K(3.0))));
          vu vx12 = (lane_less(K(1.0), vd_load(x9 + i)) | lane_less(vd_load(x9 + i), K(1.0)));
          vd vx16 = (vd_load(x13 + i) * (vd_load(x8 + i) / (vd_load(x9 + i) - K(1.0))));
          vd_store(x18 + i, (vd_load(x2 + i) * lane_select(vx12, vx16, vd_load(x8 + i))));
          vd vx21 = (vd_load(x7 + i) / (K(1.0) - vd_load(x7 + i)));
          vd_store(x21 + i, vx21);
          vd_store(x22 + i, (vd_load(x2 + i) * vx21));
        }
        const uint64_t *x19 = block_exp(x18, m->buffers[1], n);
        const uint64_t *x23 = block_search(VARYING(x6), VARYING(x19), VARYING(x22), VARYING(x21), m->buffers[3], n);
        uint64_t *x26 = m->buffers[1];
        for (size_t i = 0; i < n; i += LANES) {
          vd vx25 = lane_select(lane_less(vd_load(x2 + i), K(0x1.0p51)), (vd_load(x2 + i) - vd_load(x23 + i)), K(NAN));
          vd_store(x26 + i, lane_select(lane_less(vd_load(x0 + i), K(0.0)), vx25, vd_load(x23 + i)));
        }
        answer(m, VARYING(x26), n);
      }
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      const uint64_t *x10 = block_column(m, 0, m->buffers[1], n);
      const uint64_t *x11 = block_column(m, 1, m->buffers[2], n);
      uint64_t *x1 = m->buffers[3], *x12 = m->buffers[4], *x13 = m->buffers[5], *x16 = m->buffers[6];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_fork(v_load(x0 + i), K(3.0)));
        vd vx12 = lane_abs(vd_load(x11 + i));
        vd_store(x12 + i, vx12);
        vd vx13 = (vd_load(x10 + i) * vx12);
        vd_store(x13 + i, vx13);
        vd_store(x16 + i, lane_sqrt((vx13 * (K(1.0) - vx12))));
      }
      uint64_t *x4 = m->buffers[0], *x6 = m->buffers[7], *x17 = m->buffers[8], *x22 = m->buffers[9];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx4 = (lane_open(lane_side(v_load(x1 + i), s10)) - K(0.5));
        vd_store(x4 + i, vx4);
        vd vx6 = (K(0.5) - lane_abs(vx4));
        vd_store(x6 + i, vx6);
        vd vx17 = (K(0x1.43d70a3d70a3dp1) * vd_load(x16 + i) + K(0x1.2666666666666p0));
        vd_store(x17 + i, vx17);
        vd vx19 = (K(0x1.d2f1a9fbe76c9p-1) - (K(0x1.1333333333333p2) / vx17));
        vu vx21 = lane_at_most(lane_open(lane_side(v_load(x1 + i), s11)), (vx19 - K(0x1.19799812dea11p-40)));
        v_store(x22 + i, (lane_at_most(K(0x1.1eb851eb851ecp-4), vx6) & vx21));
      }
      if ((n = test_lanes(m, x22)) == 0) continue;
      uint64_t *x28 = m->buffers[3];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx25 = (K(0x1.9652bd3c36113p-6) * vd_load(x17 + i) + K(-0x1.6594af4f0d845p-4));
        vd vx26 = (K(0x1.47ae147ae147bp-7) * vd_load(x12 + i) + vx25);
        vd_store(x28 + i, ((K(2.0) * vx26) / vd_load(x6 + i)));
      }
      uint64_t *x41 = m->buffers[4];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx31 = ((vd_load(x28 + i) + vd_load(x17 + i)) * vd_load(x4 + i) + (vd_load(x13 + i) + K(0.5)));
        vd vx32 = lane_floor(vx31);
        vd vx36 = (K(0.5) - K(0x1.6849b86a12b9bp-47) * vd_load(x13 + i));
        vu vx37 = lane_less(lane_abs(((vx31 - vx32) - K(0.5))), vx36);
        vd vx38 = lane_select(vx37, vx32, K(NAN));
        vd vx40 = lane_select(lane_less(vd_load(x10 + i), K(0x1.0p51)), (vd_load(x10 + i) - vx38), K(NAN));
        vd_store(x41 + i, lane_select(lane_less(vd_load(x11 + i), K(0.0)), vx40, vx38));
      }
      answer(m, VARYING(x41), n);
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 1, m->buffers[0], n);
      const uint64_t *x2 = block_column(m, 0, m->buffers[1], n);
      const uint64_t *x11 = block_word(m, m->buffers[2], n);
      uint64_t *x1 = m->buffers[3], *x3 = m->buffers[4], *x4 = m->buffers[5], *x12 = m->buffers[6];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx1 = lane_abs(vd_load(x0 + i));
        vd_store(x1 + i, vx1);
        vd_store(x3 + i, (vd_load(x2 + i) * vx1));
        vd_store(x4 + i, (K(1.0) - vx1));
        v_store(x12 + i, lane_fork(v_load(x11 + i), K(3.0)));
      }
      uint64_t *x7 = m->buffers[2], *x9 = m->buffers[7], *x10 = m->buffers[8], *x15 = m->buffers[9], *x17 = m->buffers[10];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx7 = (K(0x1.43d70a3d70a3dp1) * lane_sqrt((vd_load(x3 + i) * vd_load(x4 + i))) + K(0x1.2666666666666p0));
        vd_store(x7 + i, vx7);
        vd vx8 = (K(0x1.9652bd3c36113p-6) * vx7 + K(-0x1.6594af4f0d845p-4));
        vd vx9 = (K(0x1.47ae147ae147bp-7) * vd_load(x1 + i) + vx8);
        vd_store(x9 + i, vx9);
        vd_store(x10 + i, (K(2.0) * vx9));
        vd vx15 = (lane_open(lane_side(v_load(x12 + i), s10)) - K(0.5));
        vd_store(x15 + i, vx15);
        vd_store(x17 + i, (K(0.5) - lane_abs(vx15)));
      }
      uint64_t *x22 = m->buffers[3], *x27 = m->buffers[5];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx19 = ((vd_load(x10 + i) / vd_load(x17 + i)) + vd_load(x7 + i));
        vd vx21 = (vx19 * vd_load(x15 + i) + (vd_load(x3 + i) + K(0.5)));
        vd vx22 = lane_floor(vx21);
        vd_store(x22 + i, vx22);
        vd vx26 = (K(0.5) - K(0x1.6849b86a12b9bp-47) * vd_load(x3 + i));
        v_store(x27 + i, lane_less(lane_abs(((vx21 - vx22) - K(0.5))), vx26));
      }
      uint64_t *x28 = m->buffers[8], *x30 = m->buffers[9], *x45 = m->buffers[11], *x47 = m->buffers[12], *x62 = m->buffers[13];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx28 = lane_select(v_load(x27 + i), vd_load(x22 + i), K(NAN));
        vd_store(x28 + i, vx28);
        vd vx30 = (vd_load(x2 + i) - vx28);
        vd_store(x30 + i, vx30);
        vd_store(x45 + i, (vx30 / (vd_load(x2 + i) - vd_load(x3 + i))));
        vd_store(x47 + i, (vx28 / vd_load(x3 + i)));
        vd vx52 = (K(0x1.228f5c28f5c29p0) + (K(0x1.199999999999ap1) / vd_load(x7 + i)));
        vd vx53 = (lane_open(lane_side(v_load(x12 + i), s11)) * vx52);
        vd vx55 = (vd_load(x9 + i) / (vd_load(x17 + i) * vd_load(x17 + i)));
        vd vx60 = (((K(0x1.921fb54442d18p2) * vx28) * vx30) / vd_load(x2 + i));
        vd_store(x62 + i, ((vx53 / (vx55 + vd_load(x7 + i))) * lane_sqrt(vx60)));
      }
      const uint64_t *x46 = block_log(x45, m->buffers[2], n);
      const uint64_t *x48 = block_log(x47, m->buffers[3], n);
      const uint64_t *x63 = block_log(x62, m->buffers[4], n);
      uint64_t *x39 = m->buffers[5], *x66 = m->buffers[6], *x69 = m->buffers[7];
      for (size_t i = 0; i < n; i += LANES) {
        vu vx32 = (lane_less(vd_load(x28 + i), K(0.0)) | lane_less(vd_load(x30 + i), K(0.0)));
        vd vx33 = lane_min(vd_load(x28 + i), vd_load(x30 + i));
        vd vx36 = (K(0x1.89374bc6a7efap-8) / ((vx33 * vx33) * vx33));
        vd vx38 = (K(2.0) * vx36 + (K(0x1.6849b86a12b9bp-47) * vd_load(x2 + i)));
        vd vx39 = (vx38 + K(0x1.12e0be826d695p-30));
        vd_store(x39 + i, vx39);
        vd vx41 = (vd_load(x2 + i) / (vd_load(x28 + i) * vd_load(x30 + i)));
        vd vx64 = (vd_load(x28 + i) * vd_load(x48 + i) + vd_load(x63 + i));
        vd vx66 = ((vx41 - (K(1.0) / vd_load(x2 + i))) * K(0x1.5555555555555p-4) + (vd_load(x30 + i) * vd_load(x46 + i) + vx64));
        vd_store(x66 + i, vx66);
        v_store(x69 + i, (~(vx32 | lane_less(vx39, vx66))));
      }
      if ((n = test_lanes(m, x69)) == 0) continue;
      uint64_t *x76 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx74 = lane_select(lane_less(vd_load(x2 + i), K(0x1.0p51)), vd_load(x30 + i), K(NAN));
        vd vx75 = lane_select(lane_less(vd_load(x0 + i), K(0.0)), vx74, vd_load(x28 + i));
        vd_store(x76 + i, lane_select(lane_less(vd_load(x66 + i), (-vd_load(x39 + i))), vx75, K(NAN)));
      }
      answer(m, VARYING(x76), n);
    }
  }
}

static void cauchy_fixed(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  vd s3 = K(m->arguments[1]);
  vd s4 = K(m->arguments[0]);
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x2 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x2 + i, lane_fork(v_load(x0 + i), K(1.0)));
      }
      const uint64_t *x1 = block_normal(x0, m->buffers[2], n);
      const uint64_t *x3 = block_normal(x2, m->buffers[0], n);
      uint64_t *x5 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x5 + i, (s3 * (vd_load(x1 + i) / vd_load(x3 + i)) + s4));
      }
      answer(m, VARYING(x5), n);
    }
  }
}

static void cauchy_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x1 = block_word(m, m->buffers[0], n);
      uint64_t *x3 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x3 + i, lane_fork(v_load(x1 + i), K(1.0)));
      }
      const uint64_t *x0 = block_column(m, 1, m->buffers[2], n);
      const uint64_t *x2 = block_normal(x1, m->buffers[3], n);
      const uint64_t *x4 = block_normal(x3, m->buffers[0], n);
      const uint64_t *x6 = block_column(m, 0, m->buffers[1], n);
      uint64_t *x7 = m->buffers[4];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x7 + i, (vd_load(x0 + i) * (vd_load(x2 + i) / vd_load(x4 + i)) + vd_load(x6 + i)));
      }
      answer(m, VARYING(x7), n);
    }
  }
}

static void chi_squared_varying(machine *m) {
  vu s5 = lane_less(K(0.0), K(1.0));
  vd s6 = shared_log(K(2.0));
  while (next_round(m)) {
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x2 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x2 + i, lane_at_most(K(0.0625), (K(0.5) * vd_load(x0 + i))));
      }
      if ((n = pack_returning(m, x2)) == 0) continue;
      {
        const uint64_t *x1 = block_column(m, 0, m->buffers[0], n);
        uint64_t *x2 = m->buffers[2];
        for (size_t i = 0; i < n; i += LANES) {
          vd_store(x2 + i, (K(0.5) * vd_load(x1 + i)));
        }
        const uint64_t *x0 = block_word(m, m->buffers[0], n);
        const uint64_t *x3 = block_gamma(VARYING(x0), VARYING(x2), m->buffers[3], n);
        uint64_t *x4 = m->buffers[0];
        for (size_t i = 0; i < n; i += LANES) {
          vd_store(x4 + i, (K(2.0) * vd_load(x3 + i)));
        }
        answer(m, VARYING(x4), n);
      }
    }
    for (size_t n; holds(s5) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      const uint64_t *x1 = block_column(m, 0, m->buffers[1], n);
      uint64_t *x2 = m->buffers[2], *x3 = m->buffers[3], *x5 = m->buffers[4], *x9 = m->buffers[5];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx2 = (K(0.5) * vd_load(x1 + i));
        vd_store(x2 + i, vx2);
        vu vx3 = lane_less(vx2, K(1.0));
        v_store(x3 + i, vx3);
        vd_store(x5 + i, lane_select(vx3, (vx2 + K(1.0)), vx2));
        vd_store(x9 + i, lane_open(lane_fork(v_load(x0 + i), K(2.0))));
      }
      const uint64_t *x6 = block_gamma(VARYING(x0), VARYING(x5), m->buffers[1], n);
      const uint64_t *x7 = block_log(x6, m->buffers[0], n);
      const uint64_t *x10 = block_log(x9, m->buffers[1], n);
      uint64_t *x15 = m->buffers[4];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx12 = lane_select(v_load(x3 + i), (K(1.0) / vd_load(x2 + i)), K(0.0));
        vd vx14 = (K(1.0) * vd_load(x7 + i) + (vd_load(x10 + i) * vx12));
        vd_store(x15 + i, (vx14 + s6));
      }
      const uint64_t *x16 = block_exp(x15, m->buffers[0], n);
      answer(m, VARYING(x16), n);
    }
  }
}

static void clayton_level_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x1 = block_column(m, 0, m->buffers[0], n);
      const uint64_t *x2 = block_column(m, 1, m->buffers[1], n);
      uint64_t *x3 = m->buffers[2], *x4 = m->buffers[3];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx3 = (vd_load(x1 + i) / vd_load(x2 + i));
        vd_store(x3 + i, vx3);
        vd_store(x4 + i, (K(1.0) + vx3));
      }
      const uint64_t *x0 = block_column(m, 2, m->buffers[0], n);
      const uint64_t *x5 = block_log(x4, m->buffers[1], n);
      uint64_t *x10 = m->buffers[4], *x11 = m->buffers[5];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx8 = ((vd_load(x3 + i) - (vd_load(x4 + i) - K(1.0))) / vd_load(x4 + i));
        vd vx10 = (vd_load(x0 + i) * (vd_load(x5 + i) + vx8));
        vd_store(x10 + i, vx10);
        vd_store(x11 + i, (-vx10));
      }
      const uint64_t *x12 = block_exp(x11, m->buffers[0], n);
      uint64_t *x32 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx15 = (vd_load(x11 + i) * vd_load(x11 + i));
        vd vx16 = (vx15 * vx15);
        vd vx17 = (vd_load(x11 + i) * K(0x1.ae64567f544e4p-26) + K(0x1.27e4fb7789f5cp-22));
        vd vx19 = (vd_load(x11 + i) * K(0x1.71de3a556c734p-19) + K(0x1.a01a01a01a01ap-16));
        vd vx20 = (vd_load(x11 + i) * K(0x1.a01a01a01a01ap-13) + K(0x1.6c16c16c16c17p-10));
        vd vx22 = (vx16 * (vx15 * K(0x1.1eed8eff8d898p-29) + vx17) + (vx15 * vx19 + vx20));
        vd vx23 = (vd_load(x11 + i) * K(0x1.1111111111111p-7) + K(0x1.5555555555555p-5));
        vd vx24 = (vd_load(x11 + i) * K(0x1.5555555555555p-3) + K(0.5));
        vd vx27 = (vd_load(x11 + i) * (vx16 * vx22 + (vx15 * vx23 + vx24)) + K(1.0));
        vd vx30 = lane_select(lane_less(vd_load(x10 + i), K(0.25)), (vd_load(x10 + i) * vx27), (K(1.0) - vd_load(x12 + i)));
        vd_store(x32 + i, lane_select(lane_less(vd_load(x12 + i), K(0.5)), vd_load(x12 + i), (-vx30)));
      }
      answer(m, VARYING(x32), n);
    }
  }
}

static void clayton_level_of_log_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 2, m->buffers[0], n);
      const uint64_t *x1 = block_column(m, 0, m->buffers[1], n);
      const uint64_t *x2 = block_log(x1, m->buffers[2], n);
      const uint64_t *x4 = block_column(m, 1, m->buffers[1], n);
      uint64_t *x5 = m->buffers[3], *x9 = m->buffers[4];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx5 = ((vd_load(x0 + i) * vd_load(x2 + i)) - vd_load(x4 + i));
        vd_store(x5 + i, vx5);
        vd vx8 = lane_min((lane_abs(vx5) / vd_load(x0 + i)), K(700.0));
        vd_store(x9 + i, (-vx8));
      }
      const uint64_t *x10 = block_exp(x9, m->buffers[1], n);
      uint64_t *x11 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x11 + i, (K(1.0) + vd_load(x10 + i)));
      }
      const uint64_t *x12 = block_log(x11, m->buffers[4], n);
      uint64_t *x18 = m->buffers[5], *x19 = m->buffers[6];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx15 = ((vd_load(x10 + i) - (vd_load(x11 + i) - K(1.0))) / vd_load(x11 + i));
        vd vx18 = (vd_load(x0 + i) * (vd_load(x12 + i) + vx15) + lane_max(vd_load(x5 + i), K(0.0)));
        vd_store(x18 + i, vx18);
        vd_store(x19 + i, (-vx18));
      }
      const uint64_t *x20 = block_exp(x19, m->buffers[0], n);
      uint64_t *x40 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx23 = (vd_load(x19 + i) * vd_load(x19 + i));
        vd vx24 = (vx23 * vx23);
        vd vx25 = (vd_load(x19 + i) * K(0x1.ae64567f544e4p-26) + K(0x1.27e4fb7789f5cp-22));
        vd vx27 = (vd_load(x19 + i) * K(0x1.71de3a556c734p-19) + K(0x1.a01a01a01a01ap-16));
        vd vx28 = (vd_load(x19 + i) * K(0x1.a01a01a01a01ap-13) + K(0x1.6c16c16c16c17p-10));
        vd vx30 = (vx24 * (vx23 * K(0x1.1eed8eff8d898p-29) + vx25) + (vx23 * vx27 + vx28));
        vd vx31 = (vd_load(x19 + i) * K(0x1.1111111111111p-7) + K(0x1.5555555555555p-5));
        vd vx32 = (vd_load(x19 + i) * K(0x1.5555555555555p-3) + K(0.5));
        vd vx35 = (vd_load(x19 + i) * (vx24 * vx30 + (vx23 * vx31 + vx32)) + K(1.0));
        vd vx38 = lane_select(lane_less(vd_load(x18 + i), K(0.25)), (vd_load(x18 + i) * vx35), (K(1.0) - vd_load(x20 + i)));
        vd_store(x40 + i, lane_select(lane_less(vd_load(x20 + i), K(0.5)), vd_load(x20 + i), (-vx38)));
      }
      answer(m, VARYING(x40), n);
    }
  }
}

static void clayton_log_frailty_fixed(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  vd s3 = K(m->arguments[0]);
  vu s4 = lane_less(s3, K(1.0));
  vd s5 = (s3 + K(1.0));
  vd s6 = lane_select(s4, s5, s3);
  vd s8 = (s3 / s3);
  vd s9 = lane_select(s4, s8, K(0.0));
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x4 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x4 + i, lane_open(lane_fork(v_load(x0 + i), K(2.0))));
      }
      const uint64_t *x1 = block_gamma(VARYING(x0), SHARED(s6), m->buffers[2], n);
      const uint64_t *x2 = block_log(x1, m->buffers[0], n);
      const uint64_t *x5 = block_log(x4, m->buffers[2], n);
      uint64_t *x7 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x7 + i, (s3 * vd_load(x2 + i) + (vd_load(x5 + i) * s9)));
      }
      answer(m, VARYING(x7), n);
    }
  }
}

static void epanechnikov_fixed(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  vd s3 = K(m->arguments[1]);
  vd s5 = K(m->arguments[0]);
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x10 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx2 = lane_signed_unit(lane_side(v_load(x0 + i), K(1.0)));
        vd vx4 = lane_signed_unit(lane_side(v_load(x0 + i), K(2.0)));
        vd vx8 = lane_min(lane_max(vx2, vx4), lane_signed_unit(v_load(x0 + i)));
        vd_store(x10 + i, (s3 * lane_max(lane_min(vx2, vx4), vx8) + s5));
      }
      answer(m, VARYING(x10), n);
    }
  }
}

static void epanechnikov_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 1, m->buffers[0], n);
      const uint64_t *x1 = block_word(m, m->buffers[1], n);
      const uint64_t *x11 = block_column(m, 0, m->buffers[2], n);
      uint64_t *x12 = m->buffers[3];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx3 = lane_signed_unit(lane_side(v_load(x1 + i), K(1.0)));
        vd vx5 = lane_signed_unit(lane_side(v_load(x1 + i), K(2.0)));
        vd vx9 = lane_min(lane_max(vx3, vx5), lane_signed_unit(v_load(x1 + i)));
        vd_store(x12 + i, (vd_load(x0 + i) * lane_max(lane_min(vx3, vx5), vx9) + vd_load(x11 + i)));
      }
      answer(m, VARYING(x12), n);
    }
  }
}

static void exp_times_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 1, m->buffers[0], n);
      const uint64_t *x1 = block_column(m, 0, m->buffers[1], n);
      const uint64_t *x2 = block_exp(x1, m->buffers[2], n);
      uint64_t *x3 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x3 + i, (vd_load(x0 + i) * vd_load(x2 + i)));
      }
      answer(m, VARYING(x3), n);
    }
  }
}

static void exponential_cdf_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  vd s4 = K(m->arguments[m->length + 0]);
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1], *x3 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx1 = (vd_load(x0 + i) * s4);
        vd_store(x1 + i, vx1);
        vd_store(x3 + i, (-vx1));
      }
      const uint64_t *x18 = block_table_exp(x3, m->buffers[0], n);
      uint64_t *x22 = m->buffers[3];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx4 = (vd_load(x3 + i) * vd_load(x3 + i));
        vd vx5 = (vx4 * vx4);
        vd vx6 = (vd_load(x3 + i) * K(0x1.ae64567f544e4p-26) + K(0x1.27e4fb7789f5cp-22));
        vd vx8 = (vd_load(x3 + i) * K(0x1.71de3a556c734p-19) + K(0x1.a01a01a01a01ap-16));
        vd vx9 = (vd_load(x3 + i) * K(0x1.a01a01a01a01ap-13) + K(0x1.6c16c16c16c17p-10));
        vd vx11 = (vx5 * (vx4 * K(0x1.1eed8eff8d898p-29) + vx6) + (vx4 * vx8 + vx9));
        vd vx12 = (vd_load(x3 + i) * K(0x1.1111111111111p-7) + K(0x1.5555555555555p-5));
        vd vx13 = (vd_load(x3 + i) * K(0x1.5555555555555p-3) + K(0.5));
        vd vx16 = (vd_load(x3 + i) * (vx5 * vx11 + (vx4 * vx12 + vx13)) + K(1.0));
        vd vx20 = lane_select(lane_less(vd_load(x1 + i), K(0.0625)), (vd_load(x1 + i) * vx16), (K(1.0) - vd_load(x18 + i)));
        vd_store(x22 + i, lane_select(lane_less(K(0x1.6e93f5da2824cp-831), vx20), vx20, K(NAN)));
      }
      answer(m, VARYING(x22), n);
    }
  }
}

static void exponential_survival_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  vd s4 = K(m->arguments[m->length + 0]);
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x3 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x3 + i, ((-vd_load(x0 + i)) * s4));
      }
      const uint64_t *x4 = block_table_exp(x3, m->buffers[2], n);
      uint64_t *x7 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vu vx5 = lane_less(K(0x1.6e93f5da2824cp-831), vd_load(x4 + i));
        vd_store(x7 + i, lane_select(lane_less(K(0.0), vd_load(x0 + i)), lane_select(vx5, vd_load(x4 + i), K(NAN)), K(NAN)));
      }
      answer(m, VARYING(x7), n);
    }
  }
}

static void fisher_fixed(machine *m) {
  vd s2 = K(m->arguments[0]);
  vd s3 = (K(0.5) * s2);
  vd s4 = K(m->arguments[1]);
  vd s5 = (K(0.5) * s4);
  vd s6 = lane_min(s3, s5);
  vu s7 = lane_at_most(K(0.0625), s6);
  vu s11 = lane_less(K(0.0), K(1.0));
  vu s12 = lane_less(s3, K(1.0));
  vd s13 = (s3 + K(1.0));
  vd s14 = lane_select(s12, s13, s3);
  vd s15 = (s6 / s3);
  vd s16 = lane_select(s12, s15, K(0.0));
  vu s17 = lane_less(s5, K(1.0));
  vd s18 = (s5 + K(1.0));
  vd s19 = lane_select(s17, s18, s5);
  vd s20 = (s6 / s5);
  vd s21 = lane_select(s17, s20, K(0.0));
  vd s22 = shared_log(s5);
  vd s23 = shared_log(s3);
  vd s24 = (s22 - s23);
  while (next_round(m)) {
    for (size_t n; holds(s7) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1], *x4 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_fork(v_load(x0 + i), K(1.0)));
        v_store(x4 + i, lane_fork(v_load(x0 + i), K(2.0)));
      }
      const uint64_t *x2 = block_gamma(VARYING(x1), SHARED(s3), m->buffers[0], n);
      const uint64_t *x5 = block_gamma(VARYING(x4), SHARED(s5), m->buffers[1], n);
      uint64_t *x7 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x7 + i, ((vd_load(x2 + i) / s3) / (vd_load(x5 + i) / s5)));
      }
      answer(m, VARYING(x7), n);
    }
    for (size_t n; holds(s11) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1], *x5 = m->buffers[2], *x9 = m->buffers[3], *x13 = m->buffers[4];
      for (size_t i = 0; i < n; i += LANES) {
        vu vx1 = lane_fork(v_load(x0 + i), K(1.0));
        v_store(x1 + i, vx1);
        vd_store(x5 + i, lane_open(lane_fork(vx1, K(2.0))));
        vu vx9 = lane_fork(v_load(x0 + i), K(2.0));
        v_store(x9 + i, vx9);
        vd_store(x13 + i, lane_open(lane_fork(vx9, K(2.0))));
      }
      const uint64_t *x2 = block_gamma(VARYING(x1), SHARED(s14), m->buffers[0], n);
      const uint64_t *x3 = block_log(x2, m->buffers[1], n);
      const uint64_t *x6 = block_log(x5, m->buffers[0], n);
      const uint64_t *x10 = block_gamma(VARYING(x9), SHARED(s19), m->buffers[2], n);
      const uint64_t *x11 = block_log(x10, m->buffers[3], n);
      const uint64_t *x14 = block_log(x13, m->buffers[2], n);
      uint64_t *x19 = m->buffers[4];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx16 = (s6 * vd_load(x11 + i) + (vd_load(x14 + i) * s21));
        vd vx17 = ((s6 * vd_load(x3 + i) + (vd_load(x6 + i) * s16)) - vx16);
        vd_store(x19 + i, ((vx17 / s6) + s24));
      }
      const uint64_t *x20 = block_exp(x19, m->buffers[0], n);
      answer(m, VARYING(x20), n);
    }
  }
}

static void fisher_varying(machine *m) {
  vu s5 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      const uint64_t *x2 = block_column(m, 1, m->buffers[1], n);
      uint64_t *x5 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx4 = lane_min((K(0.5) * vd_load(x0 + i)), (K(0.5) * vd_load(x2 + i)));
        v_store(x5 + i, lane_at_most(K(0.0625), vx4));
      }
      if ((n = pack_returning(m, x5)) == 0) continue;
      {
        const uint64_t *x0 = block_word(m, m->buffers[0], n);
        const uint64_t *x2 = block_column(m, 0, m->buffers[1], n);
        const uint64_t *x7 = block_column(m, 1, m->buffers[3], n);
        uint64_t *x1 = m->buffers[4], *x3 = m->buffers[5], *x6 = m->buffers[6], *x8 = m->buffers[7];
        for (size_t i = 0; i < n; i += LANES) {
          v_store(x1 + i, lane_fork(v_load(x0 + i), K(1.0)));
          vd_store(x3 + i, (K(0.5) * vd_load(x2 + i)));
          v_store(x6 + i, lane_fork(v_load(x0 + i), K(2.0)));
          vd_store(x8 + i, (K(0.5) * vd_load(x7 + i)));
        }
        const uint64_t *x4 = block_gamma(VARYING(x1), VARYING(x3), m->buffers[0], n);
        const uint64_t *x9 = block_gamma(VARYING(x6), VARYING(x8), m->buffers[1], n);
        uint64_t *x11 = m->buffers[3];
        for (size_t i = 0; i < n; i += LANES) {
          vd_store(x11 + i, ((vd_load(x4 + i) / vd_load(x3 + i)) / (vd_load(x9 + i) / vd_load(x8 + i))));
        }
        answer(m, VARYING(x11), n);
      }
    }
    for (size_t n; holds(s5) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      const uint64_t *x2 = block_column(m, 1, m->buffers[1], n);
      const uint64_t *x5 = block_word(m, m->buffers[2], n);
      uint64_t *x1 = m->buffers[3], *x3 = m->buffers[4], *x4 = m->buffers[5], *x6 = m->buffers[6], *x7 = m->buffers[7], *x9 = m->buffers[8], *x13 = m->buffers[9], *x19 = m->buffers[10], *x20 = m->buffers[11], *x22 = m->buffers[12], *x26 = m->buffers[13];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx1 = (K(0.5) * vd_load(x0 + i));
        vd_store(x1 + i, vx1);
        vd vx3 = (K(0.5) * vd_load(x2 + i));
        vd_store(x3 + i, vx3);
        vd_store(x4 + i, lane_min(vx1, vx3));
        vu vx6 = lane_fork(v_load(x5 + i), K(1.0));
        v_store(x6 + i, vx6);
        vu vx7 = lane_less(vx1, K(1.0));
        v_store(x7 + i, vx7);
        vd_store(x9 + i, lane_select(vx7, (vx1 + K(1.0)), vx1));
        vd_store(x13 + i, lane_open(lane_fork(vx6, K(2.0))));
        vu vx19 = lane_fork(v_load(x5 + i), K(2.0));
        v_store(x19 + i, vx19);
        vu vx20 = lane_less(vx3, K(1.0));
        v_store(x20 + i, vx20);
        vd_store(x22 + i, lane_select(vx20, (vx3 + K(1.0)), vx3));
        vd_store(x26 + i, lane_open(lane_fork(vx19, K(2.0))));
      }
      const uint64_t *x10 = block_gamma(VARYING(x6), VARYING(x9), m->buffers[0], n);
      const uint64_t *x11 = block_log(x10, m->buffers[1], n);
      const uint64_t *x14 = block_log(x13, m->buffers[0], n);
      const uint64_t *x23 = block_gamma(VARYING(x19), VARYING(x22), m->buffers[2], n);
      const uint64_t *x24 = block_log(x23, m->buffers[6], n);
      const uint64_t *x27 = block_log(x26, m->buffers[2], n);
      const uint64_t *x34 = block_log(x3, m->buffers[8], n);
      const uint64_t *x35 = block_log(x1, m->buffers[9], n);
      uint64_t *x37 = m->buffers[10];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx16 = lane_select(v_load(x7 + i), (vd_load(x4 + i) / vd_load(x1 + i)), K(0.0));
        vd vx18 = (vd_load(x4 + i) * vd_load(x11 + i) + (vd_load(x14 + i) * vx16));
        vd vx29 = lane_select(v_load(x20 + i), (vd_load(x4 + i) / vd_load(x3 + i)), K(0.0));
        vd vx31 = (vd_load(x4 + i) * vd_load(x24 + i) + (vd_load(x27 + i) * vx29));
        vd_store(x37 + i, (((vx18 - vx31) / vd_load(x4 + i)) + (vd_load(x34 + i) - vd_load(x35 + i))));
      }
      const uint64_t *x38 = block_exp(x37, m->buffers[0], n);
      answer(m, VARYING(x38), n);
    }
  }
}

static void folded_normal_fixed(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  vd s3 = K(m->arguments[1]);
  vd s4 = K(m->arguments[0]);
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      const uint64_t *x1 = block_normal(x0, m->buffers[1], n);
      uint64_t *x3 = m->buffers[0];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x3 + i, lane_abs((s3 * vd_load(x1 + i) + s4)));
      }
      answer(m, VARYING(x3), n);
    }
  }
}

static void folded_normal_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 1, m->buffers[0], n);
      const uint64_t *x1 = block_word(m, m->buffers[1], n);
      const uint64_t *x2 = block_normal(x1, m->buffers[2], n);
      const uint64_t *x3 = block_column(m, 0, m->buffers[1], n);
      uint64_t *x5 = m->buffers[3];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx4 = (vd_load(x0 + i) * vd_load(x2 + i) + vd_load(x3 + i));
        vd_store(x5 + i, lane_abs(vx4));
      }
      answer(m, VARYING(x5), n);
    }
  }
}

static void folded_normal_log_density_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  vd s3 = K(m->arguments[m->length + 0]);
  vd s5 = K(m->arguments[m->length + 1]);
  vd s6 = K(m->arguments[m->length + 2]);
  vd s7 = K(m->arguments[m->length + 3]);
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x6 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x6 + i, (s7 * vd_load(x0 + i)));
      }
      const uint64_t *x7 = block_table_exp(x6, m->buffers[2], n);
      uint64_t *x8 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x8 + i, (K(1.0) + vd_load(x7 + i)));
      }
      const uint64_t *x9 = block_log(x8, m->buffers[2], n);
      uint64_t *x12 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx3 = ((vd_load(x0 + i) - s5) * s6);
        vd vx11 = lane_select(lane_at_most(K(0.0), vd_load(x0 + i)), (((K(0.5) * vx3) * vx3) - vd_load(x9 + i)), K(NAN));
        vd_store(x12 + i, (s3 - vx11));
      }
      answer(m, VARYING(x12), n);
    }
  }
}

static void frank_frailty_fixed(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  vd s3 = K(m->arguments[0]);
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x4 = m->buffers[1], *x5 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx4 = (s3 * lane_open(v_load(x0 + i)));
        vd_store(x4 + i, vx4);
        vd_store(x5 + i, (-vx4));
      }
      const uint64_t *x6 = block_exp(x5, m->buffers[3], n);
      uint64_t *x1 = m->buffers[4], *x8 = m->buffers[5], *x27 = m->buffers[6], *x31 = m->buffers[7];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_fork(v_load(x0 + i), K(1.0)));
        vd vx7 = (-vd_load(x6 + i));
        vu vx8 = lane_less(vx7, K(-0.5));
        v_store(x8 + i, vx8);
        vd vx10 = (vd_load(x5 + i) * vd_load(x5 + i));
        vd vx11 = (vx10 * vx10);
        vd vx12 = (vd_load(x5 + i) * K(0x1.ae64567f544e4p-26) + K(0x1.27e4fb7789f5cp-22));
        vd vx14 = (vd_load(x5 + i) * K(0x1.71de3a556c734p-19) + K(0x1.a01a01a01a01ap-16));
        vd vx15 = (vd_load(x5 + i) * K(0x1.a01a01a01a01ap-13) + K(0x1.6c16c16c16c17p-10));
        vd vx17 = (vx11 * (vx10 * K(0x1.1eed8eff8d898p-29) + vx12) + (vx10 * vx14 + vx15));
        vd vx18 = (vd_load(x5 + i) * K(0x1.1111111111111p-7) + K(0x1.5555555555555p-5));
        vd vx19 = (vd_load(x5 + i) * K(0x1.5555555555555p-3) + K(0.5));
        vd vx22 = (vd_load(x5 + i) * (vx11 * vx17 + (vx10 * vx18 + vx19)) + K(1.0));
        vd vx25 = lane_select(lane_less(vd_load(x4 + i), K(0.25)), (vd_load(x4 + i) * vx22), (K(1.0) - vd_load(x6 + i)));
        vd vx26 = (K(1.0) + vx7);
        vd_store(x27 + i, lane_select(vx8, vx25, vx26));
        vd_store(x31 + i, ((vx7 - (vx26 - K(1.0))) / vx26));
      }
      const uint64_t *x2 = block_exponential(x1, m->buffers[0], n);
      const uint64_t *x28 = block_log(x27, m->buffers[1], n);
      uint64_t *x39 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx32 = lane_select(v_load(x8 + i), K(0.0), vd_load(x31 + i));
        vd vx35 = (vd_load(x2 + i) / (-(vd_load(x28 + i) + vx32)));
        vd_store(x39 + i, lane_select(lane_less(vx35, K(0x1.0p50)), (K(1.0) + lane_floor(vx35)), vx35));
      }
      answer(m, VARYING(x39), n);
    }
  }
}

static void frank_level_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x2 = m->buffers[1], *x3 = m->buffers[2], *x5 = m->buffers[3], *x7 = m->buffers[4], *x8 = m->buffers[5];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx2 = (-vd_load(x0 + i));
        vd_store(x2 + i, vx2);
        vd_store(x3 + i, (vx2 * vx2));
        vd_store(x5 + i, (vx2 * K(0x1.ae64567f544e4p-26) + K(0x1.27e4fb7789f5cp-22)));
        vd_store(x7 + i, (vx2 * K(0x1.71de3a556c734p-19) + K(0x1.a01a01a01a01ap-16)));
        vd_store(x8 + i, (vx2 * K(0x1.a01a01a01a01ap-13) + K(0x1.6c16c16c16c17p-10)));
      }
      const uint64_t *x17 = block_exp(x2, m->buffers[6], n);
      const uint64_t *x20 = block_column(m, 1, m->buffers[7], n);
      const uint64_t *x27 = block_column(m, 2, m->buffers[8], n);
      uint64_t *x31 = m->buffers[9], *x32 = m->buffers[10], *x34 = m->buffers[11], *x35 = m->buffers[12], *x37 = m->buffers[13];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx4 = (vd_load(x3 + i) * vd_load(x3 + i));
        vd vx6 = (vd_load(x3 + i) * K(0x1.1eed8eff8d898p-29) + vd_load(x5 + i));
        vd vx9 = (vd_load(x3 + i) * vd_load(x7 + i) + vd_load(x8 + i));
        vd vx11 = (vd_load(x2 + i) * K(0x1.1111111111111p-7) + K(0x1.5555555555555p-5));
        vd vx12 = (vd_load(x2 + i) * K(0x1.5555555555555p-3) + K(0.5));
        vd vx14 = (vx4 * (vx4 * vx6 + vx9) + (vd_load(x3 + i) * vx11 + vx12));
        vd vx16 = (vd_load(x0 + i) * (vd_load(x2 + i) * vx14 + K(1.0)));
        vd vx19 = lane_select(lane_less(vd_load(x0 + i), K(0.25)), vx16, (K(1.0) - vd_load(x17 + i)));
        vd vx24 = (vx19 * (K(1.0) + lane_sqrt((K(1.0) + vd_load(x20 + i)))));
        vd vx28 = (vd_load(x20 + i) * vd_load(x27 + i));
        vd vx31 = lane_select(lane_less(vx24, K(1.0)), (vd_load(x20 + i) * vx19), (-(vx28 * vd_load(x17 + i))));
        vd_store(x31 + i, vx31);
        vu vx32 = lane_less(vx31, K(-0.5));
        v_store(x32 + i, vx32);
        vd vx34 = (K(1.0) + vx31);
        vd_store(x34 + i, vx34);
        vd_store(x35 + i, lane_select(vx32, (vx28 * vx19 + vd_load(x27 + i)), vx34));
        vd_store(x37 + i, (vx34 - K(1.0)));
      }
      const uint64_t *x36 = block_log(x35, m->buffers[0], n);
      const uint64_t *x43 = block_column(m, 3, m->buffers[1], n);
      uint64_t *x46 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx39 = ((vd_load(x31 + i) - vd_load(x37 + i)) / vd_load(x34 + i));
        vd vx41 = (vd_load(x36 + i) + lane_select(v_load(x32 + i), K(0.0), vx39));
        vd_store(x46 + i, lane_max(K(-0.5), lane_min(K(0.5), ((-vx41) / vd_load(x43 + i)))));
      }
      answer(m, VARYING(x46), n);
    }
  }
}

static void frank_level_of_log_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x2 = block_column(m, 0, m->buffers[0], n);
      const uint64_t *x3 = block_log(x2, m->buffers[1], n);
      const uint64_t *x4 = block_column(m, 1, m->buffers[0], n);
      uint64_t *x5 = m->buffers[2], *x7 = m->buffers[3];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx5 = (vd_load(x3 + i) - vd_load(x4 + i));
        vd_store(x5 + i, vx5);
        vd_store(x7 + i, lane_max(vx5, K(-40.0)));
      }
      const uint64_t *x8 = block_exp(x7, m->buffers[0], n);
      uint64_t *x9 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x9 + i, (-vd_load(x8 + i)));
      }
      const uint64_t *x10 = block_exp(x9, m->buffers[3], n);
      uint64_t *x11 = m->buffers[4], *x12 = m->buffers[5], *x30 = m->buffers[6], *x31 = m->buffers[7];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx11 = (-vd_load(x10 + i));
        vd_store(x11 + i, vx11);
        vu vx12 = lane_less(vx11, K(-0.5));
        v_store(x12 + i, vx12);
        vd vx14 = (vd_load(x9 + i) * vd_load(x9 + i));
        vd vx15 = (vx14 * vx14);
        vd vx16 = (vd_load(x9 + i) * K(0x1.ae64567f544e4p-26) + K(0x1.27e4fb7789f5cp-22));
        vd vx18 = (vd_load(x9 + i) * K(0x1.71de3a556c734p-19) + K(0x1.a01a01a01a01ap-16));
        vd vx19 = (vd_load(x9 + i) * K(0x1.a01a01a01a01ap-13) + K(0x1.6c16c16c16c17p-10));
        vd vx21 = (vx15 * (vx14 * K(0x1.1eed8eff8d898p-29) + vx16) + (vx14 * vx18 + vx19));
        vd vx22 = (vd_load(x9 + i) * K(0x1.1111111111111p-7) + K(0x1.5555555555555p-5));
        vd vx23 = (vd_load(x9 + i) * K(0x1.5555555555555p-3) + K(0.5));
        vd vx26 = (vd_load(x9 + i) * (vx15 * vx21 + (vx14 * vx22 + vx23)) + K(1.0));
        vd vx29 = lane_select(lane_less(vd_load(x8 + i), K(0.25)), (vd_load(x8 + i) * vx26), (K(1.0) - vd_load(x10 + i)));
        vd vx30 = (K(1.0) + vx11);
        vd_store(x30 + i, vx30);
        vd_store(x31 + i, lane_select(vx12, vx29, vx30));
      }
      const uint64_t *x0 = block_column(m, 2, m->buffers[0], n);
      const uint64_t *x32 = block_log(x31, m->buffers[1], n);
      uint64_t *x38 = m->buffers[3], *x41 = m->buffers[7], *x45 = m->buffers[8];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx35 = ((vd_load(x11 + i) - (vd_load(x30 + i) - K(1.0))) / vd_load(x30 + i));
        vd vx37 = (vd_load(x32 + i) + lane_select(v_load(x12 + i), K(0.0), vx35));
        vd vx38 = lane_select(lane_less(vd_load(x5 + i), K(-40.0)), vd_load(x5 + i), vx37);
        vd_store(x38 + i, vx38);
        vd vx41 = (vd_load(x0 + i) + vx38);
        vd_store(x41 + i, vx41);
        vd_store(x45 + i, (-lane_min(lane_abs(vx41), K(700.0))));
      }
      const uint64_t *x46 = block_exp(x45, m->buffers[1], n);
      uint64_t *x47 = m->buffers[2], *x49 = m->buffers[4];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx47 = (K(1.0) + vd_load(x46 + i));
        vd_store(x47 + i, vx47);
        vd_store(x49 + i, (vx47 - K(1.0)));
      }
      const uint64_t *x48 = block_log(x47, m->buffers[5], n);
      uint64_t *x57 = m->buffers[6];
      for (size_t i = 0; i < n; i += LANES) {
        vu vx39 = lane_less((K(-0.5) * vd_load(x0 + i)), vd_load(x38 + i));
        vd vx51 = ((vd_load(x46 + i) - vd_load(x49 + i)) / vd_load(x47 + i));
        vd vx53 = (lane_max(vd_load(x41 + i), K(0.0)) + (vd_load(x48 + i) + vx51));
        vd vx56 = (lane_select(vx39, (-vd_load(x38 + i)), (-vx53)) / vd_load(x0 + i));
        vd_store(x57 + i, lane_max(K(-0.5), vx56));
      }
      answer(m, VARYING(x57), n);
    }
  }
}

static void frank_log_frailty_fixed(machine *m) {
  vd s1 = K(m->arguments[0]);
  vu s4 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x3 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x3 + i, lane_less(K(40.0), (s1 * lane_open(v_load(x0 + i)))));
      }
      if ((n = pack_returning(m, x3)) == 0) continue;
      {
        const uint64_t *x0 = block_word(m, m->buffers[0], n);
        uint64_t *x2 = m->buffers[2];
        for (size_t i = 0; i < n; i += LANES) {
          v_store(x2 + i, lane_fork(v_load(x0 + i), K(1.0)));
        }
        const uint64_t *x3 = block_exponential(x2, m->buffers[3], n);
        const uint64_t *x4 = block_log(x3, m->buffers[2], n);
        uint64_t *x5 = m->buffers[3];
        for (size_t i = 0; i < n; i += LANES) {
          vd_store(x5 + i, (s1 * lane_open(v_load(x0 + i)) + vd_load(x4 + i)));
        }
        answer(m, VARYING(x5), n);
      }
    }
    for (size_t n; holds(s4) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x4 = m->buffers[1], *x5 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx4 = (s1 * lane_open(v_load(x0 + i)));
        vd_store(x4 + i, vx4);
        vd_store(x5 + i, (-vx4));
      }
      const uint64_t *x6 = block_exp(x5, m->buffers[3], n);
      uint64_t *x1 = m->buffers[4], *x8 = m->buffers[5], *x27 = m->buffers[6], *x31 = m->buffers[7];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_fork(v_load(x0 + i), K(1.0)));
        vd vx7 = (-vd_load(x6 + i));
        vu vx8 = lane_less(vx7, K(-0.5));
        v_store(x8 + i, vx8);
        vd vx10 = (vd_load(x5 + i) * vd_load(x5 + i));
        vd vx11 = (vx10 * vx10);
        vd vx12 = (vd_load(x5 + i) * K(0x1.ae64567f544e4p-26) + K(0x1.27e4fb7789f5cp-22));
        vd vx14 = (vd_load(x5 + i) * K(0x1.71de3a556c734p-19) + K(0x1.a01a01a01a01ap-16));
        vd vx15 = (vd_load(x5 + i) * K(0x1.a01a01a01a01ap-13) + K(0x1.6c16c16c16c17p-10));
        vd vx17 = (vx11 * (vx10 * K(0x1.1eed8eff8d898p-29) + vx12) + (vx10 * vx14 + vx15));
        vd vx18 = (vd_load(x5 + i) * K(0x1.1111111111111p-7) + K(0x1.5555555555555p-5));
        vd vx19 = (vd_load(x5 + i) * K(0x1.5555555555555p-3) + K(0.5));
        vd vx22 = (vd_load(x5 + i) * (vx11 * vx17 + (vx10 * vx18 + vx19)) + K(1.0));
        vd vx25 = lane_select(lane_less(vd_load(x4 + i), K(0.25)), (vd_load(x4 + i) * vx22), (K(1.0) - vd_load(x6 + i)));
        vd vx26 = (K(1.0) + vx7);
        vd_store(x27 + i, lane_select(vx8, vx25, vx26));
        vd_store(x31 + i, ((vx7 - (vx26 - K(1.0))) / vx26));
      }
      const uint64_t *x2 = block_exponential(x1, m->buffers[0], n);
      const uint64_t *x28 = block_log(x27, m->buffers[1], n);
      uint64_t *x39 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx32 = lane_select(v_load(x8 + i), K(0.0), vd_load(x31 + i));
        vd vx35 = (vd_load(x2 + i) / (-(vd_load(x28 + i) + vx32)));
        vd_store(x39 + i, lane_select(lane_less(vx35, K(0x1.0p50)), (K(1.0) + lane_floor(vx35)), vx35));
      }
      const uint64_t *x40 = block_log(x39, m->buffers[0], n);
      answer(m, VARYING(x40), n);
    }
  }
}

static void gamma_log_density_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  vd s3 = K(m->arguments[m->length + 0]);
  vd s4 = K(m->arguments[m->length + 3]);
  vd s5 = K(m->arguments[m->length + 1]);
  vd s6 = K(m->arguments[m->length + 2]);
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x1 + i, (vd_load(x0 + i) * s5));
      }
      const uint64_t *x2 = block_log(x1, m->buffers[0], n);
      uint64_t *x6 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx5 = ((s6 * (vd_load(x1 + i) - K(1.0))) - s4 * vd_load(x2 + i));
        vd_store(x6 + i, (s3 - vx5));
      }
      answer(m, VARYING(x6), n);
    }
  }
}

static void gamma_share_log_fixed(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  vd s3 = K(m->arguments[2]);
  vd s4 = K(m->arguments[1]);
  vd s5 = K(m->arguments[0]);
  vd s7 = K(m->arguments[3]);
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_fork(v_load(x0 + i), K(1.0)));
      }
      const uint64_t *x2 = block_gamma(VARYING(x1), SHARED(s5), m->buffers[2], n);
      uint64_t *x3 = m->buffers[1], *x6 = m->buffers[3];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x3 + i, (s4 * vd_load(x2 + i)));
        vd_store(x6 + i, lane_open(lane_fork(v_load(x0 + i), K(2.0))));
      }
      const uint64_t *x4 = block_log(x3, m->buffers[0], n);
      const uint64_t *x7 = block_log(x6, m->buffers[1], n);
      uint64_t *x9 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x9 + i, (s3 * vd_load(x4 + i) + (vd_load(x7 + i) * s7)));
      }
      answer(m, VARYING(x9), n);
    }
  }
}

static void generalized_extreme_value_fixed(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  vd s3 = K(m->arguments[1]);
  vd s4 = K(m->arguments[2]);
  vd s17 = K(m->arguments[0]);
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      const uint64_t *x1 = block_exponential(x0, m->buffers[1], n);
      const uint64_t *x2 = block_log(x1, m->buffers[0], n);
      uint64_t *x3 = m->buffers[1], *x4 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx3 = (-vd_load(x2 + i));
        vd_store(x3 + i, vx3);
        vd_store(x4 + i, (s4 * vx3));
      }
      const uint64_t *x21 = block_exp(x4, m->buffers[0], n);
      uint64_t *x25 = m->buffers[3];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx7 = (vd_load(x4 + i) * vd_load(x4 + i));
        vd vx8 = (vx7 * vx7);
        vd vx9 = (vd_load(x4 + i) * K(0x1.ae64567f544e4p-26) + K(0x1.27e4fb7789f5cp-22));
        vd vx11 = (vd_load(x4 + i) * K(0x1.71de3a556c734p-19) + K(0x1.a01a01a01a01ap-16));
        vd vx12 = (vd_load(x4 + i) * K(0x1.a01a01a01a01ap-13) + K(0x1.6c16c16c16c17p-10));
        vd vx14 = (vx8 * (vx7 * K(0x1.1eed8eff8d898p-29) + vx9) + (vx7 * vx11 + vx12));
        vd vx15 = (vd_load(x4 + i) * K(0x1.1111111111111p-7) + K(0x1.5555555555555p-5));
        vd vx16 = (vd_load(x4 + i) * K(0x1.5555555555555p-3) + K(0.5));
        vd vx19 = (vd_load(x4 + i) * (vx8 * vx14 + (vx7 * vx15 + vx16)) + K(1.0));
        vd vx24 = lane_select(lane_less(lane_abs(vd_load(x4 + i)), K(0.25)), (vd_load(x3 + i) * vx19), ((vd_load(x21 + i) - K(1.0)) / s4));
        vd_store(x25 + i, (s3 * vx24 + s17));
      }
      answer(m, VARYING(x25), n);
    }
  }
}

static void generalized_extreme_value_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x1 = block_column(m, 2, m->buffers[0], n);
      const uint64_t *x2 = block_word(m, m->buffers[1], n);
      const uint64_t *x3 = block_exponential(x2, m->buffers[2], n);
      const uint64_t *x4 = block_log(x3, m->buffers[1], n);
      uint64_t *x5 = m->buffers[2], *x6 = m->buffers[3];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx5 = (-vd_load(x4 + i));
        vd_store(x5 + i, vx5);
        vd_store(x6 + i, (vd_load(x1 + i) * vx5));
      }
      const uint64_t *x0 = block_column(m, 1, m->buffers[1], n);
      const uint64_t *x23 = block_exp(x6, m->buffers[4], n);
      const uint64_t *x27 = block_column(m, 0, m->buffers[5], n);
      uint64_t *x28 = m->buffers[6];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx9 = (vd_load(x6 + i) * vd_load(x6 + i));
        vd vx10 = (vx9 * vx9);
        vd vx11 = (vd_load(x6 + i) * K(0x1.ae64567f544e4p-26) + K(0x1.27e4fb7789f5cp-22));
        vd vx13 = (vd_load(x6 + i) * K(0x1.71de3a556c734p-19) + K(0x1.a01a01a01a01ap-16));
        vd vx14 = (vd_load(x6 + i) * K(0x1.a01a01a01a01ap-13) + K(0x1.6c16c16c16c17p-10));
        vd vx16 = (vx10 * (vx9 * K(0x1.1eed8eff8d898p-29) + vx11) + (vx9 * vx13 + vx14));
        vd vx17 = (vd_load(x6 + i) * K(0x1.1111111111111p-7) + K(0x1.5555555555555p-5));
        vd vx18 = (vd_load(x6 + i) * K(0x1.5555555555555p-3) + K(0.5));
        vd vx21 = (vd_load(x6 + i) * (vx10 * vx16 + (vx9 * vx17 + vx18)) + K(1.0));
        vd vx26 = lane_select(lane_less(lane_abs(vd_load(x6 + i)), K(0.25)), (vd_load(x5 + i) * vx21), ((vd_load(x23 + i) - K(1.0)) / vd_load(x1 + i)));
        vd_store(x28 + i, (vd_load(x0 + i) * vx26 + vd_load(x27 + i)));
      }
      answer(m, VARYING(x28), n);
    }
  }
}

static void generalized_inverse_gaussian_fixed(machine *m) {
  vd s2 = K(m->arguments[3]);
  vd s3 = (K(1.0) + s2);
  vd s4 = K(m->arguments[4]);
  vd s5 = (s3 + s4);
  vd s6 = K(m->arguments[5]);
  vd s7 = K(m->arguments[1]);
  vd s8 = K(m->arguments[2]);
  vd s9 = (s7 + s8);
  vd s15 = (-s7);
  vd s21 = K(m->arguments[0]);
  while (next_round(m)) {
    vd s11 = K(m->round);
    vd s12 = (K(3.0) * s11);
    vd s13 = (s12 + K(1.0));
    vd s16 = (s12 + K(3.0));
    vd s18 = (s12 + K(2.0));
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1], *x10 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_fork(v_load(x0 + i), s13));
        v_store(x10 + i, lane_fork(v_load(x0 + i), s16));
      }
      const uint64_t *x11 = block_exponential(x10, m->buffers[3], n);
      uint64_t *x9 = m->buffers[2], *x12 = m->buffers[4], *x14 = m->buffers[5], *x25 = m->buffers[6];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx4 = ((s9 * lane_open(v_load(x1 + i))) - s7);
        vd vx5 = (s6 * vx4);
        vd vx7 = lane_select(lane_less(vx4, K(0.0)), s15, s8);
        vu vx9 = lane_less(K(1.0), (vx5 / vx7));
        v_store(x9 + i, vx9);
        vd vx12 = (K(1.0) + vd_load(x11 + i));
        vd_store(x12 + i, vx12);
        vd_store(x14 + i, lane_select(vx9, (vx7 * vx12), vx5));
        v_store(x25 + i, lane_fork(v_load(x0 + i), s18));
      }
      const uint64_t *x15 = block_exp(x14, m->buffers[0], n);
      const uint64_t *x26 = block_exponential(x25, m->buffers[1], n);
      uint64_t *x24 = m->buffers[3], *x29 = m->buffers[6], *x31 = m->buffers[7];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx20 = (((K(1.0) / vd_load(x15 + i)) - K(1.0)) + vd_load(x14 + i));
        vd vx22 = (s2 * ((vd_load(x15 + i) - K(1.0)) - vd_load(x14 + i)) + (s4 * vx20));
        vd vx24 = (K(0x1.19799812dea11p-40) * (s5 + vx22));
        vd_store(x24 + i, vx24);
        vd vx27 = lane_select(v_load(x9 + i), vd_load(x12 + i), K(0.0));
        vd vx29 = (vx22 - (vd_load(x26 + i) + vx27));
        vd_store(x29 + i, vx29);
        v_store(x31 + i, (~lane_less(vx24, vx29)));
      }
      if ((n = test_lanes(m, x31)) == 0) continue;
      uint64_t *x40 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx34 = lane_abs(vd_load(x14 + i));
        vu vx36 = (lane_less(vd_load(x29 + i), (-vd_load(x24 + i))) & lane_at_most(K(0x1.0p-10), vx34));
        vd_store(x40 + i, lane_select((vx36 & lane_less(vx34, K(700.0))), (s21 * vd_load(x15 + i)), K(NAN)));
      }
      answer(m, VARYING(x40), n);
    }
  }
}

static void generalized_pareto_fixed(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  vd s3 = K(m->arguments[1]);
  vd s4 = K(m->arguments[2]);
  vd s17 = K(m->arguments[0]);
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      const uint64_t *x1 = block_exponential(x0, m->buffers[1], n);
      uint64_t *x2 = m->buffers[0];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x2 + i, (s4 * vd_load(x1 + i)));
      }
      const uint64_t *x19 = block_exp(x2, m->buffers[2], n);
      uint64_t *x23 = m->buffers[3];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx5 = (vd_load(x2 + i) * vd_load(x2 + i));
        vd vx6 = (vx5 * vx5);
        vd vx7 = (vd_load(x2 + i) * K(0x1.ae64567f544e4p-26) + K(0x1.27e4fb7789f5cp-22));
        vd vx9 = (vd_load(x2 + i) * K(0x1.71de3a556c734p-19) + K(0x1.a01a01a01a01ap-16));
        vd vx10 = (vd_load(x2 + i) * K(0x1.a01a01a01a01ap-13) + K(0x1.6c16c16c16c17p-10));
        vd vx12 = (vx6 * (vx5 * K(0x1.1eed8eff8d898p-29) + vx7) + (vx5 * vx9 + vx10));
        vd vx13 = (vd_load(x2 + i) * K(0x1.1111111111111p-7) + K(0x1.5555555555555p-5));
        vd vx14 = (vd_load(x2 + i) * K(0x1.5555555555555p-3) + K(0.5));
        vd vx17 = (vd_load(x2 + i) * (vx6 * vx12 + (vx5 * vx13 + vx14)) + K(1.0));
        vd vx22 = lane_select(lane_less(lane_abs(vd_load(x2 + i)), K(0.25)), (vd_load(x1 + i) * vx17), ((vd_load(x19 + i) - K(1.0)) / s4));
        vd_store(x23 + i, (s3 * vx22 + s17));
      }
      answer(m, VARYING(x23), n);
    }
  }
}

static void generalized_pareto_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x1 = block_column(m, 2, m->buffers[0], n);
      const uint64_t *x2 = block_word(m, m->buffers[1], n);
      const uint64_t *x3 = block_exponential(x2, m->buffers[2], n);
      uint64_t *x4 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x4 + i, (vd_load(x1 + i) * vd_load(x3 + i)));
      }
      const uint64_t *x0 = block_column(m, 1, m->buffers[3], n);
      const uint64_t *x21 = block_exp(x4, m->buffers[4], n);
      const uint64_t *x25 = block_column(m, 0, m->buffers[5], n);
      uint64_t *x26 = m->buffers[6];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx7 = (vd_load(x4 + i) * vd_load(x4 + i));
        vd vx8 = (vx7 * vx7);
        vd vx9 = (vd_load(x4 + i) * K(0x1.ae64567f544e4p-26) + K(0x1.27e4fb7789f5cp-22));
        vd vx11 = (vd_load(x4 + i) * K(0x1.71de3a556c734p-19) + K(0x1.a01a01a01a01ap-16));
        vd vx12 = (vd_load(x4 + i) * K(0x1.a01a01a01a01ap-13) + K(0x1.6c16c16c16c17p-10));
        vd vx14 = (vx8 * (vx7 * K(0x1.1eed8eff8d898p-29) + vx9) + (vx7 * vx11 + vx12));
        vd vx15 = (vd_load(x4 + i) * K(0x1.1111111111111p-7) + K(0x1.5555555555555p-5));
        vd vx16 = (vd_load(x4 + i) * K(0x1.5555555555555p-3) + K(0.5));
        vd vx19 = (vd_load(x4 + i) * (vx8 * vx14 + (vx7 * vx15 + vx16)) + K(1.0));
        vd vx24 = lane_select(lane_less(lane_abs(vd_load(x4 + i)), K(0.25)), (vd_load(x3 + i) * vx19), ((vd_load(x21 + i) - K(1.0)) / vd_load(x1 + i)));
        vd_store(x26 + i, (vd_load(x0 + i) * vx24 + vd_load(x25 + i)));
      }
      answer(m, VARYING(x26), n);
    }
  }
}

static void geometric_fixed(machine *m) {
  vd s1 = K(m->arguments[0]);
  vd s2 = (-s1);
  vd s3 = (K(1.0) + s2);
  vu s4 = lane_less(K(1.0), s3);
  vu s5 = lane_less(s3, K(1.0));
  vu s6 = (s4 | s5);
  vd s7 = shared_log(s3);
  vd s8 = (s3 - K(1.0));
  vd s9 = (s2 / s8);
  vd s10 = (s7 * s9);
  vd s11 = lane_select(s6, s10, s2);
  vd s12 = (-s11);
  vu s14 = lane_less(s12, K(0x1.0p-16));
  vu s15 = (~s14);
  vd s22 = shared_log(s12);
  vd s24 = (s22 * K(0x1.71547652b82fep0));
  vd s25 = lane_floor(s24);
  vd s26 = (K(-8.0) - s25);
  vd s27 = lane_power_of_two(s26);
  vd s30 = (s12 * s27);
  vu s31 = lane_at_most(K(0x1.0p-8), s30);
  vu s33 = lane_less(s30, K(0x1.0p-7));
  vu s34 = (s31 & s33);
  while (next_round(m)) {
    vd s18 = K(m->round);
    vd s19 = (K(2.0) * s18);
    vd s20 = (s19 + K(1.0));
    vd s28 = (s19 + K(2.0));
    for (size_t n; holds(s15) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      const uint64_t *x1 = block_exponential(x0, m->buffers[1], n);
      uint64_t *x4 = m->buffers[0];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x4 + i, (K(0.0) + lane_floor((vd_load(x1 + i) / s12))));
      }
      answer(m, VARYING(x4), n);
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x6 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x6 + i, lane_fork(v_load(x0 + i), s28));
      }
      const uint64_t *x7 = block_exponential(x6, m->buffers[2], n);
      uint64_t *x4 = m->buffers[1], *x8 = m->buffers[3];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx4 = lane_floor((lane_unit(lane_fork(v_load(x0 + i), s20)) * s27));
        vd_store(x4 + i, vx4);
        v_store(x8 + i, lane_at_most((s12 * vx4), vd_load(x7 + i)));
      }
      if ((n = test_lanes(m, x8)) == 0) continue;
      const uint64_t *x9 = block_exponential(x0, m->buffers[2], n);
      uint64_t *x14 = m->buffers[0];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx12 = (lane_floor((vd_load(x9 + i) / s30)) * s27 + vd_load(x4 + i));
        vd_store(x14 + i, lane_select(s34, (K(0.0) + vx12), K(NAN)));
      }
      answer(m, VARYING(x14), n);
    }
  }
}

static void geometric_varying(machine *m) {
  while (next_round(m)) {
    vd s4 = K(m->round);
    vd s5 = (K(2.0) * s4);
    vd s6 = (s5 + K(1.0));
    vd s9 = (s5 + K(2.0));
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1], *x2 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx1 = (-vd_load(x0 + i));
        vd_store(x1 + i, vx1);
        vd_store(x2 + i, (K(1.0) + vx1));
      }
      const uint64_t *x6 = block_log(x2, m->buffers[0], n);
      uint64_t *x11 = m->buffers[3], *x13 = m->buffers[4];
      for (size_t i = 0; i < n; i += LANES) {
        vu vx5 = (lane_less(K(1.0), vd_load(x2 + i)) | lane_less(vd_load(x2 + i), K(1.0)));
        vd vx9 = (vd_load(x6 + i) * (vd_load(x1 + i) / (vd_load(x2 + i) - K(1.0))));
        vd vx11 = (-lane_select(vx5, vx9, vd_load(x1 + i)));
        vd_store(x11 + i, vx11);
        v_store(x13 + i, (~lane_less(vx11, K(0x1.0p-16))));
      }
      if ((n = test_lanes(m, x13)) == 0) continue;
      const uint64_t *x14 = block_word(m, m->buffers[0], n);
      const uint64_t *x15 = block_exponential(x14, m->buffers[1], n);
      uint64_t *x18 = m->buffers[0];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x18 + i, (K(0.0) + lane_floor((vd_load(x15 + i) / vd_load(x11 + i)))));
      }
      answer(m, VARYING(x18), n);
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1], *x2 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx1 = (-vd_load(x0 + i));
        vd_store(x1 + i, vx1);
        vd_store(x2 + i, (K(1.0) + vx1));
      }
      const uint64_t *x6 = block_log(x2, m->buffers[0], n);
      const uint64_t *x12 = block_word(m, m->buffers[3], n);
      uint64_t *x11 = m->buffers[4], *x23 = m->buffers[5];
      for (size_t i = 0; i < n; i += LANES) {
        vu vx5 = (lane_less(K(1.0), vd_load(x2 + i)) | lane_less(vd_load(x2 + i), K(1.0)));
        vd vx9 = (vd_load(x6 + i) * (vd_load(x1 + i) / (vd_load(x2 + i) - K(1.0))));
        vd_store(x11 + i, (-lane_select(vx5, vx9, vd_load(x1 + i))));
        v_store(x23 + i, lane_fork(v_load(x12 + i), s9));
      }
      const uint64_t *x15 = block_log(x11, m->buffers[0], n);
      const uint64_t *x24 = block_exponential(x23, m->buffers[1], n);
      uint64_t *x19 = m->buffers[2], *x21 = m->buffers[5], *x25 = m->buffers[6];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx17 = lane_floor((vd_load(x15 + i) * K(0x1.71547652b82fep0)));
        vd vx19 = lane_power_of_two((K(-8.0) - vx17));
        vd_store(x19 + i, vx19);
        vd vx20 = (lane_unit(lane_fork(v_load(x12 + i), s6)) * vx19);
        vd vx21 = lane_floor(vx20);
        vd_store(x21 + i, vx21);
        v_store(x25 + i, lane_at_most((vd_load(x11 + i) * vx21), vd_load(x24 + i)));
      }
      if ((n = test_lanes(m, x25)) == 0) continue;
      const uint64_t *x30 = block_exponential(x12, m->buffers[0], n);
      uint64_t *x35 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx26 = (vd_load(x11 + i) * vd_load(x19 + i));
        vu vx29 = (lane_at_most(K(0x1.0p-8), vx26) & lane_less(vx26, K(0x1.0p-7)));
        vd vx33 = (lane_floor((vd_load(x30 + i) / vx26)) * vd_load(x19 + i) + vd_load(x21 + i));
        vd_store(x35 + i, lane_select(vx29, (K(0.0) + vx33), K(NAN)));
      }
      answer(m, VARYING(x35), n);
    }
  }
}

static void gig_bounds_varying(machine *m) {
  while (next_round(m)) {
    vd s12 = K(m->round);
    vd s13 = (K(3.0) * s12);
    vd s14 = (s13 + K(1.0));
    vd s15 = (s13 + K(3.0));
    vd s16 = (s13 + K(2.0));
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      const uint64_t *x3 = block_column(m, 1, m->buffers[1], n);
      const uint64_t *x4 = block_column(m, 2, m->buffers[2], n);
      uint64_t *x11 = m->buffers[3];
      for (size_t i = 0; i < n; i += LANES) {
        vu vx2 = lane_at_most(lane_abs(vd_load(x0 + i)), K(0x1.11b0ec57e649ap166));
        vu vx6 = lane_at_most(K(0x1.bff2ee48e053p-333), lane_min(vd_load(x3 + i), vd_load(x4 + i)));
        vu vx9 = lane_at_most(lane_max(vd_load(x3 + i), vd_load(x4 + i)), K(0x1.249ad2594c37dp332));
        v_store(x11 + i, (~((vx2 & vx6) & vx9)));
      }
      if ((n = test_lanes(m, x11)) == 0) continue;
      answer(m, SHARED(K(NAN)), n);
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      const uint64_t *x2 = block_column(m, 1, m->buffers[1], n);
      const uint64_t *x3 = block_column(m, 2, m->buffers[2], n);
      uint64_t *x1 = m->buffers[3], *x8 = m->buffers[4], *x9 = m->buffers[5], *x11 = m->buffers[6];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_at_most(K(0.0), vd_load(x0 + i)));
        vd vx4 = (vd_load(x2 + i) * vd_load(x3 + i));
        vd vx6 = lane_sqrt((vd_load(x0 + i) * vd_load(x0 + i) + vx4));
        vd vx8 = (vx6 + lane_abs(vd_load(x0 + i)));
        vd_store(x8 + i, vx8);
        vd_store(x9 + i, (K(0.5) * vx8));
        vd_store(x11 + i, ((K(0.5) * vx4) / vx8));
      }
      const uint64_t *x34 = block_word(m, m->buffers[0], n);
      uint64_t *x12 = m->buffers[7], *x14 = m->buffers[8], *x19 = m->buffers[9], *x20 = m->buffers[10], *x26 = m->buffers[11], *x29 = m->buffers[12], *x35 = m->buffers[13], *x45 = m->buffers[14];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx12 = lane_select(v_load(x1 + i), vd_load(x9 + i), vd_load(x11 + i));
        vd_store(x12 + i, vx12);
        vd vx14 = lane_select(v_load(x1 + i), vd_load(x11 + i), vd_load(x9 + i));
        vd_store(x14 + i, vx14);
        vd vx16 = (K(1.0) / vx14);
        vd vx19 = (vx16 + lane_sqrt((K(2.0) * vx16)));
        vd_store(x19 + i, vx19);
        vd_store(x20 + i, (K(1.0) + vx19));
        vd vx23 = (K(1.0) / vx12);
        vd vx26 = (vx23 + lane_sqrt((K(2.0) * vx23)));
        vd_store(x26 + i, vx26);
        vd_store(x29 + i, (K(1.0) + vx26));
        v_store(x35 + i, lane_fork(v_load(x34 + i), s14));
        v_store(x45 + i, lane_fork(v_load(x34 + i), s15));
      }
      const uint64_t *x21 = block_log(x20, m->buffers[5], n);
      const uint64_t *x30 = block_log(x29, m->buffers[6], n);
      const uint64_t *x46 = block_exponential(x45, m->buffers[10], n);
      uint64_t *x44 = m->buffers[12], *x47 = m->buffers[14], *x49 = m->buffers[15], *x60 = m->buffers[16];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx27 = lane_min(vd_load(x26 + i), vd_load(x19 + i));
        vd vx28 = lane_min((vd_load(x21 + i) + K(0x1.0p-50)), vx27);
        vd vx32 = lane_min((vd_load(x30 + i) + K(0x1.0p-50)), vx27);
        vd vx38 = (((vx28 + vx32) * lane_open(v_load(x35 + i))) - vx28);
        vd vx39 = (K(0x1.5e2d58d8b3bcep0) * vx38);
        vd vx42 = lane_select(lane_less(vx38, K(0.0)), (-vx28), vx32);
        vu vx44 = lane_less(K(1.0), (vx39 / vx42));
        v_store(x44 + i, vx44);
        vd vx47 = (K(1.0) + vd_load(x46 + i));
        vd_store(x47 + i, vx47);
        vd_store(x49 + i, lane_select(vx44, (vx42 * vx47), vx39));
        v_store(x60 + i, lane_fork(v_load(x34 + i), s16));
      }
      const uint64_t *x50 = block_exp(x49, m->buffers[0], n);
      const uint64_t *x61 = block_exponential(x60, m->buffers[5], n);
      uint64_t *x59 = m->buffers[6], *x64 = m->buffers[9], *x66 = m->buffers[10];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx55 = (((K(1.0) / vd_load(x50 + i)) - K(1.0)) + vd_load(x49 + i));
        vd vx57 = (vd_load(x12 + i) * ((vd_load(x50 + i) - K(1.0)) - vd_load(x49 + i)) + (vd_load(x14 + i) * vx55));
        vd vx58 = (((K(1.0) + vd_load(x12 + i)) + vd_load(x14 + i)) + vx57);
        vd vx59 = (K(0x1.19799812dea11p-40) * vx58);
        vd_store(x59 + i, vx59);
        vd vx62 = lane_select(v_load(x44 + i), vd_load(x47 + i), K(0.0));
        vd vx64 = (vx57 - (vd_load(x61 + i) + vx62));
        vd_store(x64 + i, vx64);
        v_store(x66 + i, (~lane_less(vx59, vx64)));
      }
      if ((n = test_lanes(m, x66)) == 0) continue;
      uint64_t *x78 = m->buffers[5];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx69 = lane_abs(vd_load(x49 + i));
        vu vx71 = (lane_less(vd_load(x64 + i), (-vd_load(x59 + i))) & lane_at_most(K(0x1.0p-10), vx69));
        vd vx76 = lane_select(v_load(x1 + i), (vd_load(x8 + i) / vd_load(x2 + i)), (vd_load(x3 + i) / vd_load(x8 + i)));
        vd_store(x78 + i, lane_select((vx71 & lane_less(vx69, K(700.0))), (vx76 * vd_load(x50 + i)), K(NAN)));
      }
      answer(m, VARYING(x78), n);
    }
  }
}

static void gumbel_fixed(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  vd s3 = K(m->arguments[1]);
  vd s4 = K(m->arguments[0]);
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      const uint64_t *x1 = block_exponential(x0, m->buffers[1], n);
      const uint64_t *x2 = block_log(x1, m->buffers[0], n);
      uint64_t *x3 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x3 + i, (s4 - s3 * vd_load(x2 + i)));
      }
      answer(m, VARYING(x3), n);
    }
  }
}

static void gumbel_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 1, m->buffers[0], n);
      const uint64_t *x1 = block_word(m, m->buffers[1], n);
      const uint64_t *x2 = block_exponential(x1, m->buffers[2], n);
      const uint64_t *x3 = block_log(x2, m->buffers[1], n);
      const uint64_t *x4 = block_column(m, 0, m->buffers[2], n);
      uint64_t *x5 = m->buffers[3];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x5 + i, (vd_load(x4 + i) - vd_load(x0 + i) * vd_load(x3 + i)));
      }
      answer(m, VARYING(x5), n);
    }
  }
}

static void gumbel_cdf_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  vd s3 = K(m->arguments[m->length + 0]);
  vd s4 = K(m->arguments[m->length + 1]);
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x2 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x2 + i, ((s3 - vd_load(x0 + i)) * s4));
      }
      const uint64_t *x3 = block_table_exp(x2, m->buffers[0], n);
      uint64_t *x5 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x5 + i, (-vd_load(x3 + i)));
      }
      const uint64_t *x6 = block_table_exp(x5, m->buffers[2], n);
      uint64_t *x7 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x7 + i, lane_select(lane_less(vd_load(x3 + i), K(100.0)), vd_load(x6 + i), K(NAN)));
      }
      answer(m, VARYING(x7), n);
    }
  }
}

static void gumbel_frailty_fixed(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  vd s3 = K(m->arguments[0]);
  vd s5 = K(m->arguments[1]);
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x7 = m->buffers[1], *x8 = m->buffers[2], *x10 = m->buffers[3], *x24 = m->buffers[4], *x25 = m->buffers[5], *x27 = m->buffers[6], *x28 = m->buffers[7], *x31 = m->buffers[8], *x45 = m->buffers[9], *x46 = m->buffers[10], *x48 = m->buffers[11], *x60 = m->buffers[12];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx1 = lane_open(v_load(x0 + i));
        vd vx3 = (K(1.0) - vx1);
        vd vx6 = lane_min(lane_min((s3 * vx1), (s3 * vx3 + s5)), K(0.5));
        vd vx7 = (K(0x1.921fb54442d18p1) * vx6);
        vd_store(x7 + i, vx7);
        vd vx8 = (vx7 * vx7);
        vd_store(x8 + i, vx8);
        vd_store(x10 + i, (vx8 * vx8));
        vd vx24 = (K(0x1.921fb54442d18p1) * lane_min(lane_min(vx1, vx3), K(0.5)));
        vd_store(x24 + i, vx24);
        vd vx25 = (vx24 * vx24);
        vd_store(x25 + i, vx25);
        vd vx27 = (vx25 * vx25);
        vd_store(x27 + i, vx27);
        vd_store(x28 + i, (K(0x1.89a4866f527ebp-49) * vx27 + K(0x1.6124015b5ee3ap-33)));
        vd_store(x31 + i, (K(-0x1.ae5138c1216b3p-41) * vx27));
        vd vx44 = lane_min(lane_min((s5 * vx1), (s5 * vx3 + s3)), K(0.5));
        vd vx45 = (K(0x1.921fb54442d18p1) * vx44);
        vd_store(x45 + i, vx45);
        vd vx46 = (vx45 * vx45);
        vd_store(x46 + i, vx46);
        vd_store(x48 + i, (vx46 * vx46));
        v_store(x60 + i, lane_fork(v_load(x0 + i), K(1.0)));
      }
      const uint64_t *x61 = block_exponential(x60, m->buffers[0], n);
      uint64_t *x39 = m->buffers[12], *x63 = m->buffers[13];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx11 = (K(0x1.89a4866f527ebp-49) * vd_load(x10 + i) + K(0x1.6124015b5ee3ap-33));
        vd vx12 = (vx11 * vd_load(x10 + i) + K(0x1.71de3a5456716p-19));
        vd vx13 = (vx12 * vd_load(x10 + i) + K(0x1.1111111111107p-7));
        vd vx15 = ((K(-0x1.ae5138c1216b3p-41) * vd_load(x10 + i)) - K(0x1.ae6455a1d7087p-26));
        vd vx17 = ((vx15 * vd_load(x10 + i)) - K(0x1.a01a01a018aadp-13));
        vd vx19 = ((vx17 * vd_load(x10 + i)) - K(0x1.5555555555555p-3));
        vd vx21 = ((vd_load(x7 + i) * vd_load(x8 + i)) * (vd_load(x8 + i) * vx13 + vx19) + vd_load(x7 + i));
        vd vx29 = (vd_load(x28 + i) * vd_load(x27 + i) + K(0x1.71de3a5456716p-19));
        vd vx30 = (vx29 * vd_load(x27 + i) + K(0x1.1111111111107p-7));
        vd vx33 = ((vd_load(x31 + i) - K(0x1.ae6455a1d7087p-26)) * vd_load(x27 + i));
        vd vx35 = ((vx33 - K(0x1.a01a01a018aadp-13)) * vd_load(x27 + i));
        vd vx37 = (vd_load(x25 + i) * vx30 + (vx35 - K(0x1.5555555555555p-3)));
        vd vx38 = ((vd_load(x24 + i) * vd_load(x25 + i)) * vx37 + vd_load(x24 + i));
        vd_store(x39 + i, (vx21 / vx38));
        vd vx49 = (K(0x1.89a4866f527ebp-49) * vd_load(x48 + i) + K(0x1.6124015b5ee3ap-33));
        vd vx50 = (vx49 * vd_load(x48 + i) + K(0x1.71de3a5456716p-19));
        vd vx51 = (vx50 * vd_load(x48 + i) + K(0x1.1111111111107p-7));
        vd vx53 = ((K(-0x1.ae5138c1216b3p-41) * vd_load(x48 + i)) - K(0x1.ae6455a1d7087p-26));
        vd vx55 = ((vx53 * vd_load(x48 + i)) - K(0x1.a01a01a018aadp-13));
        vd vx57 = ((vx55 * vd_load(x48 + i)) - K(0x1.5555555555555p-3));
        vd vx59 = ((vd_load(x45 + i) * vd_load(x46 + i)) * (vd_load(x46 + i) * vx51 + vx57) + vd_load(x45 + i));
        vd_store(x63 + i, (vx59 / (vx38 * vd_load(x61 + i))));
      }
      const uint64_t *x40 = block_log(x39, m->buffers[0], n);
      const uint64_t *x64 = block_log(x63, m->buffers[1], n);
      uint64_t *x66 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x66 + i, (s3 * vd_load(x40 + i) + (s5 * vd_load(x64 + i))));
      }
      answer(m, VARYING(x66), n);
    }
  }
}

static void gumbel_level_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 2, m->buffers[0], n);
      const uint64_t *x1 = block_column(m, 0, m->buffers[1], n);
      const uint64_t *x2 = block_log(x1, m->buffers[2], n);
      const uint64_t *x4 = block_column(m, 1, m->buffers[1], n);
      uint64_t *x5 = m->buffers[3];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x5 + i, ((vd_load(x0 + i) * vd_load(x2 + i)) - vd_load(x4 + i)));
      }
      const uint64_t *x6 = block_exp(x5, m->buffers[0], n);
      uint64_t *x7 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x7 + i, (-vd_load(x6 + i)));
      }
      const uint64_t *x8 = block_exp(x7, m->buffers[2], n);
      uint64_t *x28 = m->buffers[3];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx11 = (vd_load(x7 + i) * vd_load(x7 + i));
        vd vx12 = (vx11 * vx11);
        vd vx13 = (vd_load(x7 + i) * K(0x1.ae64567f544e4p-26) + K(0x1.27e4fb7789f5cp-22));
        vd vx15 = (vd_load(x7 + i) * K(0x1.71de3a556c734p-19) + K(0x1.a01a01a01a01ap-16));
        vd vx16 = (vd_load(x7 + i) * K(0x1.a01a01a01a01ap-13) + K(0x1.6c16c16c16c17p-10));
        vd vx18 = (vx12 * (vx11 * K(0x1.1eed8eff8d898p-29) + vx13) + (vx11 * vx15 + vx16));
        vd vx19 = (vd_load(x7 + i) * K(0x1.1111111111111p-7) + K(0x1.5555555555555p-5));
        vd vx20 = (vd_load(x7 + i) * K(0x1.5555555555555p-3) + K(0.5));
        vd vx23 = (vd_load(x7 + i) * (vx12 * vx18 + (vx11 * vx19 + vx20)) + K(1.0));
        vd vx26 = lane_select(lane_less(vd_load(x6 + i), K(0.25)), (vd_load(x6 + i) * vx23), (K(1.0) - vd_load(x8 + i)));
        vd_store(x28 + i, lane_select(lane_less(vd_load(x8 + i), K(0.5)), vd_load(x8 + i), (-vx26)));
      }
      answer(m, VARYING(x28), n);
    }
  }
}

static void gumbel_log_density_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  vd s3 = K(m->arguments[m->length + 0]);
  vd s4 = K(m->arguments[m->length + 1]);
  vd s5 = K(m->arguments[m->length + 2]);
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x2 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x2 + i, ((s4 - vd_load(x0 + i)) * s5));
      }
      const uint64_t *x3 = block_table_exp(x2, m->buffers[0], n);
      uint64_t *x5 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x5 + i, (s3 - (vd_load(x3 + i) - vd_load(x2 + i))));
      }
      answer(m, VARYING(x5), n);
    }
  }
}

static void gumbel_survival_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  vd s4 = K(m->arguments[m->length + 0]);
  vd s5 = K(m->arguments[m->length + 1]);
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x2 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x2 + i, ((s4 - vd_load(x0 + i)) * s5));
      }
      const uint64_t *x3 = block_table_exp(x2, m->buffers[0], n);
      uint64_t *x5 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x5 + i, (-vd_load(x3 + i)));
      }
      const uint64_t *x20 = block_table_exp(x5, m->buffers[2], n);
      uint64_t *x24 = m->buffers[3];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx6 = (vd_load(x5 + i) * vd_load(x5 + i));
        vd vx7 = (vx6 * vx6);
        vd vx8 = (vd_load(x5 + i) * K(0x1.ae64567f544e4p-26) + K(0x1.27e4fb7789f5cp-22));
        vd vx10 = (vd_load(x5 + i) * K(0x1.71de3a556c734p-19) + K(0x1.a01a01a01a01ap-16));
        vd vx11 = (vd_load(x5 + i) * K(0x1.a01a01a01a01ap-13) + K(0x1.6c16c16c16c17p-10));
        vd vx13 = (vx7 * (vx6 * K(0x1.1eed8eff8d898p-29) + vx8) + (vx6 * vx10 + vx11));
        vd vx14 = (vd_load(x5 + i) * K(0x1.1111111111111p-7) + K(0x1.5555555555555p-5));
        vd vx15 = (vd_load(x5 + i) * K(0x1.5555555555555p-3) + K(0.5));
        vd vx18 = (vd_load(x5 + i) * (vx7 * vx13 + (vx6 * vx14 + vx15)) + K(1.0));
        vd vx22 = lane_select(lane_less(vd_load(x3 + i), K(0.0625)), (vd_load(x3 + i) * vx18), (K(1.0) - vd_load(x20 + i)));
        vd_store(x24 + i, lane_select(lane_less(K(0x1.6e93f5da2824cp-831), vx22), vx22, K(NAN)));
      }
      answer(m, VARYING(x24), n);
    }
  }
}

static void half_normal_fixed(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  vd s3 = K(m->arguments[0]);
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      const uint64_t *x1 = block_normal(x0, m->buffers[1], n);
      uint64_t *x3 = m->buffers[0];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x3 + i, lane_abs((s3 * vd_load(x1 + i))));
      }
      answer(m, VARYING(x3), n);
    }
  }
}

static void half_normal_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      const uint64_t *x1 = block_word(m, m->buffers[1], n);
      const uint64_t *x2 = block_normal(x1, m->buffers[2], n);
      uint64_t *x4 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x4 + i, lane_abs((vd_load(x0 + i) * vd_load(x2 + i))));
      }
      answer(m, VARYING(x4), n);
    }
  }
}

static void huge_gamma_fixed(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  vd s4 = K(m->arguments[0]);
  vd s6 = (s4 - K(0x1.5555555555555p-2));
  vd s7 = (K(0.75) * s6);
  vd s8 = lane_sqrt(s6);
  vd s9 = (K(0x1.5555555555555p-2) / s8);
  vd s11 = K(m->arguments[1]);
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      const uint64_t *x1 = block_normal(x0, m->buffers[1], n);
      uint64_t *x18 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx2 = (s9 * vd_load(x1 + i));
        vd vx3 = (vx2 * vx2);
        vd vx11 = (lane_open(lane_fork(v_load(x0 + i), K(1.0))) * (K(0.5) * (vx2 - lane_abs(vx2)) + K(1.0)));
        vd vx16 = (s6 * (vx2 * (vx2 * (K(3.0) + vx2) + K(3.0))) + s6);
        vd_store(x18 + i, lane_select(lane_less(((s7 * vx3) * vx3), vx11), (s11 * vx16), K(NAN)));
      }
      answer(m, VARYING(x18), n);
    }
  }
}

static void hypergeometric_fixed(machine *m) {
  vd s1 = K(m->arguments[7]);
  vd s2 = (K(1.0) / s1);
  vd s3 = K(m->arguments[8]);
  vd s4 = (K(1.0) / s3);
  vd s5 = (s2 + s4);
  vd s6 = K(m->arguments[9]);
  vd s7 = (K(1.0) / s6);
  vd s8 = (s5 + s7);
  vd s9 = K(m->arguments[10]);
  vd s10 = (K(1.0) / s9);
  vd s11 = (s8 + s10);
  vu s13 = lane_less(s11, K(0x1.a36e2eb1c432dp-14));
  vd s15 = K(m->arguments[3]);
  vd s16 = K(m->arguments[4]);
  vd s17 = lane_min(s15, s16);
  vd s18 = K(m->arguments[2]);
  vd s19 = (s17 / s18);
  vu s20 = lane_at_most(K(0x1.0p-16), s19);
  vu s21 = (s13 & s20);
  vu s22 = (~s21);
  vd s29 = K(m->arguments[5]);
  vd s30 = K(m->arguments[6]);
  vd s31 = (s29 + s30);
  vd s33 = (K(2.0) * s18);
  vd s34 = (s33 - K(1.0));
  vd s35 = (s31 + s34);
  vd s37 = (s15 / s18);
  vd s38 = (s16 / s18);
  vd s39 = (K(1.0) - s18);
  vd s40 = K(m->arguments[1]);
  vd s41 = (s1 * s1);
  vd s42 = (s41 * s1);
  vd s43 = (K(1.0) / s42);
  vd s44 = (s3 * s3);
  vd s45 = (s44 * s3);
  vd s46 = (K(1.0) / s45);
  vd s47 = (s43 + s46);
  vd s48 = (s6 * s6);
  vd s49 = (s48 * s6);
  vd s50 = (K(1.0) / s49);
  vd s51 = (s47 + s50);
  vd s52 = (s9 * s9);
  vd s53 = (s52 * s9);
  vd s54 = (K(1.0) / s53);
  vd s55 = (s51 + s54);
  vd s57 = (s55 / K(12.0));
  vd s58 = (K(1.0) / s41);
  vd s59 = (K(1.0) / s44);
  vd s60 = (s58 - s59);
  vd s61 = (K(1.0) / s48);
  vd s62 = (s60 - s61);
  vd s63 = (K(1.0) / s52);
  vd s64 = (s62 + s63);
  vd s66 = (s64 / K(-6.0));
  vd s67 = (s11 / K(2.0));
  vd s68 = (s58 + s59);
  vd s69 = (s68 + s61);
  vd s70 = (s69 + s63);
  vd s72 = (s70 / K(4.0));
  vd s73 = (s67 - s72);
  vd s74 = (s2 - s4);
  vd s75 = (s74 - s7);
  vd s76 = (s75 + s10);
  vd s77 = (s76 / K(2.0));
  vd s78 = (s40 * s57);
  vd s79 = (s66 + s78);
  vd s80 = (s40 * s79);
  vd s81 = (s73 + s80);
  vd s82 = (s40 * s81);
  vd s83 = (s77 + s82);
  vd s84 = (s40 * s83);
  vd s87 = K(m->arguments[0]);
  while (next_round(m)) {
    vd s26 = K(m->round);
    vd s27 = (K(3.0) * s26);
    vd s28 = (s27 + K(1.0));
    vd s36 = (s27 + K(2.0));
    vd s86 = (s27 + K(3.0));
    for (size_t n; holds(s22) && (n = next_block(m)) > 0;) {
      answer(m, SHARED(K(NAN)), n);
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1], *x6 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_fork(v_load(x0 + i), s28));
        v_store(x6 + i, lane_fork(v_load(x0 + i), s36));
      }
      const uint64_t *x7 = block_exponential(x6, m->buffers[3], n);
      uint64_t *x3 = m->buffers[4], *x5 = m->buffers[5], *x8 = m->buffers[6], *x11 = m->buffers[7], *x12 = m->buffers[8], *x14 = m->buffers[9], *x30 = m->buffers[10];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx3 = (lane_unit(v_load(x1 + i)) * s35);
        vd_store(x3 + i, vx3);
        vu vx5 = lane_less(vx3, s29);
        v_store(x5 + i, vx5);
        vd vx8 = lane_select(vx5, s37, s38);
        vd_store(x8 + i, vx8);
        vd vx11 = (s18 + lane_floor((vd_load(x7 + i) / vx8)));
        vd_store(x11 + i, vx11);
        vd_store(x12 + i, (-vx11));
        vd_store(x14 + i, lane_below(v_load(x6 + i), s34));
        v_store(x30 + i, lane_fork(v_load(x0 + i), s86));
      }
      const uint64_t *x31 = block_exponential(x30, m->buffers[0], n);
      uint64_t *x16 = m->buffers[1], *x21 = m->buffers[2], *x32 = m->buffers[3], *x34 = m->buffers[10];
      for (size_t i = 0; i < n; i += LANES) {
        vu vx4 = lane_less(vd_load(x3 + i), s31);
        vd vx13 = lane_select(v_load(x5 + i), vd_load(x12 + i), vd_load(x11 + i));
        vd vx16 = lane_select(vx4, vx13, (s39 + vd_load(x14 + i)));
        vd_store(x16 + i, vx16);
        vd vx17 = (vx16 + s40);
        vd vx19 = ((vx17 * vx17) * s11);
        vd vx21 = (K(0x1.4f8b588e368f1p-17) * (vx19 * vx19) + K(0x1.4f8b588e368f1p-17));
        vd_store(x21 + i, vx21);
        vd vx25 = (vx17 * (vx17 * (vx17 * (vx17 * s57 + s66) + s73) + s77));
        vd vx28 = lane_select(vx4, (vd_load(x8 + i) * vd_load(x11 + i)), K(0.0));
        vd vx32 = (((vx25 - s84) - vx28) - vd_load(x31 + i));
        vd_store(x32 + i, vx32);
        v_store(x34 + i, (~lane_less(vx21, vx32)));
      }
      if ((n = test_lanes(m, x34)) == 0) continue;
      uint64_t *x38 = m->buffers[0];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x38 + i, lane_select(lane_less(vd_load(x32 + i), (-vd_load(x21 + i))), (s87 + vd_load(x16 + i)), K(NAN)));
      }
      answer(m, VARYING(x38), n);
    }
  }
}

static void hypergeometric_ratio_varying(machine *m) {
  while (next_round(m)) {
    vd s6 = K(m->round);
    vd s7 = (K(2.0) * s6);
    vd s8 = (s7 + K(1.0));
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 1, m->buffers[0], n);
      const uint64_t *x1 = block_column(m, 0, m->buffers[1], n);
      const uint64_t *x6 = block_column(m, 2, m->buffers[2], n);
      uint64_t *x4 = m->buffers[3], *x9 = m->buffers[4], *x11 = m->buffers[5], *x21 = m->buffers[6];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx2 = (vd_load(x1 + i) - vd_load(x0 + i));
        vd vx4 = lane_select(lane_less(vd_load(x0 + i), vx2), vd_load(x0 + i), vx2);
        vd_store(x4 + i, vx4);
        vd vx7 = (vd_load(x1 + i) - vd_load(x6 + i));
        vd vx9 = lane_select(lane_less(vd_load(x6 + i), vx7), vd_load(x6 + i), vx7);
        vd_store(x9 + i, vx9);
        vd vx11 = ((vx4 + K(1.0)) * (vx9 + K(1.0)));
        vd_store(x11 + i, vx11);
        vd_store(x21 + i, (vx11 / (vd_load(x1 + i) + K(2.0))));
      }
      uint64_t *x22 = m->buffers[7], *x26 = m->buffers[8], *x28 = m->buffers[9], *x34 = m->buffers[10];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx22 = lane_floor(vd_load(x21 + i));
        vd_store(x22 + i, vx22);
        vd vx25 = ((vd_load(x4 + i) * vd_load(x9 + i)) - vx22 * vd_load(x1 + i));
        vd vx26 = (vx25 / vd_load(x1 + i));
        vd_store(x26 + i, vx26);
        vd vx28 = (vd_load(x1 + i) - vd_load(x4 + i));
        vd_store(x28 + i, vx28);
        vd vx33 = ((vx28 * (vd_load(x1 + i) - vd_load(x9 + i))) / (vd_load(x1 + i) * (vd_load(x1 + i) - K(1.0))));
        vd_store(x34 + i, ((vx22 + vx26) * vx33 + K(0.5)));
      }
      const uint64_t *x37 = block_word(m, m->buffers[6], n);
      uint64_t *x43 = m->buffers[11], *x44 = m->buffers[12];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx36 = (K(0x1.b72cd3f331398p0) * lane_sqrt(vd_load(x34 + i)) + K(0x1.cc3ebd3bc711ap-1));
        vd vx40 = (lane_open(lane_side(v_load(x37 + i), s8)) - K(0.5));
        vd vx43 = lane_open(lane_side(v_load(x37 + i), s7));
        vd_store(x43 + i, vx43);
        vd_store(x44 + i, ((vx36 * vx40) / vx43));
      }
      uint64_t *x17 = m->buffers[6], *x51 = m->buffers[10], *x52 = m->buffers[13], *x55 = m->buffers[14], *x63 = m->buffers[15], *x64 = m->buffers[16], *x69 = m->buffers[17], *x82 = m->buffers[18], *x84 = m->buffers[19], *x88 = m->buffers[20], *x89 = m->buffers[21], *x93 = m->buffers[22], *x94 = m->buffers[23], *x101 = m->buffers[24], *x102 = m->buffers[25], *x106 = m->buffers[26], *x114 = m->buffers[27], *x115 = m->buffers[28], *x119 = m->buffers[29], *x126 = m->buffers[30], *x128 = m->buffers[31], *x129 = m->buffers[32], *x133 = m->buffers[33];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx17 = lane_select(lane_less(vd_load(x4 + i), vd_load(x9 + i)), vd_load(x4 + i), vd_load(x9 + i));
        vd_store(x17 + i, vx17);
        vd vx47 = lane_floor((vd_load(x44 + i) + (vd_load(x26 + i) + K(0.5))));
        vu vx51 = (lane_at_most((-vd_load(x22 + i)), vx47) & lane_at_most(vx47, (vx17 - vd_load(x22 + i))));
        v_store(x51 + i, vx51);
        vd vx52 = lane_select(vx51, vx47, K(0.0));
        vd_store(x52 + i, vx52);
        vu vx53 = lane_less(vx52, K(0.0));
        vd vx54 = (vd_load(x22 + i) + K(1.0));
        vd vx55 = (vx54 + vx52);
        vd_store(x55 + i, vx55);
        vd vx56 = lane_select(vx53, vx55, vx54);
        vd vx58 = ((vd_load(x4 + i) - vd_load(x22 + i)) + K(1.0));
        vd vx60 = ((vd_load(x9 + i) - vd_load(x22 + i)) + K(1.0));
        vd vx63 = (vx58 - vx52);
        vd_store(x63 + i, vx63);
        vd vx64 = (vx60 - vx52);
        vd_store(x64 + i, vx64);
        vd vx67 = lane_select(vx53, lane_select(lane_less(vx58, vx60), vx58, vx60), lane_select(lane_less(vx63, vx64), vx63, vx64));
        vd_store(x69 + i, lane_select(lane_less(vx56, vx67), vx56, vx67));
        vd vx78 = ((vd_load(x28 + i) - vd_load(x9 + i)) + vd_load(x22 + i));
        vd vx79 = (vx78 + K(1.0));
        vd_store(x82 + i, ((vx54 * vx79) / (vx58 * vx60)));
        vd_store(x84 + i, (vd_load(x43 + i) * vd_load(x43 + i)));
        vd vx88 = (K(1.0) / vx54);
        vd_store(x88 + i, vx88);
        vd_store(x89 + i, (vx55 * vx88));
        vd vx93 = (K(1.0) / vx55);
        vd_store(x93 + i, vx93);
        vd_store(x94 + i, (vx93 * vx93));
        vd vx101 = (K(1.0) / vx58);
        vd_store(x101 + i, vx101);
        vd_store(x102 + i, (vx63 * vx101));
        vd_store(x106 + i, (K(1.0) / vx63));
        vd vx114 = (K(1.0) / vx60);
        vd_store(x114 + i, vx114);
        vd_store(x115 + i, (vx64 * vx114));
        vd_store(x119 + i, (K(1.0) / vx64));
        vd vx126 = (vx79 + vx52);
        vd_store(x126 + i, vx126);
        vd vx128 = (K(1.0) / vx79);
        vd_store(x128 + i, vx128);
        vd_store(x129 + i, (vx126 * vx128));
        vd_store(x133 + i, (K(1.0) / vx126));
      }
      const uint64_t *x83 = block_log(x82, m->buffers[8], n);
      const uint64_t *x85 = block_log(x84, m->buffers[9], n);
      const uint64_t *x90 = block_log(x89, m->buffers[11], n);
      const uint64_t *x103 = block_log(x102, m->buffers[12], n);
      const uint64_t *x116 = block_log(x115, m->buffers[18], n);
      const uint64_t *x130 = block_log(x129, m->buffers[19], n);
      uint64_t *x14 = m->buffers[21], *x18 = m->buffers[25], *x76 = m->buffers[28], *x139 = m->buffers[32], *x143 = m->buffers[34];
      for (size_t i = 0; i < n; i += LANES) {
        vu vx14 = (lane_less(vd_load(x11 + i), K(0x1.0p51)) & lane_less(vd_load(x1 + i), K(0x1.0p51)));
        v_store(x14 + i, vx14);
        vu vx18 = lane_less(vd_load(x17 + i), K(1.0));
        v_store(x18 + i, vx18);
        vd vx70 = (K(1.0) / vd_load(x69 + i));
        vd vx71 = (vx70 * vx70);
        vd vx75 = (((K(0x1.0624dd2f1a9fcp-8) * vx71) * vx71) * vx70 + (K(0x1.203af9ee75616p-48) * vd_load(x1 + i)));
        vd vx76 = (vx75 + K(0x1.12e0be826d695p-30));
        vd_store(x76 + i, vx76);
        vd vx86 = (vd_load(x52 + i) * vd_load(x83 + i) + vd_load(x85 + i));
        vd vx92 = (K(0x1.5555555555555p-4) - (vd_load(x88 + i) * vd_load(x88 + i)) * K(0x1.6c16c16c16c17p-9));
        vd vx95 = (K(0x1.5555555555555p-4) - vd_load(x94 + i) * K(0x1.6c16c16c16c17p-9));
        vd vx97 = ((vd_load(x93 + i) * vx95) - vd_load(x88 + i) * vx92);
        vd vx98 = ((vd_load(x55 + i) - K(0.5)) * vd_load(x90 + i) + vx97);
        vd vx105 = (K(0x1.5555555555555p-4) - (vd_load(x101 + i) * vd_load(x101 + i)) * K(0x1.6c16c16c16c17p-9));
        vd vx108 = (K(0x1.5555555555555p-4) - (vd_load(x106 + i) * vd_load(x106 + i)) * K(0x1.6c16c16c16c17p-9));
        vd vx110 = ((vd_load(x106 + i) * vx108) - vd_load(x101 + i) * vx105);
        vd vx111 = ((vd_load(x63 + i) - K(0.5)) * vd_load(x103 + i) + vx110);
        vd vx118 = (K(0x1.5555555555555p-4) - (vd_load(x114 + i) * vd_load(x114 + i)) * K(0x1.6c16c16c16c17p-9));
        vd vx121 = (K(0x1.5555555555555p-4) - (vd_load(x119 + i) * vd_load(x119 + i)) * K(0x1.6c16c16c16c17p-9));
        vd vx123 = ((vd_load(x119 + i) * vx121) - vd_load(x114 + i) * vx118);
        vd vx124 = ((vd_load(x64 + i) - K(0.5)) * vd_load(x116 + i) + vx123);
        vd vx132 = (K(0x1.5555555555555p-4) - (vd_load(x128 + i) * vd_load(x128 + i)) * K(0x1.6c16c16c16c17p-9));
        vd vx135 = (K(0x1.5555555555555p-4) - (vd_load(x133 + i) * vd_load(x133 + i)) * K(0x1.6c16c16c16c17p-9));
        vd vx137 = ((vd_load(x133 + i) * vx135) - vd_load(x128 + i) * vx132);
        vd vx138 = ((vd_load(x126 + i) - K(0.5)) * vd_load(x130 + i) + vx137);
        vd vx139 = ((((vx86 + vx98) + vx111) + vx124) + vx138);
        vd_store(x139 + i, vx139);
        v_store(x143 + i, (((~vx14) | vx18) | (v_load(x51 + i) & (~lane_less(vx76, vx139)))));
      }
      if ((n = test_lanes(m, x143)) == 0) continue;
      uint64_t *x156 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vu vx146 = (v_load(x18 + i) | lane_less(vd_load(x139 + i), (-vd_load(x76 + i))));
        vd vx151 = lane_select(v_load(x18 + i), K(0.0), (vd_load(x22 + i) + vd_load(x52 + i)));
        vd vx153 = lane_select(lane_less(vd_load(x4 + i), vd_load(x0 + i)), (vd_load(x9 + i) - vx151), vx151);
        vd vx155 = lane_select(lane_less(vd_load(x9 + i), vd_load(x6 + i)), (vd_load(x0 + i) - vx153), vx153);
        vd_store(x156 + i, lane_select((v_load(x14 + i) & vx146), vx155, K(NAN)));
      }
      answer(m, VARYING(x156), n);
    }
  }
}

static void inverse_gamma_fixed(machine *m) {
  vd s1 = K(m->arguments[0]);
  vu s2 = lane_at_most(K(0.0625), s1);
  vd s3 = K(m->arguments[1]);
  vu s6 = lane_less(K(0.0), K(1.0));
  vu s7 = lane_less(s1, K(1.0));
  vd s8 = (s1 + K(1.0));
  vd s9 = lane_select(s7, s8, s1);
  vd s11 = (K(1.0) / s1);
  vd s12 = lane_select(s7, s11, K(0.0));
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      const uint64_t *x1 = block_gamma(VARYING(x0), SHARED(s1), m->buffers[1], n);
      uint64_t *x2 = m->buffers[0];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x2 + i, (s3 / vd_load(x1 + i)));
      }
      answer(m, VARYING(x2), n);
    }
    for (size_t n; holds(s6) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x4 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x4 + i, lane_open(lane_fork(v_load(x0 + i), K(2.0))));
      }
      const uint64_t *x1 = block_gamma(VARYING(x0), SHARED(s9), m->buffers[2], n);
      const uint64_t *x2 = block_log(x1, m->buffers[0], n);
      const uint64_t *x5 = block_log(x4, m->buffers[2], n);
      uint64_t *x8 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx7 = (K(1.0) * vd_load(x2 + i) + (vd_load(x5 + i) * s12));
        vd_store(x8 + i, (-vx7));
      }
      const uint64_t *x11 = block_exp(x8, m->buffers[0], n);
      uint64_t *x13 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x13 + i, lane_select(lane_less(lane_abs(vd_load(x8 + i)), K(700.0)), (s3 * vd_load(x11 + i)), K(NAN)));
      }
      answer(m, VARYING(x13), n);
    }
  }
}

static void inverse_gamma_varying(machine *m) {
  vu s3 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_at_most(K(0.0625), vd_load(x0 + i)));
      }
      if ((n = pack_returning(m, x1)) == 0) continue;
      {
        const uint64_t *x0 = block_column(m, 1, m->buffers[0], n);
        const uint64_t *x1 = block_word(m, m->buffers[2], n);
        const uint64_t *x2 = block_column(m, 0, m->buffers[3], n);
        const uint64_t *x3 = block_gamma(VARYING(x1), VARYING(x2), m->buffers[4], n);
        uint64_t *x4 = m->buffers[2];
        for (size_t i = 0; i < n; i += LANES) {
          vd_store(x4 + i, (vd_load(x0 + i) / vd_load(x3 + i)));
        }
        answer(m, VARYING(x4), n);
      }
    }
    for (size_t n; holds(s3) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      const uint64_t *x1 = block_column(m, 0, m->buffers[1], n);
      uint64_t *x2 = m->buffers[2], *x4 = m->buffers[3], *x8 = m->buffers[4];
      for (size_t i = 0; i < n; i += LANES) {
        vu vx2 = lane_less(vd_load(x1 + i), K(1.0));
        v_store(x2 + i, vx2);
        vd_store(x4 + i, lane_select(vx2, (vd_load(x1 + i) + K(1.0)), vd_load(x1 + i)));
        vd_store(x8 + i, lane_open(lane_fork(v_load(x0 + i), K(2.0))));
      }
      const uint64_t *x5 = block_gamma(VARYING(x0), VARYING(x4), m->buffers[5], n);
      const uint64_t *x6 = block_log(x5, m->buffers[0], n);
      const uint64_t *x9 = block_log(x8, m->buffers[3], n);
      uint64_t *x14 = m->buffers[4];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx11 = lane_select(v_load(x2 + i), (K(1.0) / vd_load(x1 + i)), K(0.0));
        vd vx13 = (K(1.0) * vd_load(x6 + i) + (vd_load(x9 + i) * vx11));
        vd_store(x14 + i, (-vx13));
      }
      const uint64_t *x17 = block_column(m, 1, m->buffers[0], n);
      const uint64_t *x18 = block_exp(x14, m->buffers[1], n);
      uint64_t *x20 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x20 + i, lane_select(lane_less(lane_abs(vd_load(x14 + i)), K(700.0)), (vd_load(x17 + i) * vd_load(x18 + i)), K(NAN)));
      }
      answer(m, VARYING(x20), n);
    }
  }
}

static void inverse_gamma_log_density_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  vd s3 = K(m->arguments[m->length + 0]);
  vd s4 = K(m->arguments[m->length + 4]);
  vd s5 = K(m->arguments[m->length + 2]);
  vd s6 = K(m->arguments[m->length + 1]);
  vd s7 = K(m->arguments[m->length + 3]);
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x2 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x2 + i, (s5 / (vd_load(x0 + i) - s6)));
      }
      const uint64_t *x3 = block_log(x2, m->buffers[0], n);
      uint64_t *x7 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx6 = ((s7 * (vd_load(x2 + i) - K(1.0))) - s4 * vd_load(x3 + i));
        vd_store(x7 + i, (s3 - vx6));
      }
      answer(m, VARYING(x7), n);
    }
  }
}

static void inverse_gaussian_fixed(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  vd s5 = K(m->arguments[0]);
  vd s6 = K(m->arguments[1]);
  vd s7 = (s5 / s6);
  vd s8 = lane_sqrt(s7);
  vd s9 = (K(0.5) * s8);
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      const uint64_t *x3 = block_normal(x0, m->buffers[1], n);
      uint64_t *x5 = m->buffers[2], *x8 = m->buffers[3];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx5 = (s9 * lane_abs(vd_load(x3 + i)));
        vd_store(x5 + i, vx5);
        vd_store(x8 + i, lane_sqrt((vx5 * vx5 + K(1.0))));
      }
      uint64_t *x21 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx10 = ((K(2.0) * vd_load(x5 + i)) * (vd_load(x5 + i) + vd_load(x8 + i)));
        vd vx12 = (lane_open(lane_fork(v_load(x0 + i), K(1.0))) * (K(2.0) + vx10));
        vu vx15 = lane_less(vx10, K(0x1.0p-10));
        vd vx18 = (lane_select(vx15, vx10, s5) / (K(1.0) + vx10));
        vd_store(x21 + i, lane_select(lane_less(vx12, K(1.0)), (s5 * vx10 + s5), lane_select(vx15, (s5 - s5 * vx18), vx18)));
      }
      answer(m, VARYING(x21), n);
    }
  }
}

static void inverse_gaussian_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x3 = block_column(m, 0, m->buffers[0], n);
      const uint64_t *x4 = block_column(m, 1, m->buffers[1], n);
      uint64_t *x6 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x6 + i, lane_sqrt((vd_load(x3 + i) / vd_load(x4 + i))));
      }
      const uint64_t *x0 = block_word(m, m->buffers[1], n);
      const uint64_t *x8 = block_normal(x0, m->buffers[3], n);
      uint64_t *x10 = m->buffers[4], *x13 = m->buffers[5];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx10 = ((K(0.5) * vd_load(x6 + i)) * lane_abs(vd_load(x8 + i)));
        vd_store(x10 + i, vx10);
        vd_store(x13 + i, lane_sqrt((vx10 * vx10 + K(1.0))));
      }
      uint64_t *x26 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx15 = ((K(2.0) * vd_load(x10 + i)) * (vd_load(x10 + i) + vd_load(x13 + i)));
        vd vx17 = (lane_open(lane_fork(v_load(x0 + i), K(1.0))) * (K(2.0) + vx15));
        vu vx20 = lane_less(vx15, K(0x1.0p-10));
        vd vx23 = (lane_select(vx20, vx15, vd_load(x3 + i)) / (K(1.0) + vx15));
        vd vx25 = lane_select(vx20, (vd_load(x3 + i) - vd_load(x3 + i) * vx23), vx23);
        vd_store(x26 + i, lane_select(lane_less(vx17, K(1.0)), (vd_load(x3 + i) * vx15 + vd_load(x3 + i)), vx25));
      }
      answer(m, VARYING(x26), n);
    }
  }
}

static void laplace_fixed(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  vd s3 = K(m->arguments[0]);
  vd s5 = K(m->arguments[1]);
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      const uint64_t *x2 = block_exponential(x0, m->buffers[1], n);
      uint64_t *x6 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx3 = (s5 * vd_load(x2 + i));
        vd vx5 = lane_select(lane_shift(v_load(x0 + i), K(53.0)), (-vx3), vx3);
        vd_store(x6 + i, (s3 + vx5));
      }
      answer(m, VARYING(x6), n);
    }
  }
}

static void laplace_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      const uint64_t *x1 = block_word(m, m->buffers[1], n);
      const uint64_t *x3 = block_column(m, 1, m->buffers[2], n);
      const uint64_t *x4 = block_exponential(x1, m->buffers[3], n);
      uint64_t *x8 = m->buffers[4];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx5 = (vd_load(x3 + i) * vd_load(x4 + i));
        vd vx7 = lane_select(lane_shift(v_load(x1 + i), K(53.0)), (-vx5), vx5);
        vd_store(x8 + i, (vd_load(x0 + i) + vx7));
      }
      answer(m, VARYING(x8), n);
    }
  }
}

static void laplace_tail_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  vd s3 = K(m->arguments[m->length + 0]);
  vd s4 = K(m->arguments[m->length + 1]);
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x2 = m->buffers[1], *x7 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx2 = ((vd_load(x0 + i) - s3) * s4);
        vd_store(x2 + i, vx2);
        vd vx5 = (-lane_abs(vx2));
        vd_store(x7 + i, (K(0.0) * (vx5 * K(0x1.0p1015)) + vx5));
      }
      const uint64_t *x8 = block_table_exp(x7, m->buffers[0], n);
      uint64_t *x11 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx9 = (K(0.5) * vd_load(x8 + i));
        vd_store(x11 + i, lane_select(lane_less(vd_load(x2 + i), K(0.0)), vx9, (K(1.0) - vx9)));
      }
      answer(m, VARYING(x11), n);
    }
  }
}

static void levy_fixed(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  vd s3 = K(m->arguments[1]);
  vd s4 = K(m->arguments[0]);
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      const uint64_t *x1 = block_normal(x0, m->buffers[1], n);
      uint64_t *x4 = m->buffers[0];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x4 + i, (s3 * (K(1.0) / (vd_load(x1 + i) * vd_load(x1 + i))) + s4));
      }
      answer(m, VARYING(x4), n);
    }
  }
}

static void levy_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 1, m->buffers[0], n);
      const uint64_t *x1 = block_word(m, m->buffers[1], n);
      const uint64_t *x2 = block_normal(x1, m->buffers[2], n);
      const uint64_t *x5 = block_column(m, 0, m->buffers[1], n);
      uint64_t *x6 = m->buffers[3];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x6 + i, (vd_load(x0 + i) * (K(1.0) / (vd_load(x2 + i) * vd_load(x2 + i))) + vd_load(x5 + i)));
      }
      answer(m, VARYING(x6), n);
    }
  }
}

static void log_gamma_fixed(machine *m) {
  vd s1 = K(m->arguments[0]);
  vu s2 = lane_at_most(K(1.0), s1);
  vd s3 = K(m->arguments[1]);
  vd s4 = shared_log(s3);
  vu s6 = lane_less(K(0.0), K(1.0));
  vu s7 = lane_less(s1, K(1.0));
  vd s8 = (s1 + K(1.0));
  vd s9 = lane_select(s7, s8, s1);
  vd s11 = (K(1.0) / s1);
  vd s12 = lane_select(s7, s11, K(0.0));
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      const uint64_t *x1 = block_gamma(VARYING(x0), SHARED(s1), m->buffers[1], n);
      const uint64_t *x2 = block_log(x1, m->buffers[0], n);
      uint64_t *x3 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x3 + i, (vd_load(x2 + i) + s4));
      }
      answer(m, VARYING(x3), n);
    }
    for (size_t n; holds(s6) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x4 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x4 + i, lane_open(lane_fork(v_load(x0 + i), K(2.0))));
      }
      const uint64_t *x1 = block_gamma(VARYING(x0), SHARED(s9), m->buffers[2], n);
      const uint64_t *x2 = block_log(x1, m->buffers[0], n);
      const uint64_t *x5 = block_log(x4, m->buffers[2], n);
      uint64_t *x8 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx7 = (K(1.0) * vd_load(x2 + i) + (vd_load(x5 + i) * s12));
        vd_store(x8 + i, (vx7 + s4));
      }
      answer(m, VARYING(x8), n);
    }
  }
}

static void log_gamma_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_at_most(K(1.0), vd_load(x0 + i)));
      }
      if ((n = pack_returning(m, x1)) == 0) continue;
      {
        const uint64_t *x0 = block_word(m, m->buffers[0], n);
        const uint64_t *x1 = block_column(m, 0, m->buffers[2], n);
        const uint64_t *x2 = block_gamma(VARYING(x0), VARYING(x1), m->buffers[3], n);
        const uint64_t *x3 = block_log(x2, m->buffers[0], n);
        const uint64_t *x4 = block_column(m, 1, m->buffers[2], n);
        const uint64_t *x5 = block_log(x4, m->buffers[3], n);
        uint64_t *x6 = m->buffers[2];
        for (size_t i = 0; i < n; i += LANES) {
          vd_store(x6 + i, (vd_load(x3 + i) + vd_load(x5 + i)));
        }
        answer(m, VARYING(x6), n);
      }
    }
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      const uint64_t *x1 = block_column(m, 0, m->buffers[1], n);
      uint64_t *x2 = m->buffers[2], *x4 = m->buffers[3], *x8 = m->buffers[4];
      for (size_t i = 0; i < n; i += LANES) {
        vu vx2 = lane_less(vd_load(x1 + i), K(1.0));
        v_store(x2 + i, vx2);
        vd_store(x4 + i, lane_select(vx2, (vd_load(x1 + i) + K(1.0)), vd_load(x1 + i)));
        vd_store(x8 + i, lane_open(lane_fork(v_load(x0 + i), K(2.0))));
      }
      const uint64_t *x5 = block_gamma(VARYING(x0), VARYING(x4), m->buffers[5], n);
      const uint64_t *x6 = block_log(x5, m->buffers[0], n);
      const uint64_t *x9 = block_log(x8, m->buffers[3], n);
      const uint64_t *x14 = block_column(m, 1, m->buffers[4], n);
      const uint64_t *x15 = block_log(x14, m->buffers[5], n);
      uint64_t *x16 = m->buffers[4];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx11 = lane_select(v_load(x2 + i), (K(1.0) / vd_load(x1 + i)), K(0.0));
        vd vx13 = (K(1.0) * vd_load(x6 + i) + (vd_load(x9 + i) * vx11));
        vd_store(x16 + i, (vx13 + vd_load(x15 + i)));
      }
      answer(m, VARYING(x16), n);
    }
  }
}

static void log_share_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x1 = block_word(m, m->buffers[0], n);
      const uint64_t *x2 = block_column(m, 0, m->buffers[1], n);
      uint64_t *x3 = m->buffers[2], *x5 = m->buffers[3], *x9 = m->buffers[4];
      for (size_t i = 0; i < n; i += LANES) {
        vu vx3 = lane_less(vd_load(x2 + i), K(1.0));
        v_store(x3 + i, vx3);
        vd_store(x5 + i, lane_select(vx3, (vd_load(x2 + i) + K(1.0)), vd_load(x2 + i)));
        vd_store(x9 + i, lane_open(lane_fork(v_load(x1 + i), K(2.0))));
      }
      const uint64_t *x0 = block_column(m, 1, m->buffers[5], n);
      const uint64_t *x6 = block_gamma(VARYING(x1), VARYING(x5), m->buffers[6], n);
      const uint64_t *x7 = block_log(x6, m->buffers[0], n);
      const uint64_t *x10 = block_log(x9, m->buffers[3], n);
      uint64_t *x14 = m->buffers[4];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx12 = lane_select(v_load(x3 + i), (vd_load(x0 + i) / vd_load(x2 + i)), K(0.0));
        vd_store(x14 + i, (vd_load(x0 + i) * vd_load(x7 + i) + (vd_load(x10 + i) * vx12)));
      }
      answer(m, VARYING(x14), n);
    }
  }
}

static void log_uniform_fixed(machine *m) {
  vd s0 = K(m->arguments[1]);
  vd s1 = K(m->arguments[0]);
  vd s2 = (s0 - s1);
  vd s3 = (s2 / s1);
  vu s5 = lane_less(s3, K(0x1.7e43c8800759cp996));
  vd s7 = (K(1.0) + s3);
  vu s8 = lane_less(K(1.0), s7);
  vu s9 = lane_less(s7, K(1.0));
  vu s10 = (s8 | s9);
  vd s11 = shared_log(s7);
  vd s12 = (s7 - K(1.0));
  vd s13 = (s3 / s12);
  vd s14 = (s11 * s13);
  vd s15 = lane_select(s10, s14, s3);
  vu s17 = lane_less(s1, K(0x1.0p-1022));
  vu s20 = lane_less(K(0.0), K(1.0));
  vd s21 = shared_log(s0);
  vd s22 = shared_log(s1);
  vd s23 = (s21 - s22);
  while (next_round(m)) {
    for (size_t n; holds(s5) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x2 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x2 + i, (lane_open(v_load(x0 + i)) * s15));
      }
      const uint64_t *x3 = block_exp(x2, m->buffers[0], n);
      uint64_t *x5 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x5 + i, lane_min(s0, (s1 * vd_load(x3 + i))));
      }
      answer(m, VARYING(x5), n);
    }
    for (size_t n; holds(s17) && (n = next_block(m)) > 0;) {
      answer(m, SHARED(K(NAN)), n);
    }
    for (size_t n; holds(s20) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x2 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x2 + i, (lane_open(v_load(x0 + i)) * s23 + s22));
      }
      const uint64_t *x3 = block_exp(x2, m->buffers[0], n);
      uint64_t *x5 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x5 + i, lane_max(s1, lane_min(s0, vd_load(x3 + i))));
      }
      answer(m, VARYING(x5), n);
    }
  }
}

static void log_uniform_varying(machine *m) {
  vu s5 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 1, m->buffers[0], n);
      const uint64_t *x1 = block_column(m, 0, m->buffers[1], n);
      uint64_t *x4 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx3 = ((vd_load(x0 + i) - vd_load(x1 + i)) / vd_load(x1 + i));
        v_store(x4 + i, lane_less(vx3, K(0x1.7e43c8800759cp996)));
      }
      if ((n = pack_returning(m, x4)) == 0) continue;
      {
        const uint64_t *x0 = block_column(m, 1, m->buffers[0], n);
        const uint64_t *x1 = block_column(m, 0, m->buffers[1], n);
        uint64_t *x5 = m->buffers[3], *x6 = m->buffers[4];
        for (size_t i = 0; i < n; i += LANES) {
          vd vx5 = ((vd_load(x0 + i) - vd_load(x1 + i)) / vd_load(x1 + i));
          vd_store(x5 + i, vx5);
          vd_store(x6 + i, (K(1.0) + vx5));
        }
        const uint64_t *x2 = block_word(m, m->buffers[5], n);
        const uint64_t *x10 = block_log(x6, m->buffers[6], n);
        uint64_t *x15 = m->buffers[7];
        for (size_t i = 0; i < n; i += LANES) {
          vu vx9 = (lane_less(K(1.0), vd_load(x6 + i)) | lane_less(vd_load(x6 + i), K(1.0)));
          vd vx13 = (vd_load(x10 + i) * (vd_load(x5 + i) / (vd_load(x6 + i) - K(1.0))));
          vd_store(x15 + i, (lane_open(v_load(x2 + i)) * lane_select(vx9, vx13, vd_load(x5 + i))));
        }
        const uint64_t *x16 = block_exp(x15, m->buffers[3], n);
        uint64_t *x18 = m->buffers[4];
        for (size_t i = 0; i < n; i += LANES) {
          vd_store(x18 + i, lane_min(vd_load(x0 + i), (vd_load(x1 + i) * vd_load(x16 + i))));
        }
        answer(m, VARYING(x18), n);
      }
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_less(vd_load(x0 + i), K(0x1.0p-1022)));
      }
      if ((n = pack_returning(m, x1)) == 0) continue;
      {
        answer(m, SHARED(K(NAN)), n);
      }
    }
    for (size_t n; holds(s5) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      const uint64_t *x1 = block_column(m, 1, m->buffers[1], n);
      const uint64_t *x2 = block_word(m, m->buffers[2], n);
      const uint64_t *x4 = block_log(x1, m->buffers[3], n);
      const uint64_t *x5 = block_log(x0, m->buffers[4], n);
      uint64_t *x7 = m->buffers[5];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x7 + i, (lane_open(v_load(x2 + i)) * (vd_load(x4 + i) - vd_load(x5 + i)) + vd_load(x5 + i)));
      }
      const uint64_t *x8 = block_exp(x7, m->buffers[2], n);
      uint64_t *x10 = m->buffers[3];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x10 + i, lane_max(vd_load(x0 + i), lane_min(vd_load(x1 + i), vd_load(x8 + i))));
      }
      answer(m, VARYING(x10), n);
    }
  }
}

static void log_uniform_tail_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  vd s3 = K(m->arguments[m->length + 0]);
  vd s4 = K(m->arguments[m->length + 1]);
  vd s6 = K(m->arguments[m->length + 2]);
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x1 + i, (vd_load(x0 + i) * s3));
      }
      const uint64_t *x2 = block_log(x1, m->buffers[0], n);
      uint64_t *x7 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx3 = (vd_load(x2 + i) * s4);
        vd_store(x7 + i, lane_select(lane_less(lane_abs((vx3 - K(0.5))), s6), vx3, K(NAN)));
      }
      answer(m, VARYING(x7), n);
    }
  }
}

static void logarithmic_fixed(machine *m) {
  vd s1 = K(m->arguments[0]);
  vd s2 = (-s1);
  vd s3 = (K(1.0) + s2);
  vu s4 = lane_less(K(1.0), s3);
  vu s5 = lane_less(s3, K(1.0));
  vu s6 = (s4 | s5);
  vd s7 = shared_log(s3);
  vd s8 = (s3 - K(1.0));
  vd s9 = (s2 / s8);
  vd s10 = (s7 * s9);
  vd s11 = lane_select(s6, s10, s2);
  while (next_round(m)) {
    vd s14 = K(m->round);
    vd s15 = (K(2.0) * s14);
    vd s16 = (s15 + K(1.0));
    vd s19 = (s15 + K(2.0));
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x2 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x2 + i, (s11 * lane_open(v_load(x0 + i))));
      }
      const uint64_t *x3 = block_exp(x2, m->buffers[2], n);
      uint64_t *x4 = m->buffers[1], *x5 = m->buffers[3];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx4 = (-vd_load(x3 + i));
        vd_store(x4 + i, vx4);
        vd_store(x5 + i, (K(1.0) + vx4));
      }
      const uint64_t *x9 = block_log(x5, m->buffers[2], n);
      uint64_t *x14 = m->buffers[4], *x16 = m->buffers[5];
      for (size_t i = 0; i < n; i += LANES) {
        vu vx8 = (lane_less(K(1.0), vd_load(x5 + i)) | lane_less(vd_load(x5 + i), K(1.0)));
        vd vx12 = (vd_load(x9 + i) * (vd_load(x4 + i) / (vd_load(x5 + i) - K(1.0))));
        vd vx14 = (-lane_select(vx8, vx12, vd_load(x4 + i)));
        vd_store(x14 + i, vx14);
        v_store(x16 + i, (~lane_less(vx14, K(0x1.0p-16))));
      }
      if ((n = test_lanes(m, x16)) == 0) continue;
      uint64_t *x17 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x17 + i, lane_fork(v_load(x0 + i), K(1.0)));
      }
      const uint64_t *x18 = block_exponential(x17, m->buffers[0], n);
      uint64_t *x21 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x21 + i, (K(1.0) + lane_floor((vd_load(x18 + i) / vd_load(x14 + i)))));
      }
      answer(m, VARYING(x21), n);
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x2 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x2 + i, (s11 * lane_open(v_load(x0 + i))));
      }
      const uint64_t *x3 = block_exp(x2, m->buffers[2], n);
      uint64_t *x4 = m->buffers[1], *x5 = m->buffers[3];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx4 = (-vd_load(x3 + i));
        vd_store(x4 + i, vx4);
        vd_store(x5 + i, (K(1.0) + vx4));
      }
      const uint64_t *x9 = block_log(x5, m->buffers[2], n);
      uint64_t *x14 = m->buffers[4], *x15 = m->buffers[5], *x26 = m->buffers[6];
      for (size_t i = 0; i < n; i += LANES) {
        vu vx8 = (lane_less(K(1.0), vd_load(x5 + i)) | lane_less(vd_load(x5 + i), K(1.0)));
        vd vx12 = (vd_load(x9 + i) * (vd_load(x4 + i) / (vd_load(x5 + i) - K(1.0))));
        vd_store(x14 + i, (-lane_select(vx8, vx12, vd_load(x4 + i))));
        vu vx15 = lane_fork(v_load(x0 + i), K(1.0));
        v_store(x15 + i, vx15);
        v_store(x26 + i, lane_fork(vx15, s19));
      }
      const uint64_t *x18 = block_log(x14, m->buffers[0], n);
      const uint64_t *x27 = block_exponential(x26, m->buffers[1], n);
      uint64_t *x22 = m->buffers[2], *x24 = m->buffers[3], *x28 = m->buffers[6];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx20 = lane_floor((vd_load(x18 + i) * K(0x1.71547652b82fep0)));
        vd vx22 = lane_power_of_two((K(-8.0) - vx20));
        vd_store(x22 + i, vx22);
        vd vx23 = (lane_unit(lane_fork(v_load(x15 + i), s16)) * vx22);
        vd vx24 = lane_floor(vx23);
        vd_store(x24 + i, vx24);
        v_store(x28 + i, lane_at_most((vd_load(x14 + i) * vx24), vd_load(x27 + i)));
      }
      if ((n = test_lanes(m, x28)) == 0) continue;
      const uint64_t *x33 = block_exponential(x15, m->buffers[0], n);
      uint64_t *x38 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx29 = (vd_load(x14 + i) * vd_load(x22 + i));
        vu vx32 = (lane_at_most(K(0x1.0p-8), vx29) & lane_less(vx29, K(0x1.0p-7)));
        vd vx36 = (lane_floor((vd_load(x33 + i) / vx29)) * vd_load(x22 + i) + vd_load(x24 + i));
        vd_store(x38 + i, lane_select(vx32, (K(1.0) + vx36), K(NAN)));
      }
      answer(m, VARYING(x38), n);
    }
  }
}

static void logarithmic_varying(machine *m) {
  while (next_round(m)) {
    vd s3 = K(m->round);
    vd s4 = (K(2.0) * s3);
    vd s5 = (s4 + K(1.0));
    vd s8 = (s4 + K(2.0));
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1], *x2 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx1 = (-vd_load(x0 + i));
        vd_store(x1 + i, vx1);
        vd_store(x2 + i, (K(1.0) + vx1));
      }
      const uint64_t *x6 = block_log(x2, m->buffers[0], n);
      const uint64_t *x11 = block_word(m, m->buffers[3], n);
      uint64_t *x13 = m->buffers[4];
      for (size_t i = 0; i < n; i += LANES) {
        vu vx5 = (lane_less(K(1.0), vd_load(x2 + i)) | lane_less(vd_load(x2 + i), K(1.0)));
        vd vx9 = (vd_load(x6 + i) * (vd_load(x1 + i) / (vd_load(x2 + i) - K(1.0))));
        vd_store(x13 + i, (lane_select(vx5, vx9, vd_load(x1 + i)) * lane_open(v_load(x11 + i))));
      }
      const uint64_t *x14 = block_exp(x13, m->buffers[0], n);
      uint64_t *x15 = m->buffers[1], *x16 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx15 = (-vd_load(x14 + i));
        vd_store(x15 + i, vx15);
        vd_store(x16 + i, (K(1.0) + vx15));
      }
      const uint64_t *x20 = block_log(x16, m->buffers[0], n);
      uint64_t *x25 = m->buffers[4], *x27 = m->buffers[5];
      for (size_t i = 0; i < n; i += LANES) {
        vu vx19 = (lane_less(K(1.0), vd_load(x16 + i)) | lane_less(vd_load(x16 + i), K(1.0)));
        vd vx23 = (vd_load(x20 + i) * (vd_load(x15 + i) / (vd_load(x16 + i) - K(1.0))));
        vd vx25 = (-lane_select(vx19, vx23, vd_load(x15 + i)));
        vd_store(x25 + i, vx25);
        v_store(x27 + i, (~lane_less(vx25, K(0x1.0p-16))));
      }
      if ((n = test_lanes(m, x27)) == 0) continue;
      uint64_t *x28 = m->buffers[0];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x28 + i, lane_fork(v_load(x11 + i), K(1.0)));
      }
      const uint64_t *x29 = block_exponential(x28, m->buffers[1], n);
      uint64_t *x32 = m->buffers[0];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x32 + i, (K(1.0) + lane_floor((vd_load(x29 + i) / vd_load(x25 + i)))));
      }
      answer(m, VARYING(x32), n);
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1], *x2 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx1 = (-vd_load(x0 + i));
        vd_store(x1 + i, vx1);
        vd_store(x2 + i, (K(1.0) + vx1));
      }
      const uint64_t *x6 = block_log(x2, m->buffers[0], n);
      const uint64_t *x11 = block_word(m, m->buffers[3], n);
      uint64_t *x13 = m->buffers[4];
      for (size_t i = 0; i < n; i += LANES) {
        vu vx5 = (lane_less(K(1.0), vd_load(x2 + i)) | lane_less(vd_load(x2 + i), K(1.0)));
        vd vx9 = (vd_load(x6 + i) * (vd_load(x1 + i) / (vd_load(x2 + i) - K(1.0))));
        vd_store(x13 + i, (lane_select(vx5, vx9, vd_load(x1 + i)) * lane_open(v_load(x11 + i))));
      }
      const uint64_t *x14 = block_exp(x13, m->buffers[0], n);
      uint64_t *x15 = m->buffers[1], *x16 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx15 = (-vd_load(x14 + i));
        vd_store(x15 + i, vx15);
        vd_store(x16 + i, (K(1.0) + vx15));
      }
      const uint64_t *x20 = block_log(x16, m->buffers[0], n);
      uint64_t *x25 = m->buffers[4], *x26 = m->buffers[5], *x37 = m->buffers[6];
      for (size_t i = 0; i < n; i += LANES) {
        vu vx19 = (lane_less(K(1.0), vd_load(x16 + i)) | lane_less(vd_load(x16 + i), K(1.0)));
        vd vx23 = (vd_load(x20 + i) * (vd_load(x15 + i) / (vd_load(x16 + i) - K(1.0))));
        vd_store(x25 + i, (-lane_select(vx19, vx23, vd_load(x15 + i))));
        vu vx26 = lane_fork(v_load(x11 + i), K(1.0));
        v_store(x26 + i, vx26);
        v_store(x37 + i, lane_fork(vx26, s8));
      }
      const uint64_t *x29 = block_log(x25, m->buffers[0], n);
      const uint64_t *x38 = block_exponential(x37, m->buffers[1], n);
      uint64_t *x33 = m->buffers[2], *x35 = m->buffers[3], *x39 = m->buffers[6];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx31 = lane_floor((vd_load(x29 + i) * K(0x1.71547652b82fep0)));
        vd vx33 = lane_power_of_two((K(-8.0) - vx31));
        vd_store(x33 + i, vx33);
        vd vx34 = (lane_unit(lane_fork(v_load(x26 + i), s5)) * vx33);
        vd vx35 = lane_floor(vx34);
        vd_store(x35 + i, vx35);
        v_store(x39 + i, lane_at_most((vd_load(x25 + i) * vx35), vd_load(x38 + i)));
      }
      if ((n = test_lanes(m, x39)) == 0) continue;
      const uint64_t *x44 = block_exponential(x26, m->buffers[0], n);
      uint64_t *x49 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx40 = (vd_load(x25 + i) * vd_load(x33 + i));
        vu vx43 = (lane_at_most(K(0x1.0p-8), vx40) & lane_less(vx40, K(0x1.0p-7)));
        vd vx47 = (lane_floor((vd_load(x44 + i) / vx40)) * vd_load(x33 + i) + vd_load(x35 + i));
        vd_store(x49 + i, lane_select(vx43, (K(1.0) + vx47), K(NAN)));
      }
      answer(m, VARYING(x49), n);
    }
  }
}

static void logistic_fixed(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  vd s3 = K(m->arguments[1]);
  vd s4 = K(m->arguments[0]);
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x3 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx1 = lane_tail(v_load(x0 + i));
        vd_store(x3 + i, ((K(1.0) - vx1) / vx1));
      }
      const uint64_t *x4 = block_log(x3, m->buffers[2], n);
      uint64_t *x7 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx6 = lane_select(v_load(x0 + i), vd_load(x4 + i), (-vd_load(x4 + i)));
        vd_store(x7 + i, (s3 * vx6 + s4));
      }
      answer(m, VARYING(x7), n);
    }
  }
}

static void logistic_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x1 = block_word(m, m->buffers[0], n);
      uint64_t *x4 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx2 = lane_tail(v_load(x1 + i));
        vd_store(x4 + i, ((K(1.0) - vx2) / vx2));
      }
      const uint64_t *x0 = block_column(m, 1, m->buffers[2], n);
      const uint64_t *x5 = block_log(x4, m->buffers[3], n);
      const uint64_t *x8 = block_column(m, 0, m->buffers[1], n);
      uint64_t *x9 = m->buffers[4];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx7 = lane_select(v_load(x1 + i), vd_load(x5 + i), (-vd_load(x5 + i)));
        vd_store(x9 + i, (vd_load(x0 + i) * vx7 + vd_load(x8 + i)));
      }
      answer(m, VARYING(x9), n);
    }
  }
}

static void logistic_log_density_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  vd s3 = K(m->arguments[m->length + 0]);
  vd s5 = K(m->arguments[m->length + 1]);
  vd s6 = K(m->arguments[m->length + 2]);
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x3 = m->buffers[1], *x4 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx3 = (lane_abs((vd_load(x0 + i) - s5)) * s6);
        vd_store(x3 + i, vx3);
        vd_store(x4 + i, (-vx3));
      }
      const uint64_t *x5 = block_table_exp(x4, m->buffers[0], n);
      uint64_t *x6 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x6 + i, (K(1.0) + vd_load(x5 + i)));
      }
      const uint64_t *x7 = block_log(x6, m->buffers[0], n);
      uint64_t *x9 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x9 + i, (s3 - (K(2.0) * vd_load(x7 + i) + vd_load(x3 + i))));
      }
      answer(m, VARYING(x9), n);
    }
  }
}

static void logistic_tail_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  vd s3 = K(m->arguments[m->length + 0]);
  vd s4 = K(m->arguments[m->length + 1]);
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x4 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx2 = ((s3 - vd_load(x0 + i)) * s4);
        vd_store(x4 + i, (K(0.0) * (vx2 * K(0x1.0p1015)) + vx2));
      }
      const uint64_t *x5 = block_table_exp(x4, m->buffers[0], n);
      uint64_t *x7 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x7 + i, (K(1.0) / (K(1.0) + vd_load(x5 + i))));
      }
      answer(m, VARYING(x7), n);
    }
  }
}

static void lognormal_fixed(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  vd s3 = K(m->arguments[1]);
  vd s4 = K(m->arguments[0]);
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      const uint64_t *x1 = block_normal(x0, m->buffers[1], n);
      uint64_t *x2 = m->buffers[0];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x2 + i, (s3 * vd_load(x1 + i) + s4));
      }
      const uint64_t *x3 = block_exp(x2, m->buffers[1], n);
      answer(m, VARYING(x3), n);
    }
  }
}

static void lognormal_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 1, m->buffers[0], n);
      const uint64_t *x1 = block_word(m, m->buffers[1], n);
      const uint64_t *x2 = block_normal(x1, m->buffers[2], n);
      const uint64_t *x3 = block_column(m, 0, m->buffers[1], n);
      uint64_t *x4 = m->buffers[3];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x4 + i, (vd_load(x0 + i) * vd_load(x2 + i) + vd_load(x3 + i)));
      }
      const uint64_t *x5 = block_exp(x4, m->buffers[0], n);
      answer(m, VARYING(x5), n);
    }
  }
}

static void lognormal_log_density_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  vd s3 = K(m->arguments[m->length + 0]);
  vd s5 = K(m->arguments[m->length + 1]);
  vd s6 = K(m->arguments[m->length + 2]);
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      const uint64_t *x1 = block_log(x0, m->buffers[1], n);
      uint64_t *x6 = m->buffers[0];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx3 = ((vd_load(x1 + i) - s5) * s6);
        vd_store(x6 + i, (s3 - ((K(0.5) * vx3) * vx3 + vd_load(x1 + i))));
      }
      answer(m, VARYING(x6), n);
    }
  }
}

static void lomax_fixed(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  vd s3 = K(m->arguments[0]);
  vd s5 = K(m->arguments[1]);
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      const uint64_t *x1 = block_exponential(x0, m->buffers[1], n);
      uint64_t *x2 = m->buffers[0];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x2 + i, (vd_load(x1 + i) / s3));
      }
      const uint64_t *x5 = block_exp(x2, m->buffers[1], n);
      const uint64_t *x8 = block_log(x5, m->buffers[2], n);
      uint64_t *x12 = m->buffers[3];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx6 = (vd_load(x5 + i) - K(1.0));
        vd vx10 = lane_select(lane_at_most(K(0.5), vd_load(x2 + i)), vx6, ((vx6 * vd_load(x2 + i)) / vd_load(x8 + i)));
        vd_store(x12 + i, lane_select(lane_less(vd_load(x2 + i), K(700.0)), (s5 * vx10), K(NAN)));
      }
      answer(m, VARYING(x12), n);
    }
  }
}

static void lomax_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      const uint64_t *x1 = block_exponential(x0, m->buffers[1], n);
      const uint64_t *x2 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x3 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x3 + i, (vd_load(x1 + i) / vd_load(x2 + i)));
      }
      const uint64_t *x5 = block_column(m, 1, m->buffers[0], n);
      const uint64_t *x7 = block_exp(x3, m->buffers[1], n);
      const uint64_t *x10 = block_log(x7, m->buffers[3], n);
      uint64_t *x14 = m->buffers[4];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx8 = (vd_load(x7 + i) - K(1.0));
        vd vx12 = lane_select(lane_at_most(K(0.5), vd_load(x3 + i)), vx8, ((vx8 * vd_load(x3 + i)) / vd_load(x10 + i)));
        vd_store(x14 + i, lane_select(lane_less(vd_load(x3 + i), K(700.0)), (vd_load(x5 + i) * vx12), K(NAN)));
      }
      answer(m, VARYING(x14), n);
    }
  }
}

static void maxwell_fixed(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  vd s3 = K(m->arguments[0]);
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x2 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x2 + i, lane_fork(v_load(x0 + i), K(1.0)));
      }
      const uint64_t *x1 = block_normal(x0, m->buffers[2], n);
      const uint64_t *x3 = block_exponential(x2, m->buffers[0], n);
      uint64_t *x7 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx5 = (vd_load(x1 + i) * vd_load(x1 + i) + (K(2.0) * vd_load(x3 + i)));
        vd_store(x7 + i, (s3 * lane_sqrt(vx5)));
      }
      answer(m, VARYING(x7), n);
    }
  }
}

static void maxwell_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x1 = block_word(m, m->buffers[0], n);
      uint64_t *x3 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x3 + i, lane_fork(v_load(x1 + i), K(1.0)));
      }
      const uint64_t *x0 = block_column(m, 0, m->buffers[2], n);
      const uint64_t *x2 = block_normal(x1, m->buffers[3], n);
      const uint64_t *x4 = block_exponential(x3, m->buffers[0], n);
      uint64_t *x8 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx6 = (vd_load(x2 + i) * vd_load(x2 + i) + (K(2.0) * vd_load(x4 + i)));
        vd_store(x8 + i, (vd_load(x0 + i) * lane_sqrt(vx6)));
      }
      answer(m, VARYING(x8), n);
    }
  }
}

static void nakagami_fixed(machine *m) {
  vd s1 = K(m->arguments[0]);
  vu s2 = lane_at_most(K(0.0625), s1);
  vd s3 = K(m->arguments[1]);
  vd s4 = lane_sqrt(s3);
  vd s6 = (K(1.0) / s1);
  vu s8 = lane_less(K(0.0), K(1.0));
  vu s10 = lane_less(s1, K(1.0));
  vd s11 = (s1 + K(1.0));
  vd s12 = lane_select(s10, s11, s1);
  vd s14 = lane_select(s10, s6, K(0.0));
  vd s15 = shared_log(s3);
  vd s16 = shared_log(s1);
  vd s17 = (s15 - s16);
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      const uint64_t *x1 = block_gamma(VARYING(x0), SHARED(s1), m->buffers[1], n);
      uint64_t *x4 = m->buffers[0];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x4 + i, (s4 * lane_sqrt((vd_load(x1 + i) * s6))));
      }
      answer(m, VARYING(x4), n);
    }
    for (size_t n; holds(s8) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x4 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x4 + i, lane_open(lane_fork(v_load(x0 + i), K(2.0))));
      }
      const uint64_t *x1 = block_gamma(VARYING(x0), SHARED(s12), m->buffers[2], n);
      const uint64_t *x2 = block_log(x1, m->buffers[0], n);
      const uint64_t *x5 = block_log(x4, m->buffers[2], n);
      uint64_t *x9 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx7 = (K(1.0) * vd_load(x2 + i) + (vd_load(x5 + i) * s14));
        vd_store(x9 + i, (K(0.5) * (vx7 + s17)));
      }
      const uint64_t *x10 = block_exp(x9, m->buffers[0], n);
      answer(m, VARYING(x10), n);
    }
  }
}

static void nakagami_varying(machine *m) {
  vu s3 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_at_most(K(0.0625), vd_load(x0 + i)));
      }
      if ((n = pack_returning(m, x1)) == 0) continue;
      {
        const uint64_t *x0 = block_column(m, 1, m->buffers[0], n);
        const uint64_t *x2 = block_word(m, m->buffers[2], n);
        const uint64_t *x3 = block_column(m, 0, m->buffers[3], n);
        const uint64_t *x4 = block_gamma(VARYING(x2), VARYING(x3), m->buffers[4], n);
        uint64_t *x8 = m->buffers[2];
        for (size_t i = 0; i < n; i += LANES) {
          vd vx7 = lane_sqrt((vd_load(x4 + i) * (K(1.0) / vd_load(x3 + i))));
          vd_store(x8 + i, (lane_sqrt(vd_load(x0 + i)) * vx7));
        }
        answer(m, VARYING(x8), n);
      }
    }
    for (size_t n; holds(s3) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      const uint64_t *x1 = block_column(m, 0, m->buffers[1], n);
      uint64_t *x2 = m->buffers[2], *x4 = m->buffers[3], *x8 = m->buffers[4];
      for (size_t i = 0; i < n; i += LANES) {
        vu vx2 = lane_less(vd_load(x1 + i), K(1.0));
        v_store(x2 + i, vx2);
        vd_store(x4 + i, lane_select(vx2, (vd_load(x1 + i) + K(1.0)), vd_load(x1 + i)));
        vd_store(x8 + i, lane_open(lane_fork(v_load(x0 + i), K(2.0))));
      }
      const uint64_t *x5 = block_gamma(VARYING(x0), VARYING(x4), m->buffers[5], n);
      const uint64_t *x6 = block_log(x5, m->buffers[0], n);
      const uint64_t *x9 = block_log(x8, m->buffers[3], n);
      const uint64_t *x14 = block_column(m, 1, m->buffers[4], n);
      const uint64_t *x15 = block_log(x14, m->buffers[5], n);
      const uint64_t *x16 = block_log(x1, m->buffers[4], n);
      uint64_t *x19 = m->buffers[6];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx11 = lane_select(v_load(x2 + i), (K(1.0) / vd_load(x1 + i)), K(0.0));
        vd vx13 = (K(1.0) * vd_load(x6 + i) + (vd_load(x9 + i) * vx11));
        vd_store(x19 + i, (K(0.5) * (vx13 + (vd_load(x15 + i) - vd_load(x16 + i)))));
      }
      const uint64_t *x20 = block_exp(x19, m->buffers[0], n);
      answer(m, VARYING(x20), n);
    }
  }
}

static void nakagami_log_density_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  vd s3 = K(m->arguments[m->length + 0]);
  vd s4 = K(m->arguments[m->length + 3]);
  vd s5 = K(m->arguments[m->length + 1]);
  vd s6 = K(m->arguments[m->length + 2]);
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x3 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx1 = (vd_load(x0 + i) * s5);
        vd_store(x3 + i, (vx1 * lane_abs(vx1)));
      }
      const uint64_t *x4 = block_log(x3, m->buffers[0], n);
      uint64_t *x8 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx7 = ((s6 * (vd_load(x3 + i) - K(1.0))) - s4 * vd_load(x4 + i));
        vd_store(x8 + i, (s3 - vx7));
      }
      answer(m, VARYING(x8), n);
    }
  }
}

static void negative_binomial_varying(machine *m) {
  vd s13 = (K(1.0) - K(0.0));
  vd s19 = (K(0x1.47ae147ae147bp-7) * K(0.0));
  while (next_round(m)) {
    vd s7 = K(m->round);
    vd s8 = (K(2.0) * s7);
    vd s9 = (s8 + K(1.0));
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_fork(v_load(x0 + i), K(1.0)));
      }
      const uint64_t *x2 = block_column(m, 0, m->buffers[2], n);
      const uint64_t *x3 = block_gamma(VARYING(x1), VARYING(x2), m->buffers[3], n);
      const uint64_t *x4 = block_column(m, 1, m->buffers[1], n);
      uint64_t *x8 = m->buffers[2], *x10 = m->buffers[4];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx7 = (vd_load(x3 + i) * ((K(1.0) - vd_load(x4 + i)) / vd_load(x4 + i)));
        vd vx8 = lane_min(vx7, K(0x1.f399b1438a1p62));
        vd_store(x8 + i, vx8);
        v_store(x10 + i, (~lane_at_most(K(10.0), vx8)));
      }
      if ((n = test_lanes(m, x10)) == 0) continue;
      uint64_t *x14 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x14 + i, (-vd_load(x8 + i)));
      }
      const uint64_t *x15 = block_exp(x14, m->buffers[3], n);
      uint64_t *x12 = m->buffers[1], *x16 = m->buffers[5];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x12 + i, lane_unit(lane_fork(v_load(x0 + i), K(2.0))));
        vd_store(x16 + i, lane_select(lane_less(vd_load(x8 + i), K(10.0)), vd_load(x15 + i), K(0.0)));
      }
      const uint64_t *x17 = block_search(VARYING(x12), VARYING(x16), VARYING(x8), SHARED(K(0.0)), m->buffers[0], n);
      answer(m, VARYING(x17), n);
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x10 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x10 + i, lane_fork(v_load(x0 + i), K(1.0)));
      }
      const uint64_t *x11 = block_column(m, 0, m->buffers[2], n);
      const uint64_t *x12 = block_gamma(VARYING(x10), VARYING(x11), m->buffers[3], n);
      const uint64_t *x13 = block_column(m, 1, m->buffers[1], n);
      uint64_t *x1 = m->buffers[2], *x17 = m->buffers[4], *x19 = m->buffers[5];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_fork(v_load(x0 + i), K(2.0)));
        vd vx16 = (vd_load(x12 + i) * ((K(1.0) - vd_load(x13 + i)) / vd_load(x13 + i)));
        vd vx17 = lane_min(vx16, K(0x1.f399b1438a1p62));
        vd_store(x17 + i, vx17);
        vd_store(x19 + i, lane_sqrt((vx17 * s13)));
      }
      uint64_t *x4 = m->buffers[0], *x6 = m->buffers[1], *x20 = m->buffers[3], *x25 = m->buffers[6];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx4 = (lane_open(lane_side(v_load(x1 + i), s8)) - K(0.5));
        vd_store(x4 + i, vx4);
        vd vx6 = (K(0.5) - lane_abs(vx4));
        vd_store(x6 + i, vx6);
        vd vx20 = (K(0x1.43d70a3d70a3dp1) * vd_load(x19 + i) + K(0x1.2666666666666p0));
        vd_store(x20 + i, vx20);
        vd vx22 = (K(0x1.d2f1a9fbe76c9p-1) - (K(0x1.1333333333333p2) / vx20));
        vu vx24 = lane_at_most(lane_open(lane_side(v_load(x1 + i), s9)), (vx22 - K(0x1.19799812dea11p-40)));
        v_store(x25 + i, (lane_at_most(K(0x1.1eb851eb851ecp-4), vx6) & vx24));
      }
      if ((n = test_lanes(m, x25)) == 0) continue;
      uint64_t *x27 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x27 + i, (K(0x1.9652bd3c36113p-6) * vd_load(x20 + i) + K(-0x1.6594af4f0d845p-4)));
      }
      uint64_t *x36 = m->buffers[5];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx26 = lane_floor(vd_load(x17 + i));
        vd vx30 = ((K(2.0) * (vd_load(x27 + i) + s19)) / vd_load(x6 + i));
        vd vx34 = ((vx30 + vd_load(x20 + i)) * vd_load(x4 + i) + ((vd_load(x17 + i) - vx26) + K(0.5)));
        vd_store(x36 + i, (vx26 + lane_floor(vx34)));
      }
      answer(m, VARYING(x36), n);
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_fork(v_load(x0 + i), K(1.0)));
      }
      const uint64_t *x2 = block_column(m, 0, m->buffers[2], n);
      const uint64_t *x3 = block_gamma(VARYING(x1), VARYING(x2), m->buffers[3], n);
      const uint64_t *x4 = block_column(m, 1, m->buffers[1], n);
      uint64_t *x8 = m->buffers[2], *x11 = m->buffers[4], *x16 = m->buffers[5], *x17 = m->buffers[6];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx7 = (vd_load(x3 + i) * ((K(1.0) - vd_load(x4 + i)) / vd_load(x4 + i)));
        vd vx8 = lane_min(vx7, K(0x1.f399b1438a1p62));
        vd_store(x8 + i, vx8);
        vd_store(x11 + i, lane_sqrt((vx8 * s13)));
        vu vx16 = lane_fork(v_load(x0 + i), K(2.0));
        v_store(x16 + i, vx16);
        v_store(x17 + i, lane_side(vx16, s8));
      }
      uint64_t *x9 = m->buffers[0], *x12 = m->buffers[1], *x14 = m->buffers[3], *x21 = m->buffers[7], *x26 = m->buffers[8];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx9 = lane_floor(vd_load(x8 + i));
        vd_store(x9 + i, vx9);
        vd vx12 = (K(0x1.43d70a3d70a3dp1) * vd_load(x11 + i) + K(0x1.2666666666666p0));
        vd_store(x12 + i, vx12);
        vd vx13 = (K(0x1.9652bd3c36113p-6) * vx12 + K(-0x1.6594af4f0d845p-4));
        vd vx14 = (vx13 + s19);
        vd_store(x14 + i, vx14);
        vd vx19 = (lane_open(v_load(x17 + i)) - K(0.5));
        vd vx21 = (K(0.5) - lane_abs(vx19));
        vd_store(x21 + i, vx21);
        vd_store(x26 + i, ((((K(2.0) * vx14) / vx21) + vx12) * vx19 + ((vd_load(x8 + i) - vx9) + K(0.5))));
      }
      uint64_t *x28 = m->buffers[4], *x30 = m->buffers[6], *x31 = m->buffers[9], *x37 = m->buffers[10], *x51 = m->buffers[11];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx28 = (vd_load(x9 + i) + lane_floor(vd_load(x26 + i)));
        vd_store(x28 + i, vx28);
        vu vx30 = lane_less(vx28, K(1.0));
        v_store(x30 + i, vx30);
        vd vx31 = lane_select(vx30, K(1.0), vx28);
        vd_store(x31 + i, vx31);
        vd_store(x37 + i, (vx31 / vd_load(x8 + i)));
        vd vx42 = (K(0x1.228f5c28f5c29p0) + (K(0x1.199999999999ap1) / vd_load(x12 + i)));
        vd vx43 = (lane_open(lane_side(v_load(x16 + i), s9)) * vx42);
        vd vx45 = (vd_load(x14 + i) / (vd_load(x21 + i) * vd_load(x21 + i)));
        vd vx47 = (vx43 / (vx45 + vd_load(x12 + i)));
        vd vx50 = (vx47 * lane_sqrt((K(0x1.921fb54442d18p2) * vx28)));
        vd_store(x51 + i, lane_select(vx30, vx47, vx50));
      }
      const uint64_t *x38 = block_log(x37, m->buffers[0], n);
      const uint64_t *x52 = block_log(x51, m->buffers[1], n);
      uint64_t *x36 = m->buffers[3], *x59 = m->buffers[5], *x62 = m->buffers[7];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx33 = ((vd_load(x31 + i) * vd_load(x31 + i)) * vd_load(x31 + i));
        vd vx35 = (K(0x1.6849b86a12b9bp-47) * vd_load(x28 + i) + (K(0x1.89374bc6a7efap-8) / vx33));
        vd vx36 = (vx35 + K(0x1.12e0be826d695p-30));
        vd_store(x36 + i, vx36);
        vd vx53 = (vd_load(x28 + i) * vd_load(x38 + i) + vd_load(x52 + i));
        vd vx58 = lane_select(v_load(x30 + i), K(0.0), (K(1.0) / (K(12.0) * vd_load(x28 + i))));
        vd vx59 = ((vx53 - (vd_load(x28 + i) - vd_load(x8 + i))) + vx58);
        vd_store(x59 + i, vx59);
        v_store(x62 + i, (lane_at_most(K(0.0), vd_load(x28 + i)) & (~lane_less(vx36, vx59))));
      }
      if ((n = test_lanes(m, x62)) == 0) continue;
      uint64_t *x65 = m->buffers[0];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x65 + i, lane_select(lane_less(vd_load(x59 + i), (-vd_load(x36 + i))), vd_load(x28 + i), K(NAN)));
      }
      answer(m, VARYING(x65), n);
    }
  }
}

static void negative_binomial_mean_fixed(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  vd s3 = K(m->arguments[0]);
  vd s4 = K(m->arguments[1]);
  vd s5 = (K(1.0) - s4);
  vd s6 = (s5 / s4);
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_fork(v_load(x0 + i), K(1.0)));
      }
      const uint64_t *x2 = block_gamma(VARYING(x1), SHARED(s3), m->buffers[0], n);
      uint64_t *x4 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x4 + i, lane_min((vd_load(x2 + i) * s6), K(0x1.f399b1438a1p62)));
      }
      answer(m, VARYING(x4), n);
    }
  }
}

static void negative_binomial_mean_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_fork(v_load(x0 + i), K(1.0)));
      }
      const uint64_t *x2 = block_column(m, 0, m->buffers[0], n);
      const uint64_t *x3 = block_gamma(VARYING(x1), VARYING(x2), m->buffers[2], n);
      const uint64_t *x4 = block_column(m, 1, m->buffers[0], n);
      uint64_t *x8 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx7 = (vd_load(x3 + i) * ((K(1.0) - vd_load(x4 + i)) / vd_load(x4 + i)));
        vd_store(x8 + i, lane_min(vx7, K(0x1.f399b1438a1p62)));
      }
      answer(m, VARYING(x8), n);
    }
  }
}

static void noncentral_chi_squared_fixed(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  vd s4 = K(m->arguments[1]);
  vd s6 = K(m->arguments[0]);
  vd s7 = (K(0.5) * s6);
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1], *x5 = m->buffers[2], *x10 = m->buffers[3], *x13 = m->buffers[4];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_fork(v_load(x0 + i), K(2.0)));
        v_store(x5 + i, lane_fork(v_load(x0 + i), K(1.0)));
        v_store(x10 + i, lane_fork(v_load(x0 + i), K(3.0)));
        v_store(x13 + i, lane_fork(v_load(x0 + i), K(4.0)));
      }
      const uint64_t *x2 = block_exponential(x1, m->buffers[0], n);
      const uint64_t *x6 = block_gamma(VARYING(x5), SHARED(s7), m->buffers[1], n);
      const uint64_t *x11 = block_normal(x10, m->buffers[2], n);
      const uint64_t *x14 = block_normal(x13, m->buffers[3], n);
      uint64_t *x17 = m->buffers[4];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx3 = (s4 - K(2.0) * vd_load(x2 + i));
        vd vx7 = (K(2.0) * vd_load(x6 + i));
        vd vx12 = (lane_sqrt(lane_abs(vx3)) + vd_load(x11 + i));
        vd vx16 = (vx12 * vx12 + (vd_load(x14 + i) * vd_load(x14 + i) + vx7));
        vd_store(x17 + i, lane_select(lane_at_most(vx3, K(0.0)), vx7, vx16));
      }
      answer(m, VARYING(x17), n);
    }
  }
}

static void noncentral_chi_squared_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      const uint64_t *x7 = block_column(m, 0, m->buffers[1], n);
      uint64_t *x1 = m->buffers[2], *x6 = m->buffers[3], *x8 = m->buffers[4], *x13 = m->buffers[5], *x16 = m->buffers[6];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_fork(v_load(x0 + i), K(2.0)));
        v_store(x6 + i, lane_fork(v_load(x0 + i), K(1.0)));
        vd_store(x8 + i, (K(0.5) * vd_load(x7 + i)));
        v_store(x13 + i, lane_fork(v_load(x0 + i), K(3.0)));
        v_store(x16 + i, lane_fork(v_load(x0 + i), K(4.0)));
      }
      const uint64_t *x2 = block_exponential(x1, m->buffers[0], n);
      const uint64_t *x3 = block_column(m, 1, m->buffers[1], n);
      const uint64_t *x9 = block_gamma(VARYING(x6), VARYING(x8), m->buffers[2], n);
      const uint64_t *x14 = block_normal(x13, m->buffers[3], n);
      const uint64_t *x17 = block_normal(x16, m->buffers[4], n);
      uint64_t *x20 = m->buffers[5];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx4 = (vd_load(x3 + i) - K(2.0) * vd_load(x2 + i));
        vd vx10 = (K(2.0) * vd_load(x9 + i));
        vd vx15 = (lane_sqrt(lane_abs(vx4)) + vd_load(x14 + i));
        vd vx19 = (vx15 * vx15 + (vd_load(x17 + i) * vd_load(x17 + i) + vx10));
        vd_store(x20 + i, lane_select(lane_at_most(vx4, K(0.0)), vx10, vx19));
      }
      answer(m, VARYING(x20), n);
    }
  }
}

static void normal_level_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x1 + i, lane_abs(vd_load(x0 + i)));
      }
      uint64_t *x8 = m->buffers[2], *x9 = m->buffers[3], *x14 = m->buffers[4], *x29 = m->buffers[5];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx8 = (K(1.0) - (K(10.0) / (vd_load(x1 + i) + K(5.0))));
        vd_store(x8 + i, vx8);
        vd vx9 = (vx8 * vx8);
        vd_store(x9 + i, vx9);
        vd vx10 = (K(-0x1.12d2d3ff399d1p-30) * vx9 + K(0x1.83a2674aa4819p-27));
        vd vx13 = (((vx10 * vx9) - K(0x1.4fe95878cba8ap-24)) * vx9 + K(0x1.089e347f5074fp-21));
        vd_store(x14 + i, (vx13 * vx9));
        vd vx25 = (K(-0x1.85105e5f8702dp-31) * vx9 + K(0x1.3879975f31eb4p-27));
        vd vx28 = (((vx25 * vx9) - K(0x1.1b03254ee3156p-24)) * vx9 + K(0x1.582fccf6cfcc5p-22));
        vd_store(x29 + i, (vx28 * vx9));
      }
      const uint64_t *x46 = block_column(m, 1, m->buffers[6], n);
      uint64_t *x24 = m->buffers[7], *x41 = m->buffers[8], *x49 = m->buffers[9], *x54 = m->buffers[10];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx16 = ((vd_load(x14 + i) - K(0x1.b7fa473131193p-19)) * vd_load(x9 + i) + K(0x1.7d030eb79fc59p-16));
        vd vx18 = ((vx16 * vd_load(x9 + i)) - K(0x1.19cdbcf0574d4p-13));
        vd vx19 = (vx18 * vd_load(x9 + i) + K(0x1.47aba4bb43763p-16));
        vd vx20 = (vx19 * vd_load(x9 + i) + K(0x1.0bd973aaee055p-6));
        vd vx21 = (vx20 * vd_load(x9 + i) + K(0x1.f7d96e0d9979ap-5));
        vd vx22 = (vx21 * vd_load(x9 + i) + K(0x1.9ac85788f4051p-6));
        vd_store(x24 + i, ((vx22 * vd_load(x9 + i)) - K(0x1.d5fd8ffd0f1a1p-3)));
        vd vx31 = ((vd_load(x29 + i) - K(0x1.7aae683b85838p-23)) * vd_load(x9 + i));
        vd vx33 = ((vx31 - K(0x1.a02c40ee417e8p-16)) * vd_load(x9 + i) + K(0x1.df3ecb35eac4bp-12));
        vd vx35 = ((vx33 * vd_load(x9 + i)) - K(0x1.1355f4906213ep-8));
        vd vx37 = ((vx35 * vd_load(x9 + i)) - K(0x1.37838b3a21d25p-5));
        vd vx39 = ((vx37 * vd_load(x9 + i)) - K(0x1.0f103e712eebfp-4));
        vd vx40 = (vx39 * vd_load(x9 + i) + K(0x1.3e97eaf5f2f84p-4));
        vd_store(x41 + i, (vx40 * vd_load(x9 + i) + K(0x1.28273b50efa76p0)));
        vd vx47 = lane_abs(vd_load(x46 + i));
        vd_store(x49 + i, ((K(-0.5) * vx47) * vx47));
        vd_store(x54 + i, ((K(-0.5) * (vd_load(x1 + i) - vx47)) * (vd_load(x1 + i) + vx47)));
      }
      const uint64_t *x50 = block_exp(x49, m->buffers[3], n);
      const uint64_t *x55 = block_exp(x54, m->buffers[4], n);
      uint64_t *x60 = m->buffers[5];
      for (size_t i = 0; i < n; i += LANES) {
        vu vx4 = (lane_less(K(0.0), vd_load(x1 + i)) & lane_less(vd_load(x1 + i), K(37.0)));
        vd vx42 = (vd_load(x8 + i) * vd_load(x24 + i) + vd_load(x41 + i));
        vd vx45 = ((vx42 / (K(1.0) + vd_load(x1 + i))) / K(0x1.40d931ff62706p1));
        vd vx57 = (vx45 * (vd_load(x50 + i) * vd_load(x55 + i)));
        vd vx59 = lane_select(lane_less(vd_load(x0 + i), K(0.0)), vx57, (-vx57));
        vd_store(x60 + i, lane_select(vx4, vx59, K(NAN)));
      }
      answer(m, VARYING(x60), n);
    }
  }
}

static void p_gaussian_fixed(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  vd s3 = K(m->arguments[0]);
  vd s4 = (K(1.0) / s3);
  vd s5 = (K(1.0) + s4);
  vd s7 = K(m->arguments[2]);
  vd s8 = K(m->arguments[1]);
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_fork(v_load(x0 + i), K(1.0)));
      }
      const uint64_t *x2 = block_gamma(VARYING(x1), SHARED(s5), m->buffers[2], n);
      uint64_t *x3 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x3 + i, (s3 * vd_load(x2 + i)));
      }
      const uint64_t *x4 = block_log(x3, m->buffers[2], n);
      uint64_t *x5 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x5 + i, (vd_load(x4 + i) / s3));
      }
      const uint64_t *x9 = block_exp(x5, m->buffers[2], n);
      uint64_t *x12 = m->buffers[3];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx10 = (lane_signed_unit(v_load(x0 + i)) * vd_load(x9 + i));
        vd_store(x12 + i, lane_select(lane_less(lane_abs(vd_load(x5 + i)), K(600.0)), (s7 * vx10 + s8), K(NAN)));
      }
      answer(m, VARYING(x12), n);
    }
  }
}

static void p_gaussian_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      const uint64_t *x1 = block_word(m, m->buffers[1], n);
      uint64_t *x2 = m->buffers[2], *x4 = m->buffers[3];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x2 + i, lane_fork(v_load(x1 + i), K(1.0)));
        vd_store(x4 + i, (K(1.0) + (K(1.0) / vd_load(x0 + i))));
      }
      const uint64_t *x5 = block_gamma(VARYING(x2), VARYING(x4), m->buffers[4], n);
      uint64_t *x6 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x6 + i, (vd_load(x0 + i) * vd_load(x5 + i)));
      }
      const uint64_t *x7 = block_log(x6, m->buffers[3], n);
      uint64_t *x8 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x8 + i, (vd_load(x7 + i) / vd_load(x0 + i)));
      }
      const uint64_t *x11 = block_column(m, 2, m->buffers[0], n);
      const uint64_t *x13 = block_exp(x8, m->buffers[3], n);
      const uint64_t *x15 = block_column(m, 1, m->buffers[4], n);
      uint64_t *x17 = m->buffers[5];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx14 = (lane_signed_unit(v_load(x1 + i)) * vd_load(x13 + i));
        vd_store(x17 + i, lane_select(lane_less(lane_abs(vd_load(x8 + i)), K(600.0)), (vd_load(x11 + i) * vx14 + vd_load(x15 + i)), K(NAN)));
      }
      answer(m, VARYING(x17), n);
    }
  }
}

static void pareto_fixed(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  vd s3 = K(m->arguments[0]);
  vd s5 = K(m->arguments[1]);
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      const uint64_t *x1 = block_exponential(x0, m->buffers[1], n);
      uint64_t *x2 = m->buffers[0];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x2 + i, (vd_load(x1 + i) / s3));
      }
      const uint64_t *x5 = block_exp(x2, m->buffers[1], n);
      uint64_t *x7 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x7 + i, lane_select(lane_less(lane_abs(vd_load(x2 + i)), K(700.0)), (s5 * vd_load(x5 + i)), K(NAN)));
      }
      answer(m, VARYING(x7), n);
    }
  }
}

static void pareto_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      const uint64_t *x1 = block_exponential(x0, m->buffers[1], n);
      const uint64_t *x2 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x3 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x3 + i, (vd_load(x1 + i) / vd_load(x2 + i)));
      }
      const uint64_t *x6 = block_column(m, 1, m->buffers[0], n);
      const uint64_t *x7 = block_exp(x3, m->buffers[1], n);
      uint64_t *x9 = m->buffers[3];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x9 + i, lane_select(lane_less(lane_abs(vd_load(x3 + i)), K(700.0)), (vd_load(x6 + i) * vd_load(x7 + i)), K(NAN)));
      }
      answer(m, VARYING(x9), n);
    }
  }
}

static void pert_fixed(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  vd s3 = K(m->arguments[2]);
  vd s4 = K(m->arguments[0]);
  vd s5 = (s3 - s4);
  vu s7 = lane_less(s5, K(INFINITY));
  vd s9 = K(m->arguments[1]);
  vd s10 = (s9 - s4);
  vd s11 = (s10 / s5);
  vd s12 = (K(4.0) * s11);
  vd s13 = (K(1.0) + s12);
  vd s14 = lane_select(s7, s13, K(1.0));
  vd s16 = (s3 - s9);
  vd s17 = (s16 / s5);
  vd s18 = (K(4.0) * s17);
  vd s19 = (K(1.0) + s18);
  vd s20 = lane_select(s7, s19, K(1.0));
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1], *x3 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_fork(v_load(x0 + i), K(1.0)));
        v_store(x3 + i, lane_fork(v_load(x0 + i), K(2.0)));
      }
      const uint64_t *x2 = block_gamma(VARYING(x1), SHARED(s14), m->buffers[0], n);
      const uint64_t *x4 = block_gamma(VARYING(x3), SHARED(s20), m->buffers[1], n);
      uint64_t *x12 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx8 = (lane_min(vd_load(x2 + i), vd_load(x4 + i)) / (vd_load(x2 + i) + vd_load(x4 + i)));
        vd vx9 = (vx8 * s5);
        vd_store(x12 + i, lane_select(lane_less(vd_load(x2 + i), vd_load(x4 + i)), (s4 + vx9), (s3 - vx9)));
      }
      answer(m, VARYING(x12), n);
    }
  }
}

static void pert_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      const uint64_t *x2 = block_column(m, 2, m->buffers[1], n);
      const uint64_t *x3 = block_column(m, 0, m->buffers[2], n);
      const uint64_t *x6 = block_column(m, 1, m->buffers[3], n);
      uint64_t *x1 = m->buffers[4], *x4 = m->buffers[5], *x10 = m->buffers[6], *x12 = m->buffers[7], *x16 = m->buffers[8];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_fork(v_load(x0 + i), K(1.0)));
        vd vx4 = (vd_load(x2 + i) - vd_load(x3 + i));
        vd_store(x4 + i, vx4);
        vu vx5 = lane_less(vx4, K(INFINITY));
        vd vx9 = (K(4.0) * ((vd_load(x6 + i) - vd_load(x3 + i)) / vx4) + K(1.0));
        vd_store(x10 + i, lane_select(vx5, vx9, K(1.0)));
        v_store(x12 + i, lane_fork(v_load(x0 + i), K(2.0)));
        vd vx15 = (K(4.0) * ((vd_load(x2 + i) - vd_load(x6 + i)) / vx4) + K(1.0));
        vd_store(x16 + i, lane_select(vx5, vx15, K(1.0)));
      }
      const uint64_t *x11 = block_gamma(VARYING(x1), VARYING(x10), m->buffers[0], n);
      const uint64_t *x17 = block_gamma(VARYING(x12), VARYING(x16), m->buffers[3], n);
      uint64_t *x25 = m->buffers[4];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx21 = (lane_min(vd_load(x11 + i), vd_load(x17 + i)) / (vd_load(x11 + i) + vd_load(x17 + i)));
        vd vx22 = (vx21 * vd_load(x4 + i));
        vd_store(x25 + i, lane_select(lane_less(vd_load(x11 + i), vd_load(x17 + i)), (vd_load(x3 + i) + vx22), (vd_load(x2 + i) - vx22)));
      }
      answer(m, VARYING(x25), n);
    }
  }
}

static void poisson_fixed(machine *m) {
  vd s1 = K(m->arguments[0]);
  vu s2 = lane_at_most(K(10.0), s1);
  vu s3 = (~s2);
  vu s4 = lane_less(s1, K(10.0));
  vd s5 = (-s1);
  vd s6 = shared_exp(s5);
  vd s8 = lane_select(s4, s6, K(0.0));
  vd s20 = (K(1.0) - K(0.0));
  vd s21 = (s1 * s20);
  vd s22 = lane_sqrt(s21);
  vd s23 = (K(0x1.43d70a3d70a3dp1) * s22);
  vd s24 = (K(0x1.2666666666666p0) + s23);
  vd s25 = (K(0x1.1333333333333p2) / s24);
  vd s26 = (K(0x1.d2f1a9fbe76c9p-1) - s25);
  vd s28 = (s26 - K(0x1.19799812dea11p-40));
  vd s29 = lane_floor(s1);
  vd s32 = (K(0x1.9652bd3c36113p-6) * s24);
  vd s33 = (K(-0x1.6594af4f0d845p-4) + s32);
  vd s35 = (K(0x1.47ae147ae147bp-7) * K(0.0));
  vd s36 = (s33 + s35);
  vd s37 = (K(2.0) * s36);
  vd s38 = (s1 - s29);
  vd s39 = (s38 + K(0.5));
  vd s45 = (K(0x1.199999999999ap1) / s24);
  vd s46 = (K(0x1.228f5c28f5c29p0) + s45);
  while (next_round(m)) {
    vd s12 = K(m->round);
    vd s13 = (K(2.0) * s12);
    vd s15 = (s13 + K(1.0));
    for (size_t n; holds(s3) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x1 + i, lane_unit(v_load(x0 + i)));
      }
      const uint64_t *x2 = block_search(VARYING(x1), SHARED(s8), SHARED(s1), SHARED(K(0.0)), m->buffers[0], n);
      answer(m, VARYING(x2), n);
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x3 = m->buffers[1], *x5 = m->buffers[2], *x10 = m->buffers[3];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx3 = (lane_open(lane_side(v_load(x0 + i), s13)) - K(0.5));
        vd_store(x3 + i, vx3);
        vd vx5 = (K(0.5) - lane_abs(vx3));
        vd_store(x5 + i, vx5);
        vu vx9 = lane_at_most(lane_open(lane_side(v_load(x0 + i), s15)), s28);
        v_store(x10 + i, (lane_at_most(K(0x1.1eb851eb851ecp-4), vx5) & vx9));
      }
      if ((n = test_lanes(m, x10)) == 0) continue;
      uint64_t *x15 = m->buffers[0];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx13 = (((s37 / vd_load(x5 + i)) + s24) * vd_load(x3 + i) + s39);
        vd_store(x15 + i, (s29 + lane_floor(vx13)));
      }
      answer(m, VARYING(x15), n);
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_side(v_load(x0 + i), s13));
      }
      uint64_t *x5 = m->buffers[2], *x8 = m->buffers[3];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx3 = (lane_open(v_load(x1 + i)) - K(0.5));
        vd vx5 = (K(0.5) - lane_abs(vx3));
        vd_store(x5 + i, vx5);
        vd_store(x8 + i, (((s37 / vx5) + s24) * vx3 + s39));
      }
      uint64_t *x10 = m->buffers[1], *x12 = m->buffers[4], *x13 = m->buffers[5], *x19 = m->buffers[6], *x31 = m->buffers[7];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx10 = (s29 + lane_floor(vd_load(x8 + i)));
        vd_store(x10 + i, vx10);
        vu vx12 = lane_less(vx10, K(1.0));
        v_store(x12 + i, vx12);
        vd vx13 = lane_select(vx12, K(1.0), vx10);
        vd_store(x13 + i, vx13);
        vd_store(x19 + i, (vx13 / s1));
        vd vx26 = ((s36 / (vd_load(x5 + i) * vd_load(x5 + i))) + s24);
        vd vx27 = ((lane_open(lane_side(v_load(x0 + i), s15)) * s46) / vx26);
        vd vx30 = (vx27 * lane_sqrt((K(0x1.921fb54442d18p2) * vx10)));
        vd_store(x31 + i, lane_select(vx12, vx27, vx30));
      }
      const uint64_t *x20 = block_log(x19, m->buffers[0], n);
      const uint64_t *x32 = block_log(x31, m->buffers[2], n);
      uint64_t *x18 = m->buffers[3], *x39 = m->buffers[6], *x42 = m->buffers[7];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx15 = ((vd_load(x13 + i) * vd_load(x13 + i)) * vd_load(x13 + i));
        vd vx17 = (K(0x1.6849b86a12b9bp-47) * vd_load(x10 + i) + (K(0x1.89374bc6a7efap-8) / vx15));
        vd vx18 = (vx17 + K(0x1.12e0be826d695p-30));
        vd_store(x18 + i, vx18);
        vd vx33 = (vd_load(x10 + i) * vd_load(x20 + i) + vd_load(x32 + i));
        vd vx38 = lane_select(v_load(x12 + i), K(0.0), (K(1.0) / (K(12.0) * vd_load(x10 + i))));
        vd vx39 = ((vx33 - (vd_load(x10 + i) - s1)) + vx38);
        vd_store(x39 + i, vx39);
        v_store(x42 + i, (lane_at_most(K(0.0), vd_load(x10 + i)) & (~lane_less(vx18, vx39))));
      }
      if ((n = test_lanes(m, x42)) == 0) continue;
      uint64_t *x45 = m->buffers[0];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x45 + i, lane_select(lane_less(vd_load(x39 + i), (-vd_load(x18 + i))), vd_load(x10 + i), K(NAN)));
      }
      answer(m, VARYING(x45), n);
    }
  }
}

static void poisson_varying(machine *m) {
  vd s12 = (K(1.0) - K(0.0));
  vd s18 = (K(0x1.47ae147ae147bp-7) * K(0.0));
  while (next_round(m)) {
    vd s5 = K(m->round);
    vd s6 = (K(2.0) * s5);
    vd s8 = (s6 + K(1.0));
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x2 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x2 + i, (~lane_at_most(K(10.0), vd_load(x0 + i))));
      }
      if ((n = pack_returning(m, x2)) == 0) continue;
      {
        const uint64_t *x2 = block_column(m, 0, m->buffers[0], n);
        uint64_t *x4 = m->buffers[2];
        for (size_t i = 0; i < n; i += LANES) {
          vd_store(x4 + i, (-vd_load(x2 + i)));
        }
        const uint64_t *x0 = block_word(m, m->buffers[3], n);
        const uint64_t *x5 = block_exp(x4, m->buffers[4], n);
        uint64_t *x1 = m->buffers[2], *x6 = m->buffers[5];
        for (size_t i = 0; i < n; i += LANES) {
          vd_store(x1 + i, lane_unit(v_load(x0 + i)));
          vd_store(x6 + i, lane_select(lane_less(vd_load(x2 + i), K(10.0)), vd_load(x5 + i), K(0.0)));
        }
        const uint64_t *x7 = block_search(VARYING(x1), VARYING(x6), VARYING(x2), SHARED(K(0.0)), m->buffers[3], n);
        answer(m, VARYING(x7), n);
      }
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x9 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x11 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x11 + i, lane_sqrt((vd_load(x9 + i) * s12)));
      }
      const uint64_t *x0 = block_word(m, m->buffers[2], n);
      uint64_t *x3 = m->buffers[3], *x5 = m->buffers[4], *x12 = m->buffers[5], *x17 = m->buffers[6];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx3 = (lane_open(lane_side(v_load(x0 + i), s6)) - K(0.5));
        vd_store(x3 + i, vx3);
        vd vx5 = (K(0.5) - lane_abs(vx3));
        vd_store(x5 + i, vx5);
        vd vx12 = (K(0x1.43d70a3d70a3dp1) * vd_load(x11 + i) + K(0x1.2666666666666p0));
        vd_store(x12 + i, vx12);
        vd vx14 = (K(0x1.d2f1a9fbe76c9p-1) - (K(0x1.1333333333333p2) / vx12));
        vu vx16 = lane_at_most(lane_open(lane_side(v_load(x0 + i), s8)), (vx14 - K(0x1.19799812dea11p-40)));
        v_store(x17 + i, (lane_at_most(K(0x1.1eb851eb851ecp-4), vx5) & vx16));
      }
      if ((n = test_lanes(m, x17)) == 0) continue;
      uint64_t *x19 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x19 + i, (K(0x1.9652bd3c36113p-6) * vd_load(x12 + i) + K(-0x1.6594af4f0d845p-4)));
      }
      uint64_t *x28 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx18 = lane_floor(vd_load(x9 + i));
        vd vx22 = ((K(2.0) * (vd_load(x19 + i) + s18)) / vd_load(x5 + i));
        vd vx26 = ((vx22 + vd_load(x12 + i)) * vd_load(x3 + i) + ((vd_load(x9 + i) - vx18) + K(0.5)));
        vd_store(x28 + i, (vx18 + lane_floor(vx26)));
      }
      answer(m, VARYING(x28), n);
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      const uint64_t *x8 = block_word(m, m->buffers[1], n);
      uint64_t *x3 = m->buffers[2], *x9 = m->buffers[3];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x3 + i, lane_sqrt((vd_load(x0 + i) * s12)));
        v_store(x9 + i, lane_side(v_load(x8 + i), s6));
      }
      uint64_t *x1 = m->buffers[4], *x4 = m->buffers[5], *x6 = m->buffers[6], *x13 = m->buffers[7], *x18 = m->buffers[8];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx1 = lane_floor(vd_load(x0 + i));
        vd_store(x1 + i, vx1);
        vd vx4 = (K(0x1.43d70a3d70a3dp1) * vd_load(x3 + i) + K(0x1.2666666666666p0));
        vd_store(x4 + i, vx4);
        vd vx5 = (K(0x1.9652bd3c36113p-6) * vx4 + K(-0x1.6594af4f0d845p-4));
        vd vx6 = (vx5 + s18);
        vd_store(x6 + i, vx6);
        vd vx11 = (lane_open(v_load(x9 + i)) - K(0.5));
        vd vx13 = (K(0.5) - lane_abs(vx11));
        vd_store(x13 + i, vx13);
        vd_store(x18 + i, ((((K(2.0) * vx6) / vx13) + vx4) * vx11 + ((vd_load(x0 + i) - vx1) + K(0.5))));
      }
      uint64_t *x20 = m->buffers[2], *x22 = m->buffers[3], *x23 = m->buffers[9], *x29 = m->buffers[10], *x43 = m->buffers[11];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx20 = (vd_load(x1 + i) + lane_floor(vd_load(x18 + i)));
        vd_store(x20 + i, vx20);
        vu vx22 = lane_less(vx20, K(1.0));
        v_store(x22 + i, vx22);
        vd vx23 = lane_select(vx22, K(1.0), vx20);
        vd_store(x23 + i, vx23);
        vd_store(x29 + i, (vx23 / vd_load(x0 + i)));
        vd vx34 = (K(0x1.228f5c28f5c29p0) + (K(0x1.199999999999ap1) / vd_load(x4 + i)));
        vd vx37 = (vd_load(x6 + i) / (vd_load(x13 + i) * vd_load(x13 + i)));
        vd vx39 = ((lane_open(lane_side(v_load(x8 + i), s8)) * vx34) / (vx37 + vd_load(x4 + i)));
        vd vx42 = (vx39 * lane_sqrt((K(0x1.921fb54442d18p2) * vx20)));
        vd_store(x43 + i, lane_select(vx22, vx39, vx42));
      }
      const uint64_t *x30 = block_log(x29, m->buffers[1], n);
      const uint64_t *x44 = block_log(x43, m->buffers[4], n);
      uint64_t *x28 = m->buffers[5], *x51 = m->buffers[6], *x54 = m->buffers[7];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx25 = ((vd_load(x23 + i) * vd_load(x23 + i)) * vd_load(x23 + i));
        vd vx27 = (K(0x1.6849b86a12b9bp-47) * vd_load(x20 + i) + (K(0x1.89374bc6a7efap-8) / vx25));
        vd vx28 = (vx27 + K(0x1.12e0be826d695p-30));
        vd_store(x28 + i, vx28);
        vd vx45 = (vd_load(x20 + i) * vd_load(x30 + i) + vd_load(x44 + i));
        vd vx50 = lane_select(v_load(x22 + i), K(0.0), (K(1.0) / (K(12.0) * vd_load(x20 + i))));
        vd vx51 = ((vx45 - (vd_load(x20 + i) - vd_load(x0 + i))) + vx50);
        vd_store(x51 + i, vx51);
        v_store(x54 + i, (lane_at_most(K(0.0), vd_load(x20 + i)) & (~lane_less(vx28, vx51))));
      }
      if ((n = test_lanes(m, x54)) == 0) continue;
      uint64_t *x57 = m->buffers[0];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x57 + i, lane_select(lane_less(vd_load(x51 + i), (-vd_load(x28 + i))), vd_load(x20 + i), K(NAN)));
      }
      answer(m, VARYING(x57), n);
    }
  }
}

static void power_log_density_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  vd s3 = K(m->arguments[m->length + 0]);
  vd s4 = K(m->arguments[m->length + 3]);
  vd s5 = K(m->arguments[m->length + 4]);
  vd s6 = K(m->arguments[m->length + 2]);
  vd s7 = K(m->arguments[m->length + 1]);
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x4 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x4 + i, (vd_load(x0 + i) * s7));
      }
      const uint64_t *x5 = block_log(x4, m->buffers[2], n);
      uint64_t *x8 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vu vx3 = (lane_at_most(s4, vd_load(x0 + i)) & lane_at_most(vd_load(x0 + i), s5));
        vd_store(x8 + i, (s3 - lane_select(vx3, (s6 * vd_load(x5 + i)), K(NAN))));
      }
      answer(m, VARYING(x8), n);
    }
  }
}

static void rarer_share_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x4 = block_word(m, m->buffers[0], n);
      uint64_t *x5 = m->buffers[1], *x7 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x5 + i, lane_fork(v_load(x4 + i), K(2.0)));
        v_store(x7 + i, lane_fork(v_load(x4 + i), K(1.0)));
      }
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      const uint64_t *x1 = block_column(m, 1, m->buffers[3], n);
      const uint64_t *x6 = block_gamma(VARYING(x5), VARYING(x1), m->buffers[4], n);
      const uint64_t *x8 = block_gamma(VARYING(x7), VARYING(x0), m->buffers[1], n);
      uint64_t *x15 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vu vx3 = lane_less(lane_min(vd_load(x0 + i), vd_load(x1 + i)), K(0.0625));
        vd vx12 = (lane_min(vd_load(x8 + i), vd_load(x6 + i)) / (vd_load(x8 + i) + vd_load(x6 + i)));
        vd vx14 = lane_select(lane_less(vd_load(x6 + i), vd_load(x8 + i)), (-vx12), vx12);
        vd_store(x15 + i, lane_select(vx3, K(NAN), vx14));
      }
      answer(m, VARYING(x15), n);
    }
  }
}

static void rayleigh_fixed(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  vd s3 = K(m->arguments[0]);
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      const uint64_t *x1 = block_exponential(x0, m->buffers[1], n);
      uint64_t *x4 = m->buffers[0];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x4 + i, (s3 * lane_sqrt((K(2.0) * vd_load(x1 + i)))));
      }
      answer(m, VARYING(x4), n);
    }
  }
}

static void rayleigh_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      const uint64_t *x1 = block_word(m, m->buffers[1], n);
      const uint64_t *x2 = block_exponential(x1, m->buffers[2], n);
      uint64_t *x5 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x5 + i, (vd_load(x0 + i) * lane_sqrt((K(2.0) * vd_load(x2 + i)))));
      }
      answer(m, VARYING(x5), n);
    }
  }
}

static void rice_fixed(machine *m) {
  vd s0 = K(m->arguments[0]);
  vd s1 = K(m->arguments[1]);
  vd s2 = (s0 / s1);
  vu s4 = lane_less(s2, K(26.0));
  vu s7 = lane_less(K(0.0), K(1.0));
  vd s9 = (K(2.0) * s2);
  while (next_round(m)) {
    for (size_t n; holds(s4) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x3 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x3 + i, lane_fork(v_load(x0 + i), K(1.0)));
      }
      const uint64_t *x1 = block_normal(x0, m->buffers[2], n);
      const uint64_t *x4 = block_normal(x3, m->buffers[0], n);
      uint64_t *x8 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx2 = (s2 + vd_load(x1 + i));
        vd vx7 = lane_sqrt((vx2 * vx2 + (vd_load(x4 + i) * vd_load(x4 + i))));
        vd_store(x8 + i, (s1 * vx7));
      }
      answer(m, VARYING(x8), n);
    }
    for (size_t n; holds(s7) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x3 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x3 + i, lane_fork(v_load(x0 + i), K(1.0)));
      }
      const uint64_t *x1 = block_normal(x0, m->buffers[2], n);
      const uint64_t *x4 = block_normal(x3, m->buffers[0], n);
      uint64_t *x5 = m->buffers[1], *x8 = m->buffers[3];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx5 = (vd_load(x4 + i) * vd_load(x4 + i));
        vd_store(x5 + i, vx5);
        vd vx7 = (s2 + vd_load(x1 + i));
        vd_store(x8 + i, (vx7 * vx7 + vx5));
      }
      uint64_t *x12 = m->buffers[0];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx6 = (vd_load(x1 + i) * (s9 + vd_load(x1 + i)) + vd_load(x5 + i));
        vd_store(x12 + i, (s1 * (vx6 / (lane_sqrt(vd_load(x8 + i)) + s2)) + s0));
      }
      answer(m, VARYING(x12), n);
    }
  }
}

static void rice_varying(machine *m) {
  vu s3 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      const uint64_t *x1 = block_column(m, 1, m->buffers[1], n);
      uint64_t *x3 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x3 + i, lane_less((vd_load(x0 + i) / vd_load(x1 + i)), K(26.0)));
      }
      if ((n = pack_returning(m, x3)) == 0) continue;
      {
        const uint64_t *x3 = block_word(m, m->buffers[0], n);
        uint64_t *x6 = m->buffers[1];
        for (size_t i = 0; i < n; i += LANES) {
          v_store(x6 + i, lane_fork(v_load(x3 + i), K(1.0)));
        }
        const uint64_t *x0 = block_column(m, 1, m->buffers[3], n);
        const uint64_t *x1 = block_column(m, 0, m->buffers[4], n);
        const uint64_t *x4 = block_normal(x3, m->buffers[5], n);
        const uint64_t *x7 = block_normal(x6, m->buffers[0], n);
        uint64_t *x11 = m->buffers[1];
        for (size_t i = 0; i < n; i += LANES) {
          vd vx5 = ((vd_load(x1 + i) / vd_load(x0 + i)) + vd_load(x4 + i));
          vd vx10 = lane_sqrt((vx5 * vx5 + (vd_load(x7 + i) * vd_load(x7 + i))));
          vd_store(x11 + i, (vd_load(x0 + i) * vx10));
        }
        answer(m, VARYING(x11), n);
      }
    }
    for (size_t n; holds(s3) && (n = next_block(m)) > 0;) {
      const uint64_t *x1 = block_word(m, m->buffers[0], n);
      uint64_t *x6 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x6 + i, lane_fork(v_load(x1 + i), K(1.0)));
      }
      const uint64_t *x0 = block_column(m, 1, m->buffers[2], n);
      const uint64_t *x2 = block_normal(x1, m->buffers[3], n);
      const uint64_t *x3 = block_column(m, 0, m->buffers[0], n);
      const uint64_t *x7 = block_normal(x6, m->buffers[4], n);
      uint64_t *x4 = m->buffers[1], *x8 = m->buffers[5], *x11 = m->buffers[6];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx4 = (vd_load(x3 + i) / vd_load(x0 + i));
        vd_store(x4 + i, vx4);
        vd vx8 = (vd_load(x7 + i) * vd_load(x7 + i));
        vd_store(x8 + i, vx8);
        vd vx10 = (vx4 + vd_load(x2 + i));
        vd_store(x11 + i, (vx10 * vx10 + vx8));
      }
      uint64_t *x15 = m->buffers[4];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx9 = (vd_load(x2 + i) * (K(2.0) * vd_load(x4 + i) + vd_load(x2 + i)) + vd_load(x8 + i));
        vd vx14 = (vx9 / (lane_sqrt(vd_load(x11 + i)) + vd_load(x4 + i)));
        vd_store(x15 + i, (vd_load(x0 + i) * vx14 + vd_load(x3 + i)));
      }
      answer(m, VARYING(x15), n);
    }
  }
}

static void scaled_exponential_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      const uint64_t *x1 = block_word(m, m->buffers[1], n);
      const uint64_t *x2 = block_exponential(x1, m->buffers[2], n);
      uint64_t *x3 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x3 + i, (vd_load(x0 + i) * vd_load(x2 + i)));
      }
      answer(m, VARYING(x3), n);
    }
  }
}

static void scaled_gamma_fixed(machine *m) {
  vd s1 = K(m->arguments[0]);
  vu s2 = lane_at_most(K(0.0625), s1);
  vd s3 = K(m->arguments[1]);
  vu s6 = lane_less(K(0.0), K(1.0));
  vu s7 = lane_less(s1, K(1.0));
  vd s8 = (s1 + K(1.0));
  vd s9 = lane_select(s7, s8, s1);
  vd s11 = (K(1.0) / s1);
  vd s12 = lane_select(s7, s11, K(0.0));
  vd s13 = shared_log(s3);
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      const uint64_t *x1 = block_gamma(VARYING(x0), SHARED(s1), m->buffers[1], n);
      uint64_t *x2 = m->buffers[0];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x2 + i, (s3 * vd_load(x1 + i)));
      }
      answer(m, VARYING(x2), n);
    }
    for (size_t n; holds(s6) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x4 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x4 + i, lane_open(lane_fork(v_load(x0 + i), K(2.0))));
      }
      const uint64_t *x1 = block_gamma(VARYING(x0), SHARED(s9), m->buffers[2], n);
      const uint64_t *x2 = block_log(x1, m->buffers[0], n);
      const uint64_t *x5 = block_log(x4, m->buffers[2], n);
      uint64_t *x8 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx7 = (K(1.0) * vd_load(x2 + i) + (vd_load(x5 + i) * s12));
        vd_store(x8 + i, (vx7 + s13));
      }
      const uint64_t *x9 = block_exp(x8, m->buffers[0], n);
      answer(m, VARYING(x9), n);
    }
  }
}

static void scaled_gamma_varying(machine *m) {
  vu s3 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_at_most(K(0.0625), vd_load(x0 + i)));
      }
      if ((n = pack_returning(m, x1)) == 0) continue;
      {
        const uint64_t *x0 = block_column(m, 1, m->buffers[0], n);
        const uint64_t *x1 = block_word(m, m->buffers[2], n);
        const uint64_t *x2 = block_column(m, 0, m->buffers[3], n);
        const uint64_t *x3 = block_gamma(VARYING(x1), VARYING(x2), m->buffers[4], n);
        uint64_t *x4 = m->buffers[2];
        for (size_t i = 0; i < n; i += LANES) {
          vd_store(x4 + i, (vd_load(x0 + i) * vd_load(x3 + i)));
        }
        answer(m, VARYING(x4), n);
      }
    }
    for (size_t n; holds(s3) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      const uint64_t *x1 = block_column(m, 0, m->buffers[1], n);
      uint64_t *x2 = m->buffers[2], *x4 = m->buffers[3], *x8 = m->buffers[4];
      for (size_t i = 0; i < n; i += LANES) {
        vu vx2 = lane_less(vd_load(x1 + i), K(1.0));
        v_store(x2 + i, vx2);
        vd_store(x4 + i, lane_select(vx2, (vd_load(x1 + i) + K(1.0)), vd_load(x1 + i)));
        vd_store(x8 + i, lane_open(lane_fork(v_load(x0 + i), K(2.0))));
      }
      const uint64_t *x5 = block_gamma(VARYING(x0), VARYING(x4), m->buffers[5], n);
      const uint64_t *x6 = block_log(x5, m->buffers[0], n);
      const uint64_t *x9 = block_log(x8, m->buffers[3], n);
      const uint64_t *x14 = block_column(m, 1, m->buffers[4], n);
      const uint64_t *x15 = block_log(x14, m->buffers[5], n);
      uint64_t *x16 = m->buffers[4];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx11 = lane_select(v_load(x2 + i), (K(1.0) / vd_load(x1 + i)), K(0.0));
        vd vx13 = (K(1.0) * vd_load(x6 + i) + (vd_load(x9 + i) * vx11));
        vd_store(x16 + i, (vx13 + vd_load(x15 + i)));
      }
      const uint64_t *x17 = block_exp(x16, m->buffers[0], n);
      answer(m, VARYING(x17), n);
    }
  }
}

static void scaled_normal_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 1, m->buffers[0], n);
      const uint64_t *x1 = block_word(m, m->buffers[1], n);
      const uint64_t *x2 = block_normal(x1, m->buffers[2], n);
      const uint64_t *x3 = block_column(m, 0, m->buffers[1], n);
      uint64_t *x4 = m->buffers[3];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x4 + i, (vd_load(x0 + i) * vd_load(x2 + i) + vd_load(x3 + i)));
      }
      answer(m, VARYING(x4), n);
    }
  }
}

static void self_test_varying(machine *m) {
  vd s27 = (K(0x1.dcd65p29) + K(7.0));
  vu s31 = lane_less(K(1.0), K(0.0));
  while (next_round(m)) {
    vd s32 = K(m->round);
    vd s34 = (K(2.0) * s32);
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_at_most(vd_load(x0 + i), K(0.0)));
      }
      if ((n = pack_returning(m, x1)) == 0) continue;
      {
        const uint64_t *x0 = block_column(m, 2, m->buffers[0], n);
        const uint64_t *x1 = block_column(m, 1, m->buffers[2], n);
        uint64_t *x5 = m->buffers[3];
        for (size_t i = 0; i < n; i += LANES) {
          vd_store(x5 + i, ((vd_load(x0 + i) * K(3.0) + vd_load(x1 + i)) - ((-vd_load(x1 + i)) / vd_load(x0 + i))));
        }
        answer(m, VARYING(x5), n);
      }
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_at_most(vd_load(x0 + i), K(1.0)));
      }
      if ((n = pack_returning(m, x1)) == 0) continue;
      {
        const uint64_t *x0 = block_column(m, 1, m->buffers[0], n);
        const uint64_t *x1 = block_column(m, 2, m->buffers[2], n);
        uint64_t *x3 = m->buffers[3];
        for (size_t i = 0; i < n; i += LANES) {
          vd_store(x3 + i, ((K(1.0) - vd_load(x0 + i) * vd_load(x1 + i)) - K(0.125)));
        }
        answer(m, VARYING(x3), n);
      }
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_at_most(vd_load(x0 + i), K(2.0)));
      }
      if ((n = pack_returning(m, x1)) == 0) continue;
      {
        const uint64_t *x0 = block_column(m, 1, m->buffers[0], n);
        const uint64_t *x1 = block_column(m, 2, m->buffers[2], n);
        uint64_t *x3 = m->buffers[3];
        for (size_t i = 0; i < n; i += LANES) {
          vd vx2 = (vd_load(x0 + i) * vd_load(x1 + i));
          vd_store(x3 + i, (vx2 * K(0x1.47ae147ae147bp-7) + vx2));
        }
        answer(m, VARYING(x3), n);
      }
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_at_most(vd_load(x0 + i), K(3.0)));
      }
      if ((n = pack_returning(m, x1)) == 0) continue;
      {
        const uint64_t *x0 = block_column(m, 1, m->buffers[0], n);
        const uint64_t *x1 = block_column(m, 2, m->buffers[2], n);
        uint64_t *x2 = m->buffers[3];
        for (size_t i = 0; i < n; i += LANES) {
          vd_store(x2 + i, lane_min(vd_load(x0 + i), vd_load(x1 + i)));
        }
        answer(m, VARYING(x2), n);
      }
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_at_most(vd_load(x0 + i), K(4.0)));
      }
      if ((n = pack_returning(m, x1)) == 0) continue;
      {
        const uint64_t *x0 = block_column(m, 1, m->buffers[0], n);
        const uint64_t *x1 = block_column(m, 2, m->buffers[2], n);
        uint64_t *x2 = m->buffers[3];
        for (size_t i = 0; i < n; i += LANES) {
          vd_store(x2 + i, lane_max(vd_load(x0 + i), vd_load(x1 + i)));
        }
        answer(m, VARYING(x2), n);
      }
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_at_most(vd_load(x0 + i), K(5.0)));
      }
      if ((n = pack_returning(m, x1)) == 0) continue;
      {
        const uint64_t *x0 = block_column(m, 1, m->buffers[0], n);
        uint64_t *x2 = m->buffers[2];
        for (size_t i = 0; i < n; i += LANES) {
          vd_store(x2 + i, lane_sqrt(lane_abs(vd_load(x0 + i))));
        }
        answer(m, VARYING(x2), n);
      }
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_at_most(vd_load(x0 + i), K(6.0)));
      }
      if ((n = pack_returning(m, x1)) == 0) continue;
      {
        const uint64_t *x0 = block_column(m, 1, m->buffers[0], n);
        uint64_t *x2 = m->buffers[2];
        for (size_t i = 0; i < n; i += LANES) {
          vd_store(x2 + i, (lane_floor(vd_load(x0 + i)) + K(0.0)));
        }
        answer(m, VARYING(x2), n);
      }
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_at_most(vd_load(x0 + i), K(7.0)));
      }
      if ((n = pack_returning(m, x1)) == 0) continue;
      {
        const uint64_t *x0 = block_column(m, 1, m->buffers[0], n);
        const uint64_t *x1 = block_log(x0, m->buffers[2], n);
        answer(m, VARYING(x1), n);
      }
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_at_most(vd_load(x0 + i), K(8.0)));
      }
      if ((n = pack_returning(m, x1)) == 0) continue;
      {
        const uint64_t *x0 = block_column(m, 1, m->buffers[0], n);
        const uint64_t *x1 = block_exp(x0, m->buffers[2], n);
        answer(m, VARYING(x1), n);
      }
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_at_most(vd_load(x0 + i), K(9.0)));
      }
      if ((n = pack_returning(m, x1)) == 0) continue;
      {
        const uint64_t *x0 = block_column(m, 1, m->buffers[0], n);
        uint64_t *x2 = m->buffers[2];
        for (size_t i = 0; i < n; i += LANES) {
          vd_store(x2 + i, lane_atan(vd_load(x0 + i)));
        }
        uint64_t *x3 = m->buffers[3];
        for (size_t i = 0; i < n; i += LANES) {
          vd_store(x3 + i, lane_select(lane_at_most(vd_load(x0 + i), vd_load(x0 + i)), vd_load(x2 + i), K(NAN)));
        }
        answer(m, VARYING(x3), n);
      }
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_at_most(vd_load(x0 + i), K(10.0)));
      }
      if ((n = pack_returning(m, x1)) == 0) continue;
      {
        const uint64_t *x0 = block_column(m, 1, m->buffers[0], n);
        uint64_t *x1 = m->buffers[2];
        for (size_t i = 0; i < n; i += LANES) {
          vd_store(x1 + i, (K(1.0) + vd_load(x0 + i)));
        }
        const uint64_t *x5 = block_log(x1, m->buffers[3], n);
        uint64_t *x9 = m->buffers[4];
        for (size_t i = 0; i < n; i += LANES) {
          vu vx4 = (lane_less(K(1.0), vd_load(x1 + i)) | lane_less(vd_load(x1 + i), K(1.0)));
          vd vx8 = (vd_load(x5 + i) * (vd_load(x0 + i) / (vd_load(x1 + i) - K(1.0))));
          vd_store(x9 + i, lane_select(vx4, vx8, vd_load(x0 + i)));
        }
        answer(m, VARYING(x9), n);
      }
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_at_most(vd_load(x0 + i), K(11.0)));
      }
      if ((n = pack_returning(m, x1)) == 0) continue;
      {
        const uint64_t *x0 = block_word(m, m->buffers[0], n);
        uint64_t *x4 = m->buffers[2];
        for (size_t i = 0; i < n; i += LANES) {
          vd vx3 = lane_floor((K(9.0) * lane_signed_unit(v_load(x0 + i))));
          vd_store(x4 + i, lane_power_of_two(vx3));
        }
        answer(m, VARYING(x4), n);
      }
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_at_most(vd_load(x0 + i), K(12.0)));
      }
      if ((n = pack_returning(m, x1)) == 0) continue;
      {
        const uint64_t *x0 = block_column(m, 1, m->buffers[0], n);
        const uint64_t *x1 = block_column(m, 2, m->buffers[2], n);
        uint64_t *x7 = m->buffers[3];
        for (size_t i = 0; i < n; i += LANES) {
          vd vx5 = lane_select(lane_at_most(vd_load(x0 + i), vd_load(x1 + i)), K(3.0), K(4.0));
          vd vx6 = lane_select(lane_less(vd_load(x1 + i), vd_load(x0 + i)), K(2.0), vx5);
          vd_store(x7 + i, lane_select(lane_less(vd_load(x0 + i), vd_load(x1 + i)), K(1.0), vx6));
        }
        answer(m, VARYING(x7), n);
      }
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_at_most(vd_load(x0 + i), K(13.0)));
      }
      if ((n = pack_returning(m, x1)) == 0) continue;
      {
        const uint64_t *x0 = block_column(m, 1, m->buffers[0], n);
        const uint64_t *x2 = block_word(m, m->buffers[2], n);
        const uint64_t *x4 = block_column(m, 2, m->buffers[3], n);
        uint64_t *x8 = m->buffers[4];
        for (size_t i = 0; i < n; i += LANES) {
          vu vx6 = ((~v_load(x2 + i)) & lane_less(vd_load(x4 + i), K(0.0)));
          vd_store(x8 + i, lane_select((lane_at_most(K(1.0), vd_load(x0 + i)) | vx6), K(1.0), K(2.0)));
        }
        answer(m, VARYING(x8), n);
      }
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_at_most(vd_load(x0 + i), K(14.0)));
      }
      if ((n = pack_returning(m, x1)) == 0) continue;
      {
        const uint64_t *x0 = block_word(m, m->buffers[0], n);
        uint64_t *x2 = m->buffers[2];
        for (size_t i = 0; i < n; i += LANES) {
          vd_store(x2 + i, lane_select(lane_shift(v_load(x0 + i), K(63.0)), K(1.0), K(0.0)));
        }
        answer(m, VARYING(x2), n);
      }
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_at_most(vd_load(x0 + i), K(15.0)));
      }
      if ((n = pack_returning(m, x1)) == 0) continue;
      {
        const uint64_t *x0 = block_word(m, m->buffers[0], n);
        uint64_t *x6 = m->buffers[2];
        for (size_t i = 0; i < n; i += LANES) {
          vd_store(x6 + i, (lane_unit(lane_side(v_load(x0 + i), K(2.0))) * lane_tail(lane_fork(v_load(x0 + i), K(3.0))) + lane_open(v_load(x0 + i))));
        }
        answer(m, VARYING(x6), n);
      }
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_at_most(vd_load(x0 + i), K(16.0)));
      }
      if ((n = pack_returning(m, x1)) == 0) continue;
      {
        const uint64_t *x0 = block_word(m, m->buffers[0], n);
        const uint64_t *x1 = block_normal(x0, m->buffers[2], n);
        const uint64_t *x2 = block_exponential(x0, m->buffers[3], n);
        uint64_t *x3 = m->buffers[0];
        for (size_t i = 0; i < n; i += LANES) {
          vd_store(x3 + i, (vd_load(x1 + i) / vd_load(x2 + i)));
        }
        answer(m, VARYING(x3), n);
      }
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_at_most(vd_load(x0 + i), K(17.0)));
      }
      if ((n = pack_returning(m, x1)) == 0) continue;
      {
        const uint64_t *x0 = block_word(m, m->buffers[0], n);
        const uint64_t *x1 = block_gamma(VARYING(x0), SHARED(K(0x1.6666666666666p-1)), m->buffers[2], n);
        answer(m, VARYING(x1), n);
      }
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_at_most(vd_load(x0 + i), K(18.0)));
      }
      if ((n = pack_returning(m, x1)) == 0) continue;
      {
        const uint64_t *x1 = block_column(m, 1, m->buffers[0], n);
        uint64_t *x3 = m->buffers[2];
        for (size_t i = 0; i < n; i += LANES) {
          vd_store(x3 + i, (lane_abs(vd_load(x1 + i)) + K(0x1.1eb851eb851ecp-4)));
        }
        const uint64_t *x0 = block_word(m, m->buffers[0], n);
        const uint64_t *x4 = block_gamma(VARYING(x0), VARYING(x3), m->buffers[3], n);
        answer(m, VARYING(x4), n);
      }
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_at_most(vd_load(x0 + i), K(19.0)));
      }
      if ((n = pack_returning(m, x1)) == 0) continue;
      {
        const uint64_t *x0 = block_word(m, m->buffers[0], n);
        uint64_t *x1 = m->buffers[2];
        for (size_t i = 0; i < n; i += LANES) {
          vd_store(x1 + i, lane_below(v_load(x0 + i), s27));
        }
        answer(m, VARYING(x1), n);
      }
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_at_most(vd_load(x0 + i), K(20.0)));
      }
      if ((n = pack_returning(m, x1)) == 0) continue;
      {
        const uint64_t *x0 = block_word(m, m->buffers[0], n);
        const uint64_t *x1 = block_column(m, 1, m->buffers[2], n);
        uint64_t *x2 = m->buffers[3];
        for (size_t i = 0; i < n; i += LANES) {
          vd_store(x2 + i, lane_select(v_load(x0 + i), vd_load(x1 + i), K(-5.0)));
        }
        answer(m, VARYING(x2), n);
      }
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      const uint64_t *x2 = block_word(m, m->buffers[1], n);
      uint64_t *x3 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x3 + i, (lane_at_most(vd_load(x0 + i), K(21.0)) & v_load(x2 + i)));
      }
      if ((n = pack_returning(m, x3)) == 0) continue;
      {
        answer(m, SHARED(K(1.0)), n);
      }
    }
    for (size_t n; holds(s31) && (n = next_block(m)) > 0;) {
      answer(m, SHARED(K(7.0)), n);
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      const uint64_t *x2 = block_column(m, 1, m->buffers[1], n);
      uint64_t *x4 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x4 + i, (lane_less(K(21.0), vd_load(x0 + i)) & lane_less(K(3.0), vd_load(x2 + i))));
      }
      if ((n = pack_returning(m, x4)) == 0) continue;
      {
        const uint64_t *x0 = block_column(m, 1, m->buffers[0], n);
        answer(m, VARYING(x0), n);
      }
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      const uint64_t *x2 = block_word(m, m->buffers[1], n);
      uint64_t *x6 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vu vx5 = lane_less(lane_open(lane_fork(v_load(x2 + i), s32)), K(0x1.999999999999ap-4));
        v_store(x6 + i, (lane_less(K(21.0), vd_load(x0 + i)) & vx5));
      }
      if ((n = pack_returning(m, x6)) == 0) continue;
      {
        answer(m, SHARED(s34), n);
      }
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      const uint64_t *x2 = block_word(m, m->buffers[1], n);
      uint64_t *x6 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vu vx5 = lane_less(K(0x1.999999999999ap-1), lane_open(lane_fork(v_load(x2 + i), s32)));
        v_store(x6 + i, (lane_less(K(21.0), vd_load(x0 + i)) & vx5));
      }
      if ((n = pack_returning(m, x6)) == 0) continue;
      {
        const uint64_t *x0 = block_word(m, m->buffers[0], n);
        uint64_t *x3 = m->buffers[1];
        for (size_t i = 0; i < n; i += LANES) {
          vd_store(x3 + i, (-lane_open(lane_fork(v_load(x0 + i), s32))));
        }
        answer(m, VARYING(x3), n);
      }
    }
  }
}

static void skew_normal_fixed(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  vd s3 = K(m->arguments[1]);
  vd s4 = K(m->arguments[2]);
  vd s5 = (s4 * s4);
  vd s6 = (K(1.0) + s5);
  vd s7 = lane_sqrt(s6);
  vd s8 = (K(1.0) / s7);
  vd s9 = (s4 * s8);
  vd s10 = K(m->arguments[0]);
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x3 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x3 + i, lane_fork(v_load(x0 + i), K(1.0)));
      }
      const uint64_t *x1 = block_normal(x0, m->buffers[2], n);
      const uint64_t *x4 = block_normal(x3, m->buffers[0], n);
      uint64_t *x7 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx6 = (s9 * lane_abs(vd_load(x1 + i)) + (s8 * vd_load(x4 + i)));
        vd_store(x7 + i, (s3 * vx6 + s10));
      }
      answer(m, VARYING(x7), n);
    }
  }
}

static void skew_normal_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x1 = block_column(m, 2, m->buffers[0], n);
      const uint64_t *x6 = block_word(m, m->buffers[1], n);
      uint64_t *x3 = m->buffers[2], *x9 = m->buffers[3];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x3 + i, lane_sqrt((vd_load(x1 + i) * vd_load(x1 + i) + K(1.0))));
        v_store(x9 + i, lane_fork(v_load(x6 + i), K(1.0)));
      }
      const uint64_t *x0 = block_column(m, 1, m->buffers[4], n);
      const uint64_t *x7 = block_normal(x6, m->buffers[5], n);
      const uint64_t *x10 = block_normal(x9, m->buffers[1], n);
      const uint64_t *x13 = block_column(m, 0, m->buffers[3], n);
      uint64_t *x14 = m->buffers[6];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx4 = (K(1.0) / vd_load(x3 + i));
        vd vx12 = ((vd_load(x1 + i) * vx4) * lane_abs(vd_load(x7 + i)) + (vx4 * vd_load(x10 + i)));
        vd_store(x14 + i, (vd_load(x0 + i) * vx12 + vd_load(x13 + i)));
      }
      answer(m, VARYING(x14), n);
    }
  }
}

static void stable_fixed(machine *m) {
  vd s1 = K(m->arguments[0]);
  vu s3 = lane_less(s1, K(1.0));
  vu s4 = lane_less(K(1.0), s1);
  vu s5 = (s3 | s4);
  vd s6 = (K(1.0) - s1);
  vd s8 = lane_select(s5, s6, K(0x1.4484bfeebc2ap-100));
  vd s9 = lane_abs(s8);
  vu s10 = lane_at_most(K(0.0625), s9);
  vd s11 = K(m->arguments[3]);
  vd s12 = (-s11);
  vd s13 = K(m->arguments[1]);
  vd s14 = (-s13);
  vd s17 = (K(2.0) - s1);
  vd s18 = lane_min(s1, s17);
  vd s19 = (K(0x1.921fb54442d18p-1) * s18);
  vd s20 = (s19 * s19);
  vd s21 = (s19 * s20);
  vd s29 = (s20 * K(-0x1.ae7f3e733b81fp-41));
  vd s30 = (K(0x1.6124613a86d09p-33) + s29);
  vd s31 = (s20 * s30);
  vd s32 = (K(-0x1.ae64567f544e4p-26) + s31);
  vd s33 = (s20 * s32);
  vd s34 = (K(0x1.71de3a556c734p-19) + s33);
  vd s35 = (s20 * s34);
  vd s36 = (K(-0x1.a01a01a01a01ap-13) + s35);
  vd s37 = (s20 * s36);
  vd s38 = (K(0x1.1111111111111p-7) + s37);
  vd s39 = (s20 * s38);
  vd s40 = (K(-0x1.5555555555555p-3) + s39);
  vd s41 = (s21 * s40);
  vd s42 = (s19 + s41);
  vd s44 = (s42 * s42);
  vd s45 = (K(4.0) * s44);
  vd s46 = (K(4.0) - s45);
  vd s47 = lane_sqrt(s46);
  vd s48 = (s42 * s47);
  vd s49 = (K(0x1.921fb54442d18p-1) * s8);
  vd s50 = (s49 * s49);
  vd s51 = (s49 * s50);
  vd s52 = (s50 * K(-0x1.ae7f3e733b81fp-41));
  vd s53 = (K(0x1.6124613a86d09p-33) + s52);
  vd s54 = (s50 * s53);
  vd s55 = (K(-0x1.ae64567f544e4p-26) + s54);
  vd s56 = (s50 * s55);
  vd s57 = (K(0x1.71de3a556c734p-19) + s56);
  vd s58 = (s50 * s57);
  vd s59 = (K(-0x1.a01a01a01a01ap-13) + s58);
  vd s60 = (s50 * s59);
  vd s61 = (K(0x1.1111111111111p-7) + s60);
  vd s62 = (s50 * s61);
  vd s63 = (K(-0x1.5555555555555p-3) + s62);
  vd s64 = (s51 * s63);
  vd s65 = (s49 + s64);
  vd s66 = (s65 * s65);
  vd s67 = (K(4.0) * s66);
  vd s68 = (K(4.0) - s67);
  vd s69 = lane_sqrt(s68);
  vd s70 = (s65 * s69);
  vd s71 = (s48 / s70);
  vd s72 = (K(2.0) * K(0x1.921fb54442d18p-1));
  vd s73 = (s8 / s1);
  vd s74 = K(m->arguments[2]);
  vu s76 = lane_less(K(0.0), K(1.0));
  vd s77 = (K(2.0) * s66);
  while (next_round(m)) {
    for (size_t n; holds(s10) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x5 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x5 + i, lane_tail(v_load(x0 + i)));
      }
      uint64_t *x6 = m->buffers[2], *x7 = m->buffers[3], *x8 = m->buffers[4], *x14 = m->buffers[5], *x26 = m->buffers[6], *x32 = m->buffers[7];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx6 = (s72 * vd_load(x5 + i));
        vd_store(x6 + i, vx6);
        vd vx7 = (s8 * vx6);
        vd_store(x7 + i, vx7);
        vd vx8 = (vx7 * vx7);
        vd_store(x8 + i, vx8);
        vd vx10 = (vx8 * K(-0x1.ae7f3e733b81fp-41) + K(0x1.6124613a86d09p-33));
        vd vx12 = (vx8 * (vx8 * vx10 + K(-0x1.ae64567f544e4p-26)) + K(0x1.71de3a556c734p-19));
        vd_store(x14 + i, (vx8 * (vx8 * vx12 + K(-0x1.a01a01a01a01ap-13)) + K(0x1.1111111111111p-7)));
        vd vx26 = (vx6 * vx6);
        vd_store(x26 + i, vx26);
        vd vx28 = (vx26 * K(-0x1.ae7f3e733b81fp-41) + K(0x1.6124613a86d09p-33));
        vd vx30 = (vx26 * (vx26 * vx28 + K(-0x1.ae64567f544e4p-26)) + K(0x1.71de3a556c734p-19));
        vd_store(x32 + i, (vx26 * (vx26 * vx30 + K(-0x1.a01a01a01a01ap-13)) + K(0x1.1111111111111p-7)));
      }
      uint64_t *x2 = m->buffers[1], *x16 = m->buffers[8], *x17 = m->buffers[9], *x22 = m->buffers[10], *x34 = m->buffers[11], *x35 = m->buffers[12], *x37 = m->buffers[13], *x45 = m->buffers[14];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x2 + i, lane_select(v_load(x0 + i), s14, s13));
        vd vx15 = (vd_load(x8 + i) * vd_load(x14 + i) + K(-0x1.5555555555555p-3));
        vd vx16 = ((vd_load(x7 + i) * vd_load(x8 + i)) * vx15 + vd_load(x7 + i));
        vd_store(x16 + i, vx16);
        vd vx17 = (vx16 * vx16);
        vd_store(x17 + i, vx17);
        vd_store(x22 + i, lane_sqrt((K(4.0) - K(4.0) * vx17)));
        vd vx33 = (vd_load(x26 + i) * vd_load(x32 + i) + K(-0x1.5555555555555p-3));
        vd vx34 = ((vd_load(x6 + i) * vd_load(x26 + i)) * vx33 + vd_load(x6 + i));
        vd_store(x34 + i, vx34);
        vd vx35 = (vx34 * vx34);
        vd_store(x35 + i, vx35);
        vd_store(x37 + i, lane_sqrt((K(4.0) - K(4.0) * vx35)));
        v_store(x45 + i, lane_fork(v_load(x0 + i), K(1.0)));
      }
      const uint64_t *x46 = block_exponential(x45, m->buffers[2], n);
      uint64_t *x3 = m->buffers[3], *x4 = m->buffers[4], *x18 = m->buffers[5], *x20 = m->buffers[6], *x23 = m->buffers[7], *x39 = m->buffers[14], *x47 = m->buffers[15];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx3 = (vd_load(x2 + i) * s71);
        vd_store(x3 + i, vx3);
        vd vx4 = (vx3 * s48 + s70);
        vd_store(x4 + i, vx4);
        vd vx18 = (K(2.0) * vd_load(x17 + i));
        vd_store(x18 + i, vx18);
        vd vx20 = ((K(1.0) - vd_load(x2 + i)) * s48);
        vd_store(x20 + i, vx20);
        vd vx23 = (vd_load(x16 + i) * vd_load(x22 + i));
        vd_store(x23 + i, vx23);
        vd vx39 = ((vx4 * vx23 + (vx20 - vx20 * vx18)) / (vd_load(x34 + i) * vd_load(x37 + i)));
        vd_store(x39 + i, vx39);
        vd_store(x47 + i, (vx39 / vd_load(x46 + i)));
      }
      const uint64_t *x48 = block_log(x47, m->buffers[1], n);
      uint64_t *x49 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x49 + i, (s73 * vd_load(x48 + i)));
      }
      const uint64_t *x50 = block_exp(x49, m->buffers[1], n);
      uint64_t *x53 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx41 = (vd_load(x39 + i) * (K(1.0) - K(2.0) * vd_load(x35 + i)));
        vd vx43 = (vd_load(x4 + i) * vd_load(x18 + i) + (vd_load(x20 + i) * vd_load(x23 + i) + vx41));
        vd vx52 = (((vd_load(x4 + i) - vx43) * vd_load(x50 + i)) - vd_load(x3 + i));
        vd_store(x53 + i, (lane_select(v_load(x0 + i), s12, s11) * vx52 + s74));
      }
      answer(m, VARYING(x53), n);
    }
    for (size_t n; holds(s76) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x6 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x6 + i, lane_tail(v_load(x0 + i)));
      }
      uint64_t *x7 = m->buffers[2], *x8 = m->buffers[3], *x9 = m->buffers[4], *x15 = m->buffers[5], *x27 = m->buffers[6], *x33 = m->buffers[7];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx7 = (s72 * vd_load(x6 + i));
        vd_store(x7 + i, vx7);
        vd vx8 = (s8 * vx7);
        vd_store(x8 + i, vx8);
        vd vx9 = (vx8 * vx8);
        vd_store(x9 + i, vx9);
        vd vx11 = (vx9 * K(-0x1.ae7f3e733b81fp-41) + K(0x1.6124613a86d09p-33));
        vd vx13 = (vx9 * (vx9 * vx11 + K(-0x1.ae64567f544e4p-26)) + K(0x1.71de3a556c734p-19));
        vd_store(x15 + i, (vx9 * (vx9 * vx13 + K(-0x1.a01a01a01a01ap-13)) + K(0x1.1111111111111p-7)));
        vd vx27 = (vx7 * vx7);
        vd_store(x27 + i, vx27);
        vd vx29 = (vx27 * K(-0x1.ae7f3e733b81fp-41) + K(0x1.6124613a86d09p-33));
        vd vx31 = (vx27 * (vx27 * vx29 + K(-0x1.ae64567f544e4p-26)) + K(0x1.71de3a556c734p-19));
        vd_store(x33 + i, (vx27 * (vx27 * vx31 + K(-0x1.a01a01a01a01ap-13)) + K(0x1.1111111111111p-7)));
      }
      uint64_t *x2 = m->buffers[1], *x17 = m->buffers[8], *x18 = m->buffers[9], *x23 = m->buffers[10], *x35 = m->buffers[11], *x36 = m->buffers[12], *x38 = m->buffers[13], *x46 = m->buffers[14];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x2 + i, lane_select(v_load(x0 + i), s14, s13));
        vd vx16 = (vd_load(x9 + i) * vd_load(x15 + i) + K(-0x1.5555555555555p-3));
        vd vx17 = ((vd_load(x8 + i) * vd_load(x9 + i)) * vx16 + vd_load(x8 + i));
        vd_store(x17 + i, vx17);
        vd vx18 = (vx17 * vx17);
        vd_store(x18 + i, vx18);
        vd_store(x23 + i, lane_sqrt((K(4.0) - K(4.0) * vx18)));
        vd vx34 = (vd_load(x27 + i) * vd_load(x33 + i) + K(-0x1.5555555555555p-3));
        vd vx35 = ((vd_load(x7 + i) * vd_load(x27 + i)) * vx34 + vd_load(x7 + i));
        vd_store(x35 + i, vx35);
        vd vx36 = (vx35 * vx35);
        vd_store(x36 + i, vx36);
        vd_store(x38 + i, lane_sqrt((K(4.0) - K(4.0) * vx36)));
        v_store(x46 + i, lane_fork(v_load(x0 + i), K(1.0)));
      }
      const uint64_t *x47 = block_exponential(x46, m->buffers[2], n);
      uint64_t *x3 = m->buffers[3], *x5 = m->buffers[4], *x19 = m->buffers[5], *x21 = m->buffers[6], *x24 = m->buffers[7], *x40 = m->buffers[14], *x48 = m->buffers[15];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx3 = (vd_load(x2 + i) * s71);
        vd_store(x3 + i, vx3);
        vd vx5 = (vx3 * s48 + s70);
        vd_store(x5 + i, vx5);
        vd vx19 = (K(2.0) * vd_load(x18 + i));
        vd_store(x19 + i, vx19);
        vd vx21 = ((K(1.0) - vd_load(x2 + i)) * s48);
        vd_store(x21 + i, vx21);
        vd vx24 = (vd_load(x17 + i) * vd_load(x23 + i));
        vd_store(x24 + i, vx24);
        vd vx40 = ((vx5 * vx24 + (vx21 - vx21 * vx19)) / (vd_load(x35 + i) * vd_load(x38 + i)));
        vd_store(x40 + i, vx40);
        vd_store(x48 + i, (vx40 / vd_load(x47 + i)));
      }
      const uint64_t *x49 = block_log(x48, m->buffers[1], n);
      uint64_t *x50 = m->buffers[2], *x54 = m->buffers[8], *x56 = m->buffers[9], *x58 = m->buffers[10], *x59 = m->buffers[11];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx50 = (s73 * vd_load(x49 + i));
        vd_store(x50 + i, vx50);
        vd_store(x54 + i, (vx50 * vx50));
        vd_store(x56 + i, (vx50 * K(0x1.ae64567f544e4p-26) + K(0x1.27e4fb7789f5cp-22)));
        vd_store(x58 + i, (vx50 * K(0x1.71de3a556c734p-19) + K(0x1.a01a01a01a01ap-16)));
        vd_store(x59 + i, (vx50 * K(0x1.a01a01a01a01ap-13) + K(0x1.6c16c16c16c17p-10)));
      }
      const uint64_t *x51 = block_exp(x50, m->buffers[1], n);
      uint64_t *x72 = m->buffers[13];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx42 = (vd_load(x40 + i) * (K(1.0) - K(2.0) * vd_load(x36 + i)));
        vd vx44 = (vd_load(x5 + i) * vd_load(x19 + i) + (vd_load(x21 + i) * vd_load(x24 + i) + vx42));
        vd vx55 = (vd_load(x54 + i) * vd_load(x54 + i));
        vd vx57 = (vd_load(x54 + i) * K(0x1.1eed8eff8d898p-29) + vd_load(x56 + i));
        vd vx60 = (vd_load(x54 + i) * vd_load(x58 + i) + vd_load(x59 + i));
        vd vx62 = (vd_load(x50 + i) * K(0x1.1111111111111p-7) + K(0x1.5555555555555p-5));
        vd vx63 = (vd_load(x50 + i) * K(0x1.5555555555555p-3) + K(0.5));
        vd vx65 = (vx55 * (vx55 * vx57 + vx60) + (vd_load(x54 + i) * vx62 + vx63));
        vd vx67 = (vd_load(x50 + i) * (vd_load(x50 + i) * vx65 + K(1.0)));
        vd vx69 = lane_select(lane_less(lane_abs(vd_load(x50 + i)), K(0.25)), vx67, (vd_load(x51 + i) - K(1.0)));
        vd vx71 = (((s70 - vd_load(x3 + i) * s77) - vx44) * vd_load(x51 + i) + (vd_load(x3 + i) * vx69));
        vd_store(x72 + i, (lane_select(v_load(x0 + i), s12, s11) * vx71 + s74));
      }
      answer(m, VARYING(x72), n);
    }
  }
}

static void stable_varying(machine *m) {
  vd s13 = (K(2.0) * K(0x1.921fb54442d18p-1));
  vu s15 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x7 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vu vx3 = (lane_less(vd_load(x0 + i), K(1.0)) | lane_less(K(1.0), vd_load(x0 + i)));
        vd vx5 = lane_select(vx3, (K(1.0) - vd_load(x0 + i)), K(0x1.4484bfeebc2ap-100));
        v_store(x7 + i, lane_at_most(K(0.0625), lane_abs(vx5)));
      }
      if ((n = pack_returning(m, x7)) == 0) continue;
      {
        const uint64_t *x0 = block_word(m, m->buffers[0], n);
        const uint64_t *x7 = block_column(m, 0, m->buffers[2], n);
        uint64_t *x10 = m->buffers[3], *x28 = m->buffers[4], *x29 = m->buffers[5], *x46 = m->buffers[6];
        for (size_t i = 0; i < n; i += LANES) {
          vd vx9 = lane_min(vd_load(x7 + i), (K(2.0) - vd_load(x7 + i)));
          vd_store(x10 + i, (K(0x1.921fb54442d18p-1) * vx9));
          vu vx26 = (lane_less(vd_load(x7 + i), K(1.0)) | lane_less(K(1.0), vd_load(x7 + i)));
          vd vx28 = lane_select(vx26, (K(1.0) - vd_load(x7 + i)), K(0x1.4484bfeebc2ap-100));
          vd_store(x28 + i, vx28);
          vd_store(x29 + i, (K(0x1.921fb54442d18p-1) * vx28));
          vd_store(x46 + i, lane_tail(v_load(x0 + i)));
        }
        uint64_t *x19 = m->buffers[7], *x38 = m->buffers[8], *x47 = m->buffers[9], *x48 = m->buffers[10], *x49 = m->buffers[11], *x55 = m->buffers[12], *x67 = m->buffers[13], *x73 = m->buffers[14];
        for (size_t i = 0; i < n; i += LANES) {
          vd vx11 = (vd_load(x10 + i) * vd_load(x10 + i));
          vd vx13 = (vx11 * K(-0x1.ae7f3e733b81fp-41) + K(0x1.6124613a86d09p-33));
          vd vx15 = (vx11 * (vx11 * vx13 + K(-0x1.ae64567f544e4p-26)) + K(0x1.71de3a556c734p-19));
          vd vx17 = (vx11 * (vx11 * vx15 + K(-0x1.a01a01a01a01ap-13)) + K(0x1.1111111111111p-7));
          vd_store(x19 + i, ((vd_load(x10 + i) * vx11) * (vx11 * vx17 + K(-0x1.5555555555555p-3)) + vd_load(x10 + i)));
          vd vx30 = (vd_load(x29 + i) * vd_load(x29 + i));
          vd vx32 = (vx30 * K(-0x1.ae7f3e733b81fp-41) + K(0x1.6124613a86d09p-33));
          vd vx34 = (vx30 * (vx30 * vx32 + K(-0x1.ae64567f544e4p-26)) + K(0x1.71de3a556c734p-19));
          vd vx36 = (vx30 * (vx30 * vx34 + K(-0x1.a01a01a01a01ap-13)) + K(0x1.1111111111111p-7));
          vd_store(x38 + i, ((vd_load(x29 + i) * vx30) * (vx30 * vx36 + K(-0x1.5555555555555p-3)) + vd_load(x29 + i)));
          vd vx47 = (s13 * vd_load(x46 + i));
          vd_store(x47 + i, vx47);
          vd vx48 = (vd_load(x28 + i) * vx47);
          vd_store(x48 + i, vx48);
          vd vx49 = (vx48 * vx48);
          vd_store(x49 + i, vx49);
          vd vx51 = (vx49 * K(-0x1.ae7f3e733b81fp-41) + K(0x1.6124613a86d09p-33));
          vd vx53 = (vx49 * (vx49 * vx51 + K(-0x1.ae64567f544e4p-26)) + K(0x1.71de3a556c734p-19));
          vd_store(x55 + i, (vx49 * (vx49 * vx53 + K(-0x1.a01a01a01a01ap-13)) + K(0x1.1111111111111p-7)));
          vd vx67 = (vx47 * vx47);
          vd_store(x67 + i, vx67);
          vd vx69 = (vx67 * K(-0x1.ae7f3e733b81fp-41) + K(0x1.6124613a86d09p-33));
          vd vx71 = (vx67 * (vx67 * vx69 + K(-0x1.ae64567f544e4p-26)) + K(0x1.71de3a556c734p-19));
          vd_store(x73 + i, (vx67 * (vx67 * vx71 + K(-0x1.a01a01a01a01ap-13)) + K(0x1.1111111111111p-7)));
        }
        const uint64_t *x4 = block_column(m, 1, m->buffers[3], n);
        uint64_t *x6 = m->buffers[5], *x23 = m->buffers[6], *x42 = m->buffers[15], *x43 = m->buffers[16], *x57 = m->buffers[17], *x58 = m->buffers[18], *x63 = m->buffers[19], *x75 = m->buffers[20], *x76 = m->buffers[21], *x78 = m->buffers[22], *x87 = m->buffers[23];
        for (size_t i = 0; i < n; i += LANES) {
          vd_store(x6 + i, lane_select(v_load(x0 + i), (-vd_load(x4 + i)), vd_load(x4 + i)));
          vd vx21 = (K(4.0) - K(4.0) * (vd_load(x19 + i) * vd_load(x19 + i)));
          vd vx23 = (vd_load(x19 + i) * lane_sqrt(vx21));
          vd_store(x23 + i, vx23);
          vd vx40 = (K(4.0) - K(4.0) * (vd_load(x38 + i) * vd_load(x38 + i)));
          vd vx42 = (vd_load(x38 + i) * lane_sqrt(vx40));
          vd_store(x42 + i, vx42);
          vd_store(x43 + i, (vx23 / vx42));
          vd vx56 = (vd_load(x49 + i) * vd_load(x55 + i) + K(-0x1.5555555555555p-3));
          vd vx57 = ((vd_load(x48 + i) * vd_load(x49 + i)) * vx56 + vd_load(x48 + i));
          vd_store(x57 + i, vx57);
          vd vx58 = (vx57 * vx57);
          vd_store(x58 + i, vx58);
          vd_store(x63 + i, lane_sqrt((K(4.0) - K(4.0) * vx58)));
          vd vx74 = (vd_load(x67 + i) * vd_load(x73 + i) + K(-0x1.5555555555555p-3));
          vd vx75 = ((vd_load(x47 + i) * vd_load(x67 + i)) * vx74 + vd_load(x47 + i));
          vd_store(x75 + i, vx75);
          vd vx76 = (vx75 * vx75);
          vd_store(x76 + i, vx76);
          vd_store(x78 + i, lane_sqrt((K(4.0) - K(4.0) * vx76)));
          v_store(x87 + i, lane_fork(v_load(x0 + i), K(1.0)));
        }
        const uint64_t *x88 = block_exponential(x87, m->buffers[3], n);
        uint64_t *x44 = m->buffers[7], *x45 = m->buffers[8], *x59 = m->buffers[9], *x61 = m->buffers[10], *x64 = m->buffers[11], *x80 = m->buffers[12], *x89 = m->buffers[13];
        for (size_t i = 0; i < n; i += LANES) {
          vd vx44 = (vd_load(x6 + i) * vd_load(x43 + i));
          vd_store(x44 + i, vx44);
          vd vx45 = (vx44 * vd_load(x23 + i) + vd_load(x42 + i));
          vd_store(x45 + i, vx45);
          vd vx59 = (K(2.0) * vd_load(x58 + i));
          vd_store(x59 + i, vx59);
          vd vx61 = ((K(1.0) - vd_load(x6 + i)) * vd_load(x23 + i));
          vd_store(x61 + i, vx61);
          vd vx64 = (vd_load(x57 + i) * vd_load(x63 + i));
          vd_store(x64 + i, vx64);
          vd vx80 = ((vx45 * vx64 + (vx61 - vx61 * vx59)) / (vd_load(x75 + i) * vd_load(x78 + i)));
          vd_store(x80 + i, vx80);
          vd_store(x89 + i, (vx80 / vd_load(x88 + i)));
        }
        const uint64_t *x90 = block_log(x89, m->buffers[3], n);
        uint64_t *x91 = m->buffers[5];
        for (size_t i = 0; i < n; i += LANES) {
          vd_store(x91 + i, ((vd_load(x28 + i) / vd_load(x7 + i)) * vd_load(x90 + i)));
        }
        const uint64_t *x1 = block_column(m, 3, m->buffers[2], n);
        const uint64_t *x92 = block_exp(x91, m->buffers[3], n);
        const uint64_t *x95 = block_column(m, 2, m->buffers[4], n);
        uint64_t *x96 = m->buffers[5];
        for (size_t i = 0; i < n; i += LANES) {
          vd vx3 = lane_select(v_load(x0 + i), (-vd_load(x1 + i)), vd_load(x1 + i));
          vd vx82 = (vd_load(x80 + i) * (K(1.0) - K(2.0) * vd_load(x76 + i)));
          vd vx84 = (vd_load(x45 + i) * vd_load(x59 + i) + (vd_load(x61 + i) * vd_load(x64 + i) + vx82));
          vd vx94 = (((vd_load(x45 + i) - vx84) * vd_load(x92 + i)) - vd_load(x44 + i));
          vd_store(x96 + i, (vx3 * vx94 + vd_load(x95 + i)));
        }
        answer(m, VARYING(x96), n);
      }
    }
    for (size_t n; holds(s15) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      const uint64_t *x7 = block_column(m, 0, m->buffers[1], n);
      uint64_t *x10 = m->buffers[2], *x28 = m->buffers[3], *x29 = m->buffers[4], *x48 = m->buffers[5];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx9 = lane_min(vd_load(x7 + i), (K(2.0) - vd_load(x7 + i)));
        vd_store(x10 + i, (K(0x1.921fb54442d18p-1) * vx9));
        vu vx26 = (lane_less(vd_load(x7 + i), K(1.0)) | lane_less(K(1.0), vd_load(x7 + i)));
        vd vx28 = lane_select(vx26, (K(1.0) - vd_load(x7 + i)), K(0x1.4484bfeebc2ap-100));
        vd_store(x28 + i, vx28);
        vd_store(x29 + i, (K(0x1.921fb54442d18p-1) * vx28));
        vd_store(x48 + i, lane_tail(v_load(x0 + i)));
      }
      uint64_t *x19 = m->buffers[6], *x38 = m->buffers[7], *x49 = m->buffers[8], *x50 = m->buffers[9], *x51 = m->buffers[10], *x57 = m->buffers[11], *x69 = m->buffers[12], *x75 = m->buffers[13];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx11 = (vd_load(x10 + i) * vd_load(x10 + i));
        vd vx13 = (vx11 * K(-0x1.ae7f3e733b81fp-41) + K(0x1.6124613a86d09p-33));
        vd vx15 = (vx11 * (vx11 * vx13 + K(-0x1.ae64567f544e4p-26)) + K(0x1.71de3a556c734p-19));
        vd vx17 = (vx11 * (vx11 * vx15 + K(-0x1.a01a01a01a01ap-13)) + K(0x1.1111111111111p-7));
        vd_store(x19 + i, ((vd_load(x10 + i) * vx11) * (vx11 * vx17 + K(-0x1.5555555555555p-3)) + vd_load(x10 + i)));
        vd vx30 = (vd_load(x29 + i) * vd_load(x29 + i));
        vd vx32 = (vx30 * K(-0x1.ae7f3e733b81fp-41) + K(0x1.6124613a86d09p-33));
        vd vx34 = (vx30 * (vx30 * vx32 + K(-0x1.ae64567f544e4p-26)) + K(0x1.71de3a556c734p-19));
        vd vx36 = (vx30 * (vx30 * vx34 + K(-0x1.a01a01a01a01ap-13)) + K(0x1.1111111111111p-7));
        vd_store(x38 + i, ((vd_load(x29 + i) * vx30) * (vx30 * vx36 + K(-0x1.5555555555555p-3)) + vd_load(x29 + i)));
        vd vx49 = (s13 * vd_load(x48 + i));
        vd_store(x49 + i, vx49);
        vd vx50 = (vd_load(x28 + i) * vx49);
        vd_store(x50 + i, vx50);
        vd vx51 = (vx50 * vx50);
        vd_store(x51 + i, vx51);
        vd vx53 = (vx51 * K(-0x1.ae7f3e733b81fp-41) + K(0x1.6124613a86d09p-33));
        vd vx55 = (vx51 * (vx51 * vx53 + K(-0x1.ae64567f544e4p-26)) + K(0x1.71de3a556c734p-19));
        vd_store(x57 + i, (vx51 * (vx51 * vx55 + K(-0x1.a01a01a01a01ap-13)) + K(0x1.1111111111111p-7)));
        vd vx69 = (vx49 * vx49);
        vd_store(x69 + i, vx69);
        vd vx71 = (vx69 * K(-0x1.ae7f3e733b81fp-41) + K(0x1.6124613a86d09p-33));
        vd vx73 = (vx69 * (vx69 * vx71 + K(-0x1.ae64567f544e4p-26)) + K(0x1.71de3a556c734p-19));
        vd_store(x75 + i, (vx69 * (vx69 * vx73 + K(-0x1.a01a01a01a01ap-13)) + K(0x1.1111111111111p-7)));
      }
      const uint64_t *x4 = block_column(m, 1, m->buffers[2], n);
      uint64_t *x6 = m->buffers[4], *x23 = m->buffers[5], *x39 = m->buffers[14], *x42 = m->buffers[15], *x43 = m->buffers[16], *x59 = m->buffers[17], *x60 = m->buffers[18], *x65 = m->buffers[19], *x77 = m->buffers[20], *x78 = m->buffers[21], *x80 = m->buffers[22], *x89 = m->buffers[23];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x6 + i, lane_select(v_load(x0 + i), (-vd_load(x4 + i)), vd_load(x4 + i)));
        vd vx21 = (K(4.0) - K(4.0) * (vd_load(x19 + i) * vd_load(x19 + i)));
        vd vx23 = (vd_load(x19 + i) * lane_sqrt(vx21));
        vd_store(x23 + i, vx23);
        vd vx39 = (vd_load(x38 + i) * vd_load(x38 + i));
        vd_store(x39 + i, vx39);
        vd vx42 = (vd_load(x38 + i) * lane_sqrt((K(4.0) - K(4.0) * vx39)));
        vd_store(x42 + i, vx42);
        vd_store(x43 + i, (vx23 / vx42));
        vd vx58 = (vd_load(x51 + i) * vd_load(x57 + i) + K(-0x1.5555555555555p-3));
        vd vx59 = ((vd_load(x50 + i) * vd_load(x51 + i)) * vx58 + vd_load(x50 + i));
        vd_store(x59 + i, vx59);
        vd vx60 = (vx59 * vx59);
        vd_store(x60 + i, vx60);
        vd_store(x65 + i, lane_sqrt((K(4.0) - K(4.0) * vx60)));
        vd vx76 = (vd_load(x69 + i) * vd_load(x75 + i) + K(-0x1.5555555555555p-3));
        vd vx77 = ((vd_load(x49 + i) * vd_load(x69 + i)) * vx76 + vd_load(x49 + i));
        vd_store(x77 + i, vx77);
        vd vx78 = (vx77 * vx77);
        vd_store(x78 + i, vx78);
        vd_store(x80 + i, lane_sqrt((K(4.0) - K(4.0) * vx78)));
        v_store(x89 + i, lane_fork(v_load(x0 + i), K(1.0)));
      }
      const uint64_t *x90 = block_exponential(x89, m->buffers[2], n);
      uint64_t *x44 = m->buffers[6], *x47 = m->buffers[7], *x61 = m->buffers[8], *x63 = m->buffers[9], *x66 = m->buffers[10], *x82 = m->buffers[11], *x91 = m->buffers[12];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx44 = (vd_load(x6 + i) * vd_load(x43 + i));
        vd_store(x44 + i, vx44);
        vd vx47 = (vx44 * vd_load(x23 + i) + vd_load(x42 + i));
        vd_store(x47 + i, vx47);
        vd vx61 = (K(2.0) * vd_load(x60 + i));
        vd_store(x61 + i, vx61);
        vd vx63 = ((K(1.0) - vd_load(x6 + i)) * vd_load(x23 + i));
        vd_store(x63 + i, vx63);
        vd vx66 = (vd_load(x59 + i) * vd_load(x65 + i));
        vd_store(x66 + i, vx66);
        vd vx82 = ((vx47 * vx66 + (vx63 - vx63 * vx61)) / (vd_load(x77 + i) * vd_load(x80 + i)));
        vd_store(x82 + i, vx82);
        vd_store(x91 + i, (vx82 / vd_load(x90 + i)));
      }
      const uint64_t *x92 = block_log(x91, m->buffers[2], n);
      uint64_t *x93 = m->buffers[4], *x97 = m->buffers[5], *x99 = m->buffers[12], *x101 = m->buffers[13], *x102 = m->buffers[16];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx93 = ((vd_load(x28 + i) / vd_load(x7 + i)) * vd_load(x92 + i));
        vd_store(x93 + i, vx93);
        vd_store(x97 + i, (vx93 * vx93));
        vd_store(x99 + i, (vx93 * K(0x1.ae64567f544e4p-26) + K(0x1.27e4fb7789f5cp-22)));
        vd_store(x101 + i, (vx93 * K(0x1.71de3a556c734p-19) + K(0x1.a01a01a01a01ap-16)));
        vd_store(x102 + i, (vx93 * K(0x1.a01a01a01a01ap-13) + K(0x1.6c16c16c16c17p-10)));
      }
      const uint64_t *x1 = block_column(m, 3, m->buffers[1], n);
      const uint64_t *x94 = block_exp(x93, m->buffers[2], n);
      const uint64_t *x115 = block_column(m, 2, m->buffers[3], n);
      uint64_t *x116 = m->buffers[17];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx3 = lane_select(v_load(x0 + i), (-vd_load(x1 + i)), vd_load(x1 + i));
        vd vx46 = (vd_load(x42 + i) - vd_load(x44 + i) * (K(2.0) * vd_load(x39 + i)));
        vd vx84 = (vd_load(x82 + i) * (K(1.0) - K(2.0) * vd_load(x78 + i)));
        vd vx86 = (vd_load(x47 + i) * vd_load(x61 + i) + (vd_load(x63 + i) * vd_load(x66 + i) + vx84));
        vd vx98 = (vd_load(x97 + i) * vd_load(x97 + i));
        vd vx100 = (vd_load(x97 + i) * K(0x1.1eed8eff8d898p-29) + vd_load(x99 + i));
        vd vx103 = (vd_load(x97 + i) * vd_load(x101 + i) + vd_load(x102 + i));
        vd vx105 = (vd_load(x93 + i) * K(0x1.1111111111111p-7) + K(0x1.5555555555555p-5));
        vd vx106 = (vd_load(x93 + i) * K(0x1.5555555555555p-3) + K(0.5));
        vd vx108 = (vx98 * (vx98 * vx100 + vx103) + (vd_load(x97 + i) * vx105 + vx106));
        vd vx110 = (vd_load(x93 + i) * (vd_load(x93 + i) * vx108 + K(1.0)));
        vd vx112 = lane_select(lane_less(lane_abs(vd_load(x93 + i)), K(0.25)), vx110, (vd_load(x94 + i) - K(1.0)));
        vd vx114 = ((vx46 - vx86) * vd_load(x94 + i) + (vd_load(x44 + i) * vx112));
        vd_store(x116 + i, (vx3 * vx114 + vd_load(x115 + i)));
      }
      answer(m, VARYING(x116), n);
    }
  }
}

static void student_fixed(machine *m) {
  vd s2 = K(m->arguments[0]);
  vd s3 = (K(0.5) * s2);
  vu s4 = lane_at_most(K(0.0625), s3);
  vu s8 = lane_less(K(0.0), K(1.0));
  vd s9 = shared_log(s3);
  vu s10 = lane_less(s3, K(1.0));
  vd s11 = (s3 + K(1.0));
  vd s12 = lane_select(s10, s11, s3);
  vd s13 = (K(1.0) / s3);
  vd s14 = lane_select(s10, s13, K(0.0));
  while (next_round(m)) {
    for (size_t n; holds(s4) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1], *x3 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_fork(v_load(x0 + i), K(1.0)));
        v_store(x3 + i, lane_fork(v_load(x0 + i), K(2.0)));
      }
      const uint64_t *x2 = block_normal(x1, m->buffers[0], n);
      const uint64_t *x4 = block_gamma(VARYING(x3), SHARED(s3), m->buffers[1], n);
      uint64_t *x7 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x7 + i, (vd_load(x2 + i) * lane_sqrt((s3 / vd_load(x4 + i)))));
      }
      answer(m, VARYING(x7), n);
    }
    for (size_t n; holds(s8) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_fork(v_load(x0 + i), K(1.0)));
      }
      const uint64_t *x2 = block_normal(x1, m->buffers[2], n);
      uint64_t *x4 = m->buffers[1], *x8 = m->buffers[3], *x13 = m->buffers[4];
      for (size_t i = 0; i < n; i += LANES) {
        vu vx4 = lane_fork(v_load(x0 + i), K(2.0));
        v_store(x4 + i, vx4);
        vd_store(x8 + i, lane_open(lane_fork(vx4, K(2.0))));
        vd_store(x13 + i, lane_abs(vd_load(x2 + i)));
      }
      const uint64_t *x5 = block_gamma(VARYING(x4), SHARED(s12), m->buffers[0], n);
      const uint64_t *x6 = block_log(x5, m->buffers[1], n);
      const uint64_t *x9 = block_log(x8, m->buffers[0], n);
      const uint64_t *x14 = block_log(x13, m->buffers[3], n);
      uint64_t *x15 = m->buffers[4];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx11 = (K(1.0) * vd_load(x6 + i) + (vd_load(x9 + i) * s14));
        vd_store(x15 + i, (K(0.5) * (s9 - vx11) + vd_load(x14 + i)));
      }
      const uint64_t *x16 = block_exp(x15, m->buffers[0], n);
      uint64_t *x18 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x18 + i, lane_select(lane_less(vd_load(x2 + i), K(0.0)), (-vd_load(x16 + i)), vd_load(x16 + i)));
      }
      answer(m, VARYING(x18), n);
    }
  }
}

static void student_varying(machine *m) {
  vu s5 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x2 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x2 + i, lane_at_most(K(0.0625), (K(0.5) * vd_load(x0 + i))));
      }
      if ((n = pack_returning(m, x2)) == 0) continue;
      {
        const uint64_t *x0 = block_word(m, m->buffers[0], n);
        const uint64_t *x3 = block_column(m, 0, m->buffers[2], n);
        uint64_t *x1 = m->buffers[3], *x4 = m->buffers[4], *x5 = m->buffers[5];
        for (size_t i = 0; i < n; i += LANES) {
          v_store(x1 + i, lane_fork(v_load(x0 + i), K(1.0)));
          vd_store(x4 + i, (K(0.5) * vd_load(x3 + i)));
          v_store(x5 + i, lane_fork(v_load(x0 + i), K(2.0)));
        }
        const uint64_t *x2 = block_normal(x1, m->buffers[0], n);
        const uint64_t *x6 = block_gamma(VARYING(x5), VARYING(x4), m->buffers[2], n);
        uint64_t *x9 = m->buffers[3];
        for (size_t i = 0; i < n; i += LANES) {
          vd_store(x9 + i, (vd_load(x2 + i) * lane_sqrt((vd_load(x4 + i) / vd_load(x6 + i)))));
        }
        answer(m, VARYING(x9), n);
      }
    }
    for (size_t n; holds(s5) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_fork(v_load(x0 + i), K(1.0)));
      }
      const uint64_t *x2 = block_normal(x1, m->buffers[2], n);
      const uint64_t *x4 = block_column(m, 0, m->buffers[1], n);
      uint64_t *x5 = m->buffers[3], *x7 = m->buffers[4], *x8 = m->buffers[5], *x10 = m->buffers[6], *x14 = m->buffers[7], *x21 = m->buffers[8];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx5 = (K(0.5) * vd_load(x4 + i));
        vd_store(x5 + i, vx5);
        vu vx7 = lane_fork(v_load(x0 + i), K(2.0));
        v_store(x7 + i, vx7);
        vu vx8 = lane_less(vx5, K(1.0));
        v_store(x8 + i, vx8);
        vd_store(x10 + i, lane_select(vx8, (vx5 + K(1.0)), vx5));
        vd_store(x14 + i, lane_open(lane_fork(vx7, K(2.0))));
        vd_store(x21 + i, lane_abs(vd_load(x2 + i)));
      }
      const uint64_t *x6 = block_log(x5, m->buffers[0], n);
      const uint64_t *x11 = block_gamma(VARYING(x7), VARYING(x10), m->buffers[1], n);
      const uint64_t *x12 = block_log(x11, m->buffers[4], n);
      const uint64_t *x15 = block_log(x14, m->buffers[1], n);
      const uint64_t *x22 = block_log(x21, m->buffers[6], n);
      uint64_t *x23 = m->buffers[7];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx17 = lane_select(v_load(x8 + i), (K(1.0) / vd_load(x5 + i)), K(0.0));
        vd vx19 = (K(1.0) * vd_load(x12 + i) + (vd_load(x15 + i) * vx17));
        vd_store(x23 + i, (K(0.5) * (vd_load(x6 + i) - vx19) + vd_load(x22 + i)));
      }
      const uint64_t *x24 = block_exp(x23, m->buffers[0], n);
      uint64_t *x26 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x26 + i, lane_select(lane_less(vd_load(x2 + i), K(0.0)), (-vd_load(x24 + i)), vd_load(x24 + i)));
      }
      answer(m, VARYING(x26), n);
    }
  }
}

static void student_log_density_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  vd s3 = K(m->arguments[m->length + 3]);
  vd s4 = K(m->arguments[m->length + 1]);
  vd s5 = K(m->arguments[m->length + 2]);
  vd s6 = K(m->arguments[m->length + 0]);
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x3 = m->buffers[1], *x4 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx2 = ((vd_load(x0 + i) - s4) * s5);
        vd vx3 = (vx2 * vx2);
        vd_store(x3 + i, vx3);
        vd_store(x4 + i, (K(1.0) + vx3));
      }
      const uint64_t *x5 = block_log(x4, m->buffers[0], n);
      uint64_t *x10 = m->buffers[3];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx8 = ((vd_load(x3 + i) - (vd_load(x4 + i) - K(1.0))) / vd_load(x4 + i));
        vd_store(x10 + i, (s6 - s3 * (vd_load(x5 + i) + vx8)));
      }
      answer(m, VARYING(x10), n);
    }
  }
}

static void trapezoid_log_density_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  vd s3 = K(m->arguments[m->length + 0]);
  vd s4 = K(m->arguments[m->length + 1]);
  vd s5 = K(m->arguments[m->length + 2]);
  vd s6 = K(m->arguments[m->length + 3]);
  vd s7 = K(m->arguments[m->length + 4]);
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x6 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx5 = lane_min(((vd_load(x0 + i) - s4) * s5), ((s6 - vd_load(x0 + i)) * s7));
        vd_store(x6 + i, lane_min(K(1.0), vx5));
      }
      const uint64_t *x7 = block_log(x6, m->buffers[0], n);
      uint64_t *x8 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x8 + i, (s3 + vd_load(x7 + i)));
      }
      answer(m, VARYING(x8), n);
    }
  }
}

static void trapezoidal_fixed(machine *m) {
  vd s1 = K(m->arguments[3]);
  vd s2 = K(m->arguments[0]);
  vd s3 = (s1 - s2);
  vu s4 = lane_at_most(K(INFINITY), s3);
  vu s8 = lane_less(K(0.0), K(1.0));
  vd s10 = K(m->arguments[2]);
  vd s11 = K(m->arguments[1]);
  vd s12 = (s10 - s11);
  vd s13 = (s12 / s3);
  vd s14 = (K(1.0) + s13);
  vd s15 = (K(2.0) / s14);
  vd s17 = (s1 - s10);
  vd s18 = (s17 / s3);
  vd s19 = (s11 - s2);
  vd s20 = (s19 / s3);
  vd s21 = lane_sqrt(s18);
  vd s22 = lane_sqrt(s20);
  vd s23 = (-s1);
  vd s24 = (-s10);
  vd s25 = (-s11);
  vd s26 = (-s2);
  while (next_round(m)) {
    for (size_t n; holds(s4) && (n = next_block(m)) > 0;) {
      answer(m, SHARED(K(NAN)), n);
    }
    for (size_t n; holds(s8) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x2 = m->buffers[1], *x4 = m->buffers[2], *x7 = m->buffers[3], *x8 = m->buffers[4];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx2 = (lane_tail(v_load(x0 + i)) / s15);
        vd_store(x2 + i, vx2);
        vd vx4 = (K(0.5) * lane_select(v_load(x0 + i), s18, s20));
        vd_store(x4 + i, vx4);
        vd vx7 = (vx2 - vx4);
        vd_store(x7 + i, vx7);
        vd_store(x8 + i, (vx7 - s13));
      }
      uint64_t *x5 = m->buffers[5], *x9 = m->buffers[6], *x10 = m->buffers[7], *x15 = m->buffers[8];
      for (size_t i = 0; i < n; i += LANES) {
        vu vx5 = lane_less(vd_load(x2 + i), vd_load(x4 + i));
        v_store(x5 + i, vx5);
        vd vx9 = (K(2.0) * vd_load(x8 + i));
        vd_store(x9 + i, vx9);
        vd vx10 = lane_select(v_load(x0 + i), s20, s18);
        vd_store(x10 + i, vx10);
        vd vx14 = lane_select(vx5, (K(2.0) * vd_load(x2 + i)), lane_max(K(0.0), (K(1.0) - (vx9 / vx10))));
        vd_store(x15 + i, lane_sqrt(vx14));
      }
      uint64_t *x34 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx17 = (vd_load(x15 + i) * lane_select(v_load(x0 + i), s21, s22));
        vu vx20 = (lane_at_most(vd_load(x8 + i), K(0.0)) | lane_at_most(vd_load(x10 + i), K(0.0)));
        vd vx23 = lane_select(vx20, vd_load(x7 + i), (vd_load(x9 + i) / (K(1.0) + vd_load(x15 + i))));
        vd vx28 = lane_select(vx20, lane_select(v_load(x0 + i), s24, s11), lane_select(v_load(x0 + i), s25, s10));
        vd vx29 = lane_select(v_load(x5 + i), lane_select(v_load(x0 + i), s23, s2), vx28);
        vd vx30 = (lane_select(v_load(x5 + i), vx17, vx23) * s3 + vx29);
        vd vx32 = lane_min(vx30, lane_select(v_load(x0 + i), s26, s1));
        vd_store(x34 + i, lane_select(v_load(x0 + i), (K(0.0) - vx32), vx32));
      }
      answer(m, VARYING(x34), n);
    }
  }
}

static void trapezoidal_varying(machine *m) {
  vu s4 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 3, m->buffers[0], n);
      const uint64_t *x1 = block_column(m, 0, m->buffers[1], n);
      uint64_t *x3 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x3 + i, lane_at_most(K(INFINITY), (vd_load(x0 + i) - vd_load(x1 + i))));
      }
      if ((n = pack_returning(m, x3)) == 0) continue;
      {
        answer(m, SHARED(K(NAN)), n);
      }
    }
    for (size_t n; holds(s4) && (n = next_block(m)) > 0;) {
      const uint64_t *x2 = block_column(m, 2, m->buffers[0], n);
      const uint64_t *x3 = block_column(m, 1, m->buffers[1], n);
      const uint64_t *x5 = block_column(m, 3, m->buffers[2], n);
      const uint64_t *x6 = block_column(m, 0, m->buffers[3], n);
      uint64_t *x7 = m->buffers[4], *x8 = m->buffers[5];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx7 = (vd_load(x5 + i) - vd_load(x6 + i));
        vd_store(x7 + i, vx7);
        vd_store(x8 + i, ((vd_load(x2 + i) - vd_load(x3 + i)) / vx7));
      }
      const uint64_t *x0 = block_word(m, m->buffers[6], n);
      uint64_t *x11 = m->buffers[7], *x13 = m->buffers[8], *x15 = m->buffers[9], *x17 = m->buffers[10], *x20 = m->buffers[11], *x21 = m->buffers[12];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx11 = (lane_tail(v_load(x0 + i)) / (K(2.0) / (K(1.0) + vd_load(x8 + i))));
        vd_store(x11 + i, vx11);
        vd vx13 = ((vd_load(x5 + i) - vd_load(x2 + i)) / vd_load(x7 + i));
        vd_store(x13 + i, vx13);
        vd vx15 = ((vd_load(x3 + i) - vd_load(x6 + i)) / vd_load(x7 + i));
        vd_store(x15 + i, vx15);
        vd vx17 = (K(0.5) * lane_select(v_load(x0 + i), vx13, vx15));
        vd_store(x17 + i, vx17);
        vd vx20 = (vx11 - vx17);
        vd_store(x20 + i, vx20);
        vd_store(x21 + i, (vx20 - vd_load(x8 + i)));
      }
      uint64_t *x18 = m->buffers[5], *x22 = m->buffers[13], *x23 = m->buffers[14], *x28 = m->buffers[15];
      for (size_t i = 0; i < n; i += LANES) {
        vu vx18 = lane_less(vd_load(x11 + i), vd_load(x17 + i));
        v_store(x18 + i, vx18);
        vd vx22 = (K(2.0) * vd_load(x21 + i));
        vd_store(x22 + i, vx22);
        vd vx23 = lane_select(v_load(x0 + i), vd_load(x15 + i), vd_load(x13 + i));
        vd_store(x23 + i, vx23);
        vd vx27 = lane_select(vx18, (K(2.0) * vd_load(x11 + i)), lane_max(K(0.0), (K(1.0) - (vx22 / vx23))));
        vd_store(x28 + i, lane_sqrt(vx27));
      }
      uint64_t *x53 = m->buffers[7];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx31 = lane_select(v_load(x0 + i), lane_sqrt(vd_load(x13 + i)), lane_sqrt(vd_load(x15 + i)));
        vu vx35 = (lane_at_most(vd_load(x21 + i), K(0.0)) | lane_at_most(vd_load(x23 + i), K(0.0)));
        vd vx38 = lane_select(vx35, vd_load(x20 + i), (vd_load(x22 + i) / (K(1.0) + vd_load(x28 + i))));
        vd vx39 = lane_select(v_load(x18 + i), (vd_load(x28 + i) * vx31), vx38);
        vd vx41 = lane_select(v_load(x0 + i), (-vd_load(x5 + i)), vd_load(x6 + i));
        vd vx43 = lane_select(v_load(x0 + i), (-vd_load(x2 + i)), vd_load(x3 + i));
        vd vx45 = lane_select(v_load(x0 + i), (-vd_load(x3 + i)), vd_load(x2 + i));
        vd vx47 = lane_select(v_load(x18 + i), vx41, lane_select(vx35, vx43, vx45));
        vd vx50 = lane_select(v_load(x0 + i), (-vd_load(x6 + i)), vd_load(x5 + i));
        vd vx51 = lane_min((vx39 * vd_load(x7 + i) + vx47), vx50);
        vd_store(x53 + i, lane_select(v_load(x0 + i), (K(0.0) - vx51), vx51));
      }
      answer(m, VARYING(x53), n);
    }
  }
}

static void triangular_fixed(machine *m) {
  vd s1 = K(m->arguments[2]);
  vd s2 = K(m->arguments[0]);
  vd s3 = (s1 - s2);
  vu s4 = lane_at_most(K(INFINITY), s3);
  vu s8 = lane_less(K(0.0), K(1.0));
  vd s10 = K(m->arguments[1]);
  vd s11 = (s1 - s10);
  vd s12 = (s11 / s3);
  vd s13 = (s10 - s2);
  vd s14 = (s13 / s3);
  vd s16 = lane_sqrt(s12);
  vd s17 = lane_sqrt(s14);
  vd s18 = (-s1);
  vd s19 = (-s10);
  vd s20 = (-s2);
  while (next_round(m)) {
    for (size_t n; holds(s4) && (n = next_block(m)) > 0;) {
      answer(m, SHARED(K(NAN)), n);
    }
    for (size_t n; holds(s8) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x2 = m->buffers[1], *x4 = m->buffers[2], *x7 = m->buffers[3], *x8 = m->buffers[4];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx2 = (K(0.5) * lane_tail(v_load(x0 + i)));
        vd_store(x2 + i, vx2);
        vd vx4 = (K(0.5) * lane_select(v_load(x0 + i), s12, s14));
        vd_store(x4 + i, vx4);
        vd vx7 = (vx2 - vx4);
        vd_store(x7 + i, vx7);
        vd_store(x8 + i, (vx7 - K(0.0)));
      }
      uint64_t *x5 = m->buffers[5], *x9 = m->buffers[6], *x10 = m->buffers[7], *x15 = m->buffers[8];
      for (size_t i = 0; i < n; i += LANES) {
        vu vx5 = lane_less(vd_load(x2 + i), vd_load(x4 + i));
        v_store(x5 + i, vx5);
        vd vx9 = (K(2.0) * vd_load(x8 + i));
        vd_store(x9 + i, vx9);
        vd vx10 = lane_select(v_load(x0 + i), s14, s12);
        vd_store(x10 + i, vx10);
        vd vx14 = lane_select(vx5, (K(2.0) * vd_load(x2 + i)), lane_max(K(0.0), (K(1.0) - (vx9 / vx10))));
        vd_store(x15 + i, lane_sqrt(vx14));
      }
      uint64_t *x33 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx17 = (vd_load(x15 + i) * lane_select(v_load(x0 + i), s16, s17));
        vu vx20 = (lane_at_most(vd_load(x8 + i), K(0.0)) | lane_at_most(vd_load(x10 + i), K(0.0)));
        vd vx23 = lane_select(vx20, vd_load(x7 + i), (vd_load(x9 + i) / (K(1.0) + vd_load(x15 + i))));
        vd vx26 = lane_select(v_load(x0 + i), s19, s10);
        vd vx28 = lane_select(v_load(x5 + i), lane_select(v_load(x0 + i), s18, s2), lane_select(vx20, vx26, vx26));
        vd vx29 = (lane_select(v_load(x5 + i), vx17, vx23) * s3 + vx28);
        vd vx31 = lane_min(vx29, lane_select(v_load(x0 + i), s20, s1));
        vd_store(x33 + i, lane_select(v_load(x0 + i), (K(0.0) - vx31), vx31));
      }
      answer(m, VARYING(x33), n);
    }
  }
}

static void triangular_varying(machine *m) {
  vu s4 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 2, m->buffers[0], n);
      const uint64_t *x1 = block_column(m, 0, m->buffers[1], n);
      uint64_t *x3 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x3 + i, lane_at_most(K(INFINITY), (vd_load(x0 + i) - vd_load(x1 + i))));
      }
      if ((n = pack_returning(m, x3)) == 0) continue;
      {
        answer(m, SHARED(K(NAN)), n);
      }
    }
    for (size_t n; holds(s4) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      const uint64_t *x3 = block_column(m, 2, m->buffers[1], n);
      const uint64_t *x4 = block_column(m, 1, m->buffers[2], n);
      const uint64_t *x6 = block_column(m, 0, m->buffers[3], n);
      uint64_t *x2 = m->buffers[4], *x7 = m->buffers[5], *x8 = m->buffers[6], *x10 = m->buffers[7], *x12 = m->buffers[8], *x15 = m->buffers[9], *x16 = m->buffers[10];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx2 = (K(0.5) * lane_tail(v_load(x0 + i)));
        vd_store(x2 + i, vx2);
        vd vx7 = (vd_load(x3 + i) - vd_load(x6 + i));
        vd_store(x7 + i, vx7);
        vd vx8 = ((vd_load(x3 + i) - vd_load(x4 + i)) / vx7);
        vd_store(x8 + i, vx8);
        vd vx10 = ((vd_load(x4 + i) - vd_load(x6 + i)) / vx7);
        vd_store(x10 + i, vx10);
        vd vx12 = (K(0.5) * lane_select(v_load(x0 + i), vx8, vx10));
        vd_store(x12 + i, vx12);
        vd vx15 = (vx2 - vx12);
        vd_store(x15 + i, vx15);
        vd_store(x16 + i, (vx15 - K(0.0)));
      }
      uint64_t *x13 = m->buffers[11], *x17 = m->buffers[12], *x18 = m->buffers[13], *x23 = m->buffers[14];
      for (size_t i = 0; i < n; i += LANES) {
        vu vx13 = lane_less(vd_load(x2 + i), vd_load(x12 + i));
        v_store(x13 + i, vx13);
        vd vx17 = (K(2.0) * vd_load(x16 + i));
        vd_store(x17 + i, vx17);
        vd vx18 = lane_select(v_load(x0 + i), vd_load(x10 + i), vd_load(x8 + i));
        vd_store(x18 + i, vx18);
        vd vx22 = lane_select(vx13, (K(2.0) * vd_load(x2 + i)), lane_max(K(0.0), (K(1.0) - (vx17 / vx18))));
        vd_store(x23 + i, lane_sqrt(vx22));
      }
      uint64_t *x46 = m->buffers[4];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx26 = lane_select(v_load(x0 + i), lane_sqrt(vd_load(x8 + i)), lane_sqrt(vd_load(x10 + i)));
        vu vx30 = (lane_at_most(vd_load(x16 + i), K(0.0)) | lane_at_most(vd_load(x18 + i), K(0.0)));
        vd vx33 = lane_select(vx30, vd_load(x15 + i), (vd_load(x17 + i) / (K(1.0) + vd_load(x23 + i))));
        vd vx34 = lane_select(v_load(x13 + i), (vd_load(x23 + i) * vx26), vx33);
        vd vx36 = lane_select(v_load(x0 + i), (-vd_load(x3 + i)), vd_load(x6 + i));
        vd vx38 = lane_select(v_load(x0 + i), (-vd_load(x4 + i)), vd_load(x4 + i));
        vd vx40 = lane_select(v_load(x13 + i), vx36, lane_select(vx30, vx38, vx38));
        vd vx43 = lane_select(v_load(x0 + i), (-vd_load(x6 + i)), vd_load(x3 + i));
        vd vx44 = lane_min((vx34 * vd_load(x7 + i) + vx40), vx43);
        vd_store(x46 + i, lane_select(v_load(x0 + i), (K(0.0) - vx44), vx44));
      }
      answer(m, VARYING(x46), n);
    }
  }
}

static void truncated_normal_varying(machine *m) {
  while (next_round(m)) {
    vd s7 = K(m->round);
    vd s8 = (K(2.0) * s7);
    vd s11 = (s8 + K(1.0));
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      const uint64_t *x2 = block_column(m, 2, m->buffers[1], n);
      const uint64_t *x3 = block_column(m, 3, m->buffers[2], n);
      uint64_t *x14 = m->buffers[3];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx6 = lane_max(lane_abs(vd_load(x0 + i)), lane_max(vd_load(x2 + i), (-vd_load(x3 + i))));
        vd vx8 = (-vd_load(x2 + i));
        vu vx10 = lane_less(K(0x1.485ce9e7a065fp963), lane_min(vx8, vd_load(x3 + i)));
        vu vx12 = lane_less(lane_max(vx8, vd_load(x3 + i)), K(INFINITY));
        v_store(x14 + i, (lane_less(K(0x1.485ce9e7a065fp963), vx6) | (vx10 & vx12)));
      }
      if ((n = test_lanes(m, x14)) == 0) continue;
      answer(m, SHARED(K(NAN)), n);
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 3, m->buffers[0], n);
      const uint64_t *x1 = block_column(m, 0, m->buffers[1], n);
      const uint64_t *x4 = block_column(m, 2, m->buffers[2], n);
      uint64_t *x2 = m->buffers[3], *x5 = m->buffers[4], *x7 = m->buffers[5];
      for (size_t i = 0; i < n; i += LANES) {
        vu vx2 = lane_at_most(vd_load(x0 + i), vd_load(x1 + i));
        v_store(x2 + i, vx2);
        vd_store(x5 + i, lane_select(vx2, (-vd_load(x0 + i)), vd_load(x4 + i)));
        vd_store(x7 + i, lane_select(vx2, (-vd_load(x1 + i)), vd_load(x1 + i)));
      }
      const uint64_t *x9 = block_column(m, 1, m->buffers[1], n);
      uint64_t *x11 = m->buffers[6], *x50 = m->buffers[7];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx10 = ((vd_load(x5 + i) - vd_load(x7 + i)) / vd_load(x9 + i));
        vd vx11 = lane_min(vx10, K(0x1.7e43c8800759cp996));
        vd_store(x11 + i, vx11);
        vd_store(x50 + i, lane_sqrt((vx11 * vx11 + K(4.0))));
      }
      const uint64_t *x19 = block_word(m, m->buffers[8], n);
      uint64_t *x14 = m->buffers[9], *x15 = m->buffers[10], *x16 = m->buffers[11], *x20 = m->buffers[12], *x42 = m->buffers[13], *x53 = m->buffers[14], *x57 = m->buffers[15];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx14 = lane_select(v_load(x2 + i), (-vd_load(x4 + i)), vd_load(x0 + i));
        vd_store(x14 + i, vx14);
        vd vx15 = (vx14 - vd_load(x5 + i));
        vd_store(x15 + i, vx15);
        vd_store(x16 + i, (vx15 / vd_load(x9 + i)));
        v_store(x20 + i, lane_fork(v_load(x19 + i), s8));
        v_store(x42 + i, lane_fork(v_load(x19 + i), s11));
        vd vx53 = lane_select(lane_less(vd_load(x11 + i), K(0x1.dcd65p29)), (K(0.5) * (vd_load(x11 + i) + vd_load(x50 + i))), vd_load(x11 + i));
        vd_store(x53 + i, vx53);
        vd_store(x57 + i, ((K(0.5) / vx53) / vx53));
      }
      const uint64_t *x21 = block_normal(x20, m->buffers[0], n);
      const uint64_t *x43 = block_exponential(x42, m->buffers[2], n);
      const uint64_t *x47 = block_exponential(x20, m->buffers[7], n);
      uint64_t *x18 = m->buffers[8], *x33 = m->buffers[13], *x35 = m->buffers[16], *x66 = m->buffers[17];
      for (size_t i = 0; i < n; i += LANES) {
        vu vx12 = lane_less(vd_load(x11 + i), K(0.0));
        vu vx18 = (vx12 & lane_less(K(2.5), vd_load(x16 + i)));
        v_store(x18 + i, vx18);
        vd vx24 = ((vd_load(x14 + i) - vd_load(x7 + i)) / vd_load(x9 + i));
        vu vx26 = (lane_at_most(vd_load(x11 + i), vd_load(x21 + i)) & lane_at_most(vd_load(x21 + i), vx24));
        vd vx29 = (K(0.5) * vd_load(x16 + i));
        vu vx32 = lane_at_most((vd_load(x16 + i) * (vd_load(x11 + i) + vx29)), K(1.0));
        vu vx33 = (vx12 | vx32);
        v_store(x33 + i, vx33);
        vd vx35 = lane_open(v_load(x20 + i));
        vd_store(x35 + i, vx35);
        vd vx37 = ((vx29 * vd_load(x16 + i)) * vx35 + (vd_load(x11 + i) * vd_load(x16 + i)));
        vd vx40 = lane_select(vx12, ((K(0.5) * vd_load(x11 + i)) * vd_load(x11 + i)), K(0.0));
        vu vx44 = lane_at_most((vx37 * vx35 + vx40), vd_load(x43 + i));
        vu vx55 = lane_at_most(vd_load(x47 + i), (vd_load(x16 + i) * vd_load(x53 + i)));
        vd vx59 = ((vd_load(x57 + i) * vd_load(x47 + i)) - K(2.0) * vd_load(x57 + i));
        vu vx61 = lane_at_most((vx59 * vd_load(x47 + i) + vd_load(x57 + i)), vd_load(x43 + i));
        vu vx65 = ((~vx18) & ((vx33 & vx44) | ((~vx33) & (vx55 & vx61))));
        v_store(x66 + i, ((vx18 & vx26) | vx65));
      }
      if ((n = test_lanes(m, x66)) == 0) continue;
      uint64_t *x79 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx67 = (vd_load(x9 + i) * vd_load(x21 + i) + vd_load(x7 + i));
        vd vx70 = ((vd_load(x9 + i) / vd_load(x53 + i)) * vd_load(x47 + i));
        vd vx71 = lane_select(v_load(x33 + i), (vd_load(x15 + i) * vd_load(x35 + i)), vx70);
        vd vx73 = lane_select(v_load(x18 + i), vx67, (vd_load(x5 + i) + vx71));
        vu vx76 = (lane_less(vx73, vd_load(x5 + i)) | lane_less(vd_load(x14 + i), vx73));
        vd vx78 = lane_select(v_load(x2 + i), (K(0.0) - vx73), vx73);
        vd_store(x79 + i, lane_select(vx76, K(NAN), vx78));
      }
      answer(m, VARYING(x79), n);
    }
  }
}

static void uniform_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      const uint64_t *x2 = block_column(m, 1, m->buffers[1], n);
      const uint64_t *x3 = block_column(m, 0, m->buffers[2], n);
      uint64_t *x7 = m->buffers[3];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx5 = (lane_unit(v_load(x0 + i)) * (vd_load(x2 + i) - vd_load(x3 + i)) + vd_load(x3 + i));
        vd_store(x7 + i, lane_select(lane_less(vx5, vd_load(x2 + i)), vx5, K(NAN)));
      }
      answer(m, VARYING(x7), n);
    }
  }
}

static void uniform_inversion_fixed(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  vd s3 = K(m->arguments[1]);
  vd s4 = K(m->arguments[0]);
  vd s5 = (s3 - s4);
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x7 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx2 = (lane_tail(v_load(x0 + i)) * s5);
        vd vx5 = lane_select(v_load(x0 + i), (s3 - vx2), (s4 + vx2));
        vd_store(x7 + i, lane_select(lane_less(vx5, s3), vx5, K(NAN)));
      }
      answer(m, VARYING(x7), n);
    }
  }
}

static void von_mises_fixed(machine *m) {
  vd s1 = K(m->arguments[0]);
  vd s2 = lane_abs(s1);
  vu s3 = lane_less(K(0x1.921fb54442d18p1), s2);
  vd s9 = K(m->arguments[1]);
  vd s10 = (K(2.0) * s9);
  vd s13 = (s10 * s10);
  vd s14 = (K(1.0) + s13);
  vd s15 = lane_sqrt(s14);
  vd s16 = (s15 + s10);
  vd s17 = (K(0.5) / s16);
  vd s18 = (K(0.5) + s17);
  vd s19 = (s18 + s10);
  vd s20 = (s18 / s19);
  vd s21 = lane_sqrt(s20);
  while (next_round(m)) {
    vd s6 = K(m->round);
    vd s7 = (K(2.0) * s6);
    vd s8 = (s7 + K(2.0));
    vd s22 = (s7 + K(1.0));
    for (size_t n; holds(s3) && (n = next_block(m)) > 0;) {
      answer(m, SHARED(K(NAN)), n);
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x3 = m->buffers[1], *x5 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vu vx3 = lane_side(v_load(x0 + i), s22);
        v_store(x3 + i, vx3);
        v_store(x5 + i, lane_fork(vx3, K(1.0)));
      }
      const uint64_t *x4 = block_normal(x3, m->buffers[3], n);
      const uint64_t *x6 = block_normal(x5, m->buffers[1], n);
      uint64_t *x8 = m->buffers[2], *x12 = m->buffers[4], *x16 = m->buffers[5];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx8 = (s21 * (vd_load(x4 + i) / vd_load(x6 + i)));
        vd_store(x8 + i, vx8);
        vd vx9 = (vx8 * vx8);
        vd vx12 = (s10 * (vx9 / (K(1.0) + vx9)) + s18);
        vd_store(x12 + i, vx12);
        vd_store(x16 + i, (K(1.0) - vx12));
      }
      const uint64_t *x17 = block_exp(x16, m->buffers[1], n);
      uint64_t *x20 = m->buffers[3];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx2 = lane_open(lane_side(v_load(x0 + i), s8));
        vu vx15 = lane_less(vx2, (vd_load(x12 + i) * (K(2.0) - vd_load(x12 + i))));
        vu vx19 = lane_less(vx2, (vd_load(x12 + i) * vd_load(x17 + i)));
        v_store(x20 + i, (vx15 | vx19));
      }
      if ((n = test_lanes(m, x20)) == 0) continue;
      uint64_t *x21 = m->buffers[0];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x21 + i, lane_atan(vd_load(x8 + i)));
      }
      uint64_t *x34 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx22 = (K(2.0) * vd_load(x21 + i));
        vd vx24 = lane_select(lane_less(vx22, K(0.0)), K(-0x1.921fb54442d18p1), K(0x1.921fb54442d18p1));
        vd vx25 = (vx24 - s1);
        vd vx33 = lane_max(K(-0x1.921fb54442d18p1), lane_min(K(0x1.921fb54442d18p1), (s1 + vx22)));
        vd_store(x34 + i, lane_select(lane_less(lane_abs(vx25), lane_abs(vx22)), ((vx22 - vx25) - vx24), vx33));
      }
      answer(m, VARYING(x34), n);
    }
  }
}

static void von_mises_varying(machine *m) {
  while (next_round(m)) {
    vd s3 = K(m->round);
    vd s4 = (K(2.0) * s3);
    vd s5 = (s4 + K(2.0));
    vd s8 = (s4 + K(1.0));
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x2 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x2 + i, lane_less(K(0x1.921fb54442d18p1), lane_abs(vd_load(x0 + i))));
      }
      if ((n = pack_returning(m, x2)) == 0) continue;
      {
        answer(m, SHARED(K(NAN)), n);
      }
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x3 = block_column(m, 1, m->buffers[0], n);
      uint64_t *x4 = m->buffers[1], *x8 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx4 = (K(2.0) * vd_load(x3 + i));
        vd_store(x4 + i, vx4);
        vd_store(x8 + i, (K(0.5) / (lane_sqrt((vx4 * vx4 + K(1.0))) + vx4)));
      }
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x9 = m->buffers[3], *x12 = m->buffers[4], *x13 = m->buffers[5], *x15 = m->buffers[6];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx9 = (K(0.5) + vd_load(x8 + i));
        vd_store(x9 + i, vx9);
        vd_store(x12 + i, lane_sqrt((vx9 / (vx9 + vd_load(x4 + i)))));
        vu vx13 = lane_side(v_load(x0 + i), s8);
        v_store(x13 + i, vx13);
        v_store(x15 + i, lane_fork(vx13, K(1.0)));
      }
      const uint64_t *x14 = block_normal(x13, m->buffers[2], n);
      const uint64_t *x16 = block_normal(x15, m->buffers[5], n);
      uint64_t *x18 = m->buffers[6], *x22 = m->buffers[7], *x26 = m->buffers[8];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx18 = (vd_load(x12 + i) * (vd_load(x14 + i) / vd_load(x16 + i)));
        vd_store(x18 + i, vx18);
        vd vx19 = (vx18 * vx18);
        vd vx22 = (vd_load(x4 + i) * (vx19 / (K(1.0) + vx19)) + vd_load(x9 + i));
        vd_store(x22 + i, vx22);
        vd_store(x26 + i, (K(1.0) - vx22));
      }
      const uint64_t *x27 = block_exp(x26, m->buffers[1], n);
      uint64_t *x30 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx2 = lane_open(lane_side(v_load(x0 + i), s5));
        vu vx25 = lane_less(vx2, (vd_load(x22 + i) * (K(2.0) - vd_load(x22 + i))));
        vu vx29 = lane_less(vx2, (vd_load(x22 + i) * vd_load(x27 + i)));
        v_store(x30 + i, (vx25 | vx29));
      }
      if ((n = test_lanes(m, x30)) == 0) continue;
      uint64_t *x31 = m->buffers[0];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x31 + i, lane_atan(vd_load(x18 + i)));
      }
      const uint64_t *x35 = block_column(m, 0, m->buffers[1], n);
      uint64_t *x45 = m->buffers[3];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx32 = (K(2.0) * vd_load(x31 + i));
        vd vx34 = lane_select(lane_less(vx32, K(0.0)), K(-0x1.921fb54442d18p1), K(0x1.921fb54442d18p1));
        vd vx36 = (vx34 - vd_load(x35 + i));
        vd vx43 = lane_min(K(0x1.921fb54442d18p1), (vd_load(x35 + i) + vx32));
        vd_store(x45 + i, lane_select(lane_less(lane_abs(vx36), lane_abs(vx32)), ((vx32 - vx36) - vx34), lane_max(K(-0x1.921fb54442d18p1), vx43)));
      }
      answer(m, VARYING(x45), n);
    }
  }
}

static void weibull_fixed(machine *m) {
  vd s1 = K(m->arguments[0]);
  vu s2 = lane_at_most(K(0.0625), s1);
  vd s3 = K(m->arguments[1]);
  vu s6 = lane_less(K(0.0), K(1.0));
  vd s7 = shared_log(s3);
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      const uint64_t *x1 = block_exponential(x0, m->buffers[1], n);
      const uint64_t *x2 = block_log(x1, m->buffers[0], n);
      uint64_t *x3 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x3 + i, (vd_load(x2 + i) / s1));
      }
      const uint64_t *x4 = block_exp(x3, m->buffers[0], n);
      uint64_t *x5 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x5 + i, (s3 * vd_load(x4 + i)));
      }
      answer(m, VARYING(x5), n);
    }
    for (size_t n; holds(s6) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      const uint64_t *x1 = block_exponential(x0, m->buffers[1], n);
      const uint64_t *x2 = block_log(x1, m->buffers[0], n);
      uint64_t *x4 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x4 + i, ((vd_load(x2 + i) / s1) + s7));
      }
      const uint64_t *x5 = block_exp(x4, m->buffers[0], n);
      answer(m, VARYING(x5), n);
    }
  }
}

static void weibull_varying(machine *m) {
  vu s3 = lane_less(K(0.0), K(1.0));
  while (next_round(m)) {
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_at_most(K(0.0625), vd_load(x0 + i)));
      }
      if ((n = pack_returning(m, x1)) == 0) continue;
      {
        const uint64_t *x1 = block_word(m, m->buffers[0], n);
        const uint64_t *x2 = block_exponential(x1, m->buffers[2], n);
        const uint64_t *x3 = block_log(x2, m->buffers[0], n);
        const uint64_t *x4 = block_column(m, 0, m->buffers[2], n);
        uint64_t *x5 = m->buffers[3];
        for (size_t i = 0; i < n; i += LANES) {
          vd_store(x5 + i, (vd_load(x3 + i) / vd_load(x4 + i)));
        }
        const uint64_t *x0 = block_column(m, 1, m->buffers[0], n);
        const uint64_t *x6 = block_exp(x5, m->buffers[2], n);
        uint64_t *x7 = m->buffers[3];
        for (size_t i = 0; i < n; i += LANES) {
          vd_store(x7 + i, (vd_load(x0 + i) * vd_load(x6 + i)));
        }
        answer(m, VARYING(x7), n);
      }
    }
    for (size_t n; holds(s3) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      const uint64_t *x1 = block_exponential(x0, m->buffers[1], n);
      const uint64_t *x2 = block_log(x1, m->buffers[0], n);
      const uint64_t *x3 = block_column(m, 0, m->buffers[1], n);
      const uint64_t *x5 = block_column(m, 1, m->buffers[2], n);
      const uint64_t *x6 = block_log(x5, m->buffers[3], n);
      uint64_t *x7 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x7 + i, ((vd_load(x2 + i) / vd_load(x3 + i)) + vd_load(x6 + i)));
      }
      const uint64_t *x8 = block_exp(x7, m->buffers[0], n);
      answer(m, VARYING(x8), n);
    }
  }
}

static void weibull_log_density_varying(machine *m) {
  vu s2 = lane_less(K(0.0), K(1.0));
  vd s3 = K(m->arguments[m->length + 0]);
  vd s4 = K(m->arguments[m->length + 3]);
  vd s5 = K(m->arguments[m->length + 1]);
  vd s6 = K(m->arguments[m->length + 2]);
  while (next_round(m)) {
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      uint64_t *x1 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x1 + i, (vd_load(x0 + i) * s5));
      }
      const uint64_t *x2 = block_log(x1, m->buffers[0], n);
      uint64_t *x3 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x3 + i, (s6 * vd_load(x2 + i)));
      }
      const uint64_t *x4 = block_table_exp(x3, m->buffers[2], n);
      uint64_t *x6 = m->buffers[1];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x6 + i, (s3 - (vd_load(x4 + i) - s4 * vd_load(x2 + i))));
      }
      answer(m, VARYING(x6), n);
    }
  }
}

static void zipf_fixed(machine *m) {
  vd s1 = K(m->arguments[0]);
  vu s2 = lane_at_most(K(0x1.0p51), s1);
  vd s9 = K(m->arguments[1]);
  vd s10 = K(m->arguments[2]);
  vd s13 = (s1 + K(1.0));
  while (next_round(m)) {
    vd s5 = K(m->round);
    vd s6 = (K(3.0) * s5);
    vd s8 = (s6 + K(2.0));
    vd s12 = (s6 + K(1.0));
    for (size_t n; holds(s2) && (n = next_block(m)) > 0;) {
      answer(m, SHARED(K(NAN)), n);
    }
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_word(m, m->buffers[0], n);
      uint64_t *x3 = m->buffers[1], *x6 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x3 + i, lane_fork(v_load(x0 + i), s6));
        v_store(x6 + i, lane_fork(v_load(x0 + i), s12));
      }
      const uint64_t *x4 = block_outcome(x3, s10, m->arguments + 3, m->buffers[3], n);
      uint64_t *x1 = m->buffers[1], *x10 = m->buffers[4], *x11 = m->buffers[5];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x1 + i, lane_fork(v_load(x0 + i), s8));
        vd vx5 = lane_power_of_two(vd_load(x4 + i));
        vd vx9 = lane_below(v_load(x6 + i), lane_min(vx5, (s13 - vx5)));
        vd vx10 = (vx5 + vx9);
        vd_store(x10 + i, vx10);
        vd_store(x11 + i, (vx10 / vx5));
      }
      const uint64_t *x2 = block_exponential(x1, m->buffers[0], n);
      const uint64_t *x12 = block_log(x11, m->buffers[1], n);
      uint64_t *x15 = m->buffers[2];
      for (size_t i = 0; i < n; i += LANES) {
        vu vx14 = lane_less(vd_load(x2 + i), (s9 * vd_load(x12 + i)));
        v_store(x15 + i, (~vx14));
      }
      if ((n = test_lanes(m, x15)) == 0) continue;
      answer(m, VARYING(x10), n);
    }
  }
}

static void zipf_octaves_varying(machine *m) {
  while (next_round(m)) {
    vd s7 = K(m->round);
    vd s8 = (K(3.0) * s7);
    vd s9 = (s8 + K(1.0));
    vd s12 = (s8 + K(2.0));
    vd s13 = (s8 + K(3.0));
    for (size_t n; (n = next_block(m)) > 0;) {
      const uint64_t *x0 = block_column(m, 0, m->buffers[0], n);
      const uint64_t *x16 = block_word(m, m->buffers[1], n);
      uint64_t *x5 = m->buffers[2], *x17 = m->buffers[3];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x5 + i, (vd_load(x0 + i) + K(0.5)));
        v_store(x17 + i, lane_fork(v_load(x16 + i), s9));
      }
      const uint64_t *x3 = block_column(m, 1, m->buffers[4], n);
      const uint64_t *x6 = block_log(x5, m->buffers[5], n);
      const uint64_t *x20 = block_exponential(x17, m->buffers[2], n);
      uint64_t *x9 = m->buffers[6], *x13 = m->buffers[7], *x15 = m->buffers[8], *x19 = m->buffers[9], *x21 = m->buffers[10];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx8 = lane_floor((vd_load(x6 + i) * K(0x1.71547652b82fep0)));
        vd vx9 = (K(1.0) + vx8);
        vd_store(x9 + i, vx9);
        vd vx13 = (lane_abs((vd_load(x3 + i) - K(1.0))) * K(0x1.62e42fefa39efp-1));
        vd_store(x13 + i, vx13);
        v_store(x15 + i, lane_less((vx13 * vx9), K(0.25)));
        vd_store(x19 + i, (lane_unit(v_load(x17 + i)) * vx9));
        vd_store(x21 + i, (vd_load(x20 + i) / vx13));
      }
      uint64_t *x4 = m->buffers[2], *x26 = m->buffers[3], *x27 = m->buffers[5], *x31 = m->buffers[11];
      for (size_t i = 0; i < n; i += LANES) {
        v_store(x4 + i, lane_less(vd_load(x3 + i), K(1.0)));
        vd vx22 = lane_select(v_load(x15 + i), vd_load(x19 + i), vd_load(x21 + i));
        vd vx23 = lane_floor(vx22);
        vd vx26 = (vx23 - lane_floor((vx23 / vd_load(x9 + i))) * vd_load(x9 + i));
        vd_store(x26 + i, vx26);
        vd_store(x27 + i, ((vd_load(x9 + i) - K(1.0)) - vx26));
        v_store(x31 + i, lane_fork(v_load(x16 + i), s12));
      }
      uint64_t *x1 = m->buffers[6], *x33 = m->buffers[9], *x35 = m->buffers[10], *x40 = m->buffers[12];
      for (size_t i = 0; i < n; i += LANES) {
        vu vx1 = lane_less(vd_load(x0 + i), K(0x1.0p40));
        v_store(x1 + i, vx1);
        vd vx28 = lane_select(v_load(x4 + i), vd_load(x27 + i), vd_load(x26 + i));
        vd vx30 = lane_power_of_two(lane_select(vx1, vx28, K(0.0)));
        vd vx33 = (vx30 + lane_below(v_load(x31 + i), vx30));
        vd_store(x33 + i, vx33);
        v_store(x35 + i, lane_fork(v_load(x16 + i), s13));
        vd_store(x40 + i, (vx33 / vx30));
      }
      const uint64_t *x36 = block_exponential(x35, m->buffers[1], n);
      const uint64_t *x41 = block_log(x40, m->buffers[2], n);
      uint64_t *x46 = m->buffers[5];
      for (size_t i = 0; i < n; i += LANES) {
        vd vx38 = lane_select(v_load(x15 + i), (vd_load(x13 + i) * vd_load(x26 + i)), K(0.0));
        vu vx43 = lane_less((vd_load(x36 + i) - vx38), (vd_load(x3 + i) * vd_load(x41 + i)));
        vu vx44 = (lane_less(vd_load(x0 + i), vd_load(x33 + i)) | vx43);
        v_store(x46 + i, ((~v_load(x1 + i)) | (~vx44)));
      }
      if ((n = test_lanes(m, x46)) == 0) continue;
      uint64_t *x47 = m->buffers[0];
      for (size_t i = 0; i < n; i += LANES) {
        vd_store(x47 + i, lane_select(v_load(x1 + i), vd_load(x33 + i), K(NAN)));
      }
      answer(m, VARYING(x47), n);
    }
  }
}

const formula_code FD_KERNEL(formulas)[FORMULA_COUNT] = {
  {arcsine_fixed, arcsine_varying, 2, false},
  {NULL, array_log_varying, 1, false},
  {NULL, bernoulli_varying, 1, false},
  {beta_fixed, beta_varying, 2, false},
  {NULL, beta_binomial_varying, 3, false},
  {NULL, beta_log_density_varying, 5, false},
  {binomial_fixed, binomial_varying, 2, false},
  {NULL, binomial_of_share_varying, 2, false},
  {cauchy_fixed, cauchy_varying, 2, false},
  {NULL, chi_squared_varying, 1, false},
  {NULL, clayton_level_varying, 3, false},
  {NULL, clayton_level_of_log_varying, 3, false},
  {clayton_log_frailty_fixed, NULL, 1, false},
  {epanechnikov_fixed, epanechnikov_varying, 2, false},
  {NULL, exp_times_varying, 2, false},
  {NULL, exponential_cdf_varying, 2, false},
  {NULL, exponential_survival_varying, 2, false},
  {fisher_fixed, fisher_varying, 2, false},
  {folded_normal_fixed, folded_normal_varying, 2, false},
  {NULL, folded_normal_log_density_varying, 5, false},
  {frank_frailty_fixed, NULL, 1, false},
  {NULL, frank_level_varying, 4, false},
  {NULL, frank_level_of_log_varying, 3, false},
  {frank_log_frailty_fixed, NULL, 1, false},
  {NULL, gamma_log_density_varying, 5, false},
  {gamma_share_log_fixed, NULL, 4, false},
  {generalized_extreme_value_fixed, generalized_extreme_value_varying, 3, false},
  {generalized_inverse_gaussian_fixed, NULL, 6, false},
  {generalized_pareto_fixed, generalized_pareto_varying, 3, false},
  {geometric_fixed, geometric_varying, 1, false},
  {NULL, gig_bounds_varying, 3, false},
  {gumbel_fixed, gumbel_varying, 2, false},
  {NULL, gumbel_cdf_varying, 3, false},
  {gumbel_frailty_fixed, NULL, 2, false},
  {NULL, gumbel_level_varying, 3, false},
  {NULL, gumbel_log_density_varying, 4, false},
  {NULL, gumbel_survival_varying, 3, false},
  {half_normal_fixed, half_normal_varying, 1, false},
  {huge_gamma_fixed, NULL, 2, false},
  {hypergeometric_fixed, NULL, 11, false},
  {NULL, hypergeometric_ratio_varying, 3, false},
  {inverse_gamma_fixed, inverse_gamma_varying, 2, false},
  {NULL, inverse_gamma_log_density_varying, 6, false},
  {inverse_gaussian_fixed, inverse_gaussian_varying, 2, false},
  {laplace_fixed, laplace_varying, 2, false},
  {NULL, laplace_tail_varying, 3, false},
  {levy_fixed, levy_varying, 2, false},
  {log_gamma_fixed, log_gamma_varying, 2, false},
  {NULL, log_share_varying, 2, false},
  {log_uniform_fixed, log_uniform_varying, 2, false},
  {NULL, log_uniform_tail_varying, 4, false},
  {logarithmic_fixed, logarithmic_varying, 1, false},
  {logistic_fixed, logistic_varying, 2, false},
  {NULL, logistic_log_density_varying, 4, false},
  {NULL, logistic_tail_varying, 3, false},
  {lognormal_fixed, lognormal_varying, 2, false},
  {NULL, lognormal_log_density_varying, 4, false},
  {lomax_fixed, lomax_varying, 2, false},
  {maxwell_fixed, maxwell_varying, 1, false},
  {nakagami_fixed, nakagami_varying, 2, false},
  {NULL, nakagami_log_density_varying, 5, false},
  {NULL, negative_binomial_varying, 2, false},
  {negative_binomial_mean_fixed, negative_binomial_mean_varying, 2, false},
  {noncentral_chi_squared_fixed, noncentral_chi_squared_varying, 2, false},
  {NULL, normal_level_varying, 2, false},
  {p_gaussian_fixed, p_gaussian_varying, 3, false},
  {pareto_fixed, pareto_varying, 2, false},
  {pert_fixed, pert_varying, 3, false},
  {poisson_fixed, poisson_varying, 1, false},
  {NULL, power_log_density_varying, 6, false},
  {NULL, rarer_share_varying, 2, false},
  {rayleigh_fixed, rayleigh_varying, 1, false},
  {rice_fixed, rice_varying, 2, false},
  {NULL, scaled_exponential_varying, 1, false},
  {scaled_gamma_fixed, scaled_gamma_varying, 2, false},
  {NULL, scaled_normal_varying, 2, false},
  {NULL, self_test_varying, 3, false},
  {skew_normal_fixed, skew_normal_varying, 3, false},
  {stable_fixed, stable_varying, 4, false},
  {student_fixed, student_varying, 1, false},
  {NULL, student_log_density_varying, 5, false},
  {NULL, trapezoid_log_density_varying, 6, false},
  {trapezoidal_fixed, trapezoidal_varying, 4, false},
  {triangular_fixed, triangular_varying, 3, false},
  {NULL, truncated_normal_varying, 4, false},
  {NULL, uniform_varying, 2, false},
  {uniform_inversion_fixed, NULL, 2, false},
  {von_mises_fixed, von_mises_varying, 2, false},
  {weibull_fixed, weibull_varying, 2, false},
  {NULL, weibull_log_density_varying, 5, false},
  {zipf_fixed, NULL, 3, true},
  {NULL, zipf_octaves_varying, 2, false},
};
