package io.ulam.solve.evolve;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A population between two epochs.
 *
 * @param members none before the first
 * @param memory what its strategy has learnt
 * @param visited where its latest local searches began and ended
 */
record Island(List<Member> members, double[] memory, List<Member> visited) implements Serializable {
  static final Island EMPTY = new Island(List.of(), new double[0], List.of());

  /** With another island's best in place of its worst, unless it has the like already. */
  Island receiving(Island other) {
    if (members.isEmpty() || other.members.isEmpty()) {
      return this;
    }
    Member migrant = Collections.min(other.members, Member.BEST_FIRST);
    Member worst = Collections.max(members, Member.BEST_FIRST);
    if (!migrant.beats(worst) || members.stream().anyMatch(migrant::ties)) {
      return this;
    }
    List<Member> mixed = new ArrayList<>(members);
    mixed.set(members.indexOf(worst), migrant);
    return new Island(mixed, memory, visited);
  }
}
