package io.ulam.solve.local;

/** A {@link Trial} with its first derivatives. */
record Point(Trial trial, double[] gradient, Jacobian jacobian) {
  double[] x() {
    return trial.x();
  }

  double objective() {
    return trial.objective();
  }

  double[] rows() {
    return trial.rows();
  }

  /** A variable's value, or after those a row's. */
  double level(int k) {
    return k < gradient.length ? trial.x()[k] : trial.rows()[k - gradient.length];
  }

  /** The gradient of weight·f + y·c. */
  double[] lagrangianGradient(double weight, double[] multipliers) {
    double[] sum = Vectors.times(weight, gradient);
    jacobian.addRows(multipliers, 0, sum);
    return sum;
  }
}
