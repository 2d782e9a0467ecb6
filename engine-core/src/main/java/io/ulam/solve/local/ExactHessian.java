package io.ulam.solve.local;

import io.ulam.sparse.SymmetricPattern;

/** Second derivatives from the graph. */
record ExactHessian(SymmetricPattern pattern, double[] values) implements Hessian {
  ExactHessian(SymmetricPattern pattern) {
    this(pattern, new double[pattern.entries()]);
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public int auxiliaryNegatives() {
    return 0;
  }

  @Override
  public void reset() {}

  @Override
  public void update(ScaledProblem problem, Point point, double[] multipliers) {
    problem.hessian(point, 1, multipliers, values);
  }

  @Override
  public double[] times(double[] direction) {
    double[] product = new double[pattern.size()];
    pattern.multiply(values, direction, product);
    return product;
  }
}
