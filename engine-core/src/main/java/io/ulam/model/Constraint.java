package io.ulam.model;

import io.ulam.formula.Expr;
import java.util.Optional;

/** A model file's constraint. Constraints have names of their own, which no formula can use. */
public sealed interface Constraint {
  String name();

  /** Where it stands, counted from 1. */
  int line();

  /**
   * Two sides compared element by element.
   *
   * @param relation one that {@link Relation#compares}; never an equality if there is a chance
   * @param chance absent if it must hold in every trial
   */
  record Comparison(
      String name, int line, Expr left, Relation relation, Expr right, Optional<Chance> chance)
      implements Constraint {}

  /** A vector (t, x) with t ≥ |x|, or if rotated a vector (u, v, x) with 2uv ≥ |x|². */
  record Cone(String name, int line, Expr vector, boolean rotated) implements Constraint {}
}
