package dev.fairdraw.formula;

import dev.fairdraw.kernel.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;

/**
 * A compiled formula, in the form that {@link Machine} runs and as the code of {@code code.h}. Each
 * stage works out all that it needs from the inputs, so only a lane's place passes between stages.
 */
final class Program {
  /** The registers below this hold a value for each lane, and the others one for all. */
  static final int VARYING = 22;

  static final int REGISTERS = 128;

  /** A condition of so few instructions has nothing worth sharing with its value. */
  private static final int CHEAP = 8;

  /**
   * One operation on registers.
   *
   * @param number a constant's value, the index of an argument, or that of a column
   */
  record Instruction(Op op, int target, int a, int b, int c, int d, double number) {}

  /**
   * One {@code return}: the instructions for its condition and its value, and their registers.
   *
   * @param packs whether the value starts afresh, so that it can be had for the returning lanes
   *     alone
   */
  record Stage(
      List<Instruction> tests, int condition, List<Instruction> steps, int value, boolean packs) {}

  /** What all lanes share. */
  final List<Instruction> shared = new ArrayList<>();

  /** Those of them that do not depend on the round, and the others. */
  final List<Instruction> once = new ArrayList<>();

  final List<Instruction> eachRound = new ArrayList<>();

  final List<Stage> stages = new ArrayList<>();

  /** The shared registers that an operation on lanes reads. */
  final BitSet spread = new BitSet();

  /** The number of parameters, after which the arguments hold the columns. */
  final int parameters;

  /** Its first word is the key of its loops in {@code fused.c}, if it has any. */
  final long[] code;

  private final Map<Node, Integer> sharedRegisters = new HashMap<>();

  /** The shared registers that depend on the round. */
  private final BitSet changing = new BitSet();

  Program(List<Parser.Return> returns, int parameters) {
    this.parameters = parameters;
    for (Parser.Return statement : returns) {
      stages.add(stage(statement));
    }
    for (Instruction step : shared) {
      (changing.get(step.target()) ? eachRound : once).add(step);
    }
    code = encode();
  }

  private Stage stage(Parser.Return statement) {
    StageWriter tests = new StageWriter(statement.condition());
    int condition = tests.register(statement.condition());
    if (!tests.written.isEmpty() && tests.written.size() <= CHEAP) {
      StageWriter steps = new StageWriter(statement.value());
      int value = steps.register(statement.value());
      return new Stage(tests.written, condition, steps.written, value, true);
    }
    StageWriter both = new StageWriter(statement.condition(), statement.value());
    condition = both.register(statement.condition());
    int split = both.written.size();
    int value = both.register(statement.value());
    return new Stage(
        List.copyOf(both.written.subList(0, split)),
        condition,
        List.copyOf(both.written.subList(split, both.written.size())),
        value,
        false);
  }

  private int share(Node node) {
    Integer known = sharedRegisters.get(node);
    if (known != null) {
      return known;
    }
    int[] operands = new int[4];
    boolean changes = node.op == Op.ROUND;
    for (int i = 0; i < node.operands.size(); i++) {
      operands[i] = share(node.operands.get(i));
      changes |= changing.get(operands[i]);
    }
    int target = Objects.checkIndex(VARYING + shared.size(), REGISTERS);
    shared.add(instruction(node.op, target, operands, node));
    sharedRegisters.put(node, target);
    changing.set(target, changes);
    return target;
  }

  /** An operand that the operation lacks repeats the first, so that it is a register in use. */
  private static Instruction instruction(Op op, int target, int[] operands, Node node) {
    Arrays.fill(operands, op.operands().length(), operands.length, operands[0]);
    double number = op == Op.OUTCOME ? node.operands.get(1).number : node.number;
    return new Instruction(op, target, operands[0], operands[1], operands[2], operands[3], number);
  }

  /** Orders the nodes of one stage, and lends each a register until its last use. */
  private final class StageWriter {
    private final Map<Node, Integer> usesLeft = new HashMap<>();
    private final Map<Node, Integer> registers = new HashMap<>();
    private final BitSet taken = new BitSet();
    private final List<Instruction> written = new ArrayList<>();

