/* Runs a formula's stages, round after round, over the lanes still open. The twin of Machine. */
#include "formula/machine.h"

#include "samplers/blocks.h"

enum { MAX_ROUNDS = 200 };

static const uint64_t *gather(const machine *m, const void *from, uint64_t *to, size_t n) {
  if (m->is_run) {
    return (const uint64_t *)from + m->first;
  }
  const uint16_t *listed = m->listed;
  _Pragma("GCC unroll 4") for (size_t i = 0; i < n; i++) {
    memcpy(to + i, (const uint64_t *)from + listed[i], sizeof *to);
  }
  return to;
}

FD_INLINE void run_step(machine *m, fd_instruction step, uint64_t constant, size_t n) {
  bool varies = step.target < FORMULA_VARYING;
  uint64_t *to = varies ? m->varying[step.target] : m->shared[step.target - FORMULA_VARYING];
  const uint64_t *at = to;
  switch (step.operation) {
    case OP_constant:
      v_store(to, v_splat(constant));
      break;
    case OP_argument:
      vd_store(to, vd_splat(m->arguments[step.index]));
      break;
    case OP_round:
      vd_store(to, vd_splat(m->round));
      break;
    case OP_word:
      at = gather(m, m->words, to, n);
      break;
    case OP_column:
      at = gather(m, m->arguments + step.index + step.operands[0] * m->length, to, n);
      break;
    default: {
      operand in[4];
      for (int i = 0; i < 4; i++) {
        in[i] = m->registers[step.operands[i]];
      }
      if (step.operation == OP_outcome) {
        in[1].at = (const uint64_t *)(m->arguments + step.index);
      }
      FD_KERNEL(operations)[step.operation](in, to, n);
    }
  }
  m->registers[step.target] = (operand){at, varies ? SIZE_MAX : 0};
}

void FD_KERNEL(formula_step)(machine *m, fd_instruction step, size_t n) { run_step(m, step, 0, n); }

static void execute(machine *m, fused_part *fused, const uint64_t *code, size_t length, size_t n) {
  if (fused != NULL) {
    fused(m, n);
    return;
  }
  for (const uint64_t *end = code + length; code < end; code++) {
    fd_instruction step;
    memcpy(&step, code, sizeof step);
    run_step(m, step, step.operation == OP_constant ? *++code : 0, n);
  }
}

/* Writes every lane's value; a lane that stays open is written again later. */
FD_INLINE void deliver(machine *m, bool integers, operand condition, operand value, size_t n) {
  FD_ALIGNED uint64_t results[SPAN];
  uint64_t *to = m->is_run ? m->out + m->first : results;
  vu unfit = v_splat(0);
  for (size_t i = 0; i < n; i += LANES) {
    vd x = reals_at(value, i);
    vmask fits = vd_less(vd_abs(x), vd_splat(integers ? 0x1p51 : INFINITY));
    unfit |= words_at(condition, i) & ~v_of_mask(fits);
    vu integer = as_bits(x + 0x1.8p52) - as_bits(vd_splat(0x1.8p52));
    v_store(to + i, integers ? v_select(fits, integer, v_splat(SIGN)) : as_bits(x));
  }
  m->complete &= v_mask_bits(v_negative(unfit)) == 0;
  uint64_t *out = m->out;
  size_t scattered = m->is_run ? 0 : n;
  _Pragma("GCC unroll 4") for (size_t i = 0; i < scattered; i++) {
    memcpy(out + m->listed[i], results + i, sizeof *results);
  }
}

/*
 * Lists the places of those of the block's first count lanes whose condition, xor flip, holds, and
 * returns how many they are. It may write over the block, and four places of junk.
 */
static size_t list_places(const machine *m, operand condition, uint64_t flip, size_t count,
                          uint16_t *places) {
  /* The set bits of four, as 16-bit numbers. */
  static const uint64_t packed[16] = {
      0, 0,       1,       0x10000,     2,       0x20000,     0x20001,     0x200010000,
      3, 0x30000, 0x30001, 0x300010000, 0x30002, 0x300020000, 0x300020001, 0x3000200010000};
  static const uint8_t sizes[16] = {0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4};
  const uint64_t each = UINT64_C(0x0001000100010001);
  uint16_t lanes[SPAN + 4];
  uint16_t *to = m->is_run ? places : lanes;
  size_t first = m->is_run ? m->first : 0;
  size_t found = 0;
  _Pragma("GCC unroll 2") for (size_t i = 0; i < count; i += LANES) {
    unsigned chosen = v_mask_bits(v_negative(v_load(condition.at + i) ^ flip));
    FD_UNROLL
    for (size_t part = 0; part < LANES; part += 4) {
      unsigned four = (chosen >> part) & 15;
      uint64_t indices = packed[four] + (first + i + part) * each;
      memcpy(to + found, &indices, sizeof indices);
      found += sizes[four];
    }
  }
  if (!m->is_run) {
    while (found > 0 && lanes[found - 1] >= count) {
      found--;
    }
    _Pragma("GCC unroll 4") for (size_t i = 0; i < found; i++) { places[i] = m->listed[lanes[i]]; }
  }
  return found;
}

