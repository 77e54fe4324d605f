/* The logarithm and exponential against the C library's in extended precision. */
#include <math.h>

#include "check.h"
#include "vector/side.h"
#include "vector/vector_math.h"

static long double ulps(double actual, long double exact) {
  double size = fabs((double)exact);
  return fabsl(actual - exact) / (nextafter(size, INFINITY) - size);
}

void fd_logs_scalar(const double *x, double *out, size_t n);
void fd_exps_scalar(const double *x, double *out, size_t n);

/* One far value sends a block of exponentials the long way, which must give the same bits. */
static void blocks(double far) {
  enum { COUNT = 700 };
  double x[COUNT];
  double y[COUNT];
  for (int i = 0; i < COUNT; i++) {
    x[i] = i == COUNT - 1 ? far : 1399.999 * (v_open(side_word(1, (uint64_t)i)) - 0.5);
  }
  fd_exps_scalar(x, y, COUNT);
  for (int i = 0; i < COUNT; i++) {
    CHECK(y[i] == v_exp(x[i]));
  }
  fd_logs_scalar(y, x, COUNT);
  for (int i = 0; i < COUNT; i++) {
    CHECK(isnormal(y[i]) ? x[i] == v_log(y[i]) : isnan(x[i]));
  }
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
  const double ends[] = {699.999, -699.999, -708, -709, -745, -800, 709.7, 710, -INFINITY};
  for (size_t i = 0; i < sizeof ends / sizeof *ends; i++) {
    blocks(ends[i]);
  }
  return failures != 0;
}
