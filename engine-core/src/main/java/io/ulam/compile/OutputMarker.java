package io.ulam.compile;

import io.ulam.formula.Expr;
import io.ulam.function.Call;
import io.ulam.symbolic.Matrix;
import io.ulam.symbolic.Mistake;
import io.ulam.symbolic.Range;
import io.ulam.symbolic.Scalar;
import io.ulam.symbolic.Term;
import io.ulam.value.Value;
import java.util.Optional;

/** Marks as outputs the cells that PsiOutput, RiskOutput or a statistic in a formula points at. */
record OutputMarker(Compiler compiler, Scope scope) {
  /** The formula's own cells. */
  void markOwn(Optional<String> label) {
    if (compiler.current().title != null) {
      return;
    }
    Range cells = scope.ownCells();
    if (cells == null) {
      compiler.marks().mark(compiler.current().site, label);
    } else {
      mark(cells, label);
    }
  }

  /** What a reference, a name or an output's label stands for; it gives their values. */
  Matrix mark(Expr reference) {
    Term term = scope.evaluate(reference);
    return term instanceof Scalar text
            && text.isConstant()
            && text.value() instanceof Value.Text label
        ? labelled(label.text())
        : marked(reference, term);
  }

  private Matrix labelled(String label) {
    Site site = compiler.marks().labelled(label);
    if (site != null) {
      return Call.matrixOf(compiler.read(site));
    }
    Expr.Name name = new Expr.Name(null, label);
    return marked(
        name,
        scope
            .names()
            .lookUp(name)
            .orElseThrow(
                () ->
                    Mistake.of(
                        "no output is named '%s'".formatted(label),
                        "Name it with PsiOutput or RiskOutput, or refer to its cell")));
  }

  private Matrix marked(Expr reference, Term term) {
    if (term instanceof Range range) {
      mark(range, Optional.empty());
    } else if (reference instanceof Expr.Name name
        && scope.names().bound(name).isEmpty()
        && compiler.sites() instanceof FileSites file) {
      Optional.ofNullable(file.named(name.name()))
          .ifPresent(site -> compiler.marks().mark(site, Optional.empty()));
    }
    return Call.matrixOf(term);
  }

  private void mark(Range range, Optional<String> label) {
    compiler
        .references()
        .occupiedSites(range.sheet(), range.area())
        .forEach(site -> compiler.marks().mark(site, label));
  }
}
