package io.ulam.solve.file;

import io.ulam.refusal.Refusal;
import io.ulam.text.TextFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/** Reads a problem file in the format that its extension names. */
public final class ProgramFiles {
  static final int MOST_BYTES = 1 << 30;
  private static final Pattern EXTENSION =
      Pattern.compile("\\.(mps|qps|lp|cbf)(?:\\.gz)?\\z", Pattern.CASE_INSENSITIVE);

  private ProgramFiles() {}

  /** Whether the name ends in .mps, .qps, .lp or .cbf, in any case, with or without .gz. */
  public static boolean isProgram(String location) {
    return EXTENSION.matcher(location).find();
  }

  /**
   * Reads a file's content, which may be gzipped whatever its name.
   *
   * @param source the file's name, which gives the format and appears in refusals
   * @throws Refusal if the file is malformed, or uses something that Ulam cannot solve
   */
  public static ProgramFile read(String source, byte[] content) {
    Matcher extension = EXTENSION.matcher(source);
    if (!extension.find()) {
      throw new Refusal(
          source, "the name does not tell the format", "End it in .mps, .qps, .lp or .cbf");
    }
    String text = text(source, content, MOST_BYTES);
    return switch (extension.group(1).toLowerCase(Locale.ROOT)) {
      case "lp" -> LpReader.read(source, text);
      case "cbf" -> CbfReader.read(source, text);
      default -> MpsReader.read(source, text);
    };
  }

  /** The unpacked text, with line feeds alone between its lines. */
  static String text(String source, byte[] content, int mostBytes) {
    return decoded(source, unpacked(source, content, mostBytes));
  }

  static byte[] unpacked(String source, byte[] content, int mostBytes) {
    boolean gzipped = content.length >= 2 && content[0] == 0x1f && content[1] == (byte) 0x8b;
    byte[] plain = gzipped ? unpack(source, content, mostBytes) : content;
    if (plain.length > mostBytes) {
      throw tooLarge(source, mostBytes);
    }
    return plain;
  }

  static String decoded(String source, byte[] plain) {
    // Nearly all files are plain ASCII, which needs no decoder and none of its copies.
    String text =
        isPlainAscii(plain)
            ? new String(plain, StandardCharsets.ISO_8859_1)
                .replace("\r\n", "\n")
                .replace('\r', '\n')
            : TextFile.decode(source, plain).text();
    if (text.isBlank()) {
      throw new Refusal(source, "the file is empty", "Check that it is the file you meant");
    }
    return text;
  }

  private static boolean isPlainAscii(byte[] content) {
    for (byte b : content) {
      if (b < ' ' && b != '\n' && b != '\r' && b != '\t') {
        return false;
      }
    }
    return true;
  }

  /** Measures first, so that a file past the limit is refused without filling the memory. */
  private static byte[] unpack(String source, byte[] content, int mostBytes) {
    try (InputStream measured = gunzip(content);
        InputStream kept = gunzip(content)) {
      byte[] scratch = new byte[1 << 16];
      long size = 0;
      for (int count = measured.read(scratch); count >= 0; count = measured.read(scratch)) {
        size += count;
        if (size > mostBytes) {
          throw tooLarge(source, mostBytes);
        }
      }
      byte[] plain = new byte[(int) size];
      kept.readNBytes(plain, 0, plain.length);
      return plain;
    } catch (IOException e) {
      throw new Refusal(
          source, "the gzip data is damaged or cut short", "Copy or compress the file again");
    }
  }

  private static InputStream gunzip(byte[] content) throws IOException {
    return new GZIPInputStream(new ByteArrayInputStream(content), 1 << 16);
  }

  private static Refusal tooLarge(String source, int mostBytes) {
    return new Refusal(
        source,
        "the file holds more than the limit of %s MiB of text".formatted(mostBytes >> 20),
        "Write it with shorter names, or split the problem");
  }
}
