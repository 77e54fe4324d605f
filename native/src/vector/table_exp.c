/* The exponential by a table. Mirrors TableExp. */
#include "samplers/blocks.h"
#include "tables/exp_table.h"
#include "vector/block_math.h"
#include "vector/vector_math.h"

enum { PART = 256 };

/* Returns e^r - 1 for the reduced x. The low bits of *k count the table's steps. */
FD_INLINE vd growth(vd x, uint64_t *k) {
  vd shifted = x * (EXP_SIZE * 0x1.71547652b82fep0) + 0x1.8p52;
  vd steps = shifted - 0x1.8p52;
  vd r = (x - steps * (LN2_HIGH / EXP_SIZE)) - steps * (LN2_LOW / EXP_SIZE);
  vd r2 = r * r;
  vd_store(k, shifted);
  return r + r2 * ((1.0 / 2 + r * (1.0 / 6)) + r2 * (1.0 / 24 + r * (1.0 / 120)));
}

FD_INLINE vd mantissa(vd growth, const uint64_t *k) {
  vu fraction = v_lookup(fd_exp_table, k, 0, EXP_SIZE - 1);
  vd high = as_double((fraction >> 12) | as_bits(vd_splat(1)));
  vd low = as_double((fraction & 0xfff) | as_bits(vd_splat(0x1p-12))) - 0x1p-12;
  return high + (low + high * growth);
}

/*
 * Takes any x, and buffers. The power of 2 is in two factors, so that an underflow rounds once.
 * Where the result is surely 0 one factor is, since an underflow is slow.
 */
static void extremes(const double *x, uint64_t *k, double *growths, double *out, size_t n) {
  for (size_t i = 0; i < n; i += LANES) {
    vd bounded = vd_least(vd_splat(750), vd_greatest(vd_splat(-750), vd_load(x + i)));
    vd_store(growths + i, growth(bounded, k + i));
  }
  for (size_t i = 0; i < n; i += LANES) {
    vu biased = (v_load(k + i) - as_bits(vd_splat(0x1.8p52 - 2046 * EXP_SIZE))) >> EXP_BITS;
    vu half = biased >> 1;
    vu first = v_select(v_negative(biased - (2046 - 1076)), v_splat(0), half << 52);
    vd y = mantissa(vd_load(growths + i), k + i);
    vd_store(out + i, y * as_double(first) * as_double((biased - half) << 52));
  }
}

void FD_KERNEL(table_exps)(const double *x, double *out, size_t n) {
  for (size_t done = 0; done < n; done += PART) {
    size_t count = least(n - done, PART);
    FD_ALIGNED uint64_t k[PART];
    FD_ALIGNED double growths[PART];
    vu all_normal = v_splat(UINT64_MAX);
    for (size_t i = 0; i < count; i += LANES) {
      vd value = vd_load(x + done + i);
      all_normal &= as_bits(vd_abs(value)) - as_bits(vd_splat(700));
      vd_store(growths + i, growth(value, k + i));
    }
    bool quick = v_mask_bits(v_negative(~all_normal)) == 0;
    for (size_t i = 0; quick && i < count; i += LANES) {
      vu y = as_bits(mantissa(vd_load(growths + i), k + i));
      v_store(out + done + i, y + (v_load(k + i) >> EXP_BITS << 52));
    }
    if (!quick) {
      extremes(x + done, k, growths, out + done, count);
    }
  }
}

static void exp_block(const uint64_t *x, const void *parameters, void *out, size_t n) {
  (void)parameters;
  FD_KERNEL(table_exps)((const void *)x, out, n);
}

void FD_KERNEL(exp_each)(const double *x, double *out, size_t n) {
  in_blocks(exp_block, (const void *)x, NULL, out, sizeof *out, n);
}
