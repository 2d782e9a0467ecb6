package io.ulam.value;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The order of text in Excel: letter case is ignored, marks come before digits and digits before
 * letters, and accents only break ties. It does not follow the machine's locale.
 */
public final class TextOrder {
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

  private TextOrder() {}

  /** Texts that Excel holds equal have the same key. */
  public static String key(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  public static int compare(String a, String b) {
    String keyOfA = key(a);
    String keyOfB = key(b);
    if (keyOfA.equals(keyOfB)) {
      return 0;
    }
    int order = Arrays.compare(weights(keyOfA), weights(keyOfB));
    return order != 0 ? order : keyOfA.compareTo(keyOfB);
  }

  private static int[] weights(String key) {
    return ACCENTS
        .matcher(Normalizer.normalize(key, Normalizer.Form.NFD))
        .replaceAll("")
        .codePoints()
        .map(c -> (Character.isLetter(c) ? 2 : Character.isDigit(c) ? 1 : 0) << 24 | c)
        .toArray();
  }
}
