package io.ulam.function;

import io.ulam.distribution.Distribution;
import io.ulam.distribution.ImpossibleParameter;
import io.ulam.graph.Op;
import io.ulam.symbolic.Matrix;
import io.ulam.symbolic.Mistake;
import io.ulam.symbolic.Node;
import io.ulam.symbolic.Scalar;
import io.ulam.value.Coercion;
import io.ulam.value.ExcelError;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One uncertain variable while its distribution is being lowered: its parameters and their checks.
 */
final class Variate {
  private final Call call;
  private Node valid;

  /** Makes a family's member from numbers, or throws {@link ImpossibleParameter}. */
  @FunctionalInterface
  interface Family extends Serializable {
    Distribution of(double[] parameters);
  }

  Variate(Call call) {
    this.call = call;
    this.valid = call.constant(1);
  }

  Call call() {
    return call;
  }

  Node parameter(int position) {
    if (!call.has(position)) {
      throw Mistake.of(
          "parameter %d of %s is left empty".formatted(position + 1, call.name()),
          "Give it a value");
    }
    Scalar value = call.scalar(position);
    if (value.isConstant() && value.isAlwaysText() && value.asNumber().isConstantError()) {
      throw impossible("numbers, not text");
    }
    return value.asNumber();
  }

  /**
   * Refuses constant parameters that fail the test. Uncertain ones give #NUM! in the trials where
   * they do.
   */
  void need(Node test, String need) {
    if (test.is(0)) {
      throw impossible(need);
    }
    valid = valid.and(test);
  }

  /** The family's quantile at a draw: from a table if the parameters are constant. */
  Node quantile(Node draw, Family family, List<Node> parameters) {
    if (parameters.stream().allMatch(each -> each.isConstant() && !each.isConstantError())) {
      try {
        Distribution fixed = family.of(parameters.stream().mapToDouble(Node::value).toArray());
        return draw.apply(Op.QUANTILE, fixed.forManyDraws(), List.of());
      } catch (ImpossibleParameter e) {
        throw impossible(Objects.requireNonNull(e.getMessage()));
      }
    }
    return NumberFunction.of(
        numbers -> quantile(family, numbers),
        Stream.concat(Stream.of(draw), parameters.stream()).toList());
  }

  private static double quantile(Family family, double[] drawAndParameters) {
    try {
      return family
          .of(Arrays.copyOfRange(drawAndParameters, 1, drawAndParameters.length))
          .quantile(drawAndParameters[0]);
    } catch (ImpossibleParameter e) {
      return ExcelError.NUM.encode();
    }
  }

  Node checked(Node value) {
    return value.provided(valid, ExcelError.NUM);
  }

  Mistake impossible(String need) {
    String given =
        IntStream.range(0, call.size())
            .mapToObj(position -> show(call.matrix(position)))
            .collect(Collectors.joining(", "));
    return Mistake.of("%s(%s) is impossible".formatted(call.name(), given), "Give it " + need);
  }

  private static String show(Matrix parameter) {
    if (parameter.size() > 1) {
      return parameter.size() + " values";
    }
    Scalar value = parameter.at(0, 0);
    return value.isConstant() ? Coercion.text(value.value()) : "uncertain";
  }
}
