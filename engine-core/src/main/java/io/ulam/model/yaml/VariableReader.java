package io.ulam.model.yaml;

import io.ulam.formula.Expr;
import io.ulam.model.Definition;
import io.ulam.model.Variable;
import io.ulam.refusal.Heap;
import io.ulam.refusal.Refusal;
import io.ulam.symbolic.Grid;
import io.ulam.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads an entry of {@code variables}, and spreads its bounds and start over its elements. */
final class VariableReader {
  private static final List<String> TYPES =
      List.of("continuous", "integer", "binary", "semicontinuous", "alldifferent");

  /** A variable, and the definition that gives formulas its first value. */
  record Result(Variable variable, Definition definition) {}

  /** A number, and its place in the data that it came from, if any. */
  private record Given(double number, @Nullable String data, int position, int dataSize) {
    Given(double number) {
      this(number, null, 0, 0);
    }
  }

  private final Entry entry;
  private final Map<String, Optional<Matrix<Value>>> data;
  private final Fields fields;
  private final int rows;
  private final int columns;

  private VariableReader(Entry entry, Map<String, Optional<Matrix<Value>>> data) {
    this.entry = entry;
    this.data = data;
    this.fields = entry.fields("size", "lower", "upper", "start", "type", "recourse");
    List<Integer> size = fields.get("size").map(VariableReader::size).orElse(List.of(1));
    this.rows = size.get(0);
    this.columns = size.size() == 2 ? size.get(1) : 1;
    entry.findings().reserve(entry, (long) rows * columns);
    if (rows * columns > Grid.LARGEST) {
      throw entry.refusal(
          "a variable of %d by %d is past the limit of %d values in one array"
              .formatted(rows, columns, Grid.LARGEST),
          "Split it into several variables");
    }
  }

  /**
   * Reads one variable.
   *
   * @param data by name in any letter case; empty for data whose own fault has been noted
   */
  static Result read(Entry entry, Map<String, Optional<Matrix<Value>>> data) {
    return new VariableReader(entry, data).result();
  }

  private static List<Integer> size(Entry size) {
    List<Entry> items = size.items();
    if (items.isEmpty() || items.size() > 2) {
      throw size.refusal(
          "'size' has %d numbers".formatted(items.size()),
          "Write size: n or size: [rows, columns]");
    }
    return items.stream().map(item -> (int) item.count(1, Integer.MAX_VALUE)).toList();
  }

  private Result result() {
    Variable.Type type =
        fields
            .read("type", e -> e.choice(TYPES, List.of(Variable.Type.values())))
            .orElse(Variable.Type.CONTINUOUS);
    boolean recourse = fields.read("recourse", Entry::truth).orElse(false);
    Given[] givenLower = bound("lower", Double.NEGATIVE_INFINITY);
    Given[] givenUpper = bound("upper", Double.POSITIVE_INFINITY);
    double[] lower = plain(givenLower);
    double[] upper = plain(givenUpper);
    Optional<double[]> start = fields.read("start", this::start);
    if (type == Variable.Type.BINARY) {
      narrow(lower, upper, 0, 1);
    } else if (type == Variable.Type.ALL_DIFFERENT) {
      narrow(lower, upper, 1, lower.length);
    }
    List<Value> first = new ArrayList<>(lower.length);
    for (int i = 0; i < lower.length; i++) {
      Heap.watch(i);
      checkRoom(lower[i], upper[i], i);
      first.add(
          Value.of(start.isPresent() ? start.get()[i] : Math.min(Math.max(0, lower[i]), upper[i])));
    }
    Expr literal = Matrix.literal(new Matrix<>(rows, columns, List.copyOf(first)));
    return new Result(
        new Variable(
            entry.key(),
            entry.line(),
            rows,
            columns,
            type,
            lower,
            upper,
            named(givenLower),
            named(givenUpper),
            start.isPresent(),
            recourse),
        new Definition(entry.key(), entry.line(), Definition.Role.VARIABLE, literal));
  }

  private static void narrow(double[] lower, double[] upper, double least, double most) {
    Arrays.setAll(lower, i -> Math.max(lower[i], least));
    Arrays.setAll(upper, i -> Math.min(upper[i], most));
  }

