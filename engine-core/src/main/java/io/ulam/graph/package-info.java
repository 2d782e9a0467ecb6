/**
 * The one form that every model compiles to: a directed graph of primitive operations on single
 * numbers. Start at {@link io.ulam.graph.Op} for what a node means, and {@link
 * io.ulam.graph.Graph}.
 *
 * <p>A value is a double, and is an Excel error exactly when it is not finite. Text and logicals
 * never reach the graph as such: the compiler carries them as numbers beside a tag. A node's
 * operands come before it, so every evaluator is a loop and needs no recursion.
 */
package io.ulam.graph;
