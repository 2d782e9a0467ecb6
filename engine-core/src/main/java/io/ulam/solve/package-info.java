/**
 * Optimizes a user's model. {@link io.ulam.solve.Problem#of} states a workbook or a model file in
 * one form, and {@link io.ulam.solve.Solution#of} solves that and checks the answer on the model's
 * own formulas. The engines, in the packages below this one, know nothing of cells or names.
 */
package io.ulam.solve;
