/* Prints the five values of: fairdraw sample 'normal(0,1)' -n 5 --engine
 * 'xoshiro256++;state=1,2,3,4' */
#include <fairdraw.h>
#include <stdio.h>

int main(void) {
  fd_init();
  const fd_kernels *kernels = fd_best_kernels();
  uint64_t state[4] = {1, 2, 3, 4};
  uint64_t words[5];
  double values[5];
  kernels->xoshiro_plus_plus(state, FD_WORDS, words, 5);
  kernels->normal(words, 0, 1, values, 5);
  for (int i = 0; i < 5; i++) {
    printf("%.17g\n", values[i]);
  }
  return 0;
}
