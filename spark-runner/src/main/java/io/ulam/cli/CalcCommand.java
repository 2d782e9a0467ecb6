package io.ulam.cli;

import io.ulam.model.Model;
import io.ulam.model.Workbook;
import io.ulam.refusal.Refusal;
import io.ulam.report.CalculationReport;
import io.ulam.simulate.Calculation;
import io.ulam.simulate.Check;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "calc",
    description = "Compute every formula once, or replay one trial of a simulation.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  ulam calc book.xlsx --check",
      "  ulam calc examples/launch.xlsx --trial 4711",
      "  ulam calc model.yaml --set rate=7%% --json"
    })
final class CalcCommand extends ModelCommand {
  @Option(names = "--check", order = 1, description = "Compare with the values that Excel saved.")
  boolean check;

  @Option(
      names = "--trial",
      paramLabel = "N",
      order = 2,
      converter = Converters.Trials.class,
      description = "Replay this trial. Give the simulation's other options too.")
  @Nullable Long trial;

  @Mixin TrialOptions trials = new TrialOptions();

  @Override
  int run(Session session) {
    Model read = session.model();
    if (check && !(read instanceof Workbook)) {
      throw new Refusal(
          "--check",
          "a model file holds no saved values to compare with",
          "Leave the option out, or give a workbook");
    }
    Calculation calculation =
        Calculation.of(
            read, trials.request(assignments, session.storage()), TrialOptions.optional(trial));
    session.answer(
        new CalculationReport(
            model, calculation, check ? Optional.of(Check.of(calculation)) : Optional.empty()));
    return ExitStatus.RESULT;
  }
}
