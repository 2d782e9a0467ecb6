package io.ulam.solve.scip;

import static io.ulam.solve.scip.ScipLibrary.check;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/**
 * The open nodes that another solver now searches. A propagator cuts each off when its turn comes:
 * {@code SCIPcutoffNode} would change its bound while it is in SCIP's queue, which is ordered by
 * that.
 */
final class GivenUp implements ScipLibrary.Propagation {
  // From SCIP's type_timing.h.
  private static final int BEFORE_LP = 1;

  private static final int FIRST = 100_000_000;
  private static final int NEVER = -1;

  private final ScipProblem scip;
  private final Set<Long> numbers = new HashSet<>();

  /** Joins a problem that is not yet solved, and must be kept as long as that. */
  GivenUp(ScipProblem scip) {
    this.scip = scip;
    check(
        ScipLibrary.SCIPincludePropBasic(
            scip.handle(),
            new PointerByReference(),
            "givenup",
            "",
            FIRST,
            NEVER,
            0,
            BEFORE_LP,
            this,
            null));
  }

  void add(long node) {
    if (numbers.isEmpty()) {
      scip.set("propagating/givenup/freq", 1);
    }
    numbers.add(ScipLibrary.SCIPnodeGetNumber(node));
  }

  boolean contains(long node) {
    return !numbers.isEmpty() && numbers.contains(ScipLibrary.SCIPnodeGetNumber(node));
  }

  /** At least as many as are still open. */
  int count() {
    return numbers.size();
  }

  /** Forgets those that SCIP has pruned by their bounds. */
  void keepOnly(LongStream open) {
    numbers.retainAll(open.map(ScipLibrary::SCIPnodeGetNumber).boxed().collect(Collectors.toSet()));
  }

  @Override
  public int invoke(long handle, long propagator, int timing, Pointer result) {
    boolean given =
        numbers.remove(ScipLibrary.SCIPnodeGetNumber(ScipLibrary.SCIPgetCurrentNode(handle)));
    result.setInt(0, given ? ScipLibrary.CUT_OFF : ScipLibrary.NOT_RUN);
    return ScipLibrary.OKAY;
  }
}
