package io.ulam.solve.file;

import io.ulam.graph.GraphBuilder;
import io.ulam.refusal.Refusal;
import io.ulam.storage.Storage;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The text of an .nl file, and the names that its writer left beside it.
 *
 * @param columns the .col file
 * @param rows the .row file
 */
public record NlFile(
    String source, String text, Optional<NameList> columns, Optional<NameList> rows) {
  private static final Pattern EXTENSION =
      Pattern.compile("\\.nl(?:\\.gz)?\\z", Pattern.CASE_INSENSITIVE);

  /** A file with a name on each line. */
  public record NameList(String source, List<String> names) {}

  /** Whether the name ends in .nl, in any case, with or without .gz. */
  public static boolean isNl(String location) {
    return EXTENSION.matcher(location).find();
  }

  /** Fetches the file, which may be gzipped whatever its name, and those beside it. */
  public static NlFile read(String location, Storage storage) {
    byte[] plain = ProgramFiles.unpacked(location, storage.read(location), ProgramFiles.MOST_BYTES);
    NlHeader.refuseBinary(location, plain);
    String stem = EXTENSION.matcher(location).replaceFirst("");
    return new NlFile(
        location,
        ProgramFiles.decoded(location, plain),
        beside(stem, ".col", storage).or(() -> beside(stem, ".COL", storage)),
        beside(stem, ".row", storage).or(() -> beside(stem, ".ROW", storage)));
  }

  /**
   * The problem, in a new graph each time.
   *
   * @throws Refusal if the file is malformed, or uses something that Ulam cannot solve
   */
  public NlModel parse() {
    try {
      return new NlReader(this).readAll();
    } catch (GraphBuilder.TooLarge e) {
      throw new Refusal(
          source,
          "the expressions pass the limit of %s operations and operands"
              .formatted(GraphBuilder.LARGEST),
          "Split the problem");
    }
  }

  private static Optional<NameList> beside(String stem, String extension, Storage storage) {
    String location = stem + extension;
    try {
      String text = ProgramFiles.text(location, storage.read(location), ProgramFiles.MOST_BYTES);
      return Optional.of(
          new NameList(
              location, text.lines().map(String::strip).filter(name -> !name.isEmpty()).toList()));
    } catch (Refusal absent) {
      // Most files come without names, and the problem is the same without them.
      return Optional.empty();
    }
  }
}
