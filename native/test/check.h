/* The little that the C tests share. A test exits with 1 if a check failed. */
#ifndef FD_CHECK_H
#define FD_CHECK_H

#include <stdio.h>

#include "fairdraw.h"

static int failures;

#define CHECK(condition)                                                    \
  do {                                                                      \
    if (!(condition) && failures++ < 20) {                                  \
      (void)fprintf(stderr, "%s:%d: %s\n", __FILE__, __LINE__, #condition); \
    }                                                                       \
  } while (0)

/* Runs a test on every instruction set that this CPU has. */
static inline int on_each_isa(void (*test)(const fd_kernels *)) {
  fd_init();
  CHECK(fd_kernels_for(FD_SCALAR) != NULL);
  for (fd_isa isa = FD_SCALAR; isa <= FD_NEON; isa++) {
    if (fd_kernels_for(isa) != NULL) {
      printf("instruction set %d\n", isa);
      test(fd_kernels_for(isa));
    }
  }
  return failures != 0;
}

#endif
