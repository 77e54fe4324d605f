/* The state of a running formula, and what the code in fused.c needs of it. */
#ifndef FD_FORMULA_MACHINE_H
#define FD_FORMULA_MACHINE_H

#include "formula/operations.h"

enum { SPAN = 256 };

/* With an operation's own blocks, it stays within the 80 KB of stack that a JVM keeps for C. */
typedef struct {
  FD_ALIGNED uint64_t varying[FORMULA_VARYING][SPAN];
  FD_ALIGNED uint64_t shared[FORMULA_REGISTERS - FORMULA_VARYING][LANES];
  operand registers[FORMULA_REGISTERS];
  const double *arguments;
  const uint64_t *words;
  uint64_t *out;
  size_t length;
  /* The places of the open lanes, in order; they are not read while all are open. */
  size_t open;
  uint16_t places[FORMULA_MAX_LENGTH + 4];
  /* The block in hand: a run of places from the first on, or else those listed. */
  size_t first;
  uint16_t listed[SPAN + 4];
  bool is_run;
  bool integers;
  bool complete;
  int round;
} machine;

/* Runs one instruction, which is no constant, over n lanes. */
void FD_KERNEL(formula_step)(machine *m, fd_instruction step, size_t n);

/* Returns where to write a register that has a value for each lane. */
FD_INLINE uint64_t *target(machine *m, int number) {
  m->registers[number] = (operand){m->varying[number], SIZE_MAX};
  return m->varying[number];
}

/* Does the work of the instructions of a condition or a value, in fewer passes. */
typedef void fused_part(machine *m, size_t n);

/* A condition and a value; each is null where the instructions are as quick. */
typedef fused_part *const fused_stage[2];

/* Returns the stages of the program that has this key, or null. */
const fused_stage *FD_KERNEL(fused_stages)(uint64_t key);

#endif
