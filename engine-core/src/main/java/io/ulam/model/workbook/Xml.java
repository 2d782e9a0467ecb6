package io.ulam.model.workbook;

import io.ulam.refusal.Heap;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.jspecify.annotations.Nullable;

/**
 * A part of an .xlsx file, read once from start to end. Elements go by their local names, so any
 * namespace prefix works, and so does strict OOXML. Document types and entities are off.
 */
final class Xml implements AutoCloseable {
  /** Excel's own limit is 32,767 characters in a cell. */
  private static final int LONGEST_TEXT = 1 << 20;

  private static final int DEEPEST = 200;
  private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

  private final InputStream in;
  private final XMLStreamReader reader;
  private int depth;
  private long events;

  /** Opens the part at its root element. */
  Xml(PackagePart part) throws IOException, XMLStreamException {
    // The JDK's own parser, whatever a cluster puts on the class path.
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // These limits count each &lt; and &amp;, of which a large sheet has millions.
    factory.setProperty("http://www.oracle.com/xml/jaxp/properties/totalEntitySizeLimit", "0");
    factory.setProperty("http://www.oracle.com/xml/jaxp/properties/maxGeneralEntitySizeLimit", "0");
    in = part.getInputStream();
    reader = factory.createXMLStreamReader(in);
    nextChildOf(0);
  }

  /** How deep the current element is, to pass to {@link #nextChildOf}. The root is at 1. */
  int depth() {
    return depth;
  }

  /** Moves to the next child of the element at this depth; false when that element ends. */
  boolean nextChildOf(int parent) throws XMLStreamException {
    while (depth >= parent && reader.hasNext()) {
      if (step() == XMLStreamConstants.START_ELEMENT && depth == parent + 1) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the next child that has this name. */
  boolean nextChildOf(int parent, String name) throws XMLStreamException {
    while (nextChildOf(parent)) {
      if (name().equals(name)) {
        return true;
      }
    }
    return false;
  }

  String name() {
    return reader.getLocalName();
  }

  @Nullable String attribute(String name) {
    return reader.getAttributeValue(null, name);
  }

  String attribute(String name, String absent) {
    return Objects.requireNonNullElse(attribute(name), absent);
  }

  int integer(String name, int absent) {
    String text = attribute(name);
    return text == null ? absent : Integer.parseInt(text.strip());
  }

  boolean flag(String name, boolean absent) {
    String text = attribute(name);
    return text == null ? absent : isTrue(text);
  }

  static boolean isTrue(String text) {
    return text.strip().equals("1") || text.strip().equalsIgnoreCase("true");
  }

  /** The current element's text, which is consumed with it. */
  String text() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int own = depth; depth >= own; ) {
      int event = step();
      if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        append(text, reader.getText());
      }
    }
    return unescaped(text.toString());
  }

  /** A string item's text: its runs joined, without the phonetic guides of East Asian text. */
  String richText() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int item = depth; nextChildOf(item); ) {
      if (name().equals("t")) {
        append(text, text());
      } else if (name().equals("r")) {
        while (nextChildOf(item + 1, "t")) {
          append(text, text());
        }
      }
    }
    return text.toString();
  }

  /** OOXML writes a character that XML cannot hold as {@code _xHHHH_} (ECMA-376, 22.9.2.19). */
  static String unescaped(String text) {
    return text.contains("_x")
        ? ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))))
        : text;
  }

  private static void append(StringBuilder text, String more) throws XMLStreamException {
    if (text.append(more).length() > LONGEST_TEXT) {
      throw new XMLStreamException("a text is longer than " + LONGEST_TEXT + " characters");
    }
  }

  private int step() throws XMLStreamException {
    Heap.watch(events++);
    int event = reader.next();
    if (event == XMLStreamConstants.END_ELEMENT) {
      depth--;
    } else if (event == XMLStreamConstants.START_ELEMENT && ++depth > DEEPEST) {
      throw new XMLStreamException("its XML nests more than " + DEEPEST + " deep");
    }
    return event;
  }

  @Override
  public void close() throws IOException, XMLStreamException {
    try (in) {
      reader.close();
    }
  }
}
