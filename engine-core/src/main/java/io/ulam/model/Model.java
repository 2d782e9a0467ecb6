package io.ulam.model;

import java.util.List;

/** A workbook or a model file, as it was saved. Both compile to the same graph. */
public sealed interface Model permits Workbook, ModelFile {
  /** The file's path or URI as the user gave it, for messages. */
  String source();

  SimulationSettings simulation();

  /** What the reader noticed that the user should know, one sentence each. */
  List<String> warnings();
}
