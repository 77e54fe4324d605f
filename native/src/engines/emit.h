/* How engines write their values. */
#ifndef FD_EMIT_H
#define FD_EMIT_H

#include "kernels.h"
#include "vector/vector.h"

/* The bits to store for a vector of words: themselves, or the doubles of their top 53 bits. */
FD_INLINE vu value_of(vu words, fd_output kind) {
  return kind == FD_WORDS ? words : as_bits(v_unit(words));
}

/* Stores the values at index i of an array of n, as far as they fit. */
FD_INLINE void emit(void *out, size_t i, size_t n, vu values) {
  if (__builtin_expect(i + LANES <= n, 1)) {
    v_store((uint64_t *)out + i, values);
  } else if (i < n) {
    uint64_t lanes[LANES];
    v_store(lanes, values);
    FD_UNROLL
    for (size_t lane = 0; lane < LANES; lane++) {
      if (i + lane < n) {
        memcpy((uint64_t *)out + i + lane, &lanes[lane], sizeof *lanes);
      }
    }
  }
}

/* Calls a template with the kind as a constant, its first argument. */
#define BY_KIND(kind, function, ...) \
  ((kind) == FD_WORDS ? function(FD_WORDS, __VA_ARGS__) : function(FD_DOUBLES, __VA_ARGS__))

#endif
