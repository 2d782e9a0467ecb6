package io.ulam.solve.file;

import io.ulam.refusal.Refusal;

/**
 * A cursor over the lines of an .nl file, without their comments. The first field may start with a
 * letter, its key, which is no part of the number that follows it.
 */
final class NlLines {
  private final Lines line;
  private String comment = "";
  private int keyLength;

  NlLines(String source, String text) {
    line = new Lines(source, text);
  }

  /** Moves on to a line that starts with a key. False at the end of the text. */
  boolean advance() {
    keyLength = 1;
    while (line.advance()) {
      comment = line.cutComment('#');
      if (line.count() > 0) {
        return true;
      }
    }
    return false;
  }

  /** Moves on to a line that must be there, and starts with a key. */
  void expectKey(String form) {
    if (!advance()) {
      throw cutShort("the file ends where it needs " + form);
    }
  }

  /** Moves on to a line that must be there, and holds only numbers. */
  void expectNumbers(String form) {
    expectKey(form);
    keyLength = 0;
  }

  void expectNumbers(int fields, String form) {
    expectNumbers(form);
    require(fields, form);
  }

  void require(int fields, String form) {
    line.require(line.count() == fields, form);
  }

  void requireAtLeast(int fields, String form) {
    line.require(line.count() >= fields, form);
  }

  char key() {
    return line.initial(0);
  }

  int count() {
    return line.count();
  }

  String field(int field) {
    return line.field(field);
  }

  /** The line as a message shows it. */
  String quoted() {
    return Lines.quote(line.rest(0));
  }

  /** Empty if the line has none. */
  String comment() {
    return comment;
  }

  /** A number, which may be infinite. */
  double number(int field) {
    return line.number(field, field == 0 ? keyLength : 0);
  }

  double finite(int field) {
    return line.finite(field, field == 0 ? keyLength : 0);
  }

  /** A whole number, 0 or more. One past the largest int is taken as that. */
  int whole(int field) {
    double value = finite(field);
    if (value < 0 || value != Math.rint(value)) {
      throw refusal(
          Lines.quote(field(field)) + " is not a count or a position",
          "Give a whole number, 0 or more");
    }
    return (int) value;
  }

  /** The position, from 0, of one of the things that the header counts. */
  int position(int field, int count, String thing) {
    int position = whole(field);
    if (position >= count) {
      throw refusal(
          "%s names no %s, as the header declares %s"
              .formatted(Lines.quote(field(field)), thing, count),
          "Count from 0, or correct the header");
    }
    return position;
  }

  Refusal cutShort(String cause) {
    return refusal(cause, "Check that the file is whole, or write it again");
  }

  Refusal refusal(String cause, String cure) {
    return line.refusal(cause, cure);
  }
}
