package io.ulam.simulate;

import io.ulam.compile.Computed;
import io.ulam.symbolic.Values;
import io.ulam.value.Value;
import java.util.ArrayList;
import java.util.List;

/**
 * A calculation beside the values that Excel saved.
 *
 * @param varying formulas left out because their values change with the trial
 * @param unsaved formulas left out because the workbook holds no value for them
 * @param uncomputed formulas left out because Ulam could not compute them
 */
public record Check(
    int compared, int varying, int unsaved, int uncomputed, List<Difference> differences) {
  /** Numbers agree within this share of their size, or of 1 if that is less. */
  public static final double TOLERANCE = 1e-9;

  /** A cell where the two disagree. */
  public record Difference(String key, Value computed, Value saved) {}

  public static Check of(Calculation calculation) {
    int varying = 0;
    int unsaved = 0;
    int uncomputed = 0;
    List<Difference> differences = new ArrayList<>();
    for (Computed cell : calculation.cells()) {
      Value saved = calculation.sites().saved(cell.site());
      Values computed = cell.value();
      if (computed == null) {
        uncomputed++;
      } else if (calculation.varying().contains(cell.site())) {
        varying++;
      } else if (saved instanceof Value.Blank) {
        unsaved++;
      } else if (!agree(computed.first(), saved)) {
        differences.add(new Difference(cell.key(), computed.first(), saved));
      }
    }
    return new Check(
        calculation.cells().size() - varying - unsaved - uncomputed,
        varying,
        unsaved,
        uncomputed,
        differences);
  }

  private static boolean agree(Value computed, Value saved) {
    if (computed instanceof Value.Numeric a && saved instanceof Value.Numeric b) {
      return Math.abs(a.number() - b.number()) <= TOLERANCE * Math.max(1, Math.abs(b.number()));
    }
    return computed.equals(saved);
  }
}
