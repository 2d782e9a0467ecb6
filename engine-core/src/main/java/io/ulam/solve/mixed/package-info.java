/**
 * Nonlinear programs with integer, semicontinuous or all-different variables: nonlinear branch and
 * bound (Gupta and Ravindran, Management Sci. 31, 1985) as the tree search's bounding step. Start
 * at {@link io.ulam.solve.mixed.NonlinearBounding}.
 */
@NullMarked
package io.ulam.solve.mixed;

import org.jspecify.annotations.NullMarked;
