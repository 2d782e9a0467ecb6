package io.ulam.solve;

import io.ulam.solve.integer.Cutter;
import io.ulam.solve.tree.Checkpoint;
import io.ulam.solve.tree.Saving;
import io.ulam.solve.tree.Staffing;
import io.ulam.storage.SaveFile;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * How a model with integers, or a nonlinear one, is searched.
 *
 * @param solver the one to use, with no race
 * @param checkpoint where to save the search, and to go on from
 */
public record SearchPlan(
    Staffing staffing, Optional<Cutter> solver, Optional<SaveFile> checkpoint, LocalOptions local) {
  /** For a later search of the same solve, which needs a checkpoint of its own. */
  SearchPlan stage(String name) {
    return new SearchPlan(staffing, solver, checkpoint.map(file -> file.beside(name)), local);
  }

  /** Where a tree search of some problem saves itself, with what it goes on from. */
  Optional<Saving> saving(Supplier<String> fingerprint, int variables) {
    return checkpoint.map(
        file ->
            new Saving(
                file,
                new Checkpoint.Subject(fingerprint.get(), variables, new double[0]),
                Checkpoint.read(file)));
  }
}
