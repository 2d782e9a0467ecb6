/**
 * Branch and cut as the bounding step of the tree search, for linear, quadratic and conic programs
 * with integers. Start at {@link io.ulam.solve.integer.BranchAndCut}.
 */
@NullMarked
package io.ulam.solve.integer;

import org.jspecify.annotations.NullMarked;
