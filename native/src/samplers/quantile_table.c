/* Quantiles from polynomials. Mirrors QuantileTable; Levels and QuantileRows give the layout.
 */
#include "samplers/blocks.h"
#include "samplers/table_rows.h"
#include "vector/vector_math.h"

enum { CELL_BITS = 4, GUIDE_BITS = 8, DEEP = FD_QUANTILE_GUIDE / 2 - 1, TAG = 15 };

#define HALF_BITS (UINT64_C(1022) << 52)
#define ONE_BITS (UINT64_C(1023) << 52)

typedef struct {
  fd_quantile_table table;
  bool from_words;
  unsigned *unresolved_lanes;
} job;

FD_INLINE vu level_of(vu word) {
  vu side = word >> 63;
  return as_bits((v_to_double(word ^ -side) + 0.5) * 0x1p-64) | (side << 63);
}

/* Rows of the exponential form are finished in a pass of their own, which most vectors skip. */
static void block(const uint64_t *keys, const void *parameters, void *out, size_t n) {
  job work = *(const job *)parameters;
  FD_ALIGNED uint64_t cells[BLOCK];
  FD_ALIGNED uint64_t places[BLOCK];
  FD_ALIGNED double factors[BLOCK];
  FD_ALIGNED double exponents[BLOCK];
  for (size_t i = 0; i < n; i += LANES) {
    vu level = work.from_words ? level_of(v_load(keys + i)) : v_load(keys + i);
    vu cell = (HALF_BITS - 1 - (level & INT64_MAX)) >> (52 - GUIDE_BITS);
    cell = v_select(v_less_signed(cell, v_splat(DEEP)), cell, v_splat(DEEP));
    v_store(cells + i, 2 * cell + (level >> 63));
    v_store(places + i, level << (12 + CELL_BITS));
  }
  unsigned unresolved = 0;
  miss_list exponential;
  size_t listed = 0;
  for (size_t i = 0; i < n; i += LANES) {
    vd c[ROW];
    fetch_rows(work.table.guide, work.table.rows, cells + i, c);
    vu tag = as_bits(c[7]) & TAG;
    vd s = as_double(((v_load(places + i) << (tag >> 1)) >> 12) | ONE_BITS) - 1;
    vd square = s * s;
    vd high = c[6] + s * as_double(as_bits(c[7]) ^ tag);
    vd y = s * (c[1] + s * ((c[2] + s * c[3]) + square * ((c[4] + s * c[5]) + square * high)));
    vd x = c[0] + y;
    vd_store((double *)out + i, x);
    vd_store(factors + i, c[0]);
    vd_store(exponents + i, y);
    v_store(places + i, tag << 63);
    unresolved |= false_lanes(vd_at_most(x, x));
    listed = note_misses(exponential, listed, i, v_mask_bits(v_negative(tag << 63)));
  }
  for (size_t entry = 0; entry < listed; entry++) {
    size_t i = exponential[entry] >> LANES;
    vd x = vd_load((double *)out + i);
    vd grown = vd_load(factors + i) * v_exp(vd_load(exponents + i));
    vd known = vd_select(vd_at_most(x, x), grown, x);
    vd_store((double *)out + i, vd_select(v_negative(v_load(places + i)), known, x));
  }
  *work.unresolved_lanes |= unresolved;
}

int FD_KERNEL(quantiles)(const void *keys, int from_words, const fd_quantile_table *table,
                         double *out, size_t n) {
  unsigned unresolved = 0;
  in_blocks(block, keys, &(job){*table, from_words != 0, &unresolved}, out, sizeof *out, n);
  return unresolved == 0;
}
