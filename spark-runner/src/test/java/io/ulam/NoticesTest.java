package io.ulam;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Holds {@code licenses/README.md} to what the jar and the archive bundle. */
class NoticesTest {
  private static final Path LICENSES = Path.of("../licenses");

  /** The licences that suit Apache-2.0 in binary form, and a pattern for how POMs name each. */
  private static final Map<String, String> SUITABLE =
      Map.ofEntries(
          Map.entry("Apache-2.0", "[Aa]pache"),
          Map.entry("Apache-1.1", "Apache"),
          Map.entry("MIT", "MIT"),
          Map.entry("ISC", "ISC"),
          Map.entry("0BSD", "0BSD"),
          Map.entry("BSD-2-Clause", "BSD"),
          Map.entry("BSD-3-Clause", "BSD|Eclipse Distribution"),
          Map.entry("BSL-1.0", "Boost"),
          Map.entry("Zlib", "[Zz]lib"),
          Map.entry("bzip2-1.0.6", "bzip2"),
          Map.entry("Unicode-3.0", "Unicode"),
          Map.entry("EPL-2.0", "EPL|Eclipse Public"),
          Map.entry("MPL-2.0", "MPL|Mozilla"),
          Map.entry("CDDL-1.0", "CDDL"));

  private record Row(String component, List<String> files, String licence) {
    static Row parse(String line) {
      String[] cells = line.split("\\|", -1);
      return new Row(
          cells[1].strip(),
          Pattern.compile("`(.+?)`")
              .matcher(cells[2])
              .results()
              .map(file -> file.group(1))
              .toList(),
          cells[3].strip());
    }

    boolean covers(String name) {
      return files.stream()
          .anyMatch(file -> name.matches(file.replace(".", "\\.").replace("*", ".*")));
    }
  }

  private record Artifact(String group, String name, String version) {
    String key() {
      return group + ":" + name;
    }

    Path file(String extension) {
      return Path.of(
          System.getProperty("maven.repository"),
          group.replace('.', '/'),
          name,
          version,
          name + "-" + version + extension);
    }

    /** Its POM's section of licences, or else its nearest parent's. */
    Optional<String> licences() throws IOException {
      String pom = Files.readString(file(".pom"), ISO_8859_1).replaceAll("(?s)<!--.*?-->", "");
      Optional<String> own = element("licenses", pom);
      Optional<String> parent = element("parent", pom);
      if (own.isPresent() || parent.isEmpty()) {
        return own;
      }
      return new Artifact(
              element("groupId", parent.get()).orElseThrow(),
              element("artifactId", parent.get()).orElseThrow(),
              element("version", parent.get()).orElseThrow())
          .licences();
    }
  }

  @Test
  void everyLicenceSuitsAndHasItsText() throws IOException {
    for (Row row : rows()) {
      assertThat(SUITABLE.keySet()).as(row.component).contains(row.licence);
      assertThat(
              LICENSES.resolve(
                  row.licence.equals("Apache-2.0") ? "../LICENSE" : row.licence + ".txt"))
          .isNotEmptyFile();
    }
  }

  @Test
  void everyJarHasOneRowWithALicenceThatItsPomOffers() throws IOException {
    List<Row> rows = rows();
    for (Artifact jar : bundled()) {
      List<Row> own = rows.stream().filter(row -> row.covers(jar.key())).toList();
      assertThat(own).as("The rows of licenses/README.md for %s", jar.key()).hasSize(1);
      jar.licences()
          .ifPresent(
              offered ->
                  assertThat(offered)
                      .as(jar.key())
                      .containsPattern(
                          SUITABLE.getOrDefault(own.get(0).licence, "a suitable licence")));
    }
  }

  @Test
  void noOtherJarLiesAmongSparks() throws IOException {
    List<Artifact> jars = bundled();
    assertThat(sparkJars())
        .as("Jars of no dependency, which `mvn clean` removes")
        .allMatch(file -> jars.stream().anyMatch(jar -> file.startsWith(jar.name)));
  }

  @Test
  void everySolverLibraryHasARow() throws IOException {
    List<Row> rows = rows();
    List<String> libraries = new ArrayList<>();
    for (Artifact jar : bundled()) {
      if (jar.name.startsWith("ortools-")) {
        try (JarFile file = new JarFile(jar.file(".jar").toFile())) {
          file.stream()
              .map(JarEntry::getName)
              .filter(path -> path.matches("ortools-[^/]+/.+"))
              .forEach(path -> libraries.add(path.substring(path.indexOf('/') + 1)));
        }
      }
    }
    assertThat(libraries)
        .contains("highs.dll")
        .allMatch(library -> rows.stream().anyMatch(row -> row.covers(library)));
  }

  private static List<Row> rows() throws IOException {
    return Files.readAllLines(LICENSES.resolve("README.md"), UTF_8).stream()
        .filter(line -> line.startsWith("| ") && !line.startsWith("| component"))
        .map(Row::parse)
        .toList();
  }

  /** What is in the jar or among Spark's jars, from the list that the build writes. */
  private static List<Artifact> bundled() throws IOException {
    List<Artifact> jars =
        Pattern.compile(
                "([\\w.-]+):([\\w.-]+):jar(?::[\\w-]+)?:([\\w.-]+):(compile|runtime|provided)")
            .matcher(Files.readString(Path.of("target/dependencies.txt"), UTF_8))
            .results()
            .filter(line -> !line.group(4).equals("provided") || isInSparkHome(line.group(2)))
            .map(line -> new Artifact(line.group(1), line.group(2), line.group(3)))
            .toList();
    assertThat(jars).extracting(Artifact::name).contains("poi", "spark-core_2.13");
    return jars;
  }

  /** With or without a classifier. */
  private static boolean isInSparkHome(String artifact) {
    return sparkJars().stream().anyMatch(file -> file.startsWith(artifact));
  }

  private static List<String> sparkJars() {
    return List.of(Path.of("target/spark/jars").toFile().list());
  }

  private static Optional<String> element(String name, String xml) {
    Matcher found = Pattern.compile("(?s)<%s>(.*?)</%s>".formatted(name, name)).matcher(xml);
    return found.find() ? Optional.of(found.group(1).strip()) : Optional.empty();
  }
}
