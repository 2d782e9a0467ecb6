package io.ulam.solve.local;

/**
 * The scaled functions at a point where none is an error.
 *
 * @param breach the worst violation of a row, against its largest term
 */
record Trial(double[] x, double objective, double[] rows, double breach) {}
