package io.ulam.model;

/**
 * What a constraint asks of its left side, in the order of Solver's codes from 1. A model file's
 * comparisons use only the first three.
 */
public enum Relation {
  AT_MOST("<="),
  EQUAL("="),
  AT_LEAST(">="),
  INTEGER("int"),
  BINARY("bin"),
  /** The n cells are a permutation of 1 to n. */
  ALL_DIFFERENT("dif"),
  /** The first cell is at least the Euclidean norm of the others. */
  CONE("soc"),
  /** Twice the product of the first two cells is at least the others' sum of squares. */
  ROTATED_CONE("src"),
  /** Each cell is 0, or within its bounds. */
  SEMICONTINUOUS("sem");

  private final String symbol;

  Relation(String symbol) {
    this.symbol = symbol;
  }

  /** As Solver's dialog shows it. */
  public String symbol() {
    return symbol;
  }

  /** Whether it compares with a right side. The others speak of decision cells alone. */
  public boolean compares() {
    return this == AT_MOST || this == EQUAL || this == AT_LEAST;
  }
}
