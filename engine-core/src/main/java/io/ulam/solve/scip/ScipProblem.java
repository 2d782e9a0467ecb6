package io.ulam.solve.scip;

import static io.ulam.solve.scip.ScipLibrary.check;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import io.ulam.solve.bundled.BundledLibrary;
import io.ulam.solve.bundled.NativeOutputGuard;
import io.ulam.solve.conic.Cone;
import io.ulam.solve.conic.ConicProgram;
import io.ulam.solve.linear.LinearProgram;
import io.ulam.solve.linear.SparseRows;
import io.ulam.sparse.Squares;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * One instance of SCIP with a program in it, stated as one to minimize. One thread at a time may
 * use it.
 */
final class ScipProblem implements AutoCloseable {
  static final double INFINITY = 1e20;

  // From SCIP 10's type_var.h and type_set.h.
  private static final int INTEGER = 1;
  private static final int CONTINUOUS = 3;
  private static final int STAGE_TRANSFORMED = 3;
  private static final int STAGE_SOLVING = 9;

  private static final long POLL_MILLISECONDS = 50;

  /** Why a solve returned. */
  enum Ending {
    OPTIMAL,
    INFEASIBLE,
    NODE_LIMIT,
    /** At another limit, or by an interrupt. */
    STOPPED,
    /** Or perhaps infeasible. */
    UNBOUNDED,
    /** In numerical trouble. */
    FAILED;

    /** From SCIP 10's type_stat.h. */
    static Ending of(int status) {
      return switch (status) {
        case 1 -> OPTIMAL;
        case 2 -> INFEASIBLE;
        case 3, 4 -> UNBOUNDED;
        case 21 -> NODE_LIMIT;
        case 10, 23, 25 -> STOPPED;
        default -> FAILED;
      };
    }
  }

  private final PointerByReference handle;
  private final Pointer scip;
  private final ConicProgram program;
  private final int sign;
  private final List<Long> variables = new ArrayList<>();
  private boolean watched;

  private ScipProblem(PointerByReference handle, ConicProgram program) {
    this.handle = handle;
    this.scip = handle.getValue();
    this.program = program;
    this.sign = program.linear().sense().sign();
  }

  /** The tolerance is how far SCIP may let a constraint be breached. */
  static ScipProblem of(ConicProgram program, double tolerance) {
    BundledLibrary.SCIP.bind(ScipLibrary.class);
    PointerByReference handle = new PointerByReference();
    check(ScipLibrary.SCIPcreate(handle));
    ScipProblem problem = new ScipProblem(handle, program);
    try {
      problem.configure(tolerance);
      problem.addLinearPart();
      program.cones().forEach(problem::addCone);
      problem.addQuadraticObjective();
      return problem;
    } catch (RuntimeException failure) {
      problem.close();
      throw failure;
    }
  }

  Pointer handle() {
    return scip;
  }

  ConicProgram program() {
    return program;
  }

  /** The address of a column's variable, as it was before presolve. */
  long variable(int column) {
    return variables.get(column);
  }

  void set(String parameter, boolean value) {
    check(ScipLibrary.SCIPsetBoolParam(scip, parameter, value ? 1 : 0));
  }

  void set(String parameter, int value) {
    check(ScipLibrary.SCIPsetIntParam(scip, parameter, value));
  }

  void set(String parameter, double value) {
    check(ScipLibrary.SCIPsetRealParam(scip, parameter, finite(value)));
  }

  /** Such as all that concern heuristics. */
  interface Parameters {
    int set(Pointer scip, int setting, int quiet);
  }

  void setAll(Parameters parameters, int setting) {
    check(parameters.set(scip, setting, 1));
  }

  /** From now on. */
  void limitSeconds(double seconds) {
    set("limits/time", ScipLibrary.SCIPgetSolvingTime(scip) + seconds);
  }

  private void configure(double tolerance) {
    ScipLibrary.SCIPsetMessagehdlrQuiet(scip, 1);
    ScipLibrary.SCIPmessageSetErrorPrinting(null, null);
    check(ScipLibrary.SCIPincludeDefaultPlugins(scip));
    set("misc/catchctrlc", false);
    set("timing/statistictiming", false);
    set("numerics/feastol", tolerance);
    check(ScipLibrary.SCIPcreateProbBasic(scip, "ulam"));
  }

