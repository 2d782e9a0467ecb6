package io.ulam.symbolic;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * One of two ranges or arrays, by a test that varies. The choice is kept open until something uses
 * it, since the sides may differ in shape, and SUM takes a range whole where {@code +} intersects
 * it.
 *
 * @param count how many terms it may be, through any choices within it
 */
public record Branches(Node test, Term then, Term otherwise, int count) implements Term {
  /** The most cases that one choice, or one call on several choices, may have. */
  public static final int MOST = 1024;

  /** One of two terms, each of them whole. A test that is an error gives that error. */
  public static Term of(Node test, Term then, Term otherwise) {
    if (test.isConstant()) {
      return test.isConstantError() ? Scalar.number(test) : test.is(0) ? otherwise : then;
    }
    if (then instanceof Matrix a && otherwise instanceof Matrix b && a.hasShapeOf(b)) {
      if (a.size() == 1) {
        return standingFor(List.of(a, b), Scalar.select(test, a.at(0, 0), b.at(0, 0)));
      }
      if (a instanceof Grid && b instanceof Grid) {
        return select(test, a, b);
      }
    }
    int count = count(then) + count(otherwise);
    requireFew(count);
    return new Branches(test, then, otherwise, count);
  }

  /**
   * A value chosen among single values. SUM and its like pass over a cell that holds no number but
   * convert such a value given directly, so a choice among cells stays an array of one.
   */
  public static Matrix standingFor(List<Matrix> options, Scalar chosen) {
    boolean passedOver =
        options.stream()
            .anyMatch(each -> !(each instanceof Scalar) && !each.at(0, 0).isAlways(Kind.NUMBER));
    return passedOver ? new Grid(1, 1, List.of(chosen)) : chosen;
  }

  public static int count(Term term) {
    return term instanceof Branches branches ? branches.count : 1;
  }

  public static void requireFew(long cases) {
    if (cases > MOST) {
      throw Mistake.unsupported(
          "the ranges or arrays chosen here come to more than %d cases".formatted(MOST),
          "Split the formula over several cells");
    }
  }

  /** The same choice between what a function makes of each side. */
  public Term map(UnaryOperator<Term> function) {
    return of(test, function.apply(then), function.apply(otherwise));
  }

  /** The choice made element by element, where a single value repeats to fit an array. */
  public Matrix merged(Function<Term, Matrix> values) {
    return select(test, values.apply(then), values.apply(otherwise));
  }

  private static Matrix select(Node test, Matrix then, Matrix otherwise) {
    return Grid.broadcast(
        List.of(then, otherwise), each -> Scalar.select(test, each.get(0), each.get(1)));
  }
}
