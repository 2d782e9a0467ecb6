package io.ulam.table;

import io.ulam.refusal.Heap;
import io.ulam.refusal.Refusal;
import io.ulam.text.TextFile;
import io.ulam.value.Value;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Splits a CSV or TSV file into rows of text, finding its encoding and its separator. */
final class DelimitedText {
  /** In order of preference: a comma may be a decimal comma, so it has to do strictly better. */
  private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');

  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=(.)\"?[,;\t ]*\n");
  private static final int SAMPLE_LINES = 200;

  private DelimitedText() {}

  static Grid read(String location, byte[] content) {
    TextFile file = TextFile.decode(location, content);
    Matcher declared = DECLARED.matcher(file.text());
    boolean isDeclared = declared.lookingAt() && !declared.group(1).equals("\"");
    // The declaration's line feed stays, so that lines keep their numbers.
    String text = isDeclared ? file.text().substring(declared.end() - 1) : file.text();
    char separator = isDeclared ? declared.group(1).charAt(0) : separator(text);
    List<Row> rows = new ArrayList<>();
    BitSet emptyLines = new BitSet();
    int line = 1;
    try (CSVParser parser = CSVParser.parse(text, format(separator))) {
      for (CSVRecord fields : parser) {
        Heap.watch(parser.getRecordNumber());
        Row row = Row.of(line, fields.stream().map(Value::of).toList());
        if (row.cells().isEmpty()) {
          emptyLines.set(line);
        } else {
          rows.add(row);
        }
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw new Refusal(
          location + ":" + line,
          "a quoted value is not closed where its field ends",
          "Close the quote, and double each quote inside a value");
    }
    return new Grid(location + ":", rows, separator, file.guessed(), Set.of(), emptyLines);
  }

  private static CSVFormat format(char separator) {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(separator)
        .setIgnoreSurroundingSpaces(true)
        .get();
  }

  private static char separator(String text) {
    List<String> lines = text.lines().filter(line -> !line.isBlank()).limit(SAMPLE_LINES).toList();
    char best = Grid.NO_SEPARATOR;
    if (isOneColumnOfNumbers(lines)) {
      return best;
    }
    long mostAlike = 0;
    for (char separator : SEPARATORS) {
      long alike = rowsOfEqualWidth(String.join("\n", lines), separator);
      if (alike > mostAlike) {
        mostAlike = alike;
        best = separator;
      }
    }
    return best;
  }

  /** Under a header of one field, 17,5 is a number and not two. */
  private static boolean isOneColumnOfNumbers(List<String> lines) {
    Predicate<String> isNumber =
        line -> line.indexOf('\t') < 0 && Notation.anyReads(line.strip().replace("\"", ""));
    int first = (int) lines.stream().takeWhile(isNumber.negate()).count();
    return first > 0
        && first < lines.size()
        && lines.get(first - 1).chars().noneMatch(c -> SEPARATORS.contains((char) c))
        && lines.stream().skip(first).allMatch(isNumber);
  }

  /** The most rows that the separator splits into the same number of fields, two or more. */
  private static long rowsOfEqualWidth(String sample, char separator) {
    CSVFormat lenient = format(separator).builder().setLenientEof(true).setTrailingData(true).get();
    try (CSVParser parser = CSVParser.parse(sample, lenient)) {
      return parser.stream()
          .filter(fields -> fields.size() > 1)
          .collect(Collectors.groupingBy(CSVRecord::size, Collectors.counting()))
          .values()
          .stream()
          .max(Comparator.naturalOrder())
          .orElse(0L);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
