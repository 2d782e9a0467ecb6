package io.ulam.distribution;

import static io.ulam.distribution.ImpossibleParameter.unless;

/**
 * A distribution with a density. Most families have no location or scale until they are given one.
 */
public interface Continuous extends Univariate {
  /** The tails at a value strictly inside the support. */
  Tails tailsInside(double x);

  /** The density at a value of the support. */
  double densityInside(double x);

  @Override
  default Support support() {
    return Support.REALS;
  }

  @Override
  default Tails tails(double x) {
    Support support = support();
    if (x <= support.min()) {
      return Tails.ALL_ABOVE;
    }
    return x >= support.max() ? Tails.ALL_BELOW : tailsInside(x);
  }

  @Override
  default double density(double x) {
    Support support = support();
    if (x < support.min() || x > support.max()) {
      return 0;
    }
    // At an end, a formula can be 0 times infinity where the density has a limit.
    double step = 1e-150;
    return densityInside(Math.max(support.min() + step, Math.min(support.max() - step, x)));
  }

  @Override
  default Moments moments() {
    return Moments.integrated(this);
  }

  /** Whether the quantile has no corner, so that polynomials can stand in for it. */
  default boolean isSmooth() {
    return true;
  }

  @Override
  default Distribution forManyDraws() {
    return isSmooth() ? new InterpolatedQuantile(this) : this;
  }

  @Override
  default Univariate truncated(double min, double max) {
    return min <= support().min() && max >= support().max()
        ? this
        : new Truncated(this, support().within(min, max), tails(min), tails(max));
  }

  /** The distribution of location + scale X. */
  default Continuous scaled(double location, double scale) {
    return new Scaled(this, location, scale);
  }

  /** A distribution on [0, 1] moved to [min, max], which may be one point. */
  default Univariate between(double min, double max) {
    unless(min <= max, "min <= max");
    return min == max ? Discrete.point(min) : scaled(min, max - min);
  }
}
