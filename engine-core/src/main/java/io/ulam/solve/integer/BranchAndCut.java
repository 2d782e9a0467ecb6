package io.ulam.solve.integer;

import io.ulam.solve.conic.ConicProgram;
import io.ulam.solve.linear.LinearProgram;
import io.ulam.solve.linear.Rescaled;
import io.ulam.solve.scip.Emphasis;
import io.ulam.solve.scip.ScipDescent;
import io.ulam.solve.tree.Bounding;
import io.ulam.solve.tree.Descent;
import io.ulam.solve.tree.Limit;
import io.ulam.solve.tree.Subtree;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A program with integers, and the solvers that search its subtrees. The search's objective is the
 * program's times its sense's sign.
 */
public final class BranchAndCut implements Bounding {
  private static final long serialVersionUID = 1;

  private final ConicProgram program;
  private final List<Cutter> racers;
  private final double gap;
  private transient @Nullable ForScip forScip;

  private record ForScip(ConicProgram program, double factor) {}

  /** The program must {@link #suits suit}, and each racer must take it. */
  public BranchAndCut(ConicProgram program, List<Cutter> racers, double gap) {
    this.program = program;
    this.racers = List.copyOf(racers);
    this.gap = gap;
  }

  /** Whether a program has integers, and numbers that every solver can be trusted with. */
  public static boolean suits(ConicProgram program) {
    return program.linear().hasIntegers()
        && (!program.isLinear() || Rescaled.of(program.linear()).isPresent());
  }

  @Override
  public List<Tuning> racers() {
    return racers.stream().map(Cutter::tuning).toList();
  }

  @Override
  public List<Tuning> fallbacks() {
    return Stream.of(Cutter.SCIP_STRICT, Cutter.HIGHS)
        .filter(cutter -> cutter.takes(program))
        .map(Cutter::tuning)
        .toList();
  }

  @Override
  public Tuning splitter() {
    return Cutter.SCIP_SPLITTING.tuning();
  }

  @Override
  public Descent begin(
      Tuning tuning, Subtree subtree, double cutoff, Optional<double[]> incumbent) {
    Cutter cutter = Cutter.of(tuning.name());
    Optional<Emphasis> emphasis = cutter.emphasis();
    if (emphasis.isPresent()) {
      ForScip stated = forScip();
      return new Polished(
          new ScipDescent(stated.program, stated.factor, emphasis.get(), subtree, incumbent),
          program);
    }
    LinearProgram box = Limit.applied(subtree.trunk(), program.linear());
    return new Polished(new OpaqueDescent(cutter, box, gap, cutoff), program);
  }

  private synchronized ForScip forScip() {
    if (forScip == null) {
      forScip =
          program.isLinear()
              ? Rescaled.of(program.linear())
                  .map(scaled -> new ForScip(ConicProgram.of(scaled.program()), scaled.factor()))
                  .orElseThrow()
              : new ForScip(program, 1);
    }
    return forScip;
  }
}
