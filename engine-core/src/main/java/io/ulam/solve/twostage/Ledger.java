package io.ulam.solve.twostage;

import io.ulam.solve.linear.LinearProgram;
import io.ulam.storage.Envelope;
import io.ulam.storage.NumberDigest;
import io.ulam.storage.SaveFile;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * All that a decomposition has learned, which is what a checkpoint holds. {@code
 * docs/decomposition.md} gives the layout of its bytes.
 */
final class Ledger {
  private static final Envelope ENVELOPE = new Envelope("ULAMCUTS", 1);

  final int groups;
  final Master master;
  TrustRegion region;

  /** The best point that is feasible in every scenario, with its integers whole. */
  Optional<double[]> best = Optional.empty();

  double objective = Double.POSITIVE_INFINITY;
  double bound = Double.NEGATIVE_INFINITY;

  /** Whether the objective is proved to fall without end from any feasible point. */
  boolean endless;

  /** Whether the work on the relaxation is over, so that only the integers are left. */
  boolean relaxed;

  int iterations;
  int optimalityCuts;
  int feasibilityCuts;

  private Ledger(TwoStageProgram program, int groups, TrustRegion region, List<Master.Entry> cuts) {
    this.groups = groups;
    this.region = region;
    master = new Master(program.firstStage().costs(), groups, cuts);
  }

  static Ledger blank(TwoStageProgram program) {
    TrustRegion region = TrustRegion.around(new double[program.firstColumns()]);
    return new Ledger(program, Grouping.groupsFor(program), region, List.of());
  }

  /** Whether the bound is within a gap of an objective. */
  boolean isWithin(double value, double gap) {
    return Double.isFinite(value) && Math.abs(value - bound) <= gap * Math.max(1, Math.abs(value));
  }

  /** Says whether the cut was new. */
  boolean add(Cut cut) {
    boolean added = master.add(cut, iterations);
    if (added && cut.isFeasibility()) {
      feasibilityCuts++;
    } else if (added) {
      optimalityCuts++;
    }
    return added;
  }

  byte[] encode(String fingerprint) {
    return ENVELOPE.seal(
        fingerprint,
        out -> {
          out.writeInt(groups);
          Envelope.write(out, region.center());
          out.writeDouble(region.objective());
          out.writeDouble(region.radius());
          writeCuts(out);

          out.writeBoolean(best.isPresent());
          if (best.isPresent()) {
            Envelope.write(out, best.get());
          }
          out.writeDouble(objective);
          out.writeDouble(bound);
          out.writeBoolean(endless);
          out.writeBoolean(relaxed);
          out.writeInt(iterations);
          out.writeInt(optimalityCuts);
          out.writeInt(feasibilityCuts);
        });
  }

  private void writeCuts(DataOutputStream out) throws IOException {
    out.writeInt(master.entries().size());
    for (Master.Entry entry : master.entries()) {
      out.writeInt(entry.cut().group());
      out.writeDouble(entry.cut().constant());
      Envelope.write(out, entry.cut().slopes());
      out.writeInt(entry.lastUsed());
    }
  }

  /** The one in a file, if there is any. That of another program is refused. */
  static Optional<Ledger> read(SaveFile file, String fingerprint, TwoStageProgram program) {
    return ENVELOPE.read(file, fingerprint, in -> read(in, program));
  }

  private static Ledger read(DataInputStream in, TwoStageProgram program) throws IOException {
    int columns = program.firstColumns();
    int groups = in.readInt();
    Envelope.require(groups > 0 && groups <= program.scenarios().count());
    TrustRegion region = new TrustRegion(readPoint(in, columns), in.readDouble(), in.readDouble());
    Envelope.require(region.radius() > 0);
    Ledger ledger = new Ledger(program, groups, region, readCuts(in, groups, columns));
    ledger.best = in.readBoolean() ? Optional.of(readPoint(in, columns)) : Optional.empty();
    ledger.objective = in.readDouble();
    ledger.bound = in.readDouble();
    ledger.endless = in.readBoolean();
    ledger.relaxed = in.readBoolean();
    ledger.iterations = in.readInt();
    ledger.optimalityCuts = in.readInt();
    ledger.feasibilityCuts = in.readInt();
    return ledger;
  }

  private static List<Master.Entry> readCuts(DataInputStream in, int groups, int columns)
      throws IOException {
    List<Master.Entry> entries = new ArrayList<>();
    for (int left = Envelope.readCount(in); left > 0; left--) {
      Cut cut = new Cut(in.readInt(), in.readDouble(), readPoint(in, columns));
      Envelope.require(
          cut.group() >= Cut.FEASIBILITY
              && cut.group() < groups
              && Double.isFinite(cut.constant()));
      entries.add(new Master.Entry(cut, in.readInt()));
    }
    return entries;
  }

  private static double[] readPoint(DataInputStream in, int columns) throws IOException {
    double[] point = Envelope.readNumbers(in);
    Envelope.require(point.length == columns);
    return point;
  }

  /** A digest of every number of a program, those of all its scenarios too. */
  static String fingerprint(TwoStageProgram program) {
    LinearProgram core = program.core();
    NumberDigest digest = new NumberDigest();
    digest.add(program.firstColumns(), program.firstRows(), core.offset());
    Stream.of(
            core.costs(),
            core.columnLower(),
            core.columnUpper(),
            core.rowLower(),
            core.rowUpper(),
            core.matrix().values())
        .forEach(digest::add);
    digest.add(Vectors.of(core.columns(), j -> core.integer()[j] ? 1 : 0));
    digest.add(Arrays.stream(core.matrix().starts()).asDoubleStream().toArray());
    digest.add(Arrays.stream(core.matrix().columns()).asDoubleStream().toArray());
    for (Slot slot : program.slots()) {
      int kind =
          switch (slot.kind()) {
            case COST -> 0;
            case COEFFICIENT -> 1;
            case CONSTANT -> 2;
          };
      digest.add(kind, slot.index());
    }
    for (long number = 0; number < program.scenarios().blocks(); number++) {
      Scenarios block = Scenarios.of(program, number);
      digest.add(Arrays.copyOf(block.probabilities(), block.size()));
      for (double[] values : block.values()) {
        digest.add(Arrays.copyOf(values, block.size()));
      }
    }
    return digest.text();
  }
}
