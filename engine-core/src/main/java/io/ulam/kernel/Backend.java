package io.ulam.kernel;

import io.ulam.random.Draws;
import java.util.Locale;

/** Which loops run the instructions. */
public enum Backend {
  VECTOR,
  SCALAR;

  /** The vector loops, unless the JVM lacks their module or {@code -Dulam.kernel=scalar} is set. */
  public static Backend available() {
    return !isScalarAskedFor() && hasVectorModule() ? VECTOR : SCALAR;
  }

  public static boolean isScalarAskedFor() {
    return "scalar".equalsIgnoreCase(System.getProperty("ulam.kernel"));
  }

  public static boolean hasVectorModule() {
    return ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
  }

  /** Its name in JSON. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public BlockSums blockSums() {
    return usesVectors() ? new VectorBlockSums() : new ScalarBlockSums();
  }

  /** Asked only once a loop is needed, as it loads the Vector API. */
  private boolean usesVectors() {
    return this == VECTOR && Species.areUsable();
  }

  Step step(Instruction instruction) {
    return usesVectors() ? VectorSteps.of(instruction) : ScalarSteps.of(instruction);
  }

  Step draw(Draws draws, int target) {
    return usesVectors() ? VectorDraws.of(draws, target) : ScalarSteps.draw(draws, target);
  }
}
