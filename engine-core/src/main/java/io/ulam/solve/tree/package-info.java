/**
 * Branch and bound over {@link io.ulam.work.Workers}, with the bounding step plugged in. Start at
 * {@link io.ulam.solve.tree.TreeSearch}, and at {@link io.ulam.solve.tree.Bounding} to plug one in.
 * Everything here minimizes.
 *
 * <p>One thing holds at every moment: unless the incumbent is optimal, some optimum lies in a leaf
 * that the driver holds open, and that leaf's bound is not above it. Leaves may overlap, and a
 * solver may discard an optimum for an equal one within the same leaf.
 *
 * <p>The scheme is ParaSCIP's: Shinano and others, "ParaSCIP: a parallel extension of SCIP" (2012).
 * Its messages become slices of about a second, since a Spark task can be neither told nor asked.
 */
@NullMarked
package io.ulam.solve.tree;

import org.jspecify.annotations.NullMarked;
