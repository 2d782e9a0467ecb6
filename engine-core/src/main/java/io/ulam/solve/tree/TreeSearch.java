package io.ulam.solve.tree;

import io.ulam.refusal.Refusal;
import io.ulam.solve.linear.Clock;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** The driver of one search: a head start, a {@link Race}, and then {@link Sharing}. */
public final class TreeSearch {
  /** How long the last slices are waited for, beyond twice their length. */
  private static final double SECONDS_TO_WIND_UP = 0.5;

  /**
   * The end of a search.
   *
   * @param bound no point is below this; infinite upwards if there is no point at all
   * @param settled whether the incumbent is within the gap of the bound, or there is no point
   * @param trouble why a part could not be settled, if time was not the cause
   */
  public record Outcome(
      Optional<Incumbent> incumbent,
      double bound,
      boolean settled,
      Optional<String> trouble,
      Effort effort,
      List<String> warnings) {}

  private final Bounding bounding;
  private final Staffing staffing;
  private final Optional<Saving> saving;
  private final Clock clock;
  private final Ledger ledger;
  private final Crew crew;
  private final Saver saver;
  private String winner = "";

  private TreeSearch(
      Bounding bounding, Staffing staffing, Optional<Saving> saving, Ledger ledger, Crew crew) {
    this.bounding = bounding;
    this.staffing = staffing;
    this.saving = saving;
    this.ledger = ledger;
    this.crew = crew;
    this.clock = ledger.clock();
    this.saver = new Saver(saving.map(Saving::file), clock, staffing.pacing());
  }

  public static Outcome run(
      Bounding bounding, Judge judge, Clock clock, Staffing staffing, Optional<Saving> saving) {
    Ledger ledger = new Ledger(judge, clock);
    try (Crew crew = new Crew(ledger, bounding, staffing.workers())) {
      return new TreeSearch(bounding, staffing, saving, ledger, crew).run();
    }
  }

  private Outcome run() {
    Optional<Checkpoint> earlier = saving.flatMap(Saving::earlier);
    if (earlier.isEmpty()) {
      return race(Double.NEGATIVE_INFINITY);
    }
    Checkpoint saved = earlier.get();
    saved.incumbent().ifPresent(ledger::offer);
    double bound =
        saved.open().stream().mapToDouble(Subtree::bound).reduce(saved.closedBound(), Math::min);
    if (!ledger.settles(saved.closedBound())) {
      throw tooRough(saved);
    }
    return saved.winner().isEmpty() ? race(bound) : resume(saved);
  }

  /** What it has pruned cannot be opened again, and starting anew would overwrite it. */
  private Refusal tooRough(Checkpoint saved) {
    double gap = new Standing(ledger.objective(), saved.closedBound(), 0, 0, 0, 0).gap();
    String where = saving.orElseThrow().file().where();
    return gap <= 1
        ? new Refusal(
            where,
            "this search was made with a wider gap, and has pruned what a narrower one needs",
            "Give --gap %s or more, or name another folder"
                .formatted(
                    new BigDecimal(gap, new MathContext(2, RoundingMode.UP)).toPlainString()))
        : new Refusal(
            where, "the checkpoint's answer does not hold in this model", "Name another folder");
  }

  private Outcome resume(Checkpoint saved) {
    Bounding.Tuning tuning =
        bounding.racers().stream()
            .filter(racer -> racer.name().equals(saved.winner()))
            .findFirst()
            .orElse(bounding.racers().get(0));
    winner = tuning.name();
    ledger.close(saved.closedBound());
    Sharing sharing = new Sharing(ledger, crew, staffing.pacing(), bounding, tuning);
    saved.open().forEach(sharing::open);
    return share(sharing);
  }

