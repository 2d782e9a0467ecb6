package io.ulam.distribution;

import static io.ulam.distribution.ImpossibleParameter.unless;

import io.ulam.math.StandardNormal;
import org.hipparchus.util.FastMath;

/** Johnson's SU distribution, F = Phi(gamma + delta asinh x). */
public record JohnsonUnbounded(double gamma, double delta) implements Continuous {
  public JohnsonUnbounded {
    unless(delta > 0, "a second shape above 0");
  }

  @Override
  public double quantile(Tails tails) {
    return StrictMath.sinh((tails.normalScore() - gamma) / delta);
  }

  @Override
  public Tails tailsInside(double x) {
    return Tails.ofNormalScore(gamma + delta * FastMath.asinh(x));
  }

  @Override
  public double densityInside(double x) {
    return StandardNormal.density(gamma + delta * FastMath.asinh(x))
        * delta
        / StrictMath.hypot(1, x);
  }
}
