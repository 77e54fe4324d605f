package dev.fairdraw.compiler;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Groups steps into C loops, inside which values stay in the CPU's registers. Each step runs as
 * late as it can, and a loop's longest chain is kept short enough for the CPU to overlap its turns.
 * A step that {@linkplain #hasOwnLoops has loops of its own} stands alone.
 */
final class Schedule {
  /** In cycles. Longer loops were slower with AVX2, and so were shorter ones. */
  private static final int LONGEST_CHAIN = 45;

  /**
   * Where a step runs.
   *
   * @param slot counts back from the end; even ones are loops, and odd ones hold the other steps
   * @param chain the cycles from the step to the end of its loop
   */
  private record Place(int slot, int chain) {}

  private Schedule() {}

  /** Returns the loops, in order. */
  static List<List<Step>> loops(List<Step> steps) {
    Map<Step, Place> places = new HashMap<>();
    for (int i = steps.size() - 1; i >= 0; i--) {
      Step step = steps.get(i);
      places.put(
          step,
          place(step, step.users.stream().filter(places::containsKey).map(places::get).toList()));
    }
    Map<Integer, List<Step>> slots = new TreeMap<>(Comparator.reverseOrder());
    for (Step step : steps) {
      int slot = Objects.requireNonNull(places.get(step)).slot();
      slots.computeIfAbsent(slot, unused -> new ArrayList<>()).add(step);
    }
    List<List<Step>> loops = new ArrayList<>();
    slots.forEach(
        (slot, group) ->
            loops.addAll(slot % 2 == 0 ? List.of(group) : group.stream().map(List::of).toList()));
    return loops;
  }

  private static Place place(Step step, List<Place> users) {
    int latest = users.stream().mapToInt(Place::slot).max().orElse(0);
    if (hasOwnLoops(step.op)) {
      return new Place(latest | 1, 0);
    }
    int after =
        users.stream().filter(user -> user.slot() == latest).mapToInt(Place::chain).max().orElse(0);
    int own = cycles(step.op);
    boolean joins = latest % 2 == 0 && after + own <= Math.max(own, LONGEST_CHAIN);
    return joins ? new Place(latest, own + after) : new Place((latest | 1) + 1, own);
  }

  /** The chains of a logarithm or an exponential are so long that two short loops run faster. */
  static boolean hasOwnLoops(Op op) {
    return switch (op) {
      case WORD, COLUMN, NORMAL, EXPONENTIAL, GAMMA, OUTCOME, SEARCH, LOG, EXP, TABLE_EXP -> true;
      default -> false;
    };
  }

  /** Returns an operation's latency, roughly. */
  private static int cycles(Op op) {
    return switch (op) {
      case ATAN -> 70;
      case FORK, SIDE, SQRT, BELOW -> 20;
      case DIVIDE -> 13;
      case TAIL, SIGNED_UNIT, FLOOR -> 9;
      case MULTIPLY_ADD, MULTIPLY_SUBTRACT -> 6;
      default -> 3;
    };
  }
}
