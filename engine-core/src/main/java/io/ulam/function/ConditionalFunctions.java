package io.ulam.function;

import io.ulam.graph.Op;
import io.ulam.symbolic.Grid;
import io.ulam.symbolic.Matrix;
import io.ulam.symbolic.Mistake;
import io.ulam.symbolic.Node;
import io.ulam.symbolic.Range;
import io.ulam.symbolic.Scalar;
import io.ulam.value.Value;
import java.util.ArrayList;
import java.util.List;

/** Counts, sums, means and extremes of the values that meet conditions. */
final class ConditionalFunctions {
  private ConditionalFunctions() {}

  private record Condition(Matrix range, Criterion criterion) {}

  static void addTo(Catalog catalog) {
    catalog.number("COUNTIF", "rv", call -> count(call, conditions(call, 0, 2)));
    catalog.number("COUNTIFS", "rv*rv", call -> count(call, conditions(call, 0, call.size())));
    catalog.number(
        "COUNTBLANK",
        "r",
        call ->
            count(
                call,
                List.of(
                    new Condition(call.matrix(0), Criterion.of(call.terms().of(Value.of("")))))));
    catalog.number("SUMIF", "rv?r", call -> single(call).result());
    catalog.number("AVERAGEIF", "rv?r", call -> single(call).mean());
    catalog.number("SUMIFS", "rrv*rv", call -> several(call, Op.ADD).result());
    catalog.number("AVERAGEIFS", "rrv*rv", call -> several(call, Op.ADD).mean());
    catalog.number("MINIFS", "rrv*rv", call -> several(call, Op.MIN).result());
    catalog.number("MAXIFS", "rrv*rv", call -> several(call, Op.MAX).result());
  }

  private static List<Condition> conditions(Call call, int from, int to) {
    if ((to - from) % 2 != 0) {
      throw Mistake.of(
          "the last range of " + call.name() + " has no condition",
          "Give each range its condition");
    }
    List<Condition> conditions = new ArrayList<>();
    for (int position = from; position < to; position += 2) {
      conditions.add(new Condition(call.matrix(position), Criterion.of(call.scalar(position + 1))));
    }
    return conditions;
  }

  /** The blank cells beyond a sheet's last one are alike, so they are counted and not visited. */
  private static Node count(Call call, List<Condition> conditions) {
    Matrix whole = conditions.get(0).range;
    Grid met = met(call, whole, conditions);
    Scalar blank = call.terms().of(Value.BLANK);
    Node rest = call.constant((double) (whole.size() - met.size()));
    for (Condition condition : conditions) {
      rest = rest.is(0) ? rest : rest.times(condition.criterion.test(blank));
    }
    return AggregateFunctions.sum(call, met.elements(), Scalar::payload).plus(rest);
  }

  /** SUMIF takes only the first cell of the range to sum, and the shape of the range to test. */
  private static Running single(Call call) {
    Matrix tested = call.matrix(0);
    Matrix values = call.has(2) ? call.matrix(2) : tested;
    Matrix fitted =
        values instanceof Range ? values.part(0, 0, tested.rows(), tested.columns()) : values;
    return gather(call, Op.ADD, fitted, conditions(call, 0, 2));
  }

  private static Running several(Call call, Op op) {
    return gather(call, op, call.matrix(0), conditions(call, 1, call.size()));
  }

  private static Running gather(Call call, Op op, Matrix values, List<Condition> conditions) {
    Grid met = met(call, values, conditions);
    Running running = Running.start(op, call);
    for (int row = 0; row < met.rows(); row++) {
      for (int column = 0; column < met.columns(); column++) {
        Node test = met.at(row, column).payload();
        running =
            test.is(0) ? running : running.with(Addend.listed(values.at(row, column)).where(test));
      }
    }
    return running;
  }

  /** Whether all conditions hold, over the part of the ranges that is in use. */
  private static Grid met(Call call, Matrix values, List<Condition> conditions) {
    int rows = values.usedRows();
    int columns = values.usedColumns();
    for (Condition condition : conditions) {
      if (!condition.range.hasShapeOf(values)) {
        throw Mistake.unlikeShapes(values.shape(), condition.range.shape());
      }
      rows = Math.max(rows, condition.range.usedRows());
      columns = Math.max(columns, condition.range.usedColumns());
    }
    return Grid.of(
        rows,
        columns,
        (row, column) -> {
          Node all = call.constant(1);
          for (int k = 0; k < conditions.size() && !all.is(0); k++) {
            Node one = conditions.get(k).criterion.test(conditions.get(k).range.at(row, column));
            all = one.is(0) ? one : all.and(one);
          }
          return Scalar.logical(all);
        });
  }
}
