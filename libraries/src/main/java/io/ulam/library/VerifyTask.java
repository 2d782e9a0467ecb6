package io.ulam.library;

import io.ulam.files.Address;
import io.ulam.files.Location;
import io.ulam.simulate.Progress;
import io.ulam.work.Shared;
import io.ulam.work.Task;
import io.ulam.work.Workers;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.CRC32C;

/** Reads one file of a library whole, and compares its checksum. Gives the trials that it holds. */
record VerifyTask(Part part) implements Task<Address, Long> {
  private static final int BUFFER_BYTES = 1 << 18;

  /** Takes the library's name, and its files from the first on. */
  static void run(
      String name, Location folder, List<Part> parts, Workers workers, Progress progress) {
    long trials = parts.stream().mapToLong(Part::trials).sum();
    AtomicLong done = new AtomicLong();
    try (Shared<Address> address = workers.share(Address.of(folder))) {
      workers.run(
          "Verifying " + name,
          address,
          parts.stream().map(VerifyTask::new).toList(),
          verified -> progress.advance("Verifying", done.addAndGet(verified), trials));
    }
  }

  @Override
  public Long run(Address folder) {
    Location file = folder.resolve().child(part.name());
    CRC32C checksum = new CRC32C();
    try (InputStream in = file.openStream()) {
      byte[] buffer = new byte[BUFFER_BYTES];
      for (int read; (read = in.read(buffer)) >= 0; ) {
        checksum.update(buffer, 0, read);
      }
    } catch (IOException e) {
      throw Damage.unreadable(file, e);
    }
    if ((int) checksum.getValue() != part.checksum()) {
      throw Damage.altered(file.toString());
    }
    return part.trials();
  }
}
