package io.ulam.formula;

/** The operators that stand between two operands. */
public enum Operator {
  RANGE(":"),
  INTERSECT(" "),
  UNION(","),
  POWER("^"),
  MULTIPLY("*"),
  DIVIDE("/"),
  ADD("+"),
  SUBTRACT("-"),
  JOIN("&"),
  EQUAL("="),
  NOT_EQUAL("<>"),
  LESS("<"),
  LESS_OR_EQUAL("<="),
  GREATER(">"),
  GREATER_OR_EQUAL(">=");

  private final String symbol;

  Operator(String symbol) {
    this.symbol = symbol;
  }

  public String symbol() {
    return symbol;
  }
}
