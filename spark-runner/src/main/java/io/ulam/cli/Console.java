package io.ulam.cli;

import io.ulam.refusal.Fault;
import io.ulam.refusal.Refusal;
import io.ulam.report.Plain;
import io.ulam.spark.SparkSubmission;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.lang.reflect.InaccessibleObjectException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Standard output, which is for the result alone, and standard error, which is for all else.
 *
 * @param terminal whether standard error can be drawn over
 * @param unicode whether block characters will show
 */
record Console(PrintWriter out, PrintWriter err, boolean terminal, boolean unicode) {
  /** Further cells with the same cause are listed by name under the first. */
  private static final int MOST_IN_FULL = 3;

  private static final int MOST_BY_NAME = 200;

  /** Output is always UTF-8, as JSON must be; the locale decides only how bars are drawn. */
  static Console ofProcess() {
    return new Console(
        new PrintWriter(
            new BufferedWriter(
                new OutputStreamWriter(
                    new FileOutputStream(FileDescriptor.out), StandardCharsets.UTF_8))),
        new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true),
        Boolean.getBoolean("ulam.terminal"),
        System.getProperty("native.encoding", "").equalsIgnoreCase("UTF-8"));
  }

  void warn(List<String> warnings) {
    out.flush();
    warnings.forEach(warning -> err.println("warning: " + Plain.text(warning)));
  }

  /** Lists every fault. A formula filled down a thousand rows is explained once. */
  void refuse(Refusal refusal) {
    Map<List<String>, List<Fault>> alike = new LinkedHashMap<>();
    refusal
        .faults()
        .forEach(
            fault ->
                alike
                    .computeIfAbsent(
                        List.of(fault.cause(), fault.cure()), unused -> new ArrayList<>())
                    .add(fault));
    for (List<Fault> faults : alike.values()) {
      int inFull = faults.size() <= MOST_IN_FULL ? faults.size() : 1;
      faults
          .subList(0, inFull)
          .forEach(fault -> err.println("ulam: " + Plain.text(fault.message())));
      if (inFull < faults.size()) {
        String file = faults.get(0).where().substring(0, faults.get(0).where().indexOf(": ") + 1);
        String others =
            faults.stream()
                .skip(1)
                .limit(MOST_BY_NAME)
                .map(Fault::where)
                .map(
                    where ->
                        where.startsWith(file) ? where.substring(file.length()).strip() : where)
                .collect(Collectors.joining(", "));
        err.println(
            "      Likewise %d more: %s%s"
                .formatted(
                    faults.size() - 1,
                    Plain.text(others),
                    faults.size() - 1 > MOST_BY_NAME ? ", ..." : ""));
      }
    }
  }

  void fail(Throwable failure, boolean verbose) {
    List<Throwable> causes =
        Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(20).toList();
    if (causes.stream()
        .anyMatch(
            each ->
                each instanceof InaccessibleObjectException
                    || each instanceof IllegalAccessError)) {
      err.println(
          "ulam: Java was started without the --add-opens that Spark and Arrow need. Give it those of spark.driver.extraJavaOptions in conf/spark-defaults.conf.");
    } else if (causes.stream().anyMatch(OutOfMemoryError.class::isInstance)) {
      err.println(
          "ulam: out of memory. Give Java more, as with "
              + (SparkSubmission.detected()
                  ? "--driver-memory 8g and --executor-memory 8g."
                  : "ULAM_JAVA_OPTS=-Xmx8g."));
    } else {
      String cause =
          Objects.toString(failure.getMessage(), failure.getClass().getSimpleName())
              .lines()
              .findFirst()
              .orElse("");
      err.println(
          "ulam: failed: " + Plain.text(cause) + (verbose ? "" : " (--verbose shows where)"));
    }
    if (verbose) {
      failure.printStackTrace(err);
    }
  }
}
