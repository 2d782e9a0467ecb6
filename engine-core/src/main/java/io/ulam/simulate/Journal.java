package io.ulam.simulate;

import io.ulam.random.Design;
import io.ulam.sip.Origin;
import io.ulam.storage.Envelope;
import io.ulam.storage.NumberDigest;
import io.ulam.storage.SaveFile;
import io.ulam.storage.SavePace;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The checkpoint of a simulation, or of a library's generation: how far each step of the run has
 * come. A run takes the same steps in the same order each time, so a step is known by its number.
 *
 * <p>The body of format 1 is the digest of the inputs and the count of steps; then for each step
 * its subject, the length of its state, and the state.
 */
public final class Journal {
  /** Saves nothing. */
  public static final Journal NONE = new Journal(null, "", List.of(), 0, warning -> {});

  private static final Envelope ENVELOPE = new Envelope("ULAMPASS", 1);

  private record Entry(String subject, byte[] state) {}

  private final @Nullable SaveFile file;
  private final String inputs;
  private final List<Entry> entries;
  private final long leastNanos;
  private final Consumer<String> warnings;
  private int steps;
  private long due;
  private boolean failing;

  private Journal(
      @Nullable SaveFile file,
      String inputs,
      List<Entry> entries,
      double seconds,
      Consumer<String> warnings) {
    this.file = file;
    this.inputs = inputs;
    this.entries = new ArrayList<>(entries);
    this.leastNanos = (long) (seconds * 1e9);
    this.warnings = warnings;
    this.due = System.nanoTime() + leastNanos;
  }

  /**
   * Goes on from what the file holds, if anything.
   *
   * @param inputs a digest of the files and the options that make the model
   * @param seconds the least time between two saves; with 0, all progress is saved
   * @param warnings hears of a save that failed, which does not end the run
   */
  public static Journal open(
      SaveFile file, String inputs, double seconds, Consumer<String> warnings) {
    List<Entry> saved = ENVELOPE.read(file, inputs, Journal::read).orElse(List.of());
    return new Journal(file, inputs, saved, seconds, warnings);
  }

  private static List<Entry> read(DataInputStream in) throws IOException {
    List<Entry> entries = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      String subject = in.readUTF();
      int length = in.readInt();
      Envelope.require(length >= 0 && length <= in.available());
      entries.add(new Entry(subject, in.readNBytes(length)));
    }
    return entries;
  }

  /** Refuses a checkpoint that was made on other draws, or on other stored trials. */
  void require(Design design, List<List<Origin>> lineages) {
    if (file == null) {
      return;
    }
    String options =
        "--trials %s --seed %s --sampling %s --rng %s"
                .formatted(
                    design.trials(),
                    design.seed(),
                    design.sampling().key(),
                    design.generator().key())
            + (design.libraryName().isEmpty() ? "" : " --name " + design.libraryName());
    if (steps < entries.size() && !entries.get(steps).subject.equals(options)) {
      throw Envelope.ofOtherOptions(file, entries.get(steps).subject);
    }
    next(() -> options);
    NumberDigest libraries = new NumberDigest();
    lineages.stream()
        .flatMap(List::stream)
        .forEach(origin -> libraries.add(origin.id().chars().asDoubleStream().toArray()));
    next(libraries::text);
  }

  /**
   * The next step of the run.
   *
   * @param subject tells the step from any other; the saved one must have the same
   */
  public Step next(Supplier<String> subject) {
    if (file == null) {
      return new Step(0);
    }
    if (steps == entries.size()) {
      entries.add(new Entry(subject.get(), new byte[0]));
    } else if (!entries.get(steps).subject.equals(subject.get())) {
      throw Envelope.ofAnotherModel(file);
    }
    return new Step(steps++);
  }

  /** Writes the file now. */
  public void save() {
    save(System.nanoTime());
  }

  private void save(long began) {
    if (file == null) {
      return;
    }
    Optional<String> failure = file.tryToWrite(ENVELOPE.seal(inputs, this::write));
    failure.filter(unused -> !failing).ifPresent(warnings);
    failing = failure.isPresent();
    long now = System.nanoTime();
    due = now + (long) SavePace.pause((double) leastNanos, (double) (now - began));
  }

  private void write(DataOutputStream out) throws IOException {
    out.writeInt(entries.size());
    for (Entry entry : entries) {
      out.writeUTF(entry.subject);
      out.writeInt(entry.state.length);
      out.write(entry.state);
    }
  }

  /** One step's place in the journal. */
  public final class Step {
    private final int number;

    private Step(int number) {
      this.number = number;
    }

    /** The state in which an earlier run left it. */
    public <T> Optional<T> saved(Envelope.Reader<T> reader) {
      if (file == null || entries.get(number).state.length == 0) {
        return Optional.empty();
      }
      try (DataInputStream in =
          new DataInputStream(new ByteArrayInputStream(entries.get(number).state))) {
        T state = reader.read(in);
        Envelope.require(in.available() == 0);
        return Optional.of(state);
      } catch (IOException | IllegalArgumentException e) {
        throw Envelope.damaged(file.where(), e);
      }
    }

    /** Offers the state so far, which is taken only if a save is due. */
    public void advance(Envelope.Writer state) {
      if (file != null && System.nanoTime() - due >= 0) {
        end(state);
      }
    }

    /** Records the last state, for this save or the next. */
    public void end(Envelope.Writer state) {
      if (file == null) {
        return;
      }
      long began = System.nanoTime();
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (DataOutputStream out = new DataOutputStream(bytes)) {
        state.write(out);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      entries.set(number, new Entry(entries.get(number).subject, bytes.toByteArray()));
      if (began - due >= 0) {
        save(began);
      }
    }

    /** Tells the user of saved work that has to be done again. */
    public void warn(String warning) {
      warnings.accept(warning);
    }
  }
}
