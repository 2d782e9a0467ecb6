package io.ulam.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ulam.exchange.content.Contents;
import io.ulam.exchange.content.Selection;
import io.ulam.exchange.content.SheetCells;
import io.ulam.exchange.content.Warnings;
import io.ulam.exchange.sipmath2.ControlBlock;
import io.ulam.exchange.sipmath2.ExcelLibraryReader;
import io.ulam.exchange.sipmath2.SlurpJson;
import io.ulam.exchange.sipmath2.SlurpXml;
import io.ulam.exchange.sipmath3.RecipeReader;
import io.ulam.exchange.sipmath3.RecipeSheet;
import io.ulam.exchange.sipmath3.Supplies;
import io.ulam.exchange.table.ParquetSips;
import io.ulam.exchange.table.PlainTable;
import io.ulam.exchange.table.RegularCsv;
import io.ulam.files.FileFaults;
import io.ulam.files.FileStorage;
import io.ulam.files.Hashes;
import io.ulam.files.Location;
import io.ulam.files.ParquetFile;
import io.ulam.json.JsonValue;
import io.ulam.library.Library;
import io.ulam.model.Workbook;
import io.ulam.model.workbook.WorkbookReader;
import io.ulam.refusal.Heap;
import io.ulam.refusal.Refusal;
import io.ulam.sip.Certificate;
import io.ulam.sip.Slurp;
import io.ulam.text.Signature;
import io.ulam.text.TextFile;
import io.ulam.value.Value;
import io.ulam.work.Workers;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Reads a file of any known format as SIPs.
 *
 * @param assignments a SIPmath 3.0 library's parameters, each as {@code NAME=VALUE}
 * @param links the files that stand for its URLs, each as {@code URL=FILE}
 * @param workers asked for only if the file is Parquet
 */
