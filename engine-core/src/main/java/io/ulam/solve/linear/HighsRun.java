package io.ulam.solve.linear;

import com.sun.jna.Pointer;
import io.ulam.solve.bundled.BundledLibrary;
import io.ulam.solve.bundled.NativeOutputGuard;
import io.ulam.solve.linear.LinearSolution.Duals;
import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** One call of HiGHS on one program. What it says is only a claim, for {@link HighsSolver}. */
final class HighsRun {
  // From highs_c_api.h.
  private static final int CALL_FAILED = -1;
  private static final int ROW_WISE = 2;
  private static final int MINIMIZE = 1;
  private static final int NO_SOLUTION = 0;
  private static final int TRIANGULAR = 1;
  private static final int SIMPLEX_INTERRUPT = 1;
  private static final int IMPROVING_SOLUTION = 4;
  private static final int MIP_INTERRUPT = 6;

  /** HiGHS adds this to a Hessian's diagonal. Its default of 1e-7 shows in the answer. */
  private static final double REGULARIZATION = 1e-12;

  /** The active set method can cycle. */
  private static final int ITERATIONS_A_ROW_OR_COLUMN = 50;

  private static final double DROPPED_BY_DEFAULT = 1e-9;
  private static final double STRICT_TOLERANCE = 1e-9;

  /** Room for the objective to move when the point's integers are made exactly whole. */
  private static final double SHARE_OF_GAP = 0.99;

  /** HiGHS's model status, in as much detail as can be relied on. */
  enum Claim {
    OPTIMAL,
    INFEASIBLE,
    UNBOUNDED_OR_INFEASIBLE,
    OUT_OF_TIME,
    FAILED;

    static Claim of(int modelStatus) {
      return switch (modelStatus) {
        case 7 -> OPTIMAL;
        case 8 -> INFEASIBLE;
        case 9, 10 -> UNBOUNDED_OR_INFEASIBLE;
        case 13, 17 -> OUT_OF_TIME;
        default -> FAILED;
      };
    }
  }

  /** Strict runs are slower: they go without presolve, and with tight tolerances. */
  enum Care {
    USUAL,
    STRICT
  }

  /**
   * A claim in the program's own units.
   *
   * @param treeBound the bound of branch and bound; without integers it means nothing
   * @param lostCoefficients whether HiGHS solved the program without some tiny coefficients
   */
  record Answer(
      Claim claim,
      Optional<double[]> point,
      double treeBound,
      Duals duals,
      Optional<LinearSolution.Ranging> ranging,
      boolean lostCoefficients) {}

  private final Pointer highs;
  private final Scaling scaling;
  private final LinearProgram program;

  private HighsRun(Pointer highs, Scaling scaling) {
    this.highs = highs;
    this.scaling = scaling;
    this.program = scaling.scaled();
  }

  static Answer solve(LinearProgram program, LinearSolver.Limits limits, Care care) {
    return solve(program, SparseRows.empty(program.columns()), limits, care, Exchange.NONE);
  }

  /**
   * Past a cutoff, HiGHS may call a worse point optimal, so {@link HighsSolver} compares the two.
   */
  static Answer solve(
      LinearProgram program,
      SparseRows hessian,
      LinearSolver.Limits limits,
      Care care,
      Exchange exchange) {
    BundledLibrary.HIGHS.bind(HighsLibrary.class);
    Scaling scaling = new Scaling(program, hessian);
    Pointer highs = HighsLibrary.Highs_create();
    HighsRun run = new HighsRun(highs, scaling);
    HighsLibrary.Poll poll =
        (kind, message, state, reply, data) -> {
          run.tell(exchange, kind, state);
          if (kind != IMPROVING_SOLUTION) {
            reply.setInt(0, limits.cancelled().getAsBoolean() ? 1 : 0);
          }
        };
    try {
      run.configure(limits, care);
      exchange
          .cutoff()
          .ifPresent(cutoff -> run.set("objective_bound", scaling.scaledObjective(cutoff)));
      check("a callback", HighsLibrary.Highs_setCallback(highs, poll, null));
      for (int kind : List.of(SIMPLEX_INTERRUPT, IMPROVING_SOLUTION, MIP_INTERRUPT)) {
        check("a callback", HighsLibrary.Highs_startCallback(highs, kind));
      }
      return run.answer(run.passProgram() && run.passHessian() ? run.optimize() : Claim.FAILED);
    } finally {
      HighsLibrary.Highs_destroy(highs);
      Reference.reachabilityFence(poll);
    }
  }

  private void tell(Exchange exchange, int kind, Pointer state) {
    if (kind == IMPROVING_SOLUTION) {
      exchange.found(
          scaling.point(
              HighsLibrary.Highs_getCallbackDataOutItem(state, "mip_solution")
                  .getDoubleArray(0, program.columns())));
    } else if (kind == MIP_INTERRUPT) {
      exchange.proved(
          scaling.objective(
              HighsLibrary.Highs_getCallbackDataOutItem(state, "mip_dual_bound").getDouble(0)),
          HighsLibrary.Highs_getCallbackDataOutItem(state, "mip_node_count").getLong(0));
    }
  }

