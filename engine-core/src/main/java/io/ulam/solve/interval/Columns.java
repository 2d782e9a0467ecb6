package io.ulam.solve.interval;

import static java.util.Objects.requireNonNull;

import io.ulam.interval.Interval;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a circuit's linear relaxations: one for each node but the sums, which are written
 * out.
 */
final class Columns {
  /** A dense tableau is too slow for more. */
  private static final int MOST = 300;

  private final int[] nodes;
  private final SafeProgram.Terms[] terms;
  private final Interval[] constants;

  private Columns(Circuit circuit, int[] nodes) {
    this.nodes = nodes;
    LinearForm[] forms = new LinearForm[circuit.size()];
    for (int node = 0; node < forms.length; node++) {
      if (circuit.nodes()[node] instanceof Sum sum) {
        forms[node] = LinearForm.of(sum.constant());
        for (int k = 0; k < sum.operands().length; k++) {
          forms[node] = forms[node].plus(forms[sum.operands()[k]].times(sum.weights()[k]));
        }
      } else {
        forms[node] = LinearForm.ofNode(Arrays.binarySearch(nodes, node));
      }
    }
    this.terms =
        Arrays.stream(forms)
            .map(form -> new SafeProgram.Terms(form.nodes(), form.weights()))
            .toArray(SafeProgram.Terms[]::new);
    this.constants = Arrays.stream(forms).map(LinearForm::constant).toArray(Interval[]::new);
  }

  /** Absent if there would be too many. */
  static Optional<Columns> of(Circuit circuit) {
    int[] nodes =
        IntStream.range(0, circuit.size())
            .filter(node -> !(circuit.nodes()[node] instanceof Sum))
            .toArray();
    return nodes.length <= MOST ? Optional.of(new Columns(circuit, nodes)) : Optional.empty();
  }

  int size() {
    return nodes.length;
  }

  /** A decision's column and node are both its index. */
  int node(int column) {
    return nodes[column];
  }

  SafeProgram.Terms terms(int node) {
    return terms[node];
  }

  Interval constant(int node) {
    return constants[node];
  }

  /** Adds the row that says that some nodes, each times its weight, add up to within limits. */
  void state(int[] some, double[] weights, Interval limits, SafeProgram program) {
    @Nullable Interval[] sums = new Interval[size()];
    int[] used = new int[size()];
    int count = 0;
    Interval rest = limits;
    for (int k = 0; k < some.length; k++) {
      rest = rest.minus(constants[some[k]].times(weights[k]));
      SafeProgram.Terms part = terms[some[k]];
      for (int at = 0; at < part.columns().length; at++) {
        int column = part.columns()[at];
        Interval term = part.weights()[at].times(weights[k]);
        Interval earlier = sums[column];
        if (earlier == null) {
          used[count++] = column;
        }
        sums[column] = earlier == null ? term : earlier.plus(term);
      }
    }
    Interval[] gathered = new Interval[count];
    Arrays.setAll(gathered, k -> requireNonNull(sums[used[k]]));
    if (!rest.isEmpty()) {
      program.add(new SafeProgram.Terms(Arrays.copyOf(used, count), gathered), rest);
    }
  }
}
