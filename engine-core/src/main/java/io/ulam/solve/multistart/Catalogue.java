package io.ulam.solve.multistart;

import io.ulam.solve.local.Box;
import io.ulam.solve.local.LocalResult;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The distinct feasible points at which searches have ended. */
public final class Catalogue {
  private static final double SAME_OBJECTIVE = 1e-6;
  private static final double SAME_PLACE = 1e-3;

  /** One of them, and how many searches ended there. */
  public record Entry(LocalResult result, int runs) {}

  private final Box box;
  private final List<Entry> entries;

  Catalogue(Box box, List<Entry> entries) {
    this.box = box;
    this.entries = new ArrayList<>(entries);
  }

  /** In the order of their finding. */
  List<Entry> entries() {
    return Collections.unmodifiableList(entries);
  }

  void add(LocalResult result) {
    if (!result.isFeasible()) {
      return;
    }
    for (int k = 0; k < entries.size(); k++) {
      Entry known = entries.get(k);
      if (areSame(known.result, result)) {
        entries.set(k, new Entry(known.result.or(result), known.runs + 1));
        return;
      }
    }
    entries.add(new Entry(result, 1));
  }

  /** Optima that are not strict may fill a whole valley, which counts once. */
  private boolean areSame(LocalResult a, LocalResult b) {
    if (Math.abs(a.objective() - b.objective())
        > SAME_OBJECTIVE * Math.max(1e-3, Math.abs(a.objective()))) {
      return false;
    }
    if (a.ending() != LocalResult.Ending.STRICT_OPTIMUM || b.ending() != a.ending()) {
      return true;
    }
    for (int j = 0; j < box.size(); j++) {
      if (Math.abs(a.point()[j] - b.point()[j]) > SAME_PLACE * box.extent(j, a.point()[j])) {
        return false;
      }
    }
    return true;
  }

  /** The largest size that each row's multiplier has at any optimum. */
  double[] largestMultipliers(int rows) {
    double[] largest = new double[rows];
    for (Entry entry : entries) {
      double[] multipliers = entry.result.multipliers();
      for (int i = 0; i < multipliers.length; i++) {
        largest[i] = Math.max(largest[i], Math.abs(multipliers[i]));
      }
    }
    return largest;
  }
}
