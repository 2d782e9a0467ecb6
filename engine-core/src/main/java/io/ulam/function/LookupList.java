package io.ulam.function;

import io.ulam.graph.Op;
import io.ulam.graph.Table;
import io.ulam.symbolic.Grid;
import io.ulam.symbolic.Kind;
import io.ulam.symbolic.Matrix;
import io.ulam.symbolic.Node;
import io.ulam.symbolic.Range;
import io.ulam.symbolic.Scalar;
import io.ulam.symbolic.TrialByTrial;
import io.ulam.value.Coercion;
import io.ulam.value.ExcelError;
import io.ulam.value.TextOrder;
import io.ulam.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One row or column that lookups search, set up once for all the formulas that do. */
final class LookupList {
  private final List<Scalar> entries;

  /** The entries' values, if all are constant. */
  private final @Nullable List<Value> known;

  private final Map<Value, Integer> firstPositions = new HashMap<>();
  private final Map<Match, Optional<NumberSearch>> numberSearches = new EnumMap<>(Match.class);

  /**
   * Ascending numbers, and for each count of them that a key reaches, from 0, the position to give.
   *
   * @param reached for each count the number reached, if the key must be identical to it
   */
  private record NumberSearch(
      Table numbers, Table positions, @Nullable Table reached, boolean inPlace) {
    Node position(Node key) {
      Node count = key.search(numbers);
      Node position =
          inPlace ? count.provided(count, ExcelError.NA) : count.plus(1).pick(positions);
      return reached == null
          ? position
          : position.provided(key.apply(Op.IDENTICAL, count.plus(1).pick(reached)), ExcelError.NA);
    }
  }

  LookupList(List<Scalar> entries) {
    this.entries = entries;
    this.known =
        entries.stream().allMatch(Scalar::isConstant)
            ? entries.stream().map(Scalar::value).toList()
            : null;
    for (int i = 0; known != null && i < known.size(); i++) {
      firstPositions.putIfAbsent(normal(known.get(i)), i + 1);
    }
  }

  /** The list in a row or column, without the blank cells beyond the sheet's last. */
  static LookupList of(Matrix line) {
    return remembered(line, LookupList.class, LookupList::new);
  }

  /** Something made from the values of a matrix, made only once if that is a range. */
  static <T> T remembered(Matrix matrix, Class<T> type, Function<List<Scalar>, T> make) {
    if (!(matrix instanceof Range range)) {
      return make.apply(matrix.elements());
    }
    List<Object> key = List.of(type, range.sheet(), range.area());
    T made = range.cells().recall(key, type);
    if (made == null) {
      made = make.apply(range.part(0, 0, range.usedRows(), range.usedColumns()).elements());
      range.cells().remember(key, made);
    }
    return made;
  }

  /** The same entries from last to first. */
  LookupList reversed() {
    List<Scalar> backwards = new ArrayList<>(entries);
    Collections.reverse(backwards);
    return new LookupList(backwards);
  }

  int size() {
    return entries.size();
  }

  /** The key's position from 1, or {@code #N/A}. */
  Node position(Scalar key, Match match) {
    return key.isAlways(Kind.NUMBER)
        ? positionOfOneKind(key, match)
        : key.cases(one -> positionOfOneKind(one, match));
  }

  private Node positionOfOneKind(Scalar key, Match match) {
    boolean exact = match == Match.EXACT || match == Match.PATTERN;
    if (known != null && key.isConstant()) {
      return key.payload().constant(Coercion.number(knownPosition(key.value(), match, known)));
    }
    if (known != null && key.isAlways(Kind.NUMBER)) {
      Optional<NumberSearch> search =
          numberSearches.computeIfAbsent(match, unused -> numberSearch(match, known));
      if (search.isPresent()) {
        return search.get().position(key.payload());
      }
    }
    if (exact && (key.isConstant() || !key.mayBeText())) {
      return firstEqual(key, match);
    }
    return TrialByTrial.number(
        values -> match.position(values.get(0).first(), values.get(1).elements()),
        List.of(key, new Grid(entries.size(), 1, entries)));
  }

  private Value knownPosition(Value key, Match match, List<Value> values) {
    boolean plainText = key instanceof Value.Text text && !Wildcards.occurIn(text.text());
    if ((match == Match.EXACT || match == Match.PATTERN)
        && (plainText || key instanceof Value.Numeric)) {
      Integer position = firstPositions.get(normal(key));
      return position == null ? ExcelError.NA : Value.of(position);
    }
    return match.position(key, values);
  }

  /** A table for a numeric key, if searching it gives just what {@link Match} would. */
  private static Optional<NumberSearch> numberSearch(Match match, List<Value> values) {
    if (match == Match.DESCENDING || match == Match.NEXT_LARGER) {
      return Optional.empty();
    }
    NavigableMap<Double, Integer> positions = new TreeMap<>();
    for (int i = 0; i < values.size(); i++) {
      if (values.get(i) instanceof Value.Numeric entry) {
        if (match != Match.ASCENDING) {
          positions.putIfAbsent(entry.number(), i + 1);
        } else if (positions.higherKey(entry.number()) == null) {
          positions.put(entry.number(), i + 1);
        } else {
          return Optional.empty();
        }
      }
    }
    double[] numbers = positions.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    double[] found =
        DoubleStream.concat(
                DoubleStream.of(ExcelError.NA.encode()),
                positions.values().stream().mapToDouble(p -> p))
            .toArray();
    boolean exact = match == Match.EXACT || match == Match.PATTERN;
    Table reached =
        exact
            ? new Table(DoubleStream.concat(DoubleStream.of(0), Arrays.stream(numbers)).toArray())
            : null;
    boolean inPlace = IntStream.range(1, found.length).allMatch(count -> found[count] == count);
    return Optional.of(new NumberSearch(new Table(numbers), new Table(found), reached, inPlace));
  }

  private Node firstEqual(Scalar key, Match match) {
    Node payload = key.payload();
    Node position = payload.error(ExcelError.NA);
    for (int i = entries.size() - 1; i >= 0; i--) {
      Node equal = entries.get(i).cases(entry -> isEqual(key, entry, match));
      position = Criterion.orFalse(equal).select(payload.constant(i + 1), position);
    }
    return position.unlessError(payload);
  }

  private static Node isEqual(Scalar key, Scalar entry, Match match) {
    if (key.mayBeText() && entry.mayBeText()) {
      return TrialByTrial.number(
          values -> Value.of(match.isEqual(values.get(0).first(), values.get(1).first())),
          List.of(key, entry));
    }
    boolean comparable = key.kinds().equals(entry.kinds()) && !key.isAlways(Kind.BLANK);
    return comparable
        ? key.payload().apply(Op.IDENTICAL, entry.payload())
        : key.payload().constant(0);
  }

  private static Value normal(Value value) {
    return value instanceof Value.Text text ? Value.of(TextOrder.key(text.text())) : value;
  }
}
