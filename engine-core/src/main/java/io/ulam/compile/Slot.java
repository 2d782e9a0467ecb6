package io.ulam.compile;

import io.ulam.function.Certified;
import io.ulam.model.Formula;
import io.ulam.symbolic.Mistake;
import io.ulam.symbolic.Term;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One formula while and after it is compiled. */
final class Slot {
  /** Nobody reads more about one formula. */
  private static final int MOST_MISTAKES = 100;

  /** The origin of the nodes that this formula adds to the graph. */
  final int number;

  final Site site;
  final Formula formula;

  /**
   * What a formula that stands in no cell is called, such as one side of a constraint.
   *
   * @param name keys its draws, so it must not change when the file or the line moves
   * @param where its place in messages, with the file
   */
  record Title(String name, String where) {}

  final @Nullable Title title;

  /** The supposition that it is compiled under, and the one that it is reading under just now. */
  final WhatIf whatIf;

  WhatIf reading;

  /** The {@link WhatIf} bits of all that it has read. */
  long supposed;

  boolean usesNotes;

  /** Set once it is found to need its own result, in a workbook that iterates. */
  @Nullable Loop loop;

  /** Null until it is compiled. */
  @Nullable Term value;

  /** Whether it is being compiled, or is waiting for a cell that it reads. */
  boolean active;

  /** These two hold also where a fault has kept the value from showing it. */
  boolean touchesUncertainty;

  boolean touchesStatistics;

  /** The distributions in it that carry PsiCertify. */
  List<Certified> certified = List.of();

  private List<Mistake> mistakes = List.of();
  private Set<Slot> faultyInputs = Set.of();
  private int setbacks;
  private @Nullable Map<Long, Integer> draws;

  Slot(int number, Site site, Formula formula, @Nullable Title title, WhatIf whatIf) {
    this.whatIf = whatIf;
    this.reading = whatIf;
    this.number = number;
    this.site = site;
    this.formula = formula;
    this.title = title;
  }

  /** Forgets an attempt that was put off, or a formula that was replaced. */
  void reset() {
    reading = whatIf;
    certified = List.of();
    mistakes = List.of();
    faultyInputs = Set.of();
    setbacks = 0;
    draws = null;
  }

  /** Its key, or its title. */
  String name(Sites sites) {
    return title != null ? title.where() : sites.key(site);
  }

  /** Its place in a message, with the file. */
  String where(Sites sites) {
    return title != null ? title.where() : sites.where(site);
  }

  boolean isSound() {
    return setbacks == 0;
  }

  /** Grows with each mistake and each reading of a faulty cell. */
  int setbacks() {
    return setbacks;
  }

  List<Mistake> mistakes() {
    return mistakes;
  }

  Set<Slot> faultyInputs() {
    return faultyInputs;
  }

  void add(Mistake mistake) {
    setbacks++;
    if (mistakes.size() < MOST_MISTAKES
        && mistakes.stream()
            .noneMatch(known -> Objects.equals(known.getMessage(), mistake.getMessage()))) {
      mistakes = Stream.concat(mistakes.stream(), Stream.of(mistake)).toList();
    }
  }

  void add(Certified another) {
    certified = Stream.concat(certified.stream(), Stream.of(another)).toList();
  }

  void takeIn(Slot input) {
    supposed |= input.supposed;
    touchesUncertainty |= input.touchesUncertainty;
    touchesStatistics |= input.touchesStatistics;
    if (!input.isSound()) {
      setbacks++;
      faultyInputs = faultyInputs.isEmpty() ? new LinkedHashSet<>() : faultyInputs;
      faultyInputs.add(input);
    }
  }

  /** How many draws a call has made before in this formula, as an array or in a LAMBDA. */
  int countDraw(long call) {
    touchesUncertainty = true;
    if (draws == null) {
      draws = new HashMap<>();
    }
    return draws.merge(call, 1, Integer::sum) - 1;
  }

  boolean hasDrawn() {
    return draws != null;
  }
}
