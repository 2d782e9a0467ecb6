package io.ulam.solve.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The search after the race: subtrees on lanes, least bound first. A lane with nothing to do gets
 * leaves from a descent that has many. Where the solver cannot give any up, a subtree is split
 * anew, which throws its work away and so is done only where that should pay.
 */
final class Sharing implements Stage {
  /** More pieces than lanes, as their sizes differ widely. */
  private static final int PIECES_PER_LANE = 4;

  /** The pieces of a subtree take about this much of its work. */
  private static final double COST_OF_SPLITTING = 1.3;

  /**
   * A descent that cannot say what it has left is split after this many saves were due, or a fault
   * would cost all of it.
   */
  private static final double MOST_SAVES_MISSED = 60;

  /** Reading this many leaves takes a few hundredths of a second. */
  private static final double LEAVES_READ_PER_SECOND_OF_WORK = 5000;

  /** A descent gives way to a subtree with a lower bound only after this many times its set-up. */
  private static final double LEAST_STAY = 20;

  private final Ledger ledger;
  private final Crew crew;
  private final Pacing pacing;
  private final Bounding bounding;
  private final Bounding.Tuning winner;
  private final PriorityQueue<Assignment> waiting =
      new PriorityQueue<>(
          Comparator.comparingDouble(Assignment::bound).thenComparingLong(Assignment::id));
  private final Map<Integer, Assignment> begun = new HashMap<>();

  /** For each lane, the parts that its running slice was asked for. */
  private final Map<Integer, Integer> promised = new HashMap<>();

  private final List<Subtree> stuck = new ArrayList<>();

  /** Those that were asked, at the end, what they have left. */
  private final Set<Assignment> asked = new HashSet<>();

  private String trouble = "";

  Sharing(Ledger ledger, Crew crew, Pacing pacing, Bounding bounding, Bounding.Tuning winner) {
    this.ledger = ledger;
    this.crew = crew;
    this.pacing = pacing;
    this.bounding = bounding;
    this.winner = winner;
  }

  /** Lets the race's winner go on where it is. */
  void adopt(int lane, Assignment assignment) {
    begun.put(lane, assignment);
  }

  /** Opens a subtree for the winner, or for a solver that takes many leaves if it has them. */
  void open(Subtree subtree) {
    Stream<Bounding.Tuning> choices =
        Stream.of(List.of(winner), bounding.racers(), bounding.fallbacks()).flatMap(List::stream);
    open(
        subtree,
        choices
            .filter(tuning -> tuning.divisible() || subtree.leaves() == 1)
            .findFirst()
            .orElse(winner),
        0,
        0);
  }

  private void open(Subtree subtree, Bounding.Tuning tuning, int failures, int pieces) {
    waiting.add(new Assignment(ledger.tally().opened(), subtree, tuning, failures, pieces));
  }

  @Override
  public void dispatch() {
    int lanes = crew.muster();
    for (int lane = 0; lane < lanes && !waiting.isEmpty(); lane++) {
      if (crew.isIdle(lane) && !begun.containsKey(lane)) {
        beginOn(lane);
      }
    }
    begun.forEach(
        (lane, assignment) -> {
          if (crew.isIdle(lane)) {
            crew.send(lane, assignment, orderFor(lane, assignment));
          }
        });
  }

  private void beginOn(int lane) {
    while (!waiting.isEmpty() && ledger.settles(waiting.element().bound())) {
      ledger.close(waiting.remove().bound());
    }
    if (!waiting.isEmpty()) {
      // Its leaves past the cutoff are left behind.
      ledger.close(ledger.cutoff());
      begun.put(lane, waiting.remove());
    }
  }

  private Slice.Order orderFor(int lane, Assignment assignment) {
    double seconds = pacing.slice(crew.size());
    if (assignment.pieces() > 0) {
      return new Slice.Order(seconds, assignment.pieces(), 0, true);
    }
    boolean save =
        assignment.unsavedSeconds()
            >= Math.max(pacing.save(), assignment.leaves() / LEAVES_READ_PER_SECOND_OF_WORK);
    int wanted = unprovidedLanes();
    if (wanted > 0 && assignment.tuning().divisible() && isAmongTheLargest(assignment)) {
      int parts = Math.min(wanted, Math.max(1, assignment.leaves()));
      promised.put(lane, parts);
      return new Slice.Order(seconds, 2 * (parts + 1), parts, save);
    }
    // With lanes idle, the driver must soon be able to ask again.
    Slice.Order order = Slice.Order.toWork(begun.size() < crew.size() ? pacing.slice() : seconds);
    return save ? order.withRemainder() : order;
  }

  private int unprovidedLanes() {
    return crew.size()
        - begun.size()
        - waiting.size()
        - promised.values().stream().mapToInt(Integer::intValue).sum();
  }

  private boolean isAmongTheLargest(Assignment assignment) {
    return begun.entrySet().stream()
        .allMatch(
            other ->
                promised.containsKey(other.getKey())
                    || other.getValue().leaves() <= 2L * assignment.leaves());
  }

