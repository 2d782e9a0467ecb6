package io.ulam.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ulam.refusal.Refusal;
import io.ulam.value.ExcelError;
import io.ulam.work.Lanes;
import io.ulam.work.Shared;
import io.ulam.work.Task;
import io.ulam.work.Workers;
import java.io.IOException;
import java.io.Reader;
import java.io.Serializable;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(300)
class SparkWorkersTest {
  // With a local master, tasks run in this JVM and can reach these.
  private static final CountDownLatch FIRST_DELIVERED = new CountDownLatch(1);
  private static final CountDownLatch ENDLESS_BEGAN = new CountDownLatch(1);
  private static final CountDownLatch ENDLESS_INTERRUPTED = new CountDownLatch(1);
  private static final AtomicInteger STARTED = new AtomicInteger();

  @Test
  void resultsComeInOrderWhileTheJobStillRuns() {
    List<String> results = new ArrayList<>();
    try (Workers workers = start("local[2]")) {
      run(
          workers,
          40,
          index ->
              shared -> {
                if (index == 1) {
                  interruptedWhileAwaiting(FIRST_DELIVERED);
                }
                return index + " of " + shared[0];
              },
          (String result) -> {
            results.add(result);
            FIRST_DELIVERED.countDown();
          });
      assertThat(workers.slots()).isEqualTo(2);
      assertThat(workers.tasksRun()).isEqualTo(40);
      assertThat(SparkEnv.get().conf().get("spark.kryo.registrationRequired")).isEqualTo("true");
    }
    assertThat(results).isEqualTo(IntStream.range(0, 40).mapToObj(i -> i + " of 1.5").toList());
  }

  @Test
  void largeResultsNeverPileUpOnTheDriver() {
    AtomicInteger delivered = new AtomicInteger();
    AtomicInteger mostAhead = new AtomicInteger();
    try (Workers workers = start("local[2]")) {
      run(
          workers,
          100,
          index ->
              shared -> {
                STARTED.incrementAndGet();
                return new byte[8 << 20];
              },
          (byte[] result) ->
              mostAhead.accumulateAndGet(STARTED.get() - delivered.getAndIncrement(), Math::max));
    }
    assertThat(delivered).hasValue(100);
    // Two waves of 64 MiB.
    assertThat(mostAhead).hasValueLessThanOrEqualTo(16);
  }

  @Test
  void aRefusalArrivesAsItIsAndAFailureNamesItsJob() {
    try (Workers workers = start("local[2]")) {
      IntFunction<Task<double[], String>> refuse =
          index ->
              shared -> {
                throw new Refusal("task " + index, "it is wrong", "Mend it");
              };
      assertThatThrownBy(() -> run(workers, 20, refuse, result -> {}))
          .isInstanceOf(Refusal.class)
          .hasMessage("task 0: it is wrong. Mend it.");
      IntFunction<Task<double[], Double>> fail = index -> shared -> shared[99];
      assertThatThrownBy(() -> run(workers, 2, fail, result -> {}))
          .hasMessageContaining("Spark failed at 'a test'")
          .hasRootCauseInstanceOf(ArrayIndexOutOfBoundsException.class);
    }
  }

  @Test
  void cancelInterruptsTheRunningTaskAndStopsLaterJobs() throws InterruptedException {
    try (Workers workers = start("local[2]")) {
      new Thread(
              () -> {
                interruptedWhileAwaiting(ENDLESS_BEGAN);
                workers.cancel();
              })
          .start();
      IntFunction<Task<double[], Integer>> endless =
          index ->
              shared -> {
                ENDLESS_BEGAN.countDown();
                if (interruptedWhileAwaiting(new CountDownLatch(1))) {
                  ENDLESS_INTERRUPTED.countDown();
                }
                return index;
              };
      for (int job = 0; job < 2; job++) {
        assertThatThrownBy(() -> run(workers, 5, endless, result -> {}))
            .isInstanceOf(CancellationException.class);
      }
      ENDLESS_INTERRUPTED.await();
    }
  }

