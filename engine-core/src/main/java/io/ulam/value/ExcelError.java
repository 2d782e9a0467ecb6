package io.ulam.value;

import java.util.List;
import java.util.Optional;

/**
 * Excel's error values.
 *
 * <p>Inside the graph a value is an error exactly when it is not finite. The kind travels in the
 * low bits of a NaN; an infinity, or a NaN that arithmetic made, is {@code #NUM!}.
 */
public enum ExcelError implements Value {
  NULL("#NULL!", 1),
  DIV0("#DIV/0!", 2),
  VALUE("#VALUE!", 3),
  REF("#REF!", 4),
  NAME("#NAME?", 5),
  NUM("#NUM!", 6),
  NA("#N/A", 7),
  SPILL("#SPILL!", 9),
  CALC("#CALC!", 14);

  private static final long QUIET_NAN = 0x7ff8_0000_0000_0000L;
  private static final List<ExcelError> ALL = List.of(values());

  private final String text;
  private final int code;

  ExcelError(String text, int code) {
    this.text = text;
    this.code = code;
  }

  /** The error that Excel shows as this text, in any letter case. */
  public static Optional<ExcelError> parse(String text) {
    return ALL.stream().filter(error -> error.text.equalsIgnoreCase(text)).findFirst();
  }

  /** The error that a value which is not finite stands for. */
  public static ExcelError decode(double notFinite) {
    long code = Double.doubleToRawLongBits(notFinite) & 0xff;
    for (ExcelError error : ALL) {
      if (error.code == code) {
        return error;
      }
    }
    return NUM;
  }

  /** The NaN that stands for this error. */
  public double encode() {
    return Double.longBitsToDouble(QUIET_NAN | code);
  }

  /** As Excel shows it, such as {@code #DIV/0!}. */
  public String text() {
    return text;
  }

  /** What ERROR.TYPE gives for it. */
  public int code() {
    return code;
  }
}