  private void addLinearPart() {
    LinearProgram linear = program.linear();
    check(ScipLibrary.SCIPaddOrigObjoffset(scip, sign * linear.offset()));
    for (int column = 0; column < linear.columns(); column++) {
      variables.add(
          variable(
              linear.columnLower()[column],
              linear.columnUpper()[column],
              sign * linear.costs()[column],
              linear.integer()[column] ? INTEGER : CONTINUOUS));
    }
    for (int row = 0; row < linear.rows(); row++) {
      addRow(termsOf(linear.matrix(), row), linear.rowLower()[row], linear.rowUpper()[row]);
    }
  }

  /**
   * SCIP knows a cone only by the shape of its formula, which putting other variables in for its
   * members would spoil.
   */
  private void addCone(Cone cone) {
    long[] members =
        IntStream.range(0, cone.size())
            .mapToLong(k -> equalTo(termsOf(cone.terms(), k), cone.constants()[k]))
            .toArray();
    for (long member : members) {
      check(ScipLibrary.SCIPmarkDoNotAggrVar(scip, new Pointer(member)));
      check(ScipLibrary.SCIPmarkDoNotMultaggrVar(scip, new Pointer(member)));
    }
    Arrays.stream(members, 0, cone.rotated() ? 2 : 1)
        .forEach(head -> addRow(new Terms(new long[] {head}, filled(1, 1)), 0, INFINITY));
    long[] rest = Arrays.copyOfRange(members, 1, members.length);
    double[] weights = filled(rest.length, 1);
    if (!cone.rotated()) {
      add(
          made ->
              ScipLibrary.SCIPcreateConsBasicSOCNonlinear(
                  scip,
                  made,
                  "",
                  rest.length,
                  rest,
                  weights,
                  filled(rest.length, 0),
                  0,
                  new Pointer(members[0]),
                  1,
                  0));
      return;
    }
    long[] partners = rest.clone();
    partners[0] = members[0];
    weights[0] = -2;
    add(
        made ->
            ScipLibrary.SCIPcreateConsBasicQuadraticNonlinear(
                scip,
                made,
                "",
                0,
                new long[0],
                new double[0],
                rest.length,
                rest,
                partners,
                weights,
                -INFINITY,
                0));
  }

  /**
   * A variable for each square, since tangents close in on one square far sooner than on their sum.
   */
  private void addQuadraticObjective() {
    SparseRows hessian = program.hessian();
    SparseRows minimized =
        new SparseRows(
            hessian.starts(),
            hessian.columns(),
            Arrays.stream(hessian.values()).map(value -> sign * value).toArray());
    if (!(Squares.of(minimized) instanceof Squares.Semidefinite squares)) {
      throw new IllegalArgumentException("The objective is not convex");
    }
    for (int row = 0; row < squares.factor().rows(); row++) {
      long[] member = {equalTo(termsOf(squares.factor(), row), 0)};
      long[] square = {variable(0, INFINITY, 0.5, CONTINUOUS)};
      add(
          made ->
              ScipLibrary.SCIPcreateConsBasicQuadraticNonlinear(
                  scip,
                  made,
                  "",
                  1,
                  square,
                  filled(1, -1),
                  1,
                  member,
                  member,
                  filled(1, 1),
                  -INFINITY,
                  0));
    }
  }

  private record Terms(long[] variables, double[] weights) {}

  private Terms termsOf(SparseRows matrix, int row) {
    int from = matrix.starts()[row];
    int to = matrix.starts()[row + 1];
    return new Terms(
        Arrays.stream(matrix.columns(), from, to).mapToLong(variables::get).toArray(),
        Arrays.copyOfRange(matrix.values(), from, to));
  }

