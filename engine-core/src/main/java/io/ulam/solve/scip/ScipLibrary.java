package io.ulam.solve.scip;

import com.sun.jna.Callback;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import org.jspecify.annotations.Nullable;

/**
 * The calls of SCIP's C interface that Ulam makes. Those that give an int give 1 if they worked.
 */
final class ScipLibrary {
  static final int OKAY = 1;

  // What a plug-in's step reports, from type_result.h.
  static final int NOT_RUN = 1;
  static final int CUT_OFF = 7;
  static final int BRANCHED = 13;

  private ScipLibrary() {}

  /** A branching rule's step. */
  public interface Branching extends Callback {
    int invoke(Pointer scip, Pointer rule, int mayAddConstraints, Pointer result);
  }

  /** A propagator's step. */
  public interface Propagation extends Callback {
    int invoke(long scip, long propagator, int timing, Pointer result);
  }

  static void check(int code) {
    if (code != OKAY) {
      throw new IllegalStateException("SCIP did not accept the problem: its code was " + code);
    }
  }

  static native int SCIPcreate(PointerByReference scip);

  static native int SCIPfree(PointerByReference scip);

  static native int SCIPincludeDefaultPlugins(Pointer scip);

  static native void SCIPsetMessagehdlrQuiet(Pointer scip, int quiet);

  static native void SCIPmessageSetErrorPrinting(@Nullable Pointer printer, @Nullable Pointer data);

  static native int SCIPsetRealParam(Pointer scip, String name, double value);

  static native int SCIPsetBoolParam(Pointer scip, String name, int value);

  static native int SCIPcreateProbBasic(Pointer scip, String name);

  static native int SCIPaddOrigObjoffset(Pointer scip, double offset);

  static native int SCIPcreateVarBasic(
      Pointer scip,
      PointerByReference variable,
      String name,
      double lower,
      double upper,
      double cost,
      int type);

  static native int SCIPaddVar(Pointer scip, Pointer variable);

  static native int SCIPmarkDoNotAggrVar(Pointer scip, Pointer variable);

  static native int SCIPmarkDoNotMultaggrVar(Pointer scip, Pointer variable);

  static native int SCIPreleaseVar(Pointer scip, PointerByReference variable);

  // Variables and nodes that come in numbers are passed as their addresses, which have 64 bits
  // wherever OR-Tools runs.

  static native int SCIPcreateConsBasicLinear(
      Pointer scip,
      PointerByReference constraint,
      String name,
      int count,
      long[] variables,
      double[] weights,
      double lower,
      double upper);

  static native int SCIPcreateConsBasicQuadraticNonlinear(
      Pointer scip,
      PointerByReference constraint,
      String name,
      int linearCount,
      long[] linear,
      double[] linearWeights,
      int productCount,
      long[] firsts,
      long[] seconds,
      double[] productWeights,
      double lower,
      double upper);

  static native int SCIPcreateConsBasicSOCNonlinear(
      Pointer scip,
      PointerByReference constraint,
      String name,
      int count,
      long[] tail,
      double[] weights,
      double[] offsets,
      double constant,
      Pointer head,
      double headWeight,
      double headOffset);

  static native int SCIPaddCons(Pointer scip, Pointer constraint);

  static native int SCIPreleaseCons(Pointer scip, PointerByReference constraint);

  static native int SCIPsolve(Pointer scip);

  static native int SCIPinterruptSolve(Pointer scip);

  static native int SCIPgetStatus(Pointer scip);

  static native double SCIPgetDualbound(Pointer scip);

  static native @Nullable Pointer SCIPgetBestSol(Pointer scip);

  static native int SCIPgetSolVals(
      Pointer scip, Pointer solution, int count, long[] variables, double[] values);

  static native int SCIPsetIntParam(Pointer scip, String name, int value);

  static native int SCIPsetLongintParam(Pointer scip, String name, long value);

  static native int SCIPsetCharParam(Pointer scip, String name, byte value);

  static native int SCIPsetHeuristics(Pointer scip, int setting, int quiet);

  static native int SCIPsetSeparating(Pointer scip, int setting, int quiet);

  static native int SCIPsetPresolving(Pointer scip, int setting, int quiet);

  static native int SCIPsetObjlimit(Pointer scip, double limit);

  static native int SCIPgetStage(Pointer scip);

  static native double SCIPgetSolvingTime(Pointer scip);

  static native double SCIPgetPrimalbound(Pointer scip);

  static native double SCIPgetLocalLowerbound(Pointer scip);

  static native double SCIPtransformObj(Pointer scip, double original);

  static native double SCIPretransformObj(Pointer scip, double transformed);

  static native long SCIPgetNTotalNodes(Pointer scip);

  static native int SCIPgetNNodesLeft(Pointer scip);

  static native int SCIPcreateOrigSol(
      Pointer scip, PointerByReference solution, @Nullable Pointer heuristic);

  static native int SCIPsetSolVals(
      Pointer scip, Pointer solution, int count, long[] variables, double[] values);

  static native int SCIPaddSolFree(Pointer scip, PointerByReference solution, int[] stored);

  static native int SCIPgetTransformedVar(Pointer scip, long variable, long[] transformed);

  static native int SCIPgetProbvarSum(
      Pointer scip, long[] variable, double[] factor, double[] constant);

  static native double SCIPvarGetLbGlobal(long variable);

  static native double SCIPvarGetUbGlobal(long variable);

  static native double SCIPvarGetLbLocal(long variable);

  static native double SCIPvarGetUbLocal(long variable);

  static native int SCIPincludeBranchruleBasic(
      Pointer scip,
      PointerByReference rule,
      String name,
      String description,
      int priority,
      int deepest,
      double boundDistance,
      @Nullable Pointer data);

  static native int SCIPsetBranchruleExecLp(Pointer scip, Pointer rule, Branching step);

  static native int SCIPsetBranchruleExecExt(Pointer scip, Pointer rule, Branching step);

  static native int SCIPsetBranchruleExecPs(Pointer scip, Pointer rule, Branching step);

  static native int SCIPincludePropBasic(
      Pointer scip,
      PointerByReference propagator,
      String name,
      String description,
      int priority,
      int frequency,
      int delayed,
      int timing,
      Propagation step,
      @Nullable Pointer data);

  static native int SCIPcreateChild(Pointer scip, long[] child, double priority, double estimate);

  static native int SCIPchgVarLbNode(Pointer scip, long node, long variable, double bound);

  static native int SCIPchgVarUbNode(Pointer scip, long node, long variable, double bound);

  static native int SCIPupdateNodeLowerbound(Pointer scip, long node, double bound);

  static native long SCIPgetCurrentNode(long scip);

  static native int SCIPgetOpenNodesData(
      Pointer scip,
      PointerByReference leaves,
      PointerByReference children,
      PointerByReference siblings,
      int[] leafCount,
      int[] childCount,
      int[] siblingCount);

  static native long SCIPnodeGetNumber(long node);

  static native long SCIPnodeGetParent(long node);

  static native double SCIPnodeGetLowerbound(long node);

  static native void SCIPnodeGetParentBranchings(
      long node, long[] variables, double[] bounds, int[] sides, int[] count, int room);
}
