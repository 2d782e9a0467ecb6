package io.ulam.compile;

import io.ulam.refusal.Fault;
import io.ulam.refusal.Refusal;
import java.util.List;

/**
 * A fault that keeps something from being compiled.
 *
 * @param unsupported whether the formula is right, and it is Ulam that cannot compute it
 */
public record Finding(Site site, Fault fault, boolean unsupported) {
  /** Refuses with all of them, if there are any. */
  public static void refuse(List<Finding> findings) {
    if (!findings.isEmpty()) {
      throw new Refusal(findings.stream().map(Finding::fault).toList());
    }
  }
}
