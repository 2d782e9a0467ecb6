package io.ulam.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The vector shapes: the machine's widest, up to the 8 lanes that registers are padded to. */
final class Species {
  static final VectorSpecies<Double> DOUBLES =
      DoubleVector.SPECIES_PREFERRED.length() > Program.WIDEST
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;
  static final VectorSpecies<Long> LONGS = DOUBLES.withLanes(long.class);
  static final int WIDTH = DOUBLES.length();

  private Species() {}

  /** A machine with no vector unit would emulate vectors, far slower than plain loops. */
  static boolean areUsable() {
    return WIDTH > 1;
  }
}
