package io.ulam.model.yaml;

import io.ulam.text.Dates;
import io.ulam.value.Value;
import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.Tag;

/** What a YAML scalar means as data: YAML 1.2's core schema, with percentages and dates. */
final class Scalars {
  private static final Pattern NUMBER =
      Pattern.compile("([-+]?(?:\\d[\\d_]*+(?:\\.\\d*+)?|\\.\\d++)(?:[eE][-+]?\\d{1,4})?)( ?%)?");
  private static final Pattern RADIX = Pattern.compile("0x[0-9a-fA-F]{1,15}|0o[0-7]{1,20}");
  private static final Pattern INFINITY = Pattern.compile("(?i)[-+]?\\.?inf(inity)?");

  /** Arithmetic, and numbers in a local spelling, which must not pass for text. */
  private static final Pattern NEARLY_NUMBER =
      Pattern.compile("(?is)=.*|\\.nan|(?=.*\\d)[-−–+*/^().,;'%e\\d\\h\\p{Sc}]*+(?<!^e\\d{1,9})");

  private static final int LONGEST_NUMBER = 1000;

  private Scalars() {}

  static Value value(Entry entry) {
    String text = entry.text();
    if (!entry.isPlain() || isTaggedAsText(entry.value())) {
      return Value.of(text);
    }
    if (entry.isEmpty()) {
      throw entry.refusal("a value is missing", "Write a number, or text in quotes");
    }
    OptionalDouble number = number(text);
    if (number.isEmpty()) {
      number = Dates.yearFirst(text);
    }
    if (number.isPresent()) {
      if (Double.isInfinite(number.getAsDouble())) {
        throw entry.refusal(entry.shown() + " is not finite", "Use a large number, such as 1e30");
      }
      return Value.of(number.getAsDouble());
    }
    if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
      return Value.of(entry.truth());
    }
    if (NEARLY_NUMBER.matcher(text).matches()) {
      throw entry.refusal(
          entry.shown() + " is not a number",
          "Write a number like 1234.5, move a formula under 'formulas', or put text in quotes");
    }
    return Value.of(text);
  }

  /** Whether the file itself wrote a tag, as in {@code !!str 12}. */
  private static boolean isTaggedAsText(Node node) {
    return !node.isResolved() && node.getTag().equals(Tag.STR);
  }

  /** The number that the text spells, which may be infinite. */
  static OptionalDouble number(String text) {
    Matcher number = NUMBER.matcher(text);
    if (text.length() <= LONGEST_NUMBER && number.matches()) {
      String digits = number.group(1).replace("_", "");
      return OptionalDouble.of(
          number.group(2) == null
              ? Double.parseDouble(digits)
              : new BigDecimal(digits).scaleByPowerOfTen(-2).doubleValue());
    }
    if (RADIX.matcher(text).matches()) {
      return OptionalDouble.of(
          (double) Long.parseLong(text.substring(2), text.charAt(1) == 'x' ? 16 : 8));
    }
    if (INFINITY.matcher(text).matches()) {
      return OptionalDouble.of(
          text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
    }
    return OptionalDouble.empty();
  }

  /** A number that passes a test, which {@code wanted} puts into words. */
  static double number(Entry entry, DoublePredicate test, String wanted, String cure) {
    OptionalDouble number = number(entry.text().strip());
    if (number.isEmpty() || !test.test(number.getAsDouble())) {
      throw entry.refusal(
          "'%s' must be %s, but is %s".formatted(entry.key(), wanted, entry.shown()), cure);
    }
    return number.getAsDouble();
  }
}
