package io.ulam.solve.tree;

/** The best point that the model's own formulas bear out, and their objective there. */
public record Incumbent(double[] point, double objective) {}