  private Outcome race(double bound) {
    Race race = new Race(ledger, crew, staffing.pacing(), bounding.racers(), bound);
    while (goesOn(race) && race.headStart()) {
      observe(race);
    }
    // A problem that goes wrong so soon is small, and no use for workers.
    if (!race.trouble().isEmpty()) {
      return end(race, bounding.racers().get(0).name(), Optional.of(race.trouble()));
    }
    drive(race);
    Optional<Assignment> leader = race.leader();
    Bounding.Tuning tuning = leader.map(Assignment::tuning).orElse(bounding.racers().get(0));
    if (!goesOn(race)) {
      windUp(race, () -> {});
      return end(race, tuning.name(), Optional.empty());
    }

    winner = tuning.name();
    Sharing sharing = new Sharing(ledger, crew, staffing.pacing(), bounding, tuning);
    // Any racer's bound holds for the whole problem, and the ledger keeps the best.
    ledger.bound(race.bound());
    if (leader.isPresent()) {
      race.endFor(leader.get());
      sharing.adopt(race.laneOf(leader.get()), leader.get());
    } else {
      sharing.retry(Subtree.WHOLE.noLowerThan(race.bound()), 0, race.trouble());
    }
    return share(sharing);
  }

  private Outcome share(Sharing sharing) {
    drive(sharing);
    windUp(sharing, saving.isPresent() ? sharing::collectRemainders : () -> {});
    return end(sharing, winner, sharing.trouble());
  }

  private boolean goesOn(Stage stage) {
    return !isSettled(stage) && !ledger.isContradicted() && !clock.isOver();
  }

  private boolean isSettled(Stage stage) {
    return ledger.settles(ledger.bound(stage.bound()));
  }

  private void drive(Stage stage) {
    try {
      while (goesOn(stage) && !stage.isOver()) {
        stage.dispatch();
        observe(stage);
        crew.next().ifPresent(stage::take);
      }
    } catch (Refusal | CancellationException workersGone) {
      save(stage);
      throw workersGone;
    }
  }

  /** At the time limit or Ctrl-C, takes what the running slices have found. */
  private void windUp(Stage stage, Runnable lastOrders) {
    double patience = 2 * staffing.pacing().slice(crew.size()) + SECONDS_TO_WIND_UP;
    double until = clock.secondsUsed() + (saving.isPresent() ? 4 * patience : patience);
    while (!isSettled(stage) && clock.secondsUsed() < until) {
      lastOrders.run();
      if (crew.busy() == 0) {
        return;
      }
      crew.next().ifPresent(stage::take);
    }
  }

  private void observe(Stage stage) {
    staffing
        .watcher()
        .accept(
            new Standing(
                ledger.objective(),
                ledger.bound(stage.bound()),
                stage.count(),
                ledger.tally().nodes(),
                crew.size() == 0 ? 1 : crew.busy(),
                Math.max(1, crew.size())));
    if (saver.isDue()) {
      save(stage);
    }
  }

  private void save(Stage stage) {
    if (!ledger.isContradicted()) {
      saver.save(() -> checkpoint(stage).encode());
    }
  }

  private Checkpoint checkpoint(Stage stage) {
    double bound = ledger.bound(stage.bound());
    return new Checkpoint(
        saving.orElseThrow().subject(),
        winner,
        ledger.incumbent().map(Incumbent::point),
        ledger.closedBound(),
        stage.open().stream().map(subtree -> subtree.noLowerThan(bound)).toList());
  }

  private Outcome end(Stage stage, String solver, Optional<String> trouble) {
    save(stage);
    double bound = ledger.bound(stage.bound());
    List<String> warnings = new ArrayList<>(saver.warnings());
    if (saving.isPresent() && !ledger.settles(bound) && clock.isOver() && !stage.keepsItsTree()) {
      warnings.add(
          "The checkpoint has the best answer and the bound, but not the tree that was being searched. Give it more time, or use --solver scip-lean, whose tree is saved.");
    }
    Optional<String> cause =
        ledger.isContradicted()
            ? Optional.of(Ledger.REFUTED)
            : trouble.filter(unused -> !ledger.settles(bound));
    return new Outcome(
        ledger.incumbent(),
        bound,
        ledger.settles(bound),
        cause,
        ledger.tally().effort(solver, crew.size(), saving.flatMap(Saving::earlier).isPresent()),
        List.copyOf(warnings));
  }
}
