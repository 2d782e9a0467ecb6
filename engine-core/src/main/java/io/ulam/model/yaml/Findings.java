package io.ulam.model.yaml;

import io.ulam.refusal.Fault;
import io.ulam.refusal.Refusal;
import io.ulam.refusal.Suggestions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The faults and warnings found so far in one model file. */
final class Findings {
  /** The most values in all data and variables together. Aliases can multiply a file's size. */
  private static final long MOST_VALUES = 20_000_000;

  private final String source;
  private final Set<Fault> faults = new LinkedHashSet<>();
  private final List<String> warnings = new ArrayList<>();
  private final Suggestions names = new Suggestions();
  private final Suggestions data = new Suggestions();
  private long values;

  Findings(String source) {
    this.source = source;
  }

  String source() {
    return source;
  }

  void add(Refusal refusal) {
    faults.addAll(refusal.faults());
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  /** Takes one step of the reading. If it is refused, its faults are kept and reading goes on. */
  <T> Optional<T> attempt(Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (Refusal refusal) {
      add(refusal);
      return Optional.empty();
    }
  }

  /** Counts values that are about to be stored, and refuses them past the limit. */
  void reserve(Entry entry, long count) {
    if (count > MOST_VALUES - values) {
      throw entry.refusal(
          "the model would hold more than %d values".formatted(MOST_VALUES),
          "Make its data and variables smaller");
    }
    values += count;
  }

  Suggestions amongNames() {
    return names;
  }

  Suggestions amongData() {
    return data;
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Refuses the file with all its faults, in the order of their lines, if it has any. */
  void refuseIfAny() {
    if (!faults.isEmpty()) {
      Pattern place = Pattern.compile(Pattern.quote(source) + ":(\\d{1,9})");
      Comparator<Fault> byLine =
          Comparator.comparingInt(
              fault -> {
                Matcher line = place.matcher(fault.where());
                return line.lookingAt() ? Integer.parseInt(line.group(1)) : Integer.MAX_VALUE;
              });
      throw new Refusal(faults.stream().sorted(byLine).toList());
    }
  }
}
