package io.ulam.solve.evolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ulam.refusal.Refusal;
import io.ulam.solve.tree.MemoryFile;
import io.ulam.storage.SaveFile;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Checkpoints whose checksum is right. */
class ChronicleTest {
  private static SaveFile saved(int bestLength, int memberLength) {
    Member member = new Member(new double[memberLength], 0, 0);
    Chronicle chronicle =
        new Chronicle(
            1,
            1,
            1,
            1,
            Optional.of(new Member(new double[bestLength], 0, 0)),
            List.of(new Island(List.of(member), new double[0], List.of())));
    return MemoryFile.holding(chronicle.encode("model", "--seed 1"));
  }

  @Test
  void pointsOfUnlikeLengthAreRefused() {
    assertThat(Chronicle.read(saved(2, 2), "model", "--seed 1")).isPresent();
    assertThatThrownBy(() -> Chronicle.read(saved(2, 3), "model", "--seed 1"))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("do not fit together");
  }
}
