package io.ulam.solve.interval;

import io.ulam.interval.Interval;
import io.ulam.solve.linear.Clock;
import io.ulam.solve.linear.LinearSolver;
import io.ulam.solve.tree.Descent;
import io.ulam.solve.tree.Subtree;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Searches the boxes of one subtree. */
final class IntervalDescent implements Descent {
  /**
   * It gives up after this many boxes that have no bound, or that come after one that can never be
   * closed.
   */
  private static final int MOST_IN_VAIN = 10_000;

  /** The same where other engines have looked for answers already. */
  private static final int MOST_IN_VAIN_AFTER_OTHERS = 2000;

  private final IntervalBounding bounding;
  private final long mostWork;
  private final OpenBoxes open;
  private final Pruner pruner;
  private final Splitter splitter;
  private final Prospector prospector;
  private BooleanSupplier isOver = () -> false;
  private long nodes;
  private int inVain;

  IntervalDescent(IntervalBounding bounding, Subtree subtree, long mostWork) {
    this.bounding = bounding;
    this.mostWork = mostWork;
    this.open = new OpenBoxes(bounding.program().box(), subtree);
    this.pruner = new Pruner(bounding.program());
    this.splitter = new Splitter(bounding.program());
    this.prospector = new Prospector(bounding, () -> isOver.getAsBoolean());
  }

  @Override
  public Findings advance(double cutoff, Budget budget) {
    Clock clock = Clock.start(new LinearSolver.Limits(budget.secondsLeft(), 0, budget.cancelled()));
    isOver = clock::isOver;
    prospector.cutOff(cutoff);
    if (nodes == 0 && bounding.startHolds()) {
      prospector.accept(bounding.start());
    } else if (nodes == 0 && cutoff == Double.POSITIVE_INFINITY) {
      prospector.searchFrom(bounding.start());
    }
    while (open.count() > 0
        && open.count() < budget.enoughLeaves()
        && clock.secondsUsed() < budget.seconds()
        && !clock.isOver()
        && !hasGivenUp()) {
      OpenBoxes.Leaf leaf = open.next();
      if (leaf.bound() < prospector.ceiling()) {
        search(leaf);
      }
    }
    return new Findings(
        open.count() == 0 ? State.FINISHED : hasGivenUp() ? State.ABANDONED : State.PAUSED,
        prospector.takeFound(),
        Math.min(open.bound(), prospector.ceiling()),
        prospector.ceiling(),
        nodes,
        open.count(),
        nodes > 1);
  }

  private boolean hasGivenUp() {
    return inVain > (bounding.startHolds() ? MOST_IN_VAIN_AFTER_OTHERS : MOST_IN_VAIN)
        || pruner.work() + prospector.work() > mostWork;
  }

  private void search(OpenBoxes.Leaf leaf) {
    nodes++;
    if (leaf.bound() == Double.NEGATIVE_INFINITY || open.leastStuck() < prospector.ceiling()) {
      inVain++;
    }
    pruner.prune(leaf.box(), prospector.ceiling()).ifPresent(remains -> divide(leaf, remains));
  }

  private void divide(OpenBoxes.Leaf leaf, Pruner.Remains remains) {
    Interval[] box = remains.box();
    double bound = Math.max(leaf.bound(), remains.bound());
    if (Arrays.stream(box).allMatch(Interval::isPoint) && prospector.settles(Boxes.centre(box))) {
      return;
    }
    // A relaxation's optimum may lie on a jump, or at a pole, time after time.
    prospector.explore(nodes % 4 == 0 ? Boxes.centre(box) : remains.point(), box, pruner.work());
    if (bound < prospector.ceiling()) {
      List<Interval[]> halves = splitter.split(remains, leaf.depth());
      if (halves.isEmpty()) {
        open.setAside(new OpenBoxes.Leaf(box, bound, leaf.depth()));
      }
      halves.stream()
          .filter(bounding.program()::tighten)
          .forEach(half -> open.add(new OpenBoxes.Leaf(half, bound, leaf.depth() + 1)));
    }
  }

  @Override
  public List<Subtree> handOver(int parts) {
    return open.handOver(parts);
  }

  @Override
  public Optional<Subtree> remainder() {
    return Optional.of(open.all());
  }

  @Override
  public void close() {
    open.clear();
  }
}
