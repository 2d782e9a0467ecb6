package io.ulam.distribution;

import static io.ulam.math.Elementary.exp;
import static java.lang.Math.sqrt;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The theoretical moments. One that does not exist is NaN, and the kurtosis of a normal is 3. */
public record Moments(double mean, double variance, double skewness, double kurtosis) {
  private static final int STEPS_A_UNIT = 64;

  /** The last node of the quadrature, where the tail is about 1e-275. */
  private static final int LAST_NODE = 6 * STEPS_A_UNIT;

  /** Above this tail index, raw moments lose more to cancellation than quadrature does. */
  private static final double LIGHT_TAIL = 8;

  static final Moments NONE = new Moments(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

  public double standardDeviation() {
    return sqrt(variance);
  }

  private static Moments ofCentral(double mean, double second, double third, double fourth) {
    return new Moments(mean, second, third / (second * sqrt(second)), fourth / (second * second));
  }

  /** Of values with weights, which need not sum to 1. */
  static Moments weighted(double[] values, double[] weights) {
    double total = 0;
    double sum = 0;
    for (int k = 0; k < values.length; k++) {
      total += weights[k];
      sum += weights[k] * values[k];
    }
    double mean = sum / total;
    double[] central = new double[5];
    for (int k = 0; k < values.length; k++) {
      double term = weights[k] / total;
      for (int order = 1; order < central.length; order++) {
        term *= values[k] - mean;
        central[order] += term;
      }
    }
    return ofCentral(mean, central[2], central[3], central[4]);
  }

  /**
   * By tanh-sinh quadrature of the quantile (Takahasi and Mori, 1974), which copes with its
   * singular ends. A corner in the quantile leaves about four digits.
   */
  static Moments integrated(Univariate distribution) {
    double[] values = new double[2 * LAST_NODE + 1];
    double[] weights = new double[values.length];
    for (int k = 0; k < values.length; k++) {
      double t = (double) (k - LAST_NODE) / STEPS_A_UNIT;
      Tails tails = Tails.ofLogOdds(Math.PI * StrictMath.sinh(t));
      double value = distribution.quantile(tails);
      if (Double.isFinite(value)) {
        values[k] = value;
        weights[k] = StrictMath.cosh(t) * tails.below() * tails.above();
      }
    }
    return weighted(values, weights);
  }

  /** Of a family whose tail falls as x^-index, from the logarithms of its raw moments E X^k. */
  static Moments ofPowerTail(Univariate distribution, double index, DoubleUnaryOperator logRaw) {
    if (index > LIGHT_TAIL) {
      return integrated(distribution);
    }
    double[] raw =
        IntStream.rangeClosed(0, 4)
            .mapToDouble(k -> k < index ? exp(logRaw.applyAsDouble(k)) : Double.NaN)
            .toArray();
    double m = raw[1];
    return ofCentral(
        m,
        raw[2] - m * m,
        raw[3] - m * (3 * raw[2] - 2 * m * m),
        raw[4] - m * (4 * raw[3] - m * (6 * raw[2] - 3 * m * m)));
  }

  /** Without the moments of this order and above. */
  Moments below(double order) {
    return new Moments(
        order > 1 ? mean : Double.NaN,
        order > 2 ? variance : Double.NaN,
        order > 3 ? skewness : Double.NaN,
        order > 4 ? kurtosis : Double.NaN);
  }

  /** The order of the first moment that does not exist, or 5. */
  int firstMissing() {
    return 1
        + (int)
            DoubleStream.of(mean, variance, skewness, kurtosis).takeWhile(Double::isFinite).count();
  }
}
