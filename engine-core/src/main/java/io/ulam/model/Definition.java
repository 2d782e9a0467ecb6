package io.ulam.model;

import io.ulam.formula.Expr;

/**
 * A name in a model file.
 *
 * @param line where it stands, counted from 1
 * @param formula a literal for data; for a variable, a literal of its shape that holds its start,
 *     or else the value within its bounds that is nearest to 0
 */
public record Definition(String name, int line, Role role, Expr formula) {
  /** The section of the file that defines a name. */
  public enum Role {
    DATA,
    VARIABLE,
    FORMULA
  }
}
