/**
 * Local methods for smooth nonlinear programs. Start at {@link io.ulam.solve.local.LocalSearch},
 * which scales a {@link io.ulam.solve.local.NonlinearProgram}, runs one {@link
 * io.ulam.solve.local.Method} on it, and judges where that ended.
 *
 * <p>Everything minimizes. The Lagrangian is f + y·c, so a multiplier is positive at an upper
 * limit. Where variables and rows share an array, the variables come first.
 */
@NullMarked
package io.ulam.solve.local;

import org.jspecify.annotations.NullMarked;
