package io.ulam.solve.local;

import java.io.Serializable;

/**
 * A method, and the curvature that it works with.
 *
 * @param exact whether to use second derivatives, if they are cheap enough; else limited-memory
 *     BFGS
 */
public record Tactic(Method method, boolean exact) implements Serializable {}