  private void configure(LinearSolver.Limits limits, Care care) {
    check("output_flag", HighsLibrary.Highs_setBoolOptionValue(highs, "output_flag", 0));
    check("threads", HighsLibrary.Highs_setIntOptionValue(highs, "threads", 1));
    set("time_limit", limits.seconds());
    set("mip_rel_gap", SHARE_OF_GAP * limits.gap());
    set("mip_abs_gap", SHARE_OF_GAP * limits.gap() * scaling.objectiveUnit());
    set("infinite_bound", Double.POSITIVE_INFINITY);
    set("infinite_cost", Double.POSITIVE_INFINITY);
    set("large_matrix_value", Double.POSITIVE_INFINITY);
    // Branch and bound takes this for its epsilon too, so it is lowered only at need.
    if (Arrays.stream(program.matrix().values())
        .map(Math::abs)
        .anyMatch(size -> size > Scaling.ALWAYS_DROPPED && size <= DROPPED_BY_DEFAULT)) {
      set("small_matrix_value", Scaling.ALWAYS_DROPPED);
    }
    if (care == Care.STRICT) {
      check("presolve", HighsLibrary.Highs_setStringOptionValue(highs, "presolve", "off"));
      set("primal_feasibility_tolerance", STRICT_TOLERANCE);
      set("dual_feasibility_tolerance", STRICT_TOLERANCE);
      set("mip_feasibility_tolerance", STRICT_TOLERANCE);
    }
  }

  private void set(String option, double value) {
    check(option, HighsLibrary.Highs_setDoubleOptionValue(highs, option, value));
  }

  private static void check(String name, int status) {
    if (status == CALL_FAILED) {
      throw new IllegalStateException("HiGHS did not accept " + name);
    }
  }

  private boolean passProgram() {
    int[] integrality = new int[program.columns()];
    Arrays.setAll(integrality, column -> program.integer()[column] ? 1 : 0);
    SparseRows matrix = program.matrix();
    int status =
        HighsLibrary.Highs_passMip(
            highs,
            program.columns(),
            program.rows(),
            matrix.values().length,
            ROW_WISE,
            MINIMIZE,
            program.offset(),
            program.costs(),
            program.columnLower(),
            program.columnUpper(),
            program.rowLower(),
            program.rowUpper(),
            matrix.starts(),
            matrix.columns(),
            matrix.values(),
            integrality);
    return status != CALL_FAILED;
  }

  private boolean passHessian() {
    SparseRows triangle = scaling.hessianTriangle();
    if (triangle.values().length == 0) {
      return true;
    }
    set("qp_regularization_value", REGULARIZATION);
    check(
        "qp_iteration_limit",
        HighsLibrary.Highs_setIntOptionValue(
            highs,
            "qp_iteration_limit",
            (int)
                Math.min(
                    Integer.MAX_VALUE,
                    ITERATIONS_A_ROW_OR_COLUMN * (100L + program.rows() + program.columns()))));
    return HighsLibrary.Highs_passHessian(
            highs,
            program.columns(),
            triangle.values().length,
            TRIANGULAR,
            triangle.starts(),
            triangle.columns(),
            triangle.values())
        != CALL_FAILED;
  }

  private Claim optimize() {
    int status = NativeOutputGuard.around(() -> HighsLibrary.Highs_run(highs));
    return status == CALL_FAILED
        ? Claim.FAILED
        : Claim.of(HighsLibrary.Highs_getModelStatus(highs));
  }

  private Answer answer(Claim claim) {
    double[] values = new double[program.columns()];
    double[] columnDuals = new double[program.columns()];
    double[] rowDuals = new double[program.rows()];
    double[] activities = new double[program.rows()];
    // A query that fails leaves these as they are, which stands for "none".
    int[] primalStatus = {NO_SOLUTION};
    double[] bound = {Double.NEGATIVE_INFINITY};
    HighsLibrary.Highs_getIntInfoValue(highs, "primal_solution_status", primalStatus);
    if (program.hasIntegers() && (claim == Claim.OPTIMAL || claim == Claim.OUT_OF_TIME)) {
      HighsLibrary.Highs_getDoubleInfoValue(highs, "mip_dual_bound", bound);
    }
    boolean hasPoint = primalStatus[0] != NO_SOLUTION;
    if (hasPoint) {
      HighsLibrary.Highs_getSolution(highs, values, columnDuals, activities, rowDuals);
    }
    boolean hasBasis = claim == Claim.OPTIMAL && !program.hasIntegers() && !scaling.isQuadratic();
    return new Answer(
        claim,
        hasPoint ? Optional.of(scaling.point(values)) : Optional.empty(),
        scaling.objective(bound[0]),
        scaling.duals(rowDuals, columnDuals),
        hasBasis
            ? HighsRanging.of(highs, program, activities).map(scaling::ranging)
            : Optional.empty(),
        scaling.losesCoefficients());
  }
}
