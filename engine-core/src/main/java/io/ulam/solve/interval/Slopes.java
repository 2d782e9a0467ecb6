package io.ulam.solve.interval;

import io.ulam.interval.Interval;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The functions over one box, with enclosures of their derivatives, in reverse mode. */
final class Slopes {
  private final Circuit circuit;
  private final Interval[] box;
  private final Valuation values;
  private final Interval[] @Nullable [] partials;
  private final Interval[] @Nullable [] gradients;
  private @Nullable Valuation atCentre;

  Slopes(Circuit circuit, Interval[] box) {
    this.circuit = circuit;
    this.box = box.clone();
    this.values = new Valuation(circuit, box);
    this.partials = new Interval[circuit.size()][];
    this.gradients = new Interval[circuit.roots().length][];
  }

  Valuation values() {
    return values;
  }

  /** The box as it was given. */
  Interval side(int variable) {
    return box[variable];
  }

  Valuation atCentre() {
    if (atCentre == null) {
      atCentre = new Valuation(circuit, Boxes.at(Boxes.centre(box)));
    }
    return atCentre;
  }

  /** It bounds the function's changes only if that is {@link Regularity#CONTINUOUS}. */
  Interval[] gradient(int function) {
    Interval[] gradient = gradients[function];
    if (gradient == null) {
      gradient = Arrays.copyOf(adjoints(function), circuit.variables());
      gradients[function] = gradient;
    }
    return gradient;
  }

  private Interval[] partials(int node) {
    Interval[] known = partials[node];
    if (known == null) {
      known = new Interval[circuit.nodes()[node].operands().length];
      Arrays.setAll(known, position -> values.partial(node, position));
      partials[node] = known;
    }
    return known;
  }

  private Interval[] zeros() {
    Interval[] zeros = new Interval[circuit.size()];
    Arrays.fill(zeros, Operation.ZERO);
    return zeros;
  }

  private Interval[] adjoints(int function) {
    Interval[] adjoints = zeros();
    adjoints[circuit.roots()[function]] = Operation.ONE;
    int[] part = circuit.parts()[function];
    for (int at = part.length - 1; at >= 0; at--) {
      handDown(part[at], adjoints);
    }
    return adjoints;
  }

  private void handDown(int node, Interval[] adjoints) {
    if (adjoints[node].magnitude() > 0) {
      int[] operands = circuit.nodes()[node].operands();
      Interval[] slopes = partials(node);
      for (int k = 0; k < operands.length; k++) {
        adjoints[operands[k]] = adjoints[operands[k]].plus(adjoints[node].times(slopes[k]));
      }
    }
  }

  /**
   * The second derivatives of a smooth function among some decisions, by a tangent of the reverse
   * sweep for each.
   */
  Interval[][] hessian(int function, int[] among) {
    Interval[] adjoints = adjoints(function);
    int[] part = circuit.parts()[function];
    Interval[][] hessian = new Interval[among.length][among.length];
    for (int row = 0; row < among.length; row++) {
      Interval[] tangents = tangents(part, among[row]);
      Interval[] changes = zeros();
      for (int at = part.length - 1; at >= 0; at--) {
        handDown(part[at], changes);
        addCurvature(part[at], adjoints[part[at]], tangents, changes);
      }
      Arrays.setAll(hessian[row], column -> changes[among[column]]);
    }
    return hessian;
  }

  private Interval[] tangents(int[] part, int variable) {
    Interval[] tangents = zeros();
    tangents[variable] = Operation.ONE;
    for (int node : part) {
      int[] operands = circuit.nodes()[node].operands();
      for (int k = 0; k < operands.length; k++) {
        if (tangents[operands[k]].magnitude() > 0) {
          tangents[node] = tangents[node].plus(partials(node)[k].times(tangents[operands[k]]));
        }
      }
    }
    return tangents;
  }

  private void addCurvature(int node, Interval adjoint, Interval[] tangents, Interval[] changes) {
    Operation operation = circuit.nodes()[node];
    int[] operands = operation.operands();
    for (int moved = 0; moved < operands.length && !(operation instanceof Sum); moved++) {
      Interval weight = adjoint.times(tangents[operands[moved]]);
      for (int k = 0; k < operands.length && weight.magnitude() > 0; k++) {
        Interval second = operation.secondPartial(k, moved, values, values.of(node));
        changes[operands[k]] =
            changes[operands[k]].plus(weight.times(second.isEmpty() ? Interval.ALL : second));
      }
    }
  }
}
