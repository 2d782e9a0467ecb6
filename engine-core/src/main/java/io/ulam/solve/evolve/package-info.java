/**
 * The population methods, evolutionary search and scatter search, which need only the functions'
 * values. {@link io.ulam.solve.evolve.Archipelago} runs either on islands, in epochs of counted
 * work. An epoch is a pure function of its island, so the workers never show in the result.
 */
@NullMarked
package io.ulam.solve.evolve;

import org.jspecify.annotations.NullMarked;
