/* The vector layer for AVX-512 F, DQ and VL. scalar.h defines each operation. */
#ifndef FD_VECTOR_AVX512_H
#define FD_VECTOR_AVX512_H

#include <immintrin.h>

#define LANES 8

typedef uint64_t vu __attribute__((vector_size(64)));
typedef int64_t vi __attribute__((vector_size(64)));
typedef double vd __attribute__((vector_size(64)));
typedef __mmask8 vmask;

FD_INLINE vu v_of(const uint64_t x[LANES]) {
  __m512i built = _mm512_set1_epi64((int64_t)x[0]);
  FD_UNROLL
  for (int lane = 1; lane < LANES; lane++) {
    built = _mm512_mask_set1_epi64(built, (vmask)(1U << lane), (int64_t)x[lane]);
  }
  return (vu)built;
}

FD_INLINE vu v_mul32(vu a, vu b) { return (vu)_mm512_mul_epu32((__m512i)a, (__m512i)b); }

FD_INLINE vu v_rotate_right(vu x, vu count) {
  return (vu)_mm512_rorv_epi64((__m512i)x, (__m512i)count);
}

FD_INLINE vu v_rotate_left(vu x, int count) {
  return (vu)_mm512_rolv_epi64((__m512i)x, _mm512_set1_epi64(count));
}

FD_INLINE vu v_reduce_once(vu x, uint64_t m) {
  return (vu)_mm512_min_epu64((__m512i)x, (__m512i)(x - m));
}

FD_INLINE vd v_to_double(vu x) { return _mm512_cvtepi64_pd((__m512i)x); }

FD_INLINE vd v_small_to_double(vu x) { return v_to_double(x); }

FD_INLINE vd vd_sqrt(vd x) { return _mm512_sqrt_pd(x); }

FD_INLINE vd vd_floor(vd x) { return _mm512_roundscale_pd(x, _MM_FROUND_TO_NEG_INF); }

FD_INLINE vmask vd_less(vd a, vd b) { return _mm512_cmp_pd_mask(a, b, _CMP_LT_OQ); }

FD_INLINE vmask vd_at_most(vd a, vd b) { return _mm512_cmp_pd_mask(a, b, _CMP_LE_OQ); }

FD_INLINE vmask v_less_signed(vu a, vu b) {
  return _mm512_cmplt_epi64_mask((__m512i)a, (__m512i)b);
}

FD_INLINE vmask v_less(vu a, vu b) { return _mm512_cmplt_epu64_mask((__m512i)a, (__m512i)b); }

FD_INLINE vu v_select(vmask mask, vu yes, vu no) {
  return (vu)_mm512_mask_blend_epi64(mask, (__m512i)no, (__m512i)yes);
}

FD_INLINE unsigned v_mask_bits(vmask mask) { return mask; }

FD_INLINE vd vd_least(vd a, vd b) { return _mm512_min_pd(a, b); }

FD_INLINE vd vd_greatest(vd a, vd b) { return _mm512_max_pd(a, b); }

FD_INLINE vu v_of_mask(vmask mask) { return v_select(mask, ~(vu){0}, (vu){0}); }

FD_INLINE vmask v_negative(vu x) { return v_less_signed(x, (vu){0}); }

FD_INLINE void v_store32(uint32_t *to, vu x) {
  _mm256_storeu_si256((__m256i *)to, _mm512_cvtepi64_epi32((__m512i)x));
}

FD_INLINE size_t v_store_packed(uint64_t *to, vu x, unsigned lanes) {
  _mm512_storeu_si512(to, _mm512_maskz_compress_epi64((vmask)lanes, (__m512i)x));
  return (size_t)__builtin_popcount(lanes);
}

FD_INLINE void v_store_floats(float *to, vd x) { _mm256_storeu_ps(to, _mm512_cvtpd_ps(x)); }

FD_INLINE void v_interleave(vu *a, vu *b) {
  __m512i first = (__m512i)*a;
  *a = (vu)_mm512_permutex2var_epi64(first, _mm512_setr_epi64(0, 8, 1, 9, 2, 10, 3, 11),
                                     (__m512i)*b);
  *b = (vu)_mm512_permutex2var_epi64(first, _mm512_setr_epi64(4, 12, 5, 13, 6, 14, 7, 15),
                                     (__m512i)*b);
}

FD_INLINE void v_transpose(vu rows[LANES]) {
  __m512i pairs[8];
  __m512i quads[8];
  FD_UNROLL
  for (int i = 0; i < 8; i += 2) {
    pairs[i] = _mm512_unpacklo_epi64((__m512i)rows[i], (__m512i)rows[i + 1]);
    pairs[i + 1] = _mm512_unpackhi_epi64((__m512i)rows[i], (__m512i)rows[i + 1]);
  }
  FD_UNROLL
  for (int j = 0; j < 4; j++) {
    int i = j + (j & 2);
    quads[i] = _mm512_shuffle_i64x2(pairs[i], pairs[i + 2], 0x88);
    quads[i + 2] = _mm512_shuffle_i64x2(pairs[i], pairs[i + 2], 0xdd);
  }
  FD_UNROLL
  for (int i = 0; i < 4; i++) {
    rows[i] = (vu)_mm512_shuffle_i64x2(quads[i], quads[i + 4], 0x88);
    rows[i + 4] = (vu)_mm512_shuffle_i64x2(quads[i], quads[i + 4], 0xdd);
  }
}

#endif
