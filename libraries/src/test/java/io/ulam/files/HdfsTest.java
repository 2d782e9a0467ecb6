package io.ulam.files;

import static io.ulam.files.FileStorageTest.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.ulam.exchange.ExportFormat;
import io.ulam.exchange.Exporter;
import io.ulam.exchange.Importer;
import io.ulam.exchange.content.Selection;
import io.ulam.library.Samples;
import io.ulam.library.Shelves;
import io.ulam.model.SimulationSettings;
import io.ulam.model.read.ModelReader;
import io.ulam.random.Generator;
import io.ulam.simulate.Calculation;
import io.ulam.simulate.Request;
import io.ulam.simulate.TrialSink;
import io.ulam.trials.TrialFiles;
import io.ulam.value.Value;
import io.ulam.work.ThreadWorkers;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.security.PrivilegedExceptionAction;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.apache.hadoop.security.UserGroupInformation;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against a real HDFS, on loopback. */
class HdfsTest {
  private static MiniDFSCluster cluster;
  private static String root;

  private final FileStorage storage = new FileStorage();

  @BeforeAll
  static void startCluster(@TempDir File disk) throws IOException {
    cluster = new MiniDFSCluster.Builder(new Configuration(), disk).build();
    root = "hdfs://127.0.0.1:" + cluster.getNameNodePort();
  }

  @AfterAll
  static void stopCluster() {
    cluster.shutdown();
  }

  @Test
  void aFileIsReplacedWholeAndFoundBesideItsModel() throws IOException {
    String model = root + "/my models/plan.yaml";
    String sales = storage.resolve(model, "../my models/sales.csv");
    assertThat(sales).isEqualTo(root + "/my models/sales.csv");
    storage.checkWritable(sales);
    assertThat(storage.exists(sales)).isFalse();
    storage.write(sales, "north\n1\n".getBytes(UTF_8));
    storage.write(sales, "north\n2\n".getBytes(UTF_8));
    storage.create(sales).close();

    assertThat(storage.table(sales, List.of())).containsExactly(List.of(Value.of(2)));
    assertThat(cluster.getFileSystem().listStatus(new Path("/my models"))).hasSize(1);
    assertThat(storage.same(sales, sales.replace("127.0.0.1", "localhost"))).isTrue();
    assertThat(storage.same(sales, model)).isFalse();
    assertThat(storage.same(sales, "/my models/sales.csv")).isFalse();
    assertRefused(() -> storage.read(root + "/my models/sale.csv"), "Use 'sales.csv'");
    assertRefused(() -> storage.read(root + "/my models"), "a folder");
  }

  @Test
  void trialsStreamToParquetAndReadBack() {
    try (TrialSink sink = TrialFiles.open(storage, root + "/run/trials", List.of("profit"))) {
      sink.write(1, new double[][] {{1.5, Double.NaN}}, 2);
      sink.commit();
    }
    assertThat(storage.table(root + "/run", List.of()))
        .containsExactly(List.of(Value.of(1), Value.of(1.5)), List.of(Value.of(2), Value.BLANK));
  }

  @Test
  void aLibraryIsWrittenReplacedAndUsed() throws IOException {
    String market = root + "/shelf/Market";
    Samples.write(market, 3, Samples.counting(5000, -1));
    Samples.write(market, 2, Samples.counting(3001, 1));
    assertThat(cluster.getFileSystem().listStatus(new Path("/shelf"))).hasSize(1);
    assertThat(Samples.verified(market).manifest().parts()).hasSize(2);

    String model = root + "/models/use.yaml";
    storage.write(model, "formulas: {cost: '2 * PsiCertified(\"Market\", \"a\")'}".getBytes(UTF_8));
    Request request =
        new Request(
            SimulationSettings.NONE,
            List.of(),
            List.of(),
            Generator.SPLIT_MIX,
            Shelves.of(List.of(root + "/shelf"), storage));
    Calculation last =
        Calculation.of(ModelReader.read(model, storage), request, OptionalLong.of(3001));
    assertThat(last.cells().get(0).value().elements()).containsExactly(Value.of(6002));
  }

  @ParameterizedTest
  @ValueSource(strings = {"CSV", "PARQUET", "SIPMATH2_XLSX", "SIPMATH3"})
  void anExportIsImportedAgain(ExportFormat format) {
    String library = root + "/exchange/Market";
    String file = root + "/exchange/" + format;
    double[] trials = Samples.counting(50, 0.1);
    Samples.write(library, 2, trials);
    new Exporter(file, format, false)
        .write(
            library,
            Samples.verified(library).slurp(),
            Selection.ALL,
            (activity, done, total) -> {});
    assertRefused(() -> new Exporter(file, format, false).requireFree(), "--overwrite");

    Importer importer =
        new Importer(
            Selection.ALL, List.of(), List.of(), () -> new ThreadWorkers(1, OptionalInt.empty()));
    double[] back = new double[trials.length];
    importer.read(file).columns().get(0).sip().fill(0, back.length, back, 0);
    assertThat(back).containsExactly(trials);
  }

  @Test
  void anotherUsersFileIsRefused() throws Exception {
    storage.write(root + "/private/plan.yaml", new byte[1]);
    cluster.getFileSystem().setPermission(new Path("/private"), new FsPermission("700"));
    // A spelling of its own, so that the file system is opened as the guest.
    String asGuest = root.replace("//", "//guest@") + "/private/plan.yaml";
    UserGroupInformation.createUserForTesting("guest", new String[] {"guests"})
        .doAs(
            (PrivilegedExceptionAction<Void>)
                () -> {
                  assertRefused(() -> storage.read(asGuest), "no permission to read");
                  assertRefused(() -> storage.checkWritable(asGuest), "no permission to write");
                  return null;
                });
  }

  @Test
  void aServerThatIsDownIsRefused() throws IOException {
    int port;
    try (ServerSocket closedAtOnce = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = closedAtOnce.getLocalPort();
    }
    assertRefused(() -> storage.read("hdfs://127.0.0.1:" + port + "/a"), "cannot be reached");
  }

  @Test
  void aCheckpointIsTakenUpByAnotherRun() throws IOException {
    CheckpointFile first = new CheckpointFile(storage, root + "/runs/hard", "search1");
    assertThat(first.read()).isEmpty();
    first.write(new byte[] {1});
    first.write(new byte[] {2});
    assertThat(new CheckpointFile(storage, root + "/runs/hard", "search1").read().orElseThrow())
        .containsExactly(2);
    assertThat(cluster.getFileSystem().listStatus(new Path("/runs/hard"))).hasSize(1);
  }
}
