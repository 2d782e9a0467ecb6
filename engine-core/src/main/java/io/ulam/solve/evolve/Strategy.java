package io.ulam.solve.evolve;

import java.util.List;
import java.util.Locale;

/** The population methods. */
public enum Strategy {
  EVOLUTIONARY("evolutionary search"),
  SCATTER("scatter search");

  private final String title;

  Strategy(String title) {
    this.title = title;
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String title() {
    return title;
  }

  /**
   * Goes on for at least one step, and until so much work is done. The first island also tries the
   * user's start.
   */
  Island advance(Island island, Lab lab, long work, boolean first) {
    List<double[]> given =
        first && island.members().isEmpty()
            ? List.of(lab.space.legal(lab.space.region.start()))
            : List.of();
    return this == EVOLUTIONARY
        ? new Evolution(lab, island).advance(work, given)
        : new ScatterSearch(lab, island).advance(work, given);
  }
}
