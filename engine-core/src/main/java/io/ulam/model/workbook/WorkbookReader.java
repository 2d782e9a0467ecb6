package io.ulam.model.workbook;

import io.ulam.model.Workbook;
import io.ulam.refusal.Heap;
import io.ulam.refusal.Refusal;
import io.ulam.text.Signature;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.security.GeneralSecurityException;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/** Reads a workbook by its content, whatever its extension. */
public final class WorkbookReader {
  static final String SAVE_AS_XLSX = "Open it in Excel and save it as an Excel Workbook (.xlsx)";

  private WorkbookReader() {}

  /** The workbook in these bytes. Whatever is not one is refused with its cause and cure. */
  public static Workbook read(String location, byte[] content) {
    try {
      return switch (Signature.of(content)) {
        case ZIP -> XlsxReader.read(location, content);
        case COMPOUND -> readCompound(location, content);
        case OTHER -> throw notAWorkbook(location, content);
      };
    } catch (Refusal refusal) {
      throw refusal;
    } catch (OutOfMemoryError e) {
      throw Heap.refusal(location);
    } catch (EncryptedDocumentException | GeneralSecurityException e) {
      throw encrypted(location);
    } catch (IOException | XMLStreamException | InvalidFormatException | RuntimeException e) {
      // POI reports damage with unchecked exceptions of every kind.
      throw damaged(location, e);
    }
  }

  private static Workbook readCompound(String location, byte[] content)
      throws IOException, XMLStreamException, InvalidFormatException, GeneralSecurityException {
    try (POIFSFileSystem files = new POIFSFileSystem(new ByteArrayInputStream(content))) {
      DirectoryNode root = files.getRoot();
      if (root.hasEntryCaseInsensitive("Workbook")) {
        try (InputStream records = root.createDocumentInputStream("Workbook")) {
          return XlsReader.read(location, records);
        }
      }
      if (root.hasEntryCaseInsensitive(Decryptor.DEFAULT_POIFS_ENTRY)) {
        return XlsxReader.read(location, openedWithoutPassword(location, root));
      }
      throw root.hasEntryCaseInsensitive("Book")
          ? new Refusal(
              location, "the workbook is in the format of Excel 95 or older", SAVE_AS_XLSX)
          : otherDocument(location);
    }
  }

  /** Protecting a workbook's structure can wrap it with the format's published default key. */
  private static byte[] openedWithoutPassword(String location, DirectoryNode root)
      throws IOException, GeneralSecurityException {
    if (root.hasEntryCaseInsensitive(EncryptionInfo.ENCRYPTION_INFO_ENTRY)) {
      Decryptor decryptor = new EncryptionInfo(root).getDecryptor();
      if (decryptor.verifyPassword(Decryptor.DEFAULT_PASSWORD)) {
        try (InputStream plain = decryptor.getDataStream(root)) {
          return plain.readAllBytes();
        }
      }
    }
    throw encrypted(location);
  }

  static Refusal otherDocument(String location) {
    return new Refusal(
        location,
        "the file is an archive or a document, but holds no workbook",
        "Give an Excel workbook (.xlsx, .xlsm, .xls)");
  }

  private static Refusal encrypted(String location) {
    return new Refusal(
        location,
        "the workbook is encrypted",
        "In Excel, save a copy without its password or sensitivity label (File > Info)");
  }

  private static Refusal damaged(String location, Exception cause) {
    String detail =
        Objects.toString(cause.getMessage(), "").replaceAll("[\\s\\p{Cc}]+", " ").strip();
    Refusal refusal =
        new Refusal(
            location,
            "the workbook is damaged or incomplete"
                + (detail.isEmpty() ? "" : " (%.120s)".formatted(detail)),
            "Copy it again from its source, or repair it in Excel (Open and Repair) and save it");
    refusal.initCause(cause);
    return refusal;
  }

  private static Refusal notAWorkbook(String location, byte[] content) {
    if (content.length == 0) {
      return new Refusal(location, "the file is empty", "Copy it again from its source");
    }
    if (location.matches("(.*[/\\\\])?~\\$[^/\\\\]*")) {
      return new Refusal(
          location,
          "this is the lock file that Excel keeps beside an open workbook",
          "Give the name without '~$'");
    }
    return new Refusal(
        location,
        "the file is named like a workbook but is not one; it may be text, HTML or XML",
        SAVE_AS_XLSX + ", or correct its extension");
  }
}
