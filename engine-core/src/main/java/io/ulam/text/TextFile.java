package io.ulam.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ulam.refusal.Refusal;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/**
 * A text file's characters, with every kind of line ending turned into a line feed.
 *
 * @param guessed whether the file was not valid Unicode, and so was taken to be Windows-1252, or
 *     UTF-8 with stray bytes
 */
public record TextFile(String text, boolean guessed) {
  private static final String BYTE_ORDER_MARK = Character.toString(0xfeff);
  private static final String END_OF_FILE = Character.toString(0x1a);
  private static final char REPLACEMENT = 0xfffd;
  private static final int SAMPLE_BYTES = 1024;

  /** Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else Windows-1252. */
  public static TextFile decode(String location, byte[] content) {
    Charset charset = unicodeForm(content);
    try {
      return of(location, charset.newDecoder().decode(ByteBuffer.wrap(content)).toString(), false);
    } catch (CharacterCodingException e) {
      if (!charset.equals(UTF_8) || startsWith(content, 0xef, 0xbb, 0xbf)) {
        throw new Refusal(location, "the file is not valid " + charset, "Save it again as UTF-8");
      }
      // Windows-1252 text hardly ever holds valid UTF-8 sequences, so those outvote stray bytes.
      String lenient = new String(content, UTF_8);
      long stray = lenient.chars().filter(c -> c == REPLACEMENT).count();
      boolean mostlyValid = lenient.chars().filter(c -> c >= 0x80).count() >= 2 * stray;
      return of(
          location,
          mostlyValid ? lenient : new String(content, Charset.forName("windows-1252")),
          true);
    }
  }

  private static TextFile of(String location, String decoded, boolean guessed) {
    if (decoded.indexOf('\0') >= 0) {
      throw new Refusal(
          location,
          "the file holds binary data, not text",
          "Check that it is the file you meant, and unpack it if it is compressed");
    }
    int start = 0;
    while (decoded.startsWith(BYTE_ORDER_MARK, start)) {
      start++;
    }
    int end = decoded.length() - (decoded.endsWith(END_OF_FILE) ? 1 : 0);
    return new TextFile(
        decoded.substring(start, end).replace("\r\n", "\n").replace('\r', '\n'), guessed);
  }

  private static Charset unicodeForm(byte[] content) {
    if (startsWith(content, 0xff, 0xfe, 0, 0)) {
      return Charset.forName("UTF-32LE");
    } else if (startsWith(content, 0, 0, 0xfe, 0xff)) {
      return Charset.forName("UTF-32BE");
    } else if (startsWith(content, 0xff, 0xfe) || mostlyZero(content, 1)) {
      return StandardCharsets.UTF_16LE;
    } else if (startsWith(content, 0xfe, 0xff) || mostlyZero(content, 0)) {
      return StandardCharsets.UTF_16BE;
    }
    return UTF_8;
  }

  /** In UTF-16, every second byte of Latin text is zero. */
  private static boolean mostlyZero(byte[] content, int parity) {
    int pairs = Math.min(content.length, SAMPLE_BYTES) / 2;
    return 2 * IntStream.range(0, pairs).filter(i -> content[2 * i + parity] == 0).count() > pairs;
  }

  private static boolean startsWith(byte[] content, int... mark) {
    return content.length >= mark.length
        && IntStream.range(0, mark.length).allMatch(i -> content[i] == (byte) mark[i]);
  }
}
