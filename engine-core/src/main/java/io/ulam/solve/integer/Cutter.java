package io.ulam.solve.integer;

import io.ulam.solve.conic.ConicProgram;
import io.ulam.solve.cpsat.CpSatSolver;
import io.ulam.solve.scip.Emphasis;
import io.ulam.solve.tree.Bounding;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A solver of integer programs with its settings, as {@code --solver} names it. */
public enum Cutter {
  HIGHS(null),
  SCIP_LEAN(Emphasis.LEAN),
  SCIP(Emphasis.BALANCED),
  CP_SAT(null),
  SCIP_STRICT(Emphasis.STRICT),
  SCIP_SPLITTING(Emphasis.SPLITTING);

  /** In the order of their turns. CP-SAT cannot pause, so it goes last. */
  public static final List<Cutter> RACERS = List.of(HIGHS, SCIP_LEAN, SCIP, CP_SAT);

  private final @Nullable Emphasis emphasis;

  Cutter(@Nullable Emphasis emphasis) {
    this.emphasis = emphasis;
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** For people. */
  public String title() {
    return this == HIGHS ? "HiGHS" : this == CP_SAT ? "CP-SAT" : "SCIP";
  }

  public static Cutter of(String key) {
    return valueOf(key.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** Whether it can solve a program. */
  public boolean takes(ConicProgram program) {
    return emphasis != null
        || (program.isLinear() && (this == HIGHS || CpSatSolver.suits(program.linear())));
  }

  Optional<Emphasis> emphasis() {
    return Optional.ofNullable(emphasis);
  }

  /**
   * A short race flatters cuts, and shows little of quick nodes or of the work that splitting would
   * lose.
   */
  Bounding.Tuning tuning() {
    return new Bounding.Tuning(
        key(), emphasis != null, this == SCIP_LEAN ? 1 : emphasis != null ? 1.3 : 1.5);
  }
}
