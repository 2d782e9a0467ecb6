package io.ulam.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ulam.files.Hashes;
import io.ulam.simulate.Description;
import io.ulam.sip.Certificate;
import io.ulam.sip.Origin;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * All that a library says about itself.
 *
 * @param created as an ISO 8601 instant
 * @param parts its files, in the order of their trials
 */
public record Manifest(
    long trials, String created, Provenance provenance, List<Column> columns, List<Part> parts) {
  public static final int FORMAT_VERSION = 1;

  /** Parquet's readers pass over a name that begins with an underscore. */
  static final String FILE = "_library.json";

  /**
   * One SIP.
   *
   * @param digest of its values, whatever files they are cut into: see {@link Digest}
   */
  public record Column(
      String name, long digest, Map<String, String> metadata, Description statistics) {}

  /** Of all its Parquet files. */
  public long bytes() {
    return parts.stream().mapToLong(Part::bytes).sum();
  }

  public String name() {
    return provenance.certificate().name();
  }

  /** A hash of the SIPs' names and values. */
  public String id() {
    StringBuilder content = new StringBuilder().append(trials);
    columns.forEach(
        column ->
            content
                .append('\n')
                .append(HexFormat.of().toHexDigits(column.digest))
                .append(column.name));
    return Hashes.sha256(content.toString().getBytes(UTF_8));
  }

  /** The library itself, and then all that it was made from. */
  public List<Origin> lineage() {
    Origin own =
        new Origin(name(), provenance.certificate().get(Certificate.Field.VERSION), id(), "");
    return Stream.of(List.of(own), provenance.parents(), provenance.ancestors())
        .flatMap(List::stream)
        .toList();
  }
}