  private long equalTo(Terms terms, double constant) {
    long variable = variable(-INFINITY, INFINITY, 0, CONTINUOUS);
    addRow(
        new Terms(
            LongStream.concat(Arrays.stream(terms.variables), LongStream.of(variable)).toArray(),
            DoubleStream.concat(Arrays.stream(terms.weights), DoubleStream.of(-1)).toArray()),
        -constant,
        -constant);
    return variable;
  }

  /** The problem keeps it alive once it is added. */
  private long variable(double lower, double upper, double cost, int type) {
    PointerByReference made = new PointerByReference();
    check(ScipLibrary.SCIPcreateVarBasic(scip, made, "", finite(lower), finite(upper), cost, type));
    Pointer variable = made.getValue();
    check(ScipLibrary.SCIPaddVar(scip, variable));
    check(ScipLibrary.SCIPreleaseVar(scip, made));
    return Pointer.nativeValue(variable);
  }

  private void addRow(Terms terms, double lower, double upper) {
    add(
        made ->
            ScipLibrary.SCIPcreateConsBasicLinear(
                scip,
                made,
                "",
                terms.weights.length,
                terms.variables,
                terms.weights,
                finite(lower),
                finite(upper)));
  }

  private void add(ToIntFunction<PointerByReference> creation) {
    PointerByReference made = new PointerByReference();
    check(creation.applyAsInt(made));
    check(ScipLibrary.SCIPaddCons(scip, made.getValue()));
    check(ScipLibrary.SCIPreleaseCons(scip, made));
  }

  /** Gives the heuristics a point to improve on. SCIP drops it if it is not feasible. */
  void suggest(double[] point) {
    if (program.isLinear()) {
      PointerByReference solution = new PointerByReference();
      check(ScipLibrary.SCIPcreateOrigSol(scip, solution, null));
      check(
          ScipLibrary.SCIPsetSolVals(scip, solution.getValue(), point.length, addresses(), point));
      check(ScipLibrary.SCIPaddSolFree(scip, solution, new int[1]));
    }
  }

  /** Runs some solves, and interrupts them once they are cancelled. */
  Ending interruptibly(BooleanSupplier cancelled, Supplier<Ending> solves) {
    ScheduledExecutorService watcher = Executors.newSingleThreadScheduledExecutor();
    watch(true);
    try {
      var unused =
          watcher.scheduleWithFixedDelay(
              () -> interruptIf(cancelled),
              POLL_MILLISECONDS,
              POLL_MILLISECONDS,
              TimeUnit.MILLISECONDS);
      return NativeOutputGuard.around(solves);
    } finally {
      watch(false);
      watcher.shutdownNow();
    }
  }

  private synchronized void watch(boolean on) {
    watched = on;
  }

  private synchronized void interruptIf(BooleanSupplier cancelled) {
    if (watched && cancelled.getAsBoolean()) {
      ScipLibrary.SCIPinterruptSolve(scip);
    }
  }

  /** Starts, or goes on after a limit. */
  Ending solve() {
    return ScipLibrary.SCIPsolve(scip) == ScipLibrary.OKAY
        ? Ending.of(ScipLibrary.SCIPgetStatus(scip))
        : Ending.FAILED;
  }

  boolean isBegun() {
    return ScipLibrary.SCIPgetStage(scip) >= STAGE_TRANSFORMED;
  }

  boolean isInTree() {
    return ScipLibrary.SCIPgetStage(scip) == STAGE_SOLVING;
  }

  Optional<double[]> bestPoint() {
    return Optional.ofNullable(ScipLibrary.SCIPgetBestSol(scip))
        .map(
            best -> {
              double[] values = new double[variables.size()];
              check(ScipLibrary.SCIPgetSolVals(scip, best, values.length, addresses(), values));
              return values;
            });
  }

  private long[] addresses() {
    return variables.stream().mapToLong(Long::longValue).toArray();
  }

  @Override
  public void close() {
    ScipLibrary.SCIPfree(handle);
  }

  private static double[] filled(int count, double value) {
    return DoubleStream.generate(() -> value).limit(count).toArray();
  }

  private static double finite(double bound) {
    return Math.max(-INFINITY, Math.min(INFINITY, bound));
  }
}
