package ecodrive.internal.master.expression;

import java.util.Arrays;

/** The operators and functions of an {@link Expression}. Angles are in rad. */
public enum Operation {
  ADD("+"),
  SUBTRACT("-"),
  MULTIPLY("*"),
  DIVIDE("/"),
  POWER("^"),
  LESS("<"),
  AT_MOST("<="),
  GREATER(">"),
  AT_LEAST(">="),
  EQUAL("=="),
  NEGATE("negate"),
  MIN("min"),
  MAX("max"),
  ABS("abs"),
  SQRT("sqrt"),
  SIN("sin"),
  COS("cos"),
  TAN("tan"),
  ATAN("atan"),
  IF("if");

  private final String symbol;

  Operation(String symbol) {
    this.symbol = symbol;
  }

  String symbol() {
    return symbol;
  }

  double apply(double[] operands) {
    double first = operands[0];
    double last = operands[operands.length - 1];
    return switch (this) {
      case ADD -> first + last;
      case SUBTRACT -> first - last;
      case MULTIPLY -> first * last;
      case DIVIDE -> first / last;
      case POWER -> StrictMath.pow(first, last);
      case LESS -> first < last ? 1 : 0;
      case AT_MOST -> first <= last ? 1 : 0;
      case GREATER -> first > last ? 1 : 0;
      case AT_LEAST -> first >= last ? 1 : 0;
      case EQUAL -> first == last ? 1 : 0;
      case NEGATE -> -first;
      case MIN -> Arrays.stream(operands).min().orElseThrow();
      case MAX -> Arrays.stream(operands).max().orElseThrow();
      case ABS -> Math.abs(first);
      case SQRT -> Math.sqrt(first);
      case SIN -> StrictMath.sin(first);
      case COS -> StrictMath.cos(first);
      case TAN -> StrictMath.tan(first);
      case ATAN -> StrictMath.atan(first);
      case IF -> first != 0 ? operands[1] : last;
    };
  }
}
