package io.ulam.solve.interval;

import io.ulam.interval.Interval;

/**
 * The mean-value form, f(c) + f'(box)(x - c). Its excess shrinks as the square of the box's width.
 */
final class MeanValue {
  private MeanValue() {}

  /** The natural enclosure, and the form too where the function is continuous. */
  static Interval enclosure(Slopes slopes, int function) {
    Interval natural = slopes.values().ofFunction(function);
    if (!slopes.values().is(function, Regularity.CONTINUOUS)) {
      return natural;
    }
    Interval form = slopes.atCentre().ofFunction(function);
    Interval[] gradient = slopes.gradient(function);
    for (int j = 0; j < gradient.length; j++) {
      form = form.plus(gradient[j].times(offset(slopes, j)));
    }
    return natural.intersection(form);
  }

  private static Interval offset(Slopes slopes, int variable) {
    return slopes.side(variable).minus(Interval.of(slopes.side(variable).centre()));
  }

  /** Solves the form for each decision in turn. The box is within that of the slopes. */
  static boolean narrow(Slopes slopes, int function, Interval limits, Interval[] box) {
    if (!slopes.values().is(function, Regularity.CONTINUOUS)
        || slopes.values().ofFunction(function).isWithin(limits)) {
      return true;
    }
    Interval[] gradient = slopes.gradient(function);
    Interval[] after = new Interval[box.length + 1];
    after[box.length] = slopes.atCentre().ofFunction(function);
    for (int j = box.length - 1; j >= 0; j--) {
      after[j] =
          gradient[j].magnitude() > 0
              ? after[j + 1].plus(gradient[j].times(offset(slopes, j)))
              : after[j + 1];
    }
    Interval rest = limits;
    for (int j = 0; j < box.length; j++) {
      if (gradient[j].magnitude() > 0) {
        Interval centre = Interval.of(slopes.side(j).centre());
        box[j] = box[j].intersection(centre.plus(rest.minus(after[j + 1]).factor(gradient[j])));
        if (box[j].isEmpty()) {
          return false;
        }
        rest = rest.minus(gradient[j].times(box[j].minus(centre)));
      }
    }
    return true;
  }
}
