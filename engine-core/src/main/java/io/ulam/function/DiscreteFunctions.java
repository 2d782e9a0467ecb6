package io.ulam.function;

import static io.ulam.distribution.ImpossibleParameter.unless;

import io.ulam.distribution.Binomial;
import io.ulam.distribution.Hypergeometric;
import io.ulam.distribution.IntegerUniform;
import io.ulam.distribution.Logarithmic;
import io.ulam.distribution.NegativeBinomial;
import io.ulam.distribution.Poisson;
import io.ulam.graph.Op;
import io.ulam.symbolic.Node;
import io.ulam.value.FifteenDigits;
import java.util.List;

/** The Psi and Risk distributions on whole numbers. */
final class DiscreteFunctions {
  private DiscreteFunctions() {}

  static void addTo(Families families) {
    families.add(
        "PsiBernoulli RiskBernoulli",
        "v",
        p -> new Binomial(1, p[0]),
        DiscreteFunctions::bernoulli);
    families.addRead(
        "PsiBinomial RiskBinomial",
        "vv",
        x -> new Law(p -> new Binomial(p[0], p[1]), List.of(x.whole(0), x.parameter(1))));
    families.add("PsiPoisson RiskPoisson", "v", p -> new Poisson(p[0]));
    families.addRead(
        "PsiIntUniform RiskIntUniform",
        "vv",
        x -> integers(x.whole(0), x.whole(1)),
        (x, u) -> integerBetween(x, u, x.whole(0), x.whole(1)));
    families.add("PsiGeometric RiskGeomet", "v", p -> new NegativeBinomial(1, p[0]));
    families.add("PsiNegBinomial RiskNegbin", "vv", p -> new NegativeBinomial(whole(p[0]), p[1]));
    families.add(
        "PsiHyperGeo RiskHypergeo",
        "vvv",
        p -> new Hypergeometric(whole(p[0]), whole(p[1]), whole(p[2])));
    families.add("PsiLogarithmic", "v", p -> new Logarithmic(p[0]));
  }

  /** A count, which may be out by rounding. */
  static double whole(double given) {
    unless(FifteenDigits.compare(given, Math.rint(given)) == 0, "a whole number for each count");
    return Math.rint(given);
  }

  static Law integers(Node first, Node last) {
    return new Law(p -> new IntegerUniform(p[0], p[1]), List.of(first, last));
  }

  static Node integerBetween(Variate x, Node u, Node first, Node last) {
    x.need(first.atMost(last), "min <= max");
    return u.times(last.minus(first).plus(1)).apply(Op.FLOOR).plus(first);
  }

  /** By the sign of a difference, which is exact where a comparison looks at 15 digits. */
  private static Node bernoulli(Variate x, Node u) {
    Node chance = x.parameter(0);
    x.need(chance.atLeast(0).and(chance.atMost(1)), "a chance from 0 to 1");
    return chance.complement().minus(u).below(0);
  }
}
