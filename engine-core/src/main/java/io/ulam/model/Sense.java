package io.ulam.model;

/** Which way an objective should go. */
public enum Sense {
  MAXIMIZE,
  MINIMIZE,
  /** Reach a given value. Only a workbook's Solver model can ask for this. */
  TARGET
}
