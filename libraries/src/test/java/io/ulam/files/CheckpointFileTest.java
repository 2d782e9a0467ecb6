package io.ulam.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckpointFileTest {
  @TempDir Path folder;

  private CheckpointFile file(String name) {
    return new CheckpointFile(new FileStorage(), folder.toString(), name);
  }

  @Test
  void takesTheNewestGenerationAndRemovesOnlyItsOwnOlderOnes() throws IOException {
    // As a crash between a write and the removal after it leaves them.
    Files.write(folder.resolve("search1-9.checkpoint"), new byte[] {9});
    Files.write(folder.resolve("search1-10.checkpoint"), new byte[] {10});
    Files.write(folder.resolve("search11-1.checkpoint"), new byte[] {1});
    Files.writeString(folder.resolve("notes.txt"), "mine");
    CheckpointFile file = file("search1");
    assertThat(file.read().orElseThrow()).containsExactly(10);
    file.write(new byte[] {11});
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("search1-11.checkpoint", "search11-1.checkpoint", "notes.txt");
  }

  @Test
  void aSecondRunDoesNotOverwriteTheFirst() {
    CheckpointFile first = file("search1");
    CheckpointFile second = file("search1");
    assertThat(first.read()).isEmpty();
    assertThat(second.read()).isEmpty();
    first.write(new byte[] {1});
    assertThatThrownBy(() -> second.write(new byte[] {2})).hasMessageContaining("another run");
    assertThat(file("search1").read().orElseThrow()).containsExactly(1);
  }
}
