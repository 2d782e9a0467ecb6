package io.ulam.solve.twostage;

import io.ulam.solve.twostage.Sweeper.Sweep;
import io.ulam.storage.Envelope;
import io.ulam.storage.SaveFile;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What each sweep of a decomposition was asked, and what the scenarios said. A run that goes on
 * from it begins again and takes its sweeps from here, so it makes the very steps of an undisturbed
 * run. The {@link Ledger} alone would lead to the optimum too, but by other steps and to other last
 * bits.
 */
final class Transcript {
  private static final Envelope ENVELOPE = new Envelope("ULAMSWPS", 1);
  private static final long MOST_BYTES = Math.min(64 << 20, Runtime.getRuntime().maxMemory() / 16);

  /** Of a finding, beside its slopes. */
  private static final int FINDING_BYTES = 48;

  private record Line(double[] first, boolean along, Sweep sweep) {}

  /** The run has not taken the recorded steps, or has no time to. */
  static final class Diverged extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final List<Line> lines = new ArrayList<>();
  private long room;
  private int taken;

  private Transcript(long room) {
    this.room = room;
  }

  static Transcript blank() {
    return new Transcript(MOST_BYTES);
  }

  /** One that records nothing. */
  static Transcript none() {
    return new Transcript(0);
  }

  int sweeps() {
    return lines.size();
  }

  boolean isReplaying() {
    return taken < lines.size();
  }

  /** Whether it has every sweep so far. One that grows too large, or overflows, is given up. */
  boolean isWhole() {
    return room > 0;
  }

  /** The recorded sweep while there is one, and then a new one. */
  Sweep sweep(double[] first, boolean along, Supplier<Sweep> anew) {
    if (isReplaying()) {
      Line line = lines.get(taken);
      if (line.along != along || !Arrays.equals(line.first, first)) {
        throw new Diverged();
      }
      taken++;
      return line.sweep;
    }
    Sweep sweep = anew.get();
    add(new Line(first.clone(), along, sweep));
    taken = lines.size();
    return sweep;
  }

  private void add(Line line) {
    room -=
        (line.sweep.groups().size() + 1L)
            * (FINDING_BYTES + (long) Double.BYTES * line.first.length);
    if (!line.sweep.groups().stream()
        .allMatch(each -> Double.isFinite(each.cut().at(line.first)))) {
      room = 0;
    }
    if (isWhole()) {
      lines.add(line);
    } else {
      lines.clear();
    }
  }

  byte[] encode(String fingerprint) {
    return ENVELOPE.seal(
        fingerprint,
        out -> {
          out.writeInt(lines.size());
          for (Line line : lines) {
            Envelope.write(out, line.first);
            out.writeBoolean(line.along);
            for (Finding finding : line.sweep.groups()) {
              write(out, finding);
            }
          }
        });
  }

  private static void write(DataOutputStream out, Finding finding) throws IOException {
    out.writeByte(Finding.WORST_LAST.indexOf(finding.result()));
    out.writeDouble(finding.cost());
    out.writeDouble(finding.size());
    out.writeDouble(finding.depth());
    out.writeInt(finding.cut().group());
    out.writeDouble(finding.cut().constant());
    Envelope.write(out, finding.cut().slopes());
  }

  /** The one in a file, if there is any. That of another program is refused. */
  static Optional<Transcript> read(SaveFile file, String fingerprint, int columns, int groups) {
    return ENVELOPE.read(file, fingerprint, in -> read(in, columns, groups));
  }

  private static Transcript read(DataInputStream in, int columns, int groups) throws IOException {
    Transcript transcript = blank();
    for (int left = Envelope.readCount(in); left > 0; left--) {
      double[] first = Envelope.readNumbers(in);
      boolean along = in.readBoolean();
      List<Finding> findings = new ArrayList<>();
      for (int group = 0; group < groups; group++) {
        findings.add(readFinding(in, group, columns));
      }
      transcript.add(new Line(first, along, new Sweep(findings)));
    }
    return transcript;
  }

  private static Finding readFinding(DataInputStream in, int group, int columns)
      throws IOException {
    int result = in.readByte();
    Envelope.require(result >= 0 && result < Finding.WORST_LAST.size());
    double cost = in.readDouble();
    double size = in.readDouble();
    double depth = in.readDouble();
    Cut cut = new Cut(in.readInt(), in.readDouble(), Envelope.readNumbers(in));
    Finding finding = new Finding(group, Finding.WORST_LAST.get(result), cost, size, cut, depth);
    Envelope.require(
        !finding.hasCut()
            || ((cut.group() == group || cut.isFeasibility())
                && Double.isFinite(cut.constant())
                && cut.slopes().length == columns));
    return finding;
  }
}
