package io.ulam.solve;

import io.ulam.compile.Compiler;
import io.ulam.compile.Site;
import io.ulam.model.Model;
import io.ulam.model.ModelFile;
import io.ulam.model.Relation;
import io.ulam.model.Sense;
import io.ulam.model.SolverModel;
import io.ulam.model.Workbook;
import io.ulam.refusal.Refusal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * What a workbook or a model file asks, as nodes of its graph.
 *
 * @param title the file, and for a workbook the sheet
 * @param unknowns each decision, at its {@link io.ulam.graph.Decision#index}
 * @param blocks the same decisions under the user's names, in the same order
 * @param goal absent if any feasible point will do
 * @param specials what the model declares beyond bounds, integers and comparisons
 * @param saved a workbook's own choice of method and limits
 */
public record Problem(
    String title,
    Compiler compiler,
    List<Unknown> unknowns,
    List<Block> blocks,
    Optional<Goal> goal,
    List<Requirement> requirements,
    List<Special> specials,
    Optional<SolverModel.Saved> saved,
    List<String> warnings) {
  /**
   * One decision. Its bounds are infinite where it has none, and hold even if it is fixed.
   *
   * @param key as {@code make[2]} or {@code Sheet1!B4}
   * @param fixed the value that {@code --set} gave it
   */
  public record Unknown(
      String key, double lower, double upper, boolean integer, OptionalDouble fixed) {
    /** How far a value is from being allowed, against its size or 1 if that is less. */
    double violation(double value) {
      double outside = Math.max(lower - value, value - upper) / Math.max(1, Math.abs(value));
      return Math.max(outside, integer ? Math.abs(value - Math.rint(value)) : 0);
    }
  }

  /**
   * One name or cell of the user's, which may be an array.
   *
   * @param key as in JSON
   * @param site the cell that gives it a label, if any
   * @param first the position of its first element among all unknowns or all requirements' rows
   */
  public record Block(String key, Optional<Site> site, int rows, int columns, int first) {
    public int size() {
      return rows * columns;
    }

    /** The key of one element, counted row by row from 0. */
    public String key(int element) {
      if (size() == 1) {
        return key;
      }
      return rows == 1 || columns == 1
          ? key + "[" + (element + 1) + "]"
          : key + "[" + (element / columns + 1) + "," + (element % columns + 1) + "]";
    }
  }

  /**
   * The objective.
   *
   * @param key its cell or name
   * @param target the value to reach, if the sense is {@link Sense#TARGET}
   */
  public record Goal(
      String key, Optional<Site> site, String where, Sense sense, double target, int node) {}

  /** A named comparison, with a node on each side for each of its elements. */
  public record Requirement(
      Block block, String where, int[] left, Relation relation, int[] right) {}

  /**
   * A declaration that needs an engine of its own.
   *
   * @param what in the plural, such as "semicontinuous variables"
   */
  public record Special(String where, String what) {
    static final String ALL_DIFFERENT = "alldifferent variables";
    static final String SEMICONTINUOUS = "semicontinuous variables";
    static final String CONE = "second-order cones (SOCP)";
    static final String RECOURSE = "recourse decisions";
    static final String CHANCE = "chance constraints";
  }

  /**
   * Compiles what the optimization needs of a model, or refuses with all its faults.
   *
   * @param sheet as {@code --sheet} gives it
   * @param assignments as {@code --set} gives them
   */
  public static Problem of(Model model, Optional<String> sheet, List<String> assignments) {
    if (model instanceof Workbook workbook) {
      return new WorkbookProblem(workbook, SolverModel.read(workbook, sheet)).state(assignments);
    }
    if (sheet.isPresent()) {
      throw new Refusal(
          "--sheet " + sheet.get(), "a model file has no sheets", "Leave the option out");
    }
    return new FileProblem((ModelFile) model).state(assignments);
  }

  public boolean hasIntegers() {
    return unknowns.stream().anyMatch(Unknown::integer);
  }

  /** The nodes of the objective and of both sides of every constraint. */
  int[] roots() {
    IntStream.Builder roots = IntStream.builder();
    goal.ifPresent(present -> roots.add(present.node()));
    for (Requirement requirement : requirements) {
      Arrays.stream(requirement.left()).forEach(roots);
      Arrays.stream(requirement.right()).forEach(roots);
    }
    return roots.build().toArray();
  }
}
