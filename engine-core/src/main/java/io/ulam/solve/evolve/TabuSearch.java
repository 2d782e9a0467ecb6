package io.ulam.solve.evolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Scatter search's improvement step. It takes the best move even where that is for the worse, and a
 * short memory keeps it from going back (Glover and Laguna, <i>Tabu Search</i>, 1997).
 */
record TabuSearch(Lab lab) {
  /** Moves in a row that may find nothing better. */
  private static final int PATIENCE = 8;

  private static final int LONGEST_TENURE = 7;

  Member from(Member start, Optional<Member> parent) {
    Member best = start;
    for (int[] order : lab.space.orders) {
      best = onOrder(new Reordering(lab, order).descend(best, parent), order);
    }
    return lab.space.numeric.length == 0 ? best : onNumbers(best);
  }

  /** A variable that has moved stays put for a while, unless moving it gives the best point yet. */
  private Member onNumbers(Member start) {
    SearchSpace space = lab.space;
    int[] tabuUntil = new int[space.box.size()];
    int tenure = Math.min(LONGEST_TENURE, space.numeric.length / 2);
    Member current = start;
    Member best = start;
    for (int move = 1, idle = 0;
        idle < PATIENCE && move < PATIENCE * space.numeric.length;
        move++) {
      Member next = null;
      for (Member each :
          lab.appraise(
              new DirectSearch(lab)
                  .poll(current.x(), lab.dice.share() * lab.dice.magnitude(5) / 2))) {
        if ((next == null || each.beats(next))
            && (each.clearlyBeats(best) || !isTabu(current, each, tabuUntil, move))) {
          next = each;
        }
      }
      idle = next != null && next.clearlyBeats(best, 1e-4) ? 0 : idle + 1;
      if (next != null) {
        for (int j : space.numeric) {
          tabuUntil[j] =
              next.x()[j] == current.x()[j] ? tabuUntil[j] : move + 1 + lab.dice.below(tenure + 1);
        }
        current = next;
        best = best.orBetter(next);
      }
    }
    return best;
  }

  private boolean isTabu(Member from, Member to, int[] tabuUntil, int move) {
    return Arrays.stream(lab.space.numeric)
        .anyMatch(j -> tabuUntil[j] > move && from.x()[j] != to.x()[j]);
  }

  /**
   * From a local optimum: the least bad move of some item, and then a descent that may not come
   * back.
   */
  private Member onOrder(Member start, int[] order) {
    Reordering reordering = new Reordering(lab, order);
    List<Member> tabu = new ArrayList<>(List.of(start));
    Predicate<Member> isAllowed = member -> tabu.stream().noneMatch(member::ties);
    Member current = start;
    Member best = start;
    for (int idle = 0; idle < PATIENCE; idle++) {
      int[] items = Orders.read(current.x(), order);
      Optional<Member> forced = reordering.look(current, lab.dice.of(items), isAllowed);
      if (forced.isPresent()) {
        current =
            reordering.descend(
                forced.get(),
                Orders.withNewNeighbours(Orders.read(forced.get().x(), order), items),
                isAllowed);
        tabu.add(current);
        tabu.subList(0, Math.max(0, tabu.size() - LONGEST_TENURE)).clear();
        idle = current.clearlyBeats(best) ? -1 : idle;
        best = best.orBetter(current);
      }
    }
    return best;
  }
}
