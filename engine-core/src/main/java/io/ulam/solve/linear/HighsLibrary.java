package io.ulam.solve.linear;

import com.sun.jna.Callback;
import com.sun.jna.Pointer;
import io.ulam.solve.bundled.BundledLibrary;
import org.jspecify.annotations.Nullable;

/** The calls of HiGHS's C interface ({@code highs_c_api.h}) that Ulam makes. */
final class HighsLibrary {
  private HighsLibrary() {}

  /**
   * Is called now and then during a run, which it can end by setting the first int of its reply.
   */
  public interface Poll extends Callback {
    void invoke(int kind, Pointer message, Pointer state, Pointer reply, Pointer data);
  }

  /**
   * The ends of the ranges alone. For each end HiGHS could also give the objective and the two
   * variables that swap.
   */
  static int ranging(
      Pointer highs, double[] costUp, double[] costDown, double[] rowUp, double[] rowDown) {
    Object[] arguments = new Object[25];
    arguments[0] = highs;
    arguments[1] = costUp;
    arguments[5] = costDown;
    arguments[17] = rowUp;
    arguments[21] = rowDown;
    return BundledLibrary.HIGHS
        .bind(HighsLibrary.class)
        .getFunction("Highs_getRanging")
        .invokeInt(arguments);
  }

  static native int Highs_setCallback(Pointer highs, Poll callback, @Nullable Pointer data);

  static native Pointer Highs_getCallbackDataOutItem(Pointer state, String item);

  static native int Highs_startCallback(Pointer highs, int kind);

  static native int Highs_passHessian(
      Pointer highs,
      int columns,
      int entries,
      int format,
      int[] starts,
      int[] indices,
      double[] values);

  static native int Highs_getBasis(Pointer highs, int[] columnStatus, int[] rowStatus);

  static native Pointer Highs_create();

  static native void Highs_destroy(Pointer highs);

  static native int Highs_setBoolOptionValue(Pointer highs, String option, int value);

  static native int Highs_setIntOptionValue(Pointer highs, String option, int value);

  static native int Highs_setDoubleOptionValue(Pointer highs, String option, double value);

  static native int Highs_setStringOptionValue(Pointer highs, String option, String value);

  static native int Highs_passMip(
      Pointer highs,
      int columns,
      int rows,
      int entries,
      int matrixFormat,
      int sense,
      double offset,
      double[] costs,
      double[] columnLower,
      double[] columnUpper,
      double[] rowLower,
      double[] rowUpper,
      int[] starts,
      int[] indices,
      double[] values,
      int[] integrality);

  static native int Highs_run(Pointer highs);

  static native int Highs_getModelStatus(Pointer highs);

  static native int Highs_getIntInfoValue(Pointer highs, String info, int[] value);

  static native int Highs_getDoubleInfoValue(Pointer highs, String info, double[] value);

  static native int Highs_getSolution(
      Pointer highs,
      double[] columnValues,
      double[] columnDuals,
      double[] rowValues,
      double[] rowDuals);
}
