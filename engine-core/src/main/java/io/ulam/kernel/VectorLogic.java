package io.ulam.kernel;

import static io.ulam.kernel.Species.DOUBLES;
import static io.ulam.kernel.Species.WIDTH;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.FMA;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.LT;

import io.ulam.value.FifteenDigits;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;

/**
 * The loops that compare and choose. A choice could drop an operand that is an error, so 0 times
 * that operand is added to the result: nothing for a number, and NaN for an error.
 */
final class VectorLogic {
  private VectorLogic() {}

  static void min(double[] m, int to, Operand a, Operand b, int n) {
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, m, a.at(i));
      DoubleVector y = DoubleVector.fromArray(DOUBLES, m, b.at(i));
      y.lanewise(FMA, 0.0, x.lanewise(FMA, 0.0, x.blend(y, y.lt(x)))).intoArray(m, to + i);
    }
  }

  static void max(double[] m, int to, Operand a, Operand b, int n) {
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, m, a.at(i));
      DoubleVector y = DoubleVector.fromArray(DOUBLES, m, b.at(i));
      y.lanewise(FMA, 0.0, x.lanewise(FMA, 0.0, x.blend(y, x.lt(y)))).intoArray(m, to + i);
    }
  }

  static void select(double[] m, int to, int from, Operand then, Operand otherwise, int n) {
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector test = DoubleVector.fromArray(DOUBLES, m, from + i);
      DoubleVector chosen =
          DoubleVector.fromArray(DOUBLES, m, then.at(i))
              .blend(DoubleVector.fromArray(DOUBLES, m, otherwise.at(i)), test.compare(EQ, 0.0));
      test.lanewise(FMA, 0.0, chosen).intoArray(m, to + i);
    }
  }

  static void isError(double[] m, int to, int from, int n) {
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector.broadcast(DOUBLES, 1.0)
          .blend(
              0.0,
              DoubleVector.fromArray(DOUBLES, m, from + i)
                  .abs()
                  .compare(LT, Double.POSITIVE_INFINITY))
          .intoArray(m, to + i);
    }
  }

  /** Gives {@code ifLess}, 1 or 0, where a &lt; b and the other where not. Near ties are left. */
  static boolean less(double[] m, int to, Operand a, Operand b, double ifLess, int n) {
    DoubleVector left = DoubleVector.zero(DOUBLES);
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, m, a.at(i));
      DoubleVector difference = x.sub(DoubleVector.fromArray(DOUBLES, m, b.at(i)));
      DoubleVector answer =
          DoubleVector.broadcast(DOUBLES, 1 - ifLess)
              .blend(ifLess, difference.compare(LT, 0.0))
              .blend(Double.NaN, difference.abs().lt(x.abs().mul(FifteenDigits.DOUBT)))
              .blend(1 - ifLess, difference.compare(EQ, 0.0));
      DoubleVector result = difference.lanewise(FMA, 0.0, answer);
      result.intoArray(m, to + i);
      left = left.add(result);
    }
    return !left.mul(0).compare(VectorOperators.EQ, 0.0).allTrue();
  }

  /** Leaves the lanes that differ, but by less than the share {@code doubt}. */
  static boolean equal(double[] m, int to, Operand a, Operand b, double doubt, int n) {
    DoubleVector left = DoubleVector.zero(DOUBLES);
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, m, a.at(i));
      DoubleVector difference = x.sub(DoubleVector.fromArray(DOUBLES, m, b.at(i)));
      DoubleVector answer =
          DoubleVector.zero(DOUBLES)
              .blend(Double.NaN, difference.abs().lt(x.abs().mul(doubt)))
              .blend(1.0, difference.compare(EQ, 0.0));
      DoubleVector result = difference.lanewise(FMA, 0.0, answer);
      result.intoArray(m, to + i);
      left = left.add(result);
    }
    return !left.mul(0).compare(VectorOperators.EQ, 0.0).allTrue();
  }

  static void search(double[] m, int to, int from, double[] entries, int n) {
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector key = DoubleVector.fromArray(DOUBLES, m, from + i);
      DoubleVector position = DoubleVector.zero(DOUBLES);
      for (int k = 0; k < entries.length; k++) {
        position = position.blend(k + 1.0, key.compare(GE, entries[k]));
      }
      key.lanewise(FMA, 0.0, position).intoArray(m, to + i);
    }
  }

  static void pick(double[] m, int to, int from, double[] entries, int n) {
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector position = DoubleVector.fromArray(DOUBLES, m, from + i);
      DoubleVector picked = DoubleVector.broadcast(DOUBLES, Double.NaN);
      for (int k = 0; k < entries.length; k++) {
        picked = picked.blend(entries[k], position.compare(GE, k + 1.0));
      }
      picked.blend(Double.NaN, position.compare(GE, entries.length + 1.0)).intoArray(m, to + i);
    }
  }
}
