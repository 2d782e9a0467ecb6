package io.ulam.formula;

/** A formula that Excel's grammar does not allow. The message gives the cause and the position. */
public final class FormulaSyntaxException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int position;
  private final String cure;

  FormulaSyntaxException(String cause, int position, String cure) {
    super("%s, at character %d of the formula".formatted(cause, position));
    this.position = position;
    this.cure = cure;
  }

  /** Where in the text the fault is, counted from 1. */
  public int position() {
    return position;
  }

  /** What to do about it, as a sentence with no full stop. */
  public String cure() {
    return cure;
  }
}
