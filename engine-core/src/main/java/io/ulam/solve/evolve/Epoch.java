package io.ulam.solve.evolve;

import io.ulam.random.SplitMix;
import io.ulam.work.Cancellation;
import io.ulam.work.Task;
import java.io.Serializable;

/** One island, for so much work. */
record Epoch(int number, int island, Island state, long work, double secondsLeft)
    implements Task<Epoch.Job, Epoch.End> {
  /** What all the tasks share. */
  record Job(SearchSpace space, Strategy strategy, long seed, Cancellation cancellation)
      implements Serializable {}

  /** How it ended. If time ran out, the state is the one that it began with. */
  record End(Island state, Member best, long work, long evaluations, boolean cutShort)
      implements Serializable {}

  @Override
  public End run(Job job) {
    Dice dice = new Dice(SplitMix.combine(SplitMix.combine(job.seed, island), number));
    Lab lab = new Lab(job.space, dice, job.cancellation.orAfter(secondsLeft));
    Island next = state;
    boolean cutShort = false;
    try {
      next = job.strategy.advance(state, lab, work, island == 0);
    } catch (Lab.OutOfTime stopped) {
      cutShort = true;
    }
    return new End(
        next,
        lab.best().orElseGet(() -> state.members().get(0)),
        lab.work(),
        lab.evaluations(),
        cutShort);
  }
}
