package io.ulam.refusal;

import java.io.Serializable;

/**
 * One thing wrong with the user's input.
 *
 * @param where the file and the cell or line, such as {@code plan.xlsx: Costs!B4}, or an option
 * @param cause what is wrong, in lower case and with no full stop
 * @param cure what to do about it, as a sentence with no full stop
 */
public record Fault(String where, String cause, String cure) implements Serializable {
  /** The fault as one line for a person. */
  public String message() {
    return "%s: %s. %s.".formatted(where, cause, cure);
  }
}
