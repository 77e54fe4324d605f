package dev.fairdraw.formula;

import dev.fairdraw.Backend;
import dev.fairdraw.formula.Program.Instruction;
import dev.fairdraw.formula.Program.Stage;
import dev.fairdraw.kernel.Ranges;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.List;

/**
 * Runs a formula's stages, round after round, over the lanes still open. The twin of {@code
 * machine.c}.
 */
final class Machine {
  private static final int MAX_ROUNDS = 200;

  /** Weak, so that a pooled thread keeps neither the registers nor our class loader alive. */
  private static final ThreadLocal<WeakReference<Machine>> KEPT = new ThreadLocal<>();

  private final Registers registers = new Registers();
  private final Block block = registers.block;

  /** The places of the open lanes, in order; they are not read while all are open. */
  private final char[] places = new char[Formula.MAX_LENGTH];

  private final char[] stillOpen = new char[Formula.MAX_LENGTH];
  private double[] counts = {};
  private int open;

  private Machine() {}

  static Machine ofThread() {
    WeakReference<Machine> kept = KEPT.get();
    Machine machine = kept == null ? null : kept.get();
    if (machine == null) {
      machine = new Machine();
      KEPT.set(new WeakReference<>(machine));
    }
    return machine;
  }

  boolean run(
      Program program, double[] arguments, long[] input, long[] out, int offset, int length) {
    counts = counts.length == 0 ? new double[Formula.MAX_LENGTH] : counts;
    runRounds(program, arguments, input, counts, 0, length);
    return Passes.toCounts(counts, out, offset, length);
  }

  boolean run(
      Program program, double[] arguments, long[] input, double[] out, int offset, int length) {
    runRounds(program, arguments, input, out, offset, length);
    return Ranges.areFinite(Backend.JAVA, out, offset, length);
  }

  private void runRounds(
      Program program, double[] arguments, long[] input, double[] out, int offset, int length) {
    registers.arguments = arguments;
    registers.input = input;
    registers.length = length;
    registers.parameters = program.parameters;
    open = length;
    share(program, program.once);
    for (int round = 0; open > 0 && round < MAX_ROUNDS; round++) {
      registers.round = round;
      share(program, program.eachRound);
      for (int i = 0; open > 0 && i < program.stages.size(); i++) {
        runStage(program.stages.get(i), out, offset);
      }
    }
    for (int i = 0; i < open; i++) {
      out[offset + (open == length ? i : places[i])] = Double.NaN;
    }
  }

  private void share(Program program, List<Instruction> steps) {
    registers.execute(steps, 1);
    int lanes = Math.min(open, Block.SPAN);
    for (int i = 0; i < steps.size(); i++) {
      Instruction step = steps.get(i);
      int at = step.target();
      if (program.spread.get(at) && step.op().givesWord()) {
        Arrays.fill(registers.words[at], 0, lanes, registers.words[at][0]);
      } else if (program.spread.get(at)) {
        Arrays.fill(registers.reals[at], 0, lanes, registers.reals[at][0]);
      }
    }
  }

  private void runStage(Stage stage, double[] out, int offset) {
    boolean certain = stage.condition() >= Program.VARYING;
    if (certain && registers.words[stage.condition()][0] >= 0) {
      return;
    }
    int kept = 0;
    for (int from = 0; from < open; from += Block.SPAN) {
      int n = Math.min(open - from, Block.SPAN);
      if (open == registers.length) {
        block.takeRun(from);
      } else {
        block.take(places, from, n);
      }
      registers.execute(stage.tests(), n);
      long[] condition = registers.words[stage.condition()];
      int failed = certain ? 0 : block.list(condition, -1, n, stillOpen, kept);
      kept += failed;
      if (stage.packs() && failed > 0 && failed < n) {
        block.keep(condition, n);
        answer(stage, n - failed, out, offset);
      } else if (failed < n) {
        answer(stage, n, out, offset);
      }
    }
    System.arraycopy(stillOpen, 0, places, 0, kept);
    open = kept;
  }

  /** Writes every lane's value; a lane that stays open is written again later. */
  private void answer(Stage stage, int n, double[] out, int offset) {
    registers.execute(stage.steps(), n);
    block.scatter(registers.reals[stage.value()], out, offset, n);
  }
}
