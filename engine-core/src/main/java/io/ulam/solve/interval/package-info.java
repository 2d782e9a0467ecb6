/**
 * Proofs by interval arithmetic: branch and bound for a global optimum, every root of a square
 * system, and a box inside a system of inequalities. See Hansen and Walster, <i>Global Optimization
 * Using Interval Analysis</i> (2004), and Neumaier, Acta Numerica 13 (2004).
 *
 * <p>A model becomes an {@link io.ulam.solve.interval.IntervalProgram}, whose functions are a
 * {@code Circuit} of {@code Operation}s. {@link io.ulam.solve.interval.IntervalBounding} is the
 * tree search's bounding step, and {@code Pruner} puts its parts together. {@link
 * io.ulam.solve.interval.RootSearch} and {@link io.ulam.solve.interval.InnerBox} take systems.
 *
 * <p>A box is an array with an interval for each decision. What narrows one does so in place, and
 * says false if nothing is left.
 */
@NullMarked
package io.ulam.solve.interval;

import org.jspecify.annotations.NullMarked;
