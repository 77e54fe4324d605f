package dev.fairdraw.formula;

import dev.fairdraw.formula.Program.Instruction;
import dev.fairdraw.formula.Program.Stage;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Divides one stage into passes. A pass is either loops of the machine's own, or one loop of many
 * operations, whose values stay in the CPU's registers. Each value is worked out as late as it can
 * be, and a loop's longest chain is kept short enough for the CPU to overlap its turns.
 */
final class Schedule {
  /** In cycles. Longer loops were slower with AVX2, and so were shorter ones. */
  private static final int LONGEST_CHAIN = 45;

  /** One result of an instruction. */
  static final class Value {
    final Instruction step;
    final List<Value> operands = new ArrayList<>();
    final List<Value> users = new ArrayList<>();
    final boolean shared;

    /** Where the machine holds it, or −1 if it never leaves its loop. */
    int register = -1;

    /** 0 for the stage's condition, and 1 for its value. */
    private int part;

    /** Counts back from the end of the part; the machine's own passes are odd. */
    private int pass;

    private int chain;

    private Value(Instruction step, boolean shared) {
      this.step = step;
      this.shared = shared;
    }

    boolean isBlock() {
      return cycles(step.op()) == 0;
    }

    private boolean isBeside(Value other) {
      return part == other.part && pass == other.pass && !isBlock();
    }
  }

  /** The passes of the condition and of the value. */
  final List<List<List<Value>>> parts = new ArrayList<>();

  private final Map<Integer, Value> held = new HashMap<>();
  private final BitSet taken = new BitSet();
  private final List<Value> lent = new ArrayList<>();

  Schedule(Program program, Stage stage) {
    for (Instruction step : program.shared) {
      Value value = new Value(step, true);
      value.register = step.target();
      held.put(step.target(), value);
    }
    parts.add(divide(read(stage.tests(), 0, stage.condition())));
    parts.add(divide(read(stage.steps(), 1, stage.value())));
    List<List<Value>> passes = parts.stream().flatMap(List::stream).toList();
    for (int i = 0; i < passes.size(); i++) {
      lendRegisters(passes.get(i), passes.subList(i + 1, passes.size()));
    }
  }

  /** Returns an operation's latency, roughly, or 0 if it has loops of its own. */
  private static int cycles(Op op) {
    return switch (op) {
      case WORD, COLUMN, NORMAL, EXPONENTIAL, GAMMA, OUTCOME, SEARCH, LOG, EXP -> 0;
      case ATAN -> 70;
      case FORK, SIDE, SQRT, BELOW -> 20;
      case DIVIDE -> 13;
      case TAIL, SIGNED_UNIT, FLOOR -> 9;
      case MULTIPLY_ADD, MULTIPLY_SUBTRACT -> 6;
      default -> 3;
    };
  }

  private List<Value> read(List<Instruction> steps, int part, int result) {
    List<Value> values = new ArrayList<>();
    for (Instruction step : steps) {
      Value value = new Value(step, false);
      value.part = part;
      int[] registers = {step.a(), step.b(), step.c(), step.d()};
      for (int i = 0; i < step.op().operands().length(); i++) {
        value.operands.add(held.get(registers[i]));
        held.get(registers[i]).users.add(value);
      }
      held.put(step.target(), value);
      values.add(value);
    }
    held.get(result).register = result;
    taken.set(result);
    return values;
  }

  private static List<List<Value>> divide(List<Value> values) {
    for (int i = values.size() - 1; i >= 0; i--) {
      place(values.get(i));
    }
    Map<Integer, List<Value>> passes = new TreeMap<>(Comparator.reverseOrder());
    for (Value value : values) {
      passes.computeIfAbsent(value.pass, pass -> new ArrayList<>()).add(value);
    }
    return List.copyOf(passes.values());
  }

  private static void place(Value value) {
    List<Value> users = value.users.stream().filter(user -> user.part == value.part).toList();
    int latest = users.stream().mapToInt(user -> user.pass).max().orElse(0);
    int after =
        users.stream().filter(user -> user.pass == latest).mapToInt(u -> u.chain).max().orElse(0);
    int own = cycles(value.step.op());
    boolean joins = latest % 2 == 0 && after + own <= Math.max(own, LONGEST_CHAIN);
    value.pass = value.isBlock() ? latest | 1 : joins ? latest : (latest | 1) + 1;
    value.chain = own + (joins ? after : 0);
  }

  /** A register is lent until the last pass that reads it; those of the results are for good. */
  private void lendRegisters(List<Value> pass, List<List<Value>> later) {
    BitSet done = new BitSet();
    for (Value value : pass) {
      if (value.register < 0 && !value.users.stream().allMatch(value::isBeside)) {
        value.register = Objects.checkIndex(taken.nextClearBit(0), Program.VARYING);
        taken.set(value.register);
        lent.add(value);
      }
    }
    for (Value value : lent) {
      done.set(
          value.register, later.stream().flatMap(List::stream).noneMatch(value.users::contains));
    }
    lent.removeIf(value -> done.get(value.register));
    taken.andNot(done);
  }
}
