package io.ulam.function;

import io.ulam.symbolic.Kind;
import io.ulam.symbolic.Node;
import io.ulam.symbolic.Scalar;

/**
 * One value as SUM, MAX and their like see it.
 *
 * @param number the number where it counts and 0 where it does not; an error where the value is one
 * @param counts 1 or 0
 */
record Addend(Node number, Node counts) {
  /** A value that a formula gives directly, which is turned into a number if it can be. */
  static Addend direct(Scalar value) {
    return new Addend(value.asNumber(), value.payload().constant(1));
  }

  /** A value in a range or array, where only numbers count. */
  static Addend listed(Scalar value) {
    Node payload = value.payload();
    Node counts = value.byKind(kind -> payload.constant(kind.equals(Kind.NUMBER) ? 1 : 0));
    boolean zeroUnlessNumber = !value.kinds().contains(Kind.LOGICAL);
    return new Addend(zeroUnlessNumber ? payload : payload.times(counts), counts);
  }

  /** The same, counting only where a test holds. Elsewhere even an error is passed over. */
  Addend where(Node test) {
    Node zero = test.constant(0);
    return new Addend(test.select(number, zero), counts.is(1) ? test : test.select(counts, zero));
  }

  /** The number where it counts, and the stand-in elsewhere. */
  Node or(double standIn) {
    return counts.is(1) ? number : number.plus(counts.select(0, standIn));
  }

  boolean isNothing() {
    return counts.is(0) && number.is(0);
  }
}
