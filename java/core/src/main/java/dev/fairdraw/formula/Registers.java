package dev.fairdraw.formula;

import dev.fairdraw.formula.Program.Instruction;
import java.util.Arrays;
import java.util.List;

/**
 * What the instructions of a running formula read and write, and the operands of the one in hand.
 */
final class Registers {
  private static final double[] NO_REALS = {};
  private static final long[] NO_WORDS = {};
  private static final Passes.Pass[] PASSES =
      Arrays.stream(Op.values()).map(Passes::of).toArray(Passes.Pass[]::new);

  final double[][] reals = new double[Program.REGISTERS][];
  final long[][] words = new long[Program.REGISTERS][];
  final double[] room = new double[Block.SPAN];
  final double[] moreRoom = new double[Block.SPAN];
  final Block block = new Block();

  double[] arguments = NO_REALS;
  long[] input = NO_WORDS;
  int parameters;
  int length;
  int round;

  private Instruction step = new Instruction(Op.ROUND, 0, 0, 0, 0, 0, 0);

  Registers() {
    Arrays.fill(reals, NO_REALS);
    Arrays.fill(words, NO_WORDS);
  }

  @SuppressWarnings("EnumOrdinal") // A private table, built from the same enum at run time.
  void execute(List<Instruction> instructions, int n) {
    for (int i = 0; i < instructions.size(); i++) {
      step = instructions.get(i);
      if (step.op().givesWord() && bits().length == 0) {
        words[step.target()] = new long[Block.SPAN];
      } else if (!step.op().givesWord() && out().length == 0) {
        reals[step.target()] = new double[Block.SPAN];
      }
      PASSES[step.op().ordinal()].run(this, n);
    }
  }

  double[] a() {
    return reals[step.a()];
  }

  double[] b() {
    return reals[step.b()];
  }

  double[] c() {
    return reals[step.c()];
  }

  double[] d() {
    return reals[step.d()];
  }

  /** Returns the first operand as words. */
  long[] v() {
    return words[step.a()];
  }

  /** Returns the second operand as words. */
  long[] w() {
    return words[step.b()];
  }

  double[] out() {
    return reals[step.target()];
  }

  /** Returns the target as words. */
  long[] bits() {
    return words[step.target()];
  }

  boolean isSecondShared() {
    return step.b() >= Program.VARYING;
  }

  double number() {
    return step.number();
  }

  int columnStart() {
    return parameters + length * (int) step.number();
  }
}
