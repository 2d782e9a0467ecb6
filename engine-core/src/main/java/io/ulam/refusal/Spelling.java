package io.ulam.refusal;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a person most likely meant. */
public final class Spelling {
  private static final int LONGEST_COMPARED = 255;

  private Spelling() {}

  /** The known name fewest edits away, whatever the letter case, if any is near enough to offer. */
  public static Optional<String> nearest(String typed, Collection<String> known) {
    if (typed.length() > LONGEST_COMPARED) {
      return Optional.empty();
    }
    String wanted = typed.toLowerCase(Locale.ROOT);
    int fewest = Math.max(2, wanted.length() / 2) + 1;
    Optional<String> best = Optional.empty();
    for (String candidate : known) {
      if (Math.abs(candidate.length() - wanted.length()) < fewest) {
        int edits = edits(wanted, candidate.toLowerCase(Locale.ROOT));
        if (edits < fewest) {
          fewest = edits;
          best = Optional.of(candidate);
        }
      }
    }
    return best;
  }

  /** A cure that offers the nearest known name, or else gives the general advice. */
  public static String cure(String typed, Collection<String> known, String otherwise) {
    return nearest(typed, known)
        .map(name -> "Use '" + name + "' if you meant it")
        .orElse(otherwise);
  }

  /** Optimal string alignment distance: two swapped neighbours are one slip, as when typing. */
  private static int edits(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replaced = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replaced, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
