package io.ulam.solve.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ulam.refusal.Refusal;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CheckpointTest {
  private static final Checkpoint.Subject SUBJECT =
      new Checkpoint.Subject("abc", 4, new double[] {2.5});

  private static Subtree random(long seed) {
    Random random = new Random(seed);
    Subtree.Builder subtree = new Subtree.Builder();
    int steps = random.nextInt(30);
    for (int step = 0; step < steps; step++) {
      subtree.step(
          Math.max(Subtree.ROOT, step - 1 - random.nextInt(3)),
          new Limit(random.nextInt(4), random.nextBoolean(), random.nextInt(9)));
    }
    for (int leaves = 1 + random.nextInt(8); leaves > 0; leaves--) {
      subtree.leaf(random.nextInt(steps + 1) - 1, random.nextInt(20));
    }
    return subtree.build();
  }

  /** Each leaf's whole path, and its bound. */
  private static List<String> leavesOf(Stream<Subtree> subtrees) {
    return subtrees
        .flatMap(
            subtree ->
                IntStream.range(0, subtree.leaves())
                    .mapToObj(
                        leaf ->
                            Stream.concat(
                                        subtree.trunk().stream(),
                                        subtree.branches().apply(leaf).stream())
                                    .toList()
                                + " "
                                + subtree.bound(leaf)))
        .sorted()
        .toList();
  }

  private static byte[] bytes(long seed) {
    return new Checkpoint(
            SUBJECT,
            "scip",
            Optional.of(new double[] {1, 2, 3, 4}),
            7,
            List.of(random(seed), Subtree.WHOLE))
        .encode();
  }

  @Property(tries = 200, seed = "1")
  void dealingKeepsEveryLeafOnce(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 10) int parts) {
    assertThat(leavesOf(random(seed).dealt(parts).stream()))
        .isEqualTo(leavesOf(Stream.of(random(seed))));
  }

  @Property(tries = 100, seed = "1")
  void readsWhatItWrote(@ForAll long seed) {
    Checkpoint read = Checkpoint.decode(bytes(seed), "saved");
    assertThat(leavesOf(read.open().stream()))
        .isEqualTo(leavesOf(Stream.of(random(seed), Subtree.WHOLE)));
    assertThat(read.incumbent().orElseThrow()).containsExactly(1, 2, 3, 4);
    assertThat(read.subject().premise()).containsExactly(2.5);
    assertThat(read.closedBound()).isEqualTo(7);
    assertThat(read.winner()).isEqualTo("scip");
  }

  @Test
  void refusesAnyChangedOrMissingByte() {
    byte[] whole = bytes(1);
    for (int at = 0; at < whole.length; at++) {
      byte[] changed = whole.clone();
      changed[at] ^= 4;
      for (byte[] damaged : List.of(changed, Arrays.copyOf(whole, at))) {
        assertThatThrownBy(() -> Checkpoint.decode(damaged, "saved"))
            .isInstanceOf(Refusal.class)
            .hasMessageContaining("damaged");
      }
    }
  }

  @Property(tries = 500, seed = "1")
  void nonsenseUnderARightChecksumIsReadOrRefused(
      @ForAll @IntRange(min = 12, max = 150) int at, @ForAll byte value) {
    byte[] bytes = bytes(1);
    bytes[at] = value;
    try {
      assertThat(Checkpoint.decode(sealed(bytes), "saved").open()).hasSize(2);
    } catch (Refusal refusal) {
      assertThat(refusal).hasMessageContaining("damaged");
    }
  }

  @Test
  void refusesALaterVersion() {
    byte[] bytes = bytes(1);
    bytes[11] = 2;
    assertThatThrownBy(() -> Checkpoint.decode(sealed(bytes), "saved"))
        .hasMessageContaining("format version 2");
  }

  private static byte[] sealed(byte[] bytes) {
    CRC32C checksum = new CRC32C();
    checksum.update(bytes, 0, bytes.length - 4);
    return ByteBuffer.wrap(bytes).putInt(bytes.length - 4, (int) checksum.getValue()).array();
  }
}
