/* The logarithm and exponential, within 1 ulp. The twin of PortableMath, which explains them. */
#ifndef FD_VECTOR_MATH_H
#define FD_VECTOR_MATH_H

#include "vector/vector.h"

#define LN2_HIGH 0x1.62e42feep-1
#define LN2_LOW 0x1.a39ef35793c76p-33

/* x is positive, finite and not subnormal. */
FD_INLINE vd v_log(vd x) {
  const uint64_t bias = UINT64_C(1024) << 52;
  vu exponent = (as_bits(x) + (bias - UINT64_C(0x3fe6a09e667f3bcd))) >> 52;
  vd f = as_double(as_bits(x) - (exponent << 52) + bias) - 1;
  vd k = v_small_to_double(exponent) - 1024;
  vd s = f / (2 + f);
  vd z = s * s;
  vd z2 = z * z;
  vd low = (0x1.5555555555593p-1 + z * 0x1.999999997fa04p-2) +
           z2 * (0x1.2492494229359p-2 + z * 0x1.c71c51d8e78afp-3);
  vd high = (0x1.7466496cb03dep-3 + z * 0x1.39a09d078c69fp-3) + z2 * 0x1.2f112df3e5244p-3;
  vd series = z * (low + (z2 * z2) * high);
  vd half_square = 0.5 * f * f;
  return k * LN2_HIGH + (f - (half_square - (s * (half_square + series) + k * LN2_LOW)));
}

FD_INLINE vd v_exp(vd x) {
  const vd rounder = vd_splat(0x1.8p52);
  vd bounded = vd_select(vd_less(x, vd_splat(-750)), vd_splat(-750), x);
  bounded = vd_select(vd_less(vd_splat(750), x), vd_splat(750), bounded);
  vd shifted = bounded * 0x1.71547652b82fep0 + rounder;
  vd k = shifted - rounder;
  vd high = bounded - k * LN2_HIGH;
  vd low = k * LN2_LOW;
  vd r = high - low;
  vd r2 = r * r;
  vd r4 = r2 * r2;
  vd first = (1.0 / 2 + r * (1.0 / 6)) + r2 * (1.0 / 24 + r * (1.0 / 120));
  vd second = (1.0 / 720 + r * (1.0 / 5040)) + r2 * (1.0 / 40320 + r * (1.0 / 362880));
  vd third =
      (1.0 / 3628800 + r * (1.0 / 39916800)) + r2 * (1.0 / 479001600 + r * (1.0 / 6227020800.0));
  vd series = r2 * (first + r4 * (second + r4 * third));
  vd y = 1 + (high + (series - low));
  vu biased = as_bits(shifted) - as_bits(rounder) + 2046;
  vu half = biased >> 1;
  return y * as_double(half << 52) * as_double((biased - half) << 52);
}

#endif
