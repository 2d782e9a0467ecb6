package io.ulam.report;

import java.util.List;
import java.util.Optional;

/**
 * How a command ran: all that depends on the machine or the clock.
 *
 * @param backend {@code threads} or {@code spark}
 * @param resumed for a run with a checkpoint, whether it went on from an earlier one
 * @param notes advice on the machines, which has no bearing on the result
 */
public record Run(
    String backend, double seconds, long tasks, Optional<Boolean> resumed, List<String> notes) {
  public Run(String backend, double seconds, long tasks) {
    this(backend, seconds, tasks, Optional.empty(), List.of());
  }
}
