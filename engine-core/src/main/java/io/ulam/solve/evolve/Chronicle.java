package io.ulam.solve.evolve;

import io.ulam.storage.Envelope;
import io.ulam.storage.SaveFile;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A search between two epochs, which is all that a checkpoint holds. {@code docs/population.md}
 * gives the layout of its bytes.
 *
 * @param workAtGain how much was done when the best last improved clearly
 * @param best none before the first epoch
 */
record Chronicle(
    int epochs,
    long work,
    long workAtGain,
    long evaluations,
    Optional<Member> best,
    List<Island> islands) {
  private static final Envelope ENVELOPE = new Envelope("ULAMPOPS", 1);

  /** A smaller share is no progress. */
  private static final double GAIN = 1e-6;

  private static final int EPOCHS_PER_MIGRATION = 4;

  static Chronicle of(int islands) {
    return new Chronicle(0, 0, 0, 0, Optional.empty(), Collections.nCopies(islands, Island.EMPTY));
  }

  /**
   * After an epoch of the first so many islands. Now and then each sends its best to the next,
   * round a ring.
   */
  Chronicle after(List<Epoch.End> ends) {
    Member found = ends.stream().map(Epoch.End::best).reduce(Member::orBetter).orElseThrow();
    long total = work + ends.stream().mapToLong(Epoch.End::work).sum();
    List<Island> states =
        Stream.concat(ends.stream().map(Epoch.End::state), islands.stream().skip(ends.size()))
            .toList();
    boolean migrates = (epochs + 1) % EPOCHS_PER_MIGRATION == 0;
    return new Chronicle(
        epochs + 1,
        total,
        best.filter(known -> !found.clearlyBeats(known, GAIN)).isPresent() ? workAtGain : total,
        evaluations + ends.stream().mapToLong(Epoch.End::evaluations).sum(),
        Optional.of(best.map(known -> known.orBetter(found)).orElse(found)),
        IntStream.range(0, islands.size())
            .mapToObj(
                k ->
                    migrates
                        ? states.get(k).receiving(states.get((k + 1) % states.size()))
                        : states.get(k))
            .toList());
  }

  byte[] encode(String fingerprint, String options) {
    return ENVELOPE.seal(
        fingerprint,
        options,
        out -> {
          out.writeInt(epochs);
          out.writeLong(work);
          out.writeLong(workAtGain);
          out.writeLong(evaluations);
          write(out, best.stream().toList());
          out.writeInt(islands.size());
          for (Island island : islands) {
            write(out, island.members());
            Envelope.write(out, island.memory());
            write(out, island.visited());
          }
        });
  }

  private static void write(DataOutputStream out, List<Member> members) throws IOException {
    out.writeInt(members.size());
    for (Member member : members) {
      out.writeInt(member.x().length);
      for (double value : member.x()) {
        out.writeDouble(value);
      }
      out.writeDouble(member.objective());
      out.writeDouble(member.violation());
    }
  }

  /** The one in a file, if there is any. That of another model or other options is refused. */
  static Optional<Chronicle> read(SaveFile file, String fingerprint, String options) {
    return ENVELOPE.read(file, fingerprint, options, Chronicle::read);
  }

  private static Chronicle read(DataInputStream in) throws IOException {
    Chronicle saved =
        new Chronicle(
            in.readInt(),
            in.readLong(),
            in.readLong(),
            in.readLong(),
            readMembers(in).stream().findFirst(),
            readIslands(in));
    Envelope.require(
        saved.epochs >= 0
            && saved.work >= 0
            && !saved.islands.isEmpty()
            && saved.hasPointsOfOneLength());
    return saved;
  }

  private boolean hasPointsOfOneLength() {
    Stream<Member> kept =
        islands.stream()
            .flatMap(island -> Stream.concat(island.members().stream(), island.visited().stream()));
    return Stream.concat(best.stream(), kept).map(member -> member.x().length).distinct().count()
        <= 1;
  }

  private static List<Island> readIslands(DataInputStream in) throws IOException {
    List<Island> islands = new ArrayList<>();
    for (int left = Envelope.readCount(in); left > 0; left--) {
      islands.add(new Island(readMembers(in), Envelope.readNumbers(in), readMembers(in)));
    }
    return islands;
  }

  private static List<Member> readMembers(DataInputStream in) throws IOException {
    List<Member> members = new ArrayList<>();
    for (int left = Envelope.readCount(in); left > 0; left--) {
      double[] x = new double[Envelope.readCount(in)];
      for (int j = 0; j < x.length; j++) {
        x[j] = in.readDouble();
      }
      members.add(new Member(x, in.readDouble(), in.readDouble()));
    }
    return members;
  }
}
