package io.ulam.model;

import java.util.List;
import java.util.Optional;

/**
 * A YAML model: Excel's formula language with names in place of cells.
 *
 * @param definitions data, variables and formulas in the file's order; no two names differ by
 *     letter case alone
 * @param outputs names from {@code definitions}, spelled as they are there
 * @param variables more about each definition that is a variable, in the same order
 */
public record ModelFile(
    String source,
    List<Definition> definitions,
    List<String> outputs,
    SimulationSettings simulation,
    List<String> warnings,
    List<Variable> variables,
    List<Constraint> constraints,
    Optional<Objective> objective)
    implements Model {

  /** A model with nothing to optimize. */
  public ModelFile(
      String source,
      List<Definition> definitions,
      List<String> outputs,
      SimulationSettings simulation,
      List<String> warnings) {
    this(
        source, definitions, outputs, simulation, warnings, List.of(), List.of(), Optional.empty());
  }
}
