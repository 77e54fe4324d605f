/*
 * A recurrence's plan. Every term of a block is a linear form in the state before the block, and
 * the plan holds the coefficients, a row for each term of the state. So the lanes need nothing from
 * one another, and a thinned recurrence costs what any other does.
 */
#ifndef FD_MRG_PLAN_H
#define FD_MRG_PLAN_H

#include "fairdraw.h"

enum {
  MRG_WORDS = 64,
  MRG_BLOCK = 3 * MRG_WORDS,

  /* The header. PLAN_FOLDS counts the folds that bring any sum below twice the modulus. */
  PLAN_MODULUS = 0,
  PLAN_ORDER,
  PLAN_FOLDS,
  PLAN_ROWS = 8,

  /*
   * A row holds the state's own terms, the block's terms in order, room for a vector to overrun,
   * and the block's terms again as first, second and third digits of its words.
   */
  ROW_IN_ORDER = FD_MRG_MAX_ORDER,
  ROW_AS_DIGITS = ROW_IN_ORDER + MRG_BLOCK + 8,
  ROW_LENGTH = ROW_AS_DIGITS + MRG_BLOCK,

  /*
   * A modulus above 2^31 would overflow the sum, so a term of the state from 2^31 on is negated,
   * and meets one of three more rows, of negated coefficients.
   */
  WIDE_ROWS = 6
};

#endif
