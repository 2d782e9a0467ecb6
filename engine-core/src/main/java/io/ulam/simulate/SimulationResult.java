package io.ulam.simulate;

import io.ulam.compile.Computed;
import io.ulam.kernel.Backend;
import io.ulam.random.Generator;
import io.ulam.random.Sampling;
import java.util.List;

/**
 * What a simulation found.
 *
 * @param cells the formulas that are computed from statistics
 * @param kernel scalar if any worker ran without vectors; it changes no other part of the result
 */
public record SimulationResult(
    long trials,
    long seed,
    Sampling sampling,
    Generator generator,
    List<Summary> outputs,
    List<Computed> cells,
    List<String> warnings,
    Backend kernel) {}
