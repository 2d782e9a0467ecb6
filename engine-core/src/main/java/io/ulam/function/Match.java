package io.ulam.function;

import io.ulam.value.Coercion;
import io.ulam.value.ExcelError;
import io.ulam.value.Value;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The ways to find a key in a list of known values. Each gives a position from 1, or {@code #N/A}.
 */
enum Match {
  /** The first that is equal, where text may hold wildcards. */
  PATTERN,
  /** The first that is equal. */
  EXACT,
  /** The last that is not greater, by bisection: Excel trusts that the list ascends. */
  ASCENDING,
  /** The last that is not less, by bisection of a list that descends. */
  DESCENDING,
  /** The equal one or the next smaller, in a list in any order. */
  NEXT_SMALLER,
  NEXT_LARGER;

  Value position(Value key, List<Value> list) {
    if (key instanceof ExcelError) {
      return key;
    }
    int index =
        switch (this) {
          case PATTERN, EXACT ->
              IntStream.range(0, list.size())
                  .filter(i -> isEqual(key, list.get(i)))
                  .findFirst()
                  .orElse(-1);
          case ASCENDING -> bisect(key, list, 1);
          case DESCENDING -> bisect(key, list, -1);
          case NEXT_SMALLER -> nearest(key, list, 1);
          case NEXT_LARGER -> nearest(key, list, -1);
        };
    return index < 0 ? ExcelError.NA : Value.of(index + 1);
  }

  boolean isEqual(Value key, Value entry) {
    if (this == PATTERN && key instanceof Value.Text pattern) {
      return entry instanceof Value.Text text && Wildcards.match(pattern.text(), text.text());
    }
    return isComparable(key, entry) && order(key, entry) == 0;
  }

  /** Entries of another kind than the key are stepped over. */
  private static int bisect(Value anyKey, List<Value> list, int direction) {
    Value key = anyKey instanceof Value.Blank ? Value.of(0) : anyKey;
    int found = -1;
    int low = 0;
    int high = list.size() - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      int probe = middle;
      while (probe <= high && !isComparable(key, list.get(probe))) {
        probe++;
      }
      if (probe <= high && direction * order(list.get(probe), key) <= 0) {
        if (order(list.get(probe), key) == 0) {
          return endOfRun(key, list, probe);
        }
        found = probe;
        low = probe + 1;
      } else {
        high = middle - 1;
      }
    }
    return found;
  }

  private static int endOfRun(Value key, List<Value> list, int start) {
    int end = start;
    while (end + 1 < list.size() && EXACT.isEqual(key, list.get(end + 1))) {
      end++;
    }
    return end;
  }

  private static int nearest(Value key, List<Value> list, int direction) {
    int best = -1;
    for (int i = 0; i < list.size(); i++) {
      Value entry = list.get(i);
      if (isComparable(key, entry)
          && direction * order(entry, key) <= 0
          && (best < 0 || direction * order(entry, list.get(best)) > 0)) {
        best = i;
      }
    }
    return best;
  }

  private static boolean isComparable(Value key, Value entry) {
    return key.getClass() == entry.getClass() && !(key instanceof Value.Blank);
  }

  /** Lookups see every bit of a number, unlike the comparison operators. */
  private static int order(Value a, Value b) {
    return a instanceof Value.Numeric x && b instanceof Value.Numeric y
        ? Double.compare(x.number(), y.number())
        : Coercion.compare(a, b);
  }
}
