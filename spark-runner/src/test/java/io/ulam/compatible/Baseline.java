package io.ulam.compatible;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** A list of promises, one a line, to which later releases may only add. */
final class Baseline {
  private static final Path FOLDER = Path.of("src/test/baseline");

  private Baseline() {}

  /** With {@code -Dulam.baseline.update}, it rewrites the list instead. */
  static void hold(String name, Collection<String> today) throws IOException {
    Path file = FOLDER.resolve(name + ".txt");
    if (Boolean.getBoolean("ulam.baseline.update")) {
      Files.writeString(file, String.join("\n", new TreeSet<>(today)) + "\n", UTF_8);
    }
    List<String> promised = Files.readAllLines(file, UTF_8);
    assertThat(promised).isNotEmpty();
    assertThat(broken(promised, today)).as("Promises in %s that no longer hold", file).isEmpty();
  }

  /** A key that was null has no type to keep, so any value of it will do. */
  static List<String> broken(List<String> promised, Collection<String> today) {
    Set<String> kept = new HashSet<>(today);
    today.forEach(line -> kept.add(line.substring(0, line.lastIndexOf(' ') + 1) + "null"));
    return promised.stream().filter(line -> !kept.contains(line)).toList();
  }
}
