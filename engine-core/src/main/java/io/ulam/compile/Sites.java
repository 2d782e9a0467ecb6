package io.ulam.compile;

import io.ulam.model.Formula;
import io.ulam.model.Model;
import io.ulam.model.ModelFile;
import io.ulam.model.Workbook;
import io.ulam.value.Value;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The cells or names of a model: what they hold, and what people and programs call them. */
public sealed interface Sites permits WorkbookSites, FileSites {
  /**
   * What a user named.
   *
   * @param indexes of one element of a model file's array, counted from 1; empty for the whole
   */
  record Selection(List<Site> sites, List<Integer> indexes) {}

  static Sites of(Model model) {
    return model instanceof Workbook workbook
        ? new WorkbookSites(workbook)
        : new FileSites((ModelFile) model);
  }

  /** Those that hold a formula, in the model's order. */
  List<Site> formulas();

  /** What is computed there; null for a workbook's constant or empty cell. */
  @Nullable Formula formula(Site site);

  /** The value that Excel saved; blank if there is none. */
  Value saved(Site site);

  /** The key in JSON: a name, or a cell as {@code Sheet1!B4}. */
  String key(Site site);

  /** The place in a message, with the file. */
  String where(Site site);

  /** A cell's name or nearest label. */
  Optional<String> label(Site site);

  /**
   * What a user means by a name, a cell or a range, or a refusal.
   *
   * @param option the option that holds the text, for the refusal
   */
  Selection find(String text, String option);

  /** Whether these are all cells with nothing in them, as a mistyped address usually is. */
  default boolean areEmptyCells(List<Site> sites) {
    return this instanceof WorkbookSites
        && sites.stream()
            .allMatch(site -> formula(site) == null && saved(site).equals(Value.BLANK));
  }
}
