package io.ulam.problem;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ulam.function.OptimizationPlan;
import io.ulam.model.Model;
import io.ulam.model.read.MemoryStorage;
import io.ulam.model.read.ModelReader;
import io.ulam.refusal.Fuzzing;
import io.ulam.simulate.Calculation;
import io.ulam.simulate.Request;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/** Reads a model file, calculates it, and states its problem. */
public final class ModelFileFuzzer {
  private static final MemoryStorage TABLES =
      new MemoryStorage(Map.of("sales.csv", "north,south\n1,2\n3,4\n".getBytes(UTF_8)));

  private ModelFileFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    Fuzzing.mayRefuse(() -> use(ModelReader.read("a.yaml", bytes, TABLES)));
  }

  /** Does what every command begins with. */
  public static void use(Model model) {
    Fuzzing.mayRefuse(() -> Calculation.of(model, Request.NONE, OptionalLong.empty()));
    Fuzzing.mayRefuse(
        () ->
            new FormulaSource(model, Optional.empty(), Request.NONE.withSeed(1))
                .problem(OptimizationPlan.SINGLE, List.of()));
  }
}
