/**
 * Local searches from many starting points. {@link io.ulam.solve.multistart.Multistart} runs
 * rounds: it samples a region, picks the points that seem to lie in basins of their own, and
 * searches from those on workers. Nothing that it decides depends on the workers or the clock.
 */
@NullMarked
package io.ulam.solve.multistart;

import org.jspecify.annotations.NullMarked;
