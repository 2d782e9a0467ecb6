package io.ulam.solve.local;

/** The one test of first-order optimality, which no choice of units changes much. */
final class Optimality {
  /** A method goes on until its error is this small. */
  static final double TARGET = 1e-8;

  /** Where it can get no further, this will do. */
  static final double ENOUGH = 1e-6;

  /** Terms that cancel in a slope excuse this share of their size, times the tolerance. */
  private static final double CANCELLING = 1e-3;

  private Optimality() {}

  /**
   * The worst of: what a variable gains by moving its own length or to its bound; what a row gains
   * by using its slack; all that bounds and rows gain together; and the breach. Gains are to first
   * order, as shares of the objective.
   */
  static double error(ScaledProblem problem, Point point, double[] multipliers) {
    double[] y = signed(problem, multipliers);
    double[] slopes = point.lagrangianGradient(1, y);
    double[] terms = new double[problem.variables];
    point.jacobian().addSizes(y, terms);
    double yardstick = problem.yardstick(point.objective());
    double worst = 0;
    double together = 0;
    for (int j = 0; j < problem.variables; j++) {
      double extent = problem.extent(j, point.x()[j]);
      double room = problem.room(j, point.x()[j], -slopes[j]);
      double gain = Math.abs(slopes[j]) * Math.min(extent, room);
      worst = Math.max(worst, gain / Math.max(yardstick, CANCELLING * terms[j] * extent));
      together += room < extent ? gain : 0;
    }
    for (int i = 0; i < problem.rows; i++) {
      int k = problem.variables + i;
      if (y[i] != 0 && !problem.isFixed(k)) {
        double gain = Math.abs(y[i]) * Math.max(0, problem.room(k, point.rows()[i], y[i]));
        worst =
            Math.max(
                worst, gain / Math.max(yardstick, CANCELLING * Math.abs(y[i] * point.rows()[i])));
        together += gain;
      }
    }
    double gap = together / Math.max(yardstick, problem.size(point.objective()));
    double error =
        Math.max(
            Math.max(worst, gap / 10), point.trial().breach() * (ENOUGH / ScaledProblem.FEASIBLE));
    return Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
  }

  /** The multipliers, with 0 for any that points to a limit that its row does not have. */
  static double[] signed(ScaledProblem problem, double[] multipliers) {
    double[] y = multipliers.clone();
    for (int i = 0; i < y.length; i++) {
      y[i] = Double.isFinite(problem.room(problem.variables + i, 0, y[i])) ? y[i] : 0;
    }
    return y;
  }
}
