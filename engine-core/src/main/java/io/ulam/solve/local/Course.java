package io.ulam.solve.local;

/** Follows a method's iterates in one scaling, and says when to stop. */
final class Course {
  /** Iterations that may pass with neither the error nor the functions moving. */
  private static final int PATIENCE = 12;

  private static final double MOVEMENT = 1e-9;

  /** A variable this far from its unit needs a new scaling. */
  private static final double OUTGROWN = 1e7;

  /** An iterate, with its {@link Optimality#error}. */
  record Stand(Point point, double[] multipliers, double error) {}

  private final ScaledProblem problem;
  private int iterationsLeft;
  private Stand best;
  private Stand last;
  private Stand mark;
  private int idle;

  Course(ScaledProblem problem, Point start, double[] multipliers, int iterations) {
    this.problem = problem;
    this.iterationsLeft = iterations;
    last = new Stand(start, multipliers, Optimality.error(problem, start, multipliers));
    best = last;
    mark = last;
  }

  /** Takes the next iterate. */
  boolean endsAt(Point point, double[] multipliers) {
    if (isOptimal(point, multipliers)) {
      return true;
    }
    if (hasMoved()) {
      mark = last;
      idle = 0;
    }
    return --iterationsLeft <= 0 || ++idle > PATIENCE || Vectors.largest(point.x()) > OUTGROWN;
  }

  /** Takes other multipliers for an iterate. */
  boolean isOptimal(Point point, double[] multipliers) {
    last = new Stand(point, multipliers.clone(), Optimality.error(problem, point, multipliers));
    best = last.error <= best.error ? last : best;
    return last.error <= Optimality.TARGET;
  }

  private boolean hasMoved() {
    double objective = last.point.objective();
    double breach = last.point.trial().breach();
    return (last.error < mark.error / 2 && last.error <= best.error)
        || Math.abs(objective - mark.point.objective())
            > MOVEMENT * Math.max(problem.yardstick(objective), Math.abs(objective))
        || (breach > ScaledProblem.FEASIBLE && breach < 0.99 * mark.point.trial().breach());
  }

  /** Where the method stands, or an earlier iterate that was optimal enough. */
  Stand stand() {
    return best.error <= Optimality.ENOUGH ? best : last;
  }
}
