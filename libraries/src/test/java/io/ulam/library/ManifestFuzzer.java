package io.ulam.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.ulam.refusal.Refusal;
import java.util.HexFormat;
import java.util.zip.CRC32C;

/** Reads a library's manifest, which is given a right checksum if it has one at all. */
public final class ManifestFuzzer {
  private static final String CHECKSUM = "\"checksum\": \"";

  private ManifestFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    try {
      Manifest manifest = ManifestJson.read(Manifest.FILE, resealed(new String(bytes, UTF_8)));
      assertThat(manifest.lineage()).isNotEmpty();
      assertThat(ManifestJson.read(Manifest.FILE, ManifestJson.write(manifest)).id())
          .isEqualTo(manifest.id());
    } catch (Refusal refusal) {
      assertThat(refusal.faults()).isNotEmpty();
    }
  }

  static byte[] resealed(String text) {
    if (!text.contains(CHECKSUM)) {
      return text.getBytes(UTF_8);
    }
    String summed = text.substring(0, text.lastIndexOf(CHECKSUM) + CHECKSUM.length());
    CRC32C checksum = new CRC32C();
    checksum.update(summed.replace("\r", "").getBytes(UTF_8));
    return (summed + HexFormat.of().toHexDigits((int) checksum.getValue()) + "\"}").getBytes(UTF_8);
  }
}
