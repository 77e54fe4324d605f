/* The vector layer for arm64's NEON. scalar.h defines each operation. */
#ifndef FD_VECTOR_NEON_H
#define FD_VECTOR_NEON_H

#include <arm_neon.h>

#define LANES 2

typedef uint64_t vu __attribute__((vector_size(16)));
typedef int64_t vi __attribute__((vector_size(16)));
typedef double vd __attribute__((vector_size(16)));
typedef vu vmask;

FD_INLINE vu v_of(const uint64_t x[LANES]) { return (vu){x[0], x[1]}; }

FD_INLINE vu v_mul32(vu a, vu b) {
  return (vu)vmull_u32(vmovn_u64((uint64x2_t)a), vmovn_u64((uint64x2_t)b));
}

FD_INLINE vu v_rotate_right(vu x, vu count) { return (x >> count) | (x << (-count & 63)); }

FD_INLINE vu v_rotate_left(vu x, int count) { return (x << count) | (x >> (64 - count)); }

FD_INLINE vmask vd_less(vd a, vd b) { return (vmask)(a < b); }

FD_INLINE vmask vd_at_most(vd a, vd b) { return (vmask)(a <= b); }

FD_INLINE vmask v_less_signed(vu a, vu b) { return (vmask)((vi)a < (vi)b); }

FD_INLINE vmask v_less(vu a, vu b) { return (vmask)(a < b); }

FD_INLINE vu v_select(vmask mask, vu yes, vu no) {
  return (vu)vbslq_u64((uint64x2_t)mask, (uint64x2_t)yes, (uint64x2_t)no);
}

FD_INLINE vu v_reduce_once(vu x, uint64_t m) { return x - ((vu)(x >= m) & m); }

FD_INLINE vd v_to_double(vu x) { return (vd)vcvtq_f64_s64((int64x2_t)x); }

FD_INLINE vd v_small_to_double(vu x) { return v_to_double(x); }

FD_INLINE vd vd_sqrt(vd x) { return (vd)vsqrtq_f64((float64x2_t)x); }

FD_INLINE vd vd_floor(vd x) { return (vd)vrndmq_f64((float64x2_t)x); }

FD_INLINE unsigned v_mask_bits(vmask mask) {
  return (unsigned)vaddvq_u64((uint64x2_t)(mask & (vu){1, 2}));
}

FD_INLINE vd vd_least(vd a, vd b) { return (vd)v_select(vd_less(a, b), (vu)a, (vu)b); }

FD_INLINE vd vd_greatest(vd a, vd b) { return (vd)v_select(vd_less(b, a), (vu)a, (vu)b); }

FD_INLINE vu v_of_mask(vmask mask) { return mask; }

FD_INLINE vmask v_negative(vu x) { return v_less_signed(x, (vu){0}); }

FD_INLINE void v_store32(uint32_t *to, vu x) { vst1_u32(to, vmovn_u64((uint64x2_t)x)); }

FD_INLINE size_t v_store_packed(uint64_t *to, vu x, unsigned lanes) {
  to[0] = x[0];
  to[lanes & 1] = x[1];
  return (lanes & 1) + (lanes >> 1);
}

FD_INLINE void v_store_floats(float *to, vd x) { vst1_f32(to, vcvt_f32_f64((float64x2_t)x)); }

FD_INLINE void v_interleave(vu *a, vu *b) {
  uint64x2_t first = (uint64x2_t)*a;
  *a = (vu)vzip1q_u64(first, (uint64x2_t)*b);
  *b = (vu)vzip2q_u64(first, (uint64x2_t)*b);
}

FD_INLINE void v_transpose(vu rows[LANES]) { v_interleave(&rows[0], &rows[1]); }

#endif
