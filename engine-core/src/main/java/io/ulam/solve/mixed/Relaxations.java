package io.ulam.solve.mixed;

import io.ulam.solve.local.Box;
import io.ulam.solve.local.LocalResult;
import io.ulam.solve.local.LocalSearch;
import io.ulam.solve.local.Tactic;
import io.ulam.solve.multistart.Landscape;
import io.ulam.solve.multistart.Region;
import io.ulam.solve.multistart.Sample;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Solves the relaxations of one descent. */
final class Relaxations {

  private final NonlinearBounding bounding;
  private final LocalSearch search;
  private final Landscape landscape;

  Relaxations(NonlinearBounding bounding, BooleanSupplier isOver) {
    this.bounding = bounding;
    this.search = new LocalSearch(bounding.program(), isOver);
    this.landscape = new Landscape(bounding.program());
  }

  boolean ranOutOfTime() {
    return search.ranOutOfTime();
  }

  /** One local search, with other methods if it stalls. */
  LocalResult near(double[] start, Box box) {
    return search.from(start, box, bounding.tactics());
  }

  /**
   * The best of a node's searches. Where nothing is proved they depend on its box alone, so the
   * node has the same value on whichever worker it lands.
   */
  LocalResult best(Box box, double[] parent) {
    if (bounding.proves()) {
      return near(parent, box);
    }
    Region region = bounding.region().within(box);
    List<Tactic> first = bounding.tactics().subList(0, 1);
    LocalResult best =
        search.from(region.start(), box, bounding.samples() == 0 ? bounding.tactics() : first);
    if (bounding.samples() > 0 && !Arrays.equals(box.lower(), box.upper())) {
      Sample sample =
          new Sample(
              landscape,
              region,
              1,
              Sample.POINTS_PER_START * bounding.samples(),
              new double[bounding.program().rows()]);
      for (int number : sample.starts(bounding.samples(), new BitSet())) {
        if (!ranOutOfTime()) {
          best = best.or(search.from(region.point(number), box, first));
        }
      }
    }
    return best;
  }

  /** Whether interval arithmetic shows that no point of a box is feasible. */
  boolean isEmpty(Box box) {
    return box.isEmpty()
        || bounding.program().narrowed(box, bounding.discreteness().integers()::get).isEmpty();
  }
}
