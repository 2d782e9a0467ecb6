package io.ulam.report;

import java.util.List;

/** A command's result, in both of its forms. */
public interface Report {
  List<String> warnings();

  /** Writes the keys that are the same on any machine. */
  void write(Json json);

  /** Writes the command's own keys under {@code run}, which may differ between machines. */
  default void writeRun(Json json) {}

  /** Prints it for a person, without the warnings. */
  void print(Page page, Run run);
}
