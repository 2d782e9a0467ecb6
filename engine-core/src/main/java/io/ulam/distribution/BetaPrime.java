package io.ulam.distribution;

import static io.ulam.math.Elementary.exp;
import static io.ulam.math.Elementary.log;
import static java.lang.StrictMath.log1p;
import static org.hipparchus.special.Beta.logBeta;

/**
 * The odds X / (1 - X) of a beta variable: Pearson's type VI, and with a scale the F distribution.
 */
public record BetaPrime(Beta base) implements Continuous {
  @Override
  public double quantile(Tails tails) {
    return exp(base.logOdds(tails));
  }

  @Override
  public Tails tailsInside(double x) {
    return base.tailsOf(x / (1 + x), 1 / (1 + x));
  }

  @Override
  public double densityInside(double x) {
    return exp(
        (base.alpha() - 1) * log(x)
            - (base.alpha() + base.beta()) * log1p(x)
            - logBeta(base.alpha(), base.beta()));
  }

  @Override
  public Support support() {
    return Support.POSITIVE;
  }

  @Override
  public Moments moments() {
    return Moments.ofPowerTail(
        this,
        base.beta(),
        k -> logBeta(base.alpha() + k, base.beta() - k) - logBeta(base.alpha(), base.beta()));
  }
}
