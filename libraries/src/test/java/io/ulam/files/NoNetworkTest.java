package io.ulam.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ulam.exchange.Samples;
import io.ulam.model.Model;
import io.ulam.model.read.ModelReader;
import io.ulam.refusal.Refusal;
import io.ulam.simulate.Calculation;
import io.ulam.simulate.Request;
import io.ulam.solve.file.NlFile;
import io.ulam.symbolic.Values;
import io.ulam.value.Value;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A model or a library may come from anyone. None here may reach a server that listens for it. */
class NoNetworkTest {
  @TempDir Path folder;

  private final AtomicInteger connections = new AtomicInteger();
  private ServerSocket server;
  private String host;
  private String url;

  @BeforeEach
  void listen() throws IOException {
    server = new ServerSocket(0, 50, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
    host = "127.0.0.1:" + server.getLocalPort();
    url = "http://" + host + "/a.csv";
    new Thread(this::hangUpOnEveryone).start();
  }

  /** A caller waits for an answer, so it is counted before it goes on. */
  private void hangUpOnEveryone() {
    while (!server.isClosed()) {
      try (Socket unused = server.accept()) {
        connections.incrementAndGet();
      } catch (IOException closed) {
        return;
      }
    }
  }

  @AfterEach
  void nobodyCalled() throws IOException {
    server.close();
    System.clearProperty("ulam.allow");
    System.clearProperty("spark.hadoop.fs.defaultFS");
    assertThat(connections).hasValue(0);
  }

  private Calculation calculate(Path file) {
    Model model = ModelReader.read(file.toString(), new FileStorage());
    return Calculation.of(model, Request.NONE, OptionalLong.empty());
  }

  private Path yaml(String text) throws IOException {
    return Files.writeString(folder.resolve("model.yaml"), text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"http", "https", "HTTP", "hdfs", "webhdfs", "ftp", "viewfs"})
  void aModelMayNotNameAServer(String scheme) throws IOException {
    Path model = yaml("data:\n  sales: {file: '%s://%s/a.csv'}".formatted(scheme, host));
    assertThatThrownBy(() -> calculate(model))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll(
            "model.yaml:2: sales",
            "-Dulam.allow=" + scheme.toLowerCase(Locale.ROOT) + "://" + host);
  }

  @Test
  void aServerThatTheUserAllowsIsCalled() throws IOException {
    System.setProperty("ulam.allow", "hdfs://%s, http://%s/".formatted(host, host));
    Path model = yaml("data:\n  sales: {file: '%s'}".formatted(url));
    assertThatThrownBy(() -> calculate(model))
        .isInstanceOf(Refusal.class)
        .hasMessageNotContaining("ulam.allow");
    assertThat(connections.getAndSet(0)).isPositive();
  }

  @Test
  void aServerIsAllowedByTheModelsPlaceTheCommandLineOrTheConfiguration() {
    String root = "hdfs://" + host;
    String sales = root + "/data/sales.csv";
    assertThat(new FileStorage().resolve("HDFS://" + host + "/plan.yaml", sales)).isEqualTo(sales);
    for (String word : List.of(root + "/shelf", "--library=" + root + "/shelf")) {
      assertThat(new FileStorage(List.of("calc", word)).resolve("plan.yaml", sales))
          .isEqualTo(sales);
    }
    System.setProperty("spark.hadoop.fs.defaultFS", root);
    assertThat(new FileStorage().resolve("plan.yaml", sales)).isEqualTo(sales);
  }

  /** Only names are compared here, and nothing is opened. */
  @Test
  void theSchemeTheHostAndThePortMustAllMatch() {
    AllowedHosts hosts = new AllowedHosts(List.of("hdfs://a/shelf", "//files/share"), true);
    for (String path :
        List.of(
            "hdfs://a:8020/x", "hdfs:///x", "hdfs:/x", "file:///x", "/x", "C:/x", "\\\\FILES\\x")) {
      hosts.check("plan.yaml", path);
    }
    for (String path :
        List.of(
            "hdfs://a:9000/x",
            "webhdfs://a/x",
            "hdfs://a@b/x",
            "hdfs://a.b/x",
            "http:/x",
            "https:///x",
            "\\\\b\\x",
            "//b/x",
            "file:////b/x",
            "file:/%5Cb/x")) {
      assertThatThrownBy(() -> hosts.check("plan.yaml", path), path).isInstanceOf(Refusal.class);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "!!java.net.URL ['%s']",
        "!!javax.script.ScriptEngineManager [!!java.net.URLClassLoader [[!!java.net.URL ['%s']]]]",
        "!include '%s'",
        "!ENV '${HOME} %s'"
      })
  void aYamlTagMakesNoObject(String tagged) throws IOException {
    Path model = yaml("data:\n  a: %s\nformulas:\n  b: 1+".formatted(tagged.formatted(url)));
    assertThatThrownBy(() -> calculate(model))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("model.yaml:4");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "WEBSERVICE(\"%s\")",
        "IMAGE(\"%s\")",
        "CALL(\"%s\",\"f\",\"J\")",
        "REGISTER(\"%s\",\"f\",\"J\")",
        "REGISTER.ID(\"%s\",\"f\")",
        "RTD(\"a\",\"%s\",1)",
        "DDE(\"a\",\"%s\",1)",
        "a|'%s'!b",
        "'%s'!A1",
        "PsiCertified(\"%s\")",
        "PsiDataSrc(\"%s\")"
      })
  void noFunctionFetchesOrRunsAnything(String formula) throws IOException {
    Path model = yaml("formulas:\n  a: |\n    " + formula.formatted(url));
    assertThatThrownBy(() -> calculate(model))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("model.yaml:2: a");
  }

