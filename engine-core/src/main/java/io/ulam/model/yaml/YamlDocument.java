package io.ulam.model.yaml;

import io.ulam.refusal.Heap;
import io.ulam.refusal.Refusal;
import io.ulam.symbolic.Scalar;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.composer.Composer;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** Turns a file's text into YAML 1.2 nodes, within limits, or says why it is not YAML. */
final class YamlDocument {
  private static final char NO_BREAK_SPACE = 0xa0;
  private static final int DEEPEST = 32;
  private static final int MOST_ALIASES = 10_000;
  private static final long MOST_CHARACTERS = 256 << 20;

  static final String QUOTE_CURE =
      "Put the whole formula between single quotes, as in total: 'SUM({1;2}, x)'";

  private YamlDocument() {}

  /** The root node; empty if the text holds nothing but comments. */
  static Optional<Node> compose(String source, String text) {
    LoadSettings settings =
        LoadSettings.builder()
            .setSchema(new CoreSchema())
            .setCodePointLimit(Integer.MAX_VALUE)
            // Refilling a smaller buffer takes quadratic time on a very long formula.
            .setBufferSize(text.length() + 1)
            .setMaxAliasesForCollections(Integer.MAX_VALUE)
            .setAllowNonScalarKeys(true)
            .build();
    try {
      Parser parser = new ParserImpl(settings, new StreamReader(settings, text));
      return new Composer(settings, new Limited(source, parser)).getSingleNode();
    } catch (MarkedYamlEngineException e) {
      throw malformed(source, text, e);
    } catch (ReaderException e) {
      int index = Math.max(0, text.indexOf(e.getCodePoint()));
      throw new Refusal(
          source + ":" + (1 + text.chars().limit(index).filter(c -> c == '\n').count()),
          "YAML does not allow the character U+%04X".formatted(e.getCodePoint()),
          "Remove it, and save the file as UTF-8");
    } catch (YamlEngineException | IllegalArgumentException e) {
      // The scanner lets a NumberFormatException out when the file ends inside an escape.
      throw new Refusal(source, "this is not valid YAML: " + e.getMessage(), "Correct the file");
    }
  }

  private static Refusal malformed(String source, String text, MarkedYamlEngineException e) {
    String problem = e.getProblem().strip();
    // Where something was left open, the place that it began says more than where that showed.
    boolean leftOpen = problem.matches("(?s).*(stream end|end of stream|could not find).*");
    int line =
        e.getContextMark()
            .filter(mark -> leftOpen)
            .or(e::getProblemMark)
            .map(Mark::getLine)
            .orElse(0);
    String written = text.lines().skip(line).findFirst().orElse("");
    return new Refusal(
        source + ":" + (line + 1), "this is not valid YAML: " + problem, cure(problem, written));
  }

  private static String cure(String problem, String line) {
    if (problem.contains("TAB")) {
      return "Indent with spaces, not tabs";
    } else if (line.indexOf(NO_BREAK_SPACE) >= 0) {
      return "Replace the no-break spaces on this line with ordinary ones";
    } else if (problem.contains("another document")) {
      return "Keep one model in a file, and remove the '---' line";
    } else if (problem.contains("escape")) {
      return "Use single quotes around text that holds a backslash";
    } else if (!problem.contains("found '<block")
        && line.matches(".*:\\s.*(\\(|[}\"]\\s*[-+*/^&<>=]).*|.*:\\s+@.*")) {
      return QUOTE_CURE;
    }
    return "Check the indentation, that each key ends in ': ', and that brackets and quotes close";
  }

  /** The composer recurses and merges, so depth and aliases are limited as their events pass. */
  private static final class Limited implements Parser {
    private final String source;
    private final Parser parser;

    /** A list or a mapping that has begun and not ended, after so many characters. */
    private record Open(Optional<Anchor> anchor, long start) {}

    private final Deque<Open> open = new ArrayDeque<>();
    private final Map<Anchor, Long> lengths = new HashMap<>();

    /** Of the values so far, were each alias written out. */
    private long characters;

    private int aliases;
    private long events;

    Limited(String source, Parser parser) {
      this.source = source;
      this.parser = parser;
    }

    @Override
    public Event next() {
      Heap.watch(events++);
      Event event = parser.next();
      switch (event.getEventId()) {
        case MappingStart, SequenceStart -> begin((NodeEvent) event);
        case MappingEnd, SequenceEnd -> end();
        case Scalar -> {
          begin((NodeEvent) event);
          characters += ((ScalarEvent) event).getValue().length();
          end();
        }
        case Alias -> checkAlias((NodeEvent) event);
        default -> {}
      }
      if (open.size() > DEEPEST) {
        throw refusal(event, "lists and mappings nest more than %d deep".formatted(DEEPEST));
      }
      return event;
    }

    private void begin(NodeEvent node) {
      open.push(new Open(node.getAnchor(), characters++));
    }

    private void end() {
      Open ended = open.pop();
      ended.anchor.ifPresent(anchor -> lengths.put(anchor, characters - ended.start));
    }

    private void checkAlias(NodeEvent alias) {
      if (open.stream().anyMatch(each -> each.anchor.equals(alias.getAnchor()))) {
        throw refusal(alias, "an alias stands inside what it refers to");
      }
      if (++aliases > MOST_ALIASES) {
        throw refusal(alias, "the file uses more than %d aliases".formatted(MOST_ALIASES));
      }
      characters += alias.getAnchor().map(lengths::get).orElse(0L);
      if (characters > MOST_CHARACTERS) {
        throw refusal(
            alias,
            "with its aliases written out, the file would pass %d MB"
                .formatted(MOST_CHARACTERS >> 20));
      }
    }

    private Refusal refusal(Event event, String cause) {
      return new Refusal(
          source + ":" + (event.getStartMark().map(Mark::getLine).orElse(0) + 1),
          cause,
          "Write the values out, as a list or a list of rows, or read them from a file");
    }

    @Override
    public boolean hasNext() {
      return parser.hasNext();
    }

    @Override
    public boolean checkEvent(Event.ID id) {
      return parser.checkEvent(id);
    }

    @Override
    public Event peekEvent() {
      return parser.peekEvent();
    }
  }
}
