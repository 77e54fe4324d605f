/* The powers of 2^(1/128). Mirrors TableExp, which explains them. */
#ifndef FD_EXP_TABLE_H
#define FD_EXP_TABLE_H

#include <stdint.h>

enum { EXP_BITS = 7, EXP_SIZE = 1 << EXP_BITS };

/* Each power less 1, in units of 2^-64. */
extern uint64_t fd_exp_table[EXP_SIZE];

void fd_exp_init(void);

#endif
