package io.ulam.compile;

import io.ulam.graph.Op;
import io.ulam.random.Source;
import io.ulam.random.SplitMix;
import io.ulam.symbolic.Node;
import io.ulam.value.TextOrder;
import java.util.OptionalLong;

/**
 * Gives each uniform draw of a model its identity. That is made of the cell, the call in its text,
 * and the element, so that no edit elsewhere moves it.
 *
 * @param publisherKey of a model that is another's, whose draws are kept apart from its user's
 */
record Draws(Compiler compiler, OptionalLong publisherKey) {
  /**
   * The next draw of a call in the current formula.
   *
   * @param source the defined name whose text has the call, if it is not the formula's own
   * @param site the call's place in that text
   */
  Node ofCall(String source, int site) {
    Slot slot = compiler.current();
    long call = keyOf(source, site);
    // A constraint may have the name of a formula, and no formula has a space in its name.
    String name = slot.title != null ? "in " + slot.title.name() : compiler.sites().key(slot.site);
    return of(SplitMix.combine(keyOf(name, call), slot.countDraw(call)));
  }

  /** One of a group that several formulas share, such as a copula's or a data table's. */
  Node ofGroup(String group, long index) {
    return of(keyOf(group, index));
  }

  /** The next draw of the current formula from a seed of its own, which no run's seed changes. */
  Node ofSeed(long seed) {
    long identity = SplitMix.combine(seed, compiler.current().countDraw(seed));
    return compiler.terms().input(Op.DRAW, new Source(identity, true));
  }

  private Node of(long identity) {
    long own =
        publisherKey.isEmpty() ? identity : SplitMix.combine(publisherKey.getAsLong(), identity);
    return compiler.terms().input(Op.DRAW, Source.of(own));
  }

  private static long keyOf(String name, long part) {
    return SplitMix.combine(SplitMix.keyOf(TextOrder.key(name)), part);
  }
}
