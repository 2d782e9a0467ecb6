package io.ulam.interval;

import io.ulam.graph.Op;

/**
 * A fixed power, as {@link Op#POWER} has it.
 *
 * @param parity the power of -1: 1, -1, or 0 where a negative base is an error
 */
public record Power(double exponent, int parity) implements Curve {
  /**
   * Covers the error of {@code pow}, and of an exponent that was rounded once, at any size of the
   * result.
   */
  private static final double ROUNDING = 2e-13;

  private static final int MOST_MULTIPLIED = 64;

  public static Power to(double exponent) {
    double ofMinusOne = Op.POWER.apply(-1, exponent);
    return new Power(exponent, Double.isFinite(ofMinusOne) ? (int) ofMinusOne : 0);
  }

  public boolean isWhole() {
    return exponent == Math.rint(exponent);
  }

  @Override
  public Interval of(Interval x) {
    return lowered(x, 0);
  }

  @Override
  public Interval slope(Interval x) {
    return lowered(x, 1).times(exponent);
  }

  @Override
  public Interval bend(Interval x) {
    if (exponent < 0 && parity != 0 && x.low() < 0 && x.high() > 0) {
      return Interval.ALL;
    }
    return lowered(x, 2).times(exponent).times(Interval.of(exponent).minus(Interval.of(1)));
  }

  @Override
  public boolean isDefinedOn(Interval x) {
    return (parity != 0 || x.low() >= 0) && (exponent > 0 || !x.contains(0));
  }

  @Override
  public boolean isSmoothOn(Interval x) {
    return isDefinedOn(x) && (isWhole() || !x.contains(0));
  }

  @Override
  public Interval inverse(Interval y, Interval x) {
    if (exponent == 0) {
      return x;
    }
    Interval positive = x.intersection(root(y));
    return parity == 0 || x.low() >= 0
        ? positive
        : positive.hull(x.intersection(root(parity > 0 ? y : y.negated()).negated()));
  }

  private Interval root(Interval y) {
    Interval size = y.intersection(Interval.NOT_NEGATIVE);
    return exponent == 2
        ? size.sqrt()
        : ofSize(size, 1 / exponent, Math.abs(exponent) == 1 || exponent == 0.5);
  }

  /** The power that is left after differentiating some times, without its factor. */
  private Interval lowered(Interval x, int times) {
    Interval positive = ofSize(x.intersection(Interval.NOT_NEGATIVE), exponent - times, isWhole());
    if (parity == 0 || x.low() >= 0) {
      return positive;
    }
    Interval mirrored =
        ofSize(x.negated().intersection(Interval.NOT_NEGATIVE), exponent - times, isWhole());
    return positive.hull((parity > 0) == (times % 2 == 0) ? mirrored : mirrored.negated());
  }

  private static Interval ofSize(Interval size, double power, boolean whole) {
    if (size.isEmpty() || (power < 0 && size.high() == 0)) {
      return Interval.EMPTY;
    }
    if (whole && Math.abs(power) <= MOST_MULTIPLIED) {
      Interval product = multipliedOut(size, (int) Math.abs(power));
      return power < 0 ? Interval.of(1).over(product) : product;
    }
    if (power == 0.5) {
      return size.sqrt();
    }
    double first = StrictMath.pow(size.low(), power);
    double last = StrictMath.pow(size.high(), power);
    return new Interval(Math.min(Math.min(first, last), Double.MAX_VALUE), Math.max(first, last))
        .widened(ROUNDING)
        .intersection(Interval.NOT_NEGATIVE);
  }

  private static Interval multipliedOut(Interval size, int power) {
    Interval product = Interval.of(1);
    Interval square = size;
    for (int rest = power; rest > 0; rest >>= 1) {
      product = (rest & 1) == 1 ? product.times(square) : product;
      square = rest > 1 ? square.times(square) : square;
    }
    return product.intersection(Interval.NOT_NEGATIVE);
  }
}
