package io.ulam.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ulam.refusal.Refusal;
import io.ulam.value.Value;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class FileStorageTest {
  private static final byte[] OLD = "old".getBytes(UTF_8);
  private static final byte[] NEW = "new".getBytes(UTF_8);

  private final FileStorage storage = new FileStorage();
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"plan.yaml", "my plan.yaml", "q1:q2.yaml", "50% + #1?.yaml", "[a]*.yaml"})
  void aFileIsFoundByItsPathAndByItsUris(String name) {
    Path file = folder.resolve(name);
    storage.write(file.toUri().toString(), NEW);
    assertThat(folder.toFile().list()).containsExactly(name);
    for (String prefix : List.of("", "file:", "file://", "FILE://localhost")) {
      assertThat(storage.read(prefix + file)).isEqualTo(NEW);
    }
    assertThat(storage.read(storage.resolve(at("model.yaml"), name))).isEqualTo(NEW);
  }

  @Test
  void aPathInAModelIsRelativeToTheModel() {
    assertThat(storage.resolve("models/plan.yaml", "../sales.csv"))
        .isEqualTo("models/../sales.csv");
    assertThat(storage.resolve("plan.yaml", "sales.csv")).isEqualTo("sales.csv");
    assertThat(storage.resolve("models/plan.yaml", "/data/sales.csv")).isEqualTo("/data/sales.csv");
    assertThat(storage.resolve("plan.yaml", "hdfs:///sales.csv")).isEqualTo("hdfs:///sales.csv");
  }

  @Test
  void badLocationsAreRefusedWithTheirCause() throws IOException {
    Files.write(folder.resolve("sales.csv"), NEW);
    assertRefused(() -> storage.read(at("sale.csv")), "no such file. Use 'sales.csv'");
    assertRefused(() -> storage.read(at("sales.csv/x")), "Not a directory");
    assertRefused(() -> storage.read(folder.toString()), "a folder");
    assertRefused(() -> storage.read(""), "empty");
    assertRefused(() -> storage.read("a\0b"), "not a valid path");
    assertRefused(() -> storage.read("file://models/plan.yaml"), "three slashes");
    assertRefused(() -> storage.read("nonesuch:///plan.yaml"), "no connector for the scheme");
    assertRefused(() -> new FileStorage(2).read(at("sales.csv")), "larger than the limit");
    assertRefused(() -> storage.checkWritable(folder.toString()), "a folder");
    assertRefused(() -> storage.checkWritable(at("absent/out.json")), "folder does not exist");
  }

  @Test
  void oneFileIsKnownUnderAnyName() throws IOException {
    Path model = Files.write(folder.resolve("model.xlsx"), OLD);
    Files.createSymbolicLink(folder.resolve("link.xlsx"), model);
    Files.createSymbolicLink(folder.resolve("here"), folder);
    assertThat(storage.same(at("model.xlsx"), at("link.xlsx"))).isTrue();
    assertThat(storage.same(at("./model.xlsx"), model.toUri().toString())).isTrue();
    assertThat(storage.same(at("out.json"), at("here/out.json"))).isTrue();
    assertThat(storage.same(at("model.xlsx"), at("out.json"))).isFalse();
    assertThat(storage.exists(at("link.xlsx"))).isTrue();
    assertThat(storage.exists(at("out.json"))).isFalse();
  }

  @Test
  void theOldFileStaysUntilTheCommitAndKeepsItsLinkAndPermissions() throws IOException {
    Path real = Files.write(folder.resolve("real.json"), OLD);
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link.json"), real);
    storage.checkWritable(link.toString());
    try (PendingFile abandoned = storage.create(link.toString())) {
      abandoned.stream().write(new byte[1 << 20]);
    }
    assertThat(real).hasBinaryContent(OLD);

    storage.write(link.toString(), NEW);
    assertThat(link).isSymbolicLink();
    assertThat(real).hasBinaryContent(NEW);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rw-------");
    assertThat(folder.toFile().list()).hasSize(2);
  }

  @Test
  void aPipeIsWrittenToAndNotReplaced() throws Exception {
    assertThat(new ProcessBuilder("mkfifo", at("pipe")).start().waitFor()).isZero();
    CompletableFuture<byte[]> read = CompletableFuture.supplyAsync(() -> storage.read(at("pipe")));
    storage.checkWritable(at("pipe"));
    storage.write(at("pipe"), NEW);
    assertThat(read.get()).isEqualTo(NEW);
    assertThat(Files.isRegularFile(folder.resolve("pipe"))).isFalse();
  }

  @Test
  void aCsvFileIsATableEvenIfItBeginsLikeParquet() {
    storage.write(at("sales.csv"), "PAR1,south\n1,2\n".getBytes(UTF_8));
    assertThat(storage.table(at("sales.csv"), List.of("south")))
        .containsExactly(List.of(Value.of(2)));
  }

  @Test
  void aLocalRunLoadsNoPlatformClassAndLeavesNothingWhenTerminated(@TempDir Path logs)
      throws Exception {
    Path classes = logs.resolve("classes.txt");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xlog:class+load:file=" + classes,
                "-cp",
                System.getProperty("java.class.path"),
                LocalRun.class.getName(),
                folder.toString())
            .redirectErrorStream(true)
            .start();
    try (BufferedReader printed = process.inputReader(UTF_8)) {
      assertThat(printed.readLine()).isEqualTo("writing");
      assertThat(folder.toFile().list()).hasSize(2);
    } finally {
      process.destroy();
      process.waitFor();
    }
    assertThat(folder.toFile().list()).containsExactly("sales.csv");
    assertThat(Files.readAllLines(classes))
        .anyMatch(line -> line.contains("io.ulam.files.FileStorage"))
        .noneMatch(line -> line.matches(".* org\\.apache\\.(hadoop|parquet|arrow)\\..*"));
  }

  /** Uses local files in every way, and waits to be ended in the middle of a write. */
  static final class LocalRun {
    private LocalRun() {}

    public static void main(String[] args) throws InterruptedException {
      FileStorage storage = new FileStorage();
      String sales = storage.resolve(args[0] + "/model.yaml", "sales.csv");
      storage.write(sales, "north\n1\n".getBytes(UTF_8));
      storage.table("file:" + sales, List.of());
      storage.create(args[0] + "/trials.csv");
      System.out.println(storage.same(sales, args[0]) ? "" : "writing");
      Thread.sleep(100_000);
    }
  }

  private String at(String name) {
    return folder + "/" + name;
  }

  static void assertRefused(ThrowingCallable call, String cause) {
    assertThatThrownBy(call).isInstanceOf(Refusal.class).hasMessageContaining(cause);
  }
}
