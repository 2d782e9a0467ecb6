package io.ulam.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.ulam.refusal.Heap;
import io.ulam.refusal.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A part of a JSON document, which refuses with its path when it is not what was wanted.
 *
 * @param value a map, a list, text, a number or a truth value; null for null and for an absent
 *     member
 */
public record JsonValue(String file, String path, @Nullable Object value, String cure) {
  /** This bounds every recursion over a document. */
  private static final int DEEPEST = 200;

  /** Takes the cure to offer for any fault in the document. */
  public static JsonValue parse(String file, String text, String cure) {
    return parse(new JsonFactory(), file, text, cure);
  }

  /**
   * Also takes Python's NaN, and the comments and last commas that people type. A key that repeats
   * is refused.
   */
  public static JsonValue parseLoosely(String file, String text, String cure) {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(
                JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                JsonReadFeature.ALLOW_JAVA_COMMENTS,
                JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(
                StreamReadFeature.STRICT_DUPLICATE_DETECTION,
                StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .build();
    return parse(factory, file, text, cure);
  }

  private static JsonValue parse(JsonFactory factory, String file, String text, String cure) {
    try (JsonParser parser = factory.createParser(text)) {
      JsonValue root =
          new JsonValue(file, "", parser.nextToken() == null ? null : read(parser, 0), cure);
      if (parser.nextToken() != null) {
        throw new JsonParseException(parser, "more follows the document's end");
      }
      return root;
    } catch (OutOfMemoryError e) {
      throw Heap.refusal(file);
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      throw new Refusal(
          at == null ? file : file + ", line " + at.getLineNr(),
          "this is not whole JSON (%.100s)"
              .formatted(e.getOriginalMessage().replaceFirst("(?s)\\s*[(\\n].*", "")),
          cure);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static @Nullable Object read(JsonParser parser, int depth) throws IOException {
    if (depth > DEEPEST) {
      throw new JsonParseException(parser, "it nests more than %d deep".formatted(DEEPEST));
    }
    switch (parser.currentToken()) {
      case START_OBJECT -> {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        for (String key; (key = parser.nextFieldName()) != null; ) {
          parser.nextToken();
          Heap.watch(members.size());
          members.put(key, read(parser, depth + 1));
        }
        return members;
      }
      case START_ARRAY -> {
        List<@Nullable Object> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          Heap.watch(items.size());
          items.add(read(parser, depth + 1));
        }
        return items;
      }
      default -> {
        JsonToken token = parser.currentToken();
        return token.isNumeric()
            ? parser.getNumberValue()
            : token.isBoolean()
                ? (Object) parser.getBooleanValue()
                : token == JsonToken.VALUE_NULL ? null : parser.getText();
      }
    }
  }

  public boolean isAbsent() {
    return value == null;
  }

  public JsonValue get(String key) {
    return new JsonValue(file, path.isEmpty() ? key : path + "." + key, map().get(key), cure);
  }

  /** The member with this key, or else with one that differs in letter case alone. */
  public JsonValue find(String key) {
    return map().containsKey(key)
        ? get(key)
        : get(keys().stream().filter(key::equalsIgnoreCase).findFirst().orElse(key));
  }

  /** An object's keys, in order. */
  public List<String> keys() {
    return map().keySet().stream().map(String.class::cast).toList();
  }

  private Map<?, ?> map() {
    if (value instanceof Map<?, ?> map) {
      return map;
    }
    throw refusal(isAbsent() ? "is missing" : "is not an object");
  }

  /** A list's items; none if it is absent. */
  public List<JsonValue> items() {
    if (value instanceof List<?> list) {
      return IntStream.range(0, list.size())
          .mapToObj(index -> new JsonValue(file, path + "[" + index + "]", list.get(index), cure))
          .toList();
    }
    if (isAbsent()) {
      return List.of();
    }
    throw refusal("is not a list");
  }

  public String text() {
    if (value instanceof String text) {
      return text;
    }
    throw refusal(isAbsent() ? "is missing" : "is not text");
  }

  public double number() {
    if (value instanceof Number number) {
      return number.doubleValue();
    }
    throw refusal(isAbsent() ? "is missing" : "is not a number");
  }

  public long whole() {
    if (value instanceof Integer || value instanceof Long) {
      return ((Number) value).longValue();
    }
    throw refusal(isAbsent() ? "is missing" : "is not a whole number");
  }

  /** Takes what is wrong with this part, as in {@code is missing}. */
  public Refusal refusal(String predicate) {
    return new Refusal(file, (path.isEmpty() ? "the document" : path) + " " + predicate, cure);
  }
}
