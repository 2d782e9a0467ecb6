package io.ulam.refusal;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Cures for the misspelled names of one model. Each takes a look at every known name, so only the
 * first few get one: a generated model may have thousands of both.
 */
public final class Suggestions {
  private static final int MOST = 100;

  private final Map<String, String> cures = new HashMap<>();

  /** As {@link Spelling#cure}. */
  public String cure(String typed, Supplier<Collection<String>> known, String otherwise) {
    return cures.size() < MOST
        ? cures.computeIfAbsent(typed, unused -> Spelling.cure(typed, known.get(), otherwise))
        : cures.getOrDefault(typed, otherwise);
  }
}
