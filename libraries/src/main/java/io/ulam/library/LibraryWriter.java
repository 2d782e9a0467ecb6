package io.ulam.library;

import io.ulam.files.Address;
import io.ulam.kernel.Kernel;
import io.ulam.refusal.Refusal;
import io.ulam.simulate.Blocks;
import io.ulam.simulate.Description;
import io.ulam.simulate.Journal;
import io.ulam.simulate.Progress;
import io.ulam.simulate.Publication;
import io.ulam.simulate.Trials;
import io.ulam.sip.Sip;
import io.ulam.sip.Slurp;
import io.ulam.trials.ParquetPart;
import io.ulam.work.Shared;
import io.ulam.work.Workers;
import java.io.DataOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Stores trials as a library. Workers write the files, and then read them back for the statistics;
 * no trial passes through the driver.
 */
public record LibraryWriter(Destination destination, Workers workers, Progress progress) {
  /** Far above real use. Parquet's footers and Spark's plans grow with the columns. */
  private static final int MOST_SIPS = 20_000;

  private static final double FILE_BYTES = 256 << 20;
  private static final int MOST_FILES = 100_000;
  private static final int MOST_WARNED = 5;

  /** The library as it was committed, with what the user should know of it. */
  public record Stored(Manifest manifest, List<String> warnings) {}

  /**
   * What is said of a library.
   *
   * @param wanted a name for each SIP; one that repeats is changed
   * @param metadata for each SIP
   */
  public record Labels(
      List<String> wanted, List<Map<String, String>> metadata, Provenance provenance) {}

  /** Stores SIPs that were imported, or that other libraries hold. */
  public Stored copy(List<Slurp.Column> columns, Provenance provenance) {
    return compute(
        Trials.of(columns.stream().map(Slurp.Column::sip).toList()),
        new Labels(
            columns.stream().map(Slurp.Column::name).toList(),
            columns.stream().map(Slurp.Column::metadata).toList(),
            provenance),
        Journal.NONE);
  }

  /**
   * Stores the trials of a model's outputs, from where the journal says that an earlier run ended.
   */
  public Stored generate(Publication publication, Provenance provenance, Journal journal) {
    return compute(
        publication.trials(workers, progress, journal),
        new Labels(publication.keys(), publication.metadata(), provenance),
        journal);
  }

  private Stored compute(Trials trials, Labels labels, Journal journal) {
    requireFewEnough(labels);
    return stageAndCommit(
        trials.count(),
        before ->
            (writer, results) -> writeFiles(new WriteTask.Plan(trials, writer), before, results),
        labels,
        journal.next(() -> "files " + trials.digestOfFirstBlock().text()),
        journal);
  }

  /** Has workers write all the files of a library. */
  public interface Writing {
    /** Hands over what each wrote, in the order of the trials. */
    void run(PartWriter writer, Consumer<PartWriter.Written> results);
  }

  /** Stores trials that the workers hold already, in whatever ranges. */
  public Stored collect(long trials, Writing writing, Labels labels) {
    requireFewEnough(labels);
    return stageAndCommit(
        trials, before -> writing, labels, Journal.NONE.next(() -> ""), Journal.NONE);
  }

  /** Takes the writing of all but so many trials. */
  private Stored stageAndCommit(
      long trials, LongFunction<Writing> rest, Labels labels, Journal.Step step, Journal journal) {
    List<String> names = ParquetPart.columnNames(labels.wanted);
    WrittenParts saved =
        step.saved(in -> WrittenParts.read(in, names.size(), trials))
            .orElseGet(() -> new WrittenParts(names.size()));
    try (Staging staging = new Staging(destination, saved.parts())) {
      WrittenParts written =
          areWhole(saved, staging, step) ? saved : new WrittenParts(names.size());
      staging.keepOnly(written.parts());
      rest.apply(written.trials())
          .run(
              new PartWriter(names, Address.of(staging.attempts()), destination.where()),
              each -> {
                written.add(each);
                step.advance(out -> save(out, written, staging));
                progress.advance("Writing", written.trials(), trials);
              });
      step.end(out -> save(out, written, staging));
      staging.requireAttempts();
      List<Manifest.Column> columns =
          describe(
              new PartFiles(staging.attempts(), written.parts()), written, names, labels, journal);
      Manifest manifest =
          new Manifest(
              trials,
              Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
              labels.provenance,
              columns,
              staging.accept(written.parts()));
      staging.commit(manifest);
      return new Stored(manifest, warnings(labels.wanted, manifest));
    } catch (IOException e) {
      throw Staging.cannotWrite(destination.where(), e);
    }
  }

