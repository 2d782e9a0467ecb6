/**
 * Runs a graph over many trials at once. Start at {@link io.ulam.kernel.Program}, then {@link
 * io.ulam.kernel.Kernel}.
 *
 * <p>A program is a list of instructions, each a short loop over a batch of trials in registers
 * that are reused and stay in cache. The vector loops and their scalar twin give the same bits as
 * {@link io.ulam.graph.Op}, at any vector width, with two freedoms: an error may be any value that
 * is not finite, unless a formula asks for its kind, and a zero may have either sign.
 *
 * <p>The vector loops repeat their loads and stores on purpose. The JIT keeps a vector in a
 * register only within one compiled method, so a shared helper or a passed-in operator costs an
 * allocation for every few trials.
 */
package io.ulam.kernel;