    StageWriter(Node... results) {
      for (Node result : results) {
        count(result);
      }
    }

    private void count(Node node) {
      int uses = usesLeft.getOrDefault(node, 0);
      usesLeft.put(node, uses + 1);
      for (int i = 0; uses == 0 && i < node.operands.size(); i++) {
        count(node.operands.get(i));
      }
    }

    int register(Node node) {
      if (!node.varies) {
        spread.set(share(node));
        return share(node);
      }
      Integer known = registers.get(node);
      if (known != null) {
        return known;
      }
      int product = productToJoin(node);
      List<Node> inputs =
          new ArrayList<>(product < 0 ? node.operands : node.operands.get(product).operands);
      Op op = node.op;
      if (product >= 0) {
        inputs.add(node.operands.get(1 - product));
        op = op == Op.ADD ? Op.MULTIPLY_ADD : Op.MULTIPLY_SUBTRACT;
      }
      int[] operands = new int[4];
      for (int i = 0; i < inputs.size(); i++) {
        operands[i] = register(inputs.get(i));
      }
      int target = Objects.checkIndex(taken.nextClearBit(0), VARYING);
      taken.set(target);
      registers.put(node, target);
      written.add(instruction(op, target, operands, node));
      for (int i = 0; i < inputs.size(); i++) {
        int left = usesLeft.getOrDefault(inputs.get(i), 0) - 1;
        usesLeft.put(inputs.get(i), left);
        taken.set(operands[i], left > 0);
      }
      return target;
    }

    /** Returns which operand of a sum or a difference is a product for it alone, or else −1. */
    private int productToJoin(Node node) {
      int first = node.op == Op.ADD ? 0 : node.op == Op.SUBTRACT ? 1 : 2;
      for (int i = first; i < 2; i++) {
        Node term = node.operands.get(i);
        if (term.op == Op.MULTIPLY
            && term.varies
            && usesLeft.getOrDefault(term, 0) == 1
            && !registers.containsKey(term)) {
          return i;
        }
      }
      return -1;
    }
  }

  private long[] encode() {

    LongStream.Builder out = LongStream.builder().add(0);
    encode(new Stage(once, 0, eachRound, 0, false), false, out);
    for (int i = 0; i < stages.size(); i++) {
      encode(stages.get(i), i == stages.size() - 1, out);
    }
    long[] words = out.build().toArray();
    for (int i = 1; i < words.length; i++) {
      words[0] = Side.word(words[0] ^ words[i], 1);
    }
    return words;
  }

  private void encode(Stage stage, boolean last, LongStream.Builder out) {
    long[] tests = encode(stage.tests());
    long[] steps = encode(stage.steps());
    out.add(
        tests.length
            | (long) steps.length << 16
            | (long) stage.condition() << 32
            | (long) stage.value() << 40
            | (last ? 1L << 48 : 0)
            | (stage.packs() ? 1L << 56 : 0));
    LongStream.concat(Arrays.stream(tests), Arrays.stream(steps)).forEach(out);
  }

  @SuppressWarnings("EnumOrdinal") // The C machine lists the operations in the same order.
  private long[] encode(List<Instruction> instructions) {
    LongStream.Builder out = LongStream.builder();
    for (Instruction step : instructions) {
      boolean column = step.op() == Op.COLUMN;
      long first = column ? (long) step.number() : step.a();
      long index = column ? parameters : step.op() == Op.CONSTANT ? 0 : (long) step.number();
      out.add(
          step.op().ordinal()
              | (long) step.target() << 8
              | first << 16
              | (long) step.b() << 24
              | (long) step.c() << 32
              | (long) step.d() << 40
              | index << 48);
      if (step.op() == Op.CONSTANT) {
        out.add(Double.doubleToRawLongBits(step.number()));
      }
    }
    return out.build().toArray();
  }
}
