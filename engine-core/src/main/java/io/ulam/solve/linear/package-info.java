/**
 * Linear and mixed-integer programs. Build a {@link io.ulam.solve.linear.LinearProgram} and give it
 * to a {@link io.ulam.solve.linear.LinearSolver}, such as {@link io.ulam.solve.linear.HighsSolver}.
 *
 * <p>Every point that comes back has been checked against the program as it was given, and a status
 * claims only what was shown. Nothing here knows of cells or names.
 */
package io.ulam.solve.linear;
