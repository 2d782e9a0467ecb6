package io.ulam.function;

import io.ulam.value.TextOrder;

/**
 * Excel's text patterns: {@code *} is any run of characters, {@code ?} any one, and {@code ~}
 * escapes.
 */
final class Wildcards {
  private Wildcards() {}

  static boolean occurIn(String pattern) {
    return pattern.chars().anyMatch(c -> c == '*' || c == '?' || c == '~');
  }

  /** Matches in any letter case. Only the latest star is ever retried, so no pattern takes long. */
  static boolean match(String anyCasePattern, String anyCaseText) {
    String pattern = TextOrder.key(anyCasePattern);
    String text = TextOrder.key(anyCaseText);
    int p = 0;
    int t = 0;
    int afterStar = -1;
    int starEnd = 0;
    while (t < text.length()) {
      boolean escaped =
          p + 1 < pattern.length()
              && pattern.charAt(p) == '~'
              && "*?~".indexOf(pattern.charAt(p + 1)) >= 0;
      if (p < pattern.length() && pattern.charAt(p) == '*') {
        afterStar = ++p;
        starEnd = t;
      } else if (p < pattern.length()
          && (pattern.charAt(p) == '?' || pattern.charAt(escaped ? p + 1 : p) == text.charAt(t))) {
        p += escaped ? 2 : 1;
        t++;
      } else if (afterStar >= 0) {
        p = afterStar;
        t = ++starEnd;
      } else {
        return false;
      }
    }
    return pattern.substring(p).chars().allMatch(c -> c == '*');
  }
}
