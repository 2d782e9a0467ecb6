package io.ulam.storage;

/** How often a run saves its progress. */
public final class SavePace {
  /** Saving takes no more than about a twentieth of the time. */
  private static final int WORK_FOR_EACH_SAVE = 20;

  private SavePace() {}

  /**
   * The time from one save to the next, in the unit of the arguments.
   *
   * @param least with 0, all progress is saved, whatever that costs
   * @param took how long the last save lasted
   */
  public static double pause(double least, double took) {
    return least == 0 ? 0 : Math.max(least, WORK_FOR_EACH_SAVE * took);
  }
}
