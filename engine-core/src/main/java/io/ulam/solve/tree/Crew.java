package io.ulam.solve.tree;

import static java.util.Objects.requireNonNull;

import io.ulam.work.Lanes;
import io.ulam.work.Shared;
import io.ulam.work.Workers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The lanes of a search, and the assignment that each is working on. Workers are started at the
 * first slice that needs one.
 */
final class Crew implements AutoCloseable {
  /** How long the driver may go without a look at the clock. */
  private static final double PATIENCE_SECONDS = 0.05;

  /** How a slice ended, once its findings are in the ledger. */
  sealed interface Turn {
    int lane();

    Assignment assignment();
  }

  /** The descent can go on, and has pruned by nothing but checked points. */
  record Paused(int lane, Assignment assignment, Slice.Report report) implements Turn {}

  /** The assignment's bound leaves nothing in it to look for. */
  record Settled(int lane, Assignment assignment) implements Turn {}

  /** The descent was not where its slice ran. */
  record Lost(int lane, Assignment assignment) implements Turn {}

  /** The descent is over, and the subtree is not settled. */
  record Troubled(int lane, Assignment assignment, String cause) implements Turn {}

  private final Ledger ledger;
  private final Workbench bench;
  private final String title;
  private final Supplier<Workers> staff;
  private final Map<Integer, Assignment> running = new HashMap<>();
  private final Set<Assignment> dismissed = new HashSet<>();
  private final Map<Integer, List<Long>> released = new HashMap<>();
  private @Nullable Started started;

  private record Started(
      Workers workers, Shared<Workbench> shared, Lanes<Workbench, Slice.Report> lanes) {}

  private int size;

  Crew(Ledger ledger, Bounding bounding, Supplier<Workers> staff) {
    this.title = bounding.title();
    this.ledger = ledger;
    this.bench = new Workbench(bounding);
    this.staff = staff;
  }

  private Started started() {
    if (started == null) {
      Workers workers = staff.get();
      Shared<Workbench> shared = workers.share(bench);
      started = new Started(workers, shared, workers.lanes(title, shared));
    }
    return started;
  }

  /** Starts the workers if need be, and counts them again, since a cluster may grow. */
  int muster() {
    Workers workers = started().workers;
    size = Math.max(size, workers.partitions().orElseGet(workers::slots));
    return size;
  }

  /** As last counted; 0 before the workers are started. */
  int size() {
    return size;
  }

  int busy() {
    return running.size();
  }

  boolean isIdle(int lane) {
    return !running.containsKey(lane);
  }

  /** Runs a slice on the driver's own thread, as if on lane 0. */
  Turn workHere(Assignment assignment, Slice.Order order) {
    try {
      return turn(
          0,
          assignment,
          assignment
              .nextSlice(ledger, order, new long[0])
              .run(bench, ledger.clock().limits().cancelled()));
    } catch (IllegalStateException failure) {
      return new Troubled(0, assignment, causeOf(failure));
    }
  }

  void send(int lane, Assignment assignment, Slice.Order order) {
    long[] unwanted =
        Stream.ofNullable(released.remove(lane))
            .flatMap(List::stream)
            .mapToLong(Long::longValue)
            .toArray();
    started().lanes.start(lane, assignment.nextSlice(ledger, order, unwanted));
    running.put(lane, assignment);
  }

  /**
   * Frees an assignment's descent at the lane's next slice. Of a slice that is running, only the
   * point will count.
   */
  void dismiss(int lane, Assignment assignment) {
    released.computeIfAbsent(lane, unused -> new ArrayList<>()).add(assignment.id());
    if (assignment.equals(running.get(lane))) {
      dismissed.add(assignment);
    }
  }

  /** The next slice to end, if one does soon. */
  Optional<Turn> next() {
    return started()
        .lanes
        .next(PATIENCE_SECONDS)
        .flatMap(
            ended -> {
              Assignment assignment = requireNonNull(running.remove(ended.lane()));
              Turn turn =
                  ended instanceof Lanes.Done<Slice.Report> done
                      ? turn(ended.lane(), assignment, done.result())
                      : new Troubled(
                          ended.lane(),
                          assignment,
                          causeOf(((Lanes.Failed<Slice.Report>) ended).failure()));
              return dismissed.remove(assignment) ? Optional.empty() : Optional.of(turn);
            });
  }

  private Turn turn(int lane, Assignment assignment, Slice.Report report) {
    Descent.Findings findings = report.findings();
    if (findings == null) {
      return new Lost(lane, assignment);
    }
    ledger.note(assignment, findings, report.seconds());
    if (ledger.settles(assignment.bound())) {
      dismiss(lane, assignment);
      return new Settled(lane, assignment);
    }
    if (!ledger.settles(findings.prunedAt())) {
      dismiss(lane, assignment);
      return new Troubled(
          lane, assignment, "the model's own formulas do not bear out the solver's best point");
    }
    if (findings.state() != Descent.State.PAUSED) {
      return new Troubled(lane, assignment, "the solver could not prove its answer");
    }
    ledger.close(findings.prunedAt());
    return new Paused(lane, assignment, report);
  }

  private static String causeOf(Throwable failure) {
    return Objects.toString(failure.getMessage(), failure.toString())
        .lines()
        .findFirst()
        .orElse("");
  }

  @Override
  public void close() {
    try (bench) {
      if (started != null) {
        started.lanes.close();
        started.shared.close();
      }
    }
  }
}
