package io.ulam.report;

import io.ulam.library.Manifest;
import io.ulam.library.Provenance;
import io.ulam.simulate.Description;
import io.ulam.sip.Slurp;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The result of the {@code library} commands.
 *
 * @param deed what was done with the library, such as {@code verified}
 */
public record LibraryReport(String where, String deed, Manifest manifest, List<String> warnings)
    implements Report {
  @Override
  public void write(Json json) {
    json.key("name").text(manifest.name());
    json.key("trials").count(manifest.trials());
    json.key("id").text(manifest.id());
    json.key("formatVersion").count(Manifest.FORMAT_VERSION);
    Map<String, Object> sips = new LinkedHashMap<>();
    for (Manifest.Column column : manifest.columns()) {
      Map<String, Object> members = column.statistics().asJson();
      members.put("metadata", column.metadata());
      sips.put(column.name(), members);
    }
    json.key("sips").tree(sips);
    json.key("provenance").tree(manifest.provenance().asJson());
  }

  @Override
  public void writeRun(Json json) {
    json.key("created").text(manifest.created());
    json.key("files").count(manifest.parts().size());
    json.key("bytes").count(manifest.bytes());
  }

  @Override
  public void print(Page page, Run run) {
    int sips = manifest.columns().size();
    page.line(
        "%s: %s trials of %s SIP%s, %s MB, %s in %s"
            .formatted(
                where,
                Figures.count(manifest.trials()),
                Figures.count(sips),
                sips == 1 ? "" : "s",
                Figures.number((double) manifest.bytes() / 1e6, 2),
                deed,
                Figures.duration(run.seconds())));
    page.line("");
    printProvenance(page);
    page.line("");
    printStatistics(page);
  }

  public void printProvenance(Page page) {
    page.table("ll", provenanceRows());
  }

  public void printStatistics(Page page) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("SIP", "mean", "std deviation", "minimum", "5%", "median", "95%", "maximum"));
    manifest.columns().forEach(column -> rows.add(row(column)));
    page.headedTable("lrrrrrrr", rows);
  }

  private List<List<String>> provenanceRows() {
    Provenance provenance = manifest.provenance();
    List<List<String>> rows = new ArrayList<>();
    provenance.certificate().asMetadata().forEach((key, text) -> rows.add(List.of(key, text)));
    rows.add(List.of("id", manifest.id()));
    rows.add(List.of("created", manifest.created()));
    provenance
        .making()
        .forEach(
            (key, value) ->
                (value instanceof List<?> list ? list : List.of(value))
                    .forEach(each -> rows.add(List.of(key, each.toString()))));
    provenance
        .parents()
        .forEach(parent -> rows.add(List.of("made from", parent.name() + ", " + parent.edition())));
    provenance
        .ancestors()
        .forEach(
            older -> rows.add(List.of("and those from", older.name() + ", " + older.edition())));
    return rows;
  }

  private static List<String> row(Manifest.Column column) {
    Description statistics = column.statistics();
    String label = column.metadata().get(Slurp.Column.LABEL);
    Stream<Double> figures =
        Stream.of(
                Stream.of("mean", "stdDev", "min").map(statistics::figure),
                Stream.of(5, 50, 95).map(statistics.percentiles()::get),
                Stream.of(statistics.figure("max")))
            .flatMap(Function.identity());
    return Stream.concat(
            Stream.of(label == null ? column.name() : "%s (%s)".formatted(label, column.name())),
            figures.map(figure -> Figures.beside(figure, statistics.figure("stdDev"))))
        .toList();
  }
}
