package io.ulam.formula;

/** A place in a formula's text, with the steps that every part of the grammar takes. */
final class Cursor {
  /** What {@link #peek} gives past the last character. */
  static final char END = '\0';

  private static final char NO_BREAK_SPACE = 0xa0;

  private final String text;
  private final boolean symbolsInNames;
  private int position;

  /**
   * @param symbolsInNames whether any character beyond ASCII may be part of a name, as in what
   *     Excel saves. In typed text, a curly quote or a multiplication sign is better reported
   */
  Cursor(String text, boolean symbolsInNames) {
    this.text = text;
    this.symbolsInNames = symbolsInNames;
  }

  int position() {
    return position;
  }

  void moveTo(int position) {
    this.position = position;
  }

  boolean atEnd() {
    return position >= text.length();
  }

  char peek() {
    return peek(0);
  }

  char peek(int ahead) {
    return position + ahead < text.length() ? text.charAt(position + ahead) : END;
  }

  char next() {
    return text.charAt(position++);
  }

  boolean take(char expected) {
    if (peek() != expected) {
      return false;
    }
    position++;
    return true;
  }

  /** Steps over this text, in any letter case, if it comes next. */
  boolean take(String expected) {
    if (!text.regionMatches(true, position, expected, 0, expected.length())) {
      return false;
    }
    position += expected.length();
    return true;
  }

  /** Steps over spaces and line breaks, and tells whether there were any. */
  boolean skipSpace() {
    int start = position;
    while (isSpace(peek())) {
      position++;
    }
    return position > start;
  }

  boolean atDigit() {
    return peek() >= '0' && peek() <= '9';
  }

  boolean atNameStart() {
    return atNamePart() && !atDigit() && peek() != '.' && peek() != '?';
  }

  boolean atNamePart() {
    char c = peek();
    if (c < 0x80) {
      return Character.isLetterOrDigit(c) || c == '_' || c == '.' || c == '\\' || c == '?';
    }
    return symbolsInNames
        ? !isSpace(c)
        : Character.isUnicodeIdentifierPart(c) || Character.isSurrogate(c);
  }

  /** The run of name characters that starts here, which may be empty. */
  String word() {
    int start = position;
    while (atNamePart()) {
      position++;
    }
    return since(start);
  }

  /** The text between the quotes that open here, where a doubled quote stands for one. */
  String quoted() {
    int start = position;
    char quote = next();
    StringBuilder content = new StringBuilder();
    while (!atEnd()) {
      char c = next();
      if (c == quote && !take(quote)) {
        return content.toString();
      }
      content.append(c);
    }
    throw faultAt(start, "a quote is never closed", "Add the closing " + quote);
  }

  String since(int start) {
    return text.substring(start, position);
  }

  FormulaSyntaxException fault(String cause, String cure) {
    return faultAt(position, cause, cure);
  }

  FormulaSyntaxException faultAt(int index, String cause, String cure) {
    return new FormulaSyntaxException(cause, index + 1, cure);
  }

  /** The fault of finding what is here, with a cure for the usual slips, or else the given one. */
  FormulaSyntaxException unexpected(String wanted, String otherwise) {
    if (atEnd()) {
      return fault("the formula ends where " + wanted + " should follow", otherwise);
    }
    String cure =
        switch (peek()) {
          case ';' -> "Separate arguments with commas, and write decimals with a point";
          case '\'', '‘', '’', '“', '”' -> "Put text between straight double quotes";
          case '−', '–', '×', '÷', '≤', '≥', '≠', '!', '=', '*' ->
              "Use Excel's operators: + - * / ^ & = <> < <= > >=";
          case '[' -> "Pick an element with INDEX(name, row, column)";
          case '$' -> "Leave out the dollar sign";
          default -> otherwise;
        };
    String found = Character.toString(text.codePointAt(position));
    return fault("found '%s' where %s should be".formatted(found, wanted), cure);
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || c == NO_BREAK_SPACE;
  }
}
