package io.ulam.library;

import io.ulam.kernel.Kernel;
import io.ulam.storage.Envelope;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** The files that workers have written for a library so far, from its first trial on. */
final class WrittenParts {
  /** A name from a checkpoint must not lead out of the working folder. */
  private static final Pattern ATTEMPT = Pattern.compile("[\\p{XDigit}-]{36}");

  private final List<Part> parts = new ArrayList<>();
  private final long[] digests;

  WrittenParts(int sips) {
    this.digests = new long[sips];
  }

  void add(PartWriter.Written written) {
    Arrays.setAll(digests, sip -> digests[sip] + written.digests()[sip]);
    Part part = written.part();
    if (part != null) {
      parts.add(part);
    }
  }

  List<Part> parts() {
    return List.copyOf(parts);
  }

  long digest(int sip) {
    return digests[sip];
  }

  long trials() {
    if (parts.isEmpty()) {
      return 0;
    }
    Part last = parts.get(parts.size() - 1);
    return last.firstTrial() - 1 + last.trials();
  }

  void write(DataOutputStream out) throws IOException {
    for (long digest : digests) {
      out.writeLong(digest);
    }
    out.writeInt(parts.size());
    for (Part part : parts) {
      out.writeUTF(part.name());
      out.writeLong(part.trials());
      out.writeLong(part.bytes());
      out.writeInt(part.checksum());
      out.writeInt(part.tailBytes());
      out.writeInt(part.tailChecksum());
    }
  }

  /** Takes the numbers of SIPs and of trials that the whole library is to have. */
  static WrittenParts read(DataInputStream in, int sips, long trials) throws IOException {
    WrittenParts written = new WrittenParts(sips);
    for (int sip = 0; sip < sips; sip++) {
      written.digests[sip] = in.readLong();
    }
    for (int left = Envelope.readCount(in); left > 0; left--) {
      long before = written.trials();
      Part part =
          new Part(
              in.readUTF(),
              before + 1,
              in.readLong(),
              in.readLong(),
              in.readInt(),
              in.readInt(),
              in.readInt());
      Envelope.require(
          ATTEMPT.matcher(part.name()).matches()
              && part.trials() > 0
              && part.trials() <= trials - before
              && (part.trials() % Kernel.BLOCK == 0 || part.trials() == trials - before)
              && part.tailBytes() > 0
              && part.tailBytes() <= part.bytes());
      written.parts.add(part);
    }
    return written;
  }
}
