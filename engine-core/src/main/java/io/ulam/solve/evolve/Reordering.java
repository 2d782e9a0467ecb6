package io.ulam.solve.evolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Local search on one order. A look at an item computes, in one batch, every reversal that ends at
 * it, every move of a short stretch that begins with it, and every exchange of it. Only items whose
 * neighbours have changed are looked at again (Bentley, ORSA J. Comput. 4, 1992).
 */
record Reordering(Lab lab, int[] order) {
  /** In a longer order a look takes a random stretch of so many partners. */
  private static final int MOST_PARTNERS = 200;

  private static final int LONGEST_STRETCH = 3;

  /** For a point that came of another. With none, every item is looked at. */
  Member descend(Member from, Optional<Member> parent) {
    int[] items = Orders.read(from.x(), order);
    BitSet waiting = new BitSet();
    parent.ifPresentOrElse(
        known -> waiting.or(Orders.withNewNeighbours(items, Orders.read(known.x(), order))),
        () -> Arrays.stream(items).forEach(waiting::set));
    return descend(from, waiting, member -> true);
  }

  Member descend(Member from, BitSet waiting, Predicate<Member> isAllowed) {
    Member current = from;
    for (int item = waiting.nextSetBit(0);
        item >= 0;
        item =
            waiting.nextSetBit(item + 1) < 0
                ? waiting.nextSetBit(0)
                : waiting.nextSetBit(item + 1)) {
      Member next = look(current, item, isAllowed).orElse(current);
      if (next.clearlyBeats(current)) {
        waiting.or(
            Orders.withNewNeighbours(
                Orders.read(next.x(), order), Orders.read(current.x(), order)));
        current = next;
      } else {
        waiting.clear(item);
      }
    }
    return current;
  }

  /** The best allowed move of an item, even if it is for the worse. */
  Optional<Member> look(Member from, int item, Predicate<Member> isAllowed) {
    int[] items = Orders.read(from.x(), order);
    int here = Orders.places(items)[item];
    List<double[]> moves = new ArrayList<>();
    int first = lab.dice.below(Math.max(1, items.length - MOST_PARTNERS + 1));
    for (int there = first; there < Math.min(items.length, first + MOST_PARTNERS); there++) {
      if (there != here) {
        addMoves(from.x(), items, here, there, moves);
      }
    }
    Member best = null;
    for (Member move : lab.appraise(moves)) {
      best = (best == null || move.beats(best)) && isAllowed.test(move) ? move : best;
    }
    return Optional.ofNullable(best);
  }

  private void addMoves(double[] x, int[] items, int here, int there, List<double[]> moves) {
    int low = Math.min(here, there);
    int high = Math.max(here, there);
    moves.add(changed(x, items, list -> Orders.reverse(list, low, high + 1)));
    if (high - low > 1) {
      moves.add(
          changed(
              x,
              items,
              list ->
                  Orders.reverse(
                      list, here < there ? low + 1 : low, here < there ? high + 1 : high)));
      moves.add(changed(x, items, list -> Orders.swap(list, low, high)));
      moves.add(changed(x, items, list -> move(list, here, 1, there, false)));
    }
    int length = 2 + (here + there) % (LONGEST_STRETCH - 1);
    if (here + length <= items.length && (there < here || there >= here + length)) {
      boolean turned = lab.dice.chance(0.5);
      moves.add(changed(x, items, list -> move(list, here, length, there, turned)));
    }
  }

  /** Moves a stretch to just past another position. */
  private static void move(int[] items, int from, int length, int past, boolean turned) {
    if (turned) {
      Orders.reverse(items, from, from + length);
    }
    if (past > from) {
      Orders.rotate(items, from, from + length, past + 1);
    } else {
      Orders.rotate(items, past, from, from + length);
    }
  }

  private double[] changed(double[] x, int[] items, Consumer<int[]> change) {
    int[] list = items.clone();
    change.accept(list);
    return Orders.with(list, order, x);
  }
}