  @Override
  public void take(Crew.Turn turn) {
    Assignment assignment = turn.assignment();
    promised.remove(turn.lane());
    if (turn instanceof Crew.Paused paused) {
      take(paused);
      return;
    }
    begun.remove(turn.lane());
    if (turn instanceof Crew.Settled) {
      ledger.close(assignment.bound());
      return;
    }
    ledger.tally().discarded(assignment);
    if (turn instanceof Crew.Troubled troubled && !ledger.clock().isOver()) {
      retry(assignment.open(), assignment.failures(), troubled.cause());
    } else {
      open(assignment.open(), assignment.tuning(), assignment.failures(), assignment.pieces());
    }
  }

  /** Gives a subtree to the next fallback, or leaves it open for good. */
  void retry(Subtree subtree, int failures, String cause) {
    if (failures < bounding.fallbacks().size()) {
      open(subtree, bounding.fallbacks().get(failures), failures + 1, 0);
    } else {
      stuck.add(subtree);
      trouble = cause;
    }
  }

  private void take(Crew.Paused turn) {
    Assignment assignment = turn.assignment();
    turn.report()
        .handedOver()
        .forEach(
            part ->
                open(
                    part.noLowerThan(assignment.bound()),
                    assignment.tuning(),
                    assignment.failures(),
                    0));
    Subtree remainder = turn.report().remainder();
    if (remainder != null) {
      assignment.save(remainder);
    }

    if (assignment.pieces() > 0) {
      if (assignment.leaves() >= assignment.pieces()) {
        takeBack(turn).dealt(assignment.leaves()).forEach(this::open);
      }
    } else if (assignment.tuning().divisible()) {
      if (remainder != null && shouldGiveWay(assignment)) {
        open(takeBack(turn), assignment.tuning(), assignment.failures(), 0);
      }
    } else if (shouldSplit(assignment)) {
      ledger.tally().discarded(assignment);
      int pieces = PIECES_PER_LANE * (Math.max(0, unprovidedLanes()) + 1);
      open(takeBack(turn), bounding.splitter(), 0, pieces);
    }
  }

  private Subtree takeBack(Crew.Turn turn) {
    begun.remove(turn.lane());
    crew.dismiss(turn.lane(), turn.assignment());
    return turn.assignment().open();
  }

  /** A subtree that waits holds the bound down. */
  private boolean shouldGiveWay(Assignment assignment) {
    return !waiting.isEmpty()
        && begun.size() == crew.size()
        && waiting.element().bound() < assignment.bound()
        && assignment.seconds()
            > Math.max(LEAST_STAY * assignment.firstSliceSeconds(), 4 * pacing.save());
  }

  private boolean shouldSplit(Assignment assignment) {
    boolean splitUnderWay =
        Stream.concat(begun.values().stream(), waiting.stream())
            .anyMatch(other -> other.pieces() > 0);
    if (assignment.failures() > 0
        || !assignment.hasBranched()
        || assignment.seconds() < pacing.turn()
        || splitUnderWay) {
      return false;
    }
    double left = assignment.secondsToReach(ledger.objective());
    int lanes = Math.max(0, unprovidedLanes()) + 1;
    return (lanes > 1 && COST_OF_SPLITTING * (assignment.seconds() + left) <= lanes * left)
        || (assignment.seconds() > MOST_SAVES_MISSED * pacing.save()
            && left > 2 * assignment.seconds());
  }

  /** Asks each descent that has paused, and can say, what it has left. */
  void collectRemainders() {
    begun.forEach(
        (lane, assignment) -> {
          if (crew.isIdle(lane)
              && assignment.tuning().divisible()
              && assignment.unsavedSeconds() > 0
              && asked.add(assignment)) {
            crew.send(lane, assignment, Slice.Order.LAST);
          }
        });
  }

  /** Why a subtree is open for good, if one is. */
  Optional<String> trouble() {
    return stuck.stream().allMatch(subtree -> ledger.settles(subtree.bound()))
        ? Optional.empty()
        : Optional.of(trouble);
  }

  @Override
  public boolean isOver() {
    return begun.isEmpty() && waiting.isEmpty();
  }

  @Override
  public List<Subtree> open() {
    return Stream.concat(
            Stream.concat(begun.values().stream(), waiting.stream()).map(Assignment::open),
            stuck.stream())
        .toList();
  }

  @Override
  public boolean keepsItsTree() {
    return begun.values().stream().allMatch(assignment -> assignment.tuning().divisible());
  }

  @Override
  public int count() {
    return begun.size() + waiting.size() + stuck.size();
  }

  @Override
  public double bound() {
    return DoubleStream.concat(
            Stream.concat(begun.values().stream(), Stream.ofNullable(waiting.peek()))
                .mapToDouble(Assignment::bound),
            stuck.stream().mapToDouble(Subtree::bound))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
