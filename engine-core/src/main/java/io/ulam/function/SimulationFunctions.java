package io.ulam.function;

import io.ulam.graph.Op;
import io.ulam.symbolic.Matrix;
import io.ulam.symbolic.Scalar;
import io.ulam.symbolic.Term;
import io.ulam.value.Value;
import java.util.Optional;

/** Output markers, and the functions that tell a formula about its run. */
final class SimulationFunctions {
  private SimulationFunctions() {}

  static void addTo(Catalog catalog) {
    catalog.add("PsiOutput", "?ll", Entry.Role.OUTPUT, SimulationFunctions::psiOutput);
    catalog.add("RiskOutput", "?lll", Entry.Role.OUTPUT, SimulationFunctions::markOwnCell);
    catalog.number(
        "PsiCurrentTrial RiskCurrentIter", "", call -> call.terms().input(Op.TRIAL, null));
    catalog.term("RiskMakeInput", "v", call -> Properties.apply(call, call.number(0)));
    catalog.term("PsiSenParam", "a?aa", call -> call.has(2) ? call.scalar(2) : call.scalar(0));
  }

  /** A reference to anything but text marks the cells referred to; otherwise it marks its own. */
  private static Term psiOutput(Call call) {
    if (!call.has(0) || label(call).isPresent()) {
      return markOwnCell(call);
    }
    requireLabelsOnly(call);
    Matrix unused = call.context().markOutput(call.expr(0));
    return call.terms().number(0);
  }

  private static Term markOwnCell(Call call) {
    requireLabelsOnly(call);
    call.context().markOutput(label(call));
    return call.terms().number(0);
  }

  private static void requireLabelsOnly(Call call) {
    Properties.requireOnly(call, "Name", "Units", "Category");
  }

  private static Optional<String> label(Call call) {
    Scalar first = call.scalar(0);
    return first.isConstant() && first.value() instanceof Value.Text text && !text.text().isBlank()
        ? Optional.of(text.text())
        : Optional.empty();
  }
}
