package io.ulam.model;

import java.util.List;

/**
 * A YAML model: Excel's formula language with names in place of cells.
 *
 * @param definitions data, variables and formulas in the file's order; no two names differ by
 *     letter case alone
 * @param outputs names from {@code definitions}, spelled as they are there
 */
public record ModelFile(
    String source,
    List<Definition> definitions,
    List<String> outputs,
    SimulationSettings simulation,
    List<String> warnings)
    implements Model {}