public record Importer(
    Selection selection, List<String> assignments, List<String> links, Supplier<Workers> workers) {
  private static final int HEAD_BYTES = 1 << 16;
  private static final Pattern JSON =
      Pattern.compile("\\s*+(?:(?://.*+|/\\*(?s:.*?)\\*/)\\s*+)*+(?:\\{|\\[\\s*+[\\[{])");
  private static final Pattern XML =
      Pattern.compile("(?i)\\s*+<(?:[?!]|[\\w:]++(?:\\s++[\\w:]++\\s*+=|\\s*+>\\s*+<))");
  private static final Pattern SIP_ELEMENT = Pattern.compile("(?i)<(?:\\w+:)?(?:SLURP|SIP)[\\s>]");

  /**
   * SIPs of one length, with what their file says of itself.
   *
   * @param hash the SHA-256 of the file
   */
  public record Imported(
      String format,
      Optional<String> hash,
      Certificate certificate,
      List<Slurp.Column> columns,
      List<String> warnings) {}

  public Imported read(String where) {
    Warnings warnings = new Warnings();
    Contents contents = Heap.guard(where, () -> contents(where, warnings));
    if (!contents.format().equals(RecipeReader.FORMAT)
        && !(assignments.isEmpty() && links.isEmpty())) {
      throw new Refusal(
          assignments.isEmpty() ? "--url" : "--set",
          "%s is read as %s, which has no parameters or URLs".formatted(where, contents.format()),
          "Leave the option out");
    }
    List<Slurp.Column> columns = selection.of(where, contents, warnings);
    return new Imported(
        contents.format(), hash(where), contents.certificate(), columns, warnings.all());
  }

  /** None for Parquet, which is too large to pass through the driver, or for a pipe. */
  private static Optional<String> hash(String where) {
    Location location = Location.parse(where);
    try {
      if (location.kind() != Location.Kind.FILE || ParquetFile.isTable(location)) {
        return Optional.empty();
      }
      try (InputStream in = location.openStream()) {
        return Optional.of(Hashes.sha256(in));
      }
    } catch (IOException e) {
      throw FileFaults.cannotRead(where, e);
    }
  }

  private Contents contents(String where, Warnings warnings) {
    Location location = Location.parse(where);
    try {
      if (ParquetFile.isTable(location)) {
        if (Library.isAt(location)) {
          warnings.add(
              "%s is a library already. Its provenance is not kept; 'library merge' copies one whole."
                  .formatted(where));
        }
        return table("Parquet", ParquetSips.read(where, selection, workers, warnings));
      }
      if (location.kind() == Location.Kind.FILE) {
        try (InputStream in = new BufferedInputStream(location.openStream())) {
          Optional<Contents> regular = regularCsv(where, in, warnings);
          if (regular.isPresent()) {
            return regular.get();
          }
        }
      }
    } catch (IOException e) {
      throw FileFaults.cannotRead(where, e);
    }
    byte[] content = new FileStorage().read(where);
    return Signature.of(content) == Signature.OTHER
        ? ofText(where, content, warnings)
        : ofWorkbook(where, content, warnings);
  }

  private static Optional<Contents> regularCsv(String where, InputStream in, Warnings warnings)
      throws IOException {
    in.mark(HEAD_BYTES);
    String head = new String(in.readNBytes(HEAD_BYTES), UTF_8).replaceFirst("^\\x{feff}", "");
    in.reset();
    return head.indexOf('\0') >= 0
            || isMarkup(head)
            || DistFile.isIn(head)
            || ControlBlock.begins(head)
        ? Optional.empty()
        : RegularCsv.read(where, in, warnings).map(columns -> table("CSV", columns));
  }

  private static boolean isMarkup(String text) {
    return JSON.matcher(text).lookingAt() || XML.matcher(text).lookingAt();
  }

  private Contents ofText(String where, byte[] content, Warnings warnings) {
    String text = TextFile.decode(where, content).text();
    String head = text.substring(0, Math.min(text.length(), HEAD_BYTES));
    if (JSON.matcher(head).lookingAt()) {
      return ofJson(where, text, warnings);
    }
    if (ControlBlock.begins(head)) {
      return ControlBlock.read(where, text, warnings);
    }
    if (DistFile.isIn(head) && !SIP_ELEMENT.matcher(head).find()) {
      return DistFile.read(where, text, warnings);
    }
    if (XML.matcher(head).lookingAt()) {
      if (!SIP_ELEMENT.matcher(text).find()) {
        throw new Refusal(
            where,
            "this is XML or HTML with no SLURP or SIP in it",
            "Check that it is the file you meant, and not a web page");
      }
      return SlurpXml.read(where, text, warnings);
    }
    return table("CSV", PlainTable.read(where, content, selection, warnings));
  }

  private Contents ofJson(String where, String text, Warnings warnings) {
    JsonValue document =
        JsonValue.parseLoosely(where, text, "Correct the file, or get it again from its publisher");
    if (SlurpJson.holds(document)) {
      return SlurpJson.read(document, warnings);
    }
    Importer ofLinks = new Importer(Selection.ALL, List.of(), List.of(), workers);
    return RecipeReader.read(
        document,
        selection,
        new Supplies(assignments, links, file -> ofLinks.contents(file, warnings).columns()),
        warnings);
  }

  private Contents ofWorkbook(String where, byte[] content, Warnings warnings) {
    Workbook workbook = WorkbookReader.read(where, content);
    List<SheetCells> sheets =
        workbook.sheets().stream().map(sheet -> new SheetCells(where, sheet)).toList();
    for (SheetCells sheet : sheets) {
      if (RecipeSheet.isOn(sheet)) {
        return RecipeSheet.read(sheet, warnings);
      }
      if (ControlBlock.isOn(sheet)) {
        return ControlBlock.read(sheet, warnings);
      }
    }
    if (ExcelLibraryReader.holds(workbook)) {
      return ExcelLibraryReader.read(workbook);
    }
    String dists = DistFile.textOf(workbook);
    if (!dists.isEmpty()) {
      return DistFile.read(where, dists, warnings);
    }
    if (selection.sips().isEmpty() && sheets.stream().filter(Importer::hasNumbers).count() > 1) {
      warnings.add(
          "Several sheets hold numbers, and only the first table is read. To read another, name its columns with --sip.");
    }
    return table("workbook", PlainTable.read(where, content, selection, warnings));
  }

  private static boolean hasNumbers(SheetCells sheet) {
    return sheet.sheet().cells().stream().anyMatch(cell -> cell.saved() instanceof Value.Numeric);
  }

  private static Contents table(String format, List<Slurp.Column> columns) {
    return new Contents(format, Certificate.NONE, columns);
  }
}
