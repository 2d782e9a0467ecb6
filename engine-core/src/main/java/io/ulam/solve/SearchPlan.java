package io.ulam.solve;

import io.ulam.solve.integer.Cutter;
import io.ulam.solve.tree.Staffing;
import io.ulam.storage.SaveFile;
import java.util.Optional;

/**
 * How a model with integers, or a nonlinear one, is searched.
 *
 * @param solver the one to use, with no race
 * @param checkpoint where to save the search, and to go on from
 */
public record SearchPlan(
    Staffing staffing,
    Optional<Cutter> solver,
    Optional<SaveFile> checkpoint,
    LocalOptions local) {}