  @Test
  void executorsInOtherJvmsDecodeOnceRetryAndHaveTheVectorModule() {
    Set<String> copies = new HashSet<>();
    try (Workers workers = start("local-cluster[2,1,1024]")) {
      assertThat(workers.slots()).isEqualTo(2);
      run(
          workers,
          12,
          index ->
              shared -> {
                if (index == 3 && TaskContext.get().attemptNumber() == 0) {
                  throw new IllegalStateException("a passing fault");
                }
                return new String[] {
                  ProcessHandle.current().pid() + " " + System.identityHashCode(shared),
                  ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()
                      + " "
                      + ExcelError.decode(shared[1]).text()
                };
              },
          (String[] result) -> {
            copies.add(result[0]);
            assertThat(result[1]).isEqualTo("true #DIV/0!");
          });
      assertThat(workers.tasksRun()).isEqualTo(12);
      // Here, since a cluster takes long to start.
      lanesKeepTheirExecutorsAndOutliveThem(workers);
    }
    assertThat(copies)
        .hasSizeBetween(1, 2)
        .noneMatch(copy -> copy.startsWith(ProcessHandle.current().pid() + " "));
  }

  private static void lanesKeepTheirExecutorsAndOutliveThem(Workers workers) {
    try (Shared<String> shared = workers.share("shared");
        Lanes<String, Long> lanes = workers.lanes("a test", shared)) {
      List<Long> homes = processesOnceApart(lanes);
      // One at a time, so that Spark has a choice of executors.
      for (int turn = 0; turn < 12; turn++) {
        assertThat(processOf(lanes, turn % 2)).isEqualTo(homes.get(turn % 2));
      }
      lanes.start(
          0,
          value -> {
            throw new OutOfMemoryError("a test");
          });
      assertThat(lanes.next(300)).containsInstanceOf(Lanes.Failed.class);
      assertThat(processOf(lanes, 0)).isEqualTo(homes.get(0));

      long doomed = homes.get(0);
      lanes.start(
          0,
          value -> {
            if (ProcessHandle.current().pid() == doomed) {
              Runtime.getRuntime().halt(1);
            }
            return ProcessHandle.current().pid();
          });
      assertThat(lanes.next(300)).containsInstanceOf(Lanes.Done.class);
      // The cluster replaces the executor, and it is the lane with no home that moves there.
      assertThat(processesOnceApart(lanes)).doesNotContain(doomed).endsWith(homes.get(1));
    }
  }

  private static List<Long> processesOnceApart(Lanes<String, Long> lanes) {
    while (true) {
      long first = processOf(lanes, 0);
      long second = processOf(lanes, 1);
      if (first != second && first == processOf(lanes, 0) && second == processOf(lanes, 1)) {
        return List.of(first, second);
      }
    }
  }

  private static long processOf(Lanes<String, Long> lanes, int lane) {
    lanes.start(lane, shared -> ProcessHandle.current().pid());
    return ((Lanes.Done<Long>) lanes.next(300).orElseThrow()).result();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "locl[2]", "local[0]", "local-cluster[2]", "spark://nowhere", "yarn"})
  void aMasterThatCannotWorkIsRefused(String master) {
    assertThatThrownBy(() -> start(master))
        .isInstanceOf(Refusal.class)
        .hasMessageStartingWith("--master " + master);
  }

  @Test
  void aMasterThatIsDownIsRefused() throws IOException {
    int port;
    try (ServerSocket closedAtOnce = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = closedAtOnce.getLocalPort();
    }
    assertThatThrownBy(() -> start("spark://127.0.0.1:" + port))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("no Spark master can be reached");
  }

  @Test
  void thePropertiesFileAgreesWithTheBuiltInSettings() throws IOException {
    Properties file = new Properties();
    try (Reader reader = Files.newBufferedReader(Path.of("../conf/spark-defaults.conf"))) {
      file.load(reader);
    }
    assertThat(file).containsAllEntriesOf(SparkSettings.GENERAL);
  }

  private static Workers start(String master) {
    return SparkWorkers.start(Optional.of(master), OptionalInt.empty(), "a test");
  }

  private static <R extends Serializable> void run(
      Workers workers, int count, IntFunction<Task<double[], R>> task, Consumer<R> results) {
    try (Shared<double[]> shared = workers.share(new double[] {1.5, ExcelError.DIV0.encode()})) {
      workers.run("a test", shared, IntStream.range(0, count).mapToObj(task).toList(), results);
    }
  }

  private static boolean interruptedWhileAwaiting(CountDownLatch latch) {
    try {
      latch.await();
      return false;
    } catch (InterruptedException e) {
      return true;
    }
  }
}
