package io.ulam.report;

import io.ulam.correlation.CorrelationMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The result of {@code correlation}. Its keys describe the repaired matrix if there is one. */
public record CorrelationReport(
    String source,
    CorrelationMatrix given,
    Optional<CorrelationMatrix> repaired,
    List<String> warnings)
    implements Report {
  @Override
  public void write(Json json) {
    CorrelationMatrix matrix = repaired.orElse(given);
    json.key("valid").truth(matrix.isValid());
    json.key("minEigenvalue").number(matrix.minEigenvalue());
    json.key("matrix")
        .list(
            Arrays.asList(matrix.entries()),
            row -> json.list(Arrays.stream(row).boxed().toList(), json::number));
    repaired.ifPresent(after -> json.key("largestChange").number(after.distanceTo(given)));
  }

  @Override
  public void print(Page page, Run run) {
    page.line(
        "%s: %d variables; %s; the smallest eigenvalue is %s"
            .formatted(
                source,
                given.size(),
                given.isValid() ? "valid" : "not valid",
                Figures.number(given.minEigenvalue(), 4)));
    if (!given.isValid()) {
      page.line(
          repaired
              .map(
                  after ->
                      "The nearest valid matrix, where no entry moves more than "
                          + Figures.number(after.distanceTo(given), 3)
                          + ":")
              .orElse("'ulam correlation repair' gives the nearest valid matrix."));
    }
    page.line("");
    // A repaired matrix lies on the edge of validity, and fewer digits would tip it over when
    // pasted.
    String format = repaired.isPresent() ? "%.12f" : "%.4f";
    page.table(
        "r".repeat(given.size()),
        Arrays.stream(repaired.orElse(given).entries())
            .map(
                row ->
                    Arrays.stream(row)
                        .mapToObj(entry -> String.format(Locale.ROOT, format, entry + 0.0))
                        .toList())
            .toList());
  }
}
