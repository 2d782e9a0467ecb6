package io.ulam.solve.local;

/**
 * The least shift of the Hessian, which grows while steps have to be cut short and vanishes while
 * they do not, as in Levenberg and Marquardt's method.
 */
final class Damping {
  private static final double LEAST = 1e-9;
  private static final double MOST = 1e10;

  private double shift;

  Damping(double shift) {
    this.shift = shift;
  }

  double shift() {
    return shift;
  }

  /** Takes the share of a step that was good, and the shift that it was made with. */
  void after(double length, double used) {
    if (length >= 1) {
      shift = shift > LEAST ? shift / 20 : 0;
    } else if (length < 0.2) {
      shift = Math.min(MOST, Math.max(used, 1e3 * LEAST) * Math.min(1e3, 0.5 / length));
    }
  }

  /** After a step that was no good at all. False once more damping cannot help. */
  boolean raise(double used) {
    shift = Math.max(1e-4, 100 * used);
    return shift <= MOST;
  }
}
