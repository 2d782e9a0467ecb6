package io.ulam.model.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ulam.formula.Area;
import io.ulam.formula.Printed;
import io.ulam.model.Cell;
import io.ulam.model.Formula;
import io.ulam.model.Sheet;
import io.ulam.model.Workbook;
import io.ulam.model.read.MemoryStorage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Small workbooks for tests: made with POI, or zipped from XML that POI would not write. */
public final class Books {
  private static final String TRANSITIONAL =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  private Books() {}

  /** The bytes of a workbook of this format, "xlsx" or "xls", after the steps that fill it. */
  public static byte[] bytes(String format, Consumer<org.apache.poi.ss.usermodel.Workbook> fill) {
    try (var book = format.equals("xls") ? new HSSFWorkbook() : new XSSFWorkbook()) {
      fill.accept(book);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      book.write(out);
      return out.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Workbook read(byte[] content) {
    return (Workbook) MemoryStorage.model("b.XLSX", content);
  }

  /** Fills a sheet from rows whose cells are parted by bars: numbers, =formulas and text. */
  public static org.apache.poi.ss.usermodel.Sheet sheet(
      org.apache.poi.ss.usermodel.Workbook book, String name, String... rows) {
    var sheet = book.createSheet(name);
    for (int r = 0; r < rows.length; r++) {
      var row = sheet.createRow(r);
      String[] cells = rows[r].split("\\|", -1);
      for (int c = 0; c < cells.length; c++) {
        if (cells[c].matches("-?[\\d.]+")) {
          row.createCell(c).setCellValue(Double.parseDouble(cells[c]));
        } else if (cells[c].startsWith("=")) {
          row.createCell(c).setCellFormula(cells[c].substring(1));
        } else if (!cells[c].isEmpty()) {
          row.createCell(c).setCellValue(cells[c]);
        }
      }
    }
    return sheet;
  }

  /** Defines names, each given as name=formula, on a sheet or with -1 for the workbook. */
  public static void names(
      org.apache.poi.ss.usermodel.Workbook book, int sheet, String... definitions) {
    for (String definition : definitions) {
      var name = book.createName();
      name.setSheetIndex(sheet);
      name.setNameName(definition.substring(0, definition.indexOf('=')));
      name.setRefersToFormula(definition.substring(definition.indexOf('=') + 1));
    }
  }

  /** The parts of a workbook with one sheet, S, that holds these rows. */
  static Map<String, String> parts(String rows) {
    Map<String, String> parts = new LinkedHashMap<>();
    parts.put(
        "[Content_Types].xml",
        """
        <Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
        <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
        <Default Extension="xml" ContentType="application/xml"/>
        <Default Extension="bin" ContentType="application/octet-stream"/></Types>
        """);
    parts.put("_rels/.rels", links("officeDocument", "xl/workbook.xml"));
    parts.put(
        "xl/_rels/workbook.xml.rels", links("worksheet", "s.xml", "sharedStrings", "/xl/t.xml"));
    parts.put("xl/workbook.xml", index(""));
    parts.put("xl/s.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
    parts.put(
        "xl/t.xml",
        "<sst><si><r><t>a_x000A_</t></r><r><t>_x005F_x0041_</t></r><rPh><t>no</t></rPh></si></sst>");
    return parts;
  }

  static String index(String afterSheets) {
    return "<workbook xmlns:r='%s'><sheets><sheet name='S' r:id='r0'/></sheets>%s</workbook>"
        .formatted(TRANSITIONAL, afterSheets);
  }

  static String links(String... typesAndTargets) {
    StringJoiner links =
        new StringJoiner(
            "",
            "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>",
            "</Relationships>");
    for (int i = 0; i < typesAndTargets.length; i += 2) {
      links.add(
          "<Relationship Id='r%d' Type='%s/%s' Target='%s'/>"
              .formatted(i, TRANSITIONAL, typesAndTargets[i], typesAndTargets[i + 1]));
    }
    return links.toString();
  }

  /** The same parts in the namespaces of strict OOXML, with a prefix on each sheet element. */
  static Map<String, String> strict(Map<String, String> parts) {
    Map<String, String> strict = new LinkedHashMap<>(parts);
    strict.replaceAll(
        (name, xml) ->
            xml.replace(TRANSITIONAL, "http://purl.oclc.org/ooxml/officeDocument/relationships"));
    strict.put(
        "xl/s.xml",
        parts
            .get("xl/s.xml")
            .replaceAll("<(/?)", "<$1x:")
            .replaceFirst(">", " xmlns:x='http://purl.oclc.org/ooxml/spreadsheetml/main'>"));
    return strict;
  }

  static byte[] zip(Map<String, String> parts) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        ZipEntry entry = new ZipEntry(part.getKey());
        entry.setTimeLocal(LocalDateTime.of(2024, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(part.getValue().getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  /** Each cell as "B2 saved", with its formula, shifts and array if it has them. */
  static List<String> printed(Sheet sheet) {
    List<String> lines = new ArrayList<>();
    for (Cell cell : sheet.cells()) {
      String line = Area.address(cell.row(), cell.column()) + " " + Printed.of(cell.saved());
      Formula formula = cell.formula();
      if (formula != null) {
        line += " =" + Printed.of(formula.expr());
        line +=
            formula.rowShift() == 0 && formula.columnShift() == 0
                ? ""
                : " +" + formula.rowShift() + "," + formula.columnShift();
        line += formula.array() == null ? "" : " in " + formula.array();
      }
      lines.add(line);
    }
    return lines;
  }
}
