package io.ulam.distribution;

import static io.ulam.distribution.ImpossibleParameter.unless;
import static io.ulam.math.Elementary.exp;
import static io.ulam.math.Elementary.log;
import static java.lang.Math.sqrt;
import static java.lang.StrictMath.log1p;
import static org.hipparchus.special.Beta.logBeta;

/** The failures before a given number of successes. The geometric distribution waits for one. */
public record NegativeBinomial(double successes, double chance) implements Lattice {
  public NegativeBinomial {
    unless(successes >= 0, "0 or more successes");
    unless(chance > 0 && chance <= 1, "a chance above 0 and at most 1");
    unless(successes / chance <= 1e10, "a mean of at most 1E+10 tries");
  }

  @Override
  public Tails tailsAt(double k) {
    return successes == 1
        ? Tails.ofHazard(-(k + 1) * log1p(-chance))
        : new Beta(successes, k + 1).tails(chance);
  }

  @Override
  public double massAt(double k) {
    return exp(successes * log(chance) + k * log1p(-chance) - logBeta(successes, k + 1))
        / (successes + k);
  }

  @Override
  public Support support() {
    return successes == 0 || chance == 1 ? new Support(0, 0) : Support.POSITIVE;
  }

  @Override
  public Moments moments() {
    double failing = successes * (1 - chance);
    return new Moments(
        failing / chance,
        failing / (chance * chance),
        (2 - chance) / sqrt(failing),
        3 + 6 / successes + chance * chance / failing);
  }
}
