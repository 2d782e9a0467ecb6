package io.ulam.model;

import io.ulam.formula.Expr;
import java.util.OptionalDouble;

/**
 * A model file's objective.
 *
 * @param sense never {@link Sense#TARGET}
 * @param level within (0, 1); present exactly when the measure is not the expected value
 */
public record Objective(
    int line, Sense sense, Expr formula, Measure measure, OptionalDouble level) {
  /** How an objective that depends on uncertainty becomes one number. */
  public enum Measure {
    EXPECTED,
    VAR,
    CVAR
  }
}
