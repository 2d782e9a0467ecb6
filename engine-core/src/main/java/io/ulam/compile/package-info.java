/**
 * Turns a model into the graph. Start at {@link io.ulam.compile.Compiler}.
 *
 * <p>Cells are compiled when something reads them, and a cell that cannot be compiled only taints
 * those that read it. So a command can list every fault that its results need, and no others.
 */
package io.ulam.compile;
