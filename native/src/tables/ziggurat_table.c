#include "tables/ziggurat_table.h"

#include "fairdraw.h"
#include "tables/alias_table.h"
#include "vector/side.h"
#include "vector/vector_math.h"

fd_ziggurat fd_normal_table;
fd_ziggurat fd_exponential_table;

static double curve(const fd_ziggurat *table, double x) {
  return v_exp(table->gaussian ? -0.5 * x * x : -x);
}

static uint64_t stack_layers(fd_ziggurat *table, double area) {
  double x = 20;
  double floor = 0;
  for (uint64_t count = 0;; count++) {
    double y;
    while (true) {
      y = floor + area / x;
      if (y >= 1) {
        return count;
      }
      double next = table->gaussian ? sqrt(-2 * v_log(y)) : -v_log(y);
      if (next >= x) {
        break;
      }
      x = next;
    }
    table->corners[count] = (fd_corner){x, y, 0};
    table->widths[count] = x * 0x1p-53;
    floor = y;
  }
}

static double tail_area(const fd_ziggurat *table) {
  fd_corner base = table->corners[0];
  if (!table->gaussian) {
    return base.y;
  }
  double fraction = base.x;
  for (int n = 80; n > 0; n--) {
    fraction = base.x + n / fraction;
  }
  return base.y / fraction;
}

static double overhang_area(const fd_ziggurat *table, fd_corner top, fd_corner bottom) {
  static const double nodes[] = {-0.906179845938664, -0.5384693101056831, 0, 0.5384693101056831,
                                 0.906179845938664};
  static const double weights[] = {0.23692688505618908, 0.47862867049936647, 128.0 / 225,
                                   0.47862867049936647, 0.23692688505618908};
  double half = 0.5 * (bottom.x - top.x);
  double sum = 0;
  for (int i = 0; i < 5; i++) {
    sum += weights[i] * (curve(table, top.x + half * (1 + nodes[i])) - bottom.y);
  }
  return half * sum;
}

static void build(fd_ziggurat *table, bool gaussian) {
  table->gaussian = gaussian;
  table->layers =
      stack_layers(table, (gaussian ? sqrt(3.141592653589793 / 2) : 1) / ZIGGURAT_SLOTS);
  table->corners[table->layers].y = 1;
  double areas[ZIGGURAT_SLOTS] = {tail_area(table)};
  for (uint64_t j = 1; j <= table->layers; j++) {
    fd_corner *top = &table->corners[j];
    fd_corner bottom = table->corners[j - 1];
    double width = bottom.x - top->x;
    double bend = gaussian && bottom.x > 1 ? bottom.x * bottom.x : 1;
    top->slack = width * width * bend * top->y / (8 * (top->y - bottom.y));
    areas[j] = overhang_area(table, *top, bottom);
  }
  uint32_t scratch[ZIGGURAT_SLOTS];
  fd_alias_table(areas, ZIGGURAT_BITS, table->regions, scratch);
}

void fd_ziggurat_init(void) {
  build(&fd_normal_table, true);
  build(&fd_exponential_table, false);
}

static double tail(const fd_ziggurat *table, uint64_t word) {
  double start = table->corners[0].x;
  for (uint64_t index = 2;; index += 2) {
    double excess = -v_log(v_open(side_word(word, index)));
    if (!table->gaussian) {
      return start + excess;
    }
    double step = excess / start;
    if (step * step < -2 * v_log(v_open(side_word(word, index + 1)))) {
      return start + step;
    }
  }
}

static double magnitude(const fd_ziggurat *table, uint64_t word) {
  uint64_t pick = side_word(word, 1);
  uint64_t j = alias_outcome(table->regions, ZIGGURAT_BITS, &pick);
  if (j == 0) {
    return tail(table, word);
  }
  fd_corner top = table->corners[j];
  fd_corner bottom = table->corners[j - 1];
  double side = 1 + top.slack;
  for (uint64_t index = 2;; index += 2) {
    double a = v_open(side_word(word, index));
    double b = v_open(side_word(word, index + 1));
    double u = (a < b ? a : b) * side;
    double v = fabs(a - b) * side;
    double x = top.x + u * (bottom.x - top.x);
    if (u + v < 1 - top.slack || bottom.y + v * (top.y - bottom.y) < curve(table, x)) {
      return x;
    }
  }
}

double fd_ziggurat_edge(const fd_ziggurat *table, uint64_t word) {
  uint64_t sign = table->gaussian ? word >> 63 << 63 : 0;
  return as_double(as_bits(magnitude(table, word)) | sign);
}
