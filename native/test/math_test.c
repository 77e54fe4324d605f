/* The logarithm and exponential against the C library's in extended precision. */
#include <math.h>

#include "check.h"
#include "vector/side.h"
#include "vector/vector_math.h"

static long double ulps(double actual, long double exact) {
  double size = fabs((double)exact);
  return fabsl(actual - exact) / (nextafter(size, INFINITY) - size);
}

int main(void) {
  for (uint64_t i = 1; i <= 1000000; i++) {
    double u = v_open(side_word(0, i));
    double x = i % 2 ? 0.5 + 1.5 * u : ldexp(1 + u, (int)(i % 2044) - 1022);
    CHECK(ulps(v_log(x), logl(x)) < 1);
    double y = i % 2 ? 4 * u - 2 : 1454 * u - 745;
    CHECK(ulps(v_exp(y), expl(y)) < 1);
  }
  CHECK(v_log(1) == 0 && v_exp(0) == 1);
  CHECK(v_exp(-INFINITY) == 0 && v_exp(710) == INFINITY);
  return failures != 0;
}