  @Test
  void aHyperlinkIsOnlyText() throws IOException {
    assertThat(
            calculate(yaml("formulas:\n  a: HYPERLINK(\"%s\")".formatted(url)))
                .cells()
                .get(0)
                .value())
        .isEqualTo(new Values(1, 1, List.of(Value.of(url))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[Content_Types].xml",
        "_rels/.rels",
        "xl/_rels/workbook.xml.rels",
        "xl/workbook.xml",
        "xl/sharedStrings.xml",
        "xl/worksheets/sheet1.xml"
      })
  void aWorkbooksDocumentTypesAreNotFetched(String part) throws IOException {
    Path book = workbook();
    change(book, part, xml -> xml.replaceFirst("\\?>", "?>" + doctype()));
    try {
      assertThat(calculate(book).cells()).hasSize(1);
    } catch (Refusal refusal) {
      assertThat(refusal).hasMessageContaining("damaged");
    }
  }

  @Test
  void aWorkbooksLinksAreNotFollowed() throws IOException {
    Path book = workbook();
    String link =
        "<Relationship Id='link' Type='http://schemas.openxmlformats.org/officeDocument/2006/relationships/%s' Target='%s'%s/></Relationships>";
    change(
        book,
        "xl/_rels/workbook.xml.rels",
        xml -> xml.replace("</Relationships>", link.formatted("externalLink", "link.xml", "")));
    change(
        book,
        "xl/workbook.xml",
        xml ->
            xml.replace(
                "</sheets>",
                "</sheets><externalReferences><externalReference id='link'/></externalReferences>"));
    change(book, "xl/worksheets/sheet1.xml", xml -> xml.replace("1+1", "[1]Prices!A1"));
    try (FileSystem zip = FileSystems.newFileSystem(book)) {
      Files.writeString(
          zip.getPath("xl/link.xml"), "<externalLink><externalBook id='link'/></externalLink>");
      Files.writeString(
          zip.getPath("xl/_rels/link.xml.rels"),
          "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
              + link.formatted("externalLinkPath", url, " TargetMode='External'"));
    }
    assertThat(calculate(book).warnings()).singleElement().asString().contains("links to a.csv");
  }

  @Test
  void aLibrarysEntitiesAndUrlsAreNotFetched() {
    String recipe =
        "{\"sips\": [{\"name\": \"a\", \"function\": \"SIP_Array\", \"arguments\": {\"type\": \"csv\", \"url\": \"%s\", \"value\": \"a\"}}]}";
    Map.of(
            doctype() + "<SLURP><SIP name='a'>&b;</SIP></SLURP>",
            "DOCTYPE",
            doctype() + "<dist name='a' min='0' max='1' count='3' type='Single'>&b;AAAA</dist>",
            "base64",
            recipe.formatted(url),
            "--url")
        .forEach(
            (text, cause) ->
                assertThatThrownBy(() -> Samples.read(Samples.file(folder, text)))
                    .isInstanceOf(Refusal.class)
                    .hasMessageContaining(cause));
  }

  @Test
  void anNlFileImportsNoFunction() throws IOException {
    String header = "g3 1 1 0\n1 0 1\n0 1\n0 0\n0 1 0\n0 1\n0 0 0 0 0\n0 0\n0 0\n0 0 0 0 0\n";
    String file =
        Files.writeString(folder.resolve("a.nl"), header + "F0 1 -1 " + url + "\n").toString();
    assertThatThrownBy(() -> NlFile.read(file, new FileStorage()).parse())
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("imported");
  }

  private String doctype() {
    return "<!DOCTYPE a SYSTEM '%1$s' [<!ENTITY b SYSTEM '%1$s'><!ENTITY %% c SYSTEM '%1$s'>%%c;]>"
        .formatted(url);
  }

  private Path workbook() throws IOException {
    Path file = folder.resolve("book.xlsx");
    try (XSSFWorkbook book = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(file)) {
      book.createSheet("S").createRow(0).createCell(0).setCellFormula("1+1");
      book.write(out);
    }
    return file;
  }

  private static void change(Path book, String part, UnaryOperator<String> edit)
      throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(book)) {
      String before = Files.readString(zip.getPath(part));
      assertThat(edit.apply(before)).isNotEqualTo(before);
      Files.writeString(zip.getPath(part), edit.apply(before));
    }
  }
}
