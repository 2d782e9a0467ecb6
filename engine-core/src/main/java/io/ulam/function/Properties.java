package io.ulam.function;

import io.ulam.formula.Expr;
import io.ulam.symbolic.Matrix;
import io.ulam.symbolic.Mistake;
import io.ulam.symbolic.Node;
import io.ulam.symbolic.Scalar;
import java.util.Optional;

/**
 * The property functions, which stand among a distribution's arguments and change or describe it.
 */
final class Properties {
  private Properties() {}

  static void addTo(Catalog catalog) {
    catalog.add(
        "PsiShift RiskShift PsiLock RiskLock PsiBaseCase PsiStatic RiskStatic PsiName RiskName PsiUnits RiskUnits PsiCategory RiskCategory",
        "?l",
        Entry.Role.PROPERTY,
        call -> {
          throw Mistake.of(
              call.name() + " stands outside a distribution",
              "Put it after the distribution's parameters, inside its brackets");
        });
  }

  /** A variable's value once its properties are applied. */
  static Scalar apply(Call call, Node drawn) {
    Node value = drawn.plus(argument(call, "Shift").orElse(call.constant(0)));
    Optional<Node> baseCase = argument(call, "BaseCase").or(() -> argument(call, "Static"));
    if (find(call, "Lock").isPresent()) {
      return Scalar.number(
          argument(call, "Lock")
              .or(() -> baseCase)
              .orElseThrow(
                  () ->
                      Mistake.unsupported(
                          "a locked distribution has no value to be locked at",
                          "Give it one, as in PsiLock(5) or RiskStatic(5)")));
    }
    return Scalar.number(call.context().showsBaseCases() ? baseCase.orElse(value) : value);
  }

  private static Optional<Expr.Call> find(Call call, String property) {
    return call.properties().stream()
        .filter(
            each ->
                each.name().equalsIgnoreCase("Psi" + property)
                    || each.name().equalsIgnoreCase("Risk" + property))
        .findFirst();
  }

  private static Optional<Node> argument(Call call, String property) {
    return find(call, property)
        .filter(each -> !each.arguments().isEmpty())
        .map(
            each -> {
              Matrix given =
                  call.context().values(call.context().evaluate(each.arguments().get(0)));
              if (given.size() > 1) {
                throw Mistake.unsupported(each.name() + " is given an array", "Give it one value");
              }
              return given.at(0, 0).asNumber();
            });
  }
}
