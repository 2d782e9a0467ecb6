package io.ulam.function;

import io.ulam.distribution.Beta;
import io.ulam.distribution.Binomial;
import io.ulam.distribution.Discrete;
import io.ulam.distribution.Poisson;
import io.ulam.graph.Op;
import io.ulam.symbolic.Node;
import io.ulam.symbolic.Scalar;
import io.ulam.symbolic.Term;
import io.ulam.value.ExcelError;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * RAND and the Psi and Risk distributions. Each is its quantile function applied to a uniform draw,
 * written in primitives where it has a closed form, so that uncertain parameters cost little.
 */
final class DistributionFunctions {
  private DistributionFunctions() {}

  /** A quantile function: a variable's value at a draw. */
  @FunctionalInterface
  private interface Inversion {
    Node at(Variate variate, Node draw);
  }

  static void addTo(Catalog catalog) {
    add(catalog, "RAND", "", (x, u) -> u);
    add(catalog, "RANDBETWEEN", "vv", DistributionFunctions::randomBetween);
    catalog.add("RANDARRAY", "?vvvvv", Entry.Role.DISTRIBUTION, DistributionFunctions::randomArray);
    add(catalog, "PsiNormal RiskNormal", "vv", DistributionFunctions::normal);
    add(catalog, "PsiLogNormal RiskLognorm", "vv", DistributionFunctions::logNormal);
    add(catalog, "PsiLogNorm2 RiskLognorm2", "vv", (x, u) -> normal(x, u).exp());
    add(catalog, "PsiUniform RiskUniform", "vv", (x, u) -> stretch(x, u, 0));
    add(catalog, "PsiTriangular RiskTriang", "vvv", DistributionFunctions::triangular);
    add(catalog, "PsiPert RiskPert", "vvv", DistributionFunctions::pert);
    add(catalog, "PsiBeta", "vv", DistributionFunctions::beta);
    add(
        catalog,
        "RiskBeta",
        "vv?vv",
        (x, u) -> x.call().size() > 2 ? stretch(x, beta(x, u), 2) : beta(x, u));
    add(catalog, "PsiBetaGen RiskBetaGeneral", "vvvv", (x, u) -> stretch(x, beta(x, u), 2));
    add(catalog, "PsiExponential RiskExpon", "v", DistributionFunctions::exponential);
    add(catalog, "PsiBernoulli RiskBernoulli", "v", DistributionFunctions::bernoulli);
    add(
        catalog,
        "PsiBinomial RiskBinomial",
        "vv",
        (x, u) ->
            x.quantile(u, p -> new Binomial(p[0], p[1]), List.of(whole(x, 0), x.parameter(1))));
    add(
        catalog,
        "PsiPoisson RiskPoisson",
        "v",
        (x, u) -> x.quantile(u, p -> new Poisson(p[0]), List.of(x.parameter(0))));
    add(
        catalog,
        "PsiIntUniform RiskIntUniform",
        "vv",
        (x, u) -> integerBetween(x, u, whole(x, 0), whole(x, 1)));
    add(catalog, "PsiDiscrete RiskDiscrete", "aa", DistributionFunctions::discrete);
  }

  private static void add(Catalog catalog, String names, String parameters, Inversion inversion) {
    catalog.add(
        names,
        parameters,
        Entry.Role.DISTRIBUTION,
        call -> {
          Variate variate = new Variate(call);
          Node value = inversion.at(variate, Correlations.draw(call));
          return Properties.apply(call, variate.checked(value));
        });
  }

  /** A standard deviation of 0 is allowed, as people use it to switch uncertainty off. */
  private static Node normal(Variate x, Node u) {
    Node mean = x.parameter(0);
    Node deviation = x.parameter(1);
    x.need(deviation.atLeast(0), "a standard deviation of 0 or more");
    return u.apply(Op.NORMAL_QUANTILE).times(deviation).plus(mean);
  }

  /** By the mean and standard deviation of the variable itself, except in XLRisk's workbooks. */
  private static Node logNormal(Variate x, Node u) {
    if (x.call().context().isXlRisk(x.call().syntax())) {
      return normal(x, u).exp();
    }
    Node mean = x.parameter(0);
    Node deviation = x.parameter(1);
    x.need(mean.above(0), "a mean above 0");
    x.need(deviation.atLeast(0), "a standard deviation of 0 or more");
    Node variance = logOfOnePlus(deviation.over(mean).squared());
    return u.apply(Op.NORMAL_QUANTILE)
        .times(variance.sqrt())
        .plus(variance.times(-0.5))
        .exp()
        .times(mean);
  }

  /** log(1 + x) that keeps its digits for small x (Goldberg, 1991, theorem 4). */
  private static Node logOfOnePlus(Node x) {
    Node kept = x.plus(1).plus(-1);
    return kept.select(x.plus(1).ln().times(x.over(kept)), x);
  }

