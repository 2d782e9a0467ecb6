package io.ulam.text;

import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a file's first bytes say that it is, whatever it is named. */
public enum Signature {
  /** A zip archive, as .xlsx, .xlsm, .xlsb and .ods are. */
  ZIP,
  /** A compound document, as .xls and encrypted workbooks are. */
  COMPOUND,
  OTHER;

  private static final Pattern WORKBOOK_NAME = Pattern.compile("xl[st][xmb]?|xlam?|ods");

  public static Signature of(byte[] content) {
    int first = content.length < Integer.BYTES ? 0 : ByteBuffer.wrap(content).getInt();
    return switch (first) {
      case 0x504b_0304, 0x504b_0506 -> ZIP;
      case 0xd0cf_11e0 -> COMPOUND;
      default -> OTHER;
    };
  }

  /** Whether the file is, or by its name should be, a workbook. */
  public static boolean suggestsWorkbook(String location, byte[] content) {
    return of(content) != OTHER || WORKBOOK_NAME.matcher(extension(location)).matches();
  }

  /** What follows the last dot of the file's name, in lower case; empty if there is none. */
  public static String extension(String location) {
    int dot = location.lastIndexOf('.');
    boolean inName = dot > Math.max(location.lastIndexOf('/'), location.lastIndexOf('\\'));
    return inName ? location.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
  }
}
