package io.ulam.problem;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.ulam.function.OptimizationPlan;
import io.ulam.model.read.MemoryStorage;
import io.ulam.refusal.Fuzzing;
import io.ulam.simulate.Request;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads a standard file, and states its problem. Each format has a target within. */
public final class ProblemFileFuzzer {
  private ProblemFileFuzzer() {}

  /** MPS and QPS. */
  public static final class Mps {
    private Mps() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
      state("a.mps", Map.of("a.mps", bytes));
    }
  }

  /** CPLEX's LP format. */
  public static final class Lp {
    private Lp() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
      state("a.lp", Map.of("a.lp", bytes));
    }
  }

  /** The Conic Benchmark Format. */
  public static final class Cbf {
    private Cbf() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
      state("a.cbf", Map.of("a.cbf", bytes));
    }
  }

  /** AMPL's .nl. */
  public static final class Nl {
    private Nl() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
      state("a.nl", Map.of("a.nl", bytes));
    }
  }

  /** The core, time and stoch files of SMPS, each of which ends with its ENDATA. */
  public static final class Smps {
    private static final List<String> NAMES = List.of("a.cor", "a.tim", "a.sto");

    private Smps() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
      String[] texts = new String(bytes, ISO_8859_1).split("(?<=ENDATA\n)", NAMES.size());
      Map<String, byte[]> files = new HashMap<>();
      for (int file = 0; file < texts.length; file++) {
        files.put(NAMES.get(file), texts[file].getBytes(ISO_8859_1));
      }
      state(NAMES.get(0), files);
    }
  }

  private static void state(String name, Map<String, byte[]> files) {
    Fuzzing.mayRefuse(
        () ->
            Source.read(name, new MemoryStorage(files), Optional.empty(), Request.NONE)
                .problem(OptimizationPlan.SINGLE, List.of()));
  }
}
