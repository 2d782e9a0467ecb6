package io.ulam.cli;

import io.ulam.files.FileFaults;
import io.ulam.files.FileStorage;
import io.ulam.files.Location;
import io.ulam.library.Library;
import io.ulam.refusal.Refusal;
import java.io.IOException;

/**
 * Refuses, before any work is done, an output that could not be written or would replace what it
 * must not.
 */
record OutputPlaces(FileCommand options, FileStorage storage) {
  void checkReports() {
    for (String report : options.reports) {
      ReportFormat format = ReportFormat.of(report, options.reportFormats());
      checkOutput("--report", report);
      if (!options.overwrite
          && storage.exists(report)
          && !format.isReplaceable(storage.read(report))) {
        throw new Refusal(
            "--report " + report,
            format == ReportFormat.WORKBOOK
                ? "that file exists"
                : "that file exists, and is not a report of Ulam's",
            "Add --overwrite to replace it, or give another name");
      }
    }
  }

  /**
   * Refuses a place that cannot be written, that is the user's own model, or that is in a library.
   */
  void checkOutput(String option, String location) {
    if (storage.same(location, options.input())) {
      throw new Refusal(
          option + " " + location,
          "that is the model itself, which Ulam never changes",
          "Give another name");
    }
    if (Library.holds(location)) {
      throw amongLibraryFiles(option, location);
    }
    storage.checkWritable(location);
  }

  /** A table of that name may be the user's own data, so it is replaced only on request. */
  void checkSavedTrials(String location) {
    checkOutput("--save-trials", location);
    if (options.reports.stream().anyMatch(report -> storage.same(report, location))) {
      throw new Refusal(
          "--save-trials " + location,
          "--report names the same file",
          "Give each a name of its own");
    }
    if (!options.overwrite && storage.exists(location)) {
      throw new Refusal(
          "--save-trials " + location,
          "that file exists",
          "Add --overwrite to replace it, or give another name");
    }
  }

  /** Refuses a folder that is a library's, or is in one. */
  void checkOutsideLibraries(String option, String folder) {
    try {
      if (Library.holds(folder) || Library.isAt(Location.parse(folder))) {
        throw amongLibraryFiles(option, folder);
      }
    } catch (IOException e) {
      throw FileFaults.cannotWrite(folder, e);
    }
  }

  void requireReportsOutside(String library) {
    options.reports.forEach(report -> requireOutside(library, "--report", report));
  }

  /** Refuses an output that would lie among a library's files, or in place of it. */
  void requireOutside(String library, String option, String location) {
    if (storage.same(location, library) || storage.same(storage.resolve(location, "."), library)) {
      throw amongLibraryFiles(option, location);
    }
  }

  private static Refusal amongLibraryFiles(String option, String location) {
    return new Refusal(
        option + " " + location,
        "a library's folder holds the library alone",
        "Give a place outside it");
  }
}
