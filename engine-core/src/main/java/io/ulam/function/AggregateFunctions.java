package io.ulam.function;

import io.ulam.graph.Op;
import io.ulam.symbolic.Kind;
import io.ulam.symbolic.Node;
import io.ulam.symbolic.Scalar;
import io.ulam.symbolic.Term;
import io.ulam.value.ExcelError;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Sums, counts, means and spreads of any number of values and ranges. */
final class AggregateFunctions {
  private AggregateFunctions() {}

  static void addTo(Catalog catalog) {
    catalog.number("SUM", "r*r", call -> Running.over(Op.ADD, call).result());
    catalog.number("PRODUCT", "r*r", call -> Running.over(Op.MULTIPLY, call).result());
    catalog.number("MIN", "r*r", call -> Running.over(Op.MIN, call).result());
    catalog.number("MAX", "r*r", call -> Running.over(Op.MAX, call).result());
    catalog.number("AVERAGE", "r*r", call -> Running.over(Op.ADD, call).mean());
    catalog.number(
        "SUMSQ", "r*r", call -> sum(call, Addends.of(call), addend -> addend.number().squared()));
    catalog.number("COUNT", "r*r", AggregateFunctions::countNumbers);
    catalog.number("COUNTA", "r*r", AggregateFunctions::countValues);
    catalog.number("SKEW", "r*r", AggregateFunctions::skewness);
    catalog.number("SKEW.P", "r*r", call -> standardPowers(call, 3, 0).over(count(call)));
    catalog.number("KURT", "r*r", AggregateFunctions::kurtosis);
    catalog.number("HARMEAN", "r*r", AggregateFunctions::harmonicMean);
    catalog.number("DEVSQ", "r*r", call -> ofSome(call, deviations(call, Node::squared)));
    catalog.number(
        "AVEDEV", "r*r", call -> ofSome(call, deviations(call, Node::abs).over(count(call))));
    catalog.number("VAR VAR.S", "r*r", call -> variance(call, 1));
    catalog.number("VARP VAR.P", "r*r", call -> variance(call, 0));
    catalog.number("STDEV STDEV.S", "r*r", call -> variance(call, 1).sqrt());
    catalog.number("STDEVP STDEV.P", "r*r", call -> variance(call, 0).sqrt());
    catalog.number(
        "GEOMEAN",
        "r*r",
        call ->
            ofSome(
                call,
                sum(call, Addends.of(call), addend -> addend.or(1).ln()).over(count(call)).exp()));
  }

  static <T> Node sum(Call call, List<T> items, Function<T, Node> term) {
    Node sum = call.constant(0);
    for (T item : items) {
      sum = sum.plus(term.apply(item));
    }
    return sum;
  }

  private static Node count(Call call) {
    return Running.over(Op.ADD, call).count();
  }

  /** A result that is #NUM! where no number counts. */
  private static Node ofSome(Call call, Node result) {
    return result
        .provided(count(call), ExcelError.NUM)
        .unlessError(Running.over(Op.ADD, call).result());
  }

  /** Two passes, as a one-pass formula loses all its digits on large, close numbers. */
  private static Node deviations(Call call, UnaryOperator<Node> size) {
    Node mean = Running.over(Op.ADD, call).mean();
    return sum(
        call,
        Addends.of(call),
        addend -> size.apply(addend.number().minus(mean)).times(addend.counts()));
  }

  private static Node variance(Call call, int lost) {
    Node freedom = count(call).plus(-lost).apply(Op.MAX, call.constant(0));
    return deviations(call, Node::squared).over(freedom);
  }

  /** The sum of a power of the deviations, each over the standard deviation. */
  private static Node standardPowers(Call call, int power, int lost) {
    Node spread = variance(call, lost).sqrt();
    Node mean = Running.over(Op.ADD, call).mean();
    return sum(
            call,
            Addends.of(call),
            addend ->
                addend
                    .number()
                    .minus(mean)
                    .times(addend.counts())
                    .over(spread)
                    .power(call.constant(power)))
        .unlessError(spread);
  }

  private static Node skewness(Call call) {
    Node n = count(call);
    return standardPowers(call, 3, 1).times(n).over(n.plus(-1).times(n.plus(-2)));
  }

  private static Node kurtosis(Call call) {
    Node n = count(call);
    Node scaled = standardPowers(call, 4, 1).times(n.times(n.plus(1))).over(n.plus(-1));
    return scaled.minus(n.plus(-1).squared().times(3)).over(n.plus(-2).times(n.plus(-3)));
  }

  private static Node harmonicMean(Call call) {
    Node reciprocals =
        sum(
            call,
            Addends.of(call),
            addend ->
                addend
                    .counts()
                    .over(addend.or(1).provided(addend.or(1).above(0), ExcelError.NUM))
                    .unlessError(addend.number()));
    return count(call).over(reciprocals).unlessError(reciprocals);
  }

  private static Node countNumbers(Call call) {
    return countEach(
        call,
        argument ->
            argument instanceof Scalar direct
                ? direct.asNumber().isError().complement()
                : sum(
                    call, Addends.valuesOf(argument), value -> value.hasKind(Kind.NUMBER::equals)));
  }

  private static Node countValues(Call call) {
    return countEach(
        call,
        argument ->
            sum(
                call,
                Addends.valuesOf(argument),
                value -> value.hasKind(Kind.BLANK::equals).complement()));
  }

  private static Node countEach(Call call, Function<Term, Node> count) {
    return sum(call, IntStream.range(0, call.size()).mapToObj(call::term).toList(), count);
  }
}
