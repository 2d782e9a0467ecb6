package io.ulam.simulate;

import io.ulam.compile.Finding;
import io.ulam.refusal.Fault;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Tells the user of formulas that were left out because they could not be computed. */
final class Skipped {
  private static final int MOST_SHOWN = 3;

  private Skipped() {}

  /** One warning, with the first cell of each of the first few causes. */
  static Optional<String> warning(int count, String noun, List<Finding> findings) {
    if (findings.isEmpty()) {
      return Optional.empty();
    }
    Map<String, Fault> byCause = new LinkedHashMap<>();
    findings.forEach(finding -> byCause.putIfAbsent(finding.fault().cause(), finding.fault()));
    String causes =
        byCause.values().stream()
            .limit(MOST_SHOWN)
            .map(Fault::message)
            .collect(Collectors.joining(" "));
    String more =
        byCause.size() > MOST_SHOWN
            ? " There are %d more causes.".formatted(byCause.size() - MOST_SHOWN)
            : "";
    return Optional.of(
        "%d %s%s could not be computed. %s%s"
            .formatted(count, noun, count == 1 ? "" : "s", causes, more));
  }
}
