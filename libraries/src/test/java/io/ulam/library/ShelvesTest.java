package io.ulam.library;

import static org.assertj.core.api.Assertions.assertThat;

import io.ulam.files.FileStorage;
import io.ulam.files.Location;
import io.ulam.sip.Sip;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShelvesTest {
  @Test
  void aSmallLocalLibraryReachesAWorkerThatCannotSeeItsFolder(@TempDir Path folder)
      throws IOException, ClassNotFoundException {
    String where = folder.resolve("Market").toString();
    double[] trials = Samples.counting(3000, 0.5);
    Samples.write(where, 2, trials);
    Sip sip =
        Shelves.of(List.of(where), new FileStorage())
            .libraries()
            .get(0)
            .contents()
            .get()
            .columns()
            .get(0)
            .sip();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(sip);
    }
    Location.parse(where).deleteAll();

    Sip arrived =
        (Sip) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertThat(LongStream.range(0, arrived.trials()).mapToDouble(arrived::at).toArray())
        .isEqualTo(trials);
  }
}
