package io.ulam.report;

import io.ulam.compile.Sites;
import io.ulam.simulate.SimulationResult;
import io.ulam.simulate.Summary;
import io.ulam.statistics.Moments;
import java.util.List;

/** The result of {@code simulate}. */
public record SimulationReport(String source, SimulationResult result, Sites sites)
    implements Report {
  @Override
  public List<String> warnings() {
    return result.warnings();
  }

  @Override
  public void write(Json json) {
    json.key("trials").count(result.trials());
    json.key("seed").count(result.seed());
    json.key("sampling").text(result.sampling().key());
    json.key("rng").text(result.generator().key());
    json.key("outputs")
        .object(
            () ->
                result
                    .outputs()
                    .forEach(output -> json.key(output.key()).object(() -> write(json, output))));
    json.key("cells").cells(result.cells());
  }

  @Override
  public void writeRun(Json json) {
    json.key("kernel").text(result.kernel().key());
  }

  private static void write(Json json, Summary output) {
    Moments moments = output.moments();
    output.label().ifPresent(label -> json.key("label").text(label));
    json.key("mean").number(moments.mean());
    json.key("stdDev").number(moments.standardDeviation());
    json.key("variance").number(moments.variance());
    json.key("skewness").number(moments.skewness());
    json.key("kurtosis").number(moments.kurtosis());
    json.key("min").number(moments.min());
    json.key("max").number(moments.max());
    json.key("errors").count(output.errors());
    output.firstError().ifPresent(first -> json.key("firstError").object(() -> write(json, first)));
    if (!output.texts().isEmpty()) {
      json.key("texts")
          .object(() -> output.texts().forEach((text, count) -> json.key(text).count(count)));
    }
    json.key("percentiles")
        .object(
            () ->
                output
                    .percentiles()
                    .forEach((percent, value) -> json.key(percent.toString()).number(value)));
  }

  private static void write(Json json, Summary.FirstError first) {
    json.key("trial").count(first.trial());
    json.key("cell").text(first.cell());
    json.key("error").text(first.error().text());
  }

  @Override
  public void print(Page page, Run run) {
    page.line(
        "%s: %s trials, %s, seed %d, %s"
            .formatted(
                source,
                Figures.count(result.trials()),
                result.sampling().title(),
                result.seed(),
                Figures.duration(run.seconds())));
    for (Summary output : result.outputs()) {
      page.line("");
      new OutputPanel(page, output, result.trials(), result.sampling()).print();
    }
    if (!result.cells().isEmpty()) {
      page.line("");
      page.line("Computed from the statistics");
      CellTable.print(page, result.cells(), sites, 6);
    }
  }
}