  private void checkRoom(double lower, double upper, int element) {
    if (lower > upper || lower == Double.POSITIVE_INFINITY || upper == Double.NEGATIVE_INFINITY) {
      String which = rows * columns == 1 ? "" : " of element " + (element + 1);
      throw entry.refusal(
          "no value lies between the lower bound %s and the upper bound %s%s"
              .formatted(lower, upper, which),
          "Lower the one or raise the other");
    }
  }

  private static double[] plain(Given[] elements) {
    return Arrays.stream(elements).mapToDouble(Given::number).toArray();
  }

  private static List<Variable.NamedBound> named(Given[] bounds) {
    List<Variable.NamedBound> named = new ArrayList<>();
    for (int i = 0; i < bounds.length; i++) {
      String name = bounds[i].data();
      if (name != null) {
        named.add(new Variable.NamedBound(i, name, bounds[i].position(), bounds[i].dataSize()));
      }
    }
    return List.copyOf(named);
  }

  private Given[] bound(String key, double none) {
    return fields
        .read(key, this::elements)
        .orElseGet(() -> spread(new Matrix<>(1, 1, List.of(new Given(none)))));
  }

  private double[] start(Entry start) {
    double[] values = plain(elements(start));
    if (!Arrays.stream(values).allMatch(Double::isFinite)) {
      throw start.refusal("'start' is not finite", "Start from a number");
    }
    return values;
  }

  /** One number for each element: a single number, row or column repeats, as in Excel. */
  private Given[] elements(Entry field) {
    Matrix<Given> given = numbers(field);
    boolean isVector = given.rows() == 1 || given.columns() == 1;
    if (isVector && (rows == 1 || columns == 1) && given.values().size() == rows * columns) {
      return spread(new Matrix<>(rows, columns, given.values()));
    }
    if ((given.rows() != 1 && given.rows() != rows)
        || (given.columns() != 1 && given.columns() != columns)) {
      throw field.refusal(
          "'%s' is %s and the variable is %d by %d"
              .formatted(field.key(), given.shape(), rows, columns),
          "Give one number or one for each element, or change 'size'");
    }
    return spread(given);
  }

  private Given[] spread(Matrix<Given> given) {
    Given[] values = new Given[rows * columns];
    Arrays.setAll(
        values,
        i -> {
          int row = (i / columns) % given.rows();
          int column = (i % columns) % given.columns();
          return given.values().get(row * given.columns() + column);
        });
    return values;
  }

  private Matrix<Given> numbers(Entry field) {
    if (!field.isList() && data.containsKey(field.text())) {
      return dataNumbers(field);
    }
    return Matrix.read(
        field,
        item -> {
          if (item.isList() || Scalars.number(item.text().strip()).isEmpty()) {
            Matrix<Given> named = dataNumbers(item);
            if (named.values().size() != 1) {
              throw item.refusal(item.shown() + " is not one number", "Name it outside a list");
            }
            return named.values().get(0);
          }
          return new Given(Scalars.number(item.text().strip()).orElseThrow());
        });
  }

  private Matrix<Given> dataNumbers(Entry name) {
    Optional<Matrix<Value>> found = data.get(name.text());
    if (found == null) {
      throw name.refusal(
          "'%s' is %s, which is neither a number nor a name under 'data'"
              .formatted(name.key(), name.shown()),
          name.findings()
              .amongData()
              .cure(
                  name.text(), data::keySet, "Give a number, or write a formula as a constraint"));
    }
    Matrix<Value> matrix = found.orElseThrow(() -> new Refusal(List.of()));
    List<Given> numbers = new ArrayList<>();
    for (Value value : matrix.values()) {
      if (!(value instanceof Value.Numeric numeric)) {
        throw name.refusal(
            "'%s' names %s, which holds more than numbers".formatted(name.key(), name.shown()),
            "Name data that has a number in every place");
      }
      numbers.add(new Given(numeric.number(), name.text(), numbers.size(), matrix.values().size()));
    }
    return new Matrix<>(matrix.rows(), matrix.columns(), numbers);
  }
}
