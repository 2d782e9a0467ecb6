package io.ulam.report;

import com.fasterxml.jackson.core.JsonGenerator;
import io.ulam.compile.Computed;
import io.ulam.json.JsonText;
import io.ulam.symbolic.Values;
import io.ulam.value.Coercion;
import io.ulam.value.Value;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Writes a result as JSON. Numbers keep every digit, and one that does not exist is null. */
public final class Json {
  private final JsonGenerator generator;

  private interface Writing {
    void run() throws IOException;
  }

  private Json(JsonGenerator generator) {
    this.generator = generator;
  }

  /** The whole document: the report's keys, then {@code warnings} and {@code run}. */
  public static String document(Report report, Run run) {
    StringWriter text = new StringWriter();
    try (JsonGenerator generator = JsonText.generator(text)) {
      Json json = new Json(generator);
      json.object(
          () -> {
            report.write(json);
            json.key("warnings").list(report.warnings(), json::text);
            json.key("run").object(() -> json.run(report, run));
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  /** An object on one line. */
  public static String compact(Consumer<Json> members) {
    StringWriter text = new StringWriter();
    try (JsonGenerator generator = JsonText.generator(text)) {
      Json json = new Json(generator.setPrettyPrinter(null));
      json.object(() -> members.accept(json));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /**
   * Whether a file is empty or an earlier result, so that nothing of the user's is lost with it.
   */
  public static boolean isReplaceable(byte[] content) {
    String text = new String(content, StandardCharsets.UTF_8);
    return text.isBlank() || (text.contains("\"warnings\": ") && text.contains("\"backend\": "));
  }

  private void run(Report report, Run run) {
    key("backend").text(run.backend());
    key("seconds").number(Math.rint(run.seconds() * 1000) / 1000);
    key("tasks").count(run.tasks());
    run.resumed().ifPresent(resumed -> key("resumed").truth(resumed));
    if (!run.notes().isEmpty()) {
      key("notes").list(run.notes(), this::text);
    }
    report.writeRun(this);
  }

  /** Begins a member of an object; one value must follow. */
  public Json key(String name) {
    write(() -> generator.writeFieldName(name));
    return this;
  }

  public void object(Runnable members) {
    write(generator::writeStartObject);
    members.run();
    write(generator::writeEndObject);
  }

  public <T> void list(Iterable<T> items, Consumer<T> each) {
    write(generator::writeStartArray);
    items.forEach(each);
    write(generator::writeEndArray);
  }

  /** One value as itself, a row or a column as a list, and anything larger as a list of rows. */
  public <T> void array(int rows, int columns, List<T> elements, Consumer<T> each) {
    if (elements.size() == 1) {
      each.accept(elements.get(0));
    } else if (rows == 1 || columns == 1) {
      list(elements, each);
    } else {
      list(
          IntStream.range(0, rows).boxed().toList(),
          row -> list(elements.subList(row * columns, (row + 1) * columns), each));
    }
  }

  /** Maps and lists of text and numbers. */
  public void tree(Object value) {
    write(() -> JsonText.write(generator, value));
  }

  public void text(String text) {
    write(() -> generator.writeString(text));
  }

  public void truth(boolean truth) {
    write(() -> generator.writeBoolean(truth));
  }

  public void count(long count) {
    write(() -> generator.writeNumber(count));
  }

  public void number(double number) {
    write(
        Double.isFinite(number) ? () -> generator.writeNumber(number + 0.0) : generator::writeNull);
  }

  /** An Excel value. An error is its name, and a blank is null. */
  public void value(Value value) {
    if (value instanceof Value.Numeric numeric) {
      number(numeric.number());
    } else if (value instanceof Value.Logical logical) {
      truth(logical.truth());
    } else if (value instanceof Value.Blank) {
      write(generator::writeNull);
    } else {
      text(Coercion.text(value));
    }
  }

  /** An object of computed cells by their keys. */
  public void cells(List<Computed> cells) {
    object(
        () -> {
          for (Computed cell : cells) {
            Values values =
                Objects.requireNonNullElse(cell.value(), new Values(1, 1, List.of(Value.BLANK)));
            key(cell.key()).array(values.rows(), values.columns(), values.elements(), this::value);
          }
        });
  }

  private static void write(Writing writing) {
    try {
      writing.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
