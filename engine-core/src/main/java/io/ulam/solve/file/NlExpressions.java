package io.ulam.solve.file;

import io.ulam.graph.Decision;
import io.ulam.graph.GraphBuilder;
import io.ulam.graph.Op;
import io.ulam.symbolic.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Reads the expressions of an .nl file, which are in Polish prefix notation, into a graph. It keeps
 * its own stack, so they may nest to any depth.
 */
final class NlExpressions {
  private static final int UNDEFINED = -1;
  private static final String FORM = "an operator, a variable or a number, like o2, v0 or n1.5";

  private final NlLines line;
  private final GraphBuilder builder = new GraphBuilder();

  /** The node of each variable, and then of each defined variable. */
  private final int[] variables;

  /** An operator whose operands are still being read. */
  private record Pending(NlOperator operator, long wanted, List<Node> operands) {}

  NlExpressions(NlLines line, NlHeader header) {
    this.line = line;
    variables = new int[header.variables() + header.defined()];
    Arrays.fill(variables, UNDEFINED);
    for (int index = 0; index < header.variables(); index++) {
      variables[index] = builder.detailed(Op.DECISION, new Decision(index, false));
    }
  }

  GraphBuilder builder() {
    return builder;
  }

  /** Reads the rest of the V segment that starts on this line. */
  void define(int variable, int linearTerms) {
    if (variables[variable] != UNDEFINED) {
      throw line.refusal(
          "variable %s is there already".formatted(variable),
          "Give each defined variable a new number, after those of the variables");
    }
    variables[variable] = readLinear(linearTerms).plus(read()).id();
  }

  /** Reads lines of a variable and its coefficient. A 0 only says that the variable is in use. */
  Node readLinear(int count) {
    IntStream.Builder terms = IntStream.builder();
    DoubleStream.Builder weights = DoubleStream.builder();
    for (int k = 0; k < count; k++) {
      line.expectNumbers(2, "a variable and its coefficient");
      int term = variable();
      double weight = line.finite(1);
      if (weight != 0) {
        terms.add(term);
        weights.add(weight);
      }
    }
    return WeightedSums.of(builder, terms.build().toArray(), weights.build().toArray());
  }

  /** Reads the expression that starts on the next line. */
  Node read() {
    Deque<Pending> open = new ArrayDeque<>();
    while (true) {
      line.expectKey(FORM);
      if (line.key() == 'o') {
        open.push(readOperator());
      } else if (open.isEmpty()) {
        return leaf();
      } else {
        open.element().operands.add(leaf());
      }
      while (open.element().operands.size() == open.element().wanted) {
        Node value = apply(open.pop());
        if (open.isEmpty()) {
          return value;
        }
        open.element().operands.add(value);
      }
    }
  }

  private Pending readOperator() {
    line.require(1, FORM);
    NlOperator operator = NlOperator.of(line.whole(0), line::refusal);
    long wanted = operator.arity();
    if (wanted == NlOperator.LIST) {
      line.expectNumbers(1, "the count of the operator's operands");
      wanted = (operator == NlOperator.PIECEWISE ? 2L : 1L) * line.whole(0);
      if (wanted == 0 && operator != NlOperator.SUM) {
        throw line.refusal("the operator has no operands", "Give it at least one");
      }
    }
    return new Pending(operator, wanted, new ArrayList<>());
  }

  private Node apply(Pending full) {
    if (full.operator == NlOperator.PIECEWISE && !NlLowerings.isPiecewise(full.operands)) {
      throw line.refusal(
          "the piecewise-linear term that ends here is malformed",
          "Give numbers for its slopes and breakpoints, with the breakpoints in rising order");
    }
    return full.operator.apply(builder, full.operands);
  }

  private Node leaf() {
    char key = line.key();
    if (key == 'f') {
      throw Unsupported.IMPORTED.by(line::refusal);
    } else if (key == 'h') {
      throw Unsupported.STRINGS.by(line::refusal);
    } else if ("vnsl".indexOf(key) < 0) {
      throw line.refusal(line.quoted() + " stands where an expression must go on", "Write " + FORM);
    }
    line.require(1, FORM);
    return new Node(builder, key == 'v' ? variable() : builder.constant(line.finite(0)));
  }

  private int variable() {
    int position = line.position(0, variables.length, "variable");
    if (variables[position] == UNDEFINED) {
      throw line.refusal(
          "variable %s is used before it is defined".formatted(position),
          "Put its V segment first");
    }
    return variables[position];
  }
}
