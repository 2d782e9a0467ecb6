package io.ulam.library;

import io.ulam.sip.Certificate;
import io.ulam.sip.ListedSip;
import io.ulam.sip.Sip;
import io.ulam.sip.Slurp;
import io.ulam.work.ThreadWorkers;
import io.ulam.work.Workers;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Small libraries of given trials. */
public final class Samples {
  private Samples() {}

  /** Writes over any library that is there. The SIPs are named a, b, and so on. */
  public static Manifest write(String where, int files, double[]... sips) {
    Destination destination = Destination.of(where, true);
    List<Slurp.Column> columns =
        IntStream.range(0, sips.length)
            .mapToObj(
                sip ->
                    new Slurp.Column(
                        Character.toString('a' + sip),
                        new ListedSip("sample", sips[sip]),
                        Map.of()))
            .toList();
    Certificate certificate = new Certificate(Map.of(Certificate.Field.NAME, destination.name()));
    try (Workers workers = new ThreadWorkers(1, OptionalInt.of(files))) {
      return new LibraryWriter(destination, workers, (activity, done, total) -> {})
          .copy(columns, Provenance.imported(certificate, "sample.csv", List.of()))
          .manifest();
    }
  }

  public static Library verified(String where) {
    try (Workers workers = new ThreadWorkers(1, OptionalInt.empty())) {
      return Library.verified(where, () -> workers, (activity, done, total) -> {});
    }
  }

  public static double[] trials(Library library, int position) {
    Sip sip = library.slurp().columns().get(position).sip();
    double[] trials = new double[(int) sip.trials()];
    sip.fill(0, trials.length, trials, 0);
    return trials;
  }

  /** 1, 2, 3 and so on, times a factor. */
  public static double[] counting(int trials, double factor) {
    return IntStream.rangeClosed(1, trials).mapToDouble(trial -> factor * trial).toArray();
  }
}
