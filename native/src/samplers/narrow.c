/* Variates as other types. Mirrors FloatRange and NarrowKernel. */
#include "samplers/blocks.h"

FD_INLINE vd within(vd x, double low, double min, double max, double high) {
  vd y = vd_least(vd_splat(max), vd_greatest(vd_splat(min), x));
  y = vd_select(vd_at_most(x, vd_splat(low)), vd_splat(low), y);
  return vd_select(vd_at_most(vd_splat(high), x), vd_splat(high), y);
}

void FD_KERNEL(to_floats)(const double *values, double low, double min, double max, double high,
                          float *out, size_t n) {
  size_t i = 0;
  _Pragma("GCC unroll 2") for (; i + LANES <= n; i += LANES) {
    v_store_floats(out + i, within(vd_load(values + i), low, min, max, high));
  }
  for (; i < n; i++) {
    float lanes[LANES];
    v_store_floats(lanes, within(vd_splat(values[i]), low, min, max, high));
    out[i] = lanes[0];
  }
}

static void to_ints_block(const uint64_t *values, const void *parameters, void *out, size_t n) {
  (void)parameters;
  vu min = v_splat((uint64_t)INT32_MIN);
  vu max = v_splat(INT32_MAX);
  for (size_t i = 0; i < n; i += LANES) {
    vu x = v_load(values + i);
    x = v_select(v_less_signed(x, min), min, x);
    v_store32((uint32_t *)out + i, v_select(v_less_signed(max, x), max, x));
  }
}

void FD_KERNEL(to_ints)(const uint64_t *values, uint32_t *out, size_t n) {
  in_blocks(to_ints_block, values, NULL, out, sizeof *out, n);
}

static void to_reals_block(const uint64_t *values, const void *parameters, void *out, size_t n) {
  (void)parameters;
  for (size_t i = 0; i < n; i += LANES) {
    vd_store((double *)out + i, v_to_double(v_load(values + i)));
  }
}

void FD_KERNEL(to_reals)(const uint64_t *values, double *out, size_t n) {
  in_blocks(to_reals_block, values, NULL, out, sizeof *out, n);
}

FD_INLINE void store_flags(uint8_t *out, vmask flags) {
  uint64_t bits = v_mask_bits(flags);
  /* Moves bit j to byte j. With all eight in one product, two of its terms would collide. */
  uint64_t bytes = ((bits & 0x7f) * 0x0002040810204081 & 0x0101010101010101) | (bits >> 7) << 56;
  memcpy(out, &bytes, LANES);
}

static void flags_block(const uint64_t *words, const void *parameters, void *out, size_t n) {
  uint64_t threshold = *(const uint64_t *)parameters;
  for (size_t i = 0; i < n; i += LANES) {
    store_flags((uint8_t *)out + i, v_negative((~v_load(words + i) >> 2) - threshold));
  }
}

void FD_KERNEL(flags)(const uint64_t *words, uint64_t threshold, uint8_t *out, size_t n) {
  in_blocks(flags_block, words, &threshold, out, sizeof *out, n);
}

/* The word's number is compared in two parts. The difference is exact wherever it is close. */
FD_INLINE vmask happens(vu word, vd p) {
  vd high = as_double((~word >> 12) | as_bits(vd_splat(1))) - 1;
  vd low = as_double((~word & 0xffc) | 2 | as_bits(vd_splat(0x1p-12))) - 0x1p-12;
  return vd_at_most(low, p - high);
}

void FD_KERNEL(varying_flags)(const uint64_t *words, const double *p, uint8_t *out, size_t n) {
  size_t i = 0;
  for (; i + LANES <= n; i += LANES) {
    store_flags(out + i, happens(v_load(words + i), vd_load(p + i)));
  }
  for (; i < n; i++) {
    out[i] = v_mask_bits(happens(v_splat(words[i]), vd_splat(p[i]))) & 1;
  }
}
