/*
 * What the generated code of a formula runs on. It keeps the list of pending lanes, and hands them
 * out in blocks. Mirrors the Java class Machine.
 */
#ifndef FD_FORMULA_MACHINE_H
#define FD_FORMULA_MACHINE_H

#include "formula/lanes.h"
#include "formulas.h"
#include "kernels.h"

enum { FORMULA_MAX_LENGTH = 4096, FORMULA_MAX_ROUNDS = 200, SPAN = 512 };

/* A value for each lane of a block, or with a mask of 0 one vector that all lanes share. */
typedef struct {
  const uint64_t *at;
  size_t mask;
} operand;

#define K vd_splat
#define VARYING(values) ((operand){values, SIZE_MAX})
#define SHARED(vector) ((operand){(const uint64_t *)(vd[]){vector}, 0})

FD_INLINE vu words_at(operand x, size_t i) { return v_load(x.at + (i & x.mask)); }

FD_INLINE vd reals_at(operand x, size_t i) { return vd_load(x.at + (i & x.mask)); }

typedef struct {
  /* Buffers exactly 4 KB apart would compete for the same few lines of the cache. */
  FD_ALIGNED uint64_t buffers[FORMULA_BUFFERS][SPAN + 24];
  const double *arguments;
  const uint64_t *words;
  uint64_t *out;
  size_t length;
  /* The places of the pending lanes, in order; they are not read while all are pending. */
  size_t pending;
  uint16_t places[FORMULA_MAX_LENGTH + 4];
  /* How many of them this stage has taken, and how many of those stay pending. */
  size_t taken;
  size_t kept;
  /* The block in hand: count consecutive places from the first on, or else those listed. */
  size_t count;
  size_t first;
  uint16_t listed[SPAN + 4];
  bool is_run;
  /* Which lanes of the block return. */
  operand returning;
  bool integers;
  bool all_resolved;
  int round;
} machine;

/* A formula's code for fixed and for varying parameters; either may be null. */
typedef struct {
  void (*fixed)(machine *m);
  void (*varying)(machine *m);
  size_t parameters;
  bool has_table;
} formula_code;

extern const formula_code FD_KERNEL(formulas)[FORMULA_COUNT];

/* Starts a round, if any lane is pending. */
FD_INLINE bool next_round(machine *m) { return m->pending > 0 && ++m->round < FORMULA_MAX_ROUNDS; }

/* Whether a condition that all lanes share is true. */
FD_INLINE bool holds(vu condition) { return v_mask_bits(v_negative(condition)) != 0; }

#define next_block FD_KERNEL(next_block)
#define test_lanes FD_KERNEL(test_lanes)
#define pack_returning FD_KERNEL(pack_returning)
#define answer FD_KERNEL(answer)
#define block_word FD_KERNEL(block_word)
#define block_column FD_KERNEL(block_column)

/* Takes the stage's next block. Returns its length in whole vectors, or 0 as the stage ends. */
size_t next_block(machine *m);

/* Keeps the lanes that fail the condition pending. Returns the block's length, or 0 if all do. */
size_t test_lanes(machine *m, const uint64_t *condition);

/* The same, but first shrinks the block to the lanes that return. */
size_t pack_returning(machine *m, const uint64_t *condition);

/* Writes every lane's value; a lane that stays pending is written again later. */
void answer(machine *m, operand value, size_t n);

/* These return the block's words, or its values of a parameter: in place, or in the buffer. */
const uint64_t *block_word(const machine *m, uint64_t *buffer, size_t n);
const uint64_t *block_column(const machine *m, size_t parameter, uint64_t *buffer, size_t n);

#endif
