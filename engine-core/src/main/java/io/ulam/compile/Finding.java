package io.ulam.compile;

import io.ulam.refusal.Fault;
import io.ulam.refusal.Refusal;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * A fault that keeps something from being compiled.
 *
 * @param unsupported whether the formula is right, and it is Ulam that cannot compute it
 */
public record Finding(Site site, Fault fault, boolean unsupported) {
  /** Those of the formulas that gave these results, and of all that they read. */
  static List<Finding> behind(Collection<Compiled> results, Sites sites) {
    Set<Slot> reached = new LinkedHashSet<>();
    Deque<Slot> waiting = new ArrayDeque<>();
    results.stream()
        .map(Compiled::slot)
        .filter(Objects::nonNull)
        .filter(slot -> !slot.isSound())
        .forEach(waiting::add);
    while (!waiting.isEmpty()) {
      Slot slot = waiting.pop();
      if (reached.add(slot)) {
        waiting.addAll(slot.faultyInputs());
      }
    }
    return reached.stream()
        .sorted(Comparator.comparing(slot -> slot.site))
        .flatMap(
            slot ->
                slot.mistakes().stream()
                    .map(
                        mistake ->
                            new Finding(
                                slot.site, mistake.at(slot.where(sites)), mistake.isUnsupported())))
        .distinct()
        .toList();
  }

  /** Refuses with all of them, if there are any. */
  public static void refuse(List<Finding> findings) {
    if (!findings.isEmpty()) {
      throw new Refusal(findings.stream().map(Finding::fault).toList());
    }
  }
}
