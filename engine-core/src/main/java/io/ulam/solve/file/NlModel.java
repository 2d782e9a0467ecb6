package io.ulam.solve.file;

import io.ulam.graph.GraphBuilder;
import io.ulam.model.Sense;
import io.ulam.symbolic.Node;
import java.util.List;
import java.util.Optional;

/**
 * A problem as an .nl file states it, with its functions as nodes of a graph.
 *
 * @param variables each at the index of its decision
 * @param origins the name of each objective, constraint and defined variable, at the number that
 *     its nodes have as their origin
 */
public record NlModel(
    String source,
    GraphBuilder builder,
    List<Variable> variables,
    Optional<Objective> objective,
    List<Constraint> constraints,
    List<String> origins,
    List<String> warnings) {
  /** A bound that is absent is infinite. */
  public record Variable(String name, double lower, double upper, boolean integer, double start) {}

  /** The first of the file's objectives. */
  public record Objective(String name, Sense sense, Node value) {}

  /** A limit that is absent is infinite. */
  public record Constraint(String name, Node value, double lower, double upper) {}
}
