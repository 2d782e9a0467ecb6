package io.ulam.compile;

import io.ulam.formula.Area;
import io.ulam.formula.Expr;
import io.ulam.formula.Operator;
import io.ulam.graph.Op;
import io.ulam.model.ModelFile;
import io.ulam.symbolic.Areas;
import io.ulam.symbolic.Branches;
import io.ulam.symbolic.Grid;
import io.ulam.symbolic.Matrix;
import io.ulam.symbolic.Mistake;
import io.ulam.symbolic.Operators;
import io.ulam.symbolic.Scalar;
import io.ulam.symbolic.Term;
import java.util.List;

/** Compiles one formula from its top, and gives its value the shape of its cells. */
final class WholeFormula {
  private final Compiler compiler;
  private final Slot owner;
  private final Scope scope;

  WholeFormula(Compiler compiler, Slot owner) {
    this.compiler = compiler;
    this.owner = owner;
    this.scope = new Scope(compiler, owner);
  }

  Term value() {
    try {
      Loop loop = owner.loop;
      return scope.guarded(() -> loop != null ? loop.run() : fitted(whole()));
    } catch (Budget.Exhausted e) {
      return compiler.abandon(
          owner,
          Mistake.of(
              "the formula does not end within %d nested calls".formatted(Budget.DEEPEST),
              "Check that no name refers to itself, and that a recursive LAMBDA stops on a test that does not vary"));
    }
  }

  private Term whole() {
    if (owner.title == null
        && owner.formula.expr() instanceof Expr.Binary last
        && (last.operator() == Operator.ADD || last.operator() == Operator.SUBTRACT)) {
      Op op = last.operator() == Operator.ADD ? Op.LAST_ADD : Op.LAST_SUBTRACT;
      Matrix left = scope.values(scope.evaluate(last.left()));
      return Grid.broadcast(
          List.of(left, scope.values(scope.evaluate(last.right()))),
          each -> Operators.arithmetic(op, each.get(0), each.get(1)));
    }
    return scope.evaluate(owner.formula.expr());
  }

  private Term fitted(Term value) {
    if (owner.title != null) {
      return value instanceof Areas areas
          ? column(areas)
          : Grid.broadcast(List.of(scope.values(value)), each -> each.get(0));
    }
    if (compiler.model() instanceof ModelFile) {
      return value instanceof Branches ? scope.values(value) : value;
    }
    Area cells = owner.formula.array();
    Matrix values = scope.values(value);
    if (cells == null) {
      return values.at(0, 0).withBlankAsZero();
    }
    if (!owner.formula.inBraces()) {
      return CellShape.spilled(values, cells);
    }
    // Excel computes a single value anew for each cell of an array formula, so {=RAND()} varies.
    return CellShape.inBraces(
        values.size() == 1 && owner.hasDrawn()
            ? Grid.of(
                cells.rows(),
                cells.columns(),
                (row, column) -> (row + column > 0 ? scope.values(whole()) : values).at(0, 0))
            : values,
        cells,
        compiler.terms());
  }

  private static Grid column(Areas areas) {
    List<Scalar> cells =
        areas.ranges().stream().flatMap(range -> range.elements().stream()).toList();
    return new Grid(cells.size(), 1, cells);
  }
}
