package io.ulam.model.yaml;

import io.ulam.formula.Expr;
import io.ulam.formula.FormulaParser;
import io.ulam.formula.FormulaSyntaxException;
import io.ulam.formula.Trees;
import io.ulam.model.Counts;
import io.ulam.refusal.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/**
 * A key and its value in a model file. Each way of reading the value refuses what does not fit.
 *
 * @param subject the name that a fault here is reported under; empty at the root
 * @param line counted from 1
 */
record Entry(Findings findings, String subject, String key, int line, Node value) {
  private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");
  private static final int LONGEST_SHOWN = 60;

  String where() {
    return findings.source() + ":" + line + (subject.isEmpty() ? "" : ": " + subject);
  }

  Refusal refusal(String cause, String cure) {
    return new Refusal(where(), cause, cure);
  }

  void warn(String warning) {
    findings.warn(where() + ": " + warning);
  }

  boolean isEmpty() {
    return isPlain() && NULLS.contains(text());
  }

  /** Whether the value is a scalar without quotes. */
  boolean isPlain() {
    return value instanceof ScalarNode scalar && scalar.isPlain();
  }

  boolean isList() {
    return value instanceof SequenceNode;
  }

  boolean isMapping() {
    return value instanceof MappingNode;
  }

  String text() {
    if (value instanceof ScalarNode scalar) {
      return scalar.getValue();
    }
    throw refusal(
        "'%s' holds a %s where one value should be".formatted(key, isList() ? "list" : "mapping"),
        "Give a single value");
  }

  /** The value as a message quotes it. */
  String shown() {
    String text = text().replace('\n', ' ');
    return "'"
        + (text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "…" : text)
        + "'";
  }

  /** The items of a list. One value counts as a list of one, and no value as an empty list. */
  List<Entry> items() {
    if (value instanceof SequenceNode list) {
      return list.getValue().stream()
          .map(item -> new Entry(findings, subject, key, lineOf(item), item))
          .toList();
    }
    return isEmpty() ? List.of() : List.of(this);
  }

  /** The entries of a mapping whose keys are the user's names, each the subject of its faults. */
  List<Entry> named() {
    return entries().stream()
        .map(entry -> new Entry(findings, entry.key, entry.key, entry.line, entry.value))
        .toList();
  }

  /** The entries of a mapping with fixed keys, which may be written in any letter case. */
  Fields fields(String... known) {
    return Fields.of(this, entries(), List.of(known));
  }

  private List<Entry> entries() {
    if (isEmpty()) {
      return List.of();
    }
    if (!(value instanceof MappingNode mapping)) {
      throw refusal(
          "found %s where 'key: value' entries should be".formatted(isList() ? "a list" : shown()),
          isList()
              ? "Write each entry as 'name: value', with no dash before it"
              : "Write each entry as 'key: value', with a space after the colon");
    }
    List<Entry> entries = new ArrayList<>();
    boolean afterCutFormula = false;
    for (NodeTuple pair : mapping.getValue()) {
      Node keyNode = pair.getKeyNode();
      Entry keyEntry = new Entry(findings, subject, "a key", lineOf(keyNode), keyNode);
      Entry entry =
          new Entry(findings, subject, keyEntry.text(), keyEntry.line, pair.getValueNode());
      // The rest of a cut formula comes as keys with no values, which need no faults of their own.
      if (!(afterCutFormula && entry.isEmpty())) {
        entries.add(entry);
        afterCutFormula = mapping.getFlowStyle() == FlowStyle.FLOW && entry.hasOpenBracket();
      }
    }
    return entries;
  }

  private boolean hasOpenBracket() {
    return isPlain()
        && text().chars().filter(c -> c == '(').count()
            > text().chars().filter(c -> c == ')').count();
  }

  /** The choice that the value names, in any letter case. */
  <T> T choice(List<String> words, List<T> meanings) {
    String word = text().strip();
    for (int i = 0; i < words.size(); i++) {
      if (words.get(i).equalsIgnoreCase(word)) {
        return meanings.get(i);
      }
    }
    throw refusal(
        "'%s' cannot be %s".formatted(key, shown()), "Use one of " + String.join(", ", words));
  }

  boolean truth() {
    return choice(List.of("true", "false"), List.of(true, false));
  }

  long count(long least, long most) {
    OptionalLong count = Counts.parse(text());
    if (count.isEmpty() || count.getAsLong() < least || count.getAsLong() > most) {
      throw refusal(
          "'%s' must be a whole number from %d to %d, but is %s"
              .formatted(key, least, most, shown()),
          "Write it like 1000, 1_000 or 1e3");
    }
    return count.getAsLong();
  }

  Expr formula() {
    if (!(value instanceof ScalarNode)) {
      throw refusal(
          "YAML reads this as a %s, not as a formula".formatted(isList() ? "list" : "mapping"),
          isList() ? "Move a list of values under 'data'" : YamlDocument.QUOTE_CURE);
    }
    if (text().isBlank()) {
      throw refusal(
          "the formula is missing",
          "Write one after the colon, in quotes if it starts with '#' or '!'");
    }
    try {
      Expr formula = FormulaParser.parseNamed(text());
      if (Trees.negatesBeforePower(formula)) {
        warn("as in Excel, -x^2 means (-x)^2. Write -(x^2) or (-x)^2 to say which you mean.");
      }
      return formula;
    } catch (FormulaSyntaxException e) {
      String cure = e.cure();
      if (hasOpenBracket()) {
        cure +=
            ", or put the whole formula between single quotes: YAML ends an unquoted one at ' #',"
                + " and inside {...} at its first comma";
      }
      throw refusal(e.getMessage() + " " + shown(), cure);
    }
  }

  static int lineOf(Node node) {
    return node.getStartMark().map(Mark::getLine).orElse(0) + 1;
  }
}
