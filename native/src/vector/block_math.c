#include "vector/block_math.h"

#include <math.h>

#include "vector/vector_math.h"

enum { VECTORS = 256 / LANES };

void FD_KERNEL(logs)(const double *x, double *out, size_t n) {
  for (size_t done = 0; done < n; done += (size_t)VECTORS * LANES) {
    size_t count = least((n - done) / LANES, VECTORS);
    log_parts parts[VECTORS];
    for (size_t i = 0; i < count; i++) {
      vd value = vd_load(x + done + i * LANES);
      vmask normal =
          v_less_signed(as_bits(value) + (UINT64_C(2047) << 52), v_splat(UINT64_C(4094) << 52));
      parts[i] = log_start(value);
      parts[i].k = vd_select(normal, parts[i].k, vd_splat(NAN));
    }
    for (size_t i = 0; i < count; i++) {
      vd_store(out + done + i * LANES, log_finish(parts[i]));
    }
  }
}

void FD_KERNEL(exps)(const double *x, double *out, size_t n) {
  for (size_t done = 0; done < n; done += (size_t)VECTORS * LANES) {
    size_t count = least((n - done) / LANES, VECTORS);
    exp_parts parts[VECTORS];
    vu all_normal = v_splat(UINT64_MAX);
    for (size_t i = 0; i < count; i++) {
      vd value = vd_load(x + done + i * LANES);
      all_normal &= as_bits(vd_abs(value)) - as_bits(vd_splat(700));
      parts[i] = exp_start(value);
    }
    bool quick = v_mask_bits(v_negative(~all_normal)) == 0;
    for (size_t i = 0; quick && i < count; i++) {
      vd_store(out + done + i * LANES, exp_finish(parts[i]));
    }
    for (size_t i = 0; !quick && i < count; i++) {
      vd_store(out + done + i * LANES, v_exp(vd_load(x + done + i * LANES)));
    }
  }
}
