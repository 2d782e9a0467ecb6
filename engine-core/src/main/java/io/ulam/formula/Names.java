package io.ulam.formula;

import java.util.List;

/** How names are spelled: in saved files, and by people. */
public final class Names {
  /** What Excel puts before newer functions, parameters, built-in names and add-ins' functions. */
  private static final List<String> PREFIXES =
      List.of(
          "_xlfn.",
          "_xlws.",
          "_xlpm.",
          "_xlop.",
          "_xleta.",
          "_xlnm.",
          "_xll.",
          "_xludf.",
          "_xldudf_");

  private static final int LONGEST = 255;

  private Names() {}

  /** A function's or name's saved spelling as Excel shows it. */
  public static String withoutPrefixes(String saved) {
    int start = 0;
    for (int length = prefixAt(saved, 0); length > 0; length = prefixAt(saved, start)) {
      start += length;
    }
    return saved.substring(start);
  }

  /** Whether a model file's formulas could refer to something by this name. */
  public static boolean isValid(String name) {
    Cursor in = new Cursor(name, false);
    return in.atNameStart()
        && in.word().equals(name)
        && name.length() <= LONGEST
        && Constants.logical(name) == null
        && prefixAt(name, 0) == 0;
  }

  private static int prefixAt(String saved, int start) {
    if (saved.startsWith("_", start)) {
      for (String prefix : PREFIXES) {
        if (saved.length() > start + prefix.length()
            && saved.regionMatches(true, start, prefix, 0, prefix.length())) {
          return prefix.length();
        }
      }
    }
    return 0;
  }
}
