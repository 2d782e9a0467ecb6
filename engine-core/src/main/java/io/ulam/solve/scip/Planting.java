package io.ulam.solve.scip;

import static io.ulam.solve.scip.ScipLibrary.check;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import io.ulam.solve.tree.Limit;
import io.ulam.solve.tree.Subtree;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * Makes a subtree's leaves the children of SCIP's root, by a branching rule that runs there alone.
 * The leaves then share one presolve, the root's cuts and the pseudocosts.
 */
final class Planting implements ScipLibrary.Branching {
  private static final int FAILED = 0;
  private static final int FIRST = 10_000_000;

  private final ScipProblem scip;
  private final Subtree subtree;
  private final ObjectiveUnits units;
  private boolean planted;

  /** Joins a problem that is not yet solved, and must be kept as long as that. */
  Planting(ScipProblem scip, Subtree subtree, ObjectiveUnits units) {
    this.scip = scip;
    this.subtree = subtree;
    this.units = units;
    // These may drop an optimum in a leaf for an equal one outside all the leaves.
    scip.set("misc/allowstrongdualreds", false);
    scip.set("misc/usesymmetry", 0);
    scip.set("presolving/maxrestarts", 0);
    subtree
        .variables()
        .forEach(
            column ->
                check(
                    ScipLibrary.SCIPmarkDoNotMultaggrVar(
                        scip.handle(), new Pointer(scip.variable(column)))));
    PointerByReference rule = new PointerByReference();
    check(
        ScipLibrary.SCIPincludeBranchruleBasic(
            scip.handle(), rule, "planting", "", FIRST, 0, 1, null));
    check(ScipLibrary.SCIPsetBranchruleExecLp(scip.handle(), rule.getValue(), this));
    check(ScipLibrary.SCIPsetBranchruleExecExt(scip.handle(), rule.getValue(), this));
    check(ScipLibrary.SCIPsetBranchruleExecPs(scip.handle(), rule.getValue(), this));
  }

  @Override
  public int invoke(Pointer handle, Pointer rule, int mayAddConstraints, Pointer result) {
    try {
      result.setInt(
          0,
          planted ? ScipLibrary.NOT_RUN : plant() > 0 ? ScipLibrary.BRANCHED : ScipLibrary.CUT_OFF);
      planted = true;
      return ScipLibrary.OKAY;
    } catch (RuntimeException | OutOfMemoryError failure) {
      // SCIP then gives up, and the subtree stays open.
      return FAILED;
    }
  }

  private int plant() {
    ActiveVariables variables = new ActiveVariables(scip);
    IntFunction<List<Limit>> branches = subtree.branches();
    double atRoot = ScipLibrary.SCIPgetLocalLowerbound(scip.handle());
    int children = 0;
    for (int leaf = 0; leaf < subtree.leaves(); leaf++) {
      Optional<Map<Long, ActiveVariables.Range>> ranges = variables.ranges(branches.apply(leaf));
      if (ranges.isPresent()) {
        double bound = subtree.bound(leaf);
        child(
            ranges.get(),
            Double.isFinite(bound)
                ? Math.max(
                    atRoot, ScipLibrary.SCIPtransformObj(scip.handle(), units.toSolver(bound)))
                : atRoot);
        children++;
      }
    }
    return children;
  }

  private void child(Map<Long, ActiveVariables.Range> ranges, double bound) {
    long[] child = {0};
    check(ScipLibrary.SCIPcreateChild(scip.handle(), child, -bound, bound));
    ranges.forEach(
        (variable, range) -> {
          ActiveVariables.Range old = ActiveVariables.atRoot(variable);
          if (range.lower() > old.lower()) {
            check(ScipLibrary.SCIPchgVarLbNode(scip.handle(), child[0], variable, range.lower()));
          }
          if (range.upper() < old.upper()) {
            check(ScipLibrary.SCIPchgVarUbNode(scip.handle(), child[0], variable, range.upper()));
          }
        });
    check(ScipLibrary.SCIPupdateNodeLowerbound(scip.handle(), child[0], bound));
  }
}
