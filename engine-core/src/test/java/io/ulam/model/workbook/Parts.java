package io.ulam.model.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** An .xlsx file made from the XML of its parts, for what no spreadsheet would write. */
final class Parts {
  private static final String SCHEMAS = "http://schemas.openxmlformats.org/";

  private final Map<String, byte[]> parts = new LinkedHashMap<>();

  /** A workbook of one sheet, S, whose part is {@code xl/sheet.xml}. */
  Parts() {
    put(
        "[Content_Types].xml",
        """
        <Types xmlns="%spackage/2006/content-types"><Default Extension="xml" ContentType="application/xml"/>
        <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/></Types>
        """
            .formatted(SCHEMAS));
    put("_rels/.rels", links(link("officeDocument", "xl/workbook.xml")));
    put(
        "xl/_rels/workbook.xml.rels",
        links(link("worksheet", "sheet.xml"), link("sharedStrings", "strings.xml")));
    put(
        "xl/workbook.xml",
        "<workbook><sheets><sheet name='S' id='worksheet'/></sheets></workbook>");
    put("xl/strings.xml", "<sst><si><t>pear</t></si><si><t>Total</t></si></sst>");
    put(
        "xl/sheet.xml",
        "<worksheet><sheetData><row><c><f>1+1</f></c></row></sheetData></worksheet>");
  }

  /** A relationship, whose id is its type. */
  private static String link(String type, String target) {
    return "<Relationship Id='%s' Type='%sofficeDocument/2006/relationships/%s' Target='%s'/>"
        .formatted(type, SCHEMAS, type, target);
  }

  private static String links(String... links) {
    return "<Relationships xmlns='%spackage/2006/relationships'>%s</Relationships>"
        .formatted(SCHEMAS, String.join("", links));
  }

  Parts put(String name, String xml) {
    parts.put(name, xml.getBytes(UTF_8));
    return this;
  }

  byte[] zipped() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(Deflater.NO_COMPRESSION);
      for (Map.Entry<String, byte[]> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