  private void requireFewEnough(Labels labels) {
    if (labels.wanted.size() > MOST_SIPS) {
      throw new Refusal(
          destination.where(),
          "%d SIPs are past the limit of %d".formatted(labels.wanted.size(), MOST_SIPS),
          "Store fewer");
    }
  }

  /** Files that a checkpoint names must outlast this run. */
  private static void save(DataOutputStream out, WrittenParts written, Staging staging)
      throws IOException {
    staging.outlastFailure();
    written.write(out);
  }

  /** Whether the files of an earlier run are still as it wrote them. */
  private boolean areWhole(WrittenParts saved, Staging staging, Journal.Step step) {
    if (saved.trials() == 0) {
      return true;
    }
    try {
      VerifyTask.run(destination.name(), staging.attempts(), saved.parts(), workers, progress);
      return true;
    } catch (Refusal goneOrDamaged) {
      step.warn(
          "The files that the checkpoint names are gone or damaged, so they are written again.");
      return false;
    }
  }

  private List<Manifest.Column> describe(
      PartFiles files, WrittenParts written, List<String> names, Labels labels, Journal journal) {
    List<Description> statistics =
        Trials.describe(
            IntStream.range(0, names.size())
                .<Sip>mapToObj(sip -> new StoredSip(files, sip, names.get(sip), false))
                .toList(),
            workers,
            progress,
            journal);
    return IntStream.range(0, names.size())
        .mapToObj(
            sip ->
                new Manifest.Column(
                    names.get(sip),
                    written.digest(sip),
                    labels.metadata.get(sip),
                    statistics.get(sip)))
        .toList();
  }

  private void writeFiles(WriteTask.Plan plan, long before, Consumer<PartWriter.Written> results) {
    long trials = plan.trials().count();
    if (before == trials) {
      return;
    }
    Blocks rest = new Blocks(before / Kernel.BLOCK, Blocks.covering(trials).end());
    try (Shared<WriteTask.Plan> shared = workers.share(plan)) {
      workers.run(
          "Writing " + destination.name(),
          shared,
          rest.split(taskCount(trials - before, plan.trials().series())).stream()
              .map(WriteTask::new)
              .toList(),
          results);
    }
  }

  /** Files of a size that Spark likes, and the same number for every slot. */
  private int taskCount(long trials, int sips) {
    double waves =
        Math.ceil((double) trials * (sips + 1) * Double.BYTES / FILE_BYTES / workers.slots());
    return workers
        .partitions()
        .orElse(
            (int)
                Math.min(
                    waves * workers.slots(),
                    (double) Math.min(Blocks.covering(trials).count(), MOST_FILES)));
  }

  private static List<String> warnings(List<String> wanted, Manifest manifest) {
    List<String> warnings = new ArrayList<>();
    for (int sip = 0; sip < wanted.size(); sip++) {
      Manifest.Column column = manifest.columns().get(sip);
      if (!column.name().equals(wanted.get(sip))) {
        warnings.add(
            "%s is stored as %s, since another column has its name."
                .formatted(wanted.get(sip), column.name()));
      }
      if (column.statistics().errors() > 0) {
        warnings.add(
            "%s is not a number in %d of %d trials. Those are stored as null, and a model reads them as #N/A."
                .formatted(column.name(), column.statistics().errors(), manifest.trials()));
      }
    }
    return warnings.size() <= MOST_WARNED
        ? warnings
        : Stream.concat(
                warnings.stream().limit(MOST_WARNED),
                Stream.of(
                    "%d more SIPs are renamed or have nulls."
                        .formatted(warnings.size() - MOST_WARNED)))
            .toList();
  }
}
