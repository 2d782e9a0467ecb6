package io.ulam.exchange.sipmath2;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ulam.exchange.content.Attributes;
import io.ulam.exchange.content.Contents;
import io.ulam.exchange.content.Numerals;
import io.ulam.exchange.content.Outgoing;
import io.ulam.exchange.content.Warnings;
import io.ulam.refusal.Refusal;
import io.ulam.sip.Dist;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringReader;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** A {@code SLURP} element of {@code SIP} elements, each with its trials between commas. */
public final class SlurpXml {
  public static final String FORMAT = "SIPmath 2.0 XML";

  private static final String CURE = "Correct the file, or export it again from its source";
  private static final int DEEPEST = 200;
  private static final Pattern NOT_IN_XML =
      Pattern.compile("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\x{d800}-\\x{dfff}\\x{fffe}\\x{ffff}]");

  private SlurpXml() {}

  public static Contents read(String where, String text, Warnings warnings) {
    // The JDK's own parser, whatever a cluster puts on the class path.
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      boolean declared = text.stripLeading().startsWith("<?xml");
      return read(
          where,
          factory.createXMLStreamReader(new StringReader(declared ? text.stripLeading() : text)),
          warnings);
    } catch (XMLStreamException e) {
      throw new Refusal(
          e.getLocation() == null ? where : where + ", line " + e.getLocation().getLineNumber(),
          "this is not whole XML (%.120s)"
              .formatted(
                  String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "").strip()),
          CURE);
    }
  }

  private static Contents read(String where, XMLStreamReader xml, Warnings warnings)
      throws XMLStreamException {
    StoredSlurp slurp = new StoredSlurp(warnings);
    List<Map<String, String>> slurps = new ArrayList<>();
    for (int depth = 0; xml.hasNext(); ) {
      int event = xml.next();
      if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      } else if (event == XMLStreamConstants.START_ELEMENT && ++depth > DEEPEST) {
        throw new XMLStreamException(
            "it nests more than %d deep".formatted(DEEPEST), xml.getLocation());
      }
      if (event == XMLStreamConstants.DTD) {
        throw new Refusal(
            where,
            "it has a DOCTYPE, and Ulam reads no document types or entities",
            "Remove the DOCTYPE");
      }
      String element = event == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "";
      if (element.equalsIgnoreCase("SLURP")) {
        slurps.add(attributes(xml));
      } else if (element.equalsIgnoreCase("SIP")) {
        String place = where + ", line " + xml.getLocation().getLineNumber();
        Map<String, String> attributes = attributes(xml);
        slurp.add(
            attributes, trials(place, Attributes.get(attributes, "name"), xml.getElementText()));
        // Reading the text has passed the element's end.
        depth--;
      }
    }
    if (slurps.size() > 1) {
      warnings.add(
          "The file has %d SLURPs, which are joined trial by trial.".formatted(slurps.size()));
    }
    return slurp.contents(FORMAT, slurps.isEmpty() ? Map.of() : slurps.get(0));
  }

  private static Map<String, String> attributes(XMLStreamReader xml) {
    Map<String, String> attributes = new LinkedHashMap<>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
    }
    return attributes;
  }

  /** A last comma begins no trial. */
  private static double[] trials(String where, String name, String body) {
    String list = body.strip();
    DoubleStream.Builder trials = DoubleStream.builder();
    for (int start = 0, trial = 1; start < list.length(); trial++) {
      int comma = list.indexOf(',', start);
      String field = list.substring(start, comma < 0 ? list.length() : comma);
      OptionalDouble value = Numerals.trial(field);
      if (value.isEmpty()) {
        throw new Refusal(
            where,
            "trial %d of '%s' is '%.40s', which is not a number"
                .formatted(trial, name, field.strip()),
            "Write numbers with decimal points, and commas between them");
      }
      trials.add(value.getAsDouble());
      start += field.length() + 1;
    }
    return trials.build().toArray();
  }

  public static void write(Outgoing library, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    Map<String, String> slurp = Attributes.of(library.certificate());
    slurp.put("count", Integer.toString(library.columns().size()));
    slurp.put("coherent", "true");
    text.write(startTag("SLURP", slurp, library.warnings()) + "\n");
    for (int sip = 0; sip < library.columns().size(); sip++) {
      writeSip(library, sip, text);
    }
    text.write("</SLURP>\n");
    text.flush();
  }

  private static void writeSip(Outgoing library, int sip, Writer text) throws IOException {
    Map<String, String> attributes = new LinkedHashMap<>();
    attributes.put("name", library.columns().get(sip).name());
    attributes.put("count", Long.toString(library.trials()));
    attributes.put("type", "CSV");
    attributes.put("ver", "1.0.0");
    Attributes.of(library.columns().get(sip))
        .forEach(
            (key, value) -> {
              String name =
                  key.replaceAll("[^\\w.-]", "_").replaceFirst("(?i)^(?=[^a-z_]|xml|$)", "_");
              while (attributes.containsKey(name)) {
                name += "_";
              }
              attributes.put(name, value);
            });
    text.write(startTag("SIP", attributes, library.warnings()));
    library.eachValue(
        sip,
        (trial, value) -> {
          text.write(trial == 0 ? "" : ",");
          text.write(Double.isFinite(value) ? Numerals.text(value) : library.missing(sip, "NA"));
        });
    text.write("</SIP>\n");
  }

  /** The JDK's writer leaves line feeds in attributes bare, and they would read back as spaces. */
  private static String startTag(
      String element, Map<String, String> attributes, Warnings warnings) {
    StringBuilder tag = new StringBuilder("<").append(element);
    attributes.forEach(
        (key, value) -> {
          String clean = NOT_IN_XML.matcher(value).replaceAll("?");
          if (!clean.equals(value)) {
            warnings.list("XML cannot hold control characters, so these have a ? for each", clean);
          }
          tag.append(" %s=\"%s\"".formatted(key, Dist.escaped(clean)));
        });
    return tag.append('>').toString();
  }
}
