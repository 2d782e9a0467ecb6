package io.ulam.model.workbook;

import io.ulam.formula.Expr;
import io.ulam.formula.Names;
import io.ulam.model.DefinedName;
import io.ulam.model.Iteration;
import io.ulam.model.Link;
import io.ulam.model.PivotTable;
import io.ulam.model.Workbook;
import io.ulam.refusal.Refusal;
import io.ulam.value.Value;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackageRelationship;
import org.apache.poi.openxml4j.opc.PackagingURIHelper;
import org.jspecify.annotations.Nullable;

/** Reads the parts of an .xlsx or .xlsm package: the index, the strings, the tables, the sheets. */
final class XlsxReader {
  /** A sheet's tab. Charts and add-ins' storage have no part to read. */
  private record Tab(String name, @Nullable PackagePart part) {}

  private record SavedName(String name, int sheet, boolean hidden, String formula) {}

  private final Draft draft;
  private final PackagePart index;
  private final List<Tab> tabs = new ArrayList<>();
  private final List<SavedName> names = new ArrayList<>();

  private XlsxReader(String location, PackagePart index) {
    this.draft = new Draft(location);
    this.index = index;
  }

  static Workbook read(String location, byte[] content)
      throws IOException, XMLStreamException, InvalidFormatException {
    try (Archive archive = Archive.open(location, content)) {
      if (archive.getEntry("content.xml") != null && archive.getEntry("mimetype") != null) {
        throw new Refusal(
            location, "the file is in the OpenDocument format (.ods)", WorkbookReader.SAVE_AS_XLSX);
      }
      if (archive.getEntry("[Content_Types].xml") == null) {
        throw WorkbookReader.otherDocument(location);
      }
      // The package is never closed, which would mean saving it; closing the archive frees it.
      OPCPackage parts = OPCPackage.open(archive);
      for (PackageRelationship link : parts.getRelationships()) {
        PackagePart index = isOfType(link, "officeDocument") ? parts.getPart(link) : null;
        if (index != null && index.getPartName().getExtension().equalsIgnoreCase("bin")) {
          throw new Refusal(
              location, "the file is a binary workbook (.xlsb)", WorkbookReader.SAVE_AS_XLSX);
        } else if (index != null) {
          return new XlsxReader(location, index).workbook(location);
        }
      }
      throw new IOException("its list of sheets is missing");
    }
  }

  private Workbook workbook(String location)
      throws IOException, XMLStreamException, InvalidFormatException {
    try (Xml xml = new Xml(index)) {
      if (!xml.name().equals("workbook")) {
        throw WorkbookReader.otherDocument(location);
      }
      readIndex(xml);
    }
    List<Value> strings = sharedStrings();
    List<ExcelTable> tables = tables();
    for (Tab tab : tabs) {
      SheetDraft sheet = new SheetDraft(draft, tab.name());
      if (tab.part() != null) {
        try (Xml xml = new Xml(tab.part())) {
          new XlsxSheetReader(xml, sheet, tab.name(), strings, tables, draft.datesFrom1904).read();
        }
        if (tables.stream()
            .anyMatch(table -> table.isFiltered() && table.sheet().equals(tab.name()))) {
          sheet.filter();
        }
        for (PackagePart pivot : related(tab.part(), "pivotTable")) {
          pivotTable(pivot).ifPresent(sheet::pivot);
        }
      }
      draft.add(sheet.finish());
    }
    for (SavedName name : names) {
      Expr formula =
          Draft.parse(name.formula(), selection -> ExcelTable.resolve(tables, selection, "", 0, 0));
      draft.add(new DefinedName(name.name(), name.sheet(), formula, name.hidden()));
    }
    tables.forEach(
        table ->
            draft.add(
                new DefinedName(table.name(), DefinedName.WHOLE_WORKBOOK, table.data(), true)));
    return draft.finish();
  }

  private void readIndex(Xml xml) throws IOException, XMLStreamException, InvalidFormatException {
    while (xml.nextChildOf(1)) {
      switch (xml.name()) {
        case "workbookPr" -> draft.datesFrom1904 = xml.flag("date1904", false);
        case "bookViews" ->
            draft.activeSheet = xml.nextChildOf(2) ? xml.integer("activeTab", 0) : 0;
        case "sheets" -> readTabs(xml);
        case "definedNames" -> readNames(xml);
        case "externalReferences" -> readLinks(xml);
        case "calcPr" -> {
          draft.iterative = xml.flag("iterate", false);
          draft.iteration =
              new Iteration(
                  xml.integer("iterateCount", Iteration.USUAL.mostRounds()),
                  Double.parseDouble(
                      xml.attribute("iterateDelta", "" + Iteration.USUAL.greatestChange())));
          draft.precisionAsDisplayed = !xml.flag("fullPrecision", true);
        }
        default -> {}
      }
    }
  }

