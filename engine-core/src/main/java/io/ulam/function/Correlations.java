package io.ulam.function;

import io.ulam.correlation.CorrelationMatrix;
import io.ulam.correlation.Repair;
import io.ulam.formula.Expr;
import io.ulam.graph.Op;
import io.ulam.symbolic.Matrix;
import io.ulam.symbolic.Mistake;
import io.ulam.symbolic.Node;
import io.ulam.symbolic.Scalar;
import io.ulam.symbolic.Values;
import io.ulam.value.Coercion;
import io.ulam.value.TextOrder;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The properties that tie one variable's draw to others', by a Gaussian copula within each trial.
 *
 * <p>A group has independent draws of its own. Their normal scores are mixed by a factor of the
 * correlation matrix, and each member turns its mixture back into a uniform draw. So any
 * distributions can be correlated, and each keeps its shape.
 */
final class Correlations {
  private static final List<String> NAMES =
      List.of(
          "PsiCorrMatrix",
          "RiskCorrmat",
          "PsiCopulaGauss",
          "PsiCorrIndep",
          "RiskIndepC",
          "PsiCorrDepen",
          "RiskDepC");

  private Correlations() {}

  static void addTo(Catalog catalog) {
    Properties.add(catalog, String.join(" ", NAMES), "l?ll");
  }

  /** The uniform draw of a distribution's call: its own, unless a property ties it to a group. */
  static Node draw(Call call) {
    List<Expr.Call> ties =
        call.properties().stream()
            .filter(each -> NAMES.stream().anyMatch(each.name()::equalsIgnoreCase))
            .toList();
    if (ties.isEmpty()) {
      return call.context().draw(call.syntax().site());
    }
    if (ties.size() > 1) {
      throw Mistake.of(
          call.name() + " is correlated in two ways at once",
          "Put all its correlations into one matrix");
    }
    Expr.Call tie = ties.get(0);
    Call property =
        new Call(
            Objects.requireNonNull(Functions.find(tie.name())),
            call.context().asArray(),
            tie,
            Collections.nCopies(tie.arguments().size(), null),
            List.of());
    return switch (property.name()) {
      case "PsiCorrIndep", "RiskIndepC" -> leader(property);
      case "PsiCorrDepen", "RiskDepC" ->
          follower(property, call.context().draw(call.syntax().site()));
      case "PsiCopulaGauss" -> member(property, false);
      default -> member(property, true);
    };
  }

  private static Node leader(Call property) {
    String pair = "pair " + label(property, 0);
    property.context().notes().withdraw(pair);
    return property.context().drawOfGroup(pair, 0);
  }

  private static Node follower(Call property, Node own) {
    String pair = "pair " + label(property, 0);
    Scalar given = property.scalar(1);
    if (!property.has(1)
        || !given.asNumber().isConstant()
        || !(Math.abs(given.asNumber().value()) <= 1)) {
      throw Mistake.of(
          property.name() + " has no fixed correlation from -1 to 1",
          "Give it one after the name of the pair");
    }
    property
        .context()
        .notes()
        .warn(
            pair,
            "%s names '%s', which no PsiCorrIndep or RiskIndepC has, so it follows no variable."
                .formatted(property.name(), label(property, 0)));
    double rho = CorrelationMatrix.ofNormalScores(given.asNumber().value());
    return uniform(
        score(property.context().drawOfGroup(pair, 0))
            .times(rho)
            .plus(score(own).times(Math.sqrt(1 - rho * rho))));
  }

  private static Node member(Call property, boolean ranks) {
    Matrix matrix = property.matrix(0);
    if (matrix.size() == 1 && !ranks) {
      throw Mistake.unsupported(
          property.name() + " is given one number", "Give it the whole matrix");
    }
    Values values = fixed(property, matrix);
    String name = property.context().nameOf(property.expr(0), matrix).orElseGet(() -> show(values));
    double[][] factor =
        property
            .context()
            .notes()
            .once(
                List.of(name, ranks),
                double[][].class,
                () -> factor(property, name, values, ranks));
    int position = property.fixed(1, 0);
    if (position < 1 || position > factor.length) {
      throw Mistake.of(
          "%s asks for position %d, and the matrix %s has %d variables"
              .formatted(property.name(), position, name, factor.length),
          "Give a position from 1 to " + factor.length);
    }
    String group = "matrix " + name + " " + label(property, 2);
    Node mixture = property.constant(0);
    for (int k = 0; k < factor.length; k++) {
      double share = factor[position - 1][k];
      mixture =
          share == 0
              ? mixture
              : mixture.plus(score(property.context().drawOfGroup(group, k)).times(share));
    }
    return uniform(mixture);
  }

  private static double[][] factor(Call property, String name, Values values, boolean ranks) {
    CorrelationMatrix given = read(name, values);
    if (!given.isValid()) {
      throw Mistake.of(
          String.format(
              Locale.ROOT,
              "no variables can have the correlations in %s: its smallest eigenvalue is %.4g, and none may be below 0",
              name,
              given.minEigenvalue()),
          "Save the matrix as a table, and get the nearest valid one from 'ulam correlation repair FILE'");
    }
    CorrelationMatrix wanted = ranks ? given.ofNormalScores() : given;
    CorrelationMatrix used = Repair.nearest(wanted);
    if (used.distanceTo(wanted) > 0) {
      property
          .context()
          .notes()
          .warn(
              name,
              String.format(
                  Locale.ROOT,
                  "The rank correlations in %s are valid, but a Gaussian copula cannot quite have them. The nearest that it can have differ by about %.2g at most.",
                  name,
                  used.distanceTo(wanted)));
    }
    return used.factor();
  }

  private static CorrelationMatrix read(String name, Values values) {
    try {
      return CorrelationMatrix.of(
          IntStream.range(0, values.rows())
              .mapToObj(
                  row ->
                      values
                          .elements()
                          .subList(row * values.columns(), (row + 1) * values.columns()))
              .toList());
    } catch (CorrelationMatrix.Malformed e) {
      throw Mistake.of("the correlation matrix " + name + " " + e.reason(), e.cure());
    }
  }

  private static Values fixed(Call property, Matrix matrix) {
    List<Scalar> elements = matrix.elements();
    if (!elements.stream().allMatch(Scalar::isConstant)) {
      throw Mistake.unsupported(
          "an argument of " + property.name() + " changes with a draw or a decision",
          "Give it fixed values");
    }
    return new Values(
        matrix.rows(), matrix.columns(), elements.stream().map(Scalar::value).toList());
  }

  private static String label(Call property, int position) {
    return TextOrder.key(Coercion.text(fixed(property, property.scalar(position)).first()));
  }

  private static String show(Values values) {
    return values.elements().stream()
        .map(Coercion::text)
        .collect(Collectors.joining(",", "{", "}"));
  }

  private static Node score(Node draw) {
    return draw.apply(Op.NORMAL_QUANTILE);
  }

  /** Rounding would make a score above 8.3 a draw of 1, which no quantile function takes. */
  private static Node uniform(Node score) {
    return score.apply(Op.NORMAL_CUMULATIVE).apply(Op.MIN, score.constant(Math.nextDown(1.0)));
  }
}