  /** Moves a value from [0, 1] to the minimum and maximum that begin at a position. */
  private static Node stretch(Variate x, Node unit, int position) {
    Node min = x.parameter(position);
    Node max = x.parameter(position + 1);
    x.need(min.atMost(max), "min <= max");
    return unit.times(max.minus(min)).plus(min);
  }

  /** The parameters of the triangular and PERT distributions. */
  private record ThreePoints(Node min, Node mode, Node max) {
    static ThreePoints of(Variate x) {
      ThreePoints points = new ThreePoints(x.parameter(0), x.parameter(1), x.parameter(2));
      x.need(
          points.min.atMost(points.mode).and(points.mode.atMost(points.max)),
          "min <= mode <= max, in that order");
      return points;
    }

    Node width() {
      return max.minus(min);
    }

    /** Where the mode lies, from 0 to 1. The check passes a mode that is out by rounding. */
    Node peak() {
      Node share =
          mode.minus(min)
              .over(width())
              .apply(Op.MAX, min.constant(0))
              .apply(Op.MIN, min.constant(1));
      return width().select(share, min.constant(0.5));
    }
  }

  /**
   * Law and Kelton, <i>Simulation Modeling and Analysis</i>, with one root shared by both sides.
   */
  private static Node triangular(Variate x, Node u) {
    ThreePoints points = ThreePoints.of(x);
    Node peak = points.peak();
    Node rising = u.below(peak);
    Node reach =
        rising
            .select(u.times(peak), u.complement().times(peak.complement()))
            .sqrt()
            .times(points.width());
    return rising.select(points.min.plus(reach), points.max.minus(reach));
  }

  private static Node pert(Variate x, Node u) {
    ThreePoints points = ThreePoints.of(x);
    Node peak = points.peak();
    List<Node> shapes = List.of(peak.times(4).plus(1), peak.complement().times(4).plus(1));
    return x.quantile(u, p -> new Beta(p[0], p[1]), shapes).times(points.width()).plus(points.min);
  }

  private static Node beta(Variate x, Node u) {
    return x.quantile(u, p -> new Beta(p[0], p[1]), List.of(x.parameter(0), x.parameter(1)));
  }

  private static Node exponential(Variate x, Node u) {
    Node mean = x.parameter(0);
    x.need(mean.above(0), "a mean above 0");
    return u.complement().ln().times(mean.negated());
  }

  /** By the sign of a difference, which is exact where a comparison looks at 15 digits. */
  private static Node bernoulli(Variate x, Node u) {
    Node chance = x.parameter(0);
    x.need(chance.atLeast(0).and(chance.atMost(1)), "a chance from 0 to 1");
    return chance.complement().minus(u).below(0);
  }

  private static Node whole(Variate x, int position) {
    Node given = x.parameter(position);
    Node whole = given.apply(Op.ROUND, given.constant(0));
    x.need(whole.apply(Op.EQUAL, given), "a whole number as parameter " + (position + 1));
    return whole;
  }

  private static Node randomBetween(Variate x, Node u) {
    Node low = x.call().number(0);
    Node high = x.call().number(1);
    x.need(low.atMost(high), "bottom <= top");
    Node first = low.negated().apply(Op.INT).negated();
    return integerBetween(x, u, first, high.apply(Op.INT).apply(Op.MAX, first));
  }

  private static Node integerBetween(Variate x, Node u, Node first, Node last) {
    x.need(first.atMost(last), "min <= max");
    return u.times(last.minus(first).plus(1)).apply(Op.FLOOR).plus(first);
  }

  private static Term randomArray(Call call) {
    Node min = call.number(2, 0);
    Node max = call.number(3, 1);
    boolean whole = call.fixedTest(4);
    return ArrayFunctions.sized(
        call,
        (row, column) -> {
          Variate x = new Variate(call);
          Node u = call.context().draw(call.syntax().site());
          x.need(min.atMost(max), "min <= max");
          Node value =
              whole
                  ? integerBetween(x, u, min.truncated(), max.truncated())
                  : u.times(max.minus(min)).plus(min);
          return Scalar.number(x.checked(value));
        });
  }

  private static Node discrete(Variate x, Node u) {
    List<Scalar> values = x.call().matrix(0).elements();
    List<Scalar> weights = x.call().matrix(1).elements();
    if (values.size() != weights.size()) {
      throw x.impossible("as many weights as values");
    }
    List<Node> parameters =
        Stream.concat(values.stream(), weights.stream()).map(Scalar::asNumber).toList();
    for (Node parameter : parameters) {
      if (parameter.isConstantError() && ExcelError.decode(parameter.value()) == ExcelError.VALUE) {
        throw x.impossible("numbers, not text");
      }
    }
    return x.quantile(
        u,
        p ->
            Discrete.of(
                Arrays.copyOf(p, p.length / 2), Arrays.copyOfRange(p, p.length / 2, p.length)),
        parameters);
  }
}
