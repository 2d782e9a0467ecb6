package io.ulam.distribution;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Listed values with weights. A guide table finds a draw's value in about one step (Chen and Asau,
 * 1974).
 */
public final class Discrete implements Univariate {
  private static final long serialVersionUID = 1;

  private final double[] values;
  private final double[] masses;
  private final double[] cumulative;
  private final int[] guide;

  private Discrete(double[] values, double[] masses, double[] cumulative, int guideSize) {
    this.values = values;
    this.masses = masses;
    this.cumulative = cumulative;
    this.guide = new int[guideSize];
    int index = 0;
    for (int cell = 0; cell < guideSize; cell++) {
      while (cumulative[index] < (double) cell / guideSize) {
        index++;
      }
      guide[cell] = index;
    }
  }

  /** Values in any order, with weights that need not sum to 1. */
  public static Discrete of(double[] values, double[] weights) {
    ImpossibleParameter.unless(values.length == weights.length, "as many weights as values");
    ImpossibleParameter.unless(
        Arrays.stream(weights).allMatch(weight -> weight >= 0), "no negative weight");
    int[] order =
        IntStream.range(0, values.length)
            .filter(k -> weights[k] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> values[k]))
            .mapToInt(Integer::intValue)
            .toArray();
    ImpossibleParameter.unless(order.length > 0, "a weight above 0");
    double[] sorted = new double[order.length];
    double[] cumulative = new double[order.length];
    double total = 0;
    for (int k = 0; k < order.length; k++) {
      sorted[k] = values[order[k]];
      total += weights[order[k]];
      cumulative[k] = total;
    }
    ImpossibleParameter.unless(Double.isFinite(total), "weights with a finite sum");
    for (int k = 0; k < order.length; k++) {
      cumulative[k] /= total;
    }
    double sum = total;
    return new Discrete(
        sorted, Arrays.stream(order).mapToDouble(k -> weights[k] / sum).toArray(), cumulative, 1);
  }

  /** Each listed value equally likely. */
  public static Discrete uniform(double[] values) {
    return of(values, Arrays.stream(values).map(unused -> 1).toArray());
  }

  /** A variable that does not vary. */
  static Discrete point(double value) {
    return uniform(new double[] {value});
  }

  @Override
  public double quantile(double p) {
    int index = guide[(int) (p * guide.length)];
    while (cumulative[index] < p) {
      index++;
    }
    return values[index];
  }

  @Override
  public double quantile(Tails tails) {
    if (tails.isLower()) {
      return quantile(tails.below());
    }
    int index = values.length - 1;
    for (double above = masses[index];
        index > 0 && above <= tails.above();
        above += masses[index]) {
      index--;
    }
    return values[index];
  }

  @Override
  public void quantiles(double[] lanes, int from, int to, int count) {
    for (int i = 0; i < count; i++) {
      lanes[to + i] = quantile(lanes[from + i]);
    }
  }

  @Override
  public Tails tails(double x) {
    return new Tails(massWhere(value -> value <= x), massWhere(value -> value > x));
  }

  @Override
  public double density(double x) {
    return massWhere(value -> value == x);
  }

  private double massWhere(DoublePredicate test) {
    double sum = 0;
    for (int k = 0; k < values.length; k++) {
      sum += test.test(values[k]) ? masses[k] : 0;
    }
    return Math.min(1, sum);
  }

  @Override
  public Support support() {
    return new Support(values[0], values[values.length - 1]);
  }

  @Override
  public Moments moments() {
    return Moments.weighted(values, masses);
  }

  @Override
  public Univariate truncated(double min, double max) {
    DoublePredicate kept = value -> value >= min && value <= max;
    Truncated.requireMass(massWhere(kept));
    return of(
        values,
        IntStream.range(0, values.length)
            .mapToDouble(k -> kept.test(values[k]) ? masses[k] : 0)
            .toArray());
  }

  /** A power of two, so that a draw's cell is exact; large, so that few cells hold a step. */
  @Override
  public Distribution forManyDraws() {
    return new Discrete(
        values,
        masses,
        cumulative,
        Integer.highestOneBit(Math.max(512, Math.min(2 * values.length, 1 << 16))));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Discrete that
        && Arrays.equals(values, that.values)
        && Arrays.equals(cumulative, that.cumulative);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(values) + Arrays.hashCode(cumulative);
  }
}