  private void readTabs(Xml xml) throws XMLStreamException, InvalidFormatException {
    Set<String> taken = new HashSet<>();
    while (xml.nextChildOf(2, "sheet")) {
      String name = Xml.unescaped(xml.attribute("name", ""));
      boolean hidden = !xml.attribute("state", "visible").equals("visible");
      String id = xml.attribute("id", "");
      PackageRelationship link = id.isEmpty() ? null : index.getRelationship(id);
      if (link == null && !id.isEmpty()) {
        throw new XMLStreamException("sheet '" + name + "' is missing");
      }
      boolean hasCells =
          link != null && isOfType(link, "worksheet") && !Draft.isStorageSheet(name, hidden);
      PackagePart part = hasCells ? index.getRelatedPart(link) : null;
      if (part != null && !taken.add(part.getPartName().getName())) {
        throw new XMLStreamException("sheet '" + name + "' has the cells of another");
      }
      tabs.add(new Tab(name, part));
    }
  }

  private void readLinks(Xml xml) throws IOException, XMLStreamException, InvalidFormatException {
    for (int number = 1; xml.nextChildOf(2, "externalReference"); number++) {
      PackageRelationship link = index.getRelationship(xml.attribute("id", "none"));
      draft.add(
          link != null && exists(index, link)
              ? new XlsxLinkReader(draft, number, index.getRelatedPart(link)).read()
              : Link.UNKNOWN);
    }
  }

  private void readNames(Xml xml) throws XMLStreamException {
    while (xml.nextChildOf(2, "definedName")) {
      SavedName name =
          new SavedName(
              Names.withoutPrefixes(Xml.unescaped(xml.attribute("name", ""))),
              xml.integer("localSheetId", DefinedName.WHOLE_WORKBOOK),
              xml.flag("hidden", false),
              xml.text());
      if (!name.formula().isBlank()) {
        names.add(name);
      }
    }
  }

  private List<Value> sharedStrings()
      throws IOException, XMLStreamException, InvalidFormatException {
    List<Value> strings = new ArrayList<>();
    for (PackagePart part : related(index, "sharedStrings")) {
      try (Xml xml = new Xml(part)) {
        while (xml.nextChildOf(1, "si")) {
          strings.add(Value.of(xml.richText()));
        }
      }
    }
    return strings;
  }

  /** One that cannot be read is passed over; whatever needs it fails by itself. */
  private Optional<PivotTable> pivotTable(PackagePart part)
      throws IOException, InvalidFormatException {
    try (Xml cache = new Xml(related(part, "pivotCacheDefinition").get(0));
        Xml table = new Xml(part)) {
      boolean isOnSheets =
          cache.nextChildOf(1, "cacheSource") && !cache.attribute("type", "").equals("external");
      return isOnSheets
          ? Optional.of(new PivotReader(draft.datesFrom1904).read(cache, table))
          : Optional.empty();
    } catch (XMLStreamException | IndexOutOfBoundsException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private List<ExcelTable> tables() throws IOException, XMLStreamException, InvalidFormatException {
    List<ExcelTable> tables = new ArrayList<>();
    for (Tab tab : tabs) {
      for (PackagePart part :
          tab.part() == null ? List.<PackagePart>of() : related(tab.part(), "table")) {
        try (Xml xml = new Xml(part)) {
          tables.add(ExcelTable.read(xml, tab.name()));
        }
      }
    }
    return tables;
  }

  /** A part that is linked but absent is passed over; whatever needs it fails by itself. */
  private static List<PackagePart> related(PackagePart from, String type)
      throws InvalidFormatException {
    Set<PackagePart> parts = new LinkedHashSet<>();
    for (PackageRelationship link : from.getRelationships()) {
      if (isOfType(link, type) && exists(from, link)) {
        parts.add(from.getRelatedPart(link));
      }
    }
    return List.copyOf(parts);
  }

  private static boolean exists(PackagePart from, PackageRelationship link)
      throws InvalidFormatException {
    return from.getPackage().containPart(PackagingURIHelper.createPartName(link.getTargetURI()));
  }

  /** Strict and transitional OOXML name a relationship alike, after different prefixes. */
  private static boolean isOfType(PackageRelationship link, String type) {
    return link.getRelationshipType().endsWith("/" + type);
  }
}
