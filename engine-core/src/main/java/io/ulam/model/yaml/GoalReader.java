package io.ulam.model.yaml;

import io.ulam.formula.Expr;
import io.ulam.formula.Operator;
import io.ulam.model.Chance;
import io.ulam.model.Constraint;
import io.ulam.model.Objective;
import io.ulam.model.Relation;
import io.ulam.model.Sense;
import io.ulam.refusal.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** Reads what a solution must achieve: each constraint, and the objective. */
final class GoalReader {
  private static final String RELATION_CURE = "Write one relation, with <=, >= or =";
  private static final String LEVEL_CURE = "Give a share, as in level: 0.95";
  private static final Set<Operator> COMPARISONS =
      Set.of(
          Operator.EQUAL,
          Operator.NOT_EQUAL,
          Operator.LESS,
          Operator.LESS_OR_EQUAL,
          Operator.GREATER,
          Operator.GREATER_OR_EQUAL);

  private GoalReader() {}

  static Constraint constraint(Entry entry) {
    if (!entry.isMapping()) {
      return comparison(entry, entry, Optional.empty());
    }
    Fields fields = entry.fields("formula", "chance", "level", "norm", "budget", "cone", "rotated");
    Optional<Entry> cone = fields.get("cone");
    if (cone.isPresent()) {
      fields.forbid(
          "a relation in place of 'cone'", "formula", "chance", "level", "norm", "budget");
      boolean rotated = fields.read("rotated", Entry::truth).orElse(false);
      return new Constraint.Cone(entry.key(), entry.line(), cone.get().formula(), rotated);
    }
    fields.forbid("'cone'", "rotated");
    if (fields.get("chance").isEmpty()) {
      fields.forbid("'chance'", "level", "norm", "budget");
    }
    Optional<Chance> chance = fields.read("chance", kind -> chance(kind, fields));
    return comparison(entry, fields.require("formula", "Give 'formula' or 'cone'"), chance);
  }

  private static Constraint comparison(Entry entry, Entry formula, Optional<Chance> chance) {
    Expr expr = formula.formula();
    while (expr instanceof Expr.Bracketed bracketed) {
      expr = bracketed.inner();
    }
    if (!(expr instanceof Expr.Binary sides) || !COMPARISONS.contains(sides.operator())) {
      throw formula.refusal(formula.shown() + " compares nothing", RELATION_CURE);
    }
    if (sides.left() instanceof Expr.Binary left && COMPARISONS.contains(left.operator())) {
      throw formula.refusal(
          formula.shown() + " has more than one relation", "Write a constraint for each relation");
    }
    Relation relation =
        switch (sides.operator()) {
          case LESS_OR_EQUAL -> Relation.AT_MOST;
          case GREATER_OR_EQUAL -> Relation.AT_LEAST;
          case EQUAL -> Relation.EQUAL;
          default ->
              throw formula.refusal(
                  "a constraint cannot use " + sides.operator().symbol(), RELATION_CURE);
        };
    if (relation == Relation.EQUAL && chance.isPresent()) {
      throw formula.refusal(
          "a chance constraint cannot be an equality", "Use <= or >=, or remove 'chance'");
    }
    return new Constraint.Comparison(
        entry.key(), entry.line(), sides.left(), relation, sides.right(), chance);
  }

  private static Chance chance(Entry kind, Fields fields) {
    List<String> kinds = List.of("VaR", "CVaR", "USet");
    String chosen = kind.choice(kinds, kinds);
    if (chosen.equals("USet")) {
      fields.forbid("chance: VaR or CVaR", "level");
      Chance.Norm norm =
          fields
              .require("norm", "Give one of L1, L2, Linf, D, as in norm: L2")
              .choice(List.of("L1", "L2", "Linf", "D"), List.of(Chance.Norm.values()));
      String cure = "Give the size of the uncertainty set, as in budget: 1.5";
      double budget =
          Scalars.number(
              fields.require("budget", cure), b -> b >= 0 && Double.isFinite(b), "0 or more", cure);
      return new Chance.UncertaintySet(norm, budget);
    }
    fields.forbid("chance: USet", "norm", "budget");
    return chosen.equals("VaR")
        ? new Chance.ValueAtRisk(level(fields))
        : new Chance.ConditionalValueAtRisk(level(fields));
  }

  private static double level(Fields fields) {
    return Scalars.number(
        fields.require("level", LEVEL_CURE),
        p -> p > 0 && p < 1,
        "above 0 and below 1",
        LEVEL_CURE);
  }

  static Objective objective(Entry entry) {
    String cure = "Write objective: {maximize: profit} or objective: {minimize: cost}";
    if (!entry.isMapping()) {
      throw entry.refusal("the objective does not say which way to go", cure);
    }
    Fields fields = entry.fields("maximize", "minimize", "measure", "level");
    boolean maximize = fields.get("minimize").isEmpty();
    if (!maximize && fields.get("maximize").isPresent()) {
      throw entry.refusal("the objective has both 'maximize' and 'minimize'", "Keep one of them");
    }
    Entry goal = fields.require(maximize ? "maximize" : "minimize", cure);
    Optional<Expr> formula = entry.findings().attempt(goal::formula);
    Objective.Measure measure =
        fields
            .get("measure")
            .map(
                e ->
                    e.choice(
                        List.of("expected", "VaR", "CVaR"), List.of(Objective.Measure.values())))
            .orElse(Objective.Measure.EXPECTED);
    OptionalDouble level = OptionalDouble.empty();
    if (measure == Objective.Measure.EXPECTED) {
      fields.forbid("measure: VaR or CVaR", "level");
    } else {
      level = OptionalDouble.of(level(fields));
    }
    return new Objective(
        goal.line(),
        maximize ? Sense.MAXIMIZE : Sense.MINIMIZE,
        formula.orElseThrow(() -> new Refusal(List.of())),
        measure,
        level);
  }
}
