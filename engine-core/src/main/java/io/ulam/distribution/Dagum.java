package io.ulam.distribution;

import static io.ulam.math.Elementary.exp;
import static io.ulam.math.Elementary.log;
import static io.ulam.math.Elementary.pow;
import static java.lang.StrictMath.log1p;
import static org.hipparchus.special.Beta.logBeta;

/** Dagum's distribution, F = (1 + x^-c)^-k: the reciprocal of a Burr variable. */
public record Dagum(Burr burr) implements Continuous {
  @Override
  public double quantile(Tails tails) {
    return 1 / burr.quantile(tails.mirrored());
  }

  @Override
  public Tails tailsInside(double x) {
    return burr.tails(1 / x).mirrored();
  }

  @Override
  public double densityInside(double x) {
    return exp(
        log(burr.c() * burr.k() / x)
            - burr.k() * log1p(pow(x, -burr.c()))
            - log1p(pow(x, burr.c())));
  }

  @Override
  public Support support() {
    return Support.POSITIVE;
  }

  @Override
  public Moments moments() {
    return Moments.ofPowerTail(
        this,
        burr.c(),
        order -> log(burr.k()) + logBeta(burr.k() + order / burr.c(), 1 - order / burr.c()));
  }
}
