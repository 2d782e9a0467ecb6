package io.ulam.solve.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Differently tuned solvers, each on the whole problem: ParaSCIP's racing ramp-up. The first keeps
 * a lane to itself if there are several, so that a problem which it finds easy loses no time.
 */
final class Race implements Stage {
  /** One that is still at its root after this many turns of the leader's is not waited for. */
  private static final double TURNS_TO_WAIT = 4;

  private final Ledger ledger;
  private final Crew crew;
  private final Pacing pacing;
  private final List<Assignment> entered;
  private final List<Assignment> racers;
  private double bound;
  private String trouble = "";

  Race(Ledger ledger, Crew crew, Pacing pacing, List<Bounding.Tuning> tunings, double bound) {
    this.ledger = ledger;
    this.crew = crew;
    this.pacing = pacing;
    this.bound = bound;
    this.entered =
        tunings.stream()
            .map(tuning -> new Assignment(ledger.tally().opened(), Subtree.WHOLE, tuning, 0, 0))
            .toList();
    this.racers = new ArrayList<>(entered);
  }

  /** Runs one slice of the head start, and says whether there is more of it. */
  boolean headStart() {
    Assignment first = entered.get(0);
    double length =
        entered.size() == 1 ? Math.min(pacing.headStart(), 2 * pacing.turn()) : pacing.headStart();
    // Nor is it worth starting workers for the last moments.
    boolean due =
        racers.contains(first)
            && Math.min(first.seconds(), ledger.clock().left().seconds()) < length;
    if (due) {
      take(
          crew.workHere(
              first, Slice.Order.toWork(Math.min(Pacing.THREADS.slice(), pacing.headStart()))));
    }
    return due;
  }

  /** Why the last racer to drop out did so; empty if none has. */
  String trouble() {
    return trouble;
  }

  int laneOf(Assignment racer) {
    int place = entered.indexOf(racer);
    return place == 0 || crew.size() <= 1 ? 0 : 1 + (place - 1) % (crew.size() - 1);
  }

  @Override
  public void dispatch() {
    int lanes = Math.min(crew.muster(), entered.size());
    for (int lane = 0; lane < lanes; lane++) {
      if (crew.isIdle(lane)) {
        dispatch(lane);
      }
    }
  }

  /** Each has its turn, and then the lane's best goes on. */
  private void dispatch(int lane) {
    List<Assignment> here = racers.stream().filter(racer -> laneOf(racer) == lane).toList();
    here.stream()
        .filter(racer -> !hasHadTurn(racer))
        .findFirst()
        .or(() -> leaderOf(here))
        .ifPresent(
            racer ->
                crew.send(
                    lane, racer, Slice.Order.toWork(Math.min(pacing.slice(), pacing.turn() / 3))));
  }

  private boolean hasHadTurn(Assignment racer) {
    return racer.seconds() > pacing.turn();
  }

  @Override
  public void take(Crew.Turn turn) {
    Assignment racer = turn.assignment();
    if (ledger.refutes(racer.bound())) {
      dropOut(racer, Ledger.REFUTED);
      return;
    }
    bound = Math.max(bound, racer.bound());
    if (turn instanceof Crew.Lost) {
      ledger.tally().discarded(racer);
      racer.beginAgain();
    } else if (turn instanceof Crew.Troubled troubled && !ledger.clock().isOver()) {
      dropOut(racer, troubled.cause());
    }
  }

  private void dropOut(Assignment racer, String cause) {
    trouble = cause;
    ledger.tally().lostRace(racer);
    racers.remove(racer);
  }

  @Override
  public boolean isOver() {
    Optional<Assignment> leader = leader();
    if (leader.isEmpty() || entered.size() == 1) {
      return true;
    }
    Assignment ahead = leader.get();
    boolean heard =
        racers.stream().allMatch(this::hasHadTurn)
            || (crew.size() > 1 && ahead.seconds() > TURNS_TO_WAIT * pacing.turn() * racers.size());
    return heard && ahead.hasBranched() && !isNearlyThere(ahead);
  }

  /** What such a racer has done would be thrown away, whether it won or lost. */
  private boolean isNearlyThere(Assignment racer) {
    return !racer.tuning().divisible()
        && racer.secondsToReach(ledger.objective()) < racer.seconds();
  }

  /** The one that ended the search, or else the one that is ahead. */
  Optional<Assignment> leader() {
    return racers.stream()
        .filter(racer -> ledger.settles(racer.bound()))
        .findFirst()
        .or(() -> leaderOf(racers));
  }

  /**
   * By the gap after equal times, among those that have branched. But the least gap of all leads if
   * it is still at its root, or nearly closed.
   */
  private Optional<Assignment> leaderOf(List<Assignment> some) {
    Optional<Assignment> highest =
        some.stream().min(Comparator.comparingDouble(racer -> gap(racer, racer.bound())));
    if (highest.isEmpty() || !highest.get().hasBranched() || isNearlyThere(highest.get())) {
      return highest;
    }
    List<Assignment> branched = some.stream().filter(Assignment::hasBranched).toList();
    double seconds = branched.stream().mapToDouble(Assignment::seconds).min().orElseThrow();
    return branched.stream()
        .min(
            Comparator.<Assignment>comparingDouble(racer -> gap(racer, racer.boundAfter(seconds)))
                .thenComparingDouble(racer -> racer.tuning().handicap()));
  }

  private double gap(Assignment racer, double itsBound) {
    if (ledger.incumbent().isEmpty()) {
      return -itsBound;
    }
    return (ledger.objective() - itsBound) * racer.tuning().handicap();
  }

  /** Dismisses the others. */
  void endFor(Assignment winner) {
    racers.stream()
        .filter(racer -> !racer.equals(winner))
        .forEach(
            loser -> {
              ledger.tally().lostRace(loser);
              crew.dismiss(laneOf(loser), loser);
            });
    racers.retainAll(List.of(winner));
  }

  @Override
  public List<Subtree> open() {
    return List.of(Subtree.WHOLE.noLowerThan(bound));
  }

  @Override
  public boolean keepsItsTree() {
    return false;
  }

  @Override
  public int count() {
    return 1;
  }

  @Override
  public double bound() {
    return bound;
  }
}
