package io.ulam.solve.file;

import io.ulam.refusal.Refusal;
import java.util.function.BiFunction;

/** What problem files can state and Ulam does not solve, each with a way round. */
enum Unsupported {
  SOS("special ordered sets (SOS)", "State each set with binary variables"),
  INDICATORS("indicator constraints", "State each with its binary variable and a big-M row"),
  GENERAL("general constraints", "State them with linear rows and binary variables"),
  PIECEWISE("piecewise-linear functions", "State them with linear rows and binary variables"),
  OBJECTIVES("several objectives", "Keep one, or add them up with weights"),
  SCENARIOS("several problems in one file", "Write a file for each"),
  SEMIDEFINITE("semidefinite cones", "Use a solver for semidefinite programs"),
  EXPONENTIAL("exponential cones", "Use a solver that has them"),
  POWER("power cones", "State them with second-order cones"),
  COMPLEMENTARITY("complementarity constraints", "State each with a product or a binary variable"),
  LOGICAL("logical constraints", "State each with binary variables and algebraic constraints"),
  ALL_DIFFERENT("alldiff expressions", "State them with binary variables"),
  IMPORTED("imported functions", "State each with arithmetic and the standard functions"),
  STRINGS("expressions of strings", "State them with numbers"),
  LP_SOLVE("files in lp_solve's LP format", "Write the problem as MPS, or in CPLEX's LP format");

  private final String things;
  private final String cure;

  Unsupported(String things, String cure) {
    this.things = things;
    this.cure = cure;
  }

  /** The refusal, made by a reader's own function from cause and cure. */
  Refusal by(BiFunction<String, String, Refusal> reader) {
    return reader.apply(things + " are not supported", cure);
  }
}
