package io.ulam.random;

import java.util.Arrays;
import java.util.Optional;

/** How a run's uniform draws are spread over its trials. */
public enum Sampling {
  MONTE_CARLO("mc", "Monte Carlo"),
  LATIN_HYPERCUBE("lhs", "Latin hypercube"),
  SOBOL("sobol", "Sobol");

  /** The most trials in one run. */
  public static final long MOST_TRIALS = 1_000_000_000_000L;

  private final String key;
  private final String title;

  Sampling(String key, String title) {
    this.key = key;
    this.title = title;
  }

  /** The sampling that users call by this key, in any letter case. */
  public static Optional<Sampling> parse(String key) {
    return Arrays.stream(values()).filter(each -> each.key.equalsIgnoreCase(key)).findFirst();
  }

  /** Its name in options, model files and JSON. */
  public String key() {
    return key;
  }

  /** Its name in prose. */
  public String title() {
    return title;
  }
}
