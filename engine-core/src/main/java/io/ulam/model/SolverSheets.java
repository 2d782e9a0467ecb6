package io.ulam.model;

import io.ulam.refusal.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Chooses which sheet's Solver model is meant. */
final class SolverSheets {
  private SolverSheets() {}

  static int choose(Workbook workbook, Optional<String> asked) {
    List<Integer> models = SolverModel.sheetsWithModels(workbook);
    if (models.isEmpty()) {
      throw new Refusal(
          workbook.source(),
          "no sheet holds a Solver model",
          "Set the variable cells in Excel's Solver dialog (Data > Solver), and save the workbook");
    }
    String cure =
        models.stream()
            .map(sheet -> workbook.sheets().get(sheet).name())
            .collect(Collectors.joining("', '", "Choose with --sheet among '", "'"));
    if (asked.isPresent()) {
      int sheet = named(workbook, asked.get(), cure);
      if (!models.contains(sheet)) {
        throw new Refusal(
            workbook.source(), "sheet '" + asked.get() + "' holds no Solver model", cure);
      }
      return sheet;
    }
    if (models.contains(workbook.activeSheet())) {
      return workbook.activeSheet();
    }
    if (models.size() > 1) {
      throw new Refusal(
          workbook.source(),
          "%d sheets hold Solver models, and the active sheet is not one of them"
              .formatted(models.size()),
          cure);
    }
    return models.get(0);
  }

  /** A space at the end of a sheet's name cannot be seen, so it need not be typed. */
  private static int named(Workbook workbook, String asked, String cure) {
    List<String> names = workbook.sheets().stream().map(Sheet::name).toList();
    int[] alike =
        IntStream.range(0, names.size())
            .filter(i -> names.get(i).strip().equalsIgnoreCase(asked.strip()))
            .toArray();
    OptionalInt exact = workbook.sheetIndex(asked);
    if (exact.isEmpty() && alike.length != 1) {
      throw new Refusal(workbook.source(), "there is no sheet '" + asked + "'", cure);
    }
    return exact.orElseGet(() -> alike[0]);
  }
}
