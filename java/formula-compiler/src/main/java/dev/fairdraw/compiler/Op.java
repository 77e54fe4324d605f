package dev.fairdraw.compiler;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The operations of formulas. A signature has a letter for the result and then for each operand:
 * {@code r} a real, {@code s} a real that all lanes share, {@code w} a word. A condition is a word,
 * and is true if it is negative.
 */
enum Op {
  CONSTANT("r"),
  ARGUMENT("r"),
  /** A shared argument of an array formula, which follows its one column. */
  AFTER_COLUMN("r"),
  ROUND("r"),
  WORD("w"),
  COLUMN("r"),

  /** {@code SideWords.fork}; index 0 gives the word itself. */
  FORK("wws"),
  /** {@code SideWords.word}; index 0 gives the word itself. */
  SIDE("wws"),
  /** To the left, which makes any bit a condition. */
  SHIFT("wws"),
  BOTH("www", "&&"),
  EITHER("www", "||"),
  NEGATE_TRUTH("ww"),

  /** {@code Uniforms.open}. */
  OPEN("rw"),
  /** {@code Uniforms.unit}. */
  UNIT("rw"),
  /** {@code Uniforms.signed}. */
  SIGNED_UNIT("rw"),
  /** {@code Uniforms.tail}. */
  TAIL("rw"),
  NORMAL("rw"),
  EXPONENTIAL("rw"),
  /** {@code GammaKernel.standard} for a shape in [1/16, 2^39]; beyond, it may be NaN. */
  GAMMA("rwr"),
  /** {@code Uniforms.below} for a whole range under 2^51; rarely NaN. */
  BELOW("rwr"),
  /** An outcome of the alias table that the arguments end with; the operand is its first one. */
  OUTCOME("rws"),
  /**
   * Takes (u, P(0), rate, decline), and inverts the distribution with P(k + 1)/P(k) = (rate −
   * decline·k)/(k + 1); NaN once a term is at most 2^-70, and perhaps near a tie or beyond 60.
   */
  SEARCH("rrrrr"),

  ADD("rrr", "+"),
  SUBTRACT("rrr", "-"),
  MULTIPLY("rrr", "*"),
  DIVIDE("rrr", "/"),
  /** a·b + c, rounded twice. */
  MULTIPLY_ADD("rrrr"),
  /** c − a·b, rounded twice. */
  MULTIPLY_SUBTRACT("rrrr"),
  NEGATE("rr"),
  ABS("rr"),
  SQRT("rr"),
  MIN("rrr"),
  MAX("rrr"),
  /** Exact below 2^51 in size, but for the sign of zero. */
  FLOOR("rr"),
  /** Of a whole number from −1022 to 1023. */
  POWER_OF_TWO("rr"),
  /** It may be NaN unless the operand is a positive normal number. */
  LOG("rr"),
  EXP("rr"),
  /** {@code TableExp.exp}, which is quicker, of an operand that varies. */
  TABLE_EXP("rr"),
  /** Of an operand that is not NaN. */
  ATAN("rr"),

  LESS("wrr", "<"),
  AT_MOST("wrr", "<="),
  SELECT("rwrr");

  private final String signature;

  private final String operator;

  Op(String signature) {
    this(signature, "");
  }

  Op(String signature, String operator) {
    this.signature = signature;
    this.operator = operator;
  }

  /** Returns the operation that a formula calls by this name, or null. */
  static @Nullable Op named(String name) {
    return Stream.of(values()).filter(op -> op.functionName().equals(name)).findAny().orElse(null);
  }

  /** Returns the name in camel case, as in formulas and in Java. */
  String functionName() {
    return Pattern.compile("_(.)")
        .matcher(name().toLowerCase(Locale.ROOT))
        .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
  }

  /** Returns Java's binary operator, or the empty string. */
  String operator() {
    return operator;
  }

  boolean givesWord() {
    return signature.charAt(0) == 'w';
  }

  /** Returns the operands' letters. */
  String operands() {
    return signature.substring(1);
  }
}
