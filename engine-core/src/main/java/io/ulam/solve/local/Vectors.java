package io.ulam.solve.local;

import java.util.Arrays;

/** Dense vectors. Sums run in order, so that they have the same bits everywhere. */
final class Vectors {
  private Vectors() {}

  /** Over the length of the first. */
  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }

  /** The largest size among the first entries; NaN if one of them is. */
  static double largest(double[] a, int count) {
    double largest = 0;
    for (int k = 0; k < count; k++) {
      double size = Math.abs(a[k]);
      if (size > largest || Double.isNaN(size)) {
        largest = size;
      }
    }
    return largest;
  }

  static double largest(double[] a) {
    return largest(a, a.length);
  }

  /** A new vector a + times·b, of the length of a. */
  static double[] plus(double[] a, double times, double[] b) {
    double[] sum = new double[a.length];
    for (int k = 0; k < a.length; k++) {
      sum[k] = a[k] + times * b[k];
    }
    return sum;
  }

  static double[] times(double factor, double[] a) {
    double[] product = new double[a.length];
    for (int k = 0; k < a.length; k++) {
      product[k] = factor * a[k];
    }
    return product;
  }

  static double[] joined(double[] head, double[] tail) {
    double[] both = Arrays.copyOf(head, head.length + tail.length);
    System.arraycopy(tail, 0, both, head.length, tail.length);
    return both;
  }

  static double clip(double value, double least, double most) {
    return value < least ? least : value > most ? most : value;
  }
}