/* Takes up to a span of the open lanes from the given one on, and returns how many. */
static size_t take_block(machine *m, size_t from) {
  size_t count = least(m->open - from, SPAN);
  bool all_open = m->open == m->length;
  m->first = from;
  m->is_run = all_open && count >= LANES;
  if (m->is_run) {
    return count - count % LANES;
  }
  for (size_t i = 0; all_open && i < count; i++) {
    m->places[from + i] = (uint16_t)(from + i);
  }
  memcpy(m->listed, m->places + from, count * sizeof *m->listed);
  return count;
}

/* Rounds a block up to whole vectors, whose spare lanes repeat the first. */
static size_t pad(machine *m, size_t count) {
  for (; count % LANES != 0; count++) {
    m->listed[count] = m->listed[0];
  }
  return count;
}

/* Works out and writes the values of a block, in which so many lanes fail the condition. */
static void answer(machine *m, fd_stage stage, fused_part *fused, const uint64_t *code,
                   size_t count, size_t failed) {
  static const uint64_t always[8] = {SIGN, SIGN, SIGN, SIGN, SIGN, SIGN, SIGN, SIGN};
  operand condition = stage.packs ? (operand){always, 0} : m->registers[stage.condition];
  if (stage.packs && failed > 0) {
    count = list_places(m, m->registers[stage.condition], 0, count, m->listed);
    m->is_run = false;
  }
  size_t n = pad(m, count);
  execute(m, fused, code, stage.value_length, n);
  if (m->integers) {
    deliver(m, true, condition, m->registers[stage.value], n);
  } else {
    deliver(m, false, condition, m->registers[stage.value], n);
  }
}

static void run_stage(machine *m, fd_stage stage, const fused_stage fused, const uint64_t *code) {
  bool certain = stage.condition >= FORMULA_VARYING;
  if (certain && *m->registers[stage.condition].at >> 63 == 0) {
    return;
  }
  size_t kept = 0;
  for (size_t from = 0, count; from < m->open; from += count) {
    count = take_block(m, from);
    execute(m, fused[0], code, stage.condition_length, pad(m, count));
    size_t failed =
        certain ? 0 : list_places(m, m->registers[stage.condition], SIGN, count, m->places + kept);
    kept += failed;
    if (failed < count) {
      answer(m, stage, fused[1], code + stage.condition_length, count, failed);
    }
  }
  m->open = kept;
}

int FD_KERNEL(formula)(const uint64_t *code, const double *arguments, const uint64_t *words,
                       fd_output kind, void *out, size_t n) {
  machine m;
  m.arguments = arguments;
  m.words = words;
  m.integers = kind == FD_WORDS;
  m.out = out;
  m.length = n;
  m.complete = true;
  m.open = n;
  m.first = 0;
  m.round = 0;
  m.is_run = true;
  memset(m.listed, 0, sizeof m.listed);
  static const fused_stage unfused = {NULL, NULL};
  const fused_stage *fused = FD_KERNEL(fused_stages)(*code++);
  fd_stage shared;
  memcpy(&shared, code, sizeof shared);
  execute(&m, NULL, code + 1, shared.condition_length, LANES);
  for (m.round = 0; m.open > 0 && m.round < MAX_ROUNDS; m.round++) {
    execute(&m, NULL, code + 1 + shared.condition_length, shared.value_length, LANES);
    fd_stage stage = shared;
    const uint64_t *next = code;
    for (size_t i = 0; m.open > 0 && !stage.is_last; i++) {
      next += 1 + stage.condition_length + stage.value_length;
      memcpy(&stage, next, sizeof stage);
      run_stage(&m, stage, fused == NULL ? unfused : fused[i], next + 1);
    }
  }
  uint64_t unknown = m.integers ? SIGN : UINT64_C(0x7ff8) << 48;
  for (size_t i = 0; i < m.open; i++) {
    memcpy(m.out + (m.open == n ? i : m.places[i]), &unknown, sizeof unknown);
  }
  return m.complete && m.open == 0;
}
