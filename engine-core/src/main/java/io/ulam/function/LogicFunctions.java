package io.ulam.function;

import io.ulam.formula.Operator;
import io.ulam.graph.Op;
import io.ulam.symbolic.Branches;
import io.ulam.symbolic.Choices;
import io.ulam.symbolic.Grid;
import io.ulam.symbolic.Kind;
import io.ulam.symbolic.Matrix;
import io.ulam.symbolic.Node;
import io.ulam.symbolic.Operators;
import io.ulam.symbolic.Scalar;
import io.ulam.symbolic.Term;
import io.ulam.value.ExcelError;
import io.ulam.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Tests and choices. A branch that a constant test rules out is never compiled. */
final class LogicFunctions {
  private LogicFunctions() {}

  static void addTo(Catalog catalog) {
    catalog.logical("TRUE", "", call -> call.constant(1));
    catalog.logical("FALSE", "", call -> call.constant(0));
    catalog.logical("NOT", "v", call -> call.scalar(0).asTruth().complement());
    catalog.logical("AND", "r*r", call -> combine(call, Op.MIN, 1));
    catalog.logical("OR", "r*r", call -> combine(call, Op.MAX, 0));
    catalog.logical(
        "XOR", "r*r", call -> combine(call, Op.ADD, 0).apply(Op.MODULO, call.constant(2)));
    catalog.term("IF", "ll?l", LogicFunctions::ifThen);
    catalog.term("IFS", "ll*l", call -> firstCase(call, 0, position -> values(call, position)));
    catalog.term("SWITCH", "lll*l", LogicFunctions::switchOn);
    catalog.term("CHOOSE", "ll*l", LogicFunctions::choose);
    catalog.term("IFERROR", "ll", call -> rescue(call, value -> value.payload().isError()));
    catalog.term("IFNA", "ll", call -> rescue(call, InformationFunctions::isNotAvailable));
  }

  private static Matrix values(Call call, int position) {
    return call.context().values(call.term(position));
  }

  private static Term ifThen(Call call) {
    return branch(
        call,
        values(call, 0),
        () -> call.term(1),
        () -> call.size() > 2 ? call.term(2) : call.terms().of(Value.of(false)));
  }

  private static Term branch(
      Call call, Matrix tests, Supplier<Term> then, Supplier<Term> otherwise) {
    if (tests instanceof Scalar test
        && test.asTest().isConstant()
        && !test.asTest().isConstantError()) {
      return test.asTest().is(0) ? otherwise.get() : then.get();
    }
    if (tests instanceof Scalar test) {
      return Branches.of(test.asTest(), then.get(), otherwise.get());
    }
    Context context = call.context();
    return Grid.broadcast(
        List.of(tests, context.values(then.get()), context.values(otherwise.get())),
        each -> Scalar.select(each.get(0).asTest(), each.get(1), each.get(2)));
  }

  /**
   * The result after the first test that holds, from a position on. One left over is the default.
   */
  private static Term firstCase(Call call, int position, IntFunction<Matrix> test) {
    if (position >= call.size() - 1) {
      return position < call.size() ? call.term(position) : call.error(ExcelError.NA);
    }
    return branch(
        call,
        test.apply(position),
        () -> call.term(position + 1),
        () -> firstCase(call, position + 2, test));
  }

  private static Term switchOn(Call call) {
    Matrix subject = values(call, 0);
    return firstCase(
        call,
        1,
        position ->
            Grid.broadcast(
                List.of(subject, values(call, position)),
                each ->
                    Scalar.logical(Operators.compare(Operator.EQUAL, each.get(0), each.get(1)))));
  }

  private static Term choose(Call call) {
    Matrix index = values(call, 0);
    if (index instanceof Scalar one && one.asNumber().isConstant()) {
      double position = one.asNumber().value();
      if (position >= 1 && position < call.size()) {
        return call.term((int) position);
      }
    }
    List<Term> options = IntStream.range(1, call.size()).mapToObj(call::term).toList();
    if (index instanceof Scalar one) {
      return chooseWhole(position(one, options.size()), options);
    }
    List<Matrix> operands = new ArrayList<>(List.of(index));
    options.forEach(option -> operands.add(call.context().values(option)));
    return Grid.broadcast(
        operands,
        each ->
            new Choices(each.subList(1, each.size())).pick(position(each.get(0), options.size())));
  }

  private static Node position(Scalar index, int options) {
    Node position = index.asNumber().apply(Op.FLOOR);
    return position.provided(position.atLeast(1).and(position.atMost(options)), ExcelError.VALUE);
  }

  private static Term chooseWhole(Node position, List<Term> options) {
    if (options.stream().allMatch(option -> option instanceof Matrix one && one.size() == 1)) {
      List<Matrix> singles = options.stream().map(Call::matrixOf).toList();
      return Branches.standingFor(
          singles, new Choices(singles.stream().map(one -> one.at(0, 0)).toList()).pick(position));
    }
    Term chosen = options.get(options.size() - 1);
    // At least one test is made, so that a position that is an error shows.
    for (int k = Math.max(1, options.size() - 1); k >= 1; k--) {
      chosen = Branches.of(position.atMost(k), options.get(k - 1), chosen);
    }
    return chosen;
  }

  private static Term rescue(Call call, Function<Scalar, Node> needsRescue) {
    Matrix values = values(call, 0);
    Matrix tests =
        Grid.broadcast(List.of(values), each -> Scalar.logical(needsRescue.apply(each.get(0))));
    return branch(call, tests, () -> call.term(1), () -> values);
  }

  /** Combines truths. Text and blanks in a range are passed over; if all are, that is an error. */
  private static Node combine(Call call, Op op, double neutral) {
    Node result = null;
    Node any = call.constant(0);
    for (int position = 0; position < call.size(); position++) {
      Term argument = call.term(position);
      boolean direct = argument instanceof Scalar;
      for (Scalar value : Addends.valuesOf(argument)) {
        Node counts =
            value.byKind(
                kind ->
                    call.constant(
                        direct || kind.equals(Kind.NUMBER) || kind.equals(Kind.LOGICAL) ? 1 : 0));
        Node truth =
            counts.is(1)
                ? value.asTruth()
                : counts
                    .select(value.payload().select(1, 0), call.constant(neutral))
                    .unlessError(value.payload());
        result = result == null ? truth : result.apply(op, truth);
        any = any.is(1) || counts.is(1) ? call.constant(1) : any.apply(Op.MAX, counts);
      }
    }
    return result == null
        ? call.error(ExcelError.VALUE).payload()
        : any.is(1) ? result : result.provided(any, ExcelError.VALUE).unlessError(result);
  }
}
