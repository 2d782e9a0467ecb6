package io.ulam.compile;

import io.ulam.model.Formula;
import io.ulam.model.Model;
import io.ulam.model.Workbook;
import io.ulam.refusal.Heap;
import io.ulam.refusal.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the {@link Slot} of each formula under each supposition, and makes it when first asked. */
final class Slots {
  /**
   * The most times that formulas are compiled again, for data tables, loops and other simulations.
   */
  private static final int MOST_RECOMPILED = 20_000_000;

  private final Model model;
  private final Sites sites;
  private final Overrides overrides;
  private final WhatIf asItIs;

  /** Those of the model as it is, by their numbers. */
  private final List<Slot> originals = new ArrayList<>();

  private long copies;

  Slots(Model model, Sites sites, Overrides overrides, WhatIf asItIs) {
    this.model = model;
    this.sites = sites;
    this.overrides = overrides;
    this.asItIs = asItIs;
  }

  boolean isEmpty() {
    return originals.isEmpty();
  }

  Set<Site> sites() {
    return originals.stream().map(slot -> slot.site).collect(Collectors.toSet());
  }

  Optional<Slot> numbered(int number) {
    return number < originals.size() ? Optional.of(originals.get(number)) : Optional.empty();
  }

  /**
   * Null for a workbook's cell that needs no compiling. The cells of an array formula share one.
   */
  @Nullable Slot at(Site site, WhatIf whatIf) {
    Formula formula = sites.formula(site);
    if (formula == null || (model instanceof Workbook && overrides.isReplaced(site))) {
      return null;
    }
    Site anchor = Overrides.anchorOf(site, formula);
    Slot slot = whatIf.find(anchor);
    if (slot == null) {
      slot =
          whatIf == asItIs
              ? add(anchor, overrides.formula(anchor, formula), null)
              : copy(Objects.requireNonNull(at(site, asItIs)), whatIf);
      whatIf.add(slot);
    }
    return slot;
  }

  Slot add(Site site, Formula formula, Slot.@Nullable Title title) {
    Heap.watch(originals.size());
    originals.add(new Slot(originals.size(), site, formula, title, asItIs));
    return originals.get(originals.size() - 1);
  }

  private Slot copy(Slot original, WhatIf whatIf) {
    if (++copies > MOST_RECOMPILED) {
      throw new Refusal(
          original.where(sites),
          "data tables and loops compute formulas again more than %d times"
              .formatted(MOST_RECOMPILED),
          "Make the largest data table smaller, or allow fewer iterations");
    }
    Heap.watch(copies);
    return new Slot(original.number, original.site, original.formula, null, whatIf);
  }
}
